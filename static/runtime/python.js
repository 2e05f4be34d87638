// The worker that runs Python, seen from the page. Stopping it means ending it and starting
// another: an interrupt would need SharedArrayBuffer, which static hosts do not allow.

import { catalogue } from "./catalogue.js";
import { Problem, Superseded } from "./problem.js";

// A job that nobody waits for may run this long before a restart is the quicker way.
const PATIENCE = 2500;
const AGAIN = { label: "Run again" };

/**
 * @typedef {object} Job
 * @property {{call: string}} message
 * @property {(value: any) => void} resolve
 * @property {(error: Error) => void} reject
 *
 * @typedef {object} Status
 * @property {"off" | "loading" | "idle" | "working" | "failed"} state
 * @property {string} [text]
 * @property {number} [fraction]
 */

export class Python {
  /** @type {Worker | null} */
  #worker = null;
  #ready = false;
  /** How it last started: "fresh", or from a "snapshot" of an earlier start. */
  boot = "";
  /** @type {Job | null} */
  #running = null;
  /** @type {Job[]} */
  #queue = [];
  #impatience = 0;
  #onStatus;

  /** @param {(status: Status) => void} onStatus */
  constructor(onStatus) {
    this.#onStatus = onStatus;
  }

  get ready() {
    return this.#ready;
  }

  start() {
    if (this.#worker) return;
    this.#onStatus({ state: "loading", text: "Loading Python", fraction: 0 });
    this.#worker = new Worker(new URL("../../static/worker/worker.js", import.meta.url), {
      type: "module",
    });
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#crashed(event.message ?? "its script did not load");
    };
    this.#worker.postMessage({ boot: catalogue.runtime });
  }

  /**
   * A newer call of the same kind replaces one that is still waiting.
   * @param {{call: string} & Record<string, unknown>} message
   * @returns {Promise<any>}
   */
  call(message) {
    this.abandon(message.call);
    this.start();
    return new Promise((resolve, reject) => {
      this.#queue.push({ message, resolve, reject });
      this.#next();
    });
  }

  /** @param {string} call */
  abandon(call) {
    for (const job of this.#queue) if (job.message.call === call) job.reject(new Superseded());
    this.#queue = this.#queue.filter((job) => job.message.call !== call);
    if (this.#running?.message.call === call && !this.#impatience) {
      this.#impatience = setTimeout(() => this.#restart(new Superseded()), PATIENCE);
    }
  }

  stop() {
    const stopped = new Problem({ message: "Stopped. Your drawing is unchanged.", fix: AGAIN });
    for (const job of this.#queue.splice(0)) job.reject(stopped);
    if (this.#running) this.#restart(stopped);
  }

  #next() {
    if (!this.#ready || this.#running) return;
    this.#running = this.#queue.shift() ?? null;
    this.#onStatus({ state: this.#running ? "working" : "idle" });
    if (this.#running) this.#worker?.postMessage({ ask: JSON.stringify(this.#running.message) });
  }

  /** @param {{ready?: string, progress?: string, fraction?: number, reply?: string, crash?: string}} data */
  #receive(data) {
    if (data.crash !== undefined) {
      this.#crashed(data.crash);
    } else if (data.progress) {
      const state = this.#ready ? "working" : "loading";
      this.#onStatus({ state, text: data.progress, fraction: data.fraction });
    } else {
      this.#ready = true;
      this.boot = data.ready ?? this.boot;
      const job = this.#finish();
      const reply = JSON.parse(data.reply ?? "{}");
      if (reply.error) job?.reject(new Problem(reply.error));
      else job?.resolve(reply.value);
      this.#next();
    }
  }

  #finish() {
    clearTimeout(this.#impatience);
    this.#impatience = 0;
    const job = this.#running;
    this.#running = null;
    return job;
  }

  /** @param {string} cause */
  #crashed(cause) {
    if (this.#ready) {
      const message = `Python crashed (${cause}) and is being restarted. Your drawing is unchanged.`;
      this.#restart(new Problem({ message, fix: AGAIN }));
      return;
    }
    this.#end();
    this.#onStatus({ state: "failed", text: "Python did not load" });
    const message = `Python did not load (${cause}). The built-in examples still play.`;
    for (const job of this.#queue.splice(0)) job.reject(new Problem({ message, fix: AGAIN }));
  }

  /** @param {Error} reason */
  #restart(reason) {
    this.#finish()?.reject(reason);
    this.#end();
    this.start();
  }

  #end() {
    this.#worker?.terminate();
    this.#worker = null;
    this.#ready = false;
  }
}
