// Reports to a course page that frames this one, by the SPLICE iframe protocol:
// https://cssplice.org/slcp/iframe-protocol-specification.html

import { readKept } from "./work.js";

// Typing code changes the state at every key.
const QUIET = 400;
const RUN = Math.random().toString(36).slice(2);
let sent = 0;

/** Returns its id. @type {(subject: string, fields?: object) => string} */
function send(subject, fields = {}) {
  const id = `circumscribe-${RUN}-${++sent}`;
  parent.postMessage({ subject: `SPLICE.${subject}`, message_id: id, ...fields }, "*");
  return id;
}

/**
 * Returns a function that ends the reporting.
 * @param {import("./work.js").Work} work
 * @param {object} course
 * @param {() => number} course.score from 0 to 1
 * @param {(key: string) => boolean} course.concerns whether a key of the work is theirs to see
 * @param {() => void} course.restored
 */
export function reportToCourse(work, { score, concerns, restored }) {
  if (parent === window) return () => {};
  const asked = send("getState");
  let timer = 0;
  /** @type {(record: object) => object} */
  const theirs = (record) =>
    Object.fromEntries(Object.entries(record).filter(([key]) => concerns(key)));
  const report = () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const { seeds, answers } = work.kept;
      const state = { ...work.kept, seeds: theirs(seeds), answers: theirs(answers) };
      send("reportScoreAndState", { score: score(), state });
    }, QUIET);
  };
  /** @param {MessageEvent} event */
  const receive = ({ source, data }) => {
    const isReply = data?.subject === "SPLICE.getState.response" && data.message_id === asked;
    const state = source === parent && isReply ? readKept(data.state) : null;
    // What the student has done since asking is newer.
    if (!state || timer) return;
    work.listeners.delete(report);
    work.change((kept) => {
      kept.student = state.student;
      Object.assign(kept.seeds, theirs(state.seeds));
      Object.assign(kept.answers, theirs(state.answers));
    });
    work.listeners.add(report);
    restored();
  };
  work.listeners.add(report);
  addEventListener("message", receive);
  return () => {
    work.listeners.delete(report);
    removeEventListener("message", receive);
  };
}
