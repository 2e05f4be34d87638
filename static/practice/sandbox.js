// Runs a student's Python where it can reach nothing: in a worker of a sandboxed frame. The frame has
// no origin, so no storage, and its policy allows no request. The page fetches Python and hands it
// over. Every run gets a new frame, so nothing is left over for the next student's.

import { fetchBytes } from "../runtime/delivery.js";
import { Problem } from "../runtime/problem.js";

/**
 * @typedef {object} Outcome
 * @property {unknown[]} results of the cases in turn, up to one that raised
 * @property {string} raised
 * @property {number} line of the student's code, or 0
 * @property {string} printed
 */

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; worker-src data:";
const FILES = {
  frame: "static/worker/frame.js",
  script: "static/worker/student.js",
  runner: "static/worker/runner.py",
  loader: "vendor/pyodide/pyodide.mjs",
  glue: "vendor/pyodide/pyodide.asm.mjs",
  wasm: "vendor/pyodide/pyodide.asm.wasm",
  library: "vendor/pyodide/python_stdlib.zip",
};
// The frame answers at once, unless the host's own policy forbids it.
const PATIENCE = 20_000;

/** @type {Promise<Record<string, ArrayBuffer>> | null} */
let files = null;
/** @type {Uint8Array | undefined} Python's memory, from before any student's code had run. */
let snapshot;

async function download() {
  const named = Object.entries(FILES).map(async ([name, path]) => [
    name,
    await fetchBytes(path, "Python for your code"),
  ]);
  try {
    return Object.fromEntries(await Promise.all(named));
  } catch (problem) {
    files = null;
    throw problem;
  }
}

/**
 * @param {{code: string, name: string, cases: unknown[]}} job
 * @param {{seconds: number, signal?: AbortSignal}} limits
 * @returns {Promise<Outcome>}
 */
export async function runCode(job, { seconds, signal }) {
  files ??= download();
  const { frame: boot, script, ...python } = await files;
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
  frame.srcdoc = `${policy}<script>${new TextDecoder().decode(boot)}</script>`;
  const { port1: ours, port2: theirs } = new MessageChannel();
  frame.onload = () => frame.contentWindow?.postMessage(script, "*", [theirs]);
  document.body.append(frame);
  try {
    return await converse(ours, { ...job, python, snapshot }, seconds, signal);
  } finally {
    frame.remove();
    ours.close();
  }
}

/** @type {(port: MessagePort, job: object, seconds: number, signal?: AbortSignal) => Promise<Outcome>} */
function converse(port, job, seconds, signal) {
  let timer = 0;
  return new Promise((resolve, reject) => {
    /** @param {string} cause */
    const fail = (cause) => reject(new Problem({ message: `code cannot be run here: ${cause}` }));
    /** @param {string} raised */
    const end = (raised) => resolve({ results: [], raised, line: 0, printed: "" });
    const stopped = () => reject(new Problem({ message: "Stopped. Your code is kept" }));
    if (signal?.aborted) return stopped();
    signal?.addEventListener("abort", stopped);
    timer = setTimeout(() => fail("the browser or the host forbids a sandbox"), PATIENCE);
    port.onmessage = ({ data }) => {
      clearTimeout(timer);
      if (data.failed) return fail(data.failed);
      if (data.awake) return port.postMessage(job);
      snapshot ??= data.snapshot;
      // From here on it is the student's code that speaks.
      port.onmessage = ({ data }) => resolve(readOutcome(data));
      const tooLong = `It was stopped after ${seconds} s. Is there a loop that never ends?`;
      timer = setTimeout(() => end(tooLong), 1000 * seconds);
    };
  }).finally(() => clearTimeout(timer));
}

/** @type {(text: unknown) => Outcome} */
function readOutcome(text) {
  try {
    const { results, raised, line, printed } = JSON.parse(String(text).slice(0, 1_000_000));
    const shown = { raised: String(raised), printed: String(printed).slice(0, 4000) };
    return { results: [...results], line: Number(line) || 0, ...shown };
  } catch {
    return { results: [], raised: "Its results could not be read.", line: 0, printed: "" };
  }
}
