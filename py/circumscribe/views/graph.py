"""The user's graph: drawn, linked to the construction by tags, and edited by clicks."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import cos, sin, tau

from ..errors import InputError, ParameterError, excerpt
from ..formats.graphs import graph_of_params, graph_params
from ..geometry.predicates import ring_edges
from ..graph import Graph, edge_of
from ..limits import MAX_VERTICES
from ..reductions.planar import GraphError, faces_of, joined
from ..reductions.tutte import convex_drawing
from ..story.checks import check
from ..story.controls import Action, button
from ..story.request import Request
from ..story.shapes import XY, Box, Shape, box_around, shape
from ..story.storyboard import Storyboard
from ..story.words import say

UNIT_BOX: Box = (-1, -1, 1, 1)
# With more vertices than this, their numbers no longer fit.
_MOST_NUMBERED = 20


def vertex_tag(v: int) -> str:
    return f"vertex {v}"


def edge_tag(u: int, v: int) -> str:
    return "edge {}-{}".format(*edge_of(u, v))


def requested_graph(request: Request) -> Graph:
    """Vertices go by their numbers, so that no name of the user's reaches the text."""
    try:
        graph = graph_of_params(request.params)
    except InputError as error:
        raise InputError(f"{error}; choose an example, or paste an edge list") from None
    return graph._replace(names=tuple(map(str, range(len(graph.names)))))


def _on_circle(k: int, n: int) -> XY:
    return (round(-sin(tau * k / n), 4), round(cos(tau * k / n), 4))


@lru_cache(maxsize=1)
def _layout(graph: Graph) -> dict[int, XY]:
    """Convex, with the largest face outside."""
    faces = faces_of(graph)
    outer = max(faces, key=len)
    circle = (_on_circle(-k, len(outer)) for k in range(len(outer)))
    rim = {v: (round(1000 * x), round(1000 * y)) for v, (x, y) in zip(outer, circle, strict=True)}
    at, scale = convex_drawing(
        [face for face in faces if face != outer], rim, pull=2 if len(graph.names) > 8 else 1
    )
    left, bottom, right, top = box_around(rim.values())
    size = max(right - left, top - bottom)
    return {
        v: ((2 * (x / scale) - left - right) / size, (2 * (y / scale) - bottom - top) / size)
        for v, (x, y) in at.items()
    }


class GraphView:
    def __init__(self, graph: Graph) -> None:
        self.graph, self.at = graph, _layout(graph)

    def shapes(self, *, side: bool, place: Callable[[XY], XY] = lambda p: p) -> dict[str, Shape]:
        at, drawn = {v: place(p) for v, p in self.at.items()}, {}
        for u, v in self.graph.edges:
            tags = [edge_tag(u, v)]
            drawn[f"graph {tags[0]}"] = shape("path", "link", (at[u], at[v]), side=side, tags=tags)
        for v, p in at.items():
            drawn[f"graph {vertex_tag(v)}"] = vertex_shape(v, p, len(at), side=side)
        drawn["graph start"] = shape("path", "start", (at[v] for v in self.graph.start), side=side)
        return drawn

    def put_beside(self, board: Storyboard) -> None:
        board.drop("graph")
        board.inset = UNIT_BOX
        for name, drawn in self.shapes(side=True).items():
            board.put(f"{name} beside", drawn)

    def walked(self, path: Sequence[int]) -> Shape:
        return shape("lines", "forced", (self.at[v] for e in pairwise(path) for v in e), side=True)

    def marks(self, role: str, vertices: Iterable[int]) -> Shape:
        return shape("dots", role, (self.at[v] for v in vertices), side=True)


def vertex_shape(v: int, at: XY, n: int, *, side: bool) -> Shape:
    if n > _MOST_NUMBERED:
        return shape("dots", "name", [at], side=side, tags=[vertex_tag(v)])
    return shape("badge", "name", [at], text=str(v), side=side, tags=[vertex_tag(v)])


def numbered(at: Sequence[XY]) -> list[Shape]:
    """Each vertex's number beside its place, where a badge would hide what became of it."""
    if len(at) > _MOST_NUMBERED:
        return []
    return [shape("text", "name", [p], text=str(v), beside=(1, 1)) for v, p in enumerate(at)]


def _changing(graph: Graph) -> Action:
    return {"params": graph_params(graph) | dict.fromkeys(("join", "walk", "solve", "corner"), "")}


def tell_graph(board: Storyboard, view: GraphView, place: Callable[[XY], XY]) -> None:
    """The step of the first beat: the graph in the main picture, where it can be changed.

    A GraphView exists only for a graph that passed `faces_of`, which is what the check reports.
    """
    graph, join = view.graph, board.request.params.get("join", "")
    shapes = view.shapes(side=False, place=place)
    edges = {"{}-{}".format(*edge): edge for edge in graph.edges}
    if join not in ("", "any", *edges):
        raise ParameterError("join", f"{excerpt(join)} is not an edge")
    rims = (
        [[edge_of(*e) for e in ring_edges(face)] for face in faces_of(graph)]
        if join in edges
        else []
    )
    partners = {e for rim in rims if edges[join] in rim for e in rim} - {edges.get(join)}
    for name, edge in edges.items():
        drawn = shapes[f"graph {edge_tag(*edge)}"]
        if not join:
            drawn["action"] = _changing(
                graph._replace(start=edge[::-1] if edge == graph.start else edge)
            )
        elif edge in partners:
            drawn |= {"role": "trial", "action": _changing(joined(graph, edges[join], edge))}
        else:
            drawn["action"] = {"params": {"join": name}}
            drawn["role"] = "culprit" if name == join else "link"
    hints = {"": say("graph.pick-start"), "any": say("graph.pick-first")}
    grow = button(
        say("graph.cancel" if join else "graph.grow"), {"params": {"join": "" if join else "any"}}
    )
    board.facts = [say("graph.vertices", n=len(graph.names))]
    board.step(
        hints.get(join, say("graph.pick-second")),
        *shapes.values(),
        choices=[grow] * (len(graph.names) + 2 <= MAX_VERTICES),
        checks=lambda: [check(say("graph.fit"), True)],
    )
    board.facts = []


def tell_fault(request: Request, graph: Graph, error: GraphError) -> Storyboard:
    """The whole lesson for a graph that the reductions cannot take: each beat shows the fault."""
    board, n = Storyboard(request, UNIT_BOX), len(graph.names)
    at = [_on_circle(v, n) for v in range(n)]
    board.put("edges", shape("lines", "link", (at[v] for edge in graph.edges for v in edge)))
    board.put("fault", shape("lines", "culprit", (at[v] for edge in error.edges for v in edge)))
    board.put("hubs", shape("dots", "halo", (at[v] for v in error.vertices)))
    for v in range(n):
        board.put(vertex_tag(v), vertex_shape(v, at[v], n, side=False))
    message = str(error)
    reason = say("graph.reason", reason=message[0].upper() + message[1:])
    first, *others = request.outline.beats
    board.beat(first)
    board.step(say("graph.fault"), checks=lambda: [check(say("graph.fit"), False, because=reason)])
    for name in others:
        board.beat(name)
        board.step(say("graph.unbuilt"))
    return board
