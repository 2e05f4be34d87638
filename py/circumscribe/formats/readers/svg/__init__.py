"""SVG: lines, polylines, polygons, rectangles and the straight parts of paths, with y flipped."""

import re
from fractions import Fraction
from math import cos, radians, sin, tan

from ....errors import InputError, excerpt
from ....exact import read_number
from ....geometry.predicates import Number
from ..collector import IDENTITY, Collector, Matrix
from .path import NUMBER, commands_of, count, numbers_in, straight_pieces
from ..xml_tree import Element

_GROUPS = ("svg", "g", "a", "switch")
_SKIPPED = {
    "circle": "curve",
    "ellipse": "curve",
    "text": "text",
    "flowRoot": "text",
    "image": "image",
    "use": "reused symbol",
    "foreignObject": "text",
}
_PIXELS: dict[str, Number] = {
    "": 1,
    "px": 1,
    "in": 96,
    "pt": Fraction(4, 3),
    "pc": 16,
    "cm": Fraction(4800, 127),
    "mm": Fraction(480, 127),
}
_LENGTH = re.compile(rf"\s*({NUMBER})\s*(px|in|pt|pc|cm|mm|)\s*", re.ASCII)
_TRANSFORM = re.compile(r"\s*(\w+)\s*\(([^()]*)\)[\s,]*")


def read_svg(root: Element, found: Collector) -> None:
    _visit(root, Matrix(d=-1), found, top=True)


def _visit(
    element: Element, outer: Matrix, found: Collector, *, top: bool = False, hidden: bool = False
) -> None:
    rules = (rule.partition(":") for rule in element.attributes.get("style", "").split(";"))
    style = element.attributes | {key.strip(): value.strip() for key, _, value in rules}
    hidden = style.get("visibility", "hidden" if hidden else "") in ("hidden", "collapse")
    try:
        if style.get("display") == "none" or (hidden and element.tag not in _GROUPS):
            found.skipped["hidden object"] += 1
            return
        if element.tag == "style" and re.search(
            "transform|display|visibility", "".join(element.text)
        ):
            found.notes.append("did not apply the style sheet")
        matrix = (
            outer.after(_transform(style["transform"], found)) if "transform" in style else outer
        )
        if "transform-origin" in style or (element.tag == "svg" and not top and "viewBox" in style):
            raise InputError(
                "transform-origin and nested viewports are not supported; flatten the drawing"
            )
        if element.tag == "svg" and not top:
            matrix = matrix.after(Matrix(e=_length(element, "x"), f=_length(element, "y")))
        if element.tag not in _GROUPS:
            _shape(element, matrix, found)
    except InputError as error:
        raise InputError(f"{element.place}: {error}") from None
    for child in element.children if element.tag in _GROUPS else ():
        _visit(child, matrix, found, hidden=hidden)


def _shape(element: Element, matrix: Matrix, found: Collector) -> None:
    tag, place, attributes = element.tag, element.place, element.attributes
    if tag == "line":
        ends = (("x1", "y1"), ("x2", "y2"))
        found.later(
            place,
            1,
            lambda: [
                (matrix.apply(_point(element, *ends[0])), matrix.apply(_point(element, *ends[1])))
            ],
        )
    elif tag in ("polyline", "polygon"):
        if len(numbers := numbers_in(attributes.get("points", ""))) % 2:
            raise InputError("its points have an odd count of numbers")
        found.polyline(
            place,
            [*zip(numbers[::2], numbers[1::2], strict=True)],
            closed=tag == "polygon",
            matrix=matrix,
        )
    elif tag == "path":
        commands = commands_of(attributes.get("d", ""))
        found.skipped["curve"] += count(commands, "csqta")
        found.later(
            place,
            count(commands, "mlhv"),
            lambda: found.proper(
                (matrix.apply(a), matrix.apply(b)) for a, b in straight_pieces(commands)
            ),
        )
    elif tag == "rect" and "%" in attributes.get("width", ""):
        found.skipped["background"] += 1
    elif tag == "rect" and any(_point(element, "rx", "ry")):
        found.skipped["rounded rectangle"] += 1
    elif tag == "rect":
        (x, y), (w, h) = _point(element, "x", "y"), _point(element, "width", "height")
        found.polyline(
            place, [(x, y), (x + w, y), (x + w, y + h), (x, y + h)], closed=True, matrix=matrix
        )
    elif tag in _SKIPPED:
        found.skipped[_SKIPPED[tag]] += 1


def _point(element: Element, x: str, y: str) -> tuple[Number, Number]:
    return (_length(element, x), _length(element, y))


def _length(element: Element, name: str) -> Number:
    text = element.attributes.get(name, "0")
    if not (match := _LENGTH.fullmatch(text[:1000])):
        raise InputError(f"{name}={excerpt(text)} is not an absolute length")
    return read_number(match[1]) * _PIXELS[match[2]]


def _transform(text: str, found: Collector) -> Matrix:
    matrix, position = IDENTITY, 0
    while text[position:].strip() not in ("", "none"):
        if not (match := _TRANSFORM.match(text, position)):
            raise InputError(f"cannot read the transform {excerpt(text[position:])}")
        matrix = matrix.after(_single(match[1], [*map(read_number, numbers_in(match[2]))], found))
        position = match.end()
    return matrix


def _single(name: str, values: list[Number], found: Collector) -> Matrix:
    def rounded(value: float) -> Fraction:
        if abs(value - round(value)) > 1e-13:
            found.notes.append("rounded a rotation or skew to 12 decimals")
        return round(Fraction(value), 12)

    match name, values:
        case "matrix", [_, _, _, _, _, _]:
            return Matrix(*values)
        case "translate", [x] | [x, _]:
            return Matrix(e=x, f=sum(values[1:]))
        case "scale", [x] | [x, _]:
            return Matrix(a=x, d=values[-1])
        case "rotate", [angle] | [angle, _, _]:
            (x, y), c, s = (
                values[1:] or (0, 0),
                *(rounded(f(radians(angle % 360))) for f in (cos, sin)),
            )
            return Matrix(c, s, -s, c, x, y).after(Matrix(e=-x, f=-y))
        case "skewX" | "skewY", [angle]:
            slant = rounded(tan(radians(angle % 180)))
            return Matrix(c=slant) if name == "skewX" else Matrix(b=slant)
    raise InputError(f"cannot read the transform {excerpt(name)} with {len(values)} numbers")
