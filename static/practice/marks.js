// A class's marks, as two tables.

import { catalogue } from "../runtime/catalogue.js";
import { make } from "../runtime/dom.js";

const SIGNS = { right: "✓", wrong: "✗", unanswered: "–", "not graded": "?" };

/** @param {string} name */
const titleOf = (name) =>
  catalogue.lessons.flatMap(({ exercises }) => exercises).find((each) => each.name === name)?.title;

/** @type {(caption: string, heads: string[], rows: HTMLElement[][]) => HTMLElement} */
function table(caption, heads, rows) {
  const head = make("tr", {}, ...heads.map((words) => make("th", { scope: "col" }, words)));
  const body = make("tbody", {}, ...rows.map((cells) => make("tr", {}, ...cells)));
  const whole = make("table", {}, make("caption", {}, caption), make("thead", {}, head), body);
  return make("div", { className: "marks", tabIndex: 0, role: "group", ariaLabel: caption }, whole);
}

/** @param {Grades} grades */
export function classTable({ exercises, rows }) {
  const counted = rows.filter((row) => row.counted);
  const lines = exercises.map((name, k) => {
    const tally = Object.keys(SIGNS).map(
      (mark) => counted.filter(({ marks }) => marks[name] === mark).length,
    );
    const cells = tally.map((count) => make("td", {}, String(count)));
    const [right, wrong, unanswered] = tally;
    const heading = make("th", { scope: "row" }, `${k + 1}. ${titleOf(name)}`);
    if (wrong + unanswered > right) heading.append(" ", make("mark", {}, "most missed it"));
    return [heading, ...cells];
  });
  const heads = ["Exercise", "Right", "Wrong", "Left out", "Not graded"];
  return table(`The class of ${counted.length}`, heads, lines);
}

/** @type {(grades: Grades, look: (row: GradeRow, name: string) => void) => HTMLElement} */
export function studentTable({ exercises, rows }, look) {
  /** @type {(row: GradeRow, name: string, k: number) => Node | string} */
  const cell = (row, name, k) => {
    const mark = row.marks[name];
    if (!(name in row.answers)) return SIGNS[mark] ?? "";
    const ariaLabel = `${row.student}, exercise ${k + 1}: ${mark}`;
    const how = { ariaLabel, className: mark, onclick: () => look(row, name) };
    return make("button", { type: "button", ...how }, SIGNS[mark]);
  };
  const lines = rows.map((row) => [
    make("th", { scope: "row", title: row.file }, row.student || row.file),
    make("td", {}, String(Object.values(row.marks).filter((mark) => mark === "right").length)),
    ...exercises.map((name, k) => make("td", {}, cell(row, name, k))),
    make("td", { className: "problem" }, row.problems.join("; ")),
  ]);
  const heads = ["Student", "Score", ...exercises.map((_, k) => `${k + 1}`), "Problem"];
  return table("Each file. Click a mark to see the answer.", heads, lines);
}
