// The files that a step, a run or a drawing can be saved as.

import { Sheet } from "../canvas/sheet.js";
import { Recorder } from "../paper/recorder.js";
import { HEIGHT, Slides, WIDTH } from "./slides.js";
import { vendored } from "./vendor.js";

/**
 * @typedef {object} Job
 * @property {import("../page/session.js").Session} session
 * @property {Story} story
 * @property {(done: number) => Promise<void>} stepDone throws once the dialog has been closed
 *
 * @typedef {(job: Job) => Promise<BlobPart>} Maker
 */

const FRAMES_A_STEP = 7;

/** @type {(to: string) => Maker} */
export const vector =
  (to) =>
  ({ session }) => {
    const { camera, poses } = session.pictures.main;
    const recorder = new Recorder();
    Object.assign(new Sheet(camera), { poses }).paintOn(/** @type {any} */ (recorder));
    const title = session.player.captionOf(session.player.index);
    const figure = { width: camera.width, height: camera.height, marks: recorder.marks, title };
    return session.python.call({ call: "figure", figure, to });
  };

/** @type {Maker} */
export function png({ session, story }) {
  const slides = new Slides(session.player, story, 2);
  slides.draw(session.player.index, 1, session.viewpoint.chosen);
  return new Promise((resolve, reject) => {
    slides.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("it is too large"))));
  });
}

/** @type {Maker} */
export async function pdf({ session, story, stepDone }) {
  await vendored("jspdf");
  const { jsPDF } = /** @type {any} */ (globalThis).jspdf;
  const book = new jsPDF({ orientation: "landscape", unit: "pt", format: [WIDTH, HEIGHT] });
  const slides = new Slides(session.player, story, 1.5);
  for (const index of story.steps.keys()) {
    if (index) book.addPage();
    slides.draw(index);
    book.addImage(slides.canvas.toDataURL("image/jpeg", 0.9), "JPEG", 0, 0, WIDTH, HEIGHT);
    await stepDone(index);
  }
  return book.output("blob");
}

/** @type {Maker} */
export async function gif({ session, story, stepDone }) {
  const { GIFEncoder, quantize, applyPalette } = await vendored("gifenc");
  const film = GIFEncoder();
  const slides = new Slides(session.player, story, 0.75);
  const { width, height } = slides.canvas;
  /** @type {(index: number, t: number) => Uint8ClampedArray} */
  const pixels = (index, t) => {
    slides.draw(index, t);
    return slides.context.getImageData(0, 0, width, height).data;
  };
  for (const index of story.steps.keys()) {
    const palette = quantize(pixels(index, 1), 128);
    for (let k = index ? 1 : FRAMES_A_STEP; k <= FRAMES_A_STEP; k++) {
      const delay = k < FRAMES_A_STEP ? 90 : 600 + 25 * slides.captionOf(index).length;
      film.writeFrame(applyPalette(pixels(index, k / FRAMES_A_STEP), palette), width, height, {
        palette,
        delay,
      });
    }
    await stepDone(index);
  }
  film.finish();
  return film.bytes();
}
