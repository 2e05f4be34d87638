// A teacher drops hand-ins on the page, and gets marks. Their code runs only after a click.

import { byId, make } from "../runtime/dom.js";
import { download } from "../runtime/download.js";
import { catchDrops, contentOf, filePicker, slug } from "./files.js";
import { classTable, studentTable } from "./marks.js";
import { News } from "./news.js";
import { runCode } from "./sandbox.js";
import { settingPanel } from "./setting.js";
import { Work } from "./work.js";

/** @typedef {import("./practice.js").Practice} Practice */

const MOST_FILES = 2000;
const SECONDS = 10;

/** @param {Practice} practice */
export function showTeaching(practice) {
  if (byId("grading")) return;
  const [set, grade] = byId("text").querySelectorAll("[data-beat]");
  set.after(settingPanel(practice.host.python));
  grade.after(new Grading(practice).panel);
}

class Grading {
  /** @type {[name: string, content: string][]} */
  #files = [];
  /** @type {Grades | null} */
  #grades = null;
  /** @type {AbortController | null} */
  #running = null;
  /** @type {Map<string, boolean>} Of code that has been run, by exercise, seed and text. */
  #verdicts = new Map();
  #news = new News();
  #link = make("input", { type: "text", placeholder: "If empty, the one that most files name" });
  #tools = make("div", { className: "tools" });
  #tables = make("div");
  #viewer = make("div");
  #practice;

  /** @param {Practice} practice */
  constructor(practice) {
    this.#practice = practice;
    const take = (/** @type {File[]} */ files) => this.#news.during(() => this.#take(files));
    const picker = make("div", { className: "tools" }, ...filePicker("Add hand-ins…", true, take));
    const naming = make("label", {}, "The homework's link", this.#link);
    const parts = [naming, picker, this.#news.element, this.#tools, this.#tables, this.#viewer];
    this.panel = make("div", { id: "grading", className: "panel" }, ...parts);
    this.#link.onchange = () => take([]);
    catchDrops(this.panel, take);
  }

  /** @param {File[]} added */
  async #take(added) {
    if (this.#files.length + added.length > MOST_FILES) {
      return this.#news.say(`That would be more than ${MOST_FILES} files`, false);
    }
    for (const file of added) this.#files.push([file.name, await contentOf(file)]);
    if (!this.#files.length) return;
    this.#running?.abort();
    this.#grades = null;
    this.#show();
    this.#news.say(`Grading ${this.#files.length} files…`);
    const message = { call: "grade", link: this.#link.value.trim(), files: this.#files };
    this.#grades = await this.#practice.host.python.call(message);
    this.#show();
    this.#news.say(
      `Graded against ${this.#grades?.title || "the homework"}: ${this.#grades?.link}`,
    );
    this.#tools.scrollIntoView({ block: "start" });
  }

  /** The answers in code that have not been run. */
  #waiting() {
    return (this.#grades?.rows ?? []).flatMap((row) =>
      Object.keys(row.marks).flatMap((name) => {
        if (row.marks[name] !== "not graded") return [];
        const key = JSON.stringify([name, row.seed, row.answers[name]]);
        if (!this.#verdicts.has(key)) return [{ row, name, key }];
        row.marks[name] = this.#verdicts.get(key) ? "right" : "wrong";
        return [];
      }),
    );
  }

  #show() {
    const [grades, { length }] = [this.#grades, this.#waiting()];
    /** @type {(label: string, job: () => Promise<unknown>) => HTMLElement} */
    const button = (label, job) =>
      make("button", { type: "button", onclick: () => this.#news.during(job) }, label);
    const run = this.#running
      ? button("Stop running", async () => this.#running?.abort())
      : button(`Run the code (${length}) in a sandbox`, () => this.#runAll());
    this.#tools.replaceChildren(
      ...(grades ? [button("Save as CSV", () => this.#save(grades))] : []),
      ...(length ? [run] : []),
      button("Remove the files", async () => this.#clear()),
    );
    /** @type {(row: GradeRow, name: string) => void} */
    const look = (row, name) => this.#news.during(() => this.#look(row, name));
    this.#tables.replaceChildren(
      ...(grades ? [classTable(grades), studentTable(grades, look)] : []),
    );
  }

  #clear() {
    this.#running?.abort();
    [this.#files, this.#grades] = [[], null];
    if (this.#practice.current) this.#practice.host.request(null);
    for (const part of [this.#tools, this.#tables, this.#viewer]) part.replaceChildren();
    this.#news.say("");
  }

  async #runAll() {
    const [python, running] = [this.#practice.host.python, new AbortController()];
    this.#running = running;
    this.#show();
    try {
      for (let waiting = this.#waiting(); waiting.length; waiting = this.#waiting()) {
        const [{ row, name, key }] = waiting;
        this.#news.say(`Running the code of ${row.student}; ${waiting.length} to go…`);
        const asking = { call: "judge code", name, seed: row.seed };
        const posed = await python.call({ ...asking, attempt: {} });
        const job = { code: row.answers[name], name: posed.function, cases: posed.cases };
        const attempt = await runCode(job, { seconds: SECONDS, signal: running.signal });
        this.#verdicts.set(key, (await python.call({ ...asking, attempt })).verdict.right);
      }
      this.#news.say("All the code has been run", true);
    } finally {
      this.#running = null;
      if (this.#files.length) this.#show();
    }
  }

  /** @param {Grades} grades */
  async #save({ link, rows, title }) {
    const text = await this.#practice.host.python.call({ call: "grade book", link, rows });
    // Without the mark, Excel misreads every accent.
    download(`\ufeff${text}`, `${slug(title) || "homework"}-grades.csv`);
  }

  /** @type {(row: GradeRow, name: string) => Promise<void>} */
  async #look({ student, seed, answers, marks }, name) {
    const card = await this.#practice.borrow(name, { work: new Work(""), solutions: true, seed });
    const right = marks[name] === "not graded" ? undefined : marks[name] === "right";
    card.keep({ answer: answers[name], right });
    this.#viewer.replaceChildren(make("h2", {}, `The answer of ${student}`), card.element);
    this.#practice.host.request(card);
  }
}
