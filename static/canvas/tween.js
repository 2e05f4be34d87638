// What is on screen part of the way from one scene to the next.

import { mix, turn } from "./plane.js";

/** @type {(shape: Shape) => Pose} */
export const still = (shape) => ({ shape, points: shape.points, alpha: 1, reveal: 1 });

/** @type {(from: Scene, to: Scene, t: number) => Pose[]} */
export function tween(from, to, t) {
  /** @type {Pose[]} */
  const poses = [];
  for (const [name, old] of from) {
    const next = to.get(name);
    if (!next || (next !== old && !takesOver(next, old))) {
      poses.push({ ...still(old), alpha: Math.min(1, (next ? 3 : 1) - 3 * t) });
    }
  }
  for (const [name, shape] of to) {
    const old = from.get(name);
    poses.push(old === shape ? still(shape) : entering(shape, old, t));
  }
  return poses.filter((pose) => pose.alpha > 0);
}

/** Whether the new shape starts where the old one was, so that the old need not fade. */
const takesOver = (/** @type {Shape} */ next, /** @type {Shape} */ old) =>
  Boolean(next.slack || next.start) || (next.kind === old.kind && next.kind === "badge");

/** @type {(shape: Shape, old: Shape | undefined, t: number) => Pose} */
function entering(shape, old, t) {
  const pose = still(shape);
  const { start, slack } = shape;
  if (slack) return { ...pose, points: tightening(shape.points, slack, t) };
  if (start) return { ...pose, points: shape.points.map((p, i) => mix(start[i], p, t)) };
  if (shape.grow) return { ...pose, reveal: t };
  if (old && takesOver(shape, old)) return pose;
  // Marks on points wait until the lines that they comment on have arrived.
  return { ...pose, alpha: shape.kind === "dots" ? 3 * t - 2 : Math.min(1, 2 * t) };
}

/** @type {(points: XY[], slack: NonNullable<Shape["slack"]>, t: number) => XY[]} */
function tightening(points, slack, t) {
  const closed = [...points, points[0]];
  /** @type {XY[]} */
  let ring = [];
  let done = 0;
  for (const { first, last, corner } of slack) {
    const band = rubberBand(closed.slice(first, last + 1), corner, t);
    ring = ring.concat(closed.slice(done, first), band.slice(0, -1));
    done = last;
  }
  return ring.concat(points.slice(done));
}

/**
 * The corner retreats to the middle of the arc's longest edge. The band leaves the arc only
 * where the corner still holds it off, so it catches on one endpoint after another.
 * @type {(arc: XY[], corner: XY, t: number) => XY[]}
 */
function rubberBand(arc, corner, t) {
  const lengths = arc.slice(1).map((p, i) => Math.hypot(p[0] - arc[i][0], p[1] - arc[i][1]));
  const longest = lengths.indexOf(Math.max(...lengths));
  const apex = mix(corner, mix(arc[longest], arc[longest + 1], 0.5), t);
  const outwards = Math.sign(turn(arc[0], arc[arc.length - 1], corner));
  const rests = (/** @type {number} */ i) => turn(arc[i], arc[i + 1], apex) * outwards <= 0;
  let before = 0;
  while (before < longest && rests(before)) before++;
  let after = arc.length - 1;
  while (after > longest + 1 && rests(after - 1)) after--;
  return [...arc.slice(0, before + 1), apex, ...arc.slice(after)];
}
