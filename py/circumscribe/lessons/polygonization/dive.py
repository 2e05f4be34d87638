"""One gadget of the reader's drawing, at its true size.

corner   which gadget the dive goes to
"""

from itertools import pairwise

from ...gadgets.connection import INNER
from ...geometry.predicates import Point
from ...story.checks import Check, check
from ...story.shapes import ExactPen, Shape
from ...story.storyboard import Storyboard
from ...story.words import Say, say, subscripted
from .answers import Answers


def property_checks(answers: Answers, claim: Say, name: str) -> list[Check]:
    holds = name not in answers.faults if answers.matching.gadgets else None
    return [check(claim, holds, because=say("no-gadget") if holds is None else None)]


def tell_dive(board: Storyboard, answers: Answers) -> None:
    matching = answers.matching
    pen = ExactPen(matching.scale * board.request.instance.grid.scale)
    gadgets = list(matching.gadgets.values())
    at = gadgets[board.request.number("corner", 0, 0, len(gadgets) - 1)] if gadgets else {}
    absent = None if at else say("no-gadget")

    def named(*names: str) -> list[Shape]:
        return [pen.label(subscripted(name), at[name]) for name in names if at]

    def look_at(*names: str, margin: float = 0.1) -> None:
        board.camera = pen.view([at[name] for name in names], margin) if at else None

    board.banner, board.fixed = say("sketch.true-scale"), bool(at)
    board.put("segments", pen.lines("segment", matching.segments))
    if board.beat("chain"):
        links = [e for image in matching.images for e in pairwise(image) if at]
        look_at("p2", "p8", "p9")
        board.step(absent, pen.lines("forced", links), *named("p2", "p8", "p9"))

    if board.beat("shields"):
        shields = [name for name in INNER if name not in ("p8", "p9")]
        look_at(*shields, margin=0.4)
        board.checker = lambda: property_checks(answers, say("hidden"), "(i)")
        views = (("p7", "p4", 8), ("p7", "p5", 3), ("p10", "p12", 3), ("p10", "p13", 8))
        past = [(at[eye], _past(at[eye], at[end], times)) for eye, end, times in views if at]
        board.step(absent, pen.lines("sight", past, grow=True), *named(*shields))
    board.camera, board.fixed = None, False


def _past(eye: Point, end: Point, times: int) -> Point:
    """A line towards the roof meets it at three times the distance. The others leave the view."""
    return (eye[0] + times * (end[0] - eye[0]), eye[1] + times * (end[1] - eye[1]))
