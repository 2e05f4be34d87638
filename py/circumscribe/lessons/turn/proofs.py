"""Side trips that prove a lemma by trying every case."""

from collections.abc import Sequence

from ...gadgets.diode import INNER
from ...gadgets.lemmas import BASE, edges_between
from ...gadgets.turn import INTERIOR
from ...solver.demands import Arc, Demands
from ...solver.proof import Move, Premises
from ...story.words import Say, say
from ...views.gadget import GadgetView
from ...views.refutation import tell_refutation
from .deductions import LEFT_DIODE, way_along

_ONE_DIODE = (*LEFT_DIODE.split(), "a")


def prove_door(view: GadgetView) -> None:
    if view.require("a d1 d2"):
        to_a = edges_between(view.layout, INNER, ["a"])
        banned = [Move.along(u, v, "edge") for u, v in to_a]
        _prove(view, say("suppose-without-a"), _ONE_DIODE, Demands(forbid=to_a), [], banned)


def prove_base(view: GadgetView) -> None:
    if view.require("d1 d2 d7"):
        u, v = _arc(view, "d1", "d2", "d7")
        wish, banned = Demands(inside=[(v, u)]), [Move(u, v, directed=True)]
        _prove(view, say("suppose-base-inside"), _ONE_DIODE, wish, [], banned)


def prove_floor(view: GadgetView) -> None:
    if view.require(BASE.about):
        bases = [_arc(view, "d1", "d2", "d7"), _arc(view, "d1'", "d2'", "d7'")]
        u, v = _arc(view, "a", "b", "d1")
        wish = Demands(inside=[(v, u)], outside=[(b, a) for a, b in bases])
        given, banned = [Move(a, b, directed=True) for a, b in bases], [Move(u, v, directed=True)]
        _prove(view, say("suppose-floor-inside"), (*INTERIOR, "a", "b"), wish, given, banned)


def _arc(view: GadgetView, a: str, b: str, outside: str) -> Arc:
    u, v = view.layout.numbers(way_along(view, a, b, outside))
    return u, v


def _prove(
    view: GadgetView,
    supposed: Say,
    focus: Sequence[str],
    wish: Demands,
    given: Sequence[Move],
    banned: Sequence[Move],
) -> None:
    """The wish says to the solver what the moves say to the search for a proof."""
    view.look_at(focus)
    view.step(supposed, *view.labels("a b d1 d2"))
    with view.solving():
        if tour := view.find(wish):
            view.look_at(view.at)
            view.step(say("possible"), view.points.ring("polygon", tour))
            return
        premises = Premises(given, banned, view.layout.numbers(focus))
        sights = view.layout.sights
        basis = tell_refutation(view.board, view.points, sights, "circumscribing", premises)
        view.step([say("impossible"), basis])
