"""Lesson `cycles`: a Hamiltonian path problem becomes a circumscribing polygon problem.

graph, start   the graph's edges and its start edge, as u-v
join           the graph is being grown: `any`, or the first of the two edges to be joined
regular        chambers hold triangles
fat            how far the schematic is from true scale
walk           the vertices walked after the start edge, joined by dots, or `solution`
solve          the solver looks for a polygon
"""

from ...reductions.paths import hamiltonian_paths
from ...reductions.planar import GraphError
from ...solver.clock import Clock
from ...story.controls import button
from ...story.request import Request
from ...story.shapes import XY
from ...story.storyboard import Storyboard
from ...story.words import say
from ...views.graph import GraphView, requested_graph, tell_fault, tell_graph
from ...views.sketch import Sketch, cycles_of, fatness
from .chamber import tell_chamber
from .construction import tell_corridors, tell_embedding
from .walk import Walk

# Up to this many vertices, the search for a path is quick enough to run unasked.
_MOST_SEARCHED = 30


def tell(request: Request) -> Storyboard:
    graph = requested_graph(request)
    try:
        view = GraphView(graph)
    except GraphError as error:
        return tell_fault(request, graph, error)
    fat, slider = fatness(request)
    cycles = cycles_of(graph, bool(request.params.get("regular")))
    sketch = Sketch(cycles, fat)
    board = Storyboard(request, sketch.bounds)
    left, _, right, top = board.bounds

    def place(p: XY) -> XY:
        return (round((left + right + p[0] * top) / 2), round((1 + p[1]) * top / 2))

    board.beat("graph")
    tell_graph(board, view, place)
    tell_embedding(board, view, cycles, {v: place(p) for v, p in view.at.items()})
    tell_corridors(board, sketch, slider)
    board.beat("water")
    board.step(None, sketch.pen.ring("outside", cycles.corridor(graph.start)), *sketch.numbers())
    tell_chamber(board, view, sketch)
    walk = Walk(board, view, sketch)
    walk.tell(slider)
    _conclude(board, view, sketch, walk.path)
    return board


def _conclude(board: Storyboard, view: GraphView, sketch: Sketch, path: list[int]) -> None:
    cycles, pen, n = sketch.cycles, sketch.pen, len(view.graph.names)
    searched = len(path) < n <= _MOST_SEARCHED
    if searched:
        path = next(hamiltonian_paths(view.graph, Clock(None, board.request.progress)), path)
    caveats = [say("impossible")] * searched + [say("partly-flooded")] if len(path) < n else []
    polygon = cycles.polygon(path)
    # Without the rim's corners a and b, the polygon is the shore of the water.
    flood = [pen.ring("outside", polygon[2:]), pen.ring("tight", polygon), view.walked(path)]
    flood += sketch.numbers()
    wanted = board.beat("converse")
    solve = button(say("converse.solve"), {"params": {"solve": "1"}, "at": "converse.1"})
    board.step(caveats or say("flooded"), *flood, choices=[solve])
    if wanted and board.request.params.get("solve"):
        # Imported here so that the solver is only installed for those who ask.
        from ...views.converse import tell_converse

        tell_converse(board, view, cycles.segments, cycles.side, pen)
    board.beat("summary")
    onward = button(say("onward"), {"params": {}, "lesson": "segments"})
    board.step(caveats or None, *flood, choices=[onward])
