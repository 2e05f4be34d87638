// A teacher picks exercises, and gets a link.

import { catalogue } from "../runtime/catalogue.js";
import { copyText } from "../runtime/clipboard.js";
import { make } from "../runtime/dom.js";
import { News } from "./news.js";

/** @type {(words: (Node | string)[], properties?: Partial<HTMLInputElement>) => [HTMLLabelElement, HTMLInputElement]} */
function checkbox(words, properties = {}) {
  const input = make("input", { type: "checkbox", ...properties });
  return [make("label", { className: "tick" }, input, make("span", {}, ...words)), input];
}

/** @param {Lesson} lesson */
function choices({ name: lesson, title, exercises }) {
  const count = make("b");
  const rows = exercises.map(({ name, title, kind }) => {
    const href = `#/${lesson}?exercise=${name}`;
    const look = make("a", { href, target: "_blank", ariaLabel: `Try: ${title}` }, "try");
    return checkbox([`${title} `, make("small", {}, `${kind} · `, look)], { value: name })[0];
  });
  const fold = make("details", {}, make("summary", {}, `${title} `, count), ...rows);
  fold.onchange = () => {
    const { length } = fold.querySelectorAll(":checked");
    count.textContent = length ? `(${length})` : "";
  };
  return fold;
}

/** @param {import("../runtime/python.js").Python} python */
export function settingPanel(python) {
  const lessons = catalogue.lessons.filter(({ exercises }) => exercises.length);
  const list = make("fieldset", { ariaLabel: "Exercises" }, ...lessons.map(choices));
  const title = make("input", { type: "text", maxLength: 100 });
  const [ownRow, own] = checkbox(["Each student gets problems of their own"], { checked: true });
  const [solutionsRow, solutions] = checkbox(["Students may see a right answer"]);
  const link = make("input", { type: "text", readOnly: true, onfocus: () => link.select() });
  const trial = make("a", { target: "_blank" }, "Open it as a student");
  const copy = make("button", { type: "button", className: "primary" }, "Copy the link");
  const tools = make("div", { className: "tools" }, copy, trial);
  const outcome = make("div", { hidden: true }, make("label", {}, "The link", link), tools);
  const [news, seed] = [new News(), Math.floor(Math.random() * 1e6)];

  const update = async () => {
    const exercises = [...list.querySelectorAll("input")].flatMap((box) =>
      box.checked ? [box.value] : [],
    );
    if (!exercises.length) {
      outcome.hidden = true;
      return news.say("Tick some exercises, and the link appears here");
    }
    if (!python.ready) news.say("Python is loading, to make the link…");
    const wishes = { title: title.value, own: own.checked, solutions: solutions.checked };
    const fragment = await python.call({ call: "set homework", exercises, seed, ...wishes });
    link.value = trial.href = new URL(fragment, location.href).href;
    outcome.hidden = false;
    news.say("");
  };
  copy.onclick = async () => {
    const copied = await copyText(link.value, copy);
    news.say(copied ? "Copied" : "The browser refused; copy it from the field", copied);
  };
  const titleRow = make("label", {}, "Title", title);
  const parts = [list, titleRow, ownRow, solutionsRow, outcome, news.element];
  const panel = make("div", { id: "setting", className: "panel" }, ...parts);
  panel.oninput = () => news.during(update);
  news.during(update);
  return panel;
}
