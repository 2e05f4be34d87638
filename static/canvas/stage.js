// A canvas that shows poses through a camera.

import { paintLabels } from "./labels.js";
import { BADGE_RADIUS, paint } from "./paint.js";
import { darkScheme, layerOf, lookOf } from "./palette.js";
import { distance, distanceToLine, encloses, pieces } from "./plane.js";
import { onScreen } from "./rebase.js";
import { still } from "./tween.js";

// Beyond this many points, labels no longer try to dodge lines.
const MOST_DODGED = 3000;

export class Stage {
  /** @type {Pose[]} */
  #poses = [];
  /** @type {string | null} */
  #lit = null;
  #scheduled = false;
  /** @type {((context: CanvasRenderingContext2D) => void) | null} Painted first. */
  backdrop = null;
  /** @type {(() => void) | null} Told of each frame. */
  afterwards = null;
  /** @type {Pose[]} Painted with the rest, but not part of the story. */
  overlay = [];

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import("./camera.js").Camera} camera
   */
  constructor(canvas, camera) {
    this.canvas = canvas;
    this.camera = camera;
    new ResizeObserver(() => this.draw()).observe(canvas);
    darkScheme.addEventListener("change", () => this.invalidate());
  }

  /** @param {Pose[]} poses */
  show(poses) {
    this.#poses = poses;
    this.invalidate();
  }

  /** @param {string | null} tag */
  light(tag) {
    if (tag === this.#lit) return;
    this.#lit = tag;
    this.invalidate();
  }

  invalidate() {
    if (this.#scheduled) return;
    this.#scheduled = true;
    requestAnimationFrame(() => {
      this.#scheduled = false;
      this.draw();
    });
  }

  /** @type {(shape: Shape) => boolean} */
  #isLit = ({ role, tags }) => role === this.#lit || Boolean(tags?.includes(this.#lit ?? ""));

  draw() {
    const context = this.#cleared();
    if (!context) return;
    this.backdrop?.(context);
    const poses = [...this.#poses, ...this.overlay]
      .filter(({ shape }) => !shape.hidden || this.#isLit(shape))
      .sort((a, b) => layer(a.shape) - layer(b.shape))
      .map((pose) => onScreen(pose, this.camera))
      .filter(({ points }) => points.length);
    this.afterwards?.();
    const weight = this.#weight(poses);
    const labels = poses.filter(({ shape }) => shape.kind === "label");
    for (const pose of poses) {
      if (pose.shape.kind !== "label") paint(context, pose, this.#isLit(pose.shape), weight);
    }
    if (!labels.length) return;
    /** @type {XY} */
    const size = [this.camera.width, this.camera.height];
    paintLabels(context, labels, this.#obstacles(), { size, weight, isLit: this.#isLit });
  }

  /** Lines get thinner on a small canvas and in a crowded picture. @param {Pose[]} poses */
  #weight(poses) {
    const { width, height } = this.camera;
    const inSight = (/** @type {XY} */ [x, y]) => x > 0 && y > 0 && x < width && y < height;
    const count = poses
      .filter(({ shape, alpha }) => shape.kind === "lines" && alpha > 0.99)
      .reduce((sum, { points }) => sum + points.filter(inSight).length, 0);
    const room = Math.sqrt((width * height) / Math.max(count, 30));
    return Math.max(0.4, Math.min(1, Math.round(room / 5) / 10));
  }

  /** Where lines will come to rest, so that labels do not jump about while they move. */
  #obstacles() {
    const shapes = this.#poses
      .map(({ shape }) => shape)
      .filter((shape) => !shape.hidden && lookOf(shape.role).width !== 0);
    if (shapes.reduce((sum, shape) => sum + shape.points.length, 0) > MOST_DODGED) return [];
    const resting = shapes.map((shape) => onScreen(still(shape), this.camera));
    return resting.flatMap(({ shape, points }) =>
      points.length ? pieces(shape.kind, points) : [],
    );
  }

  #cleared() {
    const { canvas } = this;
    const { clientWidth: width, clientHeight: height } = canvas;
    const context = canvas.getContext("2d");
    if (!context || !width || !height) return null;
    const [across, down] = [width, height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== across || canvas.height !== down) {
      [canvas.width, canvas.height] = [across, down];
    }
    this.camera.resize(width, height);
    context.setTransform(across / width, 0, 0, down / height, 0, 0);
    context.clearRect(0, 0, width, height);
    return context;
  }

  /**
   * The nearest shape of those wanted. Points win over lines, and lines over areas.
   * @param {XY} pixel
   * @param {number} reach
   * @param {(shape: Shape) => unknown} wanted
   */
  pick(pixel, reach, wanted) {
    let best = null;
    let lowest = reach;
    for (const { shape } of this.#poses) {
      if (shape.hidden || !wanted(shape)) continue;
      const pose = onScreen(still(shape), this.camera);
      const gap = pose.points.length ? gapTo(pose.shape, pose.points, pixel, reach) : Infinity;
      if (gap <= lowest) [best, lowest] = [shape, gap];
    }
    return best;
  }
}

/** Writing goes on top of everything. @param {Shape} shape */
const layer = ({ role, text }) => layerOf(role) + (text === undefined ? 0 : 1000);

/** @type {(shape: Shape, points: XY[], pixel: XY, reach: number) => number} */
function gapTo({ kind, role }, points, pixel, reach) {
  if (kind === "ring" && lookOf(role).width === 0)
    return encloses(points, pixel) ? reach : Infinity;
  const lines = pieces(kind, points);
  if (lines.length) {
    return lines.reduce((gap, [a, b]) => Math.min(gap, distanceToLine(pixel, a, b)), Infinity);
  }
  const gap = points.reduce((least, p) => Math.min(least, distance(p, pixel)), Infinity);
  return gap <= Math.max(reach, BADGE_RADIUS) ? gap - 100 : Infinity;
}
