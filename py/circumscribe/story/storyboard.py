"""What a lesson is given, and what it writes on."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple, NotRequired, TypedDict, TypeVar

from ..errors import InputError, ParameterError, excerpt
from ..instance import Instance
from .prose import Span, spans
from .shapes import Action, Box, Shape, View, box_around, floats

T = TypeVar("T")


class Request(NamedTuple):
    instance: Instance
    params: Mapping[str, str]
    progress: Callable[[str], None] = lambda _message: None

    def number(self, name: str, default: int, low: int, high: int) -> int:
        text = self.params.get(name, str(default))
        if not (re.fullmatch("-?[0-9]{1,12}", text) and low <= int(text) <= high):
            raise ParameterError(
                name, f"{excerpt(text)} is not a whole number from {low} to {high}"
            )
        return int(text)

    def slider(
        self, label: str, name: str, default: int, low: int, high: int
    ) -> "tuple[int, Choice]":
        """A parameter's value, and the slider that sets it. `{}` in the label is the value."""
        value = self.number(name, default, low, high)
        slider: Slider = {"param": name, "min": low, "max": high, "value": value}
        return value, {"label": label.format(value), "slider": slider}


def require_at_most(most: int, found: int, what: str = "segments", instead: str = "") -> None:
    if found > most:
        advice = f"; {instead} takes more" if instead else ""
        raise InputError(f"this lesson takes up to {most} {what}, and got {found:,}{advice}")


class Check(TypedDict):
    """A claim, decided for this step. Its shapes show when it fails or is pointed at."""

    name: str
    text: str
    holds: bool
    shapes: list[Shape]


class Slider(TypedDict):
    param: str
    min: int
    max: int
    value: int


class Choice(TypedDict):
    """A button or a slider. One that is neither is ruled out, for the reason in `note`."""

    label: str
    note: NotRequired[str]
    tag: NotRequired[str]
    action: NotRequired[Action]
    slider: NotRequired[Slider]


BACK: Choice = {"label": "Back to the lesson", "action": {"params": {}, "back": True}}


class Question(TypedDict):
    """Asked before a step, in predict mode. The step's caption then gives the reason."""

    prompt: list[Span]
    options: list[Shape]
    answers: list[int]
    several: bool
    """Whether any number of options may be right, and not just one."""
    shapes: list[Shape]


class Step(TypedDict):
    put: dict[str, Shape]
    drop: list[str]
    caption: list[Span]
    line: int | None
    facts: list[tuple[str, str]]
    choices: Sequence[Choice]
    camera: View | None
    banner: str
    minimap: bool
    """Whether the second picture is a map on which the view is marked."""
    inset: Box | None
    """What the second picture shows, to scale. Without it, that is the stretched unit square."""
    loupe: NotRequired[Box]
    """What is shown magnified, over a corner of the main picture."""
    sources: list[str]
    question: NotRequired[Question]
    checks: list[Check] | None
    """None until someone looks at the step: checking every frame would slow a drag."""


def question(
    prompt: str,
    options: Mapping[T, Shape],
    answers: Collection[T],
    *shapes: Shape,
    several: bool = False,
) -> Question:
    return {
        "prompt": spans(prompt),
        "options": list(options.values()),
        "answers": [k for k, key in enumerate(options) if key in answers],
        "several": several,
        "shapes": list(shapes),
    }


Checker = Callable[[], list[Check]]


def check(name: str, text: str, holds: bool, *shapes: Shape) -> Check:
    return {"name": name, "text": text, "holds": holds, "shapes": list(shapes)}


class Storyboard:
    """Collects steps, each stored as its difference from the one before.

    `facts`, `checker`, `camera` and the like hold for every step until they are set again.
    """

    def __init__(self, drawing: Instance | Box, code: Sequence[str] = ()) -> None:
        self.code = code
        self.bounds = (
            box_around(floats(p) for s in drawing.segments for p in s)
            if isinstance(drawing, Instance)
            else drawing
        )
        self.steps: list[Step] = []
        self.phases: list[tuple[str, int]] = []
        self.facts: dict[str, object] = {}
        self.checker: Checker | None = None
        self.camera: View | None = None
        self.banner, self.minimap, self.deep = "", False, False
        self.inset: Box | None = None
        self.result: Mapping[str, object] | None = None
        self.sources: Sequence[Callable[..., object]] = ()
        """The functions at work, for the Python tab."""
        self._questions: dict[int, Callable[[], Question]] = {}
        self._checkers: list[Checker | None] = []
        self._scene: dict[str, Shape] = {}
        self._shown: dict[str, Shape] = {}

    def phase(self, name: str) -> None:
        self.phases.append((name, len(self.steps)))

    def put(self, name: str, shape: Shape) -> None:
        """The shape stays until it is dropped, or replaced under the same name."""
        self._scene[name] = shape

    def drop(self, *prefixes: str) -> None:
        self._scene = {k: v for k, v in self._scene.items() if not k.startswith(prefixes)}

    @contextmanager
    def aside(self) -> Iterator[None]:
        """For steps about another picture. The present one is back afterwards."""
        before, self._scene = self._scene, {}
        yield
        self._scene = before

    def step(
        self, caption: str, *passing: Shape, line: int | None = None, choices: Sequence[Choice] = ()
    ) -> None:
        """The passing shapes are in this step only. One repeated in the next stays still."""
        before = self._shown
        lingering = {id(s): name for name, s in before.items() if name.startswith("~")}
        names = (lingering.get(id(s), f"~{len(self.steps)}.{i}") for i, s in enumerate(passing))
        shapes = self._scene | dict(zip(names, passing, strict=True))
        self._shown = shown = {name: s for name, s in shapes.items() if s["points"]}
        self._checkers.append(self.checker)
        self.steps.append(
            {
                "put": {name: s for name, s in shown.items() if before.get(name) != s},
                "drop": [name for name in before if name not in shown],
                "caption": spans(caption),
                "line": line,
                "facts": [(name, str(value)) for name, value in self.facts.items()],
                "choices": choices,
                "camera": self.camera,
                "inset": self.inset,
                "sources": [f"{f.__module__.partition('.')[2]}.{f.__name__}" for f in self.sources],
                "banner": self.banner,
                "minimap": self.minimap,
                "checks": None if self.checker else [],
            }
        )

    def ask(self, asked: Callable[[], Question]) -> None:
        """Before the next step. It is only worked out in predict mode."""
        self._questions[len(self.steps)] = asked

    def checks(self, index: int) -> list[Check]:
        checker = self._checkers[index]
        return checker() if checker else []

    def discard(self) -> None:
        """Checkers refer back to the board. Without them it is freed at once, not by a later
        collection, so a long drag does not pile up stories."""
        vars(self).clear()

    def story(self, *, questions: bool = False) -> dict[str, object]:
        for index, asked in self._questions.items() if questions else ():
            self.steps[index]["question"] = asked()
        return {
            "steps": self.steps,
            "phases": self.phases,
            "code": self.code,
            "bounds": self.bounds,
            "deep": self.deep,
            "result": self.result,
        }
