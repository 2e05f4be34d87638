"""The lesson on growth and the open problems."""

from collections.abc import Callable

from ..story.storyboard import Storyboard
from .places import every


def _growth(board: Storyboard) -> list[str]:
    problems = (f"problem-{number}" for number in range(1, 8))
    return ["theorem", *every(board, "runs", "optima", "constant", *problems)]


PLACES: dict[str, Callable[[Storyboard], list[str]]] = {"growth": _growth}
