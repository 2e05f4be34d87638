"""Where the step numbers of released links lead.

Links of the form `step=N` count the steps of release 1f2b411, whose number depended on the drawing.
Each function here lists, for every step of that release in turn, the place that it is now: a beat,
or `beat.3` for a step within one. tests/fixtures/former/ is the record that they must agree with.
"""

from collections.abc import Callable, Mapping

from ..story.storyboard import Storyboard
from . import diode, gadgets, graphs, growth, matching, others, segments, subset, theorem

_PLACES: dict[str, Callable[[Storyboard], list[str]]] = {
    **diode.PLACES,
    **gadgets.PLACES,
    **graphs.PLACES,
    **growth.PLACES,
    **matching.PLACES,
    **others.PLACES,
    **segments.PLACES,
    **subset.PLACES,
    **theorem.PLACES,
}


# A link without a drawing meant these, where the first example is now another.
FORMER_EXAMPLES = {"cycles": "k4", "segments": "k4"}


def former_places(lesson: str, board: Storyboard) -> list[str]:
    """A lesson that had no numbered steps opens at its start."""
    return (_PLACES[lesson](board) if lesson in _PLACES else []) or [board.steps[0]["beat"]]


def present_params(lesson: str, params: Mapping[str, str]) -> dict[str, str]:
    """The tour of `limits` was a side trip, and is now the lesson itself."""
    return {k: v for k, v in params.items() if (lesson, k, v) != ("limits", "show", "tour")}
