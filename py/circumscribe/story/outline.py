"""The order of a lesson's beats, which its text file decides."""

import re
from typing import NamedTuple

NAME = "[a-z][a-z0-9-]*"
_HEADING = re.compile(f"^###(#?) ({NAME})", re.MULTILINE)


class Outline(NamedTuple):
    beats: tuple[str, ...] = ()
    trips: tuple[str, ...] = ()
    """The beats that are folded away, and told only when the parameter `show` names them."""


def read_outline(text: str) -> Outline:
    found = _HEADING.findall(text)
    return Outline(tuple(name for _, name in found), tuple(name for fold, name in found if fold))
