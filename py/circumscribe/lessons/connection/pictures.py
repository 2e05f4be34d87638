"""Lesson `connection`: disjoint segments that act as two joined ones."""

from ...gadgets.connection import CONNECTION
from ...gadgets.lemmas import CONNECTED
from ...story.request import Request
from ...story.storyboard import Storyboard
from ...story.words import say
from ...views.gadget import GadgetView
from ...views.sandbox import follow_drag, tell_sandbox
from .argument import Argument
from .cone import tell_construction

_EXAMPLES = {"connection-leak": say("leak"), "connection": say("reset")}
# Rows of the gadget.
_UPRIGHT, _ROOF, _LEVEL, _UNDER_ROOF = 0, 3, 6, (1, 2, 4, 5)


def tell(request: Request) -> Storyboard:
    view = GadgetView.of(CONNECTION, request)
    board = view.board
    if follow_drag(view, _EXAMPLES):
        return board
    _parts(view)
    board.trip("cone", lambda: tell_construction(board))
    argument = Argument(view)
    argument.tell()
    if board.beat("break"):
        tell_sandbox(view, "polygonization", [CONNECTED], _EXAMPLES)
    argument.tell_summary()
    return board


def _parts(view: GadgetView) -> None:
    board, pen, at = view.board, view.pen, view.at
    board.fixed = True
    view.look_at(at)
    view.put_segments([_UPRIGHT, *range(_LEVEL, len(view.rows))])
    if view.beat("corner", "p1 p2"):
        board.put(f"segment {_UPRIGHT}", pen.lines("segment", [(at["p1"], at["p2"])]))
        view.step(None, *view.labels("p1 p2 p3"))
    if view.beat("gap", "p1 p2"):
        start = [pen.xy(at["p1"]), pen.xy(at["p2"])]
        board.put(f"segment {_UPRIGHT}", pen.lines("segment", [(at["p1"], at["p2'"])], start=start))
        view.step(None, *view.labels("p2 p2'"))
    corner = pen.xy(at["p2"]) if "p2" in at else None
    board.beat("roof")
    view.look_at(at)
    view.add_part([_ROOF], corner, "p8 p9")
    board.beat("shields")
    board.fixed = False
    view.add_part(_UNDER_ROOF, corner, "p4 p5 p12 p13")
