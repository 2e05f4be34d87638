"""The three kinds of polygon, found by the solver on one drawing."""

from collections.abc import Iterator
from functools import lru_cache, partial

from ...geometry.checker import Kind, polygon_fault
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.search import Tour, edges_of, find_tour
from ...solver.sights import Sights
from ...story.storyboard import Check, Storyboard, check
from ...views.points import Points

NAME: dict[Kind, str] = {
    "polygonization": "polygonization",
    "circumscribing": "circumscribing polygon",
    "hamiltonian": "Hamiltonian polygon",
}
RULE: dict[Kind, str] = {
    "polygonization": "use every segment as an edge",
    "circumscribing": "leave no segment outside",
    "hamiltonian": "cross no segment",
}
_DEFINITION: dict[Kind, str] = {
    "polygonization": "The strictest kind, a *polygonization*, uses every segment as an edge.",
    "circumscribing": "A *circumscribing polygon* may also have segments inside it, as diagonals.",
    "hamiltonian": "A *Hamiltonian polygon* only has to cross no segment, so some may lie outside.",
}
_TIME_LIMIT, _SEGMENTS_TRIED = 5, 8


def tell_kinds(board: Storyboard, points: Points, sights: Sights) -> None:
    board.phase("Three kinds")
    board.step(
        "Can a polygon have exactly the ends of these [segments|segment] as its corners, without "
        "crossing a segment or itself? There are three ways to ask that."
    )
    for kind, definition in _DEFINITION.items():
        try:
            tour = _typical(sights, kind)
        except TimeoutError:
            board.step(f"{definition} The solver could not decide this one in {_TIME_LIMIT} s.")
            continue
        if tour is None:
            board.step(f"{definition} The solver finds that this drawing has none.")
            continue
        diagonals = [wall for wall in sights.walls if wall not in edges_of(tour)]
        board.checker = partial(kind_checks, sights, tour)
        shown = f" In [this one|polygon], [{len(diagonals)}|focus] of them "
        shown += "is not an edge." if len(diagonals) == 1 else "are not edges."
        caption = definition + (shown if diagonals else " [Here is one|polygon].")
        board.step(caption, points.ring("polygon", tour), points.lines("focus", diagonals))
        board.checker = None


def kind_checks(sights: Sights, tour: Tour) -> list[Check]:
    ring = [sights.points[v] for v in tour]
    return [
        check(name.capitalize(), "", not polygon_fault(sights.segments, ring, kind))
        for kind, name in NAME.items()
    ]


@lru_cache(maxsize=3)
def _typical(sights: Sights, kind: Kind) -> Tour | None:
    """If it can, a polygon that is not also of the stricter kind."""
    clock = Clock(_TIME_LIMIT)
    return next(filter(None, (find_tour(sights, d, clock) for d in _wishes(sights, kind))), None)


def _wishes(sights: Sights, kind: Kind) -> Iterator[Demands]:
    for a, b in sights.walls[:_SEGMENTS_TRIED]:
        if kind == "circumscribing":
            yield Demands(kind, forbid=[(a, b)])
        elif kind == "hamiltonian":
            yield Demands(kind, outside=[(a, b), (b, a)])
    yield Demands(kind)
