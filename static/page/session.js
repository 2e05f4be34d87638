// The page's state is one Place. Every change makes a new one and asks for its story.

import { Drawing } from "../editor/drawing.js";
import { Editor } from "../editor/editor.js";
import { History } from "../editor/history.js";
import { showToolbar } from "../editor/toolbar.js";
import { showControls } from "../player/controls.js";
import { showCaption } from "../player/panels.js";
import { Pictures, reducedMotion } from "../player/pictures.js";
import { Player } from "../player/player.js";
import { Address } from "../runtime/address.js";
import { findLesson } from "../runtime/catalogue.js";
import { examplePlace, readLink, withParams } from "../runtime/link.js";
import { Problem, Superseded } from "../runtime/problem.js";
import { Python } from "../runtime/python.js";
import { fetchChecks, fetchStory, isRecorded } from "../runtime/stories.js";
import { showLesson } from "./navigation.js";
import { setState, showProblem, showRuntime } from "./notices.js";
import { Viewpoint } from "./viewpoint.js";

// The old picture may stand in for this long while the new one is computed.
const GRACE = 200;
const LAST_STEP = 99999;

export class Session {
  pictures = new Pictures();
  viewpoint = new Viewpoint(this.pictures);
  python = new Python(showRuntime);
  history = new History();
  place = examplePlace("home");
  editor = new Editor(this.pictures.main, {
    preview: (s, held) => this.#preview(s, held),
    erase: (index) => this.#erase(index),
    commit: (s) => this.#commit(s),
  });
  player = new Player(this.pictures, {
    changed: () => this.#stepChanged(),
    act: (action) => this.act(action),
    adjust: (params, done) => this.adjust(params, done),
    check: (index) => this.#check(index),
  });
  #address = new Address((fragment) => this.openLink(fragment));
  /** Requests are numbered, so that a late answer to an old one is never shown. */
  #latest = 0;
  /** @type {Place | null} The place whose story the player has. */
  #told = null;
  /** @type {Place | null} */
  #beforeDrag = null;
  /** The step from which a side trip began. */
  #departure = 0;
  #grace = 0;
  #loading = false;
  /** After a click in a story the camera flies; after a new link it is just there. */
  #clicked = false;

  /** @param {string} fragment */
  async openLink(fragment) {
    const request = this.#begin();
    const { place, problem } = await readLink(fragment, this.place);
    if (request !== this.#latest) return;
    if (place.s !== this.place.s && !this.place.example) this.history.record(this.place);
    this.#enter(place, true);
    if (problem) this.#fail(problem);
    else this.#tell();
  }

  /** The user's own drawing comes along. @type {(lesson: string, carry?: boolean) => void} */
  openLesson(lesson, carry = !this.place.example) {
    const [mode, before] = [lesson, this.place.lesson].map((name) => findLesson(name)?.drawing);
    const free = mode === before && (mode === "free" || mode === "graph");
    const { graph, start } = this.place.params;
    if (!this.place.example) this.history.record(this.place);
    const carried = {
      ...this.place,
      lesson,
      params: withParams({}, { graph, start }),
      step: 0,
      view: null,
    };
    this.#change(carry && free ? carried : examplePlace(lesson), { refit: true });
  }

  /** @param {string} name */
  openExample(name, step = 0) {
    this.history.record(this.place);
    this.#change({ ...examplePlace(this.place.lesson, name), step }, { refit: true });
  }

  /** A drawing or a graph goes to the present lesson if that can take it. @type {(s: string, params?: Params) => void} */
  replaceDrawing(s, params = {}) {
    this.history.record(this.place);
    const [modes, other] = params.graph ? [["graph"], "cycles"] : [["free", "paths"], "subset"];
    const lesson = modes.includes(this.editor.mode) ? this.place.lesson : other;
    const step = params.graph ? 0 : LAST_STEP;
    this.#change({ lesson, example: null, s, params, step, view: null }, { refit: true });
  }

  /** Python makes a drawing, from a file or a seed. @param {Parameters<Python["call"]>[0]} message */
  async importDrawing(message) {
    const request = this.#begin();
    try {
      const { s, params } = await this.python.call({ ...message, lesson: this.place.lesson });
      if (request === this.#latest) this.replaceDrawing(s, params);
    } catch (error) {
      if (request !== this.#latest || error instanceof Superseded) return;
      if (!(error instanceof Problem)) throw error;
      this.#fail({ message: error.message, fix: { label: "Keep my drawing" } });
    }
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    const place = this.history.travel(direction, this.place);
    if (!place) return;
    const [was, now] = [this.place, place].map(({ s }) => new Set(s.split(";")));
    const related = !place.s || !this.place.s || [...now].some((row) => was.has(row));
    this.#change(place, { refit: !related || place.lesson !== this.place.lesson });
  }

  /** @param {Action} action */
  act({
    params,
    lesson,
    replay,
    example: name,
    generate,
    next_example,
    back,
    step = this.place.step,
  }) {
    if (generate) {
      const [lengths, n, seed] = generate;
      return this.importDrawing({ call: "random", lengths, n, seed });
    }
    if (lesson && name)
      return this.#change({ ...examplePlace(lesson, name), step }, { refit: true });
    if (lesson) return this.openLesson(lesson, true);
    if (name) return this.openExample(name, replay === undefined ? 0 : LAST_STEP);
    if (back)
      return this.openExample(
        this.place.example ?? examplePlace(this.place.lesson).example ?? "",
        this.#departure,
      );
    if (params.show) this.#departure = this.place.step;
    if (next_example) {
      const examples = findLesson(this.place.lesson)?.examples ?? [];
      const following = (examples.indexOf(this.place.example ?? "") + 1) % examples.length;
      return this.openExample(examples[following]);
    }
    if (replay !== undefined) step = LAST_STEP;
    this.#clicked = !params.show;
    const example = params.graph || params.start ? null : this.place.example;
    const place = { ...this.place, example, params: withParams(this.place.params, params), step };
    this.#change(params.show ? { ...place, view: null } : place, {
      replay,
      refit: Boolean(params.show),
    });
  }

  /** Follows a slider or a handle. Only its last position enters the history. @type {(params: Params, done: boolean) => void} */
  adjust(params, done) {
    const place = { ...this.place, params: withParams(this.place.params, params) };
    if (done) return this.#change(place);
    this.#beforeDrag ??= this.place;
    this.place = place;
    this.#tell();
  }

  /** @type {(from: XY, to: XY, zoom: number) => void} */
  steer(from, to, zoom) {
    this.viewpoint.steer(from, to, zoom);
    this.#remember();
  }

  fit() {
    const { editor, player } = this;
    this.viewpoint.fit((!editor.enabled && player.story?.bounds) || editor.drawing.bounds);
    this.#remember();
  }

  /** @type {(from: Place, s: string) => Place} */
  #edited(from, s) {
    const lasting = findLesson(from.lesson)?.lasting;
    const params = Object.entries(from.params).filter(([key]) => lasting?.includes(key));
    const view = this.viewpoint.keep();
    return { ...from, example: null, s, params: Object.fromEntries(params), step: LAST_STEP, view };
  }

  /** @type {(s: string, held: string) => void} */
  #preview(s, held) {
    this.#beforeDrag ??= this.place;
    this.place = this.#edited(this.place, s);
    if (this.editor.mode === "gadget") this.place.params.held = held;
    this.#tell();
  }

  /** @param {number} index */
  #erase(index) {
    const { drawing, erased, mode } = this.editor;
    if (mode !== "gadget") return this.#commit(drawing.changed(index).text);
    this.history.record(this.place);
    const place = this.#edited(this.place, this.place.s);
    this.#change({ ...place, params: { without: [...erased, index].join(".") } });
  }

  /** @param {string} s */
  #commit(s) {
    const dragged = this.#beforeDrag;
    const before = dragged ?? this.place;
    this.#beforeDrag = null;
    if (s !== before.s) {
      this.history.record(before);
      this.#change(this.#edited(before, s));
    } else if (dragged) this.#change(before);
  }

  /** @type {(place: Place, how?: {refit?: boolean, replay?: number}) => void} */
  #change(place, { refit = false, replay = 0 } = {}) {
    this.#enter(place, refit);
    this.#address.push(place);
    this.#tell(replay);
  }

  /** @type {(place: Place, refit: boolean) => void} */
  #enter(place, refit) {
    this.place = place;
    this.#beforeDrag = null;
    this.editor.drawing = Drawing.read(place.s);
    this.editor.erased = place.params.without?.split(".").map(Number) ?? [];
    this.editor.mode = (!place.params.show && findLesson(place.lesson)?.drawing) || "none";
    this.editor.tool = !this.editor.enabled ? "move" : place.s ? this.editor.tool : "draw";
    showLesson(place.lesson);
    showToolbar(this);
    if (!refit) return;
    this.viewpoint.reset(this.editor.drawing.bounds, place.view);
    this.#showDrawing();
  }

  #begin() {
    this.#told = null;
    setState(this.python.ready ? "busy" : "loading");
    return ++this.#latest;
  }

  async #tell(replay = 0) {
    const { place } = this;
    const drag = this.#beforeDrag;
    const request = this.#begin();
    const waiting = () => {
      showProblem(null);
      this.#showDrawing();
      const slow = this.python.ready || isRecorded(place);
      showCaption([
        { text: slow ? "Working on it…" : "Python is loading. You can draw meanwhile." },
      ]);
    };
    if (!this.python.ready && !isRecorded(place)) waiting();
    else this.#grace ||= setTimeout(waiting, GRACE);
    // During a drag, an answer that is one move behind is better than none.
    const wanted = () => request === this.#latest || (drag !== null && drag === this.#beforeDrag);
    try {
      const story = await fetchStory(place, this.python);
      if (wanted()) this.#play(story, place, replay);
      if (request === this.#latest) setState("ready");
    } catch (error) {
      if (error instanceof Superseded || !wanted()) return;
      if (!(error instanceof Problem)) throw error;
      this.#fail(error.report);
    }
  }

  /** @type {(story: Story, place: Place, replay: number) => void} */
  #play(story, place, replay) {
    this.#settle(null);
    this.#told = place;
    this.#loading = true;
    if (!this.editor.enabled) this.viewpoint.adopt(story.bounds);
    this.player.load(story, Math.min(place.step, story.steps.length - 1) - replay);
    this.#loading = this.#clicked = false;
    this.player.looping = place.lesson === "home";
    if (replay) this.player.play({ reading: false });
    else if (this.player.looping && !reducedMotion.matches) this.player.play();
  }

  /** @param {ProblemReport} problem */
  #fail(problem) {
    this.#settle(problem);
    this.#showDrawing(problem);
  }

  /** @param {ProblemReport | null} problem */
  #settle(problem) {
    clearTimeout(this.#grace);
    this.#grace = 0;
    showProblem(problem, ({ s, params = {} }) => {
      if (s !== undefined) this.#commit(s);
      else this.act({ params });
    });
  }

  /** @param {ProblemReport} [problem] */
  #showDrawing(problem) {
    clearTimeout(this.#grace);
    this.#grace = 0;
    this.player.unload(Drawing.read(this.place.s).scene(problem));
  }

  #stepChanged() {
    const { story, index, duration } = this.player;
    showControls(this.player);
    if (!story || !this.#told || this.#beforeDrag) return;
    const loading = this.#loading && !this.#clicked;
    this.viewpoint.follow(story.steps[index].camera, {
      duration: loading ? 0 : duration,
      insist: !loading,
    });
    this.place = { ...this.place, step: index };
    this.#remember();
  }

  #remember() {
    this.place = { ...this.place, view: this.viewpoint.chosen };
    if (this.place.lesson !== "home") this.#address.replace(this.place);
  }

  /** @param {number} index */
  async #check(index) {
    if (!this.#told) return null;
    try {
      return await fetchChecks(this.#told, index, this.python);
    } catch (error) {
      if (error instanceof Superseded) return null;
      if (!(error instanceof Problem)) throw error;
      return [{ name: "Unchecked", text: error.message, holds: false, shapes: [] }];
    }
  }
}
