"""A small move that frees a drawing from a degeneracy."""

from fractions import Fraction
from itertools import product

from ..errors import InputError
from ..instance import Instance
from .run import GeneralPositionError, circumscribe_subset

_SHIFTS = ((0, 1), (0, -1), (1, 0), (-1, 0))


def nudge(instance: Instance, error: GeneralPositionError, *, stacks: bool) -> Instance | None:
    """Moves one of the three points by a tenth of a grid unit, or less, so that the run ends.

    If another degeneracy is waiting behind this one, the move only gets as far as that.
    """
    partial = None
    for parts, p, (dx, dy) in product((10, 1000), error.points, _SHIFTS):
        unit = Fraction(1, parts * instance.grid.scale)
        target = (p[0] + dx * unit, p[1] + dy * unit)
        try:
            moved = Instance([target if q == p else q for q in s] for s in instance.segments)
            circumscribe_subset(moved, stacks=stacks)
        except GeneralPositionError as later:
            if partial is None and not {p, target} & set(later.points):
                partial = moved
        except InputError:
            continue
        else:
            return moved
    return partial
