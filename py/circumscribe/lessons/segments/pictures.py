"""Lesson `segments`: the cycles become disjoint segments, and we dive down to one diode.

corner   which gadget the dive goes to
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from itertools import islice

from ...gadgets.diode import DIODE
from ...gadgets.turn import TRAVERSAL, TURN
from ...gadgets.turn_placement import SIZE, TEMPLATE
from ...geometry.checker import polygon_fault
from ...geometry.predicates import Point, cross
from ...graph import Graph
from ...limits import MAX_PAGE_SEGMENT_VERTICES, MAX_PAGE_SOLVER_SEGMENTS
from ...reductions.cycles import Corner
from ...reductions.paths import hamiltonian_paths
from ...reductions.planar import GraphError
from ...reductions.segments import Segments
from ...solver.clock import Clock
from ...story.prose import count, subscripted
from ...story.shapes import XY, Action, ExactPen, Shape, fine, shape
from ...story.storyboard import Check, Choice, Request, Storyboard, check, require_at_most
from ...views.graph import GraphView, requested_graph, tell_fault, tell_graph
from ...views.sketch import Sketch, cycles_of, fatness

_GADGET_STEP, _PATHS_LIFTED = 5, 60

# The last graph's segments and their faults. Every click tells the lesson again.
_built: dict[Graph, tuple[Segments, list[str]]] = {}


def tell(request: Request) -> Storyboard:
    graph = requested_graph(request)
    instead = "the command “circumscribe reduce”"
    require_at_most(MAX_PAGE_SEGMENT_VERTICES, len(graph.names), "vertices", instead)
    try:
        view = GraphView(graph)
    except GraphError as error:
        return tell_fault(graph, error)
    if graph not in _built:
        _built.clear()
        image = Segments(cycles_of(graph, False), Clock(None, request.progress))
        _built[graph] = (image, list(image.faults()))
    return _Dive(request, view, *_built[graph]).board


def _plumpness(u: Point, v: Point) -> Fraction:
    return Fraction(abs(cross(u, v)), sum(c * c for c in (*u, *v)))


class _Dive:
    def __init__(
        self, request: Request, view: GraphView, image: Segments, faults: list[str]
    ) -> None:
        self.request, self.view, self.image, self.faults = request, view, image, faults
        self.cycles, self.pen = image.cycles, ExactPen()
        fat, self.slider = fatness(request)
        self.sketch = Sketch(self.cycles, fat, image.scale)
        self.board = board = Storyboard(self.sketch.bounds)
        board.deep = True
        self.path = next(hamiltonian_paths(view.graph, Clock(None, request.progress)), [])
        in_chamber = [k for k, c in enumerate(image.convex) if c[0] in self.cycles.chambers]
        plainest = max(in_chamber, key=lambda k: _plumpness(*image.axes[image.convex[k]]))
        self.corner = image.convex[request.number("corner", plainest, 0, len(image.convex) - 1)]
        left, _, right, top = board.bounds
        tell_graph(
            board,
            view,
            request,
            lambda p: ((left + right + p[0] * top) / 2, (1 + p[1]) * top / 2),
            "We turn this graph into disjoint segments that have a polygon just if it has a path.",
        )
        self.overview()
        self.descend()
        self.unstretch()
        self.reflex()
        self.conclude()

    def flying_to(self, corner: Corner) -> Action:
        return {"params": {"corner": str(self.image.convex.index(corner))}, "step": _GADGET_STEP}

    def overview(self) -> None:
        board, image, sketch = self.board, self.image, self.sketch
        board.phase("Gadgets")
        self.view.put_beside(board)
        sketch.put(board)
        board.step(
            "The last lesson made these [cycles|face]. But their sides touch at the corners, and "
            "we want segments that are disjoint.",
            choices=[self.slider],
        )
        glyphs: list[Shape] = [
            sketch.pen.dots(
                "glyph", [self.cycles.at[c]], tags=[f"corner {c}"], action=self.flying_to(c)
            )
            for c in image.convex
        ]
        reflex = [p for c, p in self.cycles.at.items() if c not in image.gadgets]
        board.facts |= {"gadgets": len(glyphs), "segments": f"{len(image.segments):,}"}
        board.checker = self.construction_checks
        board.step(
            f"So each of the [{len(glyphs)} convex corners|glyph] becomes a turn gadget, and the "
            "[two reflex ones|gate] get a tiny gap. Click a gadget to fly into it.",
            *glyphs,
            sketch.pen.dots("gate", reflex),
            choices=[self.slider],
        )

    def construction_checks(self) -> list[Check]:
        return [
            check("Disjoint", "No two segments touch.", "disjoint" not in self.faults),
            check(
                "V1–V7",
                "They hold at every gadget, among all the segments.",
                set(self.faults) <= {"disjoint"},
            ),
        ]

    def true_scale(self) -> None:
        board, image, pen = self.board, self.image, self.pen
        board.drop("face", "fillings", "room")
        board.banner = "True scale"
        board.put("segments", pen.lines("segment", image.segments))
        if self.path:
            board.put("polygon", pen.ring("tight", image.polygon(self.path)))
        for corner in image.convex:
            tags, action = [f"corner {corner}"], self.flying_to(corner)
            board.put(
                f"target {corner}",
                pen.dots("target", image.chains[corner][:1], tags=tags, action=action),
            )

    def minimap(self) -> None:
        board = self.board
        board.drop("graph")
        board.inset, board.minimap = board.bounds, True
        for k, face in enumerate(self.cycles.faces):
            board.put(f"map {k}", self.sketch.pen.ring("face", face, side=True))
        for corner in self.image.convex:
            mark = self.sketch.pen.dots("target", [self.cycles.at[corner]], side=True)
            board.put(
                f"map {corner}",
                {**mark, "tags": [f"corner {corner}"], "action": self.flying_to(corner)},
            )

    def descend(self) -> None:
        board, image, pen, at = self.board, self.image, self.pen, self.image.gadgets[self.corner]
        board.phase("Dive")
        self.true_scale()
        polygon = (
            "The [polygon|tight] follows the [path|forced]."
            if self.path
            else "This graph has no path, and so no polygon."
        )
        board.step(
            f"At true scale the corridors are hairlines and the gadgets are specks. {polygon} Let "
            "us dive.",
            self.view.walked(self.path),
        )
        self.minimap()
        w = self.corner[0]
        room = [image.chains[c][0] for c in self.cycles.embedding.corners[w]]
        is_chamber = w in self.cycles.chambers
        board.camera = pen.view(room, 0.3) if is_chamber else None
        board.step(
            f"This is the {'chamber' if is_chamber else 'place'} of a vertex. [Each corner|caught] "
            "still looks like a point, and the polygon treats it as one.",
            pen.dots("caught", room),
        )
        assert len(board.steps) == _GADGET_STEP
        access = ("p1", "q1", "a", "b")
        board.camera = pen.view([at[name] for name in access])
        board.step(
            "From close by, the corner is a whole turn gadget. By its four lemmas, any polygon "
            "must take it in one chain from [p₁] to [q₁].",
            *(pen.label(subscripted(name), at[name]) for name in access),
        )
        board.camera = pen.view([at[name] for name in DIODE.points])
        board.step(
            "Closer still: one of its diodes. It is squashed, because the gadget was stretched "
            "until nothing outside could look in at it.",
            *(pen.label(subscripted(name), at[name]) for name in ("d1", "d2", "d7", "d8")),
        )

    def unstretch(self) -> None:
        board, image = self.board, self.image
        w, (u, v) = image.scaled(self.cycles.at[self.corner]), image.axes[self.corner]
        size = max(abs(c) for c in (*u, *v))
        template = TEMPLATE | {"p2": (SIZE, 0), "q2": (0, SIZE)}
        true = {
            n: (float(s * u[0] + t * v[0]), float(s * u[1] + t * v[1]))
            for n, (s, t) in template.items()
        }
        plain = {
            n: ((t - s) * size * 0.485, -(s + t) * float(size)) for n, (s, t) in template.items()
        }

        def morphing(drawn: Callable[[list[XY]], Shape], names: Sequence[str]) -> Shape:
            return {
                **drawn([plain[n] for n in names]),
                "start": [true[n] for n in names],
                "origin": fine(w),
            }

        board.drop("segments", "polygon", "target")
        board.banner = "Stretch undone"
        board.camera = (-SIZE * size / 2, -SIZE * float(size), SIZE * size / 2, 0, *fine(w))
        board.step(
            "Undo the stretch, and it is the gadget of its own lesson. An affine map keeps lines "
            "and crossings, so it keeps who sees whom, and all that follows from that.",
            morphing(partial(shape, "lines", "segment"), list(TURN.points)),
            morphing(partial(shape, "path", "forced"), TRAVERSAL),
        )

    def reflex(self) -> None:
        board, image = self.board, self.image
        corner = next(c for c in image.chains if c not in image.gadgets)
        r = image.scaled(self.cycles.at[corner])
        (cut,) = set(image.chains[corner]) - {r}
        self.true_scale()
        board.camera = self.pen.view([r, cut], 1.5)
        board.step(
            "A turn gadget fits only a convex corner. At each of the two reflex ones, one side "
            "just stops short: [r] and [r′] are so close that the polygon passes them as one.",
            self.pen.label("r", r),
            self.pen.label("r′", cut),
        )

    def conclude(self) -> None:
        board, image = self.board, self.image
        board.phase("Result")
        board.drop("map")
        board.camera, board.minimap = None, False
        self.view.put_beside(board)
        board.checker = lambda: [*self.construction_checks(), self.lift_check()]
        solvable = len(image.segments) <= MAX_PAGE_SOLVER_SEGMENTS
        converse: Choice = {"label": "Find a polygon from the geometry alone"}
        if solvable:
            converse["action"] = {"params": {"solve": "1"}, "replay": 0}
        else:
            converse["note"] = (
                f"the page's solver stops at {MAX_PAGE_SOLVER_SEGMENTS} segments; try K₄"
            )
        board.step(
            "Checked here: the segments are disjoint, V1–V7 hold, and paths give polygons. That "
            "every polygon gives a path rests on the paper's proof; for a small graph the solver "
            "can test it.",
            self.view.walked(self.path),
            choices=[converse],
        )
        if solvable and self.request.params.get("solve"):
            # Imported here so that the solver is only installed for those who ask.
            from ...views.converse import tell_converse

            board.drop("polygon")
            tell_converse(board, self.request, self.view, image.segments, image.sides, self.pen)

    def lift_check(self) -> Check:
        paths = list(islice(hamiltonian_paths(self.view.graph, Clock()), _PATHS_LIFTED))
        polygons: list[list[Point]] = [self.image.polygon(path) for path in paths]
        segments = self.image.segments
        valid = not any(polygon_fault(segments, ring, "circumscribing") for ring in polygons)
        which = "the first" if len(paths) == _PATHS_LIFTED else "all"
        return check(
            "Lifts",
            f"The checker accepts the polygons of {which} {count(len(paths), 'path')}.",
            valid,
        )
