"""Part of lesson `limits`: segments with three slopes and no circumscribing polygon."""

from fractions import Fraction
from functools import partial

from ...families.counterexamples import three_slopes
from ...geometry.checker import polygon_fault
from ...instance import Instance
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.search import find_tour
from ...solver.sights import Sights
from ...story.checks import Check, check
from ...story.controls import button
from ...story.shapes import padded
from ...story.storyboard import Storyboard
from ...story.words import say
from ...views.points import Points
from ...views.refutation import tell_refutation
from .exercises import left_outside

_MOST = 40
HUNT = button(say("hunt"), {"params": {}, "example": "axis-parallel", "at": "hunt"})


class Slopes:
    def __init__(self, board: Storyboard) -> None:
        self.board = board
        self.n, self.slider = board.request.slider(say("size"), "n", 9, 9, _MOST)
        scale = Fraction(1, self.n - 8)
        instance = Instance([(x * scale, y * scale) for x, y in s] for s in three_slopes(self.n))
        self.segments, self.points = instance.on_grid, Points(instance)
        self.pen, self.sights = self.points.pen, Sights(self.segments)
        top, bottom, shield, wall, far_wall, far_shield, small, far_small, *middle = self.segments
        self.walls, self.middle = (wall, far_wall), middle
        self.shield, self.small = far_shield, far_small
        # The near miss: both paths run counterclockwise.
        around = [b for _, b in middle] + [a for a, _ in reversed(middle)]
        self.left = [
            top[0],
            far_wall[0],
            *around,
            wall[0],
            *shield,
            *small[::-1],
            wall[1],
            bottom[0],
        ]
        self.right = [
            bottom[1],
            far_wall[1],
            far_shield[1],
            *far_small[::-1],
            far_shield[0],
            top[1],
        ]
        self.ring = self.left + self.right

    def show(self) -> None:
        self.board.drop("")
        self.board.camera = padded(self.pen.box(self.points.at), 0.05)
        self.board.put("segments", self.pen.lines("segment", self.segments))

    def tell(self) -> None:
        board, pen, choices = self.board, self.pen, [self.slider]
        board.beat("slopes")
        self.show()
        board.step(None, choices=choices, checks=self.slope_checks)
        board.beat("middle")
        left = pen.path("forced", self.left, grow=True)
        board.step(
            None,
            left,
            pen.lines("focus", self.middle),
            pen.lines("culprit", self.walls),
            pen.dots("caught", self.left[1:2]),
            choices=choices,
            checks=self.middle_checks,
        )
        board.beat("shield")
        board.ask(partial(left_outside, pen, self.segments, self.ring))
        board.step(
            None,
            left,
            pen.ring("inside", self.ring),
            pen.path("trial", self.right, grow=True),
            pen.path("focus", self.small),
            pen.path("culprit", self.shield),
            choices=choices,
            checks=self.shield_checks,
        )
        board.trip("proof", self.prove)
        board.beat("two-slopes")
        slanted = [(a, b) for a, b in self.segments if a[0] != b[0] and a[1] != b[1]]
        board.step(None, pen.lines("focus", slanted), choices=[HUNT])

    def prove(self) -> None:
        self.board.step(say("why", n=self.n))
        basis = tell_refutation(self.board, self.points, self.sights, "circumscribing")
        self.board.step([say("so-none"), basis])

    def sum_up(self) -> None:
        self.show()
        self.board.step(
            None, self.pen.ring("polygon", self.ring), self.pen.path("culprit", self.shield)
        )

    def slope_checks(self) -> list[Check]:
        holds = all(a[0] == b[0] or b[1] - a[1] in (0, b[0] - a[0]) for a, b in self.segments)
        return [check(say("three"), holds)]

    def middle_checks(self) -> list[Check]:
        allowed = {p for s in (*self.middle, *self.walls) for p in s}
        holds = all({*self.sights.sees(p)} <= allowed for s in self.middle for p in s)
        return [check(say("hidden"), holds)]

    def shield_checks(self) -> list[Check]:
        return [
            check(say("near-miss"), not polygon_fault(self.segments, self.ring, "hamiltonian")),
            check(say("no-polygon"), not find_tour(self.sights, Demands(), Clock())),
        ]
