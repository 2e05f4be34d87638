"""The way back in both graph reductions: the solver's polygon is read as a path."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from ..errors import ParameterError, excerpt
from ..geometry.predicates import Segment
from ..graph import Edge, edge_of
from ..reductions.cycles import Corner, read_path
from ..reductions.paths import hamiltonian_paths
from ..solver.clock import Clock
from ..solver.demands import Demands
from ..solver.search import find_tour
from ..solver.sights import Sights, pair
from ..story.shapes import Pen
from ..story.storyboard import Choice, Request, Storyboard, check
from .graph import GraphView

_TIME_LIMIT = 120


def tell_converse(
    board: Storyboard,
    request: Request,
    view: GraphView,
    segments: Sequence[Segment],
    sides: Mapping[Corner, Segment],
    pen: Pen,
) -> None:
    """The parameter `solve` is 1, or a corridor u-v that the polygon may not use."""
    graph, wish = view.graph, request.params["solve"]
    corridors = {f"{u}-{v}": (u, v) for u, v in graph.edges if (u, v) in sides and (v, u) in sides}
    if wish != "1" and wish not in corridors:
        raise ParameterError("solve", f"{excerpt(wish)} is not a corridor")
    closed = [sides[arc] for arc in (corridors[wish], corridors[wish][::-1])] if wish != "1" else []
    clock = Clock(_TIME_LIMIT, request.progress)
    board.phase("Converse")
    board.camera = board.checker = None
    try:
        sights = Sights(segments, clock.tick)
        # A corridor is used only if both its sides are, so either may be the one left out.
        bans = [[pair(sights.index[p], sights.index[q])] for p, q in closed] or [[]]
        tour = next(
            filter(None, (find_tour(sights, Demands(forbid=ban), clock) for ban in bans)), None
        )
        polygon = [sights.points[v] for v in tour or ()]
        path = read_path(graph, sides, polygon) if polygon else []
        needed = _needed_edge(view, path, clock) if path and not closed else None
    except TimeoutError:
        board.step(f"The solver gave no answer in {_TIME_LIMIT} s, so it is unknown.")
        return
    marks = [pen.lines("culprit", closed)]
    if not path:
        premise = "With [this corridor|culprit] closed, the" if closed else "The"
        board.step(f"{premise} solver finds no polygon at all. It never saw the graph.", *marks)
        return
    whole = len(path) == len(graph.names)
    board.checker = lambda: [check("Path", "The corridors used form a Hamiltonian path.", whole)]
    choices: list[Choice] = []
    if needed:
        label = "Close corridor {}–{}, which every path needs".format(*needed)
        choices.append(
            {"label": label, "action": {"params": {"solve": "{}-{}".format(*needed)}, "replay": 0}}
        )
    board.step(
        "The solver was given only the segments, and found [this polygon|tight]. The corridors "
        "that it uses spell out a [Hamiltonian path|forced].",
        pen.ring("tight", polygon),
        view.walked(path),
        *marks,
        choices=choices,
    )


def _needed_edge(view: GraphView, path: list[int], clock: Clock) -> Edge:
    """The last edge of the path that no Hamiltonian path avoids. The start edge is always one."""
    graph = view.graph
    for edge in reversed([edge_of(*e) for e in pairwise(path[1:])]):
        without = graph._replace(edges=tuple(e for e in graph.edges if e != edge))
        if not next(hamiltonian_paths(without, clock), None):
            return edge
    return edge_of(*graph.start)
