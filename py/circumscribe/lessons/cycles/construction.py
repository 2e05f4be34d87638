"""Part of lesson `cycles`: the graph is turned into the cycles, a step at a time."""

from functools import partial
from math import sqrt

from ...geometry.predicates import Spot, ring_edges
from ...graph import edge_of
from ...reductions.cycles import Cycles, Embedding
from ...solver.clock import Clock
from ...story.checks import check
from ...story.controls import Choice, button
from ...story.shapes import XY, Pen, Shape, shape
from ...story.storyboard import Storyboard
from ...story.words import say
from ...views.graph import GraphView, numbered, vertex_shape, vertex_tag
from ...views.sketch import Sketch
from .exercises import unused_edges


def _split(e: Embedding, at: dict[int, XY]) -> dict[int, XY]:
    """With u as a triangle. Its corners are equally far from u, or one side could cross the edge
    at the third corner."""
    ux, uy = at[e.u]
    ways = [(at[v][0] - ux, at[v][1] - uy) for v in (e.v, *e.bends)]
    lengths = [sqrt(dx * dx + dy * dy) for dx, dy in ways]
    reach = min(lengths) / 2
    return at | {
        corner: (ux + dx * reach / length, uy + dy * reach / length)
        for corner, (dx, dy), length in zip((e.u, e.a, e.b), ways, lengths, strict=True)
    }


def _named(e: Embedding, at: dict[int, XY]) -> list[Shape]:
    n, rim = len(e.graph.names), (("u′", e.u), ("a", e.a), ("b", e.b))
    return [
        *(shape("label", "name", [at[v]], text=name, tags=[name]) for name, v in rim),
        *(vertex_shape(v, at[v], n, side=False) for v in range(n) if v != e.u),
    ]


def tell_embedding(board: Storyboard, view: GraphView, cycles: Cycles, was: dict[int, XY]) -> None:
    e, k = cycles.embedding, cycles.scale
    pen = Pen(lambda p: (p[0] * k, p[1] * k))
    edges = sorted({edge_of(*arc) for face in e.full_faces for arc in ring_edges(face)})
    ends = [v for edge in edges for v in edge]
    split, convex = _split(e, was), {v: pen.xy(p) for v, p in e.at.items()}

    board.beat("triangle")
    view.put_beside(board)
    start = [was.get(v, was[e.u]) for v in ends]
    board.put("edges", shape("lines", "link", (split[v] for v in ends), start=start))
    board.step(None, *_named(e, split))

    board.beat("convex")
    start = [split[v] for v in ends]
    board.put("edges", shape("lines", "link", (convex[v] for v in ends), start=start))
    named = _named(e, convex)
    board.step(None, *named)

    board.beat("one-way-in")
    cut = list(zip((e.a, e.b), e.bends, strict=True))
    board.drop("edges")
    for n, face in enumerate(e.faces):
        board.put(f"face {n}", pen.ring("face", (e.at[w] for w in face)))
    board.ask(partial(unused_edges, e, pen, cut))
    board.step(None, pen.lines("excluded", ((e.at[u], e.at[v]) for u, v in cut)), *named)

    board.beat("chambers")
    for n, ring in enumerate(e.rings):
        turned: list[Spot] = [e.corner(arc, e.turn) for arc in ring]
        board.put(f"face {n}", pen.ring("face", turned, start=[convex[w] for w, _ in ring]))
    chambers = (
        pen.ring("wedge", (e.corner(c, e.turn) for c in e.corners[w]), tags=[vertex_tag(w)])
        for w in e.chambers
    )
    board.step(None, *chambers, *numbered([convex[v] for v in sorted(was)]))


def tell_corridors(board: Storyboard, sketch: Sketch, slider: Choice) -> None:
    cycles, e = sketch.cycles, sketch.cycles.embedding
    board.beat("corridors")
    sketch.put(board)
    for n, (face, ring) in enumerate(zip(cycles.faces, e.rings, strict=True)):
        start = [
            (float(x * cycles.scale), float(y * cycles.scale))
            for x, y in (e.corner(arc, e.turn) for arc in ring)
        ]
        board.put(f"face {n}", sketch.pen.ring("face", face, start=start))
    board.facts = [say("segments", n=len(cycles.segments))]
    board.checker = lambda: [check(say("sight"), cycles.is_sound(Clock()))]
    variant = button(
        say("irregular" if cycles.regular else "regular"),
        {"params": {"regular": "" if cycles.regular else "1"}},
    )
    board.step(
        say("triangles" if cycles.regular else "short-segments"),
        *sketch.numbers(),
        choices=[slider, variant],
    )
    board.facts = []
