"""Part of lesson `cycles`: why a polygon passes a chamber as a path passes a vertex."""

from itertools import pairwise

from ...geometry.predicates import Point
from ...solver.sights import Sights
from ...story.prose import subscripted
from ...story.shapes import padded
from ...story.storyboard import Check, Storyboard, check
from ...views.graph import GraphView
from ...views.sketch import Sketch


def tell_chamber(board: Storyboard, view: GraphView, sketch: Sketch) -> None:
    cycles, pen, e = sketch.cycles, sketch.pen, sketch.cycles.embedding
    w, corners, inner = e.v, cycles.chambers[e.v], cycles.inner[e.v]
    named = [pen.label(subscripted(f"w{k}"), p) for k, p in enumerate((*corners, *inner), 1)]
    named.append(view.marks("halo", [w]))
    ways = [v for _, v in e.corners[w]]
    sides = {v: [cycles.side[w, v], cycles.side[v, w]] for v in ways}
    filling = "the small triangle" if cycles.regular else "[w₄] and [w₅]"

    def sight_check() -> list[Check]:
        sights = Sights(cycles.segments)
        private = all(set(sights.sees(p)) <= {*corners, *inner} for p in inner)
        return [check("Private", "The chamber's filling sees only its corners.", private)]

    def passing(*used: int) -> list[tuple[Point, Point]]:
        edges = [side for v in used for side in sides[v]]
        (start,) = (q for _, q in edges if q in corners and q not in dict(edges))
        (goal,) = (p for p, _ in edges if p in corners and p not in dict(edges).values())
        return edges + list(pairwise(cycles.route(w, start, goal, last=len(used) == 1)))

    board.phase("Chamber")
    board.camera = padded(pen.box(corners), 0.5)
    board.checker = sight_check
    board.step(
        "A polygon holds each [face|face] whole, so it runs only in corridors and chambers. In "
        f"the chamber of [this vertex|halo] it must visit {filling}, which [only the three corners "
        "see|sight]. That uses up an edge at two of them.",
        pen.lines(
            "sight",
            [
                (p, q)
                for p in inner
                for q in corners
                if not cycles.regular or inner.index(p) == corners.index(q)
            ],
        ),
        *named,
    )
    board.step(
        "Using a corridor means running along both its sides. [All three corridors|trial] would "
        "give each corner two edges, and leave none for [the middle|fault]. So at most two are "
        "used.",
        pen.lines("trial", [side for v in ways for side in sides[v]]),
        pen.dots("fault", inner),
        *named,
    )
    board.checker = None
    board.step(
        "[Two corridors|forced] work: one side of the polygon turns at their common corner, and "
        "the other collects the middle. That is a path passing through a vertex.",
        pen.lines("forced", passing(*ways[:2]), grow=True),
        *named,
    )
    board.step(
        "[One corridor|forced] works too: the polygon collects the rest and turns back. That is a "
        "path ending. With none, the chamber's points would close a loop of their own.",
        pen.lines("forced", passing(ways[0]), grow=True),
        *named,
    )
