// The home page's map: each lesson, with arrows from what it rests on.

import { catalogue, findLesson } from "../runtime/catalogue.js";
import { byId, make } from "../runtime/dom.js";
import { lessonsRead } from "../runtime/saved.js";

const SVG = "http://www.w3.org/2000/svg";

/** @type {(lesson: Lesson) => Lesson[]} */
const supports = (lesson) => lesson.rests_on.flatMap((name) => findLesson(name) ?? []);

/** @type {(lesson: Lesson) => number} */
const rowOf = (lesson) => 1 + Math.max(0, ...supports(lesson).map(rowOf));

/** A lesson stands under the middle of its supports. @type {(lesson: Lesson, roots: Lesson[]) => number} */
function columnOf(lesson, roots) {
  const above = supports(lesson).map((each) => columnOf(each, roots));
  return above.length ? above.reduce((a, b) => a + b) / above.length : roots.indexOf(lesson);
}

/** @param {Lesson} lesson */
function card({ name, title, question }) {
  const read = make("span", { className: "read" }, "✓ read");
  const link = make("a", { href: `#/${name}` }, make("b", {}, title), make("span", {}, question));
  link.append(read);
  link.dataset.lesson = name;
  return link;
}

/** @type {(panel: HTMLElement, lessons: Lesson[]) => void} */
function lay(panel, lessons) {
  const roots = lessons.filter((lesson) => !lesson.rests_on.length);
  const cards = new Map(lessons.map((lesson) => [lesson, card(lesson)]));
  for (const [lesson, link] of cards) {
    link.style.gridArea = `${rowOf(lesson)} / ${Math.round(2 * columnOf(lesson, roots)) + 1} / span 1 / span 2`;
    const titles = supports(lesson).map(({ title }) => title);
    if (titles.length)
      link.append(make("span", { className: "unseen" }, `Rests on: ${titles.join(", ")}`));
  }
  const arrows = document.createElementNS(SVG, "svg");
  arrows.ariaHidden = "true";
  panel.style.setProperty("--columns", String(2 * roots.length));
  panel.append(arrows, ...cards.values());
  new ResizeObserver(() =>
    arrows.replaceChildren(
      ...[...cards].flatMap(([lesson, to]) =>
        supports(lesson).map((each) => arrow(cards.get(each) ?? to, to)),
      ),
    ),
  ).observe(panel);
}

/** Straight down, where the two cards overlap. @type {(from: HTMLElement, to: HTMLElement) => SVGElement} */
function arrow(from, to) {
  const left = Math.max(from.offsetLeft, to.offsetLeft);
  const right = Math.min(from.offsetLeft + from.offsetWidth, to.offsetLeft + to.offsetWidth);
  const [top, bottom] = [from.offsetTop + from.offsetHeight, to.offsetTop - 1];
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", `M${(left + right) / 2} ${top}V${bottom}m-5 -7l5 7l5 -7`);
  return path;
}

export function showMap() {
  const read = lessonsRead();
  for (const panel of byId("map").querySelectorAll("div")) {
    const lessons = catalogue.lessons.slice(1).filter(({ part }) => part === panel.dataset.part);
    if (!panel.childElementCount) lay(panel, lessons);
    for (const link of panel.querySelectorAll("a")) {
      link.toggleAttribute("data-read", read.includes(link.dataset.lesson ?? ""));
    }
  }
}
