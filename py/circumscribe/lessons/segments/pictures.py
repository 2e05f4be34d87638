"""Lesson `segments`: the cycles become disjoint segments, and we dive down to one diode.

graph, start, join, fat, solve   as in lesson `cycles`
corner                           which gadget the dive goes to
"""

from functools import partial
from itertools import islice

from ...geometry.checker import polygon_fault
from ...graph import Graph
from ...limits import MAX_PAGE_SEGMENT_VERTICES, MAX_PAGE_SOLVER_SEGMENTS
from ...reductions.paths import hamiltonian_paths
from ...reductions.planar import GraphError
from ...reductions.segments import Segments
from ...solver.clock import Clock
from ...story.checks import Check, check
from ...story.controls import Choice
from ...story.request import Request, require_at_most
from ...story.shapes import ExactPen
from ...story.storyboard import Storyboard
from ...story.words import say
from ...views.graph import GraphView, requested_graph, tell_fault, tell_graph
from ...views.sketch import Sketch, cycles_of, fatness
from .dive import Dive, flying_to
from .exercises import reflex_vertices

_PATHS_LIFTED = 60

# The last graph's segments and their faults. Every click tells the lesson again.
_built: dict[Graph, tuple[Segments, set[str]]] = {}


def tell(request: Request) -> Storyboard:
    graph = requested_graph(request)
    instead = "the command “circumscribe reduce”"
    require_at_most(MAX_PAGE_SEGMENT_VERTICES, len(graph.names), "vertices", instead)
    try:
        view = GraphView(graph)
    except GraphError as error:
        return tell_fault(request, graph, error)
    clock = Clock(None, request.progress)
    if graph not in _built:
        _built.clear()
        image = Segments(cycles_of(graph, False), clock)
        _built[graph] = (image, set(image.faults()))
    image, faults = _built[graph]
    paths = list(islice(hamiltonian_paths(graph, clock), _PATHS_LIFTED))
    fat, slider = fatness(request)
    sketch = Sketch(image.cycles, fat, image.scale)
    board = Storyboard(request, sketch.bounds)
    board.deep = True
    left, _, right, top = board.bounds

    board.beat("graph")
    tell_graph(board, view, lambda p: ((left + right + p[0] * top) / 2, (1 + p[1]) * top / 2))
    board.beat("cycles")
    view.put_beside(board)
    sketch.put(board)
    board.step(None, *sketch.numbers(), choices=[slider])
    _tell_corners(board, sketch, image, slider, disjoint="disjoint" not in faults)
    Dive(board, view, sketch, image, paths[0] if paths else []).tell(sorted(faults - {"disjoint"}))
    _conclude(board, view, image, paths)
    return board


def _tell_corners(
    board: Storyboard, sketch: Sketch, image: Segments, slider: Choice, *, disjoint: bool
) -> None:
    at, pen = image.cycles.at, sketch.pen
    glyphs = [
        pen.dots("glyph", [at[c]], tags=[f"corner {c}"], action=flying_to(image, c))
        for c in image.convex
    ]
    reflex = [c for c in at if c not in image.gadgets]
    board.beat("corners")
    board.facts = [say("gadgets", n=len(glyphs)), say("segments", n=len(image.segments))]
    board.checker = lambda: [check(say("disjoint"), disjoint)]
    board.ask(partial(reflex_vertices, sketch, reflex))
    board.step(say("fly"), *glyphs, pen.dots("gate", (at[c] for c in reflex)), choices=[slider])
    board.facts = []


def _conclude(board: Storyboard, view: GraphView, image: Segments, paths: list[list[int]]) -> None:
    walked = view.walked(paths[0] if paths else [])
    shown = say("follows" if paths else "no-path")
    tried = say("some-tried" if len(paths) == _PATHS_LIFTED else "all-tried", n=len(paths))

    board.beat("forward")
    view.put_beside(board)
    board.checker = partial(_lift_checks, image, paths)
    board.step(tried if paths else shown, walked)

    wanted = board.beat("converse")
    solvable = len(image.segments) <= MAX_PAGE_SOLVER_SEGMENTS
    solve: Choice = {"label": say("converse.solve")}
    if solvable:
        solve["action"] = {"params": {"solve": "1"}, "at": "converse.1"}
    else:
        solve["note"] = say("too-large", most=MAX_PAGE_SOLVER_SEGMENTS)
    board.step(None if paths else shown, walked, choices=[solve])
    polygon = ExactPen().ring("tight", image.polygon(paths[0]) if paths else [])
    board.drop("polygon")
    if wanted and solvable and board.request.params.get("solve"):
        # Imported here so that the solver is only installed for those who ask.
        from ...views.converse import tell_converse

        tell_converse(board, view, image.segments, image.sides, ExactPen())

    board.beat("summary")
    board.put("polygon", polygon)
    board.step(None if paths else shown, walked)


def _lift_checks(image: Segments, paths: list[list[int]]) -> list[Check]:
    if not paths:
        return [check(say("lifts"), None, because=say("nothing-to-lift"))]
    segments = image.segments
    bad = sum(bool(polygon_fault(segments, image.polygon(p), "circumscribing")) for p in paths)
    return [check(say("lifts"), not bad, because=say("rejected", n=bad))]
