"""Lesson `polygonization`: axis-parallel paths become disjoint segments with four slopes.

corner   which gadget the dive goes to
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from itertools import pairwise

from ...gadgets.connection import INNER
from ...geometry.checker import polygon_fault
from ...geometry.predicates import Point, Segment
from ...reductions.matching import Matching
from ...story.checks import Check, check
from ...story.request import Request, require_at_most
from ...story.shapes import ExactPen, Pen, Shape
from ...story.storyboard import Storyboard
from ...story.words import Say, say, subscripted
from .answers import TIME_LIMIT, Answer, Answers
from .exercises import partners

MAX_SEGMENTS = 40


def tell(request: Request) -> Storyboard:
    instance = request.instance
    require_at_most(MAX_SEGMENTS, len(instance.segments))
    matching = Matching(instance)
    answers = Answers(request, matching)
    board, pen = Storyboard(request), Pen(instance.grid.original)
    board.deep = True

    board.beat("paths")
    board.put("segments", pen.lines("segment", instance.on_grid))
    board.step(None)
    if board.beat("answer"):
        board.ask(partial(partners, answers, pen))
        words = _verdict(answers.source, say("found"), say("none"))
        board.step(words, pen.ring("polygon", answers.source or ()))

    exact = ExactPen(matching.scale * instance.grid.scale)
    _tell_corners(board, matching, exact)
    board.banner = say("sketch.true-scale")
    board.put("segments", exact.lines("segment", matching.segments))
    _dive(board, answers, exact)
    _conclude(board, answers, exact)
    return board


def _verdict(answer: Answer, yes: Say, no: Say) -> Say:
    return say("unknown", seconds=TIME_LIMIT) if answer is None else yes if answer else no


def _tell_corners(board: Storyboard, matching: Matching, pen: ExactPen) -> None:
    board.beat("corners")
    targets = [
        pen.dots(
            "glyph",
            [at["p2"]],
            tags=[f"corner {k}"],
            action={"params": {"corner": str(k)}, "at": "chain"},
        )
        for k, at in enumerate(matching.gadgets.values())
    ]
    joints = sum(len(path) - 2 for path in matching.paths)
    words = [say("fly" if targets else "no-corners"), *[say("merged")] * (joints > len(targets))]
    board.banner = say("sketch.schematic") if targets else None
    board.facts = [say("segments", n=len(matching.segments))]
    board.step(words, *targets)
    board.facts = []


def _dive(board: Storyboard, answers: Answers, pen: ExactPen) -> None:
    matching = answers.matching
    gadgets = list(matching.gadgets.values())
    at = gadgets[board.request.number("corner", 0, 0, len(gadgets) - 1)] if gadgets else {}
    absent = None if at else say("no-gadget")

    def named(*names: str) -> list[Shape]:
        return [pen.label(subscripted(name), at[name]) for name in names if at]

    def look_at(*names: str, margin: float = 0.1) -> None:
        board.camera = pen.view([at[name] for name in names], margin) if at else None

    def checks(claim: Say, name: str) -> list[Check]:
        return [check(claim, name not in answers.faults if at else None, because=absent)]

    board.fixed = bool(at)
    links = [e for image in matching.images for e in pairwise(image) if at]
    chains = pen.lines("forced", links)
    board.beat("chain")
    look_at("p2", "p8", "p9")
    board.step(absent, chains, *named("p2", "p8", "p9"))

    board.beat("shields")
    shields = [name for name in INNER if name not in ("p8", "p9")]
    look_at(*shields, margin=0.4)
    board.checker = partial(checks, say("hidden"), "(i)")
    board.step(absent, chains, *named(*shields))

    board.beat("needle")
    look_at("p2", "p8", "p9", margin=0.35)
    board.checker = partial(checks, say("shielded"), "(ii)")
    sights = [_through(at[name], at["p2"]) for name in ("p4", "p5", "p12", "p13") if at]
    board.step(absent, pen.lines("sight", sights), *named("p2"))

    board.beat("slopes")
    look_at("p2", "p8", "p9")
    slopes = len({_slope(*segment) for segment in matching.segments})
    board.checker = lambda: [check(say("four-slopes"), slopes <= 4)]
    board.step(say("slope-count", n=slopes), *named("p2", "p8", "p9"))
    board.camera, board.fixed = None, False


def _through(eye: Point, gap: Point) -> Segment:
    """A line of sight that runs on beyond the picture of the gadget."""
    return (eye, (4 * gap[0] - 3 * eye[0], 4 * gap[1] - 3 * eye[1]))


def _slope(a: Point, b: Point) -> Fraction | None:
    return Fraction(b[1] - a[1], b[0] - a[0]) if a[0] != b[0] else None


def _conclude(board: Storyboard, answers: Answers, pen: ExactPen) -> None:
    matching, paths = answers.matching, board.request.instance.on_grid
    if board.beat("forward"):
        lifted = answers.source and matching.lift(answers.source)
        board.checker = lambda: [_valid(say("lifts"), matching.segments, lifted)]
        shown = say("lifted" if matching.gadgets else "lifted-plain")
        words = _verdict(lifted, shown, say("nothing-to-lift"))
        board.step(words, pen.ring("polygon", lifted or ()))

    if board.beat("converse"):
        image = answers.image
        board.checker = lambda: [
            _agreement(answers.source, image),
            _valid(say("shrinks"), paths, image and matching.straighten(image)),
        ]
        words = _verdict(image, say("image-found"), say("image-none"))
        board.step(words, pen.ring("polygon", image or ()))

    if board.beat("summary"):
        board.step(None, pen.ring("polygon", matching.lift(answers.source or [])))


def _agreement(source: Answer, image: Answer) -> Check:
    if source is None or image is None:
        return check(say("agree"), None, because=say("undecided"))
    return check(say("agree"), bool(source) == bool(image))


def _valid(claim: Say, segments: Sequence[Segment], polygon: Answer) -> Check:
    if not polygon:
        return check(claim, None, because=say("undecided" if polygon is None else "no-polygon"))
    return check(claim, not polygon_fault(segments, polygon, "polygonization"))
