import { find } from "./dom.js";
import { Editor } from "./editor.js";
import { blockSyntax, grammarSyntax, hexSyntax } from "./syntax.js";

/** @import { Fix, Outcome, Problem, TextRange } from "./protocol.js" */
/** @typedef {{rule?: string, written?: TextRange | null, read?: TextRange | null, failed?: boolean}} Spot */

const NO_SYNTAX = /** @type {const} */ ([]);

/** Both editors, and the places in them that the panels point at. */
export class Editors {
  /** @type {Map<string, TextRange | null>} */
  #rules = new Map();
  /** @type {Spot} */
  #resting = {};
  #checkedInput = "";

  /** @param {{onEdit: () => void, onMove: (offset: number) => void}} listeners `onMove` is for the input's cursor */
  constructor({ onEdit, onMove }) {
    this.grammar = new Editor(find("#grammar", HTMLElement), "Grammar", { onEdit });
    this.input = new Editor(find("#input", HTMLElement), "Input", { onEdit, onMove });
    this.grammar.useSyntax(grammarSyntax);
  }

  /** @param {string} mode */
  readInputAs(mode) {
    this.input.useSyntax(mode === "block" ? blockSyntax : mode === "bytes" ? hexSyntax : NO_SYNTAX);
  }

  /**
   * @param {Outcome["rules"]} rules
   * @param {Problem[]} problems
   */
  show(rules, problems) {
    this.#rules = new Map(rules?.map(([name, written]) => [name.toLowerCase(), written]));
    this.#checkedInput = this.input.text;
    for (const name of /** @type {const} */ (["grammar", "input"])) {
      const own = problems.filter((problem) => problem.editor === name);
      this[name].underline(own, (fix) => this.applyFix(fix));
    }
  }

  /**
   * A fix for a text that has changed since would land in the wrong place.
   * @param {Fix} fix
   */
  applyFix(fix) {
    if (this.input.text === this.#checkedInput) {
      this.input.apply(fix);
      this.input.select([fix.range[0], fix.range[0] + fix.text.length]);
    }
  }

  /** @param {string} rule */
  isWritten(rule) {
    return Boolean(this.#rules.get(rule.toLowerCase()));
  }

  /**
   * Lights up a spot until {@link Editors#release}.
   * @param {Spot} spot
   */
  point({ rule = "", written, read, failed = false }) {
    this.grammar.lightUp(written ?? this.#rules.get(rule.toLowerCase()), failed);
    this.input.lightUp(read, failed);
  }

  release() {
    this.point(this.#resting);
  }

  /**
   * Sets what is lit while nothing is pointed at.
   * @param {Spot} spot
   */
  rest(spot) {
    this.#resting = spot;
    this.release();
  }
}
