"""Lesson `polygonization`: axis-parallel paths become disjoint segments with four slopes.

corner   which gadget the dive goes to
"""

import itertools
from collections.abc import Sequence
from fractions import Fraction

from ...errors import InputError
from ...gadgets.connection import CONNECTION, INNER
from ...geometry.checker import polygon_fault
from ...geometry.predicates import Point, Segment
from ...reductions.matching import Matching
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.search import find_tour
from ...solver.sights import Sights
from ...story.prose import subscripted
from ...story.shapes import ExactPen, Pen, Shape
from ...story.storyboard import Check, Request, Storyboard, check, require_at_most

MAX_SEGMENTS = 40
_TIME_LIMIT, _GADGET_STEP = 30, 3


def tell(request: Request) -> Storyboard:
    instance = request.instance
    require_at_most(MAX_SEGMENTS, len(instance.segments))
    matching = Matching(instance)
    sights, clock = Sights(matching.segments), Clock(_TIME_LIMIT, request.progress)
    try:
        source, image = _solve(Sights(instance.on_grid), clock), _solve(sights, clock)
    except TimeoutError as error:
        raise InputError(f"the solver found {error}, so the answer is unknown") from None
    board, pen = Storyboard(instance), Pen(instance.grid.original)
    board.deep = True
    board.phase("Paths")
    board.put("segments", pen.lines("segment", instance.on_grid))
    board.step(
        "Can one polygon use all these [axis-parallel paths|segment] as edges? Rappaport proved "
        "that this is NP-hard. We pass that on to disjoint segments. Draw your own paths, if you "
        "like."
    )
    found = "Here the solver finds [one|polygon]." if source else "Here the solver finds none."
    board.step(found, pen.ring("polygon", source))
    exact = ExactPen(matching.scale * instance.grid.scale)
    _tell_gadgets(board, request, matching, sights, exact)
    board.phase("Result")
    board.camera, board.banner = None, "True scale"
    board.checker = lambda: _answer_checks(instance.on_grid, matching, source, image)
    if image:
        caption = (
            "Given only the new segments, the solver finds [a polygonization|polygon]. Shrink each "
            "gadget back to its corner, and it is one for the paths."
        )
    else:
        caption = "Given only the new segments, the solver finds no polygonization either."
    board.step(
        f"{caption} Change the paths: the two answers always agree.", exact.ring("polygon", image)
    )
    return board


def _solve(sights: Sights, clock: Clock) -> list[Point]:
    return [sights.points[v] for v in find_tour(sights, Demands("polygonization"), clock) or ()]


def _tell_gadgets(
    board: Storyboard, request: Request, matching: Matching, sights: Sights, pen: ExactPen
) -> None:
    gadgets = list(matching.gadgets.values())
    board.phase("Gadgets")
    if not gadgets:
        board.step("No path turns a corner, so these are disjoint segments already.")
        return
    targets = [
        pen.dots(
            "glyph",
            [at["p2"]],
            tags=[f"corner {k}"],
            action={"params": {"corner": str(k)}, "step": _GADGET_STEP},
        )
        for k, at in enumerate(gadgets)
    ]
    slopes = {
        Fraction(b[1] - a[1], b[0] - a[0]) if a[0] != b[0] else None for a, b in matching.segments
    }
    board.facts = {"segments": len(matching.segments), "slopes": len(slopes)}

    def checks() -> list[Check]:
        faults = matching.faults(sights)
        return [
            check(
                "Slopes", f"There are {len(slopes)}; at most four are allowed.", len(slopes) <= 4
            ),
            *(check(c.name, c.text, c.name not in faults) for c in CONNECTION.properties),
        ]

    board.checker = checks
    board.banner = "Schematic"
    board.step(
        "Put a connection gadget into [each corner|glyph]. Click one to fly into it.",
        *targets,
    )
    at = gadgets[request.number("corner", 0, 0, len(gadgets) - 1)]
    board.banner = "True scale"
    board.put("segments", pen.lines("segment", matching.segments))
    board.put(
        "chains",
        pen.lines("forced", [e for image in matching.images for e in itertools.pairwise(image)]),
    )

    def named(names: Sequence[str]) -> list[Shape]:
        return [pen.label(subscripted(name), at[name]) for name in names]

    board.camera = pen.view([at[name] for name in ("p2", "p8", "p9")])
    board.step(
        "The gadget is tiny, so it blocks no line of sight between the paths' ends. Any "
        "polygonization takes [its chain|forced] from one side of [p₂] to the other.",
        *named(["p2", "p8", "p9"]),
    )
    shields = [name for name in INNER if name not in ("p8", "p9")]
    board.camera = pen.view([at[name] for name in shields], 0.4)
    board.step(
        "Its shields are tinier still, and far from the gap. So their view through the gap is a "
        "needle, aimed just off the diagonal, and it misses every point of the grid.",
        *named(shields),
    )
    board.drop("chains")


def _answer_checks(
    paths: Sequence[Segment], matching: Matching, source: list[Point], image: list[Point]
) -> list[Check]:
    checks = [check("Agree", "Both sides have the same answer.", bool(source) == bool(image))]
    if source:
        lifted = not polygon_fault(matching.segments, matching.lift(source), "polygonization")
        checks.append(check("There", "The paths' polygon lifts to one for the segments.", lifted))
    if image:
        back = not polygon_fault(paths, matching.straighten(image), "polygonization")
        checks.append(check("Back", "The segments' polygon shrinks to one for the paths.", back))
    return checks
