// Any moment of a story as a slide: both pictures, with the caption beneath.

import { Camera, ChartCamera } from "../canvas/camera.js";
import { flight, stops } from "../canvas/flight.js";
import { themed } from "../canvas/palette.js";
import { ease } from "../canvas/plane.js";
import { Sheet } from "../canvas/sheet.js";
import { still, tween } from "../canvas/tween.js";
import { plain } from "../text/words.js";

export const WIDTH = 960;
export const HEIGHT = 600;
const CAPTION = 140;
const SIDE = 380;

export class Slides {
  canvas = document.createElement("canvas");

  /**
   * @param {import("../player/player.js").Player} player
   * @param {Story} story
   * @param {number} density pixels to a unit
   */
  constructor(player, story, density) {
    this.story = story;
    this.timeline = player.timeline;
    this.captionOf = (/** @type {number} */ index) => player.captionOf(index);
    Object.assign(this.canvas, { width: WIDTH * density, height: HEIGHT * density });
    const context = this.canvas.getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error("there is no memory for the picture");
    this.context = context;
    context.scale(density, density);
  }

  /**
   * @param {number} index
   * @param {number} t how far the transition into the step has come
   * @param {View | null} view in place of the step's own
   */
  draw(index, t = 1, view = null) {
    const { context, story, timeline } = this;
    const step = story.steps[index];
    const scene = timeline.sceneAt(index);
    const poses =
      t < 1 ? tween(timeline.sceneAt(index - 1), scene, ease(t)) : [...scene.values()].map(still);
    const [main, chart] = [new Camera(), new ChartCamera()];
    const viewAt = (/** @type {number} */ k) => story.steps[k].camera ?? story.bounds;
    const side = [...scene.values()].some((shape) => shape.side) ? SIDE : 0;
    main.deep = story.deep;
    main.resize(WIDTH - side, HEIGHT - CAPTION);
    main.frame(
      view ?? (t < 1 ? flight(stops(viewAt(index - 1), viewAt(index)), ease(t)) : viewAt(index)),
    );
    chart.resize(SIDE, HEIGHT - CAPTION);
    chart.show(step.inset);
    Object.assign(context, { globalAlpha: 1, fillStyle: themed("paper") });
    context.fillRect(0, 0, WIDTH, HEIGHT);
    this.#picture(
      main,
      0,
      poses.filter(({ shape }) => !shape.side),
    );
    if (side)
      this.#picture(
        chart,
        WIDTH - SIDE,
        poses.filter(({ shape }) => shape.side),
      );
    this.#words(index);
  }

  /** @type {(camera: Camera, left: number, poses: Pose[]) => void} */
  #picture(camera, left, poses) {
    const { context } = this;
    context.save();
    context.translate(left, 0);
    context.beginPath();
    context.rect(0, 0, camera.width, camera.height);
    context.clip();
    Object.assign(new Sheet(camera), { poses }).paintOn(context);
    context.restore();
  }

  /** The largest type in which the caption fits. @param {number} index */
  #words(index) {
    const { context } = this;
    const { banner } = this.story.steps[index];
    const words = this.captionOf(index).split(" ");
    context.fillStyle = themed("ink");
    for (let size = 18; size > 6; size--) {
      context.font = `${size}px ${themed("sans")}`;
      const lines = [""];
      for (const word of words) {
        if (context.measureText(`${lines.at(-1)} ${word}`).width > WIDTH - 48) lines.push("");
        lines[lines.length - 1] += `${word} `;
      }
      if (1.35 * size * (lines.length + 1) > CAPTION) continue;
      lines.forEach((line, k) => {
        context.fillText(line, 24, HEIGHT - CAPTION + 1.35 * size * (k + 1));
      });
      break;
    }
    if (banner) context.fillText(plain(banner), 12, 24);
  }
}
