"""The paper's open problems, each with somewhere to start."""

from collections.abc import Sequence

from ...families.counterexamples import three_slopes
from ...families.pinwheel import pinwheel
from ...families.scattered import random_instance
from ...gadgets.connection import CONNECTION
from ...geometry.predicates import Segment
from ...rays.escape import Routes
from ...solver.clock import Clock
from ...story.shapes import Box, Pen, Shape, box_around, fitted, padded
from ...story.storyboard import Choice, Storyboard
from ...views.rays import RayView
from ...views.rods import rods

Picture = tuple[list[Shape], Box]


def tell_open_problems(board: Storyboard) -> None:
    """The last three are about the plot, which is on the board."""

    def pose(number: int, problem: str, start: Choice, picture: Picture | None = None) -> None:
        caption = f"*Problem {number}.* {problem}"
        if not picture:
            return board.step(caption, choices=[start])
        with board.aside():
            return board.step(caption, *fitted(*picture, board.bounds), choices=[start])

    board.phase("Open problems")
    board.facts = {}
    at = CONNECTION.points
    pose(
        1,
        "Polygonization is NP-hard with four slopes, as each connection gadget has a "
        "[slanted segment|focus]. Is it with three, or with only horizontal and vertical segments?",
        _opening("Try to do without it", "connection", "connection", 99),
        _slanted_lit([(at[a], at[b]) for a, b in CONNECTION.segments]),
    )
    pose(
        2,
        "These nine have no circumscribing polygon, but use a [third slope|focus]. Do two slopes "
        "always allow one? No: Jiang, Jiang and Jiang found 17 segments. Are fewer possible?",
        _opening("Hunt for a counterexample", "limits", "axis-parallel"),
        _slanted_lit(three_slopes(9)),
    )
    in_space = rods(pinwheel(4))
    pose(
        3,
        "Do disjoint [segments in space|rod], not all in a plane, always have a circumscribing "
        "polyhedron, if diagonals count?",
        _opening("Start from the pinwheel", "space", "pinwheel", 3),
        (in_space, box_around(p for rod in in_space for p in rod["points"])),
    )
    pose(
        4,
        "Disjoint rays can be tested for quickly. Can [escape routes|route]? There the order "
        "matters, and we only know how to search for one.",
        _opening("See why the order matters", "escape", "escape-only"),
        _escape_routes(),
    )
    pose(
        5,
        "f(n) is at least [about √n|bound]. Could it be a fixed share of [all n|guide#all]? Is "
        "there any good upper bound?",
        _opening("Start from six of which only five work", "subset", "diode", 99),
    )
    pose(
        6,
        "g(n) is how many of n segments always have disjoint rays. It is between about ∛n and √n. "
        "Where?",
        _opening("Try to spoil more rays", "rays", "escape-only"),
    )
    pose(
        7,
        "h(n) is how many always have escape routes. It is between about ∛n and √n as well. Where?",
        _opening("Start from the bundles", "limits", "counterexamples"),
    )


def _opening(label: str, lesson: str, example: str, step: int = 0) -> Choice:
    return {
        "label": label,
        "action": {"params": {}, "lesson": lesson, "example": example, "step": step},
    }


def _slanted_lit(segments: Sequence[Segment]) -> Picture:
    pen, slanted = Pen(), [(a, b) for a, b in segments if a[0] != b[0] and a[1] != b[1]]
    shapes = [pen.lines("segment", segments), pen.lines("focus", slanted)]
    return shapes, pen.box(p for s in segments for p in s)


def _escape_routes() -> Picture:
    view = RayView(random_instance(7, seed=17), 7)
    routes = Routes(view.shots)
    shot = routes.shoot(routes.search(Clock()).order)
    rays = [view.ray("route", route.shot, route.end) for route in shot]
    return [view.pen.lines("segment", view.instance.on_grid), *rays], padded(view.board.bounds)
