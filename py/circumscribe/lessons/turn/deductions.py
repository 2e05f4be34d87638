"""What several of the lemmas use."""

from collections.abc import Sequence
from itertools import pairwise

from ...gadgets.diode import DIODE
from ...gadgets.turn import TRAVERSAL
from ...geometry.predicates import orient
from ...solver.demands import Demands
from ...solver.search import Tour
from ...solver.sights import pair
from ...story.shapes import Shape
from ...views.gadget import GadgetView

LEFT_DIODE = " ".join(DIODE.points)


def way_along(view: GadgetView, a: str, b: str, outside: str) -> tuple[str, str]:
    """The direction of an edge that has the outside towards a point, so on its right."""
    return (a, b) if orient(view.at[a], view.at[b], view.at[outside]) <= 0 else (b, a)


def arrow(view: GadgetView, a: str, b: str, outside: str) -> Shape:
    return view.path("forced-way", " ".join(way_along(view, a, b, outside)))


def shuts_out(view: GadgetView, detour: Sequence[str], inside: str) -> bool:
    """Whether no polygon makes the detour, in either order, with the inside towards a point."""
    last, first = way_along(view, detour[0], detour[3], inside)
    return all(
        view.flaw("circumscribing", f"{first} {near} {far} {last}", directed=True)
        for near, far in (detour[1:3], detour[2:0:-1])
    )


def example(view: GadgetView) -> Tour | None:
    """A polygon. It takes the template's chain if it can, so that small edits change little."""
    usual = [pair(u, v) for u, v in pairwise(view.layout.numbers(TRAVERSAL))]
    possible = not view.missing(TRAVERSAL) and all(
        view.layout.sees(a, b) for a, b in pairwise(TRAVERSAL)
    )
    return view.find(*[Demands(require=usual)] * possible, Demands())
