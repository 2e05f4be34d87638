"""Start-up, beside a page that does nothing but boot Pyodide."""

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from .bench import Bench
from .figures import Figure
from .host import Line, host

_BARE = """<!doctype html><script type="module">
import {loadPyodide} from "./vendor/pyodide/pyodide.mjs";
(await loadPyodide()).runPython("1");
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


def _medians(bench: Bench, line: Line, rounds: int) -> list[_Visit]:
    """The bare page's first and repeat visit, then ours."""
    table = [
        [*_visits(bench, line, "bare.html"), *_visits(bench, line, "#/subset")]
        for _ in range(rounds)
    ]
    return [_Visit(*map(median, zip(*column, strict=True))) for column in zip(*table, strict=True)]


def measure(bench: Bench) -> Iterator[Figure]:
    release = next(bench.folder.glob("v-*")).name
    (bench.folder / "bare.html").write_text(_BARE.replace("./", f"./{release}/"))
    bare, bare_again, first, again = _medians(bench, Line(None), 5)
    yield Figure("Bare Pyodide page", bare.live, "ms")
    yield Figure("Example playable", first.playable / bare.live, "× bare", 0.15)
    yield Figure("Live Python, first visit", first.live / bare.live, "× bare", 1.1)
    yield Figure("Live Python, repeat visit", again.live / bare_again.live, "× bare", 0.4)
    bare, _, first, again = _medians(bench, Line(5), 1)
    yield Figure("At 5 Mbit/s: bare Pyodide page", bare.live, "ms")
    yield Figure("… example playable", first.playable, "ms")
    yield Figure("… downloaded until then", first.kilobytes_until_playable, "kB", 300)
    yield Figure("… live Python, first visit", first.live, "ms")
    yield Figure("… live Python, repeat visit", again.live, "ms")
