"""Lesson `escape`: condition C2, and the polygon that it gives.

order   the rays chosen by hand, joined by dots; 2i + e leaves segment i through its end e
"""

from collections.abc import Sequence
from functools import partial

from ...errors import ParameterError, excerpt
from ...exact import json_point
from ...frame.events import Chopped
from ...frame.frame import Frame
from ...limits import MAX_PAGE_ESCAPE_SEGMENTS
from ...rays.escape import BUDGET, Route, Routes
from ...rays.theorem import escape_events, f8, follow_routes
from ...solver.clock import Clock
from ...story.prose import count
from ...story.shapes import Action, Shape, box_around, padded
from ...story.storyboard import Check, Choice, Request, Storyboard, check
from ...validation import check_polygon
from ...views.frame import SOURCES, FrameView, outcome
from ...views.rays import RayView

_CODE = (
    "find an order of escape routes",
    "P := the convex hull",
    "in that order: Dip to each ray's start",
    "BuildCap along each segment",
    "ChopWedges",
)
_WHY = {
    "Dip": "*Dip* to [a]. The earlier rays are outside already, so this one meets the frame, "
    "at [x], before it can hit a segment.",
    "BuildCap": "*BuildCap* from [b] to the other end, [a]. All caps turn the same way, so none "
    "can spoil another's wedge.",
}


def tell(request: Request) -> Storyboard:
    view = RayView(request.instance, MAX_PAGE_ESCAPE_SEGMENTS, _CODE)
    routes = Routes(view.shots)
    begun = _by_hand(view, routes, request.params.get("order", ""))
    found = routes.search(Clock(None, request.progress), begun)
    view.board.phase("Routes")
    if found.answer == "yes":
        shot = routes.shoot(found.order)
        _show_routes(view, shot, len(begun))
        _build(view, shot)
    elif found.answer == "no":
        what = "that begins like yours" if begun else "at all. A polygon may exist all the same"
        view.board.step(f"A search has tried everything: there is no order {what}.", line=0)
    else:
        view.board.step(
            f"The search gave up after {BUDGET:,} dead ends, so the answer is unknown. Nobody "
            "knows an efficient test for escape routes.",
            line=0,
        )
    return view.board


def _drawn(view: RayView, route: Route) -> Shape:
    return view.ray("route" if route.escapes else "clash", route.shot, route.end)


def _by_hand(view: RayView, routes: Routes, text: str) -> list[int]:
    """Returns the rays chosen so far, without a last one that fails."""
    order: list[int] = []
    for token in filter(None, text.split(".")):
        free = {
            str(x): x for x in range(len(view.shots.all)) if x not in order and x ^ 1 not in order
        }
        if token not in free or not all(route.escapes for route in routes.shoot(order)):
            raise ParameterError("order", f"it cannot go on with {excerpt(token)}")
        order.append(free[token])
    shot = routes.shoot(order)
    good = [route.shot for route in shot if route.escapes]

    def going(rays: Sequence[int]) -> Action:
        return {"params": {"order": ".".join(map(str, rays))}, "step": 0}

    shapes = [_drawn(view, route) for route in shot]
    for x, (origin, _) in enumerate(view.shots.all):
        if x not in good and x ^ 1 not in good:
            shapes.append(
                view.pen.dots("target", [origin], tags=[f"end {x}"], action=going([*good, x]))
            )
    if len(good) < len(order):
        shapes.append(view.pen.dots("impact", filter(None, [shot[-1].end])))
        caption = (
            "That ray [hits a segment|impact]. It needs an earlier ray to stop it first. Try "
            "another."
        )
    elif len(good) == len(view.shots.segments):
        caption = (
            "Every segment has [escaped|route]! Step forward to see the polygon that your order "
            "gives."
        )
    else:
        caption = (
            "Click an endpoint to shoot a ray from it. A ray *escapes* if it runs off for ever or "
            "stops on an earlier ray. Can every segment escape? Or step forward, and let a search "
            "try."
        )
    choices: list[Choice] = [
        {"label": "Take back", "action": going(good[:-1])},
        {"label": "Start again", "action": going([])},
    ]
    view.board.phase("Try it")
    view.board.facts = {"escaped": f"{len(good)} of {len(view.shots.segments)}"}
    view.board.step(caption, *shapes, line=0, choices=choices * bool(good))
    view.board.facts = {}
    return good


def _show_routes(view: RayView, routes: Sequence[Route], by_hand: int) -> None:
    board, whole = view.board, view.board.camera
    left, bottom, right, top = board.bounds
    near = padded(board.bounds, 1.5)
    for k, route in enumerate(routes):
        board.put(f"route {k}", _drawn(view, route))
        if k < by_hand:
            continue
        fate, marks, board.camera = "runs off for ever", [], whole
        if route.end:
            x, y = view.pen.xy(route.end)
            fate, marks = "[stops|caught] on an earlier ray", [view.pen.dots("caught", [route.end])]
            if near[0] <= x <= near[2] and near[1] <= y <= near[3]:
                board.camera = padded(box_around([(left, bottom), (right, top), (x, y)]), 0.12)
            else:
                fate += ", far outside the picture"
        rescued = ", just in time to miss a segment" if view.shots.hits[route.shot] else ""
        opening = "The search finds an order. " if k == by_hand else ""
        board.step(
            f"{opening}[Ray {k + 1}|route#{view.name(route.shot)}] {fate}{rescued}.",
            view.pen.label(str(k + 1), view.shots.all[route.shot].origin),
            *marks,
            line=0,
        )
    board.camera = whole


def _build(view: RayView, routes: Sequence[Route]) -> None:
    board, frames = view.board, FrameView(view.board, view.pen)
    hull, events = escape_events(view.instance, [route.shot for route in routes])
    turn = {view.shots.all[route.shot].origin: k for k, route in enumerate(routes, 1)}

    def checks(P: Frame, done: int) -> list[Check]:
        witness = f8(P, view.shots, routes[:done])
        return [*frames.checks(P), frames.witnessed("F8", "The rays so far lie outside.", witness)]

    board.phase("Dips")
    frames.show(hull)
    board.checker = partial(checks, hull, 0)
    board.step("Now let the outside flow in along the rays, from the [convex hull|frame].", line=1)
    for event in events:
        if isinstance(event, Chopped):
            board.phase("Chop")
            board.step(
                "Cut off the [wedges|wedge] of doubled vertices.", *frames.wedges(event), line=4
            )
            continue
        line = 2 if event.name == "Dip" else 3
        if line == 3 and board.phases[-1][0] == "Dips":
            board.phase("Caps")
            board.drop("route")
        board.sources = (follow_routes, *SOURCES[event.name])
        frames.ask_edge(event)
        frames.show_slack(event)
        board.step(_WHY[event.name], *frames.names(event), *frames.swept(event), line=line)
        frames.ask_catch(event)
        frames.show_taut(event)
        board.checker = partial(checks, event.after, turn[event.tip] if line == 2 else len(routes))
        board.step(outcome(event), view.pen.dots("caught", event.caught), line=line)
    P = events[-1].after if events else hull
    ring = [*map(view.instance.grid.original, P.vertices)]
    board.phase("Result")
    board.drop("route", "mark")
    board.put("frame", view.pen.ring("polygon", P.vertices))
    board.result = {"polygon": [*map(json_point, ring)]}
    board.checker = lambda: [
        check(
            "Valid",
            "An independent checker accepts the polygon.",
            not check_polygon(view.instance, ring),
        )
    ]
    board.step(
        f"The [polygon|polygon] circumscribes all {count(len(routes), 'segment')}. Escape routes "
        "always give one; drag a segment and see."
    )
