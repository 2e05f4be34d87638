"""Circumscribing polygons for disjoint line segments, in exact arithmetic."""

from .errors import InputError
from .gadgets.connection import place_connection
from .gadgets.turn_placement import place_turn
from .general_position import GeneralPositionError
from .instance import Instance
from .solver.api import polygons, solve
from .subset.run import circumscribe_subset
from .validation import check_polygon

__all__ = [
    "GeneralPositionError",
    "InputError",
    "Instance",
    "check_polygon",
    "circumscribe_subset",
    "place_connection",
    "place_turn",
    "polygons",
    "solve",
]
