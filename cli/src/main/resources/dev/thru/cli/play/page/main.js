import { find, toast } from "./dom.js";
import { Editors } from "./editors.js";
import { DiagramPanel } from "./panels/diagram.js";
import { ProfilePanel } from "./panels/profile.js";
import { ResultPanel } from "./panels/result.js";
import { TracePanel } from "./panels/trace.js";
import { TreePanel } from "./panels/tree.js";
import { Runner } from "./runner.js";
import { Tabs } from "./tabs.js";
import { startTheme } from "./theme.js";
import { Workspace } from "./workspace.js";

/** @import { Outcome } from "./protocol.js" */

startTheme();

const main = find("main", HTMLElement);
const status = find("#status", HTMLElement);

/** @type {Editors} */
const editors = new Editors({
  onEdit: () => workspace.changed(),
  onMove: (offset) => tabs.view === "tree" && panels.tree.reveal(offset),
});
const workspace = new Workspace(editors, rerun);
const tabs = new Tabs(() => {
  editors.rest({});
  rerun();
});
const runner = new Runner(() => ({ ...workspace.work, view: tabs.view }), show);
const result = new ResultPanel(editors);
const panels = {
  tree: new TreePanel(editors),
  trace: new TracePanel(editors),
  diagram: new DiagramPanel(editors),
  profile: new ProfilePanel(editors),
};

function rerun() {
  main.ariaBusy = "true";
  runner.schedule();
}

/**
 * @param {Outcome} outcome
 * @param {boolean} complete
 */
function show(outcome, complete) {
  const problems = [...(outcome.problems ?? []), ...(outcome.findings ?? [])];
  const { state, summary } =
    outcome.status ?? (complete ? { state: "broken", summary: "Stopped" } : { state: "waiting", summary: "Running…" });
  const warnings = problems.filter((problem) => problem.severity === "warning").length;
  status.dataset.state = state;
  status.textContent =
    summary + (warnings === 0 ? "" : `, with ${warnings} ${warnings === 1 ? "warning" : "warnings"}`);
  workspace.offerRules(outcome.rules);
  editors.show(outcome.rules, problems);
  result.show(outcome, problems);
  if (complete) {
    const excuse = outcome.stopped ? `Stopped: ${outcome.stopped}` : `${summary}.`;
    for (const [view, panel] of Object.entries(panels)) {
      if (view === tabs.view) {
        panel.show(outcome, excuse);
      }
    }
    main.ariaBusy = "false";
  }
}

/**
 * @param {string} text
 * @param {string} done
 */
async function copy(text, done) {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    toast("The browser did not allow copying.");
  }
}

find("#copy-grammar", HTMLElement).addEventListener("click", () => copy(editors.grammar.text, "Copied the grammar."));
find("#copy-case", HTMLElement).addEventListener("click", async () => {
  const text = (await runner.outcome()).cases;
  if (text) {
    copy(text, "Copied. Save it in a file, and run: thru test --grammar GRAMMAR FILE");
  } else {
    toast("There is no case to copy until the grammar runs on the input.");
  }
});
find("#help-button", HTMLElement).addEventListener("click", () => find("#help", HTMLDialogElement).showModal());

await workspace.start();
