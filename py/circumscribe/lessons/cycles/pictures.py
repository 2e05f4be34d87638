"""Lesson `cycles`: a Hamiltonian path problem becomes a circumscribing polygon problem.

graph, start   the graph's edges and its start edge, as u-v
regular        chambers hold triangles
walk           the vertices walked after the start edge, joined by dots
solve          the solver looks for a polygon
"""

from collections.abc import Sequence
from functools import partial

from ...errors import ParameterError, excerpt
from ...geometry.checker import polygon_fault
from ...geometry.predicates import Point, Spot, ring_edges
from ...reductions.cycles import Cycles
from ...reductions.paths import hamiltonian_paths
from ...reductions.planar import GraphError
from ...solver.clock import Clock
from ...story.prose import count
from ...story.shapes import XY, Action, Pen, Shape, shape
from ...story.storyboard import Check, Choice, Request, Storyboard, check
from ...views.graph import GraphView, requested_graph, tell_fault, tell_graph, vertex_tag
from ...views.sketch import Sketch, cycles_of, fatness
from .chamber import tell_chamber

_TIME_LIMIT = 60


def tell(request: Request) -> Storyboard:
    graph = requested_graph(request)
    try:
        view = GraphView(graph)
    except GraphError as error:
        return tell_fault(graph, error)
    fat, slider = fatness(request)
    cycles = cycles_of(graph, bool(request.params.get("regular")))
    sketch = Sketch(cycles, fat)
    board = Storyboard(sketch.bounds)
    left, _, right, top = board.bounds

    def place(p: XY) -> XY:
        return (round((left + right + p[0] * top) / 2), round((1 + p[1]) * top / 2))

    question = (
        "Is there a path that begins with the start edge and visits every vertex once? That is "
        "NP-hard to tell."
    )
    tell_graph(board, view, request, place, question)
    _embed(board, view, cycles, {v: place(p) for v, p in view.at.items()})
    _shrink(board, sketch, slider)
    tell_chamber(board, view, sketch)
    _Walk(board, view, sketch, request).tell(slider)
    if request.params.get("solve"):
        # Imported here so that the solver is only installed for those who ask.
        from ...views.converse import tell_converse

        tell_converse(board, request, view, cycles.segments, cycles.side, sketch.pen)
    return board


def _embed(board: Storyboard, view: GraphView, cycles: Cycles, was: dict[int, XY]) -> None:
    e, k = cycles.embedding, cycles.scale
    pen = Pen(lambda p: (p[0] * k, p[1] * k))
    (ux, uy), triangle = was[e.u], (e.u, e.a, e.b)
    edges = sorted({tuple(sorted(arc)) for face in e.full_faces for arc in ring_edges(face)})
    split = was | {
        corner: (ux + (was[v][0] - ux) / 4, uy + (was[v][1] - uy) / 4)
        for corner, v in zip(triangle, (e.v, *e.bends), strict=True)
    }
    board.phase("Build")
    view.put_beside(board)
    ends = [v for edge in edges for v in edge]
    board.put(
        "edges",
        shape(
            "lines", "link", (split[v] for v in ends), start=[was.get(v, was[e.u]) for v in ends]
        ),
    )
    names = list(zip(("u′", "a", "b"), triangle, strict=True))
    board.step(
        "*Step 1.* Blow the start vertex up into a triangle. A path now begins [a], [b], [u′], and "
        "leaves along the start edge.",
        *(shape("label", "name", [split[v]], text=name, tags=[name]) for name, v in names),
    )
    board.put(
        "edges",
        pen.lines("link", ((e.at[u], e.at[v]) for u, v in edges), start=[split[v] for v in ends]),
    )
    named = [pen.label(name, e.at[v]) for name, v in names]
    board.step(
        "Turn the graph inside out, so that the triangle is its rim, and put every other vertex at "
        "a weighted mean of its neighbours. Then every face is convex.",
        *named,
    )
    cut = [(e.at[corner], e.at[bend]) for corner, bend in zip(triangle[1:], e.bends, strict=True)]
    board.drop("edges")
    for n, face in enumerate(e.faces):
        board.put(f"face {n}", pen.ring("face", (e.at[w] for w in face)))
    board.step(
        "*Step 2.* No such path uses the [inner edges|excluded] at [a] and [b], so delete them. "
        "Three faces merge into one, shaped like a C.",
        pen.lines("excluded", cut),
        *named,
    )
    for n, ring in enumerate(e.rings):
        turned: list[Spot] = [e.corner(arc, e.turn) for arc in ring]
        board.put(f"face {n}", pen.ring("face", turned, start=[pen.xy(e.at[w]) for w, _ in ring]))
    chambers = (
        pen.ring("wedge", (e.corner(c, e.turn) for c in e.corners[w]), tags=[vertex_tag(w)])
        for w in e.chambers
    )
    board.step(
        "*Step 3.* Turn each edge a little about its middle. Where three edges met, a small "
        "triangle opens: a [chamber|wedge]. The two vertices that lost an edge are now mere bends.",
        *chambers,
    )


def _shrink(board: Storyboard, sketch: Sketch, slider: Choice) -> None:
    cycles, e = sketch.cycles, sketch.cycles.embedding
    sketch.put(board)
    for n, (face, ring) in enumerate(zip(cycles.faces, e.rings, strict=True)):
        start = [
            (float(x * cycles.scale), float(y * cycles.scale))
            for x, y in (e.corner(arc, e.turn) for arc in ring)
        ]
        board.put(f"face {n}", sketch.pen.ring("face", face, start=start))
    board.facts |= {"segments": len(cycles.segments)}
    board.checker = lambda: [
        check(
            "Sight",
            "Points see each other only within a corridor or a chamber.",
            cycles.is_sound(Clock()),
        )
    ]
    filling = "a small triangle" if cycles.regular else "one short segment"
    variant: Choice = {
        "label": "Back to segments in chambers" if cycles.regular else "Make it truly 2-regular",
        "action": {"params": {"regular": "" if cycles.regular else "1"}},
    }
    board.step(
        "*Step 4.* Shrink each [face|face], so that each edge becomes a *corridor*, and put "
        f"[{filling}|segment] into each chamber. Point at the graph or the picture to see what "
        "became of what.",
        choices=[slider, variant],
    )
    board.checker = None


class _Walk:
    def __init__(
        self, board: Storyboard, view: GraphView, sketch: Sketch, request: Request
    ) -> None:
        self.board, self.view, self.sketch, self.request = board, view, sketch, request
        self.graph, self.around = view.graph, view.graph.neighbours()
        self.index = len(board.steps)
        self.path = list(self.graph.start)
        self.wants_solution = request.params.get("walk") == "solution"
        for token in (
            [] if self.wants_solution else filter(None, request.params.get("walk", "").split("."))
        ):
            onward = {str(v): v for v in self.onward()}
            if token not in onward:
                raise ParameterError("walk", f"it cannot go on to {excerpt(token)}")
            self.path.append(onward[token])

    def onward(self) -> list[int]:
        return [v for v in self.around[self.path[-1]] if v not in self.path]

    def going(self, walk: Sequence[int | str]) -> Action:
        return {"params": {"walk": ".".join(map(str, walk)), "solve": ""}, "step": self.index}

    def solve(self) -> str:
        try:
            self.path = next(
                hamiltonian_paths(self.graph, Clock(_TIME_LIMIT, self.request.progress)), self.path
            )
        except TimeoutError:
            return f"A search found no path in {_TIME_LIMIT} s, so it is unknown. "
        return "" if len(self.path) == len(self.around) else "A full search finds no such path. "

    def tell(self, slider: Choice) -> None:
        news = self.solve() if self.wants_solution else ""
        board, cycles, pen, path = self.board, self.sketch.cycles, self.sketch.pen, self.path
        polygon = cycles.polygon(path)
        skipped = [v for v in range(len(self.around)) if v not in path]
        shapes = [pen.ring("tight", polygon), self.view.walked(path), *self.targets()]
        if not skipped:
            caption = (
                "Your [path|forced] visits every vertex, so the [polygon|tight] visits every "
                "point. Its outside winds through the corridors exactly as the path does."
            )
        elif self.onward():
            caption = (
                f"{news}Walk a [path|forced]: click [the next vertex|reachable], in either "
                "picture. The [polygon|tight] lets its outside in along the corridors that you "
                "take."
            )
        else:
            stranded = [
                p
                for v in skipped
                for p in cycles.inner.get(v) or (cycles.at[c] for c in cycles.embedding.corners[v])
            ]
            shapes += [pen.dots("fault", stranded), self.view.marks("halo", skipped)]
            caption = (
                f"You are stuck, with [{count(len(skipped), 'vertex', 'vertices')}|halo] skipped. "
                "The [points there|fault] are stranded: they see no corridor that the polygon uses."
            )
        choices: list[Choice] = [
            slider,
            {"label": "Step back", "action": self.going(path[2:-1])},
            {"label": "Show me a path", "action": self.going(["solution"])},
            {
                "label": "Find a polygon from the geometry alone",
                "action": {"params": {"solve": "1"}, "replay": 0},
            },
            {"label": "On to disjoint segments", "action": {"params": {}, "lesson": "segments"}},
        ]
        for k, face in enumerate(cycles.faces):
            board.put(f"face {k}", pen.ring("wall", face))
        board.phase("Walk")
        board.camera = None
        board.checker = partial(_polygon_checks, cycles, polygon) if not skipped else None
        board.step(caption, *shapes, choices=choices)

    def targets(self) -> list[Shape]:
        shapes: list[Shape] = []
        cycles = self.sketch.cycles
        for v in self.onward():
            action = self.going([*self.path[2:], v])
            room = self.sketch.room(v, [cycles.at[c] for c in cycles.embedding.corners[v]])
            shapes.append({**room, "role": "reachable", "action": action})
            shapes.append({**self.view.marks("halo", [v]), "action": action})
        return shapes


def _polygon_checks(cycles: Cycles, polygon: list[Point]) -> list[Check]:
    valid = not polygon_fault(cycles.segments, polygon, "circumscribing")
    return [check("Valid", "At true scale, the checker accepts this polygon.", valid)]
