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
    beats = ["doors", "goal", "depth", "overlap", "lengths", "summary"]
    added = ["out-of-order", "how-many", "labelled", "labelled-example"]
    return _all_but(board, beats, [*added, "root-only", "none-to-sort"])


def _operations(board: Storyboard) -> list[str]:
    """Where the drawing had no doubled vertex, one step said so."""
    beats = ["no-crossing", "try-safe", "stuck", "without-f5", "mix", "summary"]
    sentences = ["straight-reach", "no-path", "no-dent", "two-visits"]
    if any(words["key"] == "no-doubling" for step in board.steps for words in step["words"]):
        sentences += ["first-cap", "second-move", "catches-w", "empty-wedge", "chopped"]
    return _all_but(board, beats, sentences)


PLACES: dict[str, Callable[[Storyboard], list[str]]] = {
    "halving": _halving,
    "operations": _operations,
}
