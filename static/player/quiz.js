// Predict mode: the student answers a step's question on the picture, and then sees the step.

import { showChoices, showPrompt } from "../column/desk.js";

export class Quiz {
  asking = false;
  /** @type {{step: Step, right: boolean} | null} */
  #verdict = null;
  #score = { right: 0, asked: 0 };
  #pictures;
  #listener;

  /**
   * @param {import("./pictures.js").Pictures} pictures
   * @param {import("./player.js").Listener} listener
   */
  constructor(pictures, listener) {
    this.#pictures = pictures;
    this.#listener = listener;
  }

  /** @type {(step: Step, reveal: () => void) => void} */
  ask(step, reveal) {
    if (!step.question) return;
    const { prompt, options, answers, several, shapes } = step.question;
    /** @type {Set<number>} */
    const picked = new Set();
    const submit = () => {
      const right = picked.size === answers.length && answers.every((k) => picked.has(k));
      this.#verdict = { step, right };
      this.#score = { right: this.#score.right + Number(right), asked: this.#score.asked + 1 };
      reveal();
    };
    /** @param {number} k */
    const pick = (k) => {
      if (!picked.delete(k)) picked.add(k);
      if (several) show();
      else submit();
    };
    const show = () => {
      const clickable = options.map((shape, k) => ({
        ...shape,
        tags: [`option ${k}`],
        action: { run: () => pick(k) },
      }));
      const marks = [...picked].map((k) => ({ ...options[k], role: "focus" }));
      this.#pictures.showEvidence([...shapes, ...marks, ...clickable]);
    };
    this.asking = true;
    showPrompt([prompt]);
    const done = several ? [{ label: "That is my answer", action: { run: submit } }] : [];
    showChoices([...done, { label: "Skip", action: { run: reveal } }], this.#listener.act);
    show();
  }

  /** Ends any question. If this is its step, returns the verdict. @param {Step | null} step */
  verdictOn(step) {
    const verdict = this.#verdict;
    this.asking = false;
    this.#verdict = null;
    const { right, asked } = this.#score;
    const text = `${verdict?.right ? "Right" : "Not quite"} (${right} of ${asked} so far).`;
    const words = verdict?.step === step ? [text] : [];
    showPrompt(words);
    return words;
  }
}
