import { find } from "./dom.js";

const VIEWS = ["result", "tree", "trace", "diagram", "profile"];

/** Picks the panel that is shown. In a wide window the result is always there, and needs no tab. */
export class Tabs {
  #narrow = matchMedia("(max-width: 760px)");
  #onChange;
  view = this.#narrow.matches ? "result" : "tree";

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    for (const view of VIEWS) {
      tabOf(view).addEventListener("click", () => this.#select(view));
    }
    find("#tabs", HTMLElement).addEventListener("keydown", (event) => this.#press(event));
    this.#narrow.addEventListener("change", () => {
      this.#placeResult();
      this.#select(this.#offered().includes(this.view) ? this.view : "tree");
    });
    this.#placeResult();
    this.#draw();
  }

  #offered() {
    return VIEWS.slice(this.#narrow.matches ? 0 : 1);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const views = this.#offered();
    const at = views.indexOf(this.view);
    const wanted = { ArrowLeft: at - 1, ArrowRight: (at + 1) % views.length, Home: 0, End: -1 }[event.key];
    const view = wanted === undefined ? undefined : views.at(wanted);
    if (view) {
      event.preventDefault();
      this.#select(view);
      tabOf(view).focus();
    }
  }

  /** @param {string} view */
  #select(view) {
    this.view = view;
    this.#draw();
    this.#onChange();
  }

  #draw() {
    for (const view of VIEWS) {
      const tab = tabOf(view);
      tab.hidden = !this.#offered().includes(view);
      tab.ariaSelected = String(view === this.view);
      tab.tabIndex = view === this.view ? 0 : -1;
      find(`#${view}`, HTMLElement).hidden = view !== this.view && !tab.hidden;
    }
  }

  /** The focus goes through the page in the order in which it is laid out. */
  #placeResult() {
    const result = find("#result", HTMLElement);
    result.role = this.#narrow.matches ? "tabpanel" : null;
    find("#tabs", HTMLElement)[this.#narrow.matches ? "after" : "before"](result);
  }
}

/** @param {string} view */
function tabOf(view) {
  return find(`#${view}-tab`, HTMLButtonElement);
}
