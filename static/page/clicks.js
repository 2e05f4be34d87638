// A click on a shape asks for a new story. Further clicks wait for that, and are then made on its
// picture. So they have the same effect however long Python takes.

/** @typedef {{at: XY, reach: number}} Click */

export class Clicks {
  /** @type {Click[]} The one that is being answered, and those behind it. */
  #pending = [];
  #session;

  /** @param {import("./session.js").Session} session */
  constructor(session) {
    this.#session = session;
  }

  /** @type {(pixel: XY, reach: number) => Action | undefined} */
  actionAt(pixel, reach) {
    const { main } = this.#session.pictures;
    const own = main.pick(pixel, reach, (shape) => shape.action?.run);
    return (own ?? main.pick(pixel, reach, (shape) => shape.action))?.action;
  }

  /** @type {(pixel: XY, reach: number) => void} */
  make(pixel, reach) {
    const { pictures, player } = this.#session;
    const click = { at: pictures.main.camera.toWorld(pixel), reach };
    if (this.#pending.length && player.story && !player.aside)
      this.#hold([...this.#pending, click]);
    else if (!this.#ask(pixel, [click])) pictures.pointAt(pictures.main, pixel, reach);
  }

  /** Another story has been asked for. */
  lapse() {
    this.#pending = [];
  }

  /** The story has come. */
  catchUp() {
    const waiting = this.#pending.splice(0).slice(1);
    const { camera } = this.#session.pictures.main;
    for (; waiting.length && !this.#pending.length; waiting.shift())
      this.#ask(camera.toScreen(waiting[0].at), [...waiting]);
  }

  /** Returns whether the first click met anything. @type {(pixel: XY, clicks: Click[]) => boolean} */
  #ask(pixel, clicks) {
    const action = this.actionAt(pixel, clicks[0].reach);
    if (!action) return false;
    this.#session.act(action);
    if (action.params && this.#session.waiting) this.#hold(clicks);
    return true;
  }

  /** @param {Click[]} clicks */
  #hold(clicks) {
    const { python, pictures } = this.#session;
    this.#pending = clicks;
    if (python.ready && clicks.length < 2) return;
    pictures.showEvidence([{ kind: "dots", role: "halo", points: clicks.map(({ at }) => at) }]);
  }
}
