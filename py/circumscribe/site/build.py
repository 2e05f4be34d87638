"""Writes the site. Every address in it is relative, so it works under any path of any host."""

import json
import shutil
import zipfile
from pathlib import Path

from ..errors import InputError
from .record import catalogue, recordings

_PACKAGE = Path(__file__).parent.parent
_MARK = ".nojekyll"
_GENERATED = ("static", "vendor", "recorded")
_NATIVE_ONLY = ("site", "commands", "examples", "_web", "cli.py", "__main__.py")


def build_site(folder: Path) -> None:
    """An earlier site in the folder is replaced. Nothing else is ever overwritten."""
    source = _web_source()
    is_site = (folder / _MARK).exists() and (folder / "circumscribe.zip").exists()
    taken = [name for name in ("index.html", *_GENERATED) if (folder / name).exists()]
    if taken and not is_site:
        raise InputError(f"{folder} already holds {taken[0]}, which is not from this site")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / _MARK).touch()
    _zip_package(folder / "circumscribe.zip")
    for name in _GENERATED:
        shutil.rmtree(folder / name, ignore_errors=True)
    shutil.copytree(source / "static", folder / "static", ignore=shutil.ignore_patterns("*.ts"))
    shutil.copytree(source / "vendor", folder / "vendor")
    for name, story in recordings():
        _write(folder / "recorded" / f"{name}.json", _compact(story))
    _write(folder / "index.html", _page(source, folder))


def _web_source() -> Path:
    """An installed package carries the page; in a checkout it is at the top."""
    for source in (_PACKAGE / "_web", _PACKAGE.parent.parent):
        if (source / "vendor").is_dir() and (source / "index.html").exists():
            return source
    raise InputError("Pyodide is not here yet; in the checkout, run: python build.py site")


def _page(source: Path, folder: Path) -> str:
    """The catalogue is inlined and the modules are announced, which saves round trips."""
    modules = sorted(p.relative_to(folder).as_posix() for p in folder.glob("static/**/*.js"))
    preloads = (f'<link rel="modulepreload" href="{m}">' for m in modules if "/worker/" not in m)
    sizes = {p.name: p.stat().st_size for p in sorted(folder.glob("vendor/*/*"))}
    data = _compact(catalogue() | {"runtime": sizes}).replace("<", "\\u003c")
    inline = f'<script type="application/json" id="catalogue">{data}</script>'
    page = (source / "index.html").read_text(encoding="utf-8")
    return page.replace("<!-- built -->", "\n".join([*preloads, inline]))


def _zip_package(target: Path) -> None:
    with zipfile.ZipFile(target, "w") as archive:
        for path in sorted(_PACKAGE.rglob("*.py")):
            inside = path.relative_to(_PACKAGE)
            if inside.parts[0] not in _NATIVE_ONLY:
                entry = zipfile.ZipInfo(f"circumscribe/{inside.as_posix()}")
                archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)


def _compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
