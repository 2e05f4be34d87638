// Passes JSON text to circumscribe.web and back, and installs the wheels that it asks for.

import { boot, RELEASE_URL } from "./boot.js";
import { watchDownloads } from "./downloads.js";

/** @type {(text: string, progress: (text: string) => void) => string} */
let handle;
/** @type {import("pyodide").PyodideAPI} */
let pyodide;
/** @type {Record<string, number>} The sizes of the files under vendor/. */
let files = {};

/** @type {(progress: string, fraction?: number) => void} */
const report = (progress, fraction) => postMessage({ progress, fraction });

/** @param {unknown} error */
function crash(error) {
  const lines = String(error).trim().split("\n");
  postMessage({ crash: lines.at(-1)?.slice(0, 200) });
}

async function start() {
  const total = files["pyodide.asm.wasm"] + files["python_stdlib.zip"];
  const stopWatching = watchDownloads(
    total,
    (share) => report("Loading Python", 0.8 * share),
    crash,
  );
  const started = await boot();
  stopWatching();
  pyodide = started.pyodide;
  // For the worker's console, and the memory benchmark.
  Object.assign(self, { pyodide });
  handle = pyodide.runPython("circumscribe.web.handle");
  postMessage({ ready: started.how });
}

/** @param {string} name */
function wheel(name) {
  const file = Object.keys(files).find((candidate) => candidate.startsWith(`${name}-`));
  return new URL(`vendor/wheels/${file}`, RELEASE_URL).href;
}

/** @param {string[]} names */
async function install(names) {
  report(`Installing ${names[0].replace("_", "-")}`);
  await pyodide.loadPackage(wheel("micropip"), { messageCallback: () => {} });
  const urls = JSON.stringify(names.map(wheel));
  await pyodide.runPythonAsync(`import micropip; await micropip.install(${urls}, deps=False)`);
}

/** @param {string} message */
async function answer(message) {
  let reply = handle(message, report);
  while (reply.startsWith('{"needs"')) {
    await install(JSON.parse(reply).needs);
    reply = handle(message, report);
  }
  postMessage({ reply });
}

self.onmessage = async ({ data }) => {
  try {
    files = data.boot ?? files;
    await (data.boot ? start() : answer(data.ask));
  } catch (error) {
    console.error(error);
    crash(error);
  }
};
