import { redraw } from "./redraw.js";

// While a slider is dragged, a change comes every frame. Were each to cancel the last, no answer would ever be shown.
const patienceMs = 40;
const longestSparedMs = 400;
const retryMs = 1000;

export const connection = { isLost: false };

/** The server's reason for not answering. */
export class Refused extends Error {
  /** @param {Refusal} refusal */
  constructor(refusal) {
    super(refusal.error);
    this.refusal = refusal;
  }
}

/** @param {string} route @param {BodyInit} body @param {AbortSignal} [signal] */
export async function post(route, body, signal) {
  const response = await fetch(`api/${route}`, { method: "POST", body, signal });
  if (!response.ok) throw new Refused(await response.json());
  return response;
}

/** What to tell the user of a request that failed.
 * @param {unknown} error @returns {Refusal} */
export function refusalOf(error) {
  if (error instanceof Refused) return error.refusal;
  if (!connection.isLost) {
    connection.isLost = true;
    reconnect();
  }

  return { error: "The server does not answer.", faults: [] };
}

function reconnect() {
  setTimeout(
    () =>
      fetch("icon.svg", { cache: "no-store" }).then(() => {
        connection.isLost = false;
        redraw();
      }, reconnect),
    retryMs,
  );
}

/** A route whose latest answer the page shows. A newer question cancels an older one, whose answer is then never used.
 * @template Answer, [Body=object] */
export class Question {
  /** The last good answer, which a refusal leaves in place. @type {Answer | null} */
  answer = null;

  /** What that answers. @type {Body | null} */
  asked = null;

  /** @type {Refusal | null} */
  refusal = null;

  #route;
  #wanted = "";
  #settled = "";
  #waitingSince = 0;

  /** @type {{text: string, since: number, controller: AbortController} | null} */
  #running = null;

  /** @param {string} route */
  constructor(route) {
    this.#route = route;
  }

  get isStale() {
    return this.#wanted !== this.#settled;
  }

  /** Asks, unless that is answered or under way.
   * @param {Body} body */
  ask(body) {
    const now = performance.now();
    this.#wanted = JSON.stringify(body);
    if (this.#wanted === this.#running?.text || connection.isLost) return;
    if (!this.#running) this.#waitingSince = now;
    else if (this.isStale && now - this.#waitingSince > patienceMs && now - this.#running.since < longestSparedMs) return;
    this.#stop();
    if (this.isStale) this.#send(body, { text: this.#wanted, since: now, controller: new AbortController() });
  }

  /** Stops any work, because the question is about to change or its answer is out of sight. */
  suspend() {
    this.#stop();
    this.#wanted = "suspended";
  }

  #stop() {
    this.#running?.controller.abort();
    this.#running = null;
  }

  /** @param {Body} body @param {{text: string, since: number, controller: AbortController}} request */
  async #send(body, request) {
    this.#running = request;
    setTimeout(() => this.#running === request && this.#wanted !== request.text && redraw(), longestSparedMs + 1);
    const outcome = await post(this.#route, request.text, request.controller.signal)
      .then(response => response.json())
      .then(
        answer => ({ answer, error: null }),
        error => ({ answer: null, error }),
      );
    if (this.#running !== request) return;
    this.#running = null;
    const refusal = outcome.error && refusalOf(outcome.error);
    if (!refusal) [this.answer, this.asked] = [outcome.answer, body];
    if (!refusal || outcome.error instanceof Refused) [this.refusal, this.#settled] = [refusal, request.text];
    redraw();
  }
}
