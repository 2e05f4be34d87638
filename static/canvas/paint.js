// Paints one shape, whose points are already in pixels.

import { textOf } from "../text/words.js";
import { traceOutside } from "./outline.js";
import { lookOf, themed } from "./palette.js";
import { distance, mix, pieces } from "./plane.js";

/** @typedef {CanvasRenderingContext2D} Context */

export const BADGE_RADIUS = 11;
// With more points than this, lines get thinner and lose their end dots.
const CROWD = 400;

/** @type {(context: Context, pose: Pose, lit: boolean, weight: number) => void} */
export function paint(context, pose, lit, weight) {
  const { kind, role } = pose.shape;
  const look = lookOf(role);
  context.fillStyle = context.strokeStyle = themed(look.colour);
  context.lineCap = context.lineJoin = "round";
  context.globalAlpha = pose.alpha * (lit ? 1 : (look.opacity ?? 1));
  if (!context.globalAlpha) return;
  if (kind === "badge" || kind === "text") paintText(context, pose, lit);
  else if (kind === "dots")
    paintDots(context, pose.points, look, lit && !pose.shape.hidden, weight);
  else paintLines(context, pose, look, lit, weight);
}

/** @type {(context: Context, pose: Pose, look: Look, lit: boolean, weight: number) => void} */
function paintLines(context, pose, look, lit, weight) {
  const { kind } = pose.shape;
  const points = revealed(pose);
  const width = (look.width ?? 2) * weight;
  context.beginPath();
  if (kind === "ring" && look.offset) traceOutside(context, points, look.offset * weight);
  else trace(context, kind, points);
  if (look.fill) {
    context.save();
    context.globalAlpha *= Math.min(1, look.fill * (lit ? 1.8 : 1));
    context.fill();
    context.restore();
  }
  if (lit && !pose.shape.hidden) halo(context, width + 9);
  if (look.casing) {
    context.save();
    Object.assign(context, { strokeStyle: themed("paper"), lineCap: "butt", lineWidth: width + 7 });
    context.stroke();
    context.restore();
  }
  if (width) {
    context.lineWidth = width;
    context.setLineDash(look.dash?.map((length) => length * Math.max(1, weight)) ?? []);
    context.stroke();
    context.setLineDash([]);
  }
  if (look.arrow) paintArrowhead(context, points, 11 * weight);
  if (look.chevron && points.length > 1 && distance(points[0], points[1]) > 21 * weight) {
    context.fillStyle = themed(look.colour === "sky" ? "blue" : look.colour);
    const middle = 0.5 + 10 / distance(points[0], points[1]);
    paintArrowhead(context, [points[0], mix(points[0], points[1], middle)], 21 * weight);
  }
  const ended = kind === "lines" && !look.marker && (look.radius ?? 0) < 6;
  if (!ended || !look.radius || points.length > CROWD) return;
  // Dots would swallow a very short segment.
  const shortest = 3.5 * look.radius * weight;
  const ends = pieces(kind, points).filter(
    ([a, b]) => distance(a, b) > shortest || !distance(a, b),
  );
  paintDots(context, ends.flat(), look, false, weight);
}

/** @type {(path: CanvasPath, kind: Shape["kind"], points: XY[]) => void} */
function trace(path, kind, points) {
  points.forEach(([x, y], i) => {
    if (kind === "lines" && i % 2 === 0) path.moveTo(x, y);
    else path.lineTo(x, y);
  });
  if (kind === "ring") path.closePath();
}

/** The part of a growing shape that is there so far. @type {(pose: Pose) => XY[]} */
function revealed({ shape, points, reveal }) {
  if (reveal === 1) return points;
  const parts = pieces(shape.kind, points);
  if (shape.kind === "lines") return parts.flatMap(([a, b]) => [a, mix(a, b, reveal)]);
  let left = reveal * parts.reduce((sum, [a, b]) => sum + distance(a, b), 0);
  const drawn = [points[0]];
  for (const [a, b] of parts) {
    if (left > 0) drawn.push(mix(a, b, Math.min(1, left / distance(a, b))));
    left -= distance(a, b);
  }
  return drawn;
}

/** @type {(context: Context, width: number) => void} */
function halo(context, width) {
  context.save();
  context.strokeStyle = themed("yellow");
  context.globalAlpha *= 0.6;
  context.lineWidth = width;
  context.stroke();
  context.restore();
}

/** @type {(context: Context, points: XY[], size: number) => void} */
function paintArrowhead(context, points, size) {
  if (points.length < 2) return;
  const [from, tip] = points.slice(-2);
  const angle = Math.atan2(from[1] - tip[1], from[0] - tip[0]);
  const length = Math.min(size, distance(from, tip));
  context.beginPath();
  context.moveTo(...tip);
  for (const side of [-0.42, 0.42]) {
    context.lineTo(
      tip[0] + length * Math.cos(angle + side),
      tip[1] + length * Math.sin(angle + side),
    );
  }
  context.fill();
}

/** @type {Record<string, XY[]>} */
const CORNERS = {
  triangle: [
    [0, -1.15],
    [1, 0.7],
    [-1, 0.7],
  ],
  diamond: [
    [0, -1.1],
    [1, 0],
    [0, 1.1],
    [-1, 0],
  ],
  square: [
    [-0.8, -0.8],
    [0.8, -0.8],
    [0.8, 0.8],
    [-0.8, 0.8],
  ],
};

/** @type {(context: Context, points: XY[], look: Look, lit: boolean, weight: number) => void} */
function paintDots(context, points, look, lit, weight) {
  const marker = look.marker ?? "dot";
  const radius = (look.radius ?? 4) * weight;
  context.beginPath();
  for (const p of points) traceMarker(context, marker, p, radius);
  if (lit) halo(context, 10);
  context.lineWidth = (marker === "double" ? 1.5 : (look.width ?? 2)) * weight;
  if (["ring", "double", "cross"].includes(marker)) context.stroke();
  else context.fill();
}

/** @type {(path: CanvasPath, marker: string, at: XY, radius: number) => void} */
function traceMarker(path, marker, [x, y], radius) {
  if (marker === "cross") {
    trace(path, "lines", [
      [x - radius, y - radius],
      [x + radius, y + radius],
    ]);
    trace(path, "lines", [
      [x - radius, y + radius],
      [x + radius, y - radius],
    ]);
  } else if (marker in CORNERS) {
    CORNERS[marker].forEach(([dx, dy], i) => {
      path[i ? "lineTo" : "moveTo"](x + dx * radius, y + dy * radius);
    });
    path.closePath();
  } else {
    for (const r of marker === "double" ? [radius, radius * 1.35] : [radius]) {
      path.moveTo(x + r, y);
      path.arc(x, y, r, 0, 2 * Math.PI);
    }
  }
}

/** @type {(context: Context, pose: Pose, lit: boolean) => void} */
function paintText(context, { shape, points }, lit) {
  const [x, y] = points[0];
  const text = textOf(shape);
  if (shape.kind === "badge") {
    context.beginPath();
    context.arc(x, y, BADGE_RADIUS, 0, 2 * Math.PI);
    if (lit) halo(context, 10);
    context.save();
    context.fillStyle = themed("paper");
    context.fill();
    context.restore();
    context.lineWidth = 1.8;
    context.stroke();
  }
  context.font = `600 ${text.length > 2 && shape.kind === "badge" ? 10 : 13}px ${themed("sans")}`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  const [across, up] = shape.beside ?? [0, 0];
  const shift = across && across * (context.measureText(text).width / 2 + 5);
  context.fillText(text, x + shift, y + 0.5 - 12 * up);
}
