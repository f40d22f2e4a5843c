/** @import { Files } from "./protocol.js" */

const POLL_INTERVAL = 400;

/** @param {Files} files */
export function namesOf({ grammar, input }) {
  return JSON.stringify([grammar?.name, input?.name]);
}

/**
 * Asks the server for ever whether the files have changed. That also tells when the command stops and starts.
 * @param {Files} first
 * @param {(files: Files) => void} onChange also for a change in an included file
 * @param {(trouble: string) => void} onTrouble with nothing, once it is over
 */
export async function followFiles(first, onChange, onTrouble) {
  let { version } = first;
  let latest = first;
  let trouble = "";
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL));
    const response = await fetch(`/files?unless=${version}`).catch(() => null);
    /** @type {Files | null} */
    const files = response?.status === 200 ? await response.json().catch(() => null) : null;
    if (files) {
      version = files.version;
      const areSame = namesOf(files) === namesOf(first);
      trouble = areSame
        ? [files.grammar?.problem, files.input?.problem].filter(Boolean).join("\n")
        : "thru play was started again, with other files. Reload the page to see them.";
      latest = areSame ? files : latest;
      onChange(latest);
    }
    onTrouble(
      response ? trouble : "thru play has stopped. Your texts are still here; start it again, on the same port.",
    );
  }
}
