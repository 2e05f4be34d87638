// Maps the drawing, where y points up, to CSS pixels.

import { mix } from "./plane.js";

const MARGIN = 30;

export class Camera {
  width = 1;
  height = 1;
  /** @type {Box} What must be visible. It survives a change of the canvas's size. */
  #box = [0, 0, 1, 1];
  /** @type {XY} */
  #centre = [0, 0];
  scale = 1;

  get box() {
    return this.#box;
  }

  /** @param {Box} box */
  frame(box) {
    this.#box = box;
    this.#centre = centreOf(box);
    const [across, up] = this.#room();
    const scale = Math.min(across / (box[2] - box[0]), up / (box[3] - box[1]));
    this.scale = Number.isFinite(scale) ? scale : MARGIN;
  }

  /** @type {(width: number, height: number) => void} */
  resize(width, height) {
    this.width = width;
    this.height = height;
    this.frame(this.#box);
  }

  /** @type {(p: XY) => XY} */
  toScreen = (p) => this.project(p);

  /** @type {(p: XY) => XY} */
  project([x, y]) {
    return [
      this.width / 2 + (x - this.#centre[0]) * this.scale,
      this.height / 2 - (y - this.#centre[1]) * this.scale,
    ];
  }

  /** @type {(p: XY) => XY} */
  toWorld = ([x, y]) => [
    this.#centre[0] + (x - this.width / 2) / this.scale,
    this.#centre[1] - (y - this.height / 2) / this.scale,
  ];

  /**
   * Moves what is at pixel `from` to pixel `to`, and magnifies it.
   * @param {XY} from
   * @param {XY} to
   */
  drag(from, to, zoom = 1) {
    const [x, y] = this.toWorld(from);
    const scale = this.scale * zoom;
    // Past this, floats can no longer tell neighbouring pixels apart.
    if (scale * Math.max(Math.abs(x), Math.abs(y), 1e-160) > 1e13 && zoom > 1) return;
    if (scale < 1e-160) return;
    const cx = x - (to[0] - this.width / 2) / scale;
    const cy = y + (to[1] - this.height / 2) / scale;
    const [w, h] = this.#room().map((pixels) => pixels / 2 / scale);
    this.frame([cx - w, cy - h, cx + w, cy + h]);
  }

  #room() {
    const margin = Math.min(MARGIN, this.width / 16);
    return [Math.max(1, this.width - 2 * margin), Math.max(1, this.height - 2 * margin)];
  }
}

/** @type {(box: Box) => XY} */
const centreOf = (box) => [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];

/**
 * Part of the way from one view to another. The size changes by a constant factor a moment,
 * and the centre keeps pace with it, so the destination does not slip out of sight.
 * @type {(from: Box, to: Box, t: number) => Box}
 */
export function flight(from, to, t) {
  /** @type {(box: Box) => number} */
  const size = (box) => box[2] - box[0] + (box[3] - box[1]);
  const ratio = size(to) / size(from);
  const progress = Math.abs(ratio - 1) > 0.01 ? (ratio ** t - 1) / (ratio - 1) : t;
  if (!(progress < 1)) return to;
  return [
    ...mix([from[0], from[1]], [to[0], to[1]], progress),
    ...mix([from[2], from[3]], [to[2], to[3]], progress),
  ];
}

/** The second picture: a view to scale or, without one, the unit square stretched to fit. */
export class ChartCamera extends Camera {
  stretched = true;

  /** @param {Box | null} box */
  show(box) {
    this.stretched = !box;
    if (box) this.frame(box);
  }

  /** @type {(p: XY) => XY} */
  project([x, y]) {
    if (!this.stretched) return super.project([x, y]);
    return [12 + x * (this.width - 24), 14 + (1 - y) * (this.height - 28)];
  }
}
