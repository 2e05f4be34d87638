"""The page's `sitecustomize`. When an import finds nothing, it fetches the pack that has the
module; see pack_python.py. The import waits for that, so no library ever sees a module missing.

It runs before there is a standard library, and so imports only what is built in.
"""

# ruff: noqa: PTH103, PTH107, PTH110, PTH120, PTH123
import _frozen_importlib_external as machinery
import _lzma
import marshal
import os
import sys
import zipimport

TYPE_CHECKING = False
if TYPE_CHECKING:
    from importlib.machinery import ModuleSpec

_FOLDER = f"/lib/python{sys.version_info.major}.{sys.version_info.minor}/site-packages"


def download(_path: str) -> None:
    """Puts a file of vendor/ into /vendor/. static/worker/boot.js replaces this function."""


def _unpack(path: str) -> None:
    if not os.path.exists(path):
        download(path)
    if path.endswith(".zip"):
        from zipfile import ZipFile

        with ZipFile(path) as archive:
            archive.extractall(_FOLDER)
    else:
        with open(path, "rb") as pack:
            files = marshal.loads(_lzma.LZMADecompressor().decompress(pack.read()))
        for name, content in files.items():
            os.makedirs(os.path.dirname(f"{_FOLDER}/{name}"), exist_ok=True)
            with open(f"{_FOLDER}/{name}", "wb") as file:
                file.write(content)
    os.remove(path)
    sys.path_importer_cache.clear()


class _Finder:
    """It goes by the files alone, since a snapshot of Python's memory comes back without them."""

    def __init__(self, homes: dict[str, str]) -> None:
        self.homes = homes

    def find_spec(self, name: str, *_: object) -> "ModuleSpec | None":
        if name not in self.homes:
            return None
        folder = ["/".join([_FOLDER, *name.split(".")[:-1]])]
        spec = machinery.PathFinder.find_spec(name, folder)
        if spec and spec.loader:
            return spec
        _unpack(f"/vendor/{self.homes[name]}")
        return machinery.PathFinder.find_spec(name, folder)


class _ZipImporter(zipimport.zipimporter):
    def get_filename(self, fullname: str) -> str:
        """The original compiles the module to learn this, which doubles the time of an import."""
        ending = "/__init__.py" if self.is_package(fullname) else ".py"
        return f"{self.archive}/{self.prefix}{fullname.rpartition('.')[2]}{ending}"


def install(homes: dict[str, str]) -> None:
    """`homes` has each module's pack."""
    sys.meta_path.append(_Finder(homes))
    sys.path_hooks[0] = _ZipImporter
    # Before Pyodide's own start is over, `site` has yet to add it.
    if _FOLDER not in sys.path:
        sys.path.append(_FOLDER)
