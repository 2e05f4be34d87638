"""Lesson `operations`: the four operations one at a time, then the workbench."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from ...frame.events import Chopped, Stretched
from ...frame.frame import Frame
from ...frame.invariants import f5
from ...frame.moves import caps_and_dip, shears
from ...frame.operations import chop_wedges
from ...general_position import GeneralPositionError
from ...geometry.hull import on_one_line
from ...geometry.predicates import double_area
from ...story.shapes import Pen
from ...story.storyboard import Request, Storyboard, require_at_most
from ...validation import require_disjoint
from ...views.frame import SOURCES, FrameView, outcome
from .workbench import CODE, LINE, Workbench

MAX_SEGMENTS = 50
# How many operations are tried in search of a good one to show.
_SEARCHED = 150

_PRECONDITION = {
    "BuildCap": "*BuildCap* starts at a vertex [b], visited once, whose segment ends inside at "
    "[a]. Pick a neighbour [c] of [b]; the angle from [a] to [c] must be under 180°.",
    "Dip": "*Dip* reaches an endpoint [a] inside the frame. It needs the extension of the "
    "[segment|focus] to hit a *free* edge: one that is not a segment itself.",
    "ShearDip": "*ShearDip* is a Dip in a direction of our choice. It needs only an endpoint [a] "
    "inside the frame that can see some free edge.",
}
_RAY = {
    "BuildCap": "The [way to the new endpoint|ray] is the segment itself, so nothing can block it.",
    "Dip": "Shoot a [ray|ray] along the segment, past [a]. It hits the edge [u][v] at [x].",
    "ShearDip": "Shoot a [ray|ray] from [a] to a point [x] of the free edge [u][v].",
}
_SLACK = {
    "BuildCap": "The frame runs from [b] to [a], back to [b] and on to [c]. This *slack path* "
    "crosses nothing, but it visits [b] twice. Now let go of the second visit.",
    "Dip": "The frame runs from [x] to [a] and back. This *slack path* crosses nothing, but [x] "
    "is no endpoint and may not be a corner. Now let go of [x].",
    "ShearDip": "Again the slack path runs from [x] to [a] and back. Let go of [x], and each half "
    "tightens within its [triangle|sweep].",
}
_NO_OCCASION = {
    "BuildCap": "*BuildCap* needs a segment with just one end on the hull. Draw one to see it.",
    "Dip": "*Dip* needs an inner endpoint whose segment points at a free edge. Draw one to see it.",
    "ShearDip": "*ShearDip* needs an inner endpoint that sees a free edge. Draw one to see it.",
}


def tell(request: Request) -> Storyboard:
    instance = request.instance
    require_disjoint(instance)
    require_at_most(MAX_SEGMENTS, len(instance.segments), instead="“Building the polygon”")
    if on_one_line(p for s in instance.on_grid for p in s):
        raise GeneralPositionError((*instance.segments[0], instance.segments[1][0]), [0, 1])
    view = FrameView(Storyboard(instance, CODE), Pen(instance.grid.original))
    hull = Frame.around(instance.on_grid)
    _introduce(view, hull)
    for name in _PRECONDITION:
        view.board.phase(name)
        _restart(view, hull)
        if moves := list(islice(_legal(hull, name), _SEARCHED)):
            _demonstrate(view, max(moves, key=_clarity))
        else:
            view.board.step(_NO_OCCASION[name])
    _demonstrate_chop(view, hull)
    Workbench(view, hull, request.params).tell()
    return view.board


def _restart(view: FrameView, P: Frame) -> None:
    view.show(P)
    view.board.checker = partial(view.checks, P)


def _introduce(view: FrameView, hull: Frame) -> None:
    board = view.board
    board.phase("Frame")
    board.put("segments", view.pen.lines("segment", hull.segments))
    _restart(view, hull)
    board.step(
        "The [frame|frame] is a rubber band around the [segments|segment]. How can it be pulled "
        "in to the other endpoints, without ever crossing itself or letting a segment out?"
    )


def _legal(P: Frame, *names: str) -> Iterator[Stretched]:
    for p in P.mate:
        for move in shears(P, p) if names == ("ShearDip",) else caps_and_dip(p):
            if move.name in names and isinstance(done := move.attempt(P), Stretched):
                yield done


def _clarity(move: Stretched) -> tuple[bool, bool, int]:
    """A good example catches on something, and sweeps a large area."""
    unsafe = move.after.is_unsafe_reflex(move.after.vertices.index(move.tip))
    return (unsafe, 0 < len(move.caught) <= 2, -double_area(move.after.vertices))


def _demonstrate(view: FrameView, move: Stretched) -> None:
    board, name, names = view.board, move.name, view.names(move)
    line, P = LINE[name], move.after
    focus = view.pen.path("focus", (move.tip, P.mate[move.tip]))
    early = names if name == "BuildCap" else names[:1]
    board.sources = SOURCES[name]
    board.step(_PRECONDITION[name], focus, *early, line=line)
    view.ask_edge(move)
    board.step(_RAY[name], view.ray(move), *names, line=line)
    view.show_slack(move)
    board.step(_SLACK[name], *names, *view.swept(move), line=line + 1)
    view.ask_catch(move)
    view.show_taut(move)
    board.checker = partial(view.checks, P)
    taut = " A taut path is called a *carc*, for convex arc." if name == "BuildCap" else ""
    board.step(outcome(move) + taut, *names, view.pen.dots("caught", move.caught), line=line + 1)
    tip = P.vertices.index(move.tip)
    if P.is_reflex(tip):
        board.step(_dent(name, safe=P.is_safe(tip)), names[0], focus, line=line + 1)


def _dent(name: str, *, safe: bool) -> str:
    dent = "The frame now has a dent at [a]: a *reflex* vertex, over 180° inside."
    if safe:
        return (
            f"{dent} It is [safe|safe]: its [segment|focus] splits that angle into two under "
            "180°, so no later path can wrap around it."
        )
    if name == "BuildCap":
        return f"{dent} It is [unsafe|unsafe]: nothing stops a later path from catching on it."
    return (
        "That freedom has a price: [a] is [unsafe|unsafe], since its [segment|focus] leaves an "
        "angle over 180° open. Theorem 1 has to shield such points."
    )


def _doubling(hull: Frame) -> tuple[Stretched, Stretched] | None:
    """A cap, then a second operation that catches on its tip."""
    pairs = (
        (first, second)
        for first in _legal(hull, "BuildCap")
        for second in _legal(first.after, "BuildCap", "Dip")
    )
    doubling = (
        (first, second)
        for first, second in islice(pairs, _SEARCHED)
        if first.tip in second.caught and not f5(second.after)
    )
    return next(doubling, None)


def _demonstrate_chop(view: FrameView, hull: Frame) -> None:
    board, line = view.board, LINE["ChopWedges"]
    board.phase("ChopWedges")
    board.sources = (chop_wedges,)
    _restart(view, hull)
    if not (pair := _doubling(hull)):
        board.step(
            "*ChopWedges* mends a frame that visits a point twice. No two operations tried on "
            "this drawing do that; see if you can on the workbench."
        )
        return
    first, second = pair
    name = view.pen.label("w", first.tip)
    _restart(view, first.after)
    board.step("Last, *ChopWedges*. Start with a cap, whose tip [w] is [unsafe|unsafe].", name)
    view.show_slack(second)
    board.step(f"Begin a {second.name} nearby, and let go.", name, *view.swept(second))
    view.ask_catch(second)
    view.show_taut(second)
    board.checker = partial(view.checks, second.after)
    board.step(
        "The path catches on [w], which is now [doubled|doubled]. A frame may touch itself like "
        "this, but a polygon may not. That is the precondition of ChopWedges.",
        name,
        line=line,
    )
    _chop(view, chop_wedges(second.after))


def _chop(view: FrameView, chop: Chopped) -> None:
    line = LINE["ChopWedges"] + 1
    view.board.step(
        "The reflex visit and its two neighbours form a [wedge|wedge]. Property F5 says that it "
        "is empty, so the [shortcut|chord] across it crosses nothing.",
        *view.wedges(chop),
        line=line,
    )
    view.show_chopped(chop)
    view.board.checker = partial(view.checks, chop.after)
    view.board.step(
        "The wedge is cut off. The other visit stays, so no endpoint is lost.", line=line
    )
