"""The released steps of lesson `diode`."""

from ..gadgets.diode import DIODE
from ..story.storyboard import Storyboard
from .places import every, first, is_untouched


def _diode(board: Storyboard) -> list[str]:
    if not is_untouched(board, DIODE):
        return ["break"]
    if board.request.params.get("show") == "ways":
        return every(board, "ways")
    sights = ["no-way-under", "detour", "no-way-under"]
    with_a = ["helper", "helper", "helper", "one-way"]
    return [*["try"] * 4, *sights, *first("cases", 20), *with_a, "break"]


PLACES = {"diode": _diode}
