"""The last two lemmas: the floor is an edge, and the gadget is taken in one chain."""

from ...gadgets.lemmas import BASE, CHAIN, FLOOR, edges_between
from ...gadgets.turn import INTERIOR, TURN
from ...story.checks import Check, check
from ...story.shapes import Shape
from ...story.words import say
from ...views.gadget import GadgetView
from .deductions import arrow, example, shuts_out
from .exercises import ask_used_up
from .proofs import prove_floor

_, _, _V3, _V4, _V5, _, _ = TURN.properties
_TRAP = TURN.segments.index(("c3", "c4"))
_MIDDLE, _DETOUR = "c1 c2 c3 c4 d2 d2'", "c1 c3 c4 c2"
_WHOLE = "a b p1 q1"


def tell_chain(view: GadgetView) -> None:
    if view.beat("used-up", "a b d2 d2'"):
        with view.solving():
            _used_up(view)
        view.board.fixed = False
        view.put_segments([_TRAP])
    if view.beat("trap", BASE.about):
        with view.solving():
            _trap(view)
    view.board.trip("floor-inside", lambda: prove_floor(view))
    if view.beat("chain", _WHOLE):
        with view.solving():
            _chain(view)


def tell_summary(view: GadgetView) -> None:
    if view.beat("summary", _WHOLE):
        with view.solving():
            _one_chain(view, introduced=True)


def _used_up(view: GadgetView) -> None:
    """With the trap in place there is no such polygon to show, or to test."""
    loose = GadgetView(TURN, view.drawing, [*view.without, _TRAP])

    def used_up() -> list[Check]:
        (wrong,) = FLOOR.breaches(loose.layout)
        others = [name for name in loose.at if name[0] != "d"]
        spare = wrong._replace(one_of=[edges_between(loose.layout, ["d2", "d2'"], others)])
        claim = say("no-edge-to-spare")
        if not cheat:
            return [check(claim, None, because=say("nothing-to-test"))]
        return [loose.never(claim, spare)]

    cheat = loose.cheat(FLOOR)
    view.board.fixed, view.board.checker = _TRAP not in view.without, used_up
    view.board.drop(f"segment {_TRAP}")
    view.look_at("a b d1 d1'")
    ask_used_up(view, loose, cheat)
    view.step(
        say("floor-cheat" if cheat else "no-floor-cheat"),
        loose.points.ring("polygon", cheat or []),
        view.dots("focus", "d2 d2'"),
        *view.labels("a b d1 d2 d1' d2'"),
    )


def _trap(view: GadgetView) -> None:
    view.board.checker = lambda: [view.lemma_check(FLOOR)]
    if (view.missing(_MIDDLE) and view.show_cheat(FLOOR)) or not view.require(_MIDDLE):
        return
    view.board.checker = lambda: [
        view.property_check(_V5, explained=False),
        check(say("trap-shuts"), shuts_out(view, _DETOUR.split(), "a")),
        view.lemma_check(FLOOR),
    ]
    view.look_at(_MIDDLE)
    labels, detour = view.labels(_MIDDLE), view.detour(_DETOUR)
    bases = [arrow(view, "d1", "d2", "d7"), arrow(view, "d1'", "d2'", "d7'")]
    seen = view.points.lines("sight", edges_between(view.layout, ["c3", "c4"], view.at), grow=True)
    view.step(say("tucked"), seen, *bases, *labels)
    view.step(
        say("not-forced" if view.layout.violations(_V5) else "sprung"),
        view.ring("inside", f"a d2 {detour} d2' b"),
        view.ring("outside", detour),
        view.path("trial", detour),
        view.path("culprit", "c1 c2"),
        *bases,
        *labels,
    )
    if not view.show_cheat(FLOOR):
        view.look_at("a b d1 d1'")
        floor: Shape = {**arrow(view, "a", "b", "c1"), "tags": ["floor"]}
        view.step(say("floor-edge"), floor, *bases, *view.labels("a b"))


def _chain(view: GadgetView) -> None:
    view.board.checker = lambda: [
        view.property_check(_V3),
        view.property_check(_V4),
        view.lemma_check(CHAIN),
    ]
    view.look_at()
    beams = view.views_through(("p1", "q1"), (name for name in INTERIOR if name in view.at))
    view.step(
        say("beams") if beams else None,
        *beams,
        view.dots("focus", "a b"),
        view.dots("gate", "p1 q1"),
        *view.labels(_WHOLE),
    )
    _one_chain(view, introduced=False)


def _one_chain(view: GadgetView, *, introduced: bool) -> None:
    if view.show_cheat(CHAIN):
        return
    view.look_at(_WHOLE)
    labels = view.labels(f"{_WHOLE} d2 d2'")
    if not (tour := example(view)):
        view.step(say("no-polygon"), *labels)
        return
    words = [say("one-chain")]
    if not view.missing("d2 d2'") and not view.layout.violations(_V4):
        words.append(say("way-in"))
    chain = view.points.path("forced", view.chain(tour, "p1", "q1", "a"), grow=True)
    view.step(None if introduced else words, chain, *labels)
