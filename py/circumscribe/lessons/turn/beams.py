"""What the gadget sees of the world, through the gap between its tips."""

from collections.abc import Iterator
from fractions import Fraction

from ...gadgets.turn import INTERIOR
from ...geometry.predicates import Spot, orient, ring_edges, side_of
from ...geometry.region import box_beyond, visibility_region
from ...story.shapes import Shape
from .view import TurnView


def beams(view: TurnView) -> Iterator[Shape]:
    """Each stops at the first segment in its way."""
    sights = view.layout.sights
    box = box_beyond(sights.points)
    for name in INTERIOR:
        if name in view.at and any(view.layout.sees(name, tip) for tip in ("p1", "q1")):
            eye, p, q = view.at[name], view.at["p1"], view.at["q1"]
            right, left = (p, q) if orient(eye, p, q) > 0 else (q, p)
            seen = list(visibility_region(eye, sights.segments, box))
            yield view.pen.ring("view", _left_of(_left_of(seen, eye, right), left, eye))


def _left_of(ring: list[Spot], a: Spot, b: Spot) -> list[Spot]:
    kept: list[Spot] = []
    for p, q in ring_edges(ring):
        here, there = side_of(a, b, p), side_of(a, b, q)
        if here >= 0:
            kept.append(p)
        if here * there < 0:
            share = Fraction(here) / (here - there)
            kept.append((p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])))
    return kept
