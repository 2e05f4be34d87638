"""The user's segments, and their image on the integer grid where all decisions are made."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from math import lcm

from .errors import InputError, excerpt
from .exact import point_text, read_point
from .geometry.predicates import Point, Segment, Spot
from .limits import MAX_DENOMINATOR_DIGITS, MAX_SEGMENTS


class Grid:
    """Rational points times their common denominator."""

    def __init__(self, points: Iterable[Spot]) -> None:
        self.scale = 1
        for denominator in {c.denominator for p in points for c in p}:
            self.scale = lcm(self.scale, denominator)
            if self.scale >= 10**MAX_DENOMINATOR_DIGITS:
                raise InputError(
                    f"the coordinates' common denominator has over {MAX_DENOMINATOR_DIGITS} digits"
                )

    def point(self, p: Spot) -> Point:
        return (int(p[0] * self.scale), int(p[1] * self.scale))

    def original(self, p: Spot) -> Spot:
        return p if self.scale == 1 else (Fraction(p[0], self.scale), Fraction(p[1], self.scale))

    def text(self, p: Spot) -> str:
        return point_text(self.original(p))


class Instance:
    """Segments `((x1, y1), (x2, y2))` with exact coordinates, y pointing up.

    A coordinate may be an int, a Fraction, a float or Decimal (taken as printed), or a string
    such as "1/3". Whether the segments are disjoint is checked by whatever needs them to be.
    """

    def __init__(
        self,
        segments: Iterable[object],
        labels: Mapping[str, object] | None = None,
        title: str = "",
    ) -> None:
        rows = list(segments)
        if len(rows) > MAX_SEGMENTS:
            raise InputError(f"{len(rows):,} segments are more than the limit of {MAX_SEGMENTS:,}")
        self.segments = tuple(_read_segment(row, i) for i, row in enumerate(rows))
        self.labels = {
            name: read_point(p, f"label {excerpt(name)}") for name, p in (labels or {}).items()
        }
        self.title = title

    @cached_property
    def grid(self) -> Grid:
        return Grid(p for s in self.segments for p in s)

    @cached_property
    def on_grid(self) -> tuple[Segment, ...]:
        point = self.grid.point
        return tuple((point(a), point(b)) for a, b in self.segments)

    def __repr__(self) -> str:
        return f"<Instance of {len(self.segments)} segments>"


def _read_segment(row: object, index: int) -> tuple[Spot, Spot]:
    place = f"segment {index}"
    if not isinstance(row, list | tuple) or len(row) != 2:
        raise InputError(f"{place}: expected [[x1, y1], [x2, y2]], found {excerpt(row)}", [index])
    try:
        return (read_point(row[0], place), read_point(row[1], place))
    except InputError as error:
        raise InputError(str(error), [index]) from None
