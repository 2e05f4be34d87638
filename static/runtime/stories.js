// Where a story comes from: a recording if there is one, otherwise live Python.

import { findExample, findLesson } from "./catalogue.js";
import { fetchParsed } from "./delivery.js";
import { modes } from "./link.js";

/** The side trips of a lesson's first example are recorded too. @param {Place} place */
export function isRecorded(
  { lesson, example, params: { show, ...params } },
  questions = modes.predict,
) {
  const { examples = [], trips = [] } = findLesson(lesson) ?? {};
  if (questions || !example || !examples.includes(example)) return false;
  if (show && !(example === examples[0] && trips.includes(show))) return false;
  return JSON.stringify(params) === JSON.stringify(findExample(example)?.params);
}

/** @param {Place} place */
export function recordingOf({ lesson, example, params: { show } }) {
  const name = show ? `${example}.${show}` : example;
  return new URL(`../../recorded/${lesson}/${name}.json`, import.meta.url);
}

/**
 * @param {Place} place
 * @param {import("./python.js").Python} python
 * @param {number} [checked] a step whose checks are to come with it
 * @returns {Promise<Story>}
 */
export async function fetchStory(place, python, checked) {
  const { lesson, s, params } = place;
  python.abandon("checks");
  if (!isRecorded(place)) {
    const wishes = { checked, predict: modes.predict, former: Boolean(place.former) };
    return python.call({ call: "story", lesson, s, params, ...wishes });
  }
  python.abandon("story");
  try {
    return await fetchParsed(recordingOf(place).href, "the example", JSON.parse);
  } finally {
    // Python imports the lesson now, so that the first edit does not wait for that.
    python.call({ call: "prepare", lesson }).catch(() => {});
  }
}

/**
 * @param {Place} place
 * @param {number} step
 * @param {import("./python.js").Python} python
 * @returns {Promise<Check[]>}
 */
export const fetchChecks = ({ lesson, s, params }, step, python) =>
  python.call({ call: "checks", lesson, s, params, step });
