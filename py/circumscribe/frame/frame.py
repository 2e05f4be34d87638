"""A frame: the weakly simple polygon that is pulled inwards until it has visited enough.

P      the frame, counterclockwise from its leftmost vertex
mate   the other end of an endpoint's segment
edge i runs from vertex i to vertex i + 1; a doubled point has two positions, so edges and
       angles are named by position and never by point
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain

from ..geometry.hull import convex_hull
from ..geometry.predicates import Point, Segment, in_angle, orient, ring_edges
from ..geometry.shooting import Hit, first_hit


class Frame:
    """Immutable; an operation makes a new frame for the same segments."""

    def __init__(
        self, segments: Sequence[Segment], mate: Mapping[Point, Point], vertices: Iterable[Point]
    ) -> None:
        self.segments = segments
        self.mate = mate
        self.vertices = tuple(vertices)

    @classmethod
    def around(cls, segments: Sequence[Segment]) -> "Frame":
        """The convex hull of disjoint segments that are not all on one line."""
        mate = dict(segments) | {b: a for a, b in segments}
        return cls(segments, mate, convex_hull(mate))

    def through(self, vertices: Iterable[Point]) -> "Frame":
        return Frame(self.segments, self.mate, vertices)

    def spliced(self, edge: int, detour: Sequence[Point]) -> "Frame":
        """The frame with new vertices between the two ends of an edge."""
        return self.through((*self.vertices[: edge + 1], *detour, *self.vertices[edge + 1 :]))

    def __len__(self) -> int:
        return len(self.vertices)

    def __getitem__(self, i: int) -> Point:
        return self.vertices[i % len(self.vertices)]

    def __contains__(self, p: object) -> bool:
        return p in self.multiplicity

    @cached_property
    def multiplicity(self) -> Counter[Point]:
        return Counter(self.vertices)

    @cached_property
    def edges(self) -> list[Segment]:
        return list(ring_edges(self.vertices))

    @cached_property
    def rightmost(self) -> int:
        """The position where the lower arc ends and the upper arc begins."""
        return self.vertices.index(max(self.vertices))

    def corner(self, i: int) -> tuple[Point, Point, Point]:
        return (self[i - 1], self[i], self[i + 1])

    def is_segment(self, edge: Segment) -> bool:
        return self.mate.get(edge[0]) == edge[1]

    def is_reflex(self, i: int) -> bool:
        """Angles of 0° and 180° are convex."""
        return orient(*self.corner(i)) < 0

    def is_safe(self, i: int) -> bool:
        """Whether the segment at vertex i cuts its angle into two parts under 180°."""
        before, v, after = self.corner(i)
        return orient(before, v, self.mate[v]) > 0 and orient(v, after, self.mate[v]) > 0

    def is_unsafe_reflex(self, i: int) -> bool:
        return self.is_reflex(i) and not self.is_safe(i)

    def opens_towards(self, i: int, p: Point) -> bool:
        return in_angle(*self.corner(i), p)

    def covers(self, segment: Segment) -> bool:
        return segment[0] in self and segment[1] in self

    def doubled_chains(self) -> list[range]:
        """The positions of each maximal chain of doubled reflex vertices."""
        chains: list[range] = []
        for i, v in enumerate(self.vertices):
            if self.multiplicity[v] > 1 and self.is_reflex(i):
                start = chains.pop().start if chains and chains[-1].stop == i else i
                chains.append(range(start, i + 1))
        return chains

    def wedge(self, positions: range) -> list[Point]:
        """A chain of vertices with its two neighbours."""
        return [self[i] for i in range(positions.start - 1, positions.stop + 1)]

    def shoot(self, origin: Point, direction: Point) -> Hit:
        """Where a ray from a point inside the frame first meets an edge or a segment."""
        hit = first_hit(origin, direction, chain(self.edges, self.segments))
        assert hit is not None, "a ray from inside the frame must reach it"
        u, v = hit.obstacle
        # An edge may be walked both ways; the ray meets the walk that has it on its left.
        return hit if orient(u, v, origin) >= 0 else Hit((v, u), hit.spot)
