// The words around the picture: caption, counts, choices, pseudocode, checks and legend.

import { paint } from "../canvas/paint.js";
import { darkScheme, lookOf } from "../canvas/palette.js";
import { still } from "../canvas/tween.js";
import { catalogue } from "../runtime/catalogue.js";
import { byId, fill, make } from "../runtime/dom.js";

// On a phone the side panel is out of sight, so the choices move up under the caption.
const narrow = matchMedia("(width < 860px)");
export const placeChoices = () =>
  byId(narrow.matches || "embed" in document.documentElement.dataset ? "words" : "facts").after(
    byId("sliders"),
    byId("choices"),
  );
narrow.addEventListener("change", placeChoices);

/** @type {<E extends HTMLElement>(element: E, tag: string | undefined) => E} */
function tagged(element, tag) {
  if (tag) element.dataset.tag = tag;
  return element;
}

/** @param {Span[]} spans */
export function showCaption(spans) {
  const nodes = spans.map(({ text, role, tag, term }) => {
    if (!role) return term ? make("dfn", { title: catalogue.glossary[text] ?? "" }, text) : text;
    return tagged(make("span", { className: `word ${lookOf(role).colour}` }, text), tag);
  });
  // An unchanged caption is left alone, or a screen reader would say it again.
  fill("caption", spans, () => [make("span", {}, ...nodes)]);
}

/** @param {Story | null} story */
export function showStory(story) {
  const code = story?.code ?? [];
  byId("code-panel").hidden = !code.length;
  fill("code", code, () => code.map((line) => make("li", {}, line)));
  byId("result-panel").hidden = !story?.result;
  byId("result").textContent = story?.result ? JSON.stringify(story.result) : "";
}

/** @type {(step: Step | null, listener: import("./player.js").Listener) => void} */
export function showStep(step, { act, adjust }) {
  showCaption(step?.caption ?? []);
  const facts = step?.facts ?? [];
  fill("facts", facts, () =>
    facts.map(([name, value]) => make("div", {}, make("dt", {}, name), make("dd", {}, value))),
  );
  showChoices(step?.choices.filter(({ slider }) => !slider) ?? [], act);
  // Between two stories the sliders stay, or one would vanish from under the pointer.
  if (step) showSliders(step.choices, adjust);
  [...byId("code").children].forEach((line, i) => {
    line.setAttribute("aria-current", String(i === step?.line));
  });
}

/** @type {(choices: Choice[], adjust: (params: Params, done: boolean) => void) => void} */
function showSliders(choices, adjust) {
  const list = byId("sliders");
  const wanted = choices.flatMap(({ label, slider }) => (slider ? [{ label, ...slider }] : []));
  const inputs = () => [...list.querySelectorAll("input")];
  if (String(inputs().map(({ name }) => name)) !== String(wanted.map(({ param }) => param))) {
    const sliders = wanted.map(({ param }) => {
      const input = Object.assign(document.createElement("input"), { type: "range", name: param });
      input.oninput = () => adjust({ [param]: input.value }, false);
      input.onchange = () => adjust({ [param]: input.value }, true);
      return make("label", {}, make("span", {}), input);
    });
    list.replaceChildren(...sliders);
  }
  inputs().forEach((input, i) => {
    const { label, min, max, value } = wanted[i];
    input.previousElementSibling?.replaceChildren(label);
    [input.min, input.max] = [String(min), String(max)];
    if (!input.matches(":active")) input.value = String(value);
  });
}

/** @type {(choices: Choice[], act: (action: Action) => void) => void} */
export function showChoices(choices, act) {
  const list = byId("choices");
  const focused = list.contains(document.activeElement)
    ? document.activeElement?.textContent
    : null;
  const items = choices.map(({ label, note, tag, action }) => {
    if (!action) {
      const item = make("li", { className: "ruled-out" }, make("b", {}, label), `: ${note}`);
      if (tag) item.tabIndex = 0;
      return tagged(item, tag);
    }
    const button = make("button", { type: "button", onclick: () => act(action) }, label);
    return make("li", {}, tagged(button, tag), ...(note ? [make("small", {}, note)] : []));
  });
  list.replaceChildren(...items);
  if (!focused) return;
  const buttons = [...list.querySelectorAll("button")];
  (buttons.find((button) => button.textContent === focused) ?? buttons[0])?.focus();
}

/**
 * Returns the shapes that go with the checks. Those of a check that holds wait to be pointed at.
 * @param {Check[] | null} checks null while they are being decided
 * @returns {Shape[]}
 */
export function showChecks(checks) {
  const list = byId("checks");
  list.ariaBusy = String(!checks);
  if (!checks) return [];
  byId("checks-panel").hidden = !checks.length;
  const rows = checks.map(({ shapes, ...row }) => ({ ...row, drawn: shapes.length > 0 }));
  fill("checks", rows, () => rows.map(checkItem));
  return checks.flatMap(({ name, holds, shapes }) =>
    shapes.map((shape) => ({ ...shape, tags: [`check ${name}`], hidden: holds })),
  );
}

/** @param {Omit<Check, "shapes"> & {drawn: boolean}} row */
function checkItem({ name, text, holds, drawn }) {
  const verdict = make("span", { role: "img", ariaLabel: holds ? "holds" : "fails" });
  verdict.append(holds ? "✓" : "✗");
  const item = make("li", { className: holds ? "holds" : "fails" }, verdict, make("b", {}, name));
  item.append(make("span", {}, text));
  if (drawn) item.tabIndex = 0;
  return tagged(item, drawn ? `check ${name}` : undefined);
}

/** @param {Scene} scene */
export function showLegend(scene) {
  const visible = [...scene.values()].filter((shape) => !shape.hidden && !shape.side);
  const kinds = [...new Map(visible.map(({ role, kind }) => [role, kind]))];
  fill("legend", [kinds, darkScheme.matches], () =>
    kinds.flatMap(([role, kind]) => {
      const { legend } = lookOf(role);
      return legend ? [tagged(make("li", {}, swatch(role, kind), legend), role)] : [];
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
