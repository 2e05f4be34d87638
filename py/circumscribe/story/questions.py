"""Questions that are answered by clicking on the picture."""

from collections.abc import Collection, Mapping
from typing import TypedDict, TypeVar

from .shapes import Shape
from .words import Say

T = TypeVar("T")


class Question(TypedDict):
    """Asked before a step, in predict mode. The step then gives the reason."""

    prompt: Say
    options: list[Shape]
    answers: list[int]
    several: bool
    """Whether any number of options may be right, and not just one."""
    shapes: list[Shape]


def question(
    prompt: Say,
    options: Mapping[T, Shape],
    answers: Collection[T],
    *shapes: Shape,
    several: bool = False,
) -> Question:
    return {
        "prompt": prompt,
        "options": list(options.values()),
        "answers": [k for k, key in enumerate(options) if key in answers],
        "several": several,
        "shapes": list(shapes),
    }
