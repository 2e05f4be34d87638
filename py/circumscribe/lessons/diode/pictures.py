"""Lesson `diode`: six segments that no polygon can circumscribe."""

from collections.abc import Sequence
from itertools import pairwise

from ...gadgets.diode import DIODE, INNER
from ...gadgets.lemmas import NO_POLYGON
from ...geometry.predicates import Point
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.search import all_tours, find_tour
from ...solver.sights import Sights, pair
from ...story.storyboard import Choice, Request, Storyboard, check
from ...views.gadget import GadgetView
from ...views.gadget_parts import (
    RECONSTRUCTED,
    is_untouched,
    side_trip,
    take_side_trip,
    tell_sandbox,
    tell_sights,
)
from ...views.refutation import tell_refutation

_A: Point = (-16, 42)
_REST: list[Point] = [(26, 42), (26, -6), (-19, -6)]
_SABOTAGE = {"Remove d₅d₆": "diode-no-d5d6", "Raise d₇": "diode-raised"}
_CLOSE_UPS = {"V1": "d3 d4 d5 d6 d7 d9 d10 d11 d12", "V2": "d1 d2 d3 d4 d7 d11 d12"}
_WHY = {
    "V1": "[d₅] and [d₆] [see|sight] only [d₃], [d₄] and [d₇], and [d₉] and [d₁₀] likewise. So "
    "each small segment has just three possible neighbours, and both compete for [d₇].",
    "V2": "The [middle segment|focus] hangs low enough to [hide|excluded] [d₃] and [d₄] from [d₁], "
    "and [d₁₁] and [d₁₂] from [d₂]. So no edge can slip across beneath [d₇].",
}


def tell(request: Request) -> Storyboard:
    view = GadgetView.of(DIODE, request)
    if is_untouched(view, request):
        if "show" in request.params:
            return take_side_trip(request, {"ways": lambda: _all_ways(view)})
        _purpose(view)
        tell_sights(view, _CLOSE_UPS, _WHY)
        _argument(view, request)
        _with_a(view)
    return tell_sandbox(view, request, [NO_POLYGON], _SABOTAGE, "diode")


def _purpose(view: GadgetView) -> None:
    board, middle = view.board, view.pen.xy(view.at["d7"])
    board.phase("What for")
    view.put_segments([0])
    view.step(
        "A polygon may pass a [segment|segment] in either direction, or swallow it whole. Can we "
        "take that choice away, and make [d₁][d₂] a one-way street?",
        *view.labels("d1 d2"),
    )
    view.put_segments([3], middle)
    view.step(
        "Stand a tall segment just above this *base*. It splits the room in two, and the polygon "
        "can change sides only at [d₇] or [d₈].",
        *view.labels("d7 d8"),
    )
    view.put_segments([1, 5], middle)
    view.step(
        "Lean a *shield* on each side. Each screens off a pocket that is hard to get into.",
        *view.labels("d3 d4 d11 d12"),
    )
    view.put_segments([2, 4], middle)
    view.step(
        "Hide a small segment in each pocket, so that the polygon has to go in. This is Grünbaum's "
        f"*diode*. {RECONSTRUCTED}",
        *view.labels("d5 d6 d9 d10"),
    )


def _argument(view: GadgetView, request: Request) -> None:
    board = view.board
    board.phase("Why")
    view.look_at()
    basis = tell_refutation(board, request, view.points, view.layout.sights, "circumscribing")
    board.drop("tree")
    view.step(
        f"So the diode alone has no circumscribing polygon. {basis}",
        claims=[view.lemma_check(NO_POLYGON)],
    )


class _Entered:
    """The diode, the point a, and a path of segments that stands for the rest of the polygon."""

    def __init__(self, view: GadgetView) -> None:
        self.view, rest = view, [_A, *_REST, view.at["d2"]]
        self.sights = Sights([*view.layout.sights.segments, *pairwise(rest)])
        self.edges = [pair(*(self.sights.index[p] for p in edge)) for edge in pairwise(rest)]
        self.ways = sorted(all_tours(self.sights, Demands(require=self.edges), Clock()))
        self.named = [view.pen.label("a", _A), *view.labels("d1 d2")]
        self.rest = view.pen.path("chord", rest)
        view.board.camera = view.pen.box(rest)

    def tell_way(self, k: int, remark: str = "", choices: Sequence[Choice] = ()) -> None:
        polygon = self.view.pen.ring("polygon", (self.sights.points[v] for v in self.ways[k]))
        caption = f"[Way {k + 1} of {len(self.ways)}|polygon]. {remark}".strip()
        self.view.board.step(caption, polygon, self.rest, *self.named, choices=choices)


def _all_ways(view: GadgetView) -> Storyboard:
    view.put_segments()
    entered = _Entered(view)
    for k in range(len(entered.ways)):
        entered.tell_way(k, "Step on: the base is an edge in every one.")
    return view.board


def _with_a(view: GadgetView) -> None:
    view.board.phase("With a")
    entered, at = _Entered(view), view.at
    sights, trip = entered.sights, side_trip(f"Flip through all {len(entered.ways)}", "ways")
    seen = [at[name] for name in INNER if at[name] in sights.sees(_A)]
    view.step(
        "Now add one point [a] that [sees|sight] into the left half. The polygon can come from "
        "elsewhere and enter the diode there.",
        view.pen.lines("sight", [(_A, p) for p in seen], grow=True),
        *entered.named,
    )
    entered.tell_way(0, "The [dashed line|chord] stands for the rest of the polygon.", [trip])
    entered.tell_way(len(entered.ways) - 1, "They differ only in details.", [trip])
    base = (sights.index[at["d2"]], sights.index[at["d1"]])
    one_way = not find_tour(sights, Demands(require=entered.edges, inside=[base]), Clock())
    view.step(
        "In every one the [outside|outside] lies just above the base. So the base is an edge, and "
        "the polygon can pass it in one direction only: hence the name.",
        view.ring("outside", "d1 d7 d2"),
        view.path("forced-way", "d1 d2"),
        *entered.named,
        claims=[check("One way", "The solver finds no polygon that does otherwise.", one_way)],
    )
