"""Part of lesson `cycles`: why a polygon passes a chamber as a path passes a vertex."""

from functools import partial
from itertools import pairwise

from ...geometry.predicates import Point, Segment
from ...solver.sights import Sights
from ...story.checks import Check, check
from ...story.shapes import padded
from ...story.storyboard import Storyboard
from ...story.words import say, subscripted
from ...views.graph import GraphView
from ...views.sketch import Sketch
from .exercises import joined_corners


def tell_chamber(board: Storyboard, view: GraphView, sketch: Sketch) -> None:
    cycles, pen, e = sketch.cycles, sketch.pen, sketch.cycles.embedding
    w, corners, inner = e.v, cycles.chambers[e.v], cycles.inner[e.v]
    named = [pen.label(subscripted(f"w{k}"), p) for k, p in enumerate((*corners, *inner), 1)]
    named.append(view.marks("halo", [w]))
    # The corridor by which the water comes is first, so that it is wet in every picture.
    ways = sorted((v for _, v in e.corners[w]), key=lambda v: v != e.u)

    def sight_check() -> list[Check]:
        sights = Sights(cycles.segments)
        leaks = [(p, q) for p in inner for q in sights.sees(p) if q not in (*corners, *inner)]
        return [check(say("private"), not leaks, pen.lines("breach", leaks))]

    def sides(count: int) -> list[Segment]:
        return [cycles.side[arc] for v in ways[:count] for arc in ((w, v), (v, w))]

    def route(count: int) -> list[Point]:
        following = dict(sides(count))
        (start,) = (q for q in following.values() if q in corners and q not in following)
        (goal,) = (p for p in following if p in corners and p not in following.values())
        return cycles.route(w, start, goal, last=count == 1)

    board.beat("short-segment")
    board.camera = padded(pen.box(corners), 0.3)
    board.checker = sight_check
    seen = (
        zip(inner, corners, strict=True)
        if cycles.regular
        else ((p, q) for p in inner for q in corners)
    )
    board.step(say("which-chamber", w=w), pen.lines("sight", seen), *named)

    board.beat("no-fork")
    board.step(None, pen.lines("trial", sides(3)), pen.dots("fault", inner), *named)

    board.beat("passing")
    board.ask(partial(joined_corners, pen, corners, sides(2), route(2)))
    board.step(None, pen.lines("forced", [*sides(2), *pairwise(route(2))], grow=True), *named)

    board.beat("ending")
    board.step(None, pen.lines("forced", [*sides(1), *pairwise(route(1))], grow=True), *named)
    board.camera = None
