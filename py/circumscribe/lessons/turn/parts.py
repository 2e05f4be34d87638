"""The corner, the gap, and the gadget's parts as they are put in."""

from fractions import Fraction

from ...gadgets.lemmas import edges_between
from ...gadgets.turn import TURN
from ...geometry.predicates import Spot, cross, minus
from ...solver.demands import Demands
from ...story.shapes import padded
from ...story.words import say
from ...views.gadget import GadgetView

_SIDES = "p1 p2 q1 q2"


def tell_parts(view: GadgetView) -> None:
    board = view.board
    board.fixed = True
    view.put_segments([*_rows(view, "pq"), *_rows(view, "h")])
    if view.beat("corner", _SIDES):
        _corner(view)
    if view.beat("gap", _SIDES):
        with view.solving():
            _gap(view)
    board.beat("floor")
    _add(view, "a", "a b", "a b p1 q1")
    board.beat("diodes")
    _add(view, "d", "a b d1 d2 d1' d2'", "a b d1 d1'")
    board.beat("middle")
    board.fixed = False
    _add(view, "c", "c1 c2 c3 c4", "d1 d2 d1' d2'")


def _rows(view: GadgetView, initials: str) -> list[int]:
    return [i for i, (name, _) in enumerate(view.rows) if name[0] in initials]


def _apex(view: GadgetView) -> Spot | None:
    """Where the sides would meet, if each grew by no more than its length."""
    p1, p2, q1, q2 = (view.at[name] for name in _SIDES.split())
    u, v, across = minus(p1, p2), minus(q1, q2), minus(q1, p1)
    if not cross(u, v):
        return None
    s, t = Fraction(cross(across, v), cross(u, v)), Fraction(cross(across, u), cross(u, v))
    return (p1[0] + s * u[0], p1[1] + s * u[1]) if 0 <= s <= 1 and 0 <= t <= 1 else None


def _meeting(view: GadgetView) -> Spot:
    (px, py), (qx, qy) = view.at["p1"], view.at["q1"]
    return _apex(view) or (Fraction(px + qx, 2), Fraction(py + qy, 2))


def _corner(view: GadgetView) -> None:
    board, pen, at, w = view.board, view.pen, view.at, _meeting(view)
    board.camera = padded(pen.box([w, *at.values()]), 0.03)
    for i in _rows(view, "pq"):
        board.put(f"segment {i}", pen.lines("segment", [(w, at[view.rows[i][1]])]))
    angle = pen.ring("inside", (at["p2"], w, at["q2"]))
    view.step(None if _apex(view) else say("no-corner"), pen.label("w", w), angle)


def _gap(view: GadgetView) -> None:
    board, pen, at, w = view.board, view.pen, view.at, _meeting(view)
    board.camera = padded(pen.box([w, *at.values()]), 0.03)
    for i in _rows(view, "pq"):
        near, far = (at[name] for name in view.rows[i])
        start = [pen.xy(w), pen.xy(far)]
        board.put(f"segment {i}", pen.lines("segment", [(near, far)], start=start))
    bare = GadgetView(TURN, view.drawing, [*view.without, *_rows(view, "adc")])
    cheat = bare.find(Demands(forbid=edges_between(bare.layout, ["p1"], ["q1"])))
    words = say("gap-cheat" if cheat else "no-gap-cheat")
    view.step(words, bare.points.ring("polygon", cheat or []), *view.labels(_SIDES))


def _add(view: GadgetView, initial: str, named: str, seen: str) -> None:
    view.look_at(seen)
    start = None if view.missing(_SIDES) else view.pen.xy(_meeting(view))
    view.add_part(_rows(view, initial), start, named)
