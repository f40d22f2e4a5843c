import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers, WidgetType } from "@codemirror/view";
import { make, visible } from "./dom.js";
import { colours } from "./syntax.js";

/** @import { Extension, StateEffectType } from "@codemirror/state" */
/** @import { DecorationSet } from "@codemirror/view" */
/** @import { Fix, Problem, TextRange } from "./protocol.js" */

/** Shows a place that has no width. */
class Caret extends WidgetType {
  /** @param {string} className */
  constructor(className) {
    super();
    this.className = className;
  }

  toDOM() {
    return make("span", `${this.className} caret`);
  }
}

/** @type {StateEffectType<DecorationSet>} */
const setLight = StateEffect.define();

const light = StateField.define({
  create: () => Decoration.none,
  update: (/** @type {DecorationSet} */ old, change) =>
    change.effects.findLast((effect) => effect.is(setLight))?.value ?? old.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** @param {EditorView} view */
function typeTab(view) {
  view.dispatch(view.state.replaceSelection("\t"));
  return true;
}

/** One of the two editors. */
export class Editor {
  /** @type {EditorView} */
  #view;
  #extensions;
  #syntax = new Compartment();
  /** @type {Extension} */
  #language = [];

  /**
   * @param {HTMLElement} parent
   * @param {string} label
   * @param {{onEdit: () => void, onMove?: (offset: number) => void}} listeners
   */
  constructor(parent, label, { onEdit, onMove }) {
    this.#extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      highlightSpecialChars(),
      bracketMatching(),
      indentOnInput(),
      indentUnit.of("    "),
      colours,
      light,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      // Tab itself is left to move the focus.
      keymap.of([{ key: "Alt-t", run: typeTab }, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) {
          onEdit();
        } else if (update.selectionSet && update.view.hasFocus) {
          onMove?.(update.state.selection.main.head);
        }
      }),
    ];
    this.#view = new EditorView({ parent });
    this.open("");
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /**
   * Goes over to another text, and returns what it leaves.
   * @param {string | EditorState} content a text starts with no history
   */
  open(content) {
    const left = this.#view.state;
    const extensions = [this.#extensions, this.#syntax.of([])];
    this.#view.setState(typeof content === "string" ? EditorState.create({ doc: content, extensions }) : content);
    this.#view.dispatch({ effects: [this.#syntax.reconfigure(this.#language), setLight.of(Decoration.none)] });
    return left;
  }

  /**
   * Changes the text in one step that can be undone. Only what differs is replaced, so the cursor stays.
   * @param {string} text
   */
  replace(text) {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let from = 0;
    while (from < shorter && old[from] === text[from]) {
      from++;
    }
    let same = 0;
    while (same < shorter - from && old[old.length - same - 1] === text[text.length - same - 1]) {
      same++;
    }
    this.apply({ range: [from, old.length - same], text: text.slice(from, text.length - same) });
  }

  /** @param {Pick<Fix, "range" | "text">} change */
  apply({ range, text }) {
    const [from, to] = this.#clamped(range);
    this.#view.dispatch({ changes: { from, to, insert: text }, annotations: isolateHistory.of("full") });
  }

  /** @param {Extension} language */
  useSyntax(language) {
    if (language !== this.#language) {
      this.#language = language;
      this.#view.dispatch({ effects: this.#syntax.reconfigure(language) });
    }
  }

  /**
   * @param {Problem[]} problems
   * @param {(fix: Fix) => void} applyFix
   */
  underline(problems, applyFix) {
    const diagnostics = problems.flatMap(({ range, severity, message, notes, fix }) => {
      if (!range) {
        return [];
      }
      const [from, to] = this.#clamped(range);
      const actions = fix ? [{ name: `Fix: ${fix.description}`, apply: () => applyFix(fix) }] : [];
      return [{ from, to, severity, actions, message: [message, ...notes.map((note) => note.message)].join("\n") }];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /**
   * Lights up a range, and brings it into view unless the user is typing here.
   * @param {TextRange | null | undefined} range
   * @param {boolean} failed
   */
  lightUp(range, failed) {
    if (!range) {
      this.#view.dispatch({ effects: setLight.of(Decoration.none) });
      return;
    }
    const [from, to] = this.#clamped(range);
    const className = failed ? "lit failed" : "lit";
    const decoration =
      from === to ? Decoration.widget({ widget: new Caret(className) }) : Decoration.mark({ class: className });
    const typing = this.#view.hasFocus && !document.querySelector(".panel:hover");
    this.#view.dispatch({
      effects: [
        setLight.of(Decoration.set(decoration.range(from, to))),
        ...(typing ? [] : [EditorView.scrollIntoView(from)]),
      ],
    });
  }

  /** @param {TextRange} range */
  select(range) {
    const [anchor, head] = this.#clamped(range);
    this.#view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.#view.focus();
  }

  /**
   * Returns the start of a range's text, on one line.
   * @param {TextRange} range
   */
  quote(range) {
    const longest = 120;
    const [from, to] = this.#clamped(range);
    const shown = visible(this.#view.state.sliceDoc(from, Math.min(to, from + longest))).replaceAll("\n", "↵");
    return to - from > longest ? `${shown}…` : shown;
  }

  /** @param {number} offset */
  lineAndColumn(offset) {
    const [at] = this.#clamped([offset, offset]);
    const line = this.#view.state.doc.lineAt(at);
    return `${line.number}:${[...line.text.slice(0, at - line.from)].length + 1}`;
  }

  /**
   * The text may have become shorter since the range was worked out.
   * @param {TextRange} range
   * @returns {TextRange}
   */
  #clamped([from, to]) {
    const { length } = this.#view.state.doc;
    return [Math.min(from, length), Math.min(to, length)];
  }
}
