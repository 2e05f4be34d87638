// Stands in for a canvas context, and keeps what is painted as the marks of formats/figure.py.
// So a vector export is made by the same code as the picture on screen.

import { mix } from "../canvas/plane.js";

/** @typedef {{points: XY[], closed: boolean, circle?: [XY, number]}} Subpath */

const ruler = new OffscreenCanvas(1, 1).getContext("2d");
// TeX cannot hold a coordinate much further out than this.
const FURTHEST = 12_000;

export class Recorder {
  /** @type {unknown[][]} */
  marks = [];
  fillStyle = "";
  strokeStyle = "";
  globalAlpha = 1;
  lineWidth = 1;
  font = "";
  /** @type {number[]} */
  dash = [];
  /** @type {Subpath[]} */
  #path = [];
  /** @type {object[]} */
  #saved = [];

  save() {
    const { marks: _, ...state } = this;
    this.#saved.push(state);
  }

  restore() {
    Object.assign(this, this.#saved.pop());
  }

  /** @param {number[]} dash */
  setLineDash(dash) {
    this.dash = dash;
  }

  beginPath() {
    this.#path = [];
  }

  /** @type {(x: number, y: number) => void} */
  moveTo(x, y) {
    this.#path.push({ points: [[x, y]], closed: false });
  }

  /** @type {(x: number, y: number) => void} */
  lineTo(x, y) {
    if (this.#path.length) this.#path.at(-1)?.points.push([x, y]);
    else this.moveTo(x, y);
  }

  closePath() {
    Object.assign(this.#path.at(-1) ?? {}, { closed: true });
  }

  /** @type {(x: number, y: number, r: number, from: number, to: number, back?: boolean) => void} */
  arc(x, y, r, from, to, back = false) {
    if (to - from === 2 * Math.PI) {
      this.#path.push({ points: [], closed: true, circle: [[x, y], r] });
      return;
    }
    const way = back ? -1 : 1;
    const turn = way * ((way * (to - from) + 4 * Math.PI) % (2 * Math.PI));
    for (let k = 0; k <= 4; k++) {
      this.lineTo(x + r * Math.cos(from + (turn * k) / 4), y + r * Math.sin(from + (turn * k) / 4));
    }
  }

  fill() {
    this.#record([this.fillStyle, this.globalAlpha]);
  }

  stroke() {
    this.#record([this.strokeStyle, this.globalAlpha, this.lineWidth, this.dash]);
  }

  /** @param {unknown[]} paint */
  #record(paint) {
    for (const { points, closed, circle } of this.#path) {
      if (circle && isNear(circle[0])) this.marks.push(["circle", paint, ...circle]);
      for (const piece of circle ? [] : cut(points, closed))
        this.marks.push(["lines", paint, piece, closed]);
    }
  }

  /** @param {string} text */
  measureText(text) {
    if (ruler) ruler.font = this.font;
    return ruler?.measureText(text);
  }

  /** The paper-coloured rim round a label is left out. */
  strokeText() {}

  /** @type {(text: string, x: number, y: number) => void} */
  fillText(text, x, y) {
    const size = Number(/([\d.]+)px/.exec(this.font)?.[1]);
    if (isNear([x, y]))
      this.marks.push(["text", [this.fillStyle, this.globalAlpha], [x, y], size, text]);
  }
}

/** @type {(p: XY) => boolean} */
const isNear = (p) => p.every((c) => Math.abs(c) <= FURTHEST);

/**
 * What lies too far out is replaced by a walk along the border, which is out of sight too.
 * @type {(points: XY[], closed: boolean) => XY[][]}
 */
function cut(points, closed) {
  let kept = closed ? [...points, points[0]] : points;
  for (const [axis, sign] of [
    [0, 1],
    [0, -1],
    [1, 1],
    [1, -1],
  ]) {
    const beyond = (/** @type {XY} */ p) => sign * p[axis] - FURTHEST;
    kept = kept.flatMap((p, k) => {
      const before = kept[k - 1] ?? p;
      const crosses = beyond(p) > 0 !== beyond(before) > 0;
      const border = crosses ? [mix(before, p, beyond(before) / (beyond(before) - beyond(p)))] : [];
      return beyond(p) > 0 ? border : [...border, p];
    });
    if (closed && kept.length && String(kept[0]) !== String(kept.at(-1))) kept.push(kept[0]);
  }
  return kept.length > 1 ? [closed ? kept.slice(0, -1) : kept] : [];
}
