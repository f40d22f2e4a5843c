/** @import { Outcome, RunRequest } from "./protocol.js" */

const PAUSE_BEFORE_RUN = 60;

/** A quick run is shown whole, so that nothing flickers. */
const WAIT_FOR_WHOLE = 250;

/** Giving up on a run costs a new JVM, so a short one is left to end. */
const WAIT_BEFORE_GIVING_UP = 1500;

/** Sends one run at a time to the server, always for the newest texts, and shows only what is still true of them. */
export class Runner {
  #request;
  #show;
  #timer = 0;
  #outdated = false;
  /** @type {{abort: AbortController, since: number} | null} */
  #running = null;
  /** @type {Outcome} */
  #last = {};
  /** @type {((outcome: Outcome) => void)[]} */
  #waiting = [];

  /**
   * @param {() => RunRequest} request
   * @param {(outcome: Outcome, complete: boolean) => void} show
   */
  constructor(request, show) {
    this.#request = request;
    this.#show = show;
  }

  schedule() {
    this.#outdated = true;
    clearTimeout(this.#timer);
    const running = this.#running;
    const patience = running ? running.since + WAIT_BEFORE_GIVING_UP - performance.now() : 0;
    this.#timer = setTimeout(
      () => (running ? running.abort.abort() : this.#run()),
      Math.max(PAUSE_BEFORE_RUN, patience),
    );
  }

  /**
   * Returns the whole outcome for the texts as they are now.
   * @returns {Promise<Outcome>}
   */
  outcome() {
    return new Promise((resolve) =>
      this.#outdated || this.#running ? this.#waiting.push(resolve) : resolve(this.#last),
    );
  }

  async #run() {
    const abort = new AbortController();
    this.#running = { abort, since: performance.now() };
    this.#outdated = false;
    /** @type {Outcome} */
    const outcome = {};
    let shown = true;
    const progress = setInterval(() => {
      if (!shown && !this.#outdated) {
        shown = true;
        this.#show(outcome, false);
      }
    }, WAIT_FOR_WHOLE);
    try {
      for await (const part of answerTo(this.#request(), abort.signal)) {
        Object.assign(outcome, part);
        shown = false;
      }
    } catch {
      outcome.stopped = "thru play does not answer";
    }
    clearInterval(progress);
    this.#running = null;
    if (this.#outdated) {
      this.schedule();
    } else {
      this.#last = outcome;
      this.#show(outcome, true);
      for (const resolve of this.#waiting.splice(0)) {
        resolve(outcome);
      }
    }
  }
}

/**
 * @param {RunRequest} request
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<Outcome>}
 */
async function* answerTo(request, signal) {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch("/run", { method: "POST", headers, body: JSON.stringify(request), signal });
  if (!response.ok || !response.body) {
    yield { stopped: await response.text() };
    return;
  }
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let begun = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = begun + lines[0];
    begun = lines.pop() ?? "";
    yield* lines.filter(Boolean).map((line) => JSON.parse(line));
  }
}
