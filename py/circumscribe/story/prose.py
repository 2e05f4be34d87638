"""Captions, and the small change of English.

    [words|role]       coloured like the role; pointing at either lights both
    [words|role#tag]   the same, for the shapes with that tag
    [a]                a labelled point
    *term*             a term, where it is defined

The page shows a span as plain text, so nothing in a caption can become HTML.
"""

import re
from collections.abc import Sequence
from typing import TypedDict

_MARKUP = re.compile(r"\[([^|\]]+)(?:\|([\w-]+)(?:#([^\]]+))?)?\]|\*([^*]+)\*")
_SUBSCRIPTS = str.maketrans("0123456789'", "₀₁₂₃₄₅₆₇₈₉′")


class Span(TypedDict, total=False):
    text: str
    role: str
    tag: str
    term: bool


def spans(markup: str) -> list[Span]:
    parts: list[Span] = []
    position = 0
    for match in _MARKUP.finditer(markup):
        words, role, tag, term = match.groups()
        parts.append({"text": markup[position : match.start()]})
        if term:
            parts.append({"text": term, "term": True})
        elif role:
            parts.append({"text": words, "role": role, "tag": tag or role})
        else:
            parts.append({"text": words, "role": "name", "tag": words})
        position = match.end()
    parts.append({"text": markup[position:]})
    return [part for part in parts if part["text"]]


def subscripted(name: str) -> str:
    return name.translate(_SUBSCRIPTS)


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Sequence[str], last: str = "and") -> str:
    return items[0] if len(items) == 1 else f"{', '.join(items[:-1])} {last} {items[-1]}"
