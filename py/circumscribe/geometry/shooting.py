"""Ray shooting."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from .predicates import Point, Segment, Spot


class Hit(NamedTuple):
    obstacle: Segment
    spot: Spot


def first_hit(origin: Point, direction: Point, obstacles: Iterable[Segment]) -> Hit | None:
    """The first obstacle that the ray meets after leaving its origin; on a tie, the earlier."""
    (ox, oy), (dx, dy) = origin, direction
    offset = dx * oy - dy * ox
    nearest: tuple[Fraction, Segment] | None = None
    for obstacle in obstacles:
        (ux, uy), (vx, vy) = obstacle
        side_u, side_v = dx * uy - dy * ux - offset, dx * vy - dy * vx - offset
        if (side_u > 0 and side_v > 0) or (side_u < 0 and side_v < 0):
            continue
        if side_u == side_v:
            ahead = [(x - ox) * dx + (y - oy) * dy for x, y in obstacle]
            time = Fraction(min(ahead), dx * dx + dy * dy)
        else:
            time = Fraction((ux - ox) * (vy - uy) - (uy - oy) * (vx - ux), side_v - side_u)
        if time > 0 and (nearest is None or time < nearest[0]):
            nearest = (time, obstacle)
    if nearest is None:
        return None
    time, obstacle = nearest
    return Hit(obstacle, (ox + time * dx, oy + time * dy))
