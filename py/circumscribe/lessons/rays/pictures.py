"""Lesson `rays`: condition C1, and the 2SAT formula that decides it.

flip   the segments whose rays leave through their first end, joined by dots
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from math import cos, sin, tau

from ...errors import ParameterError, excerpt
from ...geometry.predicates import Spot
from ...limits import MAX_PAGE_RAY_SEGMENTS
from ...rays.extensible import Implications
from ...story.prose import count
from ...story.shapes import XY, Shape, shape
from ...story.storyboard import Choice, Request, Storyboard, check
from ...views.rays import RayView

_MOST_IN_GRAPH, _MOST_CROSSES = 12, 200


def tell(request: Request) -> Storyboard:
    view = RayView(request.instance, MAX_PAGE_RAY_SEGMENTS)
    telling = _Telling(view, Implications(view.shots))
    telling.try_it(request.params.get("flip", ""))
    solution = telling.rules.solution()
    cycle = [] if solution else telling.rules.contradiction()
    telling.draw_graph(cycle)
    if solution:
        telling.choose(solution)
    else:
        telling.walk(cycle)
    return view.board


class _Telling:
    def __init__(self, view: RayView, rules: Implications) -> None:
        self.view, self.board, self.rules, self.n = view, view.board, rules, rules.count // 2
        self.places: dict[int, XY] = {}

    def crossing(self, x: int, y: int) -> Spot:
        ((_, _, s, _, d),) = self.view.shots.meetings((x, y))
        return self.view.shots.all[x].at(Fraction(s, d))

    def rays(self, chosen: Sequence[int]) -> tuple[list[Shape], int]:
        view, hits = self.view, self.view.shots.hits
        blocked, crossed = self.rules.faults(chosen)
        bad = {*blocked, *(x for pair in crossed for x in pair)}
        shapes = [
            view.ray("clash" if x in bad else "route", x, hit.spot if (hit := hits[x]) else None)
            for x in chosen
        ]
        spots = [hit.spot for x in blocked if (hit := hits[x])] + [
            self.crossing(*pair) for pair in crossed[:_MOST_CROSSES]
        ]
        return [*shapes, view.pen.dots("impact", spots)], len(blocked) + len(crossed)

    def try_it(self, flips: str) -> None:
        numbers = {str(i): i for i in range(self.n)}
        if unknown := [token for token in flips.split(".") if token and token not in numbers]:
            raise ParameterError("flip", f"there is no segment {excerpt(unknown[0])}")
        flipped = {numbers[token] for token in flips.split(".") if token}
        shapes, clashes = self.rays([2 * i + (i not in flipped) for i in range(self.n)])
        for i, segment in enumerate(self.view.instance.on_grid):
            flip = ".".join(map(str, sorted(flipped ^ {i})))
            shapes.append(
                self.view.pen.path(
                    "target", segment, tags=[f"segment {i}"], action={"params": {"flip": flip}}
                )
            )
        self.board.phase("Try it")
        self.board.facts = {"clashes": f"{clashes:,}"}
        state = (
            "[These clash|impact], perhaps far away. Click a segment to flip its ray."
            if clashes
            else "These do!"
        )
        self.board.step(
            f"Can each segment be extended to a ray, so that no two rays meet and none hits a "
            f"segment? {state}",
            *shapes,
        )
        self.board.facts = {}

    def draw_graph(self, cycle: Sequence[int]) -> None:
        """The two shots of a segment face each other across a circle."""
        board, view = self.board, self.view
        small = self.n <= _MOST_IN_GRAPH
        shown = sorted(
            {x // 2 for x in cycle} if cycle and not small else range(min(self.n, _MOST_IN_GRAPH))
        )
        for k, i in enumerate(shown):
            angle = tau * (k + 0.5) / (2 * len(shown))
            x, y = round(sin(angle), 4), round(cos(angle), 4)
            self.places |= {2 * i: (-x, y), 2 * i + 1: (x, -y if len(shown) > 1 else y)}
        board.inset = (-1, -1, 1, 1)
        board.phase("2SAT")
        for x, at in self.places.items():
            tags = [view.name(x)]
            board.put(f"node {x}", shape("badge", "name", [at], text=tags[0], side=True, tags=tags))
            hit = view.shots.hits[x]
            board.put(
                f"shot {x}", {**view.ray("trial", x, hit.spot if hit else None), "hidden": True}
            )
            board.put(f"name {x}", {**view.label(x), "optional": True})
        part = "" if small else f" Only {count(len(shown), 'segment')} of the {self.n} are shown."
        board.step(
            "Each segment has two possible rays, named after the ends that they leave. These are "
            f"the [nodes|name] of a graph; point at one to see its ray.{part}"
        )
        arcs = [(x, y) for x in self.places for y in self.rules.graph[x] if y in self.places]
        for x, y in arcs:
            board.put(f"arc {x} {y}", self.arrow("implies", x, y))
        arrow = "[arrow|implies]" if arcs else "arrow"
        board.step(
            f"If two rays clash, using one forces the other segment to flip: an {arrow}. A ray "
            "that hits a segment points to its own opposite. We test all pairs, in O(n²) time."
        )

    def arrow(self, role: str, x: int, y: int) -> Shape:
        (px, py), (qx, qy) = self.places[x], self.places[y]
        share = 0.09 / ((px - qx) ** 2 + (py - qy) ** 2) ** 0.5
        tip = (round(qx + share * (px - qx), 4), round(qy + share * (py - qy), 4))
        return shape("path", role, [(px, py), tip], side=True, grow=True, tags=[self.view.name(x)])

    def marked(self, shots: Sequence[int]) -> Shape:
        return shape("dots", "halo", (self.places[x] for x in shots if x in self.places), side=True)

    def choose(self, solution: list[int]) -> None:
        board, view = self.board, self.view
        board.phase("Answer")
        order = sorted(solution, key=lambda x: (self.rules.rank[x], x))
        for k, x in enumerate(order if self.n <= _MOST_IN_GRAPH else ()):
            board.put(f"chosen {x}", view.ray("route", x))
            forced = list(self.rules.graph[x])
            if not forced:
                reason = "No arrow leaves it, so it clashes with nothing"
            elif set(forced) <= set(order[:k]):
                reason = "[Its arrows|ray] lead only to rays already taken, so it costs nothing"
            else:
                reason = "Whatever [its arrows|ray] force is taken already, or comes along with it"
            board.step(
                f"Take the ray at [{view.name(x)}]. {reason}.",
                self.marked(order[: k + 1]),
                *(self.arrow("ray", x, y) for y in forced),
            )
        board.drop("chosen")
        shapes, clashes = self.rays(solution)
        board.checker = lambda: [
            check("Disjoint", "No ray meets a segment or another ray.", not clashes)
        ]
        board.step(
            "No ray leads by arrows to its opposite and back, so [disjoint rays|route] exist. They "
            "guarantee a circumscribing polygon; the next lesson builds it.",
            *shapes,
            self.marked(solution),
            choices=[_ESCAPE],
        )

    def walk(self, cycle: list[int]) -> None:
        board, view, hits = self.board, self.view, self.view.shots.hits
        board.phase("Answer")
        for k, (x, y) in enumerate(pairwise(cycle)):
            here, there = f"[{view.name(x)}]", f"[{view.name(y)}]"
            start = f"Suppose that we use the ray at {here}. It" if k == 0 else f"The ray at {here}"
            if (hit := hits[x]) and y == x ^ 1:
                text = f"{start} [hits a segment|impact], so we must use {there} instead."
                shapes = [view.ray("route", x, hit.spot), view.pen.dots("impact", [hit.spot])]
            else:
                text = (
                    f"{start} [crosses|impact] that at [{view.name(y ^ 1)}], which forces {there}."
                )
                shapes = [
                    view.ray("route", x),
                    view.ray("clash", y ^ 1),
                    view.pen.dots("impact", [self.crossing(x, y ^ 1)]),
                ]
            if y == cycle[0] ^ 1 and y != x ^ 1:
                text += " That is the opposite of what we supposed."
            board.put(f"walked {k}", self.arrow("ray", x, y))
            board.step(text, *shapes, self.marked([y]))
        first = cycle[0]
        board.step(
            f"[The cycle|ray] is closed: [{view.name(first)}] forces [{view.name(first ^ 1)}], and "
            "that forces the first again. So there are no disjoint rays. Escape routes may still "
            "exist.",
            choices=[_ESCAPE],
        )


_ESCAPE: Choice = {"label": "On to escape routes", "action": {"lesson": "escape", "params": {}}}
