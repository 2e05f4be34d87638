"""Ipe 7 drawings and clipboard selections: the straight parts of the first page's paths."""

from ...errors import InputError, excerpt
from ...exact import read_number
from .collector import IDENTITY, Collector, Matrix
from .xml_tree import Element

_SKIPPED = {"text": "text", "use": "mark", "image": "image"}
# Each curve's operator, and how many arguments follow the point where it ends.
_OPEN_CURVES = {"c": 0, "q": 0, "s": 0, "a": 0, "L": 0, "C": 1}
_CLOSED_CURVES = ("e", "u")


def read_ipe(root: Element, found: Collector) -> None:
    pages = [root] if root.tag == "ipeselection" else [e for e in root.children if e.tag == "page"]
    found.skipped["later page"] += len(pages[1:])
    for page in pages[:1]:
        _visit(page, IDENTITY, found)


def _visit(parent: Element, outer: Matrix, found: Collector) -> None:
    for element in parent.children:
        if element.tag in _SKIPPED:
            found.skipped[_SKIPPED[element.tag]] += 1
        elif element.tag in ("path", "group"):
            try:
                matrix = _matrix(element, outer)
                _path(
                    "".join(element.text) if element.tag == "path" else "",
                    element.place,
                    matrix,
                    found,
                )
            except InputError as error:
                raise InputError(f"{element.place}: {error}") from None
            _visit(element, matrix, found)


def _matrix(element: Element, outer: Matrix) -> Matrix:
    values = element.attributes.get("matrix", "").split()
    if len(values) not in (0, 6):
        raise InputError(f"a matrix has six numbers, not {len(values)}")
    matrix = outer.after(Matrix(*map(read_number, values))) if values else outer
    allowed = element.attributes.get("transformations", "affine")
    if allowed == "rigid" and matrix[:4] != IDENTITY[:4]:
        raise InputError("a turned object that allows only rigid motions is not supported")
    return Matrix(e=matrix.e, f=matrix.f) if allowed == "translations" else matrix


def _path(text: str, place: str, matrix: Matrix, found: Collector) -> None:
    run: list[list[str]] = []
    arguments: list[str] = []
    start: list[str] = []

    def flush(*, closed: bool = False) -> None:
        if len(run) > 1:
            found.polyline(place, run.copy(), closed=closed, matrix=matrix)
        run.clear()

    for token in text.split():
        if not token.isalpha():
            arguments.append(token)
            continue
        if token == "m" and len(arguments) == 2:
            flush()
            run.append(start := arguments)
        elif token == "l" and len(arguments) == 2 and run:
            run.append(arguments)
        elif token == "h" and run and not arguments:
            whole = run[0] is start
            run += [start] * (
                not whole and [*map(read_number, run[-1])] != [*map(read_number, start)]
            )
            flush(closed=whole)
        elif token in _OPEN_CURVES or token in _CLOSED_CURVES:
            found.skipped["curve"] += 1
            flush()
            run += (
                [arguments[: len(arguments) - _OPEN_CURVES[token]][-2:]]
                if token in _OPEN_CURVES
                else []
            )
        else:
            raise InputError(
                f"cannot read the path at {excerpt(' '.join([*arguments[-4:], token]))}"
            )
        arguments = []
    if arguments:
        raise InputError(f"the path ends with {excerpt(' '.join(arguments))} and no operator")
    flush()
