"""Ways to list the steps of a story that is told today."""

from collections.abc import Sequence

from ..gadgets.properties import Gadget
from ..story.storyboard import Storyboard


def first(beat: str, count: int) -> list[str]:
    return [f"{beat}.{k}" for k in range(count)]


def every(board: Storyboard, *beats: str) -> list[str]:
    """For beats that still have one step for each that they had."""
    return [place for beat in beats for place in first(beat, board.told[beat])]


def is_untouched(board: Storyboard, gadget: Gadget, host: Sequence[object] = ()) -> bool:
    """A gadget that had been changed had one step: the solver's verdict."""
    request, points = board.request, gadget.points
    original = (*((points[a], points[b]) for a, b in gadget.segments), *host)
    return not request.params.get("without") and request.instance.segments == original
