// Knows which drawing "Restore the drawing" brings back.

import { findLesson } from "../runtime/catalogue.js";
import { examplePlace, withParams } from "../runtime/link.js";

/** @param {Place} place */
const drawingOf = ({ s, params }) => [s, params.without, params.graph, params.start].join(" ");

export class Restorer {
  /** @type {Place | null} */
  #sound = null;

  /** @param {Place | null} place one in which no check fails */
  remember(place) {
    this.#sound = place ?? this.#sound;
  }

  /** The last sound drawing of this lesson, or else its first example. @param {Place} place */
  target(place) {
    const { lesson, example } = place;
    // A gadget's other examples are ways to spoil it. Elsewhere they are what they are.
    const isGadget = findLesson(lesson)?.drawing === "gadget";
    if (example && !isGadget && drawingOf(place) === drawingOf(examplePlace(lesson, example)))
      return null;
    const sound = this.#sound?.lesson === lesson ? this.#sound : examplePlace(lesson);
    if (drawingOf(sound) === drawingOf(place)) return null;
    return { ...sound, params: withParams(sound.params, { show: "" }), view: null };
  }
}
