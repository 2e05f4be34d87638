"""Shapes for the player. This is where exact coordinates become floats, to be drawn."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Literal, NotRequired, TypedDict, Unpack

from ..geometry.predicates import Spot

XY = tuple[float, float]
Box = tuple[float, float, float, float]
Kind = Literal["path", "ring", "lines", "dots", "label", "text", "badge"]


class Action(TypedDict):
    """What a click does: it changes the link, and the lesson is told again."""

    params: dict[str, str]
    """An empty value removes the parameter."""
    lesson: NotRequired[str]
    example: NotRequired[str]
    next_example: NotRequired[bool]
    back: NotRequired[bool]
    """Return from a side trip, which is begun by setting the parameter `show`."""
    step: NotRequired[int]
    replay: NotRequired[int]
    """Jump this many steps before the end and play them. Without it or `step`, the step stays."""


class Slack(TypedDict):
    """The points from `first` to `last` are pulled taut from a slack path through `corner`."""

    first: int
    last: int
    corner: XY


class Extras(TypedDict, total=False):
    text: str
    tags: list[str]
    """Pointing at the shape lights everything that has its first tag."""
    side: bool
    """It belongs to the second picture."""
    hidden: bool
    """It shows only while lit."""
    optional: bool
    """A label that is left out while its point is crowded."""
    handle: str
    """Dragging the shape sets this link parameter to x,y."""
    grow: bool
    start: list[XY]
    """It enters by moving from these points."""
    slack: list[Slack]
    action: Action


class Shape(Extras):
    kind: Kind
    role: str
    points: list[XY]


def shape(kind: Kind, role: str, points: Iterable[XY], **extras: Unpack[Extras]) -> Shape:
    return {"kind": kind, "role": role, "points": list(points), **extras}


def floats(p: Spot) -> XY:
    return (float(p[0]), float(p[1]))


def box_around(points: Iterable[XY]) -> Box:
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys), max(xs), max(ys))


class Pen:
    """Draws in an algorithm's working coordinates; `original` maps them to the user's."""

    def __init__(self, original: Callable[[Spot], Spot] = lambda p: p) -> None:
        self.xy = cache(lambda p: floats(original(p)))

    def path(self, role: str, points: Iterable[Spot], **extras: Unpack[Extras]) -> Shape:
        return shape("path", role, map(self.xy, points), **extras)

    def ring(self, role: str, points: Iterable[Spot], **extras: Unpack[Extras]) -> Shape:
        return shape("ring", role, map(self.xy, points), **extras)

    def dots(self, role: str, points: Iterable[Spot], **extras: Unpack[Extras]) -> Shape:
        return shape("dots", role, map(self.xy, points), **extras)

    def lines(self, role: str, lines: Iterable[Iterable[Spot]], **extras: Unpack[Extras]) -> Shape:
        return shape("lines", role, (self.xy(p) for line in lines for p in line), **extras)

    def label(self, name: str, at: Spot, role: str = "name") -> Shape:
        """A name that the player places beside its point, clear of other names."""
        return shape("label", role, [self.xy(at)], text=name, tags=[name])

    def box(self, points: Iterable[Spot]) -> Box:
        return box_around(map(self.xy, points))
