/** A browser's storage, which may be switched off or full. The page then works without it. */
export class Shelf {
  #open;

  /** @param {() => Storage} open */
  constructor(open) {
    this.#open = open;
  }

  /** @param {string} key */
  get(key) {
    try {
      return this.#open().getItem(`thru.${key}`);
    } catch {
      return null;
    }
  }

  /**
   * Returns whether that worked.
   * @param {string} key
   * @param {string | null} value null to forget it
   */
  set(key, value) {
    try {
      this.#open().removeItem(`thru.${key}`);
      if (value !== null) {
        this.#open().setItem(`thru.${key}`, value);
      }
      return true;
    } catch {
      return false;
    }
  }
}

export const lasting = new Shelf(() => localStorage);
export const ofThisTab = new Shelf(() => sessionStorage);
