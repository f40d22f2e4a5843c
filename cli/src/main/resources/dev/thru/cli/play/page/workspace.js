import { find, toast } from "./dom.js";
import { lasting, ofThisTab } from "./storage.js";

/** @import { Editors } from "./editors.js" */
/** @import { EditorName, Files, Outcome, Work } from "./protocol.js" */

/** The key of the named files among the examples. */
const FILES = "files";
const EDITORS = /** @type {const} */ (["grammar", "input"]);
const POLL_INTERVAL = 400;

/** What is being worked on: an example or the named files, with the user's changes and options. */
export class Workspace {
  #editors;
  #onChange;
  #picker = find("#example", HTMLSelectElement);
  #rule = find("#rule", HTMLSelectElement);
  #mode = find("#mode", HTMLSelectElement);
  #matchCase = find("#match-case", HTMLInputElement);
  #revert = find("#revert", HTMLButtonElement);
  /** @type {Map<string, Work>} */
  #originals = new Map();
  /** @type {Map<string, Work>} */
  #drafts = new Map();
  /** @type {Files | undefined} */
  #files;
  #key = "";
  #isStored = true;

  /**
   * @param {Editors} editors
   * @param {() => void} onChange
   */
  constructor(editors, onChange) {
    this.#editors = editors;
    this.#onChange = onChange;
    this.#picker.addEventListener("change", () => this.#open(this.#picker.value));
    for (const control of [this.#rule, this.#mode, this.#matchCase]) {
      control.addEventListener("change", () => this.changed());
    }
    this.#revert.addEventListener("click", () => this.#revertTexts());
    addEventListener("beforeunload", (event) => this.#isStored || event.preventDefault());
  }

  async start() {
    /** @type {[Files, {key: string, title: string, mode: string}[]]} */
    const [files, examples] = await Promise.all([fetchJson("/files"), fetchJson("/examples/index.json")]);
    this.#files = files;
    if (files.grammar) {
      this.#originals.set(FILES, workOf(files));
      this.#picker.add(new Option("Your files", FILES));
    }
    for (const { key, title, mode } of examples) {
      const [grammar, input] = await Promise.all([
        fetchText(`/examples/${key}.grammar`),
        fetchText(`/examples/${key}.txt`),
      ]);
      this.#originals.set(key, { grammar, input, mode, rule: "", matchCase: false });
      this.#picker.add(new Option(title, key));
    }
    const last = files.grammar ? FILES : (lasting.get("example") ?? "");
    this.#open(this.#originals.has(last) ? last : this.#picker.value);
    this.#follow();
  }

  /** @returns {Work} */
  get work() {
    return {
      grammar: this.#editors.grammar.text,
      input: this.#editors.input.text,
      mode: this.#mode.value,
      rule: this.#rule.value,
      matchCase: this.#matchCase.checked,
    };
  }

  /** Call this after every edit. */
  changed() {
    const work = this.work;
    const original = this.#originals.get(this.#key);
    const isEdited = EDITORS.some((name) => work[name] !== original?.[name]);
    const isDraft = JSON.stringify(work) !== JSON.stringify(original);
    this.#drafts.set(this.#key, work);
    this.#isStored =
      shelfOf(this.#key).set(`draft.${this.#key}`, isDraft ? JSON.stringify({ original, work }) : null) || !isEdited;
    this.#revert.hidden = !isEdited;
    for (const name of EDITORS) {
      const file = this.#key === FILES ? this.#files?.[name] : undefined;
      const label = find(`#${name}-name`, HTMLElement);
      const edited = file && work[name] !== file.text ? " (changed here, not on disk)" : "";
      label.textContent = file ? file.problem || file.name + edited : "";
      label.title = label.textContent;
      label.classList.toggle("trouble", Boolean(file?.problem));
    }
    this.#editors.readInputAs(work.mode);
    this.#onChange();
  }

  /** @param {Outcome["rules"]} rules none if the grammar does not load, and then the old ones stay */
  offerRules(rules) {
    if (rules) {
      this.#listRules(
        rules.map(([name]) => name),
        this.#rule.value,
      );
    }
  }

  /**
   * @param {string[]} names
   * @param {string} chosen
   */
  #listRules(names, chosen) {
    const values = [...new Set(["", ...names, chosen])];
    if (
      values.join(" ") !== [...this.#rule.options].map((option) => option.value).join(" ") ||
      this.#rule.length === 0
    ) {
      this.#rule.replaceChildren(...values.map((name) => new Option(name || "First rule", name)));
    }
    this.#rule.value = chosen;
  }

  /** @param {string} key */
  #open(key) {
    const work = this.#drafts.get(key) ?? this.#stored(key) ?? this.#originals.get(key);
    if (work) {
      this.#key = key;
      this.#picker.value = key;
      if (key !== FILES) {
        lasting.set("example", key);
      }
      this.#editors.grammar.open(work.grammar);
      this.#editors.input.open(work.input);
      this.#setOptions(work);
    }
  }

  /** @param {Work} work */
  #setOptions({ mode, rule, matchCase }) {
    this.#mode.value = mode;
    this.#matchCase.checked = matchCase;
    this.#listRules([], rule);
    this.changed();
  }

  /**
   * A draft of files is only good for the files that it was made from.
   * @param {string} key
   * @returns {Work | undefined}
   */
  #stored(key) {
    const draft = JSON.parse(shelfOf(key).get(`draft.${key}`) ?? "{}");
    const outdated = key === FILES && JSON.stringify(draft.original) !== JSON.stringify(this.#originals.get(key));
    return outdated ? undefined : draft.work;
  }

  #revertTexts() {
    const original = this.#originals.get(this.#key);
    if (original) {
      for (const name of EDITORS) {
        this.#editors[name].replace(original[name]);
      }
      this.#setOptions(original);
      this.#picker.focus();
      toast("Reverted. Undo in an editor brings your text back.");
    }
  }

  /** Polling also tells when the command has been started again. */
  async #follow() {
    try {
      const response = await fetch(`/files?unless=${this.#files?.version}`);
      if (response.status === 200) {
        this.#takeFromDisk(await response.json());
      }
    } catch {
      // The next run says that the command has stopped.
    }
    setTimeout(() => this.#follow(), POLL_INTERVAL);
  }

  /** @param {Files} files */
  #takeFromDisk(files) {
    const before = this.#originals.get(FILES);
    const sameFiles = EDITORS.every((name) => files[name]?.name === this.#files?.[name]?.name);
    this.#files = files;
    if (!sameFiles) {
      toast("thru play was started again, with other files. Reload the page to see them.");
      this.#files = { version: files.version, options: files.options };
    } else if (before) {
      const now = workOf(files);
      const changed = EDITORS.filter((name) => now[name] !== before[name]);
      if (changed.length > 0 && this.#key !== FILES) {
        this.#open(FILES);
      }
      this.#originals.set(FILES, now);
      for (const name of changed) {
        this.#reload(name, before[name], now[name]);
      }
    }
    // An included file may have changed.
    this.changed();
  }

  /**
   * @param {EditorName} name
   * @param {string} before
   * @param {string} now
   */
  #reload(name, before, now) {
    const editor = this.#editors[name];
    if (editor.text !== before && editor.text !== now) {
      toast(`The ${name} changed on disk. Undo in its editor brings back what you typed here.`);
    }
    editor.replace(now);
  }
}

/**
 * Changes to an example have no other home. Those to a file should not hide it on another day.
 * @param {string} key
 */
function shelfOf(key) {
  return key === FILES ? ofThisTab : lasting;
}

/**
 * @param {Files} files
 * @returns {Work}
 */
function workOf({ grammar, input, options: { mode, rule, matchCase } }) {
  return { grammar: grammar?.text ?? "", input: input?.text ?? "", mode, rule, matchCase };
}

/** @param {string} path */
async function fetchText(path) {
  return (await fetch(path)).text();
}

/** @param {string} path */
async function fetchJson(path) {
  return (await fetch(path)).json();
}
