"""The released steps of lesson `turn`."""

from ..gadgets.turn import TURN
from ..story.storyboard import Storyboard
from .places import is_untouched

_TURN_HOST = (
    ((-44, 818), (44, 823)),
    ((-227, 597), (-379, 233)),
    ((239, 591), (387, 263)),
    ((-149, -72), (129, -128)),
)
_TRIP_STEPS = {"without-a": 35, "base-inside": 111, "floor-inside": 123}


def _turn(board: Storyboard) -> list[str]:
    if not is_untouched(board, TURN, _TURN_HOST):
        return ["break"]
    if trip := board.request.params.get("show"):
        return [trip] * _TRIP_STEPS.get(trip, 1)
    v1_to_v7 = ["base", "base", "chain", "shrink", "trap", "diode-path", "base"]
    return [
        *["corner", "gap", "floor", "diodes", "middle"],
        *["base", *v1_to_v7],
        *["diode-path"] * 3,
        *["base"] * 5,
        *["used-up", "trap", "trap"],
        *["chain", "chain", "break"],
    ]


PLACES = {"turn": _turn}
