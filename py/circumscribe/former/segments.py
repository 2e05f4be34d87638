"""The released steps of lesson `segments`."""

from ..formats.graphs import graph_of_params
from ..story.storyboard import Storyboard

# A larger graph had more segments than the page's solver took.
_MOST_SOLVED = 6


def _segments(board: Storyboard) -> list[str]:
    """A graph that was refused had one step. The solver's, if asked for, came last."""
    if not all(check["holds"] for check in board.checks(0)):
        return ["graph"]
    params = board.request.params
    solved = bool(params.get("solve")) and len(graph_of_params(params).names) <= _MOST_SOLVED
    dive = ("true-scale", "small", "gadget", "gadget.1", "stretch", "reflex")
    return ["graph", "cycles", "corners", *dive, "forward", *["converse"] * solved]


PLACES = {"segments": _segments}
