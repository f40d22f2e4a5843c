import { lasting, ofThisTab } from "./storage.js";

/**
 * The parts of one piece of work that differ from its original, kept in the browser. Each is stored by itself, and only
 * when it changes, so that two tabs do not undo each other's.
 */
export class Draft {
  #key;
  #shelves;
  /** @type {Map<string, string | null>} */
  #known = new Map();
  /** @type {Set<string>} */
  #unsaved = new Set();

  /**
   * @param {string} key
   * @param {boolean} outlastsTab
   */
  constructor(key, outlastsTab) {
    this.#key = key;
    this.#shelves = outlastsTab ? [ofThisTab, lasting] : [ofThisTab];
  }

  /** @param {string} part */
  get(part) {
    if (!this.#known.has(part)) {
      const stored = this.#shelves.map((shelf) => shelf.get(`${this.#key}.${part}`));
      this.#known.set(part, stored.find((value) => value !== null) ?? null);
    }
    return this.#known.get(part) ?? null;
  }

  /**
   * @param {string} part
   * @param {string | null} value null if it is as in the original
   */
  set(part, value) {
    if (this.get(part) !== value) {
      this.#known.set(part, value);
      const saved = this.#shelves.map((shelf) => shelf.set(`${this.#key}.${part}`, value));
      this.#unsaved[value === null || saved.includes(true) ? "delete" : "add"](part);
    }
  }

  /** Whether a reload would lose something. */
  get isAtRisk() {
    return this.#unsaved.size > 0;
  }
}
