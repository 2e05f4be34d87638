// The header and the course on the home page.

import { catalogue, findLesson } from "../runtime/catalogue.js";
import { byId, make, onClick } from "../runtime/dom.js";
import { writeLink } from "../runtime/link.js";
import { savedDrawings } from "../runtime/saved.js";

const menu = byId("lessons", HTMLSelectElement);

/** @param {import("./session.js").Session} session */
export function connectNavigation(session) {
  const course = catalogue.lessons.slice(1);
  const options = course.map(({ name, title }, i) =>
    make("option", { value: name }, `${i + 1}. ${title}`),
  );
  menu.append(make("option", { value: "home" }, "Contents"), ...options);
  menu.addEventListener("change", () => {
    session.openLesson(menu.value);
    menu.blur();
  });
  const cards = course.map(({ name, title, question }) =>
    make(
      "li",
      {},
      make("a", { href: `#/${name}` }, make("b", {}, title), make("span", {}, question)),
    ),
  );
  byId("course").append(...cards);
  for (const [id, way] of /** @type {const} */ ([
    ["previous-lesson", -1],
    ["next-lesson", 1],
  ])) {
    onClick(id, () => session.openLesson(menu.options[menu.selectedIndex + way].value));
  }
  const entries = Object.entries(catalogue.glossary);
  byId("terms").append(
    ...entries.flatMap(([term, text]) => [make("dt", {}, term), make("dd", {}, text)]),
  );
  onClick("glossary", () => byId("glossary-dialog", HTMLDialogElement).showModal());
  onClick("copy", () => copyLink(session.place));
  onClick("stop", () => session.python.stop());
  onClick("share", async () => (await import("../sharing/dialog.js")).openSharing(session));
}

/** @param {string} name */
export function showLesson(name) {
  const title = name === "home" ? "Polygons around disjoint segments" : findLesson(name)?.title;
  // Within a lesson the chart's space is kept, so that the drawing does not jump during an edit.
  if (document.documentElement.dataset.lesson !== name) byId("side-picture").hidden = true;
  document.documentElement.dataset.lesson = menu.value = name;
  byId("readout").textContent = "";
  byId("previous-lesson", HTMLButtonElement).disabled = menu.selectedIndex === 0;
  byId("next-lesson", HTMLButtonElement).disabled = menu.selectedIndex === menu.length - 1;
  const [saved] = savedDrawings();
  Object.assign(byId("resume"), { hidden: !saved, href: saved?.link ?? "#/" });
  document.title = `${title} · Circumscribe`;
  byId("title").textContent = title ?? "";
}

/** @param {Place} place */
async function copyLink(place) {
  const link = new URL(await writeLink(place), location.href).href;
  const button = byId("copy");
  try {
    await navigator.clipboard.writeText(link);
    button.textContent = "Copied";
    setTimeout(() => button.replaceChildren("Copy link"), 1500);
  } catch {
    // There is no clipboard on plain http, or permission was refused.
    prompt("Copy this link:", link);
  }
}
