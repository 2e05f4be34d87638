"""Marks for crossings and for angles."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from math import atan2, cos, dist, sin, tau

from ...frame.frame import Frame
from ...geometry.predicates import Segment, Spot, cross, minus, orient
from ...story.shapes import Pen, Shape, shape

_ARC_POINTS, _GAP = 24, 0.06


def _meeting(one: Segment, other: Segment) -> Spot:
    p, along, across = one[0], minus(one[1], one[0]), minus(other[1], other[0])
    share = Fraction(cross(minus(other[0], p), across), cross(along, across))
    return (p[0] + share * along[0], p[1] + share * along[1])


def impacts(pen: Pen, crossings: Iterable[tuple[Segment, Segment]]) -> Shape:
    return pen.dots("impact", sorted({_meeting(*pair) for pair in crossings}))


def free_angles(pen: Pen, P: Frame, i: int) -> Iterator[Shape]:
    """The parts into which its segment splits the inside angle at a vertex."""
    before, v, after = P.corner(i)
    (x, y), mate = pen.xy(v), P.mate[v]
    box = pen.box(P.vertices)
    radius = dist(box[:2], box[2:]) / 16
    for first, last in ((after, mate), (mate, before)):
        if first != last:
            start, end = (atan2(q - y, p - x) for p, q in (pen.xy(first), pen.xy(last)))
            turn = max((end - start) % tau - 2 * _GAP, 0)
            angles = (start + _GAP + turn * k / _ARC_POINTS for k in range(_ARC_POINTS + 1))
            # Rounded, since the last digit of a sine differs between the browser and the build.
            arc = [(x + radius * round(cos(t), 6), y + radius * round(sin(t), 6)) for t in angles]
            role = "allowed" if orient(v, first, last) > 0 else "blocked"
            yield shape("ring", role, [(x, y), *arc])
