// Has the checks decided, one step at a time: those of the step on screen, then those with which
// each other beat ends.

import { showFailures } from "../column/checks.js";

/**
 * @typedef {import("./timeline.js").Timeline} Timeline
 *
 * @typedef {object} Listener
 * @property {(index: number) => Promise<Check[] | null>} check null if the story is out of date
 * @property {(at: string) => void} go
 * @property {() => void} sound every check has been decided, and none fails
 */

export class Review {
  /** @type {Timeline | null} */
  #timeline = null;
  #index = 0;
  #busy = false;
  #column;
  #listener;
  #decided;

  /**
   * @param {import("../column/column.js").Column} column
   * @param {Listener} listener
   * @param {(checks: Check[]) => void} decided told of those of the step on screen
   */
  constructor(column, listener, decided) {
    this.#column = column;
    this.#listener = listener;
    this.#decided = decided;
  }

  /** @type {(timeline: Timeline | null, index?: number) => void} */
  follow(timeline, index = 0) {
    [this.#timeline, this.#index] = [timeline, index];
    this.#show();
    if (!this.#busy) this.#decide();
  }

  /** @returns {[Timeline, number][]} */
  #wanted() {
    const timeline = this.#timeline;
    if (!timeline) return [];
    const ends = [...timeline.beats.values()].map(({ last }) => last);
    return [...new Set([this.#index, ...ends])].map((index) => [timeline, index]);
  }

  async #decide() {
    this.#busy = true;
    try {
      for (;;) {
        const open = this.#wanted().find(([{ steps }, index]) => !steps[index].checks);
        if (!open) return;
        const [timeline, index] = open;
        const checks = await this.#listener.check(index);
        if (timeline !== this.#timeline) continue;
        if (!checks) return;
        timeline.steps[index].checks = checks;
        this.#show();
      }
    } finally {
      this.#busy = false;
    }
  }

  #show() {
    const steps = this.#wanted().map(([timeline, index]) => ({
      ...timeline.steps[index],
      at: timeline.at(index),
    }));
    const [current] = steps;
    for (const step of steps) {
      if (step === current || step.beat !== current.beat)
        this.#column.beats.get(step.beat)?.check(step.checks);
    }
    const failures = steps.flatMap(({ checks, at }) =>
      (checks ?? []).filter(({ holds }) => holds === false).map((check) => ({ check, at })),
    );
    showFailures(failures, this.#listener.go);
    this.#decided(current?.checks ?? []);
    if (current && !failures.length && steps.every(({ checks }) => checks)) this.#listener.sound();
  }
}
