import { find, make, whilePointedAt } from "../dom.js";

/** @import { Editors } from "../editors.js" */
/** @import { Outcome } from "../protocol.js" */

/** What each rule cost, with bars to compare the rules by. */
export class ProfilePanel {
  #editors;

  /** @param {Editors} editors */
  constructor(editors) {
    this.#editors = editors;
  }

  /**
   * @param {Outcome} outcome
   * @param {string} excuse why there is no profile, if there is none
   */
  show({ profile }, excuse) {
    const rows = profile?.rows ?? [];
    const largest = rows.reduce((most, [, ...counts]) => Math.max(most, ...counts), 1);
    find("#profile .note", HTMLElement).textContent = profile?.note ?? excuse;
    find("#profile tbody", HTMLElement).replaceChildren(
      ...rows.map(([rule, ...counts]) => {
        const name = make("th", "rule", rule);
        name.scope = "row";
        const row = make("tr", "", name, ...counts.map((count) => cellOf(count, largest)));
        whilePointedAt(
          row,
          () => this.#editors.point({ rule }),
          () => this.#editors.release(),
        );
        return row;
      }),
    );
  }
}

/**
 * @param {number} count
 * @param {number} largest
 */
function cellOf(count, largest) {
  const cell = make("td", "", count.toLocaleString("en"));
  cell.style.setProperty("--share", `${(100 * count) / largest}%`);
  return cell;
}
