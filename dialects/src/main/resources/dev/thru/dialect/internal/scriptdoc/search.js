// Searches the functions that the page lists. The box is made here, so a page without scripts has no dead control.
addEventListener("DOMContentLoaded", () => {
  const QUERY_IN_ADDRESS = "#q=";
  const MOST_SHOWN = 200;

  /** @param {string} text */
  const folded = (text) => text.normalize("NFC").toLowerCase();
  /** @param {number} count */
  const counted = (count) => (count === 1 ? "1 function" : `${count} functions`);
  /** @type {<K extends keyof HTMLElementTagNameMap>(tag: K, properties?: object) => HTMLElementTagNameMap[K]} */
  const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

  const entries = [...document.querySelectorAll("section dt")].map((term) => {
    const nodes = term.nextElementSibling?.matches("dd") ? [term, term.nextElementSibling] : [term];
    const name = folded(term.querySelector("a")?.textContent ?? "");
    return { nodes, name, text: folded(nodes.map((node) => node.textContent).join(" ")) };
  });
  const header = /** @type {HTMLElement} */ (document.querySelector("main > header"));
  if (entries.length === 0) return;

  const listings = [...document.querySelectorAll("main > :not(header)")];
  const form = create("form", { className: "search" });
  const input = create("input", { type: "search", placeholder: "Search functions", spellcheck: false });
  const status = create("p");
  const results = create("dl", { className: "results" });
  form.setAttribute("role", "search");
  input.setAttribute("aria-label", "Search functions");
  input.setAttribute("autocapitalize", "none");
  status.setAttribute("role", "status");
  form.append(input, status);
  header.after(form, results);

  /**
   * Lower is better. The sort is stable, so among equals public functions stay before internal ones.
   * @param {{name: string}} entry
   * @param {string[]} words
   */
  function rank({ name }, words) {
    const query = words.join("-");
    const place = [
      name === query,
      name.endsWith(`/${query}`),
      name.startsWith(query),
      words.every((word) => name.includes(word)),
    ];
    return [...place, true].indexOf(true);
  }

  /** @param {number} count */
  function report(count) {
    if (count === 0) return "No function matches.";
    return count > MOST_SHOWN ? `The first ${MOST_SHOWN} of ${counted(count)}.` : `${counted(count)}.`;
  }

  function search() {
    const words = folded(input.value).split(" ").filter(Boolean);
    const searching = words.length > 0;
    const found = entries
      .filter((entry) => searching && words.every((word) => entry.text.includes(word)))
      .map((entry) => ({ entry, rank: rank(entry, words) }))
      .sort((a, b) => a.rank - b.rank);
    const shown = found.slice(0, MOST_SHOWN).flatMap(({ entry }) => entry.nodes);
    results.replaceChildren(...shown.map((node) => node.cloneNode(true)));
    results.hidden = !searching;
    for (const listing of listings) listing.toggleAttribute("hidden", searching);
    status.textContent = searching ? report(found.length) : `${counted(entries.length)}. Press / to search.`;
  }

  // The address keeps the query, for the Back button and for links.
  function searchAsTyped() {
    search();
    const address = new URL(location.href);
    address.hash = input.value ? QUERY_IN_ADDRESS + encodeURIComponent(input.value) : "";
    history.replaceState(null, "", address);
    scrollTo(0, Math.min(scrollY, header.offsetTop + header.offsetHeight));
  }

  function searchAsAddressed() {
    input.value = new URLSearchParams(location.hash.slice(1)).get("q") ?? "";
    search();
  }

  /** @param {number} step */
  function moveFocus(step) {
    const stops = [input, ...results.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop.matches(":focus"));
    if (at < 0 || stops.length === 1) return false;
    stops[at + step]?.focus();
    return true;
  }

  /** @param {string} key */
  function handled(key) {
    if (key === "ArrowDown" || key === "ArrowUp") return moveFocus(key === "ArrowDown" ? 1 : -1);
    if (key === "Escape" && input.value) {
      input.value = "";
      searchAsTyped();
    } else if (key !== "/" || document.activeElement === input) {
      return false;
    }
    input.focus();
    input.select();
    return true;
  }

  input.addEventListener("input", searchAsTyped);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    results.querySelector("a")?.click();
  });
  addEventListener("keydown", (event) => {
    const plain = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing);
    if (plain && handled(event.key)) event.preventDefault();
  });
  addEventListener("hashchange", searchAsAddressed);
  searchAsAddressed();
});
