// The worker for a student's code. It can fetch nothing, so practice/sandbox.js sends it Python.

const NOWHERE = "https://python.invalid/";

/** @param {ArrayBuffer} source */
const load = (source) =>
  import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));

/** @type {(python: Record<string, ArrayBuffer>, snapshot?: Uint8Array) => Promise<any>} */
async function start({ loader, glue, wasm, library }, snapshot) {
  const [{ loadPyodide }, module] = await Promise.all([load(loader), load(glue)]);
  const refusing = fetch;
  const headers = { "Content-Type": "application/wasm" };
  self.fetch = async (url) => new Response(`${url}`.endsWith("wasm") ? wasm : library, { headers });
  const pyodide = await loadPyodide({
    indexURL: NOWHERE,
    createPyodideModule: module.default,
    lockFileContents: { info: { abi_version: "2026_0" }, packages: {} },
    ...(snapshot ? { _loadSnapshot: snapshot } : { _makeSnapshot: true }),
  });
  self.fetch = refusing;
  return pyodide;
}

/** @type {(port: MessagePort, job: any) => Promise<void>} */
async function run(port, { python, snapshot, code, name, cases }) {
  const pyodide = await start(python, snapshot);
  if (!snapshot) pyodide.runPython(new TextDecoder().decode(python.runner));
  port.postMessage({ snapshot: snapshot ? undefined : pyodide.makeMemorySnapshot() });
  try {
    port.postMessage(pyodide.globals.get("run")(code, name, JSON.stringify(cases)));
  } catch {
    const raised =
      "Python itself gave up. Does a recursion never end, or a list never stop growing?";
    port.postMessage(JSON.stringify({ results: [], raised, printed: "" }));
  }
}

self.onmessage = ({ ports: [port] }) => {
  port.onmessage = ({ data }) =>
    run(port, data).catch((error) => port.postMessage({ failed: `${error?.message ?? error}` }));
  port.postMessage({ awake: true });
};

export {};
