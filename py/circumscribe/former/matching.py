"""The released steps of lessons `connection` and `polygonization`."""

from ..gadgets.connection import CONNECTION
from ..story.storyboard import Storyboard
from .places import every, is_untouched


def _connection(board: Storyboard) -> list[str]:
    if not is_untouched(board, CONNECTION):
        return ["break"]
    if trip := board.request.params.get("show"):
        return every(board, trip)
    return [
        *["corner", "gap", "parts", "parts"],
        *["loop-of-four", "loop-of-four", "loop-of-ten"],
        *["loop-of-four.1", "one-half", "both-halves", "loop-of-ten.1", "no-crossing", "one-path"],
        *["ways"] * 9,
        "break",
    ]


def _polygonization(board: Storyboard) -> list[str]:
    """There was no dive unless an upright segment met a level one."""
    segments = board.request.instance.segments
    upright, level = ({p for a, b in segments if a[k] == b[k] for p in (a, b)} for k in (0, 1))
    return ["paths", "answer", "corners", *["chain", "shields"] * bool(upright & level), "converse"]


PLACES = {"connection": _connection, "polygonization": _polygonization}
