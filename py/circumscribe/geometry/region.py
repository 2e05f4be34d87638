"""The region that a point sees."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import cmp_to_key

from .predicates import Point, Segment, Spot, cross, minus, ring_edges


def box_beyond(points: Sequence[Point]) -> list[Point]:
    """The corners of a square that holds the points with plenty of room."""
    xs, ys = [x for x, _ in points], [y for _, y in points]
    room = 2 * max(max(xs) - min(xs), max(ys) - min(ys), 1)
    left, right, low, high = min(xs) - room, max(xs) + room, min(ys) - room, max(ys) + room
    return [(left, low), (right, low), (right, high), (left, high)]


def compare_angles(u: Point, v: Point) -> int:
    """Counterclockwise, from just after straight down."""
    return (u < (0, 0)) - (v < (0, 0)) or cross(v, u)


def visibility_region(eye: Point, obstacles: Sequence[Segment], box: Sequence[Point]) -> list[Spot]:
    """Counterclockwise. The obstacles must not cross each other, and the box must hold them."""
    walls = []
    for a, b in (*obstacles, *ring_edges(box)):
        u, v = minus(a, eye), minus(b, eye)
        if turn := cross(u, v):
            walls.append((u, v) if turn > 0 else (v, u))
    order = sorted({end for wall in walls for end in wall}, key=cmp_to_key(compare_angles))
    starting: dict[Point, list[Segment]] = defaultdict(list)
    for wall in walls:
        starting[wall[0]].append(wall)
    active = [wall for wall in walls if compare_angles(wall[1], wall[0]) < 0]
    region: list[Spot] = []
    shown = None
    for here, following in ring_edges(order):
        active = [wall for wall in active if wall[1] != here] + starting[here]
        if cross(here, following) == 0:
            continue
        middle = (here[0] + following[0], here[1] + following[1])
        nearest = min(active, key=lambda wall: _reach(wall, middle))
        if nearest != shown:
            for t in (_reach(wall, here) for wall in (shown, nearest) if wall):
                region.append((eye[0] + t * here[0], eye[1] + t * here[1]))
            shown = nearest
    assert shown
    t = _reach(shown, order[0])
    return [*region, (eye[0] + t * order[0][0], eye[1] + t * order[0][1])]


def _reach(wall: Segment, direction: Point) -> Fraction:
    return Fraction(cross(*wall), cross(direction, minus(wall[1], wall[0])))
