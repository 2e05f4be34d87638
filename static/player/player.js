// Plays a story: which step is on, and how it gets there.

import { showChecks, showLegend, showStep, showStory } from "./panels.js";
import { Quiz } from "./quiz.js";
import { showSources } from "./sources.js";
import { Timeline } from "./timeline.js";

const TRANSITION = 900;
const MS_PER_LETTER = 42;
const LOOP_REST = 2500;

/**
 * @typedef {object} Listener
 * @property {() => void} changed the step, the story, or whether it is playing
 * @property {(action: Action) => void} act
 * @property {(params: Params, done: boolean) => void} adjust
 * @property {(index: number) => Promise<Check[] | null>} check
 */

export class Player {
  /** @type {Story | null} */
  story = null;
  index = 0;
  speed = 1;
  playing = false;
  looping = false;
  range = [0, Infinity];
  #quiz;
  #timeline = new Timeline([]);
  #timer = 0;
  /** @type {(() => void)[] | null} The user's moves that wait for the story on its way. */
  #waiting = null;
  #pictures;
  #listener;

  /**
   * @param {import("./pictures.js").Pictures} pictures
   * @param {Listener} listener
   */
  constructor(pictures, listener) {
    this.#pictures = pictures;
    this.#listener = listener;
    this.#quiz = new Quiz(pictures, listener);
  }

  get last() {
    return Math.min((this.story?.steps.length ?? 1) - 1, this.range[1]);
  }

  get first() {
    return Math.min(this.range[0], this.last);
  }

  get duration() {
    return TRANSITION / this.speed;
  }

  /** @type {(story: Story, index: number) => void} */
  load(story, index) {
    this.story = story;
    this.#timeline = new Timeline(story.steps);
    this.#halt();
    showStory(story);
    this.#enter(Math.max(this.first, Math.min(index, this.last)), false);
  }

  /** From now until `catchUp`, moves are meant for the next story. Earlier ones lapse. */
  holdMoves() {
    this.#waiting = [];
  }

  /** Makes the moves that waited, if a story has come. */
  catchUp() {
    const moves = this.#waiting ?? [];
    this.#waiting = null;
    if (this.story) for (const move of moves) move();
  }

  /** A key or a button. It has the same effect however long Python takes. @param {() => void} move */
  obey(move) {
    if (this.#waiting) this.#waiting.push(move);
    else move();
  }

  /** Shows a scene that belongs to no story. @param {Scene} scene */
  unload(scene) {
    this.story = null;
    this.#quiz.asking = false;
    this.#halt();
    this.#pictures.cut(scene);
    this.#pictures.disarrange();
    this.#pictures.showEvidence(showChecks([]));
    showStory(null);
    showStep(null, this.#listener);
    showLegend(new Map());
    this.#listener.changed();
  }

  /** A neighbouring step is reached with its animation. @param {number} index */
  go(index) {
    const target = Math.max(this.first, Math.min(index, this.last));
    const asking = this.#quiz.asking;
    this.#halt();
    if (!asking && target === this.index + 1 && this.#ask()) return;
    if (asking && target < this.index) this.#enter(this.index, false);
    else if (this.story && target !== this.index)
      this.#enter(target, Math.abs(target - this.index) === 1);
    else this.#listener.changed();
  }

  toggle() {
    if (this.playing) this.go(this.index);
    else this.play();
  }

  /** @param {{reading?: boolean}} how without reading, a step follows as soon as it can */
  play({ reading = true } = {}) {
    if (!this.story) return;
    this.playing = true;
    const advance = () => {
      const wraps = this.index === this.last;
      if (!wraps && !this.#quiz.asking && this.#ask()) return;
      const before = JSON.stringify(this.story?.steps[this.index].caption);
      if (this.index + 1 === this.last && !this.looping) this.playing = false;
      this.#enter(wraps ? this.first : this.index + 1, !wraps);
      const caption = this.story?.steps[this.index].caption ?? [];
      const fresh = reading && JSON.stringify(caption) !== before;
      const letters = fresh ? caption.reduce((sum, span) => sum + span.text.length, 0) : 0;
      const rest = this.index === this.last ? LOOP_REST : 0;
      const wait = Math.max(TRANSITION, letters * MS_PER_LETTER) + rest;
      if (this.playing) this.#timer = setTimeout(advance, wait / this.speed);
    };
    if (this.last > this.first) advance();
    else this.playing = false;
  }

  /** Returns whether the next step has a question, which is then on screen. */
  #ask() {
    const next = this.story?.steps[this.index + 1];
    if (!next?.question) return false;
    this.#halt();
    this.#quiz.ask(next, () => this.go(this.index + 1));
    this.#listener.changed();
    return true;
  }

  #halt() {
    clearTimeout(this.#timer);
    this.playing = false;
  }

  /** @type {(index: number, animated: boolean) => void} */
  #enter(index, animated) {
    const step = this.#timeline.steps[index];
    const scene = this.#timeline.sceneAt(index);
    if (animated) {
      const backwards = index < this.index;
      const other = this.#timeline.sceneAt(this.index);
      const [earlier, later] = backwards ? [scene, other] : [other, scene];
      this.#pictures.animate(earlier, later, { duration: this.duration, backwards });
    } else this.#pictures.cut(scene);
    this.index = index;
    if (this.story) this.#pictures.arrange(scene, step, this.story);
    showStep(this.#quiz.marked(step), this.#listener);
    showSources(step.sources);
    showLegend(scene);
    this.#listener.changed();
    this.#showChecks(step, index);
  }

  /** @type {(step: Step, index: number) => Promise<void>} */
  async #showChecks(step, index) {
    this.#pictures.showEvidence(showChecks(step.checks));
    if (step.checks) return;
    step.checks = await this.#listener.check(index);
    if (this.story?.steps[this.index] === step && !this.#quiz.asking)
      this.#pictures.showEvidence(showChecks(step.checks));
  }
}
