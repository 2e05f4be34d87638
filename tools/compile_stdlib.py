"""Run inside Pyodide, by compile_stdlib.js: its standard library, with bytecode for a start.

npm's Pyodide has only source, and compiling that is most of a boot. Bytecode is larger, so the
modules that a start does not import stay as they are.
"""

import io
import marshal
import sys
import zipfile
from importlib import import_module
from importlib.util import MAGIC_NUMBER

# What circumscribe.web imports beyond Pyodide's own needs.
_OURS = ("base64", "bisect", "fractions", "heapq", "json", "random", "typing")
# PEP 552: based on a hash, which is not checked. So the file does not depend on the date.
_HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)


def compiled_stdlib() -> bytes:
    for name in _OURS:
        import_module(name)
    stdlib = next(path for path in sys.path if path.endswith(".zip"))
    specs = (getattr(module, "__spec__", None) for module in list(sys.modules.values()))
    imported = {spec.origin for spec in specs if spec}
    result = io.BytesIO()
    with zipfile.ZipFile(stdlib) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            content, path = source.read(name), f"{stdlib}/{name}"
            bytecode = path in imported
            if bytecode:
                content = _HEADER + marshal.dumps(compile(content, path, "exec", dont_inherit=True))
            entry = zipfile.ZipInfo(name + "c" * bytecode)
            target.writestr(entry, content, zipfile.ZIP_DEFLATED, compresslevel=9)
    return result.getvalue()
