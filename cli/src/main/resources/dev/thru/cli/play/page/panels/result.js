import { button, find, make, visible } from "../dom.js";

/** @import { Editors } from "../editors.js" */
/** @import { Outcome, Problem } from "../protocol.js" */

/** The problems, and what the match gave. */
export class ResultPanel {
  #editors;
  #format = find("#format", HTMLSelectElement);
  /** @type {Outcome["result"]} */
  #result;

  /** @param {Editors} editors */
  constructor(editors) {
    this.#editors = editors;
    this.#format.addEventListener("change", () => this.#showValue());
  }

  /**
   * @param {Outcome} outcome
   * @param {Problem[]} problems
   */
  show({ result, rules, printed, stopped }, problems) {
    const items = problems.map((problem) => this.#itemOf(problem));
    if (stopped) {
      items.unshift(make("li", "error", `Stopped: ${stopped}`));
    }
    find("#problems", HTMLElement).replaceChildren(...items);
    // The last result stays while the grammar is half typed.
    this.#result = result ?? (rules ? undefined : this.#result);
    const remark = result ? (result.repaired ? "With the fixes, the result would be" : "") : "The last result";
    find("#result-remark", HTMLElement).textContent = this.#result?.json ? remark : "";
    find("#value", HTMLElement).classList.toggle("outdated", !result);
    this.#showValue();
    for (const [id, text] of Object.entries({ edited: result?.edited, printed })) {
      find(`#${id}`, HTMLElement).hidden = !text;
      find(`#${id} pre`, HTMLElement).textContent = visible(text ?? "");
    }
  }

  #showValue() {
    const value = find("#value", HTMLElement);
    const capturesNothing = this.#result?.json === "{}\n";
    value.hidden = capturesNothing && Boolean(this.#result?.edited);
    value.classList.toggle("hint", capturesNothing);
    value.textContent = capturesNothing
      ? "Nothing is captured. Use copy or set for variables, or collect and keep for a block."
      : visible((this.#format.value === "json" ? packed(this.#result?.json ?? "") : this.#result?.rebol) ?? "");
  }

  /** @param {Problem} problem */
  #itemOf({ editor, range, place, severity, message, excerpt, notes, fix }) {
    const own = this.#editors[editor];
    const where = range
      ? button(`${editor} ${own.lineAndColumn(range[0])}`, "link", () => own.select(range))
      : make("span", "faint", place);
    const item = make("li", severity, where, " ", make("span", "message", message));
    if (fix) {
      item.append(
        " ",
        button(`Fix: ${fix.description}`, "fix", () => this.#editors.applyFix(fix)),
      );
    }
    if (excerpt) {
      item.append(make("pre", "faint", excerpt));
    }
    for (const { message: text, range: about } of notes) {
      item.append(make("div", "faint", about ? button(text, "link", () => own.select(about)) : text));
    }
    return item;
  }
}

/**
 * Puts each short array or object of indented JSON on one line. It works on the text, so that every digit stays.
 * @param {string} json
 */
function packed(json) {
  const widest = 60;
  /** @type {string[]} */
  const lines = [];
  /** @type {number[]} */
  const open = [];
  for (const line of json.split("\n")) {
    lines.push(line);
    if (/[[{]$/.test(line)) {
      open.push(lines.length - 1);
    } else if (/^ *[\]}],?$/.test(line)) {
      const start = open.pop() ?? 0;
      const inside = lines.slice(start + 1, Math.min(start + widest, lines.length - 1)).map((each) => each.trim());
      const joined = lines[start] + inside.join(" ") + line.trim();
      if (joined.length <= widest) {
        lines.splice(start, Infinity, joined);
      }
    }
  }
  return lines.join("\n");
}
