"""Questions on the plan of Phase 2. Those on single moves are in views/frame.py."""

from collections.abc import Iterable, Sequence

from ...frame.frame import Frame
from ...geometry.predicates import Point, Segment
from ...story.questions import Question, question
from ...story.shapes import Pen
from ...story.words import Say, say
from ...subset.middle import DOWN, UP, MiddlePlan


def entry_point(pen: Pen, block: Sequence[Segment]) -> Question:
    ends = {p: pen.dots("answer", [p]) for s in block for p in s}
    return question(say("which-entry"), ends, [min(ends)])


def better_arc(
    pen: Pen, P: Frame, plan: MiddlePlan, entries: Iterable[Point], left: Say
) -> Question | None:
    if len(plan.above) == len(plan.below):
        return None
    arcs = {
        DOWN: pen.path("answer", P.vertices[: P.rightmost + 1]),
        UP: pen.path("answer", (*P.vertices[P.rightmost :], P[0])),
    }
    return question(say("which-arc", left=left), arcs, [plan.side], pen.dots("caught", entries))
