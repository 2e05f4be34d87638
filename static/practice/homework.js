// A student's page for one homework: their name, the exercises, and the file to hand in.

import { byId, make } from "../runtime/dom.js";
import { download } from "../runtime/download.js";
import { Problem } from "../runtime/problem.js";
import { catchDrops, contentOf, filePicker, slug } from "./files.js";
import { News } from "./news.js";
import { Work } from "./work.js";

/** @typedef {import("./practice.js").Practice} Practice */

const HAND_IN_VERSION = 1;

/** @type {(practice: Practice, link: string) => Promise<void>} */
export async function showHomework(practice, link) {
  if (byId("homework")?.dataset.link === link) return;
  byId("homework")?.remove();
  practice.forget();
  const [panel, news] = [make("div", { id: "homework", className: "panel" }), new News()];
  panel.dataset.link = link;
  panel.append(news.element);
  byId("text").append(panel);
  news.say("Python is loading, to make your problems…");
  await news.during(async () => {
    const set = await practice.host.python.call({ call: "homework", link, student: "" });
    if (panel.isConnected) await new Homework(practice, set, news).mount(panel);
  });
}

class Homework {
  #name = make("input", { type: "text", maxLength: 100, autocomplete: "name" });
  #list = make("fieldset", { ariaLabel: "Exercises" });
  #progress = make("p");
  #practice;
  #set;
  #news;
  #work;
  #terms;

  /**
   * @param {Practice} practice
   * @param {Assignment} set
   * @param {News} news
   */
  constructor(practice, set, news) {
    this.#practice = practice;
    this.#set = set;
    this.#news = news;
    // A teacher may retitle a homework, or turn its solutions on, without anyone losing work.
    this.#work = new Work(set.link.replace(/&(title|solutions)=[^&]*/g, ""));
    this.#terms = { work: this.#work, solutions: set.solutions, seed: set.seed };
  }

  /** @param {HTMLElement} panel */
  async mount(panel) {
    const [practice, news, { title, exercises, own }] = [this.#practice, this.#news, this.#set];
    const cards = await Promise.all(exercises.map((name) => practice.borrow(name, this.#terms)));
    this.#list.append(...cards.map(({ element }) => element));
    byId("title").textContent = title || "Homework";
    const reopen = (/** @type {File[]} */ [file]) => file && news.during(() => this.#reopen(file));
    const handIn = () => news.during(() => this.#handIn());
    const tools = [
      make("button", { type: "button", className: "primary", onclick: handIn }, "Save to hand in"),
      ...filePicker("Open a saved one…", false, reopen),
      make("button", { type: "button", onclick: () => this.#erase() }, "Erase my work"),
    ];
    const why = own ? "Your problems are made from it, so type it as your teacher knows it." : "";
    const naming = make("label", {}, "Your name", this.#name, make("small", {}, why));
    const actions = make("div", { className: "tools" }, ...tools);
    panel.prepend(naming, this.#list, this.#progress, actions);
    // A click that ends the typing must find the exercises open to it.
    this.#name.oninput = () => Object.assign(this.#list, { disabled: own && !this.#name.value });
    this.#name.onchange = () => news.during(() => this.#rename(this.#name.value));
    this.#work.listeners.add(() => this.#showProgress());
    catchDrops(panel, reopen);
    practice.report(this.#work, {
      score: () => this.#count((entry) => entry.right) / cards.length,
      concerns: () => true,
      restored: () => news.during(() => this.#pose()),
    });
    await this.#pose();
  }

  /** @param {string} student */
  #rename(student) {
    this.#work.change((kept) => Object.assign(kept, { student: student.trim() }));
    return this.#pose();
  }

  /** Shows the problems of the student who is named. */
  async #pose() {
    const [{ student }, { link, own }, practice] = [this.#work.kept, this.#set, this.#practice];
    this.#name.value = student;
    const { seed } = await practice.host.python.call({ call: "homework", link, student });
    this.#terms.seed = seed;
    this.#list.disabled = own && !student;
    this.#news.say("");
    for (const card of practice.cards.values()) card.showMark();
    if (practice.current) practice.host.request(this.#list.disabled ? null : practice.current);
    this.#showProgress();
  }

  /** @param {(entry: import("./work.js").Entry) => unknown} counts */
  #count(counts) {
    return [...this.#practice.cards.values()].filter(({ entry }) => entry && counts(entry)).length;
  }

  #showProgress() {
    const [answered, right] = [this.#count(() => true), this.#count((entry) => entry.right)];
    const unsafe = this.#work.safe ? "" : " This browser keeps nothing, so save before you leave.";
    this.#progress.textContent = this.#list.disabled
      ? "Type your name to begin."
      : `Of ${this.#set.exercises.length}: ${answered} answered, ${right} checked and right.${unsafe}`;
  }

  async #handIn() {
    const { student } = this.#work.kept;
    if (!student) {
      this.#name.focus();
      throw new Problem({ message: "type your name first" });
    }
    await this.#pose();
    const cards = [...this.#practice.cards.values()];
    const given = cards.flatMap(({ name, entry }) => (entry ? [[name, entry.answer]] : []));
    const answers = Object.fromEntries(given);
    const content = { version: HAND_IN_VERSION, homework: this.#set.link, student, answers };
    const name = `${slug(this.#set.title) || "homework"}-${slug(student)}.json`;
    download(`${JSON.stringify(content, null, 1)}\n`, name);
    this.#news.say(`Saved as ${name}. Nothing was sent: give that file to your teacher`, true);
  }

  /** @param {File} file */
  async #reopen(file) {
    const [python, { link }] = [this.#practice.host.python, this.#set];
    const saved = await python.call({ call: "hand-in", link, file: await contentOf(file) });
    if (this.#count(() => true) && !confirm("Replace your answers by those of the file?")) return;
    await this.#rename(saved.student);
    for (const card of this.#practice.cards.values()) {
      const answer = saved.answers[card.name];
      if (typeof answer === "string") card.keep({ answer });
    }
    await this.#pose();
    this.#news.say(`Opened the answers of ${saved.student}`, true);
  }

  #erase() {
    if (!confirm("Erase your name and your answers from this browser?")) return;
    this.#work.clear();
    this.#news.during(() => this.#pose());
  }
}
