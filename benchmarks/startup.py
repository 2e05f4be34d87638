"""Start-up, beside a page that does nothing but boot Pyodide."""

from collections.abc import Iterator
from statistics import median

from .bench import Bench
from .figures import Figure

_BARE = """<!doctype html><script type="module">
import {loadPyodide} from "./vendor/pyodide/pyodide.mjs";
(await loadPyodide()).runPython("1");
document.documentElement.dataset.python = "idle";
</script>"""
_ROUNDS = 5


def _visit(bench: Bench, address: str) -> dict[str, float]:
    with bench.visitor() as visitor:
        visitor.page.goto(bench.site + address)
        visitor.wait_for_python()
        return dict(visitor.page.evaluate("reached"))


def measure(bench: Bench) -> Iterator[Figure]:
    (bench.folder / "bare.html").write_text(
        _BARE.replace("./", f"./{next(bench.folder.glob('v-*')).name}/")
    )
    rounds = [(_visit(bench, "bare.html"), _visit(bench, "#/subset")) for _ in range(_ROUNDS)]
    bare = median(theirs["idle"] for theirs, _ in rounds)
    yield Figure("Bare Pyodide page", bare, "ms")
    yield Figure("Example playable", median(r["ready"] for _, r in rounds) / bare, "× bare", 0.15)
    yield Figure("Live Python", median(r["idle"] for _, r in rounds) / bare, "× bare", 1.3)
