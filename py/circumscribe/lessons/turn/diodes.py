"""The first two lemmas. They are drawn for the left diode, and checked for both."""

from itertools import product

from ...gadgets.diode import INNER
from ...gadgets.lemmas import BASE, DIODE_PATH, edges_between
from ...gadgets.properties import names
from ...gadgets.turn import TURN
from ...geometry.predicates import in_angle, orient
from ...instance import Instance
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.search import find_tour
from ...solver.sights import Sights
from ...story.checks import Check, check
from ...story.shapes import Shape
from ...story.words import say
from ...views.gadget import GadgetView
from .deductions import LEFT_DIODE, arrow, example, shuts_out
from .exercises import ask_reach
from .proofs import prove_base, prove_door

_V1, _V2, _, _, _, _V6, _V7 = TURN.properties
_MARKS = ("", "'")
_BOTH = (*names(LEFT_DIODE), *names(LEFT_DIODE, "'"))
_DETOURS = ("d3 d5 d6 d4", "d11 d9 d10 d12")


def tell_diodes(view: GadgetView) -> None:
    board = view.board
    if view.beat("doors", "a d1 d2"):
        _doors(view)
    if view.beat("needs-a", ("a", "b", *_BOTH)):
        _needs_a(view)
    board.trip("without-a", lambda: prove_door(view))
    if view.beat("diode-path", (*DIODE_PATH.about, "d7")):
        with view.solving():
            _path(view)
    if view.beat("one-side", (*BASE.about, "d5", "d9")):
        _one_side(view)
    if view.beat("pocket", _BOTH):
        _pocket(view)
    if view.beat("base", BASE.about):
        with view.solving():
            _base(view)
    board.trip("base-inside", lambda: prove_base(view))


def _inner(view: GadgetView) -> Shape:
    return view.pen.dots("focus", (view.at[n] for n in INNER if n in view.at), tags=["inner"])


def _doors(view: GadgetView) -> None:
    view.look_at(f"{LEFT_DIODE} a")
    ask_reach(view)
    view.board.checker = lambda: [view.property_check(_V6, explained=False)]
    others = [name for name in view.at if name not in INNER]
    out = view.points.lines("sight", edges_between(view.layout, INNER, others), grow=True)
    view.step(None, out, _inner(view), *view.labels("a b d1 d2"))


def _needs_a(view: GadgetView) -> None:
    def checks() -> list[Check]:
        diodes = (view.drawing.segments[:6], view.drawing.segments[6:12])
        sights = (Sights(Instance(rows).on_grid) for rows in diodes)
        alone = not any(find_tour(diode, Demands(), Clock()) for diode in sights)
        return [
            check(say("alone"), alone, because=say("gadget.one-does")),
            view.never(say("needs-door"), Demands(forbid=to_a), Demands(forbid=to_b)),
        ]

    to_a = edges_between(view.layout, INNER, ["a"])
    to_b = edges_between(view.layout, [f"{name}'" for name in INNER], ["b"])
    view.look_at(f"{LEFT_DIODE} a")
    view.board.checker = checks
    view.step(None, view.points.lines("excluded", to_a), _inner(view), *view.labels("a d1 d2"))


def _path(view: GadgetView) -> None:
    view.board.checker = lambda: [view.property_check(_V7), view.lemma_check(DIODE_PATH)]
    if view.show_cheat(DIODE_PATH):
        return
    view.look_at(f"{LEFT_DIODE} a")
    tour = example(view)
    path = min((view.chain(tour, "a", end, "d7") for end in ("d1", "d2")), key=len) if tour else []
    view.step(
        say("one-path" if tour else "no-polygon"),
        view.points.path("forced", path, grow=True),
        *view.labels("a d1 d2 d3 d4 d7 d8"),
    )


def _straddles_fail(view: GadgetView) -> bool | None:
    parted = []
    for mark in _MARKS:
        d1, d2, foot, top = (view.at[name] for name in names("d1 d2 d7 d8", mark))
        seen = view.layout.sights.sees(foot)
        left, right = ([p for p in seen if side * orient(foot, top, p) > 0] for side in (1, -1))
        # This lies in the direction of the base's middle.
        down = (d1[0] + d2[0] - foot[0], d1[1] + d2[1] - foot[1])
        parted += [
            in_angle(p, foot, q, down) != in_angle(p, foot, q, top) for p, q in product(left, right)
        ]
    return all(parted) if parted else None


def _one_side(view: GadgetView) -> None:
    view.look_at(LEFT_DIODE)
    parted = check(say("straddles"), _straddles_fail(view))
    view.board.checker = lambda: [view.property_check(_V2, explained=False), parted]
    shapes = [view.ring("inside", "d1 d2 d7"), *view.labels("d1 d2 d7 d8 d9")]
    lines = view.sight_lines(_V2)
    blocked = not view.layout.violations(_V2) and any(s["points"] for s in lines)
    view.step(say("blocked") if blocked else None, *lines, *shapes)
    straddle, pole = view.path("trial", "d6 d7 d10"), view.path("culprit", "d7 d8")
    view.step(
        say("may-straddle" if parted["holds"] is False else "straddling"), straddle, pole, *shapes
    )


def _pocket(view: GadgetView) -> None:
    def checks() -> list[Check]:
        shut = all(
            shuts_out(view, names(detour, mark), "d7" + mark)
            for detour, mark in product(_DETOURS, _MARKS)
        )
        return [view.property_check(_V1, explained=False), check(say("shut-out"), shut)]

    view.look_at("d3 d4 d5 d6 d7")
    view.board.checker = checks
    shapes = [view.ring("inside", "d1 d2 d7"), *view.labels("d3 d4 d5 d6 d7")]
    seen = view.points.lines("sight", edges_between(view.layout, ["d5", "d6"], view.at), grow=True)
    view.step(say("hidden"), seen, *shapes)
    detour = view.detour(_DETOURS[0])
    view.step(
        say("not-forced" if view.layout.violations(_V1) else "without-foot"),
        view.ring("outside", detour),
        view.path("trial", detour),
        view.path("culprit", "d3 d4"),
        *shapes,
    )


def _base(view: GadgetView) -> None:
    view.board.checker = lambda: [view.lemma_check(BASE)]
    if view.show_cheat(BASE):
        return
    view.look_at("d1 d2 d8 d1' d2' d8'")
    view.step(
        None,
        *(view.ring("outside", " ".join(names("d1 d2 d7", mark))) for mark in _MARKS),
        *(arrow(view, *names("d1 d2 d7", mark)) for mark in _MARKS),
        *view.labels("d1 d2 d1' d2'"),
    )
