"""The released steps of lesson `cycles`."""

from collections.abc import Callable

from ..story.storyboard import Storyboard


def _cycles(board: Storyboard) -> list[str]:
    """A graph that was refused had one step. The solver's, if asked for, came last."""
    if not all(check["holds"] for check in board.checks(0)):
        return ["graph"]
    build = ("triangle", "triangle.1", "one-way-in.1", "chambers", "corridors")
    chamber = ("short-segment.1", "no-fork", "passing", "passing")
    solver = ["solver"] * bool(board.request.params.get("solve"))
    return ["graph", *build, *chamber, "walk", *solver]


PLACES: dict[str, Callable[[Storyboard], list[str]]] = {
    "cycles": _cycles,
}
