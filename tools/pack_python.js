// node pack_python.js WHEELS VENDOR. Only Pyodide's own Python can write bytecode for Pyodide.

import { fileURLToPath } from "node:url";
import { loadPyodide } from "pyodide";

// Without the columns for tracebacks, bytecode packs a quarter smaller.
const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
pyodide.mountNodeFS("/tools", fileURLToPath(new URL(".", import.meta.url)));
pyodide.mountNodeFS("/wheels", process.argv[2]);
pyodide.mountNodeFS("/vendor", process.argv[3]);
pyodide.runPython(pyodide.FS.readFile("/tools/pack_python.py", { encoding: "utf8" }));
