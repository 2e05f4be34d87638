"""Circumscribing polygons for disjoint line segments, in exact arithmetic."""

from .errors import InputError
from .instance import Instance
from .solver.api import polygons, solve
from .subset.run import GeneralPositionError, circumscribe_subset
from .validation import check_polygon

__all__ = [
    "GeneralPositionError",
    "InputError",
    "Instance",
    "check_polygon",
    "circumscribe_subset",
    "polygons",
    "solve",
]
