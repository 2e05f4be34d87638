"""The lessons of Theorem 1. Their steps were shared out among beats, in the same order."""

from collections import Counter
from collections.abc import Callable, Collection

from ..story.storyboard import Storyboard


def _all_but(board: Storyboard, beats: Collection[str], sentences: Collection[str]) -> list[str]:
    """Every step except those of new beats, and those that say a beat has nothing to show."""
    places, seen = [], Counter[str]()
    for step in board.steps:
        beat = step["beat"]
        if beat not in beats and not any(words["key"] in sentences for words in step["words"]):
            places.append(f"{beat}.{seen[beat]}")
        seen[beat] += 1
    return places


def _halving(board: Storyboard) -> list[str]:
    return _all_but(board, ["summary"], ["root-only", "none-to-sort", "no-run"])


def _operations(board: Storyboard) -> list[str]:
    return _all_but(board, ["summary"], ["no-path", "no-dent", "no-wedge", "no-chop"])


PLACES: dict[str, Callable[[Storyboard], list[str]]] = {
    "halving": _halving,
    "operations": _operations,
}
