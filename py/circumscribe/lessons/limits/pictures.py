"""Lesson `limits`: the paper's counterexamples, and a hunt for one that it thought impossible.

show   tour or proof; without it, the drawing is the student's own hunt
"""

from fractions import Fraction

from ...errors import InputError, ParameterError, excerpt
from ...families.counterexamples import parallel_chords, three_slopes
from ...geometry.checker import Kind
from ...instance import Instance
from ...limits import MAX_PAGE_SOLVER_SEGMENTS
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.search import find_tour
from ...solver.sights import Sights
from ...story.shapes import padded
from ...story.storyboard import BACK, Choice, Request, Storyboard, check, require_at_most
from ...validation import require_disjoint
from ...views.points import Points
from ...views.refutation import tell_refutation
from .bundles import tell_bundles

_TIME_LIMIT, _CHORDS, _MOST_SLOPED = 30, 4, 40
_HUNT: Choice = {
    "label": "Hunt for one yourself",
    "action": {"params": {}, "example": "axis-parallel"},
}


def tell(request: Request) -> Storyboard:
    show = request.params.get("show")
    if not show:
        return _hunt(request)
    if show not in ("tour", "proof"):
        raise ParameterError("show", f"{excerpt(show)} is not tour or proof")
    board = Storyboard((-22, -21, 22, 21))
    if show == "tour":
        tell_bundles(board, request)
        _chords(board)
    _slopes(board, request, prove=show == "proof")
    return board


def _begin(board: Storyboard, name: str, instance: Instance) -> tuple[Points, Sights]:
    points = Points(instance)
    board.drop("")
    board.phase(name)
    board.camera, board.checker, board.facts = padded(points.pen.box(points.at), 0.02), None, {}
    board.put("segments", points.pen.lines("segment", instance.on_grid))
    return points, Sights(instance.on_grid)


def _has_none(sights: Sights, kind: Kind) -> bool:
    return not find_tour(sights, Demands(kind), Clock())


def _chords(board: Storyboard) -> None:
    points, sights = _begin(board, "Chords", Instance(parallel_chords(_CHORDS)))
    board.checker = lambda: [
        check("None", "The solver finds no polygonization.", _has_none(sights, "polygonization"))
    ]
    board.step(
        "Using every segment as an edge is much harder. Take [parallel chords|segment] of a "
        "convex curve."
    )
    hull = find_tour(sights, Demands(), Clock()) or []
    middle = points.pen.lines("culprit", sights.segments[1:-1])
    board.step(
        "All their ends are on the hull, and a polygon meets those in order. So [the hull|polygon] "
        "is the only polygon, and it misses [the inner chords|culprit]. There is no "
        "polygonization.",
        points.ring("polygon", hull),
        middle,
    )


def _slopes(board: Storyboard, request: Request, *, prove: bool) -> None:
    n, slider = request.slider("{} segments", "n", 9, 9, _MOST_SLOPED)
    segments = three_slopes(n)
    scale = Fraction(1, n - 8)
    instance = Instance([(x * scale, y * scale) for x, y in s] for s in segments)
    points, sights = _begin(board, "Three slopes", instance)
    middle = {p for s in instance.on_grid[8:] for p in s}
    walls = instance.on_grid[3:5]
    allowed = middle | {p for s in walls for p in s}
    board.checker = lambda: [
        check(
            "Slopes",
            "They are 0, 1 and vertical.",
            all(a[0] == b[0] or b[1] - a[1] in (0, b[0] - a[0]) for a, b in segments),
        ),
        check(
            "Middle",
            "It sees only the ends of its two walls.",
            all(set(sights.sees(p)) <= allowed for p in middle),
        ),
        check(
            "None",
            "The solver finds no circumscribing polygon.",
            _has_none(sights, "circumscribing"),
        ),
    ]
    if prove:
        board.step(f"Why do these {n} segments have no circumscribing polygon?")
        board.checker = None
        basis = tell_refutation(board, request, points, sights, "circumscribing")
        board.step(f"So they have none. {basis}", choices=[BACK])
        return
    choices: list[Choice] = [
        slider,
        {"label": "Play the full proof", "action": {"params": {"show": "proof"}, "step": 0}},
    ]
    board.step(
        "With one slope there is always a circumscribing polygon. With [three|segment] there may "
        "be none, for any number of segments from nine up.",
        choices=choices,
    )
    pen = points.pen
    board.step(
        "The top and bottom segments are edges, which leaves a left path and a right path. One of "
        "them must fetch [the middle|focus], which hides between [two walls|culprit].",
        pen.lines("focus", instance.on_grid[8:]),
        pen.lines("culprit", walls),
        choices=choices,
    )
    board.step(
        "To get in and out without leaving a wall outside, that path must take the far wall's near "
        "end. Then the other path lacks that end, and can fetch [its small segment|focus] only by "
        "leaving [the shield|culprit] outside.",
        pen.lines("focus", instance.on_grid[6:8]),
        pen.lines("culprit", (instance.on_grid[2], instance.on_grid[5])),
        choices=choices,
    )
    board.checker = None
    board.step(
        "The paper conjectures that two slopes are always enough for a polygon. Jiang, Jiang and "
        "Jiang have since refuted that with 17 axis-parallel segments (arXiv 2109.02617). We do "
        "not have their coordinates.",
        choices=[_HUNT],
    )


def _hunt(request: Request) -> Storyboard:
    instance = request.instance
    n = len(instance.segments)
    require_at_most(MAX_PAGE_SOLVER_SEGMENTS, n)
    require_disjoint(instance)
    if tilted := [i for i, (a, b) in enumerate(instance.on_grid) if a[0] != b[0] and a[1] != b[1]]:
        raise InputError(f"segment {tilted[0]} is neither horizontal nor vertical", tilted)
    board, points, sights = Storyboard(instance), Points(instance), Sights(instance.on_grid)
    board.put("segments", points.pen.lines("segment", instance.on_grid))
    board.facts = {"segments": n}
    try:
        tour = find_tour(sights, Demands(), Clock(_TIME_LIMIT, request.progress))
    except TimeoutError:
        board.step(f"The solver found no answer in {_TIME_LIMIT} s, so it is unknown.")
        return board
    if tour:
        board.step(
            "These still have a [polygon|polygon]. Draw and move axis-parallel segments until they "
            "have none. A hint: hide small segments behind shields, as the diode does.",
            points.ring("polygon", tour),
        )
    else:
        basis = tell_refutation(board, request, points, sights, "circumscribing")
        board.step(f"These {n} axis-parallel segments have no circumscribing polygon. {basis}")
    return board
