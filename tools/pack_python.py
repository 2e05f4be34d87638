"""Run inside Pyodide, by pack_python.js. It cuts Python's library and the wheels into packs, which
pack_finder.py fetches as they are imported.

vendor/packs/boot.zip             the finder, and what Python needs to get as far as running it
vendor/packs/start.pack           what a start imports, as bytecode: compiling is most of a boot
vendor/packs/library-N.pack       the standard modules that the lessons and the wheels import
vendor/packs/WHEEL.pack           a wheel without its tests, beside its licence
vendor/pyodide/python_stdlib.zip  the whole library, for any module that is in no pack
"""

import ast
import lzma
import marshal
import sys
import zipfile
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path, PurePosixPath

Files = dict[str, bytes]

# Each pack has what these import, less what the earlier ones have. A module that is missing here
# still works, at the price of the whole library.
_SEEDS = {
    "start": "base64 bisect decimal fractions heapq json pkgutil random typing",
    "library-1": "csv datetime hashlib statistics urllib.parse encodings.ascii encodings.cp437 "
    "encodings.cp1252 encodings.latin_1 encodings.utf_8_sig encodings.utf_16 encodings.utf_16_be "
    "encodings.utf_16_le encodings.utf_32 gzip pickle platform secrets",
    "library-2": "networkx",
    "library-3": "argparse cmd ctypes difflib html timeit xml.etree.ElementTree xml.parsers.expat "
    "colorsys cssselect2 pydot.dot_parser",
}
_BOOT = ("encodings/__init__.py", "encodings/aliases.py", "encodings/utf_8.py")
_UNUSED = {"tests", "benchmarks", "examples", "allies", "scripts", "conftest.py"}
# Shortening these would take minutes of every build, for a download that one button starts.
_VERBATIM = ("sympy", "mpmath")
# PEP 552: based on a hash, which is not checked. So the file does not depend on the date.
_HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
_STDLIB = next(path for path in sys.path if path.endswith(".zip"))
_PACKS = Path("/vendor/packs")


def _read(archive: str | Path) -> Files:
    with zipfile.ZipFile(archive) as source:
        return {name: source.read(name) for name in source.namelist()}


def _write_zip(path: Path, files: Files) -> None:
    with zipfile.ZipFile(path, "w") as target:
        for name, content in files.items():
            target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, compresslevel=9)


def _write_pack(name: str, files: Files, effort: int = 6) -> None:
    """One stream, as a zip compresses each file alone and is nearly twice as large."""
    content = marshal.dumps(dict(sorted(files.items())), 2)
    # Unpacking takes a dictionary's worth of memory, which Python never gives back.
    filters = [{"id": lzma.FILTER_LZMA2, "preset": effort, "dict_size": 1 << 21}]
    (_PACKS / f"{name}.pack").write_bytes(lzma.compress(content, filters=filters))


def _undocumented(source: bytes) -> ast.Module:
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef):
            match node.body:
                case [ast.Expr(ast.Constant(str()) as docstring), *_]:
                    docstring.value = ""
    return tree


def _shortened(files: Files) -> Files:
    return {
        name: ast.unparse(_undocumented(content)).encode() if name.endswith(".py") else content
        for name, content in files.items()
    }


def _compiled(files: Files, *, documented: bool = False) -> Files:
    def bytecode(name: str) -> bytes:
        tree = files[name] if documented else _undocumented(files[name])
        return _HEADER + marshal.dumps(compile(tree, name, "exec", dont_inherit=True))

    return {f"{name}c": bytecode(name) for name in files}


def _imported(seeds: str) -> set[str]:
    """The files of the standard library that have been imported, once these are."""
    for name in seeds.split():
        import_module(name)
    specs = (getattr(module, "__spec__", None) for module in list(sys.modules.values()))
    origins = (spec.origin or "" for spec in specs if spec)
    return {origin[len(_STDLIB) + 1 :] for origin in origins if origin.startswith(_STDLIB)}


def _module(file: str) -> str:
    return file.partition(".")[0].removesuffix("/__init__").replace("/", ".")


def _pack_wheel(wheel: Path) -> dict[str, str]:
    """Returns the pack of each of its top-level modules. The wheel can be imported afterwards."""
    name, kept, licences = wheel.name.partition("-")[0], {}, []
    for file, content in _read(wheel).items():
        path = PurePosixPath(file)
        if path.parts[0].endswith(".dist-info"):
            licences += [content] * path.name.upper().startswith(("LICEN", "COPYING", "MIT"))
        elif not (file.endswith("/") or _UNUSED.intersection(path.parts)):
            kept[file] = content
    if not licences:
        raise ValueError(f"{wheel.name} holds no licence to ship with it")
    (_PACKS / f"{name}.LICENSE.txt").write_bytes(b"\n\n".join(licences))
    if name in _VERBATIM:
        _write_pack(name, kept, effort=1)
    else:
        _write_pack(name, kept := _shortened(kept))
        for file, content in kept.items():
            Path("/unpacked", file).parent.mkdir(parents=True, exist_ok=True)
            Path("/unpacked", file).write_bytes(content)
    return {_module(file).partition(".")[0]: f"packs/{name}.pack" for file in kept}


def main() -> None:
    library = _read(_STDLIB)
    homes = {_module(f): "pyodide/python_stdlib.zip" for f in library if f.endswith(".py")}
    _PACKS.mkdir()
    for wheel in sorted(Path("/wheels").glob("*.whl")):
        homes |= _pack_wheel(wheel)
    sys.path.append("/unpacked")
    packed = set(_BOOT)
    for name, seeds in _SEEDS.items():
        files = {file: library[file] for file in sorted(_imported(seeds) - packed)}
        _write_pack(name, _compiled(files) if name == "start" else _shortened(files))
        homes |= {_module(file): f"packs/{name}.pack" for file in files}
        packed |= files.keys()
        if name == "start":
            rest = {file: content for file, content in library.items() if file not in packed}
            whole = rest | _compiled({f: library[f] for f in sorted(packed)}, documented=True)
            _write_zip(Path("/vendor/pyodide/python_stdlib.zip"), whole)
    finder = Path("/tools/pack_finder.py").read_bytes() + f"\ninstall({homes!r})\n".encode()
    boot = {file: library[file] for file in _BOOT} | {"sitecustomize.py": finder}
    _write_zip(_PACKS / "boot.zip", _compiled(boot))


main()
