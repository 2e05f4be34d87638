"""The released steps of lesson `cycles`."""

from collections.abc import Callable

from ..story.storyboard import Storyboard


def _from_graph(board: Storyboard, *beats: str) -> list[str]:
    """A graph that was refused had one step. The solver's, if asked for, came last."""
    if not all(check["holds"] for check in board.checks(0)):
        return ["graph"]
    return ["graph", *beats, *["converse.1"] * (board.told["converse"] > 1)]


def _cycles(board: Storyboard) -> list[str]:
    build = ("triangle", "convex", "one-way-in", "chambers", "corridors")
    return _from_graph(board, *build, "short-segment", "no-fork", "passing", "ending", "walk")


PLACES: dict[str, Callable[[Storyboard], list[str]]] = {
    "cycles": _cycles,
}
