import { find, make } from "../dom.js";
import { indentedRow, Rows } from "./rows.js";

/** @import { Editors } from "../editors.js" */
/** @import { Outcome, Step } from "../protocol.js" */

const SIGNS = { enter: "→", match: "✓", fail: "✗", hit: "✓", miss: "✗" };
const SPOKEN = { enter: "enters", match: "matches", fail: "fails", hit: "matches", miss: "fails" };
const MOST_IN_STACK = 12;

/** The steps of the match, to go through as in a debugger. */
export class TracePanel {
  #editors;
  #rows;
  #slider = find("#step-slider", HTMLInputElement);
  /** @type {Step[]} */
  #steps = [];

  /** @param {Editors} editors */
  constructor(editors) {
    this.#editors = editors;
    const element = find("#trace .rows", HTMLElement);
    const rows = new Rows(element, {
      draw: (index) => this.#draw(this.#steps[index]),
      onSelect: (index) => this.#showStep(index),
      onPoint: (index) => (index < 0 ? editors.release() : editors.point(spotOf(this.#steps[index]))),
      onOpen: (index) => editors.input.select(this.#steps[index][4]),
    });
    this.#rows = rows;
    const moves = {
      "#step-back": () => rows.selected - 1,
      "#step": () => rows.selected + 1,
      "#step-over": () => this.#nextAtDepth(0),
      "#step-out": () => this.#nextAtDepth(-1),
      "#step-farthest": () => this.#farthestFailure(),
    };
    for (const [selector, move] of Object.entries(moves)) {
      find(selector, HTMLElement).addEventListener("click", () => rows.count === 0 || rows.select(move()));
    }
    this.#slider.addEventListener("input", () => rows.select(this.#slider.valueAsNumber));
    element.addEventListener("keydown", (event) => {
      const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (move) {
        event.preventDefault();
        rows.select(rows.selected + move);
      }
    });
  }

  /**
   * @param {Outcome} outcome
   * @param {string} excuse why there is no trace, if there is none
   */
  show({ trace }, excuse) {
    find("#trace .note", HTMLElement).textContent = trace?.note ?? excuse;
    this.#steps = trace?.steps ?? [];
    find("#step-farthest", HTMLButtonElement).disabled = !trace?.complete;
    this.#slider.max = String(Math.max(0, this.#steps.length - 1));
    this.#rows.reset(this.#steps.length, Math.max(0, this.#rows.selected));
    this.#showStep(this.#rows.selected);
  }

  /** @param {number} index -1 if there are no steps */
  #showStep(index) {
    const count = this.#steps.length;
    this.#slider.valueAsNumber = Math.max(0, index);
    find("#step-count", HTMLElement).textContent =
      `${(index + 1).toLocaleString("en")} of ${count.toLocaleString("en")}`;
    find("#step-stack", HTMLElement).textContent = index < 0 ? "" : this.#stackAt(index);
    this.#editors.rest(index < 0 ? {} : spotOf(this.#steps[index]));
  }

  /**
   * Returns the rules that are open at a step, the innermost last.
   * @param {number} index
   */
  #stackAt(index) {
    const [kind, stepDepth, label] = this.#steps[index];
    const stack = isItem(kind) ? [] : [label];
    let depth = stepDepth;
    for (let at = index; at >= 0 && depth > 0 && stack.length < MOST_IN_STACK; at--) {
      if (this.#steps[at][1] < depth) {
        depth--;
        stack.unshift(this.#steps[at][2]);
      }
    }
    return (depth > 0 ? ["…", ...stack] : stack).join(" › ");
  }

  /** @param {number} change from the depth of the selected step */
  #nextAtDepth(change) {
    const now = this.#rows.selected;
    const next = this.#steps.findIndex(([, depth], index) => index > now && depth <= this.#steps[now][1] + change);
    return next < 0 ? this.#steps.length : next;
  }

  #farthestFailure() {
    let farthest = -1;
    this.#steps.forEach(([kind, , , , [at]], index) => {
      if (hasFailed(kind) && (farthest < 0 || at > this.#steps[farthest][4][0])) {
        farthest = index;
      }
    });
    return farthest < 0 ? this.#steps.length : farthest;
  }

  /** @param {Step} step */
  #draw([kind, depth, label, , read]) {
    const { input } = this.#editors;
    const sign = make("span", `sign ${kind}`, SIGNS[kind]);
    sign.role = "img";
    sign.ariaLabel = SPOKEN[kind];
    return indentedRow(
      "option",
      depth,
      sign,
      make("span", isItem(kind) ? "item" : "rule", label),
      make("span", "read", read[1] > read[0] ? input.quote(read) : ""),
      make("span", "place", input.lineAndColumn(read[0])),
    );
  }
}

/** @param {Step[0]} kind */
function isItem(kind) {
  return kind === "hit" || kind === "miss";
}

/** @param {Step[0]} kind */
function hasFailed(kind) {
  return kind === "fail" || kind === "miss";
}

/** @param {Step} step */
function spotOf([kind, , label, written, read]) {
  return { rule: isItem(kind) ? "" : label, written, read, failed: hasFailed(kind) };
}
