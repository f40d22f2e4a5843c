import { find, make, whilePointedAt } from "../dom.js";

/** @import { Editors } from "../editors.js" */
/** @import { Outcome } from "../protocol.js" */

/** The railroad diagrams of `thru diagram`. */
export class DiagramPanel {
  #editors;
  #element = find("#diagram .scroller", HTMLElement);
  #page = "";

  /** @param {Editors} editors */
  constructor(editors) {
    this.#editors = editors;
  }

  /**
   * The last diagram stays while the grammar is half typed.
   * @param {Outcome} outcome
   * @param {string} excuse why there is no new one, if there is none
   */
  show({ diagram }, excuse) {
    find("#diagram .note", HTMLElement).textContent = diagram ? "" : excuse;
    this.#element.classList.toggle("outdated", !diagram);
    if (diagram && diagram !== this.#page) {
      this.#page = diagram;
      this.#draw(new DOMParser().parseFromString(diagram, "text/html"));
    }
  }

  /**
   * The sections are made anew, since the names of rules must not become ids in this page.
   * @param {Document} page
   */
  #draw(page) {
    /** @type {Map<string, HTMLElement>} */
    const byAnchor = new Map();
    for (const section of page.querySelectorAll("section")) {
      const rule = section.querySelector("h2")?.textContent ?? "";
      const drawing = make("section", "", make("h3", "", rule), ...section.querySelectorAll("figure"));
      drawing.tabIndex = -1;
      whilePointedAt(
        drawing,
        () => this.#editors.point({ rule }),
        () => this.#editors.release(),
      );
      byAnchor.set(`#${section.id}`, drawing);
    }
    this.#element.replaceChildren(...byAnchor.values());
    for (const link of this.#element.querySelectorAll("a")) {
      link.addEventListener("click", (event) => {
        event.preventDefault();
        const target = byAnchor.get(link.getAttribute("href") ?? "");
        target?.scrollIntoView({ block: "start" });
        target?.focus({ preventScroll: true });
      });
    }
  }
}
