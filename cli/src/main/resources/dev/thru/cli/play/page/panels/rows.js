import { make } from "../dom.js";

const ROW_HEIGHT = 24;
const DEEPEST_INDENT = 24;

/**
 * @typedef {object} RowSource
 * @property {(index: number) => HTMLElement} draw
 * @property {(index: number) => void} onSelect
 * @property {(index: number) => void} onPoint -1 when the pointer leaves
 * @property {(index: number) => void} onOpen for Enter and a double click
 */

/** A list of any length with one selected row. Only the rows in view are in the page. */
export class Rows {
  #element;
  #source;
  #canvas = make("div", "canvas");
  /** @type {Map<number, HTMLElement>} */
  #drawn = new Map();
  #pointed = -1;
  count = 0;
  selected = -1;

  /**
   * @param {HTMLElement} element
   * @param {RowSource} source
   */
  constructor(element, source) {
    this.#element = element;
    this.#source = source;
    element.append(this.#canvas);
    element.addEventListener("scroll", () => this.#draw());
    element.addEventListener("keydown", (event) => this.#press(event));
    element.addEventListener("pointermove", (event) => this.#point(this.#rowAt(event)));
    element.addEventListener("pointerleave", () => this.#point(-1));
    element.addEventListener("click", (event) => this.#rowAt(event) < 0 || this.select(this.#rowAt(event)));
    element.addEventListener("dblclick", (event) => this.#rowAt(event) < 0 || source.onOpen(this.#rowAt(event)));
    new ResizeObserver(() => this.#draw()).observe(element);
  }

  /**
   * Starts again with other rows, and keeps the scroll position.
   * @param {number} count
   * @param {number} selected or -1
   */
  reset(count, selected) {
    this.count = count;
    this.selected = Math.min(selected, count - 1);
    this.#pointed = -1;
    this.#drawn.clear();
    this.#canvas.replaceChildren();
    this.#canvas.style.height = `${count * ROW_HEIGHT}px`;
    this.#draw();
  }

  /** @param {number} index */
  select(index) {
    if (this.count > 0) {
      this.selected = Math.max(0, Math.min(index, this.count - 1));
      const { scrollTop, clientHeight } = this.#element;
      const top = this.selected * ROW_HEIGHT;
      // The next rows are worth seeing too, but a row must not slide from under the pointer.
      const margin = this.#pointed === this.selected || clientHeight < 6 * ROW_HEIGHT ? 0 : 2 * ROW_HEIGHT;
      this.#element.scrollTop = Math.min(top - margin, Math.max(scrollTop, top + ROW_HEIGHT + margin - clientHeight));
      this.#draw();
      this.#source.onSelect(this.selected);
    }
  }

  /** @param {MouseEvent} event */
  #rowAt(event) {
    const index = Math.floor((event.clientY - this.#canvas.getBoundingClientRect().top) / ROW_HEIGHT);
    return index < this.count ? index : -1;
  }

  /** @param {number} index */
  #point(index) {
    if (index !== this.#pointed) {
      this.#pointed = index;
      this.#source.onPoint(index);
    }
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const page = Math.floor(this.#element.clientHeight / ROW_HEIGHT);
    const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -this.count, End: this.count }[
      event.key
    ];
    if (move !== undefined) {
      event.preventDefault();
      this.select(this.selected + move);
    } else if (event.key === "Enter" && this.selected >= 0) {
      event.preventDefault();
      this.#source.onOpen(this.selected);
    }
  }

  #draw() {
    const first = Math.floor(this.#element.scrollTop / ROW_HEIGHT);
    const end = Math.min(this.count, first + Math.ceil(this.#element.clientHeight / ROW_HEIGHT) + 1);
    for (const [index, row] of this.#drawn) {
      if (index < first || index >= end) {
        row.remove();
        this.#drawn.delete(index);
      }
    }
    this.#element.removeAttribute("aria-activedescendant");
    for (let index = end - 1; index >= first; index--) {
      const row = this.#drawn.get(index) ?? this.#add(index);
      row.ariaSelected = String(index === this.selected);
      if (index === this.selected) {
        this.#element.setAttribute("aria-activedescendant", row.id);
      }
    }
  }

  /** @param {number} index */
  #add(index) {
    const row = this.#source.draw(index);
    row.id = `${this.#element.role}-row-${index}`;
    row.style.top = `${index * ROW_HEIGHT}px`;
    row.style.height = `${ROW_HEIGHT}px`;
    this.#canvas.insertBefore(row, this.#drawn.get(index + 1) ?? null);
    this.#drawn.set(index, row);
    return row;
  }
}

/**
 * @param {string} role
 * @param {number} depth
 * @param {HTMLElement[]} parts
 */
export function indentedRow(role, depth, ...parts) {
  const row = make("div", "row", ...parts);
  row.role = role;
  row.style.setProperty("--depth", String(Math.min(depth, DEEPEST_INDENT)));
  return row;
}
