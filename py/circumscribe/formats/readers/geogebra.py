"""GeoGebra: the segments, polylines and polygons that are made from points."""

import io
import re
import zipfile
import zlib
from fractions import Fraction

from ...errors import InputError
from ...exact import read_number
from ...geometry.predicates import Spot, ring_edges
from ...limits import MAX_BYTES
from .collector import Collector
from .xml_tree import Element

_LITERAL = re.compile(r"\(\s*([-\d.E]+)\s*,\s*([-\d.E]+)\s*\)")
_STRAIGHT = ("segment", "polyline")
_NO_PICTURE = ("numeric", "boolean", "polygon", "point")


def unzip_construction(data: bytes) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open("geogebra.xml") as member:
            content = member.read(MAX_BYTES + 1)
    except KeyError:
        raise InputError(
            "this zip archive is not a GeoGebra file; save a spreadsheet as CSV"
        ) from None
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise InputError("the GeoGebra file is damaged, or was cut short") from None
    if len(content) > MAX_BYTES:
        raise InputError(
            f"the GeoGebra file unpacks to more than the limit of {MAX_BYTES // 2**20} MB"
        )
    return content


def read_geogebra(root: Element, found: Collector) -> None:
    parts = construction.children if (construction := root.child("construction")) else []
    elements = {e.attributes.get("label", ""): e for e in parts if e.tag == "element"}
    points = {label: p for label, e in elements.items() if (p := _position(e))}
    shown = {
        label for label, e in elements.items() if e.attributes_of("show").get("object") == "true"
    }
    used: set[str] = set()
    for command in (e for e in parts if e.tag == "command"):
        for label, names in _pieces(command, elements):
            ends = [points.get(name) or _literal(name) for name in names]
            if label in shown and all(ends):
                found.polyline(command.place, ends)
                used |= {label, *names}
    for label, element in elements.items():
        kind = element.attributes.get("type", "")
        if label not in used and kind in _STRAIGHT:
            found.skipped["derived segment" if label in shown else "hidden segment"] += 1
        elif label in shown and label not in used and (kind == "point" or kind not in _NO_PICTURE):
            found.skipped[{"point": "lone point", "text": "text"}.get(kind, "other object")] += 1


def _position(element: Element) -> Spot | None:
    coordinates = [element.attributes_of("coords").get(axis, "NaN") for axis in "xyz"]
    if element.attributes.get("type") != "point" or "NaN" in coordinates:
        return None
    try:
        x, y, z = map(read_number, coordinates)
    except InputError as error:
        raise InputError(f"{element.place}: {error}") from None
    return (Fraction(x) / z, Fraction(y) / z) if z else None


def _literal(text: str) -> tuple[str, ...] | None:
    return match.groups() if (match := _LITERAL.fullmatch(text)) else None


def _pieces(command: Element, elements: dict[str, Element]) -> list[tuple[str, list[str]]]:
    """Each drawn object that a command makes, with the names of the points that it joins."""
    sides = (command.attributes_of(side) for side in ("input", "output"))
    inputs, outputs = ([side.get(f"a{k}", "") for k in range(len(side))] for side in sides)

    def of_type(kind: str) -> list[str]:
        return [n for n in outputs if n in elements and elements[n].attributes.get("type") == kind]

    # With a length, or a number of corners, for its last input, the command makes points itself.
    corners = inputs[:-1] + of_type("point") if of_type("point") else inputs
    name = command.attributes.get("name", "").lower()
    if name in _STRAIGHT and outputs and len(corners) > 1:
        return [(outputs[0], corners)]
    if name == "polygon" and len(of_type("segment")) == len(corners):
        return [
            (label, [*edge])
            for label, edge in zip(of_type("segment"), ring_edges(corners), strict=True)
        ]
    return []
