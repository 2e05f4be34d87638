"""The course. Each lesson is the module of the same name, with a function `tell`."""

from collections.abc import Callable
from importlib import import_module
from typing import Literal, NamedTuple, cast

from ..errors import InputError, excerpt
from ..story.storyboard import Request, Storyboard


class Lesson(NamedTuple):
    name: str
    title: str
    question: str
    examples: tuple[str, ...]
    """The first is the default. All are recorded when the site is built."""
    lasting: tuple[str, ...] = ()
    """The link parameters that still apply after the drawing is edited."""
    drawing: Literal["free", "paths", "gadget", "graph", "none"] = "free"
    """How it is edited. Paths are axis-parallel. A gadget's segments keep their places in the
    list, so erasing one only adds it to the parameter `without`."""


HOME = Lesson("home", "Circumscribe", "", ("welcome",), drawing="none")
COURSE = (
    Lesson(
        "play",
        "Close the polygon yourself",
        "Can you visit every endpoint, and if not, why not?",
        (
            "three-kinds",
            *(f"puzzle-{number}" for number in range(1, 9)),
            "parallel-chords",
            "diode",
            "three-slopes",
        ),
        lasting=("kind", "tour"),
    ),
    Lesson(
        "halving",
        "Choosing the segments",
        "How do you find many tidy segments in any mess?",
        ("scatter", "four-stacks", "all-operations", "grid"),
    ),
    Lesson(
        "operations",
        "Four moves of a rubber band",
        "How can a polygon be pulled inwards without tangling?",
        ("workbench", "all-operations", "grid"),
    ),
    Lesson(
        "subset",
        "Building the polygon",
        "Why can about √n of any n segments be circumscribed?",
        ("all-operations", "four-stacks", "scatter", "grid", "spoiled-wedge", "opposite-caps"),
        lasting=("stacks", "best"),
    ),
    Lesson(
        "rays",
        "Disjoint rays",
        "Can every segment be extended for ever without a clash?",
        ("rays-yes", "escape-only", "scatter"),
    ),
    Lesson(
        "escape",
        "Escape routes",
        "Why does a way out for every segment give a polygon?",
        ("escape-only", "rays-yes", "diode"),
    ),
    Lesson(
        "diode",
        "The diode",
        "How can six segments defeat every polygon?",
        ("diode", "diode-no-d5d6", "diode-raised"),
        lasting=("without",),
        drawing="gadget",
    ),
    Lesson(
        "turn",
        "The turn gadget",
        "How can disjoint segments act as one corner?",
        ("turn", "turn-no-c3c4", "turn-no-d5d6", "turn-watched"),
        lasting=("without",),
        drawing="gadget",
    ),
    Lesson(
        "connection",
        "The connection gadget",
        "How do you join two segments without letting them touch?",
        ("connection", "connection-leak"),
        lasting=("without",),
        drawing="gadget",
    ),
    Lesson(
        "cycles",
        "From a graph to cycles",
        "How does a polygon solve a Hamiltonian path problem?",
        ("k4", "prism", "cube", "dodecahedron", "no-path"),
        drawing="graph",
    ),
    Lesson(
        "segments",
        "From cycles to segments",
        "Why is it NP-hard even for disjoint segments?",
        ("k4", "prism", "cube", "dodecahedron"),
        drawing="graph",
    ),
    Lesson(
        "polygonization",
        "From paths to four slopes",
        "Why is using every segment as an edge NP-hard too?",
        ("paths-yes", "paths-no"),
        drawing="paths",
    ),
    Lesson(
        "limits",
        "Counterexamples",
        "What can go wrong, and with how few slopes?",
        ("counterexamples", "axis-parallel"),
        drawing="paths",
    ),
    Lesson(
        "space",
        "Three dimensions",
        "Does it all still work in space?",
        ("pinwheel",),
        drawing="none",
    ),
    Lesson(
        "growth",
        "Growth and open problems",
        "How far is √n from the truth?",
        ("random-growth",),
        drawing="none",
    ),
)
LESSONS = {lesson.name: lesson for lesson in (HOME, *COURSE)}


def find_lesson(name: str) -> Lesson:
    if name not in LESSONS:
        known = ", ".join(lesson.name for lesson in COURSE)
        raise InputError(f"there is no lesson {excerpt(name)}; the lessons are {known}")
    return LESSONS[name]


def teller(name: str) -> Callable[[Request], Storyboard]:
    """Lessons are imported on first use, which keeps the page's start short."""
    module = import_module(f".{find_lesson(name).name}.pictures", __package__)
    return cast("Callable[[Request], Storyboard]", module.tell)
