"""Finds moves on the reader's drawing that show an operation well."""

from collections.abc import Iterator
from itertools import islice

from ...frame.events import Stretched
from ...frame.frame import Frame
from ...frame.invariants import f5
from ...frame.moves import caps_and_dip, shears
from ...geometry.predicates import double_area

# How many operations are tried in search of a good one to show.
_SEARCHED = 150


def clearest(hull: Frame, name: str) -> Stretched | None:
    return max(islice(_legal(hull, name), _SEARCHED), key=_clarity, default=None)


def doubling(hull: Frame) -> tuple[Stretched, Stretched] | None:
    """A cap, then a second operation that catches on its tip."""
    pairs = (
        (first, second)
        for first in _legal(hull, "BuildCap")
        for second in _legal(first.after, "BuildCap", "Dip")
    )
    found = (
        (first, second)
        for first, second in islice(pairs, _SEARCHED)
        if first.tip in second.caught and not f5(second.after)
    )
    return next(found, None)


def _legal(P: Frame, *names: str) -> Iterator[Stretched]:
    for p in P.mate:
        for move in shears(P, p) if names == ("ShearDip",) else caps_and_dip(p):
            if move.name in names and isinstance(done := move.attempt(P), Stretched):
                yield done


def _clarity(move: Stretched) -> tuple[bool, bool, int]:
    """A good example catches on something, and sweeps a large area."""
    unsafe = move.after.is_unsafe_reflex(move.after.vertices.index(move.tip))
    return (unsafe, 0 < len(move.caught) <= 2, -double_area(move.after.vertices))
