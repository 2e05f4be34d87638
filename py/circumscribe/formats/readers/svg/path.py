"""The `d` of an SVG path."""

import re
from collections.abc import Iterator

from ....errors import InputError, excerpt
from ....exact import read_number
from ....geometry.predicates import Spot
from ....limits import MAX_SVG_PATH_LENGTH
from ..collector import Ends

NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_ARITY = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7, "z": 0}
_COMMAND = re.compile(r"([mlhvcsqtaz])([^mlhvcsqtaz]*)", re.IGNORECASE | re.ASCII)
_NUMBER = re.compile(NUMBER, re.ASCII)
# An arc's two flags need no space after them.
_ARC = re.compile(
    r"[\s,]*".join(f"((?>{part}))" for part in (*[NUMBER] * 3, "[01]", "[01]", *[NUMBER] * 2)),
    re.ASCII,
)

Command = tuple[str, list[str]]


def numbers_in(text: str, pattern: re.Pattern[str] = _NUMBER) -> list[str]:
    if stray := pattern.sub(" ", text).replace(",", " ").strip():
        raise InputError(f"unexpected {excerpt(stray)} among numbers")
    found = pattern.findall(text)
    return [part for groups in found for part in groups] if pattern.groups else found


def commands_of(d: str) -> list[Command]:
    if len(d) > MAX_SVG_PATH_LENGTH:
        raise InputError(f"a path is longer than the limit of {MAX_SVG_PATH_LENGTH:,} characters")
    if d.strip()[:1] not in ("", "M", "m"):
        raise InputError(f"a path must begin with M, not {excerpt(d.strip())}")
    commands = [
        (letter, numbers_in(rest, _ARC if letter in "aA" else _NUMBER))
        for letter, rest in _COMMAND.findall(d)
    ]
    for letter, numbers in commands:
        arity = _ARITY[letter.lower()]
        if bool(numbers) != bool(arity) or (arity and len(numbers) % arity):
            raise InputError(f"the path command {letter} has {len(numbers)} numbers")
    return commands


def count(commands: list[Command], letters: str) -> int:
    """The pieces that these commands draw. After its first point, M draws lines."""
    return sum(
        len(numbers) // _ARITY[letter.lower()] - (letter in "mM")
        for letter, numbers in commands
        if letter.lower() in letters
    )


def straight_pieces(commands: list[Command]) -> Iterator[Ends]:
    here: Spot = (0, 0)
    start, drawn = here, 0
    for letter, texts in commands:
        kind = letter.lower()
        # Closing a single line would only draw it again.
        if kind == "z" and here != start and drawn != 1:
            yield (here, start)
        if kind == "z":
            here, drawn = start, 0
            continue
        numbers, arity = [read_number(text) for text in texts], _ARITY[kind]
        for k in range(arity, len(numbers) + 1, arity):
            x0, y0 = here if letter == kind else (0, 0)
            there = (
                here[0] if kind == "v" else x0 + numbers[k - min(arity, 2)],
                here[1] if kind == "h" else y0 + numbers[k - 1],
            )
            if kind == "m" and k == arity:
                start, drawn = there, 0
            elif kind in "mlhv":
                drawn += 1
                yield (here, there)
            else:
                drawn += 2
            here = there
