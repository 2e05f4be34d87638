// Starts Python: from a snapshot of its memory if an earlier visit left one, otherwise afresh.
// Snapshots are a private API of Pyodide, so whatever goes wrong with one only costs time.

/** @typedef {import("pyodide").PyodideAPI} Pyodide */

export const RELEASE_URL = new URL("../../", import.meta.url);
const PYODIDE = new URL("vendor/pyodide/", RELEASE_URL);
const SNAPSHOT = new URL("snapshot", RELEASE_URL);
const CACHE = `circumscribe snapshot ${new URL("..", RELEASE_URL).pathname}`;

const START = `
import sys
sys.path.insert(0, "/circumscribe.zip")
import circumscribe.web, circumscribe.lessons.subset.pictures`;

/** @returns {Promise<{pyodide: Pyodide, how: "snapshot" | "fresh"}>} */
export async function boot() {
  const source = fetch(new URL("circumscribe.zip", RELEASE_URL)).then((r) => r.arrayBuffer());
  const stored = storedSnapshot();
  /** @type {typeof import("pyodide")} */
  const { loadPyodide } = await import(new URL("pyodide.mjs", PYODIDE).href);
  /** Files are not part of a snapshot. @param {object} options */
  const load = async (options) => {
    const pyodide = await loadPyodide({ indexURL: PYODIDE.href, ...options });
    pyodide.FS.writeFile("/circumscribe.zip", new Uint8Array(await source));
    return pyodide;
  };
  try {
    const snapshot = await stored;
    if (snapshot) return { pyodide: await load({ _loadSnapshot: snapshot }), how: "snapshot" };
  } catch (error) {
    console.warn("Python's snapshot could not be used", error);
  }
  const pyodide = await load({ _makeSnapshot: true });
  pyodide.runPython(START);
  keepSnapshot(pyodide).catch((error) => console.warn("Python's snapshot was not kept", error));
  return { pyodide, how: "fresh" };
}

async function storedSnapshot() {
  const response = await self.caches?.match(SNAPSHOT, { cacheName: CACHE });
  return response?.arrayBuffer();
}

/** @param {Pyodide} pyodide */
async function keepSnapshot(pyodide) {
  if (!self.caches) return;
  const memory = /** @type {any} */ (pyodide).makeMemorySnapshot();
  await caches.delete(CACHE);
  await (await caches.open(CACHE)).put(SNAPSHOT, new Response(memory));
}
