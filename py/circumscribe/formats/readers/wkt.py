"""Well-known text, one geometry or many."""

import re

from ...errors import InputError, excerpt
from ...limits import MAX_NESTING
from .collector import Collector

_STRAIGHT = "LINESTRING|LINEARRING|POLYGON|TRIANGLE|TIN"
_MIXED = "POLYHEDRALSURFACE|GEOMETRYCOLLECTION|COMPOUNDCURVE|CURVEPOLYGON|CURVE|SURFACE"
_KEYWORD = rf"(?:MULTI)?(?:POINT|CIRCULARSTRING|{_STRAIGHT}|{_MIXED})"
LOOKS_LIKE = re.compile(rf"(?:SRID=\d+;)?\s*{_KEYWORD}\s*(?:ZM|Z|M)?\s*(?:\(|EMPTY)", re.IGNORECASE)
_TOKEN = re.compile(
    rf"(?P<keyword>{_KEYWORD})\s*(?:ZM|Z|M)?|(?P<points>\([^()]*\))|(?P<open>\()|(?P<close>\))"
    r"|(?P<filler>SRID=\d+;|EMPTY|[\s,;]+)|(?P<other>.)",
    re.IGNORECASE,
)
FURTHER_POINT = re.compile(r",\s*+[-+.\d][-+.\deE]*+ ++[-+.\d]")


def read_geometries(text: str, found: Collector, line: int = 1) -> None:
    """Only the innermost brackets hold points, and the nearest keyword says what they are."""
    enclosing: list[str] = []
    keyword = ""
    for token in _TOKEN.finditer(text):
        kind, place = keyword or "".join(enclosing[-1:]), f"line {line}"
        if token.lastgroup == "keyword":
            keyword = token["keyword"].upper()
        elif token.lastgroup == "points" and kind:
            _read_points(token[0][1:-1], kind, place, found)
        elif token.lastgroup == "open" and kind and len(enclosing) < MAX_NESTING:
            enclosing.append(kind)
        elif token.lastgroup == "close" and enclosing:
            enclosing.pop()
        elif token.lastgroup != "filler":
            raise InputError(
                f"{place}: unexpected {excerpt(text[token.start() :][:41])} in well-known text"
            )
        if token.lastgroup != "keyword" and token[0].strip():
            keyword = ""
        line += token[0].count("\n")
    if enclosing or keyword:
        raise InputError(f"line {line}: the well-known text ends too early")


def _read_points(text: str, kind: str, place: str, found: Collector) -> None:
    if kind.endswith("POINT"):
        found.skipped["lone point"] += text.count(",") + 1
    elif kind == "CIRCULARSTRING":
        found.skipped["curve"] += 1
    elif "EMPTY" not in text.upper():
        found.foresee(text.count(","))
        points = [point.split() for point in text.split(",")]
        if len({len(p) for p in points}) > 1 or not 2 <= len(points[0]) <= 4:
            raise InputError(
                f"{place}: expected points “x y” with commas between, found {excerpt(text)}"
            )
        found.notes += ["dropped z and m values"] * (len(points[0]) > 2)
        found.polyline(
            place,
            [p[:2] for p in points],
            closed=kind.endswith(("POLYGON", "RING")) and kind != "CURVEPOLYGON",
        )
