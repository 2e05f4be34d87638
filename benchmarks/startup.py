"""Start-up, beside a page that does nothing but boot Pyodide."""

import shutil
from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from tools.vendor import ROOT

from .bench import Bench
from .figures import Figure
from .host import Line, host

_BARE = """<!doctype html><script type="module">
import {loadPyodide} from "./vendor/pyodide/pyodide.mjs";
(await loadPyodide(OPTIONS)).runPython("1");
document.documentElement.dataset.python = "idle";
</script>"""


class _Visit(NamedTuple):
    playable: float
    live: float
    kilobytes_until_playable: float


def _visits(bench: Bench, line: Line, address: str) -> Iterator[_Visit]:
    """A first visit, then a repeat."""
    with host(bench.folder, line) as site, bench.visitor() as visitor:
        for _ in range(2):
            line.log.clear()
            visitor.page.goto(site + address)
            visitor.wait_for_python()
            reached = visitor.page.evaluate("({...reached, origin: performance.timeOrigin})")
            playable = reached.get("ready", 0)
            until = (reached["origin"] + playable) / 1000
            size = sum(size for arrival, size in line.log if arrival <= until)
            yield _Visit(playable, reached["idle"], size / 1000)
            visitor.page.wait_for_timeout(1000)
            visitor.page.goto("about:blank")


def _medians(bench: Bench, line: Line, rounds: int, *others: str) -> list[_Visit]:
    """The bare page's first and repeat visit, then ours, then those of other pages."""
    pages = ("bare.html", "#/subset", *others)
    table = [[v for page in pages for v in _visits(bench, line, page)] for _ in range(rounds)]
    return [_Visit(*map(median, zip(*column, strict=True))) for column in zip(*table, strict=True)]


def measure(bench: Bench) -> Iterator[Figure]:
    release = next(bench.folder.glob("v-*")).name
    page = _BARE.replace("./", f"./{release}/")
    # The baseline is Pyodide as published, without the bytecode that the site adds.
    shutil.copy(ROOT / "node_modules/pyodide/python_stdlib.zip", bench.folder)
    (bench.folder / "bare.html").write_text(
        page.replace("OPTIONS", '{stdLibURL: "python_stdlib.zip"}')
    )
    (bench.folder / "compiled.html").write_text(page.replace("OPTIONS", ""))
    bare, bare_again, first, again, compiled, _ = _medians(bench, Line(None), 5, "compiled.html")
    yield Figure("Bare Pyodide page", bare.live, "ms")
    yield Figure("… given the site's bytecode", compiled.live / bare.live, "× bare")
    yield Figure("Example playable", first.playable / bare.live, "× bare", 0.15)
    yield Figure("Live Python, first visit", first.live / bare.live, "× bare", 1.1)
    yield Figure("Live Python, repeat visit", again.live / bare_again.live, "× bare", 0.4)
    bare, _, first, again = _medians(bench, Line(5), 1)
    yield Figure("At 5 Mbit/s: bare Pyodide page", bare.live, "ms")
    yield Figure("… example playable", first.playable, "ms")
    yield Figure("… downloaded until then", first.kilobytes_until_playable, "kB", 300)
    yield Figure("… live Python, first visit", first.live, "ms")
    yield Figure("… live Python, repeat visit", again.live, "ms")
