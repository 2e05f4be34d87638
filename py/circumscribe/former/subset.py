"""Lesson `subset`. The steps of the run are as they were; those that argue about it are new."""

from collections import Counter

from ..story.storyboard import Storyboard

_RUN = "problem stacks hull left-ends middle first-half second-half entering lone-ends set-aside"
_NEW_SENTENCES = {
    *("no-block", "no-entry", "no-moves", "none-aside", "fell-short", "got-stuck"),
    *("pocket", "shared", "shared-one", "shared-other", "numbered", "cannot-keep", "cannot-drop"),
}


def _subset(board: Storyboard) -> list[str]:
    beats = [*_RUN.split(), "chop", "result", *["best"] * bool(board.request.params.get("best"))]
    places, seen = [], Counter[str]()
    for step in board.steps:
        beat = step["beat"]
        if beat in beats and not any(words["key"] in _NEW_SENTENCES for words in step["words"]):
            places.append(f"{beat}.{seen[beat]}")
        seen[beat] += 1
    return places


PLACES = {"subset": _subset}
