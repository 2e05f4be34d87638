// Boots Pyodide, then passes JSON text to circumscribe.web and back.

const SITE = new URL("../../", import.meta.url);
const PYODIDE = new URL("vendor/pyodide/", SITE);

/** @type {(text: string, progress: (text: string) => void) => string} */
let handle;
/** @type {import("pyodide").PyodideAPI} */
let pyodide;
/** @type {Record<string, number>} The sizes of the files under vendor/. */
let files = {};

/** @param {string} progress */
const report = (progress) => postMessage({ progress });

/**
 * Pyodide has no progress callback, so its downloads are watched through clones.
 * @param {Record<string, number>} sizes
 */
function watchDownloads(sizes) {
  const plainFetch = fetch;
  const total = sizes["pyodide.asm.wasm"] + sizes["python_stdlib.zip"];
  let received = 0;
  let reported = 0;
  const counter = () =>
    new WritableStream({
      write(chunk) {
        received += chunk.length;
        const fraction = Math.min(1, received / total);
        if (fraction - reported < 0.02) return;
        reported = fraction;
        postMessage({ progress: "Loading Python", fraction: 0.8 * fraction });
      },
    });
  self.fetch = async (input, options) => {
    try {
      const response = await plainFetch(input, options);
      if (!response.ok) throw new Error(`HTTP ${response.status} for ${response.url}`);
      response.clone().body?.pipeTo(counter()).catch(crash);
      return response;
    } catch (error) {
      // Pyodide only logs a failed download, and then waits for ever.
      crash(error);
      throw error;
    }
  };
  return () => {
    self.fetch = plainFetch;
  };
}

/** @param {Record<string, number>} sizes */
async function boot(sizes) {
  const stopWatching = watchDownloads(sizes);
  const source = fetch(new URL("circumscribe.zip", SITE)).then((r) => r.arrayBuffer());
  /** @type {typeof import("pyodide")} */
  const { loadPyodide } = await import(new URL("pyodide.mjs", PYODIDE).href);
  files = sizes;
  pyodide = await loadPyodide({ indexURL: PYODIDE.href });
  pyodide.FS.writeFile("/circumscribe.zip", new Uint8Array(await source));
  stopWatching();
  postMessage({ progress: "Starting Python", fraction: 0.9 });
  handle = pyodide.runPython(`
import sys
sys.path.insert(0, "/circumscribe.zip")
from circumscribe.web import handle
handle`);
}

/** @param {string} name */
function wheel(name) {
  const file = Object.keys(files).find((candidate) => candidate.startsWith(`${name}-`));
  return new URL(`vendor/wheels/${file}`, SITE).href;
}

/** @param {string[]} names */
async function install(names) {
  report(`Installing ${names[0].replace("_", "-")}`);
  await pyodide.loadPackage(wheel("micropip"), { messageCallback: () => {} });
  const urls = JSON.stringify(names.map(wheel));
  await pyodide.runPythonAsync(`import micropip; await micropip.install(${urls}, deps=False)`);
}

/** @param {unknown} error */
function crash(error) {
  const lines = String(error).trim().split("\n");
  postMessage({ crash: lines.at(-1)?.slice(0, 200) });
}

self.onmessage = async ({ data }) => {
  try {
    if (data.boot) {
      await boot(data.boot);
      postMessage({ ready: true });
    } else {
      let reply = handle(data.ask, report);
      while (reply.startsWith('{"needs"')) {
        await install(JSON.parse(reply).needs);
        reply = handle(data.ask, report);
      }
      postMessage({ reply });
    }
  } catch (error) {
    console.error(error);
    crash(error);
  }
};
