"""The released steps of lesson `segments`."""

from ..story.storyboard import Storyboard


def _segments(board: Storyboard) -> list[str]:
    """A graph that was refused had one step. The solver's, if asked for, came last."""
    if not all(check["holds"] for check in board.checks(0)):
        return ["graph"]
    dive = ("true-scale", "chamber", "gadget", "diode", "stretch", "reflex")
    solved = ["converse.1"] * (board.told["converse"] > 1)
    return ["graph", "cycles", "corners", *dive, "forward", *solved]


PLACES = {"segments": _segments}
