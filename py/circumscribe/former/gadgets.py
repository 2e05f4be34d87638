"""The released steps of lesson `turn`."""

from ..gadgets.turn import TURN
from ..story.storyboard import Storyboard
from .places import every, is_untouched

_TURN_HOST = (
    ((-44, 818), (44, 823)),
    ((-227, 597), (-379, 233)),
    ((239, 591), (387, 263)),
    ((-149, -72), (129, -128)),
)


def _turn(board: Storyboard) -> list[str]:
    if not is_untouched(board, TURN, _TURN_HOST):
        return ["break"]
    if trip := board.request.params.get("show"):
        return every(board, trip)
    v1_to_v7 = ["pocket", "one-side", "chain", "chain", "trap", "doors", "diode-path"]
    return [
        *["corner", "gap", "floor", "diodes", "middle"],
        *["doors", *v1_to_v7],
        *["doors", "needs-a", "diode-path"],
        *["one-side", "one-side.1", "pocket", "pocket.1", "base"],
        *["used-up", "trap.1", "trap.2"],
        *["chain", "chain.1", "break"],
    ]


PLACES = {"turn": _turn}
