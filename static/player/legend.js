// The legend under the picture.

import { paint } from "../canvas/paint.js";
import { darkScheme, lookOf } from "../canvas/palette.js";
import { still } from "../canvas/tween.js";
import { byId, fill, make } from "../runtime/dom.js";
import { tagged, written } from "../text/words.js";

/** @param {Scene} scene */
export function showLegend(scene) {
  const visible = [...scene.values()].filter(
    (shape) => !shape.hidden && !shape.side && shape.kind !== "label",
  );
  const kinds = [...new Map(visible.map(({ role, kind }) => [role, kind]))];
  fill(byId("legend"), [kinds, darkScheme.matches], () =>
    kinds.flatMap(([role, kind]) => {
      const { legend } = lookOf(role);
      return legend ? [tagged(make("li", {}, swatch(role, kind), ...written(legend)), role)] : [];
    }),
  );
}

/** @type {(role: string, kind: Shape["kind"]) => HTMLCanvasElement} */
function swatch(role, kind) {
  const canvas = make("canvas", { width: 52, height: 44, ariaHidden: "true" });
  const context = canvas.getContext("2d");
  /** @type {Partial<Record<Shape["kind"], XY[]>>} */
  const samples = {
    dots: [[13, 11]],
    ring: [
      [7, 8],
      [19, 8],
      [19, 14],
      [7, 14],
    ],
  };
  context?.scale(2, 2);
  const points = samples[kind] ?? [
    [4, 11],
    [22, 11],
  ];
  if (context) paint(context, still({ kind, role, points }), false, 0.65);
  return canvas;
}
