import { find, make } from "../dom.js";
import { indentedRow, Rows } from "./rows.js";

/** @import { Editors } from "../editors.js" */
/** @import { Outcome, TreeRow } from "../protocol.js" */
/** @typedef {{row: TreeRow, parent: TreeNode | undefined, hasChildren: boolean, closed: boolean}} TreeNode */

/** The parse tree. Pointing at a node lights up its text and its rule. */
export class TreePanel {
  #editors;
  #rows;
  /** @type {TreeNode[]} */
  #nodes = [];
  /** @type {TreeNode[]} */
  #shown = [];
  #input = "";

  /** @param {Editors} editors */
  constructor(editors) {
    this.#editors = editors;
    const element = find("#tree .rows", HTMLElement);
    this.#rows = new Rows(element, {
      draw: (index) => this.#draw(this.#shown[index]),
      onSelect: (index) => editors.rest(this.#spot(index)),
      onPoint: (index) => (index < 0 ? editors.release() : editors.point(this.#spot(index))),
      onOpen: (index) => editors.input.select(this.#shown[index].row[2]),
    });
    element.addEventListener("keydown", (event) => this.#press(event));
  }

  /**
   * @param {Outcome} outcome
   * @param {string} excuse why there is no tree, if there is none
   */
  show({ tree, rules }, excuse) {
    find("#tree .note", HTMLElement).textContent = tree?.note ?? excuse;
    // The last tree stays while only the grammar is half typed.
    const stays = !tree && !rules && this.#input === this.#editors.input.text;
    find("#tree .rows", HTMLElement).classList.toggle("outdated", stays);
    if (stays) {
      return;
    }
    this.#input = this.#editors.input.text;
    /** @type {TreeNode[]} */
    const path = [];
    this.#nodes = (tree?.rows ?? []).map((row, index, all) => {
      const [depth] = row;
      path[depth] = { row, parent: path[depth - 1], hasChildren: all[index + 1]?.[0] > depth, closed: false };
      return path[depth];
    });
    this.#list(undefined);
    this.#editors.rest({});
  }

  /**
   * Selects the innermost node at a place of the input, and lights up its rule.
   * @param {number} offset
   */
  reveal(offset) {
    const index = this.#shown.findLastIndex(({ row: [, , [from, to]] }) => from <= offset && offset < to);
    if (index >= 0) {
      this.#rows.select(index);
    }
    this.#editors.rest(index < 0 ? {} : { rule: this.#spot(index).rule });
  }

  /** @param {number} index */
  #spot(index) {
    let node = this.#shown[index];
    const read = node.row[2];
    // A ready-made token, or an included rule, stands for the rule that uses it.
    while (node.parent && !this.#editors.isWritten(node.row[1])) {
      node = node.parent;
    }
    return { rule: node.row[1], read };
  }

  /** @param {TreeNode | undefined} selected */
  #list(selected) {
    let closedDepth = Infinity;
    this.#shown = this.#nodes.filter(({ row: [depth], closed }) => {
      if (depth > closedDepth) {
        return false;
      }
      closedDepth = closed ? depth : Infinity;
      return true;
    });
    this.#rows.reset(this.#shown.length, selected ? this.#shown.indexOf(selected) : -1);
  }

  /** @param {TreeNode} node */
  #toggle(node) {
    node.closed = !node.closed;
    this.#list(node);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const node = this.#shown[this.#rows.selected];
    if (!node || (event.key !== "ArrowLeft" && event.key !== "ArrowRight")) {
      return;
    }
    event.preventDefault();
    const inwards = event.key === "ArrowRight";
    if (node.hasChildren && node.closed === inwards) {
      this.#toggle(node);
    } else if (inwards && node.hasChildren) {
      this.#rows.select(this.#rows.selected + 1);
    } else if (!inwards && node.parent) {
      this.#rows.select(this.#shown.indexOf(node.parent));
    }
  }

  /** @param {TreeNode} node */
  #draw(node) {
    const [depth, rule, read] = node.row;
    const { input } = this.#editors;
    const twisty = make("span", "twisty");
    const row = indentedRow(
      "treeitem",
      depth,
      twisty,
      make("span", "rule", rule),
      make("span", node.hasChildren ? "read faint" : "read", input.quote(read)),
      make("span", "place", input.lineAndColumn(read[0])),
    );
    row.ariaLevel = String(depth + 1);
    if (node.hasChildren) {
      row.ariaExpanded = String(!node.closed);
      twisty.addEventListener("click", () => this.#toggle(node));
    }
    return row;
  }
}
