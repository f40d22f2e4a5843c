import { find, toast } from "./dom.js";
import { Draft } from "./drafts.js";
import { followFiles, namesOf } from "./files.js";
import { lasting } from "./storage.js";

/** @import { EditorState } from "@codemirror/state" */
/** @import { Editors } from "./editors.js" */
/** @import { EditorName, Files, Options, Outcome, Work } from "./protocol.js" */

/**
 * @typedef {object} Entry an example, or the named files
 * @property {Options} options
 * @property {(name: EditorName, mode: string) => string} original
 * @property {Draft} draft
 * @property {Record<EditorName, string>} base the originals as they were when the editors last took them
 * @property {Partial<Record<EditorName, EditorState>>} left the editors with their history, while another entry is open
 */

const FILES = "files";
const EDITORS = /** @type {const} */ (["grammar", "input"]);

/** What is being worked on: an example or the named files, with the user's changes and options. */
export class Workspace {
  #editors;
  #onChange;
  #picker = find("#example", HTMLSelectElement);
  #rule = find("#rule", HTMLSelectElement);
  #mode = find("#mode", HTMLSelectElement);
  #matchCase = find("#match-case", HTMLInputElement);
  #revert = find("#revert", HTMLButtonElement);
  /** @type {Map<string, Entry>} */
  #entries = new Map();
  /** @type {Entry | undefined} */
  #entry;
  /** @type {Files | undefined} */
  #files;

  /**
   * @param {Editors} editors
   * @param {() => void} onChange
   */
  constructor(editors, onChange) {
    this.#editors = editors;
    this.#onChange = onChange;
    this.#picker.addEventListener("change", () => this.#open(this.#picker.value));
    this.#rule.addEventListener("change", () => this.changed());
    this.#matchCase.addEventListener("change", () => this.changed());
    this.#mode.addEventListener("change", () => this.#changeMode());
    this.#revert.addEventListener("click", () => this.#revertTexts());
    addEventListener("beforeunload", (event) => {
      if ([...this.#entries.values()].some(({ draft }) => draft.isAtRisk)) {
        event.preventDefault();
      }
    });
  }

  async start() {
    /** @type {[Files, {key: string, title: string, mode: string}[]]} */
    const [files, examples] = await Promise.all([fetchJson("/files"), fetchJson("/examples/index.json")]);
    this.#files = files;
    if (files.grammar) {
      // Changes to a file should not hide it on another day.
      this.#add(FILES, "Your files", files.options, new Draft(namesOf(files), false), (name, mode) => {
        const file = this.#files?.[name];
        return (mode === "bytes" ? file?.hex : undefined) ?? file?.text ?? "";
      });
    }
    for (const { key, title, mode } of examples) {
      const [grammar, input] = await Promise.all([
        fetchText(`/examples/${key}.grammar`),
        fetchText(`/examples/${key}.txt`),
      ]);
      this.#add(
        key,
        title,
        { mode, rule: "", matchCase: false },
        new Draft(key, true),
        (name) => ({ grammar, input })[name],
      );
    }
    const last = files.grammar ? FILES : (lasting.get("example") ?? "");
    this.#open(this.#entries.has(last) ? last : this.#picker.value);
    const notice = find("#notice", HTMLElement);
    followFiles(
      files,
      (now) => {
        this.#files = now;
        this.#catchUp();
      },
      (trouble) => {
        if (notice.textContent !== trouble) {
          notice.textContent = trouble;
        }
      },
    );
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
    if (!this.#entry) {
      return;
    }
    const { draft, base, options } = this.#entry;
    const { work } = this;
    const isOfFiles = this.#picker.value === FILES;
    const hasOwnOptions =
      work.mode !== options.mode || work.rule !== options.rule || work.matchCase !== options.matchCase;
    draft.set(
      "options",
      hasOwnOptions ? JSON.stringify({ mode: work.mode, rule: work.rule, matchCase: work.matchCase }) : null,
    );
    for (const name of EDITORS) {
      const isEdited = work[name] !== base[name];
      draft.set(name, isEdited ? work[name] : null);
      draft.set(`${name}-base`, isEdited && isOfFiles ? base[name] : null);
      const file = isOfFiles ? this.#files?.[name] : undefined;
      const label = find(`#${name}-name`, HTMLElement);
      label.textContent = file ? file.name + (isEdited ? " (changed here, not on disk)" : "") : "";
      label.title = label.textContent;
    }
    this.#revert.hidden = EDITORS.every((name) => work[name] === base[name]);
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
   * @param {string} key
   * @param {string} title
   * @param {Options} options
   * @param {Draft} draft
   * @param {Entry["original"]} original
   */
  #add(key, title, options, draft, original) {
    const { mode } = optionsOf({ draft, options });
    const base = {
      grammar: draft.get("grammar-base") ?? original("grammar", mode),
      input: draft.get("input-base") ?? original("input", mode),
    };
    this.#entries.set(key, { options, original, draft, base, left: {} });
    this.#picker.add(new Option(title, key));
  }

  /** @param {string} key */
  #open(key) {
    const entry = this.#entries.get(key);
    if (entry) {
      for (const name of EDITORS) {
        const left = this.#editors[name].open(entry.left[name] ?? entry.draft.get(name) ?? entry.base[name]);
        if (this.#entry) {
          this.#entry.left[name] = left;
        }
      }
      this.#entry = entry;
      this.#picker.value = key;
      if (key !== FILES) {
        lasting.set("example", key);
      }
      this.#setOptions(optionsOf(entry));
      this.#catchUp();
    }
  }

  /** @param {Options} options */
  #setOptions({ mode, rule, matchCase }) {
    this.#mode.value = mode;
    this.#matchCase.checked = matchCase;
    this.#listRules([], rule);
  }

  /**
   * @param {string[]} names
   * @param {string} chosen
   */
  #listRules(names, chosen) {
    const values = [...new Set(["", ...names, chosen])];
    if (JSON.stringify(values) !== JSON.stringify([...this.#rule.options].map((option) => option.value))) {
      this.#rule.replaceChildren(...values.map((name) => new Option(name || "First rule", name)));
    }
    this.#rule.value = chosen;
  }

  /** Takes what has changed in the files, as a step that can be undone. */
  #catchUp() {
    const entry = this.#entry;
    for (const name of EDITORS) {
      const now = entry?.original(name, this.#mode.value) ?? "";
      if (entry && now !== entry.base[name]) {
        const editor = this.#editors[name];
        if (editor.text !== entry.base[name] && editor.text !== now) {
          toast(`The ${name} changed on disk. Undo in its editor brings back what you typed here.`);
        }
        entry.base[name] = now;
        editor.replace(now);
      }
    }
    this.changed();
  }

  /** A file is spelled in another way as bytes. What the user has typed stays as it is. */
  #changeMode() {
    if (this.#entry && this.#editors.input.text !== this.#entry.base.input) {
      this.#entry.base.input = this.#entry.original("input", this.#mode.value);
    }
    this.#catchUp();
  }

  #revertTexts() {
    const entry = this.#entry;
    if (entry) {
      this.#setOptions(entry.options);
      for (const name of EDITORS) {
        entry.base[name] = entry.original(name, entry.options.mode);
        this.#editors[name].replace(entry.base[name]);
      }
      this.changed();
      this.#picker.focus();
      toast("Reverted. Undo in an editor brings your text back.");
    }
  }
}

/**
 * @param {Pick<Entry, "draft" | "options">} entry
 * @returns {Options}
 */
function optionsOf({ draft, options }) {
  return JSON.parse(draft.get("options") ?? "null") ?? options;
}

/** @param {string} path */
async function fetchText(path) {
  return (await fetch(path)).text();
}

/** @param {string} path */
async function fetchJson(path) {
  return (await fetch(path)).json();
}
