"""CSV, TSV and plain columns: one segment to a row."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from ...errors import InputError, excerpt
from .collector import Collector
from .wkt import FURTHER_POINT, read_geometries

Row = tuple[int, list[str]]
"""A line's number and its cells."""

_DELIMITERS = ("\t", ";", "|", ",", " ")
_NUMBER = re.compile(r"[+-]?(?:[\d.,]*\d[\d.,]*(?:[eE][+-]?\d+)?|\d+/\d+)", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_LOOKALIKES = str.maketrans("−–\u00a0\u202f\u2009₀₁₂", "--   012")
_UNIT = re.compile(r"[(\[].*[)\]]")
_FIRST_ENDS = ("", "0", "1", "a", "p", "start", "from", "begin", "source", "left")
_SAMPLE = 30


def read_table(text: str, found: Collector) -> None:
    if text.count("\n") > 4 * found.limit:
        raise InputError(f"the file has too many lines for the limit of {found.limit:,} segments")
    lines = [
        (k, line)
        for k, line in enumerate(text.translate(_LOOKALIKES).splitlines(), 1)
        if line.strip(' \t;,|"\x1a')
    ]
    delimiter = max(_DELIMITERS, key=lambda d: _fit(lines[:_SAMPLE], d))
    sample = [cells for _, cells in _rows(lines[:_SAMPLE], delimiter)]
    found.foresee(len(lines) - sum(_numbers(cells) < 2 for cells in sample))
    if any(_geometry_column(cells) is not None for cells in sample):
        found.foresee_matches(FURTHER_POINT, text)
    rows = list(_rows(lines, delimiter))
    header, data = _split(rows, found)
    if header and (column := _geometry_column(header)) is not None:
        for number, cells in data:
            read_geometries("".join(cells[column : column + 1]), found, number)
        return
    columns = _columns(header, data, found)
    picked = [
        (number, _cells(number, cells, columns, header or data[0][1])) for number, cells in data
    ]
    mark = _decimal_mark(picked, delimiter)
    for number, cells in picked:
        x1, y1, x2, y2 = (cell.replace(mark, ".") for cell in cells)
        found.polyline(f"line {number}", [(x1, y1), (x2, y2)])


def _rows(lines: Sequence[tuple[int, str]], delimiter: str) -> Iterator[Row]:
    for number, line in lines:
        try:
            quoted = '"' in line
            cells = (
                next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
                if quoted
                else line.split(delimiter.strip(" ") or None)
            )
        except csv.Error as error:
            raise InputError(f"line {number}: {error}") from None
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield number, cells


def _fit(lines: Sequence[tuple[int, str]], delimiter: str) -> tuple[int, int]:
    rows = [cells for _, cells in _rows(lines, delimiter)]
    good = sum(_numbers(cells) >= 4 or _geometry_column(cells) is not None for cells in rows)
    return (good, sum(len(cells) > 1 for cells in rows))


def _numbers(cells: Sequence[str]) -> int:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in islice(cells, 100))


def _geometry_column(cells: Sequence[str]) -> int | None:
    return next(
        (k for k, cell in enumerate(cells) if cell.lower() in ("wkt", "geom", "geometry")), None
    )


def _split(rows: list[Row], found: Collector) -> tuple[list[str], list[Row]]:
    """Lines above the data may be titles. One with two numbers in it is data, however damaged."""
    header: list[str] = []
    data: list[Row] = []
    above = 0
    for number, cells in rows:
        plain = [
            cell
            for cell in (cells[0].lstrip("# "), *cells[1:])
            if cell or not cells[0].startswith("#")
        ]
        if not data and (_named_columns(plain) or _geometry_column(plain) is not None):
            header = plain
        elif cells[0].startswith("#") and not (header and header[0].lower() == "id"):
            continue
        elif data or _numbers(cells) >= 2 or (header and _geometry_column(header) is not None):
            data += [(number, cells)] * (cells != header)
        elif len(cells) >= 4 and not header and _is_last_above(rows, number, len(cells)):
            raise InputError(
                f"line {number}: name the columns x1, y1, x2 and y2; found "
                f"{excerpt(', '.join(cells))}"
            )
        else:
            above += 1
    found.skipped["title line"] += above
    if not data:
        raise InputError("found no rows of four numbers x1, y1, x2, y2, and no other format fits")
    return header, data


def _is_last_above(rows: list[Row], number: int, width: int) -> bool:
    following = next((cells for k, cells in rows[:_SAMPLE] if k > number), [])
    return len(following) == width and _numbers(following) >= 4


def _named_columns(header: Sequence[str]) -> list[int] | None:
    """Each name is an axis and the name of an end, in either order: x1, X_start, bx."""
    ends: dict[str, dict[str, list[int]]] = {}
    for k, cell in enumerate(header[:100]):
        name = "".join(filter(str.isalnum, _UNIT.sub("", cell[:100].lower())))
        if match := re.fullmatch("([xy])(.*)", name) or re.fullmatch("(?:.*)([xy])()", name):
            end = match[2] if name[0] == match[1] else name[:-1]
            ends.setdefault(end, {}).setdefault(match[1], []).append(k)
    points = {
        end: [*zip(axes["x"], axes["y"], strict=False)]
        for end, axes in ends.items()
        if len(axes) == 2
    }
    order = sorted(
        points, key=lambda end: _FIRST_ENDS.index(end) if end in _FIRST_ENDS else len(_FIRST_ENDS)
    )
    columns = [k for end in order for point in points[end] for k in point]
    return columns if len(columns) == 4 else None


def _columns(header: Sequence[str], data: Sequence[Row], found: Collector) -> list[int]:
    if columns := _named_columns(header):
        others = [
            name
            for k, name in enumerate(header)
            if k not in columns and name.lower() not in ("", "id")
        ]
        found.notes += [f"ignored the column {excerpt(name)}" for name in others[:5]]
        return columns
    number, first = data[0]
    ids = [cells[0] for _, cells in data]
    counting = all(cell.isdecimal() and len(cell) < 9 for cell in ids) and all(
        int(b) == int(a) + 1 for a, b in pairwise(ids)
    )
    if len(first) == 5 and (
        (counting and ids[0] in ("0", "1") and len(ids) > 1) or not _numbers(ids)
    ):
        found.notes.append("took the first column for ids")
        return [1, 2, 3, 4]
    if len(first) != 4:
        raise InputError(
            f"line {number}: expected x1, y1, x2, y2 but found {len(first)} columns; "
            "add a header that names those four"
        )
    return [0, 1, 2, 3]


def _cells(
    number: int, cells: Sequence[str], columns: Sequence[int], model: Sequence[str]
) -> list[str]:
    if not max(columns) < len(cells) <= len(model):
        raise InputError(f"line {number}: expected {len(model)} columns, found {len(cells)}")
    return [cells[k] for k in columns]


def _decimal_mark(rows: Sequence[Row], delimiter: str) -> str:
    marked = {
        mark: [(k, cell) for k, cells in rows for cell in cells if mark in cell] for mark in ".,"
    }
    if marked["."] and marked[","]:
        (k, dotted), (m, comma) = marked["."][0], marked[","][0]
        raise InputError(
            f"line {k} has {excerpt(dotted)} and line {m} has {excerpt(comma)}: use one decimal "
            "mark, and none for thousands"
        )
    mark = "," if marked[","] else "."
    # Semicolons go with decimal commas. The other mark may just as well be for thousands.
    if (
        marked[mark]
        and (mark == ",") != (delimiter == ";")
        and all(_GROUPED.fullmatch(cell) for _, cell in marked[mark])
    ):
        k, cell = marked[mark][0]
        raise InputError(
            f"line {k}: in {excerpt(cell)}, “{mark}” could mark decimals or thousands; save with "
            "commas between columns and points for decimals"
        )
    return mark
