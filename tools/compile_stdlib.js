// node compile_stdlib.js TARGET. Only Pyodide's own Python can write bytecode for Pyodide.

import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
pyodide.runPython(readFileSync(new URL("compile_stdlib.py", import.meta.url), "utf8"));
writeFileSync(process.argv[2], pyodide.runPython("compiled_stdlib()").toJs());
