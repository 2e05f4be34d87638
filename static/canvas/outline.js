// A ring drawn a few pixels outside itself, so that where it touches itself a gap opens.

import { distance } from "./plane.js";

/**
 * @param {CanvasPath} path
 * @param {XY[]} ring in pixels, either way round
 * @param {number} gap
 */
export function traceOutside(path, ring, gap) {
  const points = ring.filter((p, i) => distance(p, ring[(i + 1) % ring.length]) > 0.01);
  const n = points.length;
  const area = points.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = points[(i + 1) % n];
    return sum + x * nextY - y * nextX;
  }, 0);
  const way = area > 0 ? 1 : -1;
  points.forEach((p, i) => {
    const before = points[(i + n - 1) % n];
    const after = points[(i + 1) % n];
    const normalIn = Math.atan2(p[1] - before[1], p[0] - before[0]) - (way * Math.PI) / 2;
    const normalOut = Math.atan2(after[1] - p[1], after[0] - p[0]) - (way * Math.PI) / 2;
    const bend = Math.atan2(Math.sin(normalOut - normalIn), Math.cos(normalOut - normalIn));
    if (way * bend > 0 || Math.abs(bend) > Math.PI - 0.001) {
      path.arc(p[0], p[1], gap, normalIn, normalOut, way < 0);
      return;
    }
    // In a narrow dent the true mitre would end far from its vertex.
    const reach = Math.min(gap / Math.cos(bend / 2), 2 * gap);
    const angle = normalIn + bend / 2;
    path.lineTo(p[0] + reach * Math.cos(angle), p[1] + reach * Math.sin(angle));
  });
  path.closePath();
}
