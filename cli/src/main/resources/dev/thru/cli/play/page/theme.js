import { find } from "./dom.js";
import { lasting } from "./storage.js";

/** Follows the system's light or dark theme, until the user picks the other one. */
export function startTheme() {
  const toggle = find("#theme", HTMLButtonElement);
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const ofSystem = () => (systemIsDark.matches ? "dark" : "light");
  let chosen = lasting.get("theme");

  function apply() {
    const theme = chosen ?? ofSystem();
    document.documentElement.dataset.theme = theme;
    toggle.textContent = theme === "dark" ? "Light" : "Dark";
    toggle.ariaLabel = `${toggle.textContent} theme`;
  }

  toggle.addEventListener("click", () => {
    const other = (chosen ?? ofSystem()) === "dark" ? "light" : "dark";
    chosen = other === ofSystem() ? null : other;
    lasting.set("theme", chosen);
    apply();
  });
  systemIsDark.addEventListener("change", apply);
  apply();
}
