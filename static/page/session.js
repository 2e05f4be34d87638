// The page's state is one Place. Every change makes a new one, and has its story told.

import { Drawing } from "../editor/drawing.js";
import { Editor } from "../editor/editor.js";
import { History } from "../editor/history.js";
import { showToolbar } from "../editor/toolbar.js";
import { showControls } from "../player/controls.js";
import { Pictures, reducedMotion } from "../player/pictures.js";
import { Player } from "../player/player.js";
import { Address } from "../runtime/address.js";
import { findLesson } from "../runtime/catalogue.js";
import { examplePlace, modes, readLink, withParams } from "../runtime/link.js";
import { Problem } from "../runtime/problem.js";
import { Python } from "../runtime/python.js";
import { saveDrawing } from "../runtime/saved.js";
import { LAST_STEP, perform } from "./actions.js";
import { showModes } from "./modes.js";
import { showLesson } from "./navigation.js";
import { showNotice, showRuntime } from "./notices.js";
import { Teller } from "./teller.js";
import { Viewpoint } from "./viewpoint.js";

/**
 * @typedef {object} Arrival
 * @property {boolean} [refit] the camera starts afresh
 * @property {boolean} [flying] the camera flies to the step's view, and is not just there
 * @property {number} [replay] this many steps before the place's own are played
 */

export class Session {
  pictures = new Pictures();
  viewpoint = new Viewpoint(this.pictures);
  python = new Python(showRuntime);
  history = new History();
  address = new Address((fragment) => this.openLink(fragment));
  place = examplePlace("home");
  #teller = new Teller(this);
  editor = new Editor(this.pictures.main, {
    preview: (s, held) => this.#preview(s, held),
    erase: (index) => this.#erase(index),
    commit: (s) => this.commit(s),
  });
  player = new Player(this.pictures, {
    changed: () => this.#stepChanged(),
    act: (action) => this.act(action),
    adjust: (params, done) => this.adjust(params, done),
    check: (index) => this.#teller.check(index),
  });
  /** @type {Place | null} */
  #beforeDrag = null;
  /** The endpoint being dragged. The lesson is told, but no link keeps it. */
  #held = "";
  /** Whether a story is being put in place, with no flight of the camera. */
  #cutting = false;

  /** @param {string} fragment */
  async openLink(fragment) {
    const isLatest = this.#teller.begin();
    const { place, problem } = await readLink(fragment, this.place);
    if (!isLatest()) return;
    if (place.s !== this.place.s && !this.place.example) this.history.record(this.place);
    this.#enter(place, true);
    if (problem) this.#teller.report(new Problem(problem));
    else await this.#tell();
  }

  /** The user's own drawing or graph comes along. @type {(lesson: string, carry?: boolean) => void} */
  openLesson(lesson, carry = !this.place.example) {
    const [kind, before] = [lesson, this.place.lesson].map((name) => findLesson(name)?.drawing);
    const fits = kind === before && (kind === "free" || kind === "graph");
    const { graph, start } = this.place.params;
    const params = withParams({}, { graph, start });
    if (!this.place.example) this.history.record(this.place);
    const place = carry && fits ? { ...this.place, lesson, params } : examplePlace(lesson);
    this.change({ ...place, step: 0, view: null }, { refit: true });
  }

  /** @param {string} name */
  openExample(name, step = 0) {
    this.history.record(this.place);
    this.change({ ...examplePlace(this.place.lesson, name), step }, { refit: true });
  }

  /** It goes to the present lesson if that can take it. @type {(s: string, params?: Params) => void} */
  replaceDrawing(s, params = {}) {
    const [kinds, other] = params.graph ? [["graph"], "cycles"] : [["free", "paths"], "subset"];
    const lesson = kinds.includes(this.editor.mode) ? this.place.lesson : other;
    const step = params.graph ? 0 : LAST_STEP;
    this.history.record(this.place);
    this.change({ lesson, example: null, s, params, step, view: null }, { refit: true });
    saveDrawing(this.place);
  }

  /** Python makes a drawing, from a file or a seed. @param {Parameters<Python["call"]>[0]} message */
  async importDrawing(message) {
    const isLatest = this.#teller.begin();
    try {
      const { s, params, notice } = await this.python.call({
        ...message,
        lesson: this.place.lesson,
      });
      if (!isLatest()) return;
      this.replaceDrawing(s, params);
      showNotice(notice ?? "");
    } catch (error) {
      if (!isLatest()) return;
      if (error instanceof Problem) this.refuse(error.message);
      else this.#teller.report(error);
    }
  }

  /** Says why a file cannot be used. @param {string} message */
  refuse(message) {
    this.#teller.begin();
    this.#teller.report(new Problem({ message, fix: { label: "Keep my drawing" } }));
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    const place = this.history.travel(direction, this.place);
    if (!place) return;
    const [was, now] = [this.place, place].map(({ s }) => new Set(s.split(";")));
    const related = !place.s || !this.place.s || [...now].some((row) => was.has(row));
    this.change(place, { refit: !related || place.lesson !== this.place.lesson });
    saveDrawing(place);
  }

  /** @param {Action} action */
  act(action) {
    perform(this, action);
    if (action.params.graph) saveDrawing(this.place);
  }

  /** Follows a slider or a handle. Only its last position enters the history. @type {(params: Params, done: boolean) => void} */
  adjust(params, done) {
    const place = { ...this.place, params: withParams(this.place.params, params) };
    if (done) this.change(place);
    else this.#follow(place);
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

  /** Ends an edit. @param {string} s */
  commit(s) {
    const dragged = this.#beforeDrag;
    const before = dragged ?? this.place;
    if (s !== before.s) {
      this.history.record(before);
      this.change(this.#edited(before, s));
      saveDrawing(this.place);
    } else if (dragged) this.change(before);
  }

  /** @type {(place: Place, arrival?: Arrival) => void} */
  change(place, arrival = {}) {
    this.#enter(place, arrival.refit ?? false);
    this.address.push(place);
    this.#tell(arrival);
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
    // The drag's stories may be cut to their last step, so the timeline waits at its end.
    if (!this.#held) showControls(this.player, { index: this.player.last, playing: false });
    this.#held = held;
    this.#follow(this.#edited(this.place, s));
  }

  /** @param {Place} place in the middle of a drag */
  #follow(place) {
    this.#beforeDrag ??= this.place;
    this.place = place;
    this.#tell();
  }

  /** @param {number} index */
  #erase(index) {
    const { drawing, erased, mode } = this.editor;
    if (mode !== "gadget") return this.commit(drawing.changed(index).text);
    const without = [...erased, index].join(".");
    this.history.record(this.place);
    this.change({ ...this.#edited(this.place, this.place.s), params: { without } });
    saveDrawing(this.place);
  }

  /** @type {(place: Place, refit: boolean) => void} */
  #enter(place, refit) {
    const { editor } = this;
    if (place.s !== this.place.s) showNotice("");
    this.place = place;
    this.#beforeDrag = null;
    this.#held = "";
    editor.drawing = Drawing.read(place.s);
    editor.erased = place.params.without?.split(".").map(Number) ?? [];
    editor.mode = (!place.params.show && findLesson(place.lesson)?.drawing) || "none";
    editor.tool = !editor.enabled ? "move" : place.s ? editor.tool : "draw";
    showModes(this);
    showLesson(place.lesson);
    showToolbar(this);
    if (!refit) return;
    this.viewpoint.reset(editor.drawing.bounds, place.view);
    this.#teller.showDrawing();
  }

  /** @param {Arrival} arrival */
  #tell({ replay = 0, flying = false } = {}) {
    const { player } = this;
    const held = this.#held;
    const place = held ? { ...this.place, params: { ...this.place.params, held } } : this.place;
    const drag = this.#beforeDrag;
    /** @param {Story} story */
    const play = (story) => {
      if (!this.editor.enabled) this.viewpoint.adopt(story.bounds);
      player.range = modes.steps?.split("-").map(Number) ?? [0, Infinity];
      player.looping = place.lesson === "home";
      this.#cutting = !flying;
      player.load(story, Math.min(place.step, story.steps.length - 1) - replay);
      this.#cutting = false;
      if (replay) player.play({ reading: false });
      else if (player.looping && !reducedMotion.matches) player.play();
      player.catchUp();
    };
    // A story that only grows, say by the solver's answer, can be paged through meanwhile.
    if (!flying) player.holdMoves();
    return this.#teller.tell(place, play, () => drag !== null && drag === this.#beforeDrag);
  }

  #stepChanged() {
    const { story, index, duration } = this.player;
    if (!this.#held) showControls(this.player);
    if (!story || !this.#teller.told || this.#beforeDrag) return;
    const how = { duration: this.#cutting ? 0 : duration, insist: !this.#cutting };
    this.viewpoint.follow(story.steps[index].camera, how);
    this.place = { ...this.place, step: index };
    this.#remember();
  }

  #remember() {
    this.place = { ...this.place, view: this.viewpoint.chosen };
    if (this.place.lesson !== "home" && !this.#beforeDrag) this.address.replace(this.place);
  }
}
