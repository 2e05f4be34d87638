"""The cycles as they can be seen: true to scale, or as a schematic with fat corridors."""

from functools import lru_cache
from math import fsum, sqrt

from ..geometry.predicates import Point, Spot
from ..graph import Graph
from ..reductions.cycles import Cycles, build_cycles
from ..solver.clock import Clock
from ..story.controls import Choice
from ..story.request import Request
from ..story.shapes import XY, Box, Pen, Shape, box_around, shape
from ..story.storyboard import Storyboard
from ..story.words import say
from .graph import edge_tag, numbered, vertex_tag

FATTEST = 10
# At its fattest, a corner moves in by this share of the shortest edge at its vertex.
_INSET = 0.085


@lru_cache(maxsize=1)
def cycles_of(graph: Graph, regular: bool) -> Cycles:
    """Every click tells the lesson again, for the same graph."""
    return build_cycles(graph, Clock(), regular=regular)


def fatness(request: Request) -> tuple[int, Choice]:
    return request.slider(say("sketch.fatness"), "fat", FATTEST, 0, FATTEST)


class Sketch:
    """`unit` is the size of one step of the cycles' grid in the picture."""

    def __init__(self, cycles: Cycles, fat: int, unit: int = 1) -> None:
        self.cycles, self.fat, self.unit = cycles, fat, unit
        self.places: dict[Spot, XY] = {}
        embedding = cycles.embedding
        for ring in embedding.rings:
            for k, corner in enumerate(ring):
                before, after = cycles.at[ring[k - 1]], cycles.at[ring[(k + 1) % len(ring)]]
                self.places[cycles.at[corner]] = self._inset(
                    corner[0], before, cycles.at[corner], after
                )
        for w, corners in cycles.chambers.items():
            moved = [self.places[p] for p in corners]
            for p, weights in zip(cycles.inner[w], cycles.weights, strict=True):
                x, y = (
                    fsum(k * q[axis] for k, q in zip(weights, moved, strict=True)) / 12
                    for axis in (0, 1)
                )
                self.places[p] = (x, y)
        self.pen = Pen(self.places.__getitem__)
        self.bounds: Box = box_around((x * unit, y * unit) for x, y in cycles.faces[0])

    def _inset(self, w: int, before: Point, p: Point, after: Point) -> XY:
        at = self.cycles.embedding.at
        ends = (arc[1] for arc in self.cycles.embedding.corners[w])
        shortest = min(_length(at[w], at[v]) for v in ends)
        (ax, ay), (bx, by) = (_direction(p, q) for q in (before, after))
        sine = bx * ay - by * ax
        reach = _INSET * self.fat / FATTEST * shortest * self.cycles.scale / max(abs(sine), 0.3)
        reach *= (1 if sine > 0 else -1) * (0.3 if w == self.cycles.embedding.u else 1)
        reach *= w < self.cycles.embedding.a
        return ((p[0] + reach * (ax + bx)) * self.unit, (p[1] + reach * (ay + by)) * self.unit)

    def put(self, board: Storyboard) -> None:
        """The faces and fillings, with the corridors and chambers as things to point at."""
        cycles, pen = self.cycles, self.pen
        board.banner = say("sketch.schematic" if self.fat else "sketch.true-scale")
        for k, face in enumerate(cycles.faces):
            board.put(f"face {k}", pen.ring("face", face))
        board.put("fillings", pen.lines("segment", cycles.fillings))
        for edge in cycles.embedding.corridors:
            board.put(
                f"room {edge}", pen.ring("room", cycles.corridor(edge), tags=[edge_tag(*edge)])
            )
        for w in range(len(cycles.graph.names)):
            board.put(f"room {w}", self.room(w))

    def middle(self, w: int) -> XY:
        corners = (self.cycles.at[c] for c in self.cycles.embedding.corners[w])
        xs, ys = zip(*(self.places[p] for p in corners), strict=True)
        return (fsum(xs) / len(xs), fsum(ys) / len(ys))

    def room(self, w: int, role: str = "spot") -> Shape:
        return shape("dots", role, [self.middle(w)], tags=[vertex_tag(w)])

    def numbers(self) -> list[Shape]:
        return numbered([self.middle(w) for w in range(len(self.cycles.graph.names))])


def _direction(p: Point, q: Point) -> XY:
    length = _length(p, q)
    return ((q[0] - p[0]) / length, (q[1] - p[1]) / length)


def _length(p: Point, q: Point) -> float:
    """Not math.hypot, whose last digit differs between Python versions."""
    return sqrt((q[0] - p[0]) ** 2 + (q[1] - p[1]) ** 2)
