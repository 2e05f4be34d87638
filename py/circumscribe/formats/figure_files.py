"""The page's picture, as it sends it, written to a file."""

from collections.abc import Mapping
from typing import Any

from .figure import Circle, Figure, Lines, Paint, Text
from .ipe_out import figure_ipe
from .svg_out import figure_svg
from .tikz_out import figure_tikz

_WRITERS = {"svg": figure_svg, "ipe": figure_ipe, "tikz": figure_tikz}
_MARKS = {"lines": Lines, "circle": Circle, "text": Text}


def write_figure(sent: Mapping[str, Any], target: str) -> str:
    marks = [_MARKS[kind](Paint(*paint), *rest) for kind, paint, *rest in sent["marks"]]
    return _WRITERS[target](Figure(sent["width"], sent["height"], marks, sent["title"]))
