"""Lesson `connection`: disjoint segments that act as two joined ones."""

from ...gadgets.connection import CONNECTION, INNER, PATH
from ...gadgets.lemmas import CONNECTED, edges_between
from ...geometry.predicates import crosses
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.search import all_tours
from ...story.storyboard import Request, Storyboard, check
from ...views.gadget import GadgetView
from ...views.gadget_parts import (
    RECONSTRUCTED,
    is_untouched,
    side_trip,
    take_side_trip,
    tell_sandbox,
    tell_sights,
)
from .cone import tell_construction

_ALL = " ".join(PATH[1:-1])
_UPPER = "p4 p5 p6 p7 p8"
_CLOSE_UPS = {"(i)": " ".join(INNER), "(ii)": "p2 p2' p4 p5 p12 p13 p8 p9"}
_WHY = {
    "(i)": "[p₆] and [p₇] [see|sight] only their *shield* [p₄][p₅], and [p₈]. Likewise [p₁₀] and "
    "[p₁₁] see only [p₁₂], [p₁₃] and [p₉]. That leaves them very few possible neighbours.",
    "(ii)": "The shields [see|sight] nothing but the gadget. They do [look out|view] through the "
    "gap between [p₂] and [p₂′], so no other endpoint may lie that way.",
}


def tell(request: Request) -> Storyboard:
    view = GadgetView.of(CONNECTION, request)
    if is_untouched(view, request):
        if "show" in request.params:
            return take_side_trip(request, {"cone": tell_construction})
        _purpose(view)
        tell_sights(view, _CLOSE_UPS, _WHY, {"(ii)": ("p2", "p2'")})
        _argument(view)
        _ways(view)
    sabotage = {"Let it leak through the gap": "connection-leak"}
    return tell_sandbox(view, request, [CONNECTED], sabotage, "connection")


def _purpose(view: GadgetView) -> None:
    board, pen, at = view.board, view.pen, view.at
    board.phase("What for")
    view.put_segments([6])
    board.put("segment 0", view.lines("segment", [("p1", "p2")]))
    view.step(
        "A *polygonization* uses every segment as an edge, so it must follow two joined segments "
        "round their corner [p₂]. Can disjoint segments force the same?",
        *view.labels("p1 p2 p3"),
    )
    start = [pen.xy(at["p1"]), pen.xy(at["p2"])]
    board.put("segment 0", pen.lines("segment", [(at["p1"], at["p2'"])], start=start))
    view.step(
        "Open a gap. Now nothing makes the polygon go from [p₂′] to [p₂]. So we fill the corner "
        "with segments that can be collected only on the way from one to the other.",
        *view.labels("p2 p2'"),
    )
    view.put_segments([3], pen.xy(at["p2"]))
    view.step(
        "A long segment roofs the corner over, to screen it from the rest of the drawing.",
        *view.labels("p8 p9"),
    )
    view.put_segments([1, 2, 4, 5], pen.xy(at["p2"]))
    view.step(
        "Under it go two shields, each hiding a small segment. This is the *connection gadget*. "
        f"It needs just three slopes. {RECONSTRUCTED}",
        *view.labels("p4 p5 p12 p13"),
        choices=[side_trip("The paper's own construction", "cone")],
    )


def _argument(view: GadgetView) -> None:
    board, layout = view.board, view.layout
    board.phase("Why")
    view.look_at(_UPPER)
    loops = all(
        view.flaw("polygonization", walk) == "loop" for walk in ("p4 p6 p7 p5 p4", "p4 p7 p6 p5 p4")
    )
    view.step(
        "Every segment is an edge, so [p₆] and [p₇] each need one more. If [both took the "
        "shield|trial], that would close a [loop of four|blocked], and leave the rest out.",
        view.lines("trial", [("p4", "p7"), ("p5", "p6")]),
        view.ring("blocked", "p4 p7 p6 p5"),
        *view.labels(_UPPER),
        claims=[check("Loop", "Either way round, it closes early.", loops)],
    )
    halves = (("p6 p7", "p8", "p4 p5"), ("p10 p11", "p9", "p12 p13"))
    without = [
        Demands("polygonization", forbid=edges_between(layout, small.split(), far.split()))
        for small, *needed in halves
        for far in needed
    ]
    board.put("known upper", view.path("forced", "p4 p5 p6 p7 p8"))
    view.step(
        "By (i) that leaves [p₈], which has room for just one. So one of them goes to [p₈] and the "
        "other to the shield, for example [like this|forced].",
        *view.labels(_UPPER),
        claims=[view.never("Forced", "No polygonization does without either.", *without[:2])],
    )
    view.look_at(_ALL)
    board.put("known lower", view.path("forced", "p8 p9 p10 p11 p12 p13"))
    view.step(
        "The same happens on the other side. That makes [one path|forced] of ten points, with an "
        "end on each shield.",
        *view.labels(INNER),
        claims=[view.never("Forced", "No polygonization does without either.", *without[2:])],
    )
    closes = view.flaw("polygonization", " ".join(INNER) + " p4") == "loop"
    ends = view.labels("p4 p13 p2 p2'")
    view.step(
        "By (ii) those ends see only the gadget. [Joining them|trial] would close a [loop of "
        "ten|blocked]. So they take [p₂] and [p₂′].",
        view.path("trial", "p13 p4"),
        view.ring("blocked", " ".join(INNER)),
        *ends,
        claims=[check("Loop", "It closes early.", closes)],
    )
    at = view.at
    crossed = all(
        crosses(at[a], at["p2"], at[b], at["p2'"]) for a in ("p4", "p5") for b in ("p12", "p13")
    )
    view.step(
        "[This way round|trial] the two edges would cross.",
        view.lines("trial", [("p4", "p2"), ("p13", "p2'")]),
        *ends,
        claims=[check("Cross", "They do, whichever ends of the shields are free.", crossed)],
    )
    board.drop("known")
    view.look_at()
    view.step(
        "So every polygonization has [a path of 14 points|forced] from [p₁] to [p₃]. From outside, "
        "that is just the two joined segments.",
        view.path("forced", " ".join(PATH)),
        *view.labels(PATH),
        claims=[view.lemma_check(CONNECTED)],
    )


def _ways(view: GadgetView) -> None:
    view.board.phase("All ways")
    tours = all_tours(
        view.layout.sights, Demands("polygonization"), Clock(), view.layout.numbers(INNER)
    )
    ways = sorted(view.chain(tour, "p1", "p3", "p8") for tour in tours)
    view.look_at(_ALL)
    for k, way in enumerate(ways, 1):
        caption = f"[Way {k} of {len(ways)}|forced]. They differ only in which ends are used."
        view.step(caption, view.points.path("forced", way), *view.labels("p2 p2'"))
