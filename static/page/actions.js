// What a click on one of a story's buttons or shapes does. See Action in lessons/shapes.py.

import { findLesson } from "../runtime/catalogue.js";
import { examplePlace, withParams } from "../runtime/link.js";

export const LAST_STEP = 99999;

/** The step from which a side trip began. */
let departure = 0;

/** @type {(session: import("./session.js").Session, action: Action) => void} */
export function perform(session, action) {
  const { place } = session;
  const { lesson, example, generate, replay } = action;
  const examples = findLesson(place.lesson)?.examples ?? [];
  if (action.run) {
    action.run();
  } else if (generate) {
    session.importDrawing({
      call: "random",
      lengths: generate[0],
      n: generate[1],
      seed: generate[2],
    });
  } else if (lesson && example) {
    session.change({ ...examplePlace(lesson, example), step: action.step ?? 0 }, { refit: true });
  } else if (lesson) {
    session.openLesson(lesson, true);
  } else if (example) {
    session.openExample(example, replay === undefined ? 0 : LAST_STEP);
  } else if (action.next_example) {
    session.openExample(examples[(examples.indexOf(place.example ?? "") + 1) % examples.length]);
  } else if (action.back) {
    session.openExample(examples[0], departure);
  } else {
    setParams(session, action);
  }
}

/** @type {(session: import("./session.js").Session, action: Action) => void} */
function setParams(session, { params, replay, step = session.place.step }) {
  const trip = Boolean(params.show);
  if (trip) departure = session.place.step;
  const place = {
    ...session.place,
    params: withParams(session.place.params, params),
    step: replay === undefined ? step : LAST_STEP,
    ...(params.graph && { example: null }),
    ...(trip && { view: null }),
  };
  session.change(place, { replay, refit: trip, flying: !trip });
}
