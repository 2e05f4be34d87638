// Brings a shape into pixels. One with exact coordinates is first cut, exactly, to a window round
// the camera's origin: a canvas cannot draw a line whose ends are 1e30 pixels away.

import { difference, fine, fineRatio } from "./fine.js";

/** @typedef {import("./camera.js").Camera} Camera */

// Half the window, in pixels at the scale at which the origin was last moved.
const WINDOW = 20_000;

/** @type {WeakMap<Shape, FinePoint[]>} */
const parsed = new WeakMap();
/** @type {WeakMap<Shape, {anchor: object, shape: Shape}>} */
const clipped = new WeakMap();

/** @type {(pose: Pose, camera: Camera) => Pose} */
export function onScreen(pose, camera) {
  const { shape } = pose;
  if (shape.exact) {
    const cut = nearOrigin(shape, camera.anchor);
    return { ...pose, shape: cut, points: cut.points.map((p) => camera.project(p)) };
  }
  if (!shape.origin) return { ...pose, points: pose.points.map(camera.toScreen) };
  const [dx, dy] = difference(
    [BigInt(shape.origin[0]), BigInt(shape.origin[1])],
    camera.anchor.origin,
  );
  return { ...pose, points: pose.points.map(([x, y]) => camera.project([x + dx, y + dy])) };
}

/** @param {Shape} shape */
function exactPoints(shape) {
  const [per, ...numerators] = shape.exact ?? [];
  const points =
    parsed.get(shape) ??
    shape.points.map((_, i) => {
      const [x, y] = numerators.slice(2 * i, 2 * i + 2).map((n) => fineRatio(n, BigInt(per)));
      return /** @type {FinePoint} */ ([x, y]);
    });
  parsed.set(shape, points);
  return points;
}

/** @type {(shape: Shape, anchor: Camera["anchor"]) => Shape} */
function nearOrigin(shape, anchor) {
  const known = clipped.get(shape);
  if (known?.anchor === anchor) return known.shape;
  const { origin } = anchor;
  const half = fine(WINDOW / anchor.scale);
  /** @type {Edge[]} */
  const edges = [
    [0, origin[0] - half, false],
    [0, origin[0] + half, true],
    [1, origin[1] - half, false],
    [1, origin[1] + half, true],
  ];
  let { kind } = shape;
  let points = exactPoints(shape);
  for (const edge of edges) {
    if (points.every((p) => within(p, edge))) continue;
    if (kind === "path")
      [kind, points] = ["lines", points.slice(1).flatMap((p, i) => [points[i], p])];
    if (kind === "ring") points = cutRing(points, edge);
    else if (kind === "lines") points = cutLines(points, edge);
    else points = points.filter((p) => within(p, edge));
  }
  const result = { ...shape, kind, points: points.map((p) => difference(p, origin)) };
  clipped.set(shape, { anchor, shape: result });
  return result;
}

/** @typedef {[axis: 0 | 1, limit: bigint, isUpper: boolean]} Edge */

/** @type {(p: FinePoint, edge: Edge) => boolean} */
const within = (p, [axis, limit, isUpper]) => (isUpper ? p[axis] <= limit : p[axis] >= limit);

/** @type {(a: FinePoint, b: FinePoint, edge: Edge) => FinePoint} */
function crossing(a, b, [axis, limit]) {
  const other =
    a[1 - axis] + ((b[1 - axis] - a[1 - axis]) * (limit - a[axis])) / (b[axis] - a[axis]);
  return axis ? [other, limit] : [limit, other];
}

/** @type {(ring: FinePoint[], edge: Edge) => FinePoint[]} */
function cutRing(ring, edge) {
  const kept = [];
  let before = ring[ring.length - 1];
  for (const p of ring) {
    if (within(p, edge) !== within(before, edge)) kept.push(crossing(before, p, edge));
    if (within(p, edge)) kept.push(p);
    before = p;
  }
  return kept;
}

/** @type {(ends: FinePoint[], edge: Edge) => FinePoint[]} */
function cutLines(ends, edge) {
  const kept = [];
  for (let i = 0; i < ends.length; i += 2) {
    const [a, b] = [ends[i], ends[i + 1]];
    if (!within(a, edge) && !within(b, edge)) continue;
    kept.push(
      within(a, edge) ? a : crossing(a, b, edge),
      within(b, edge) ? b : crossing(a, b, edge),
    );
  }
  return kept;
}
