"""The parts that the three gadget lessons have in common.

without   deleted segments, joined by dots
held      the endpoint being dragged, as SEGMENT.END; it is never in the address
show      a side trip from the lesson
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from math import dist

from ..errors import ParameterError, excerpt
from ..gadgets.lemmas import Lemma
from ..solver.clock import Clock
from ..solver.demands import Demands
from ..solver.search import Tour, find_tour
from ..story.prose import listed
from ..story.shapes import Action, Box, Shape
from ..story.storyboard import BACK, Check, Choice, Request, Storyboard, check
from .gadget import TIME_LIMIT, GadgetView
from .gadget_freedom import freedom

RECONSTRUCTED = "The coordinates are a reconstruction from the paper's text, not its figure."

# The area of the point last held. It does not depend on where that point is, so a drag reuses it.
_freedom: dict[object, list[Shape]] = {}


def is_untouched(view: GadgetView, request: Request, host: Sequence[object] = ()) -> bool:
    points = view.gadget.points
    original = (*((points[a], points[b]) for a, b in view.gadget.segments), *host)
    return "held" not in request.params and not view.without and view.drawing.segments == original


def side_trip(label: str, name: str) -> Choice:
    return {"label": label, "action": {"params": {"show": name}, "step": 0}}


def take_side_trip(request: Request, trips: Mapping[str, Callable[[], Storyboard]]) -> Storyboard:
    if (name := request.params["show"]) not in trips:
        raise ParameterError("show", f"{excerpt(name)} is not one of {', '.join(trips)}")
    board = trips[name]()
    for step in board.steps:
        step["choices"] = [*step["choices"], BACK]
    return board


def tell_sights(
    view: GadgetView,
    close_ups: Mapping[str, str],
    why: Mapping[str, str],
    gaps: Mapping[str, tuple[str, str]] | None = None,
) -> None:
    """`close_ups` gives the points to name and look at for each property, and `gaps` the gap
    through which its group sees out."""
    board = view.board
    board.phase("Who sees whom")
    view.put_regions()
    view.look_at()
    board.checker = view.property_checks
    board.step(
        "Two points *see* each other if no segment lies between them, and only then can they be "
        "neighbours on a polygon. Point at an endpoint to shade all that it sees.",
        *view.all_labels(),
    )
    for claim in view.gadget.properties:
        view.look_at(close_ups[claim.name])
        shapes = view.sight_lines(claim)
        if gaps and claim.name in gaps:
            shapes += view.views_through(gaps[claim.name], claim.only[0][0])
        board.step(
            f"*{claim.name}.* {why[claim.name]}", *shapes, *view.labels(close_ups[claim.name])
        )
    board.checker = None
    board.drop("region")


def tell_sandbox(
    view: GadgetView,
    request: Request,
    lemmas: Sequence[Lemma],
    sabotage: Mapping[str, str],
    original: str,
) -> Storyboard:
    """The last part of a lesson, and all of it once the gadget has been touched."""
    board = view.board
    board.phase("Break it")
    board.drop("")
    view.look_at()
    view.put_segments()
    choices: list[Choice] = [
        {"label": label, "action": _opening(example)} for label, example in sabotage.items()
    ]
    choices.append({"label": "Reset", "action": _opening(original)})
    if "held" in request.params:
        _tell_held(view, request.params["held"], choices)
        return board
    view.put_regions()
    try:
        cheats = [(lemma, view.cheat(lemma)) for lemma in lemmas]
        caption, shapes = _verdict(view, cheats)
    except TimeoutError:
        cheats, caption, shapes = [], "The solver ran out of time, so the verdict is unknown.", []
    board.checker = partial(_all_checks, view, cheats)
    board.step(caption, *shapes, *view.all_labels(), choices=choices)
    return board


def _opening(example: str) -> Action:
    return {"params": {}, "example": example, "replay": 0}


def _all_checks(view: GadgetView, cheats: Sequence[tuple[Lemma, Tour | None]]) -> list[Check]:
    promises = [check(lemma.name, lemma.promise, not tour) for lemma, tour in cheats]
    return view.property_checks() + promises


def _verdict(
    view: GadgetView, cheats: Sequence[tuple[Lemma, Tour | None]]
) -> tuple[str, list[Shape]]:
    broken = [claim.name for claim in view.gadget.properties if view.layout.violations(claim)]
    state = "The properties hold"
    if broken:
        state = f"You broke {listed(broken)}"
    elif view.without:
        state = "The properties hold for the points that are left"
    for lemma, tour in reversed(cheats):
        if tour:
            caption = (
                f"{state}, and the solver finds a [cheating polygon|polygon]: it {lemma.cheat}."
            )
            return caption, [view.points.ring("polygon", tour)]
    kind = next(cheats[-1][0].breaches(view.layout)).kind
    honest = find_tour(view.layout.sights, Demands(kind), Clock(TIME_LIMIT))
    result = "no polygon cheats" if honest else "there is no polygon at all"
    caption = f"{state}, {'but' if broken else 'and'} the solver finds that {result}. "
    caption += "Drag any point, or erase a segment: can you let a cheating polygon in?"
    return caption, [view.points.ring("polygon", honest or [])]


def _tell_held(view: GadgetView, held: str, choices: Sequence[Choice]) -> None:
    """Quick enough to follow a drag: the properties, but no solver."""
    ends = {f"{i}.{k}": name for i, row in enumerate(view.rows) for k, name in enumerate(row)}
    shapes: list[Shape] = []
    caption = "Let go for the solver's verdict."
    if (name := ends.get(held)) in view.at:
        fixed = zip(ends.values(), (p for s in view.drawing.segments for p in s), strict=True)
        key = (tuple(view.without), *(p if other != name else None for other, p in fixed))
        if key not in _freedom:
            _freedom.clear()
            _freedom[key] = freedom(view, name)
        shapes = _freedom[key]
        caption = f"Within the [shaded area|allowed] this point breaks no property. {caption}"
    claims = view.property_checks(explained=False)
    view.step(caption, *shapes, *view.all_labels(), claims=claims, choices=choices)
    # A host's points have room to spare, and on a phone the loupe would cover them.
    if name in view.at and name in view.gadget.points:
        view.board.steps[-1]["loupe"] = _surroundings(view, name)


def _surroundings(view: GadgetView, name: str) -> Box:
    """Small enough to make out the gadget's shortest segment."""
    points, (x, y) = view.gadget.points, view.pen.xy(view.at[name])
    reach = 4 * min(dist(points[a], points[b]) for a, b in view.gadget.segments)
    return (x - reach, y - reach, x + reach, y + reach)
