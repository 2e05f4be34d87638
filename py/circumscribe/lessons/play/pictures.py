"""Lesson `play`: close the polygon yourself.

kind   which polygon is wanted
tour   the three kinds are shown first
path   the endpoints clicked so far, numbered from left to right and joined by dots
ask    hint, show or why
"""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import pairwise

from ...errors import InputError, ParameterError, excerpt
from ...exact import json_point
from ...geometry.checker import KINDS
from ...geometry.hull import on_one_line
from ...geometry.predicates import Segment, crosses
from ...limits import MAX_PAGE_SOLVER_SEGMENTS
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.known import Flaw, Known, Rules
from ...solver.proof import Move, Premises
from ...solver.search import Tour, find_tour
from ...solver.sights import Sights, pair
from ...story.prose import count
from ...story.shapes import Action, Shape
from ...story.storyboard import Choice, Request, Storyboard
from ...validation import require_plane
from ...views.points import Points
from ...views.proof import WHY, flaw_shapes
from ...views.refutation import tell_refutation
from .kinds import NAME, RULE, kind_checks, tell_kinds

_TIME_LIMIT = 30


def tell(request: Request) -> Storyboard:
    n = len(request.instance.segments)
    if not 2 <= n <= MAX_PAGE_SOLVER_SEGMENTS:
        raise InputError(
            f"a puzzle has 2 to {MAX_PAGE_SOLVER_SEGMENTS} segments, and this has {n:,}"
        )
    require_plane(request.instance)
    game = _Game(request)
    if on_one_line(game.sights.points):
        game.board.step("All the endpoints lie on one line, so there is no polygon. Move one.")
        return game.board
    if request.params.get("tour"):
        tell_kinds(game.board, game.points, game.sights)
    game.play()
    return game.board


@lru_cache(maxsize=1)
def _sights(segments: tuple[Segment, ...]) -> Sights:
    """Every click tells the lesson again, for the same drawing."""
    return Sights(segments)


class _Game:
    def __init__(self, request: Request) -> None:
        self.request, instance = request, request.instance
        self.board, self.points = Storyboard(instance), Points(instance)
        self.sights = _sights(instance.on_grid)
        kind = request.params.get("kind", KINDS[0])
        if kind not in KINDS:
            raise ParameterError("kind", f"{excerpt(kind)} is not one of {', '.join(KINDS)}")
        self.kind = kind
        self.board.put("segments", self.points.pen.lines("segment", instance.on_grid))

    def play(self) -> None:
        self.board.phase("Your turn")
        self.first_step = len(self.board.steps)
        refused = self.walk(self.clicks())
        self.board.facts = {"visited": f"{len(set(self.path))} of {len(self.points.at)}"}
        self.board.put("path", self.points.path("forced", self.path if self.path[1:] else []))
        ask = self.request.params.get("ask", "")
        if ask not in ("", "hint", "show", "why"):
            raise ParameterError("ask", f"{excerpt(ask)} is not hint, show or why")
        try:
            if self.known.closed:
                self.finish(self.path[:-1], f"You closed a [{NAME[self.kind]}|polygon]!")
            elif refused:
                self.refuse(*refused)
            elif ask:
                {"hint": self.hint, "show": self.show, "why": self.why}[ask]()
            else:
                self.turn(self.invitation())
        except TimeoutError:
            self.turn(f"The solver found no answer in {_TIME_LIMIT} s, so it is unknown.")

    def clicks(self) -> list[int]:
        numbers = {str(v): v for v in range(len(self.points.at))}
        tokens = [token for token in self.request.params.get("path", "").split(".") if token]
        for token in tokens:
            if token not in numbers:
                raise ParameterError("path", f"there is no endpoint {excerpt(token)}")
        return [numbers[token] for token in tokens]

    def walk(self, clicks: list[int]) -> tuple[int, Flaw] | None:
        """Follows the clicks up to the first that is refused."""
        self.path, self.known = clicks[:1], Known(Rules(self.sights.segments, self.kind))
        for v in clicks[1:]:
            if v in self.path[1:] or (v == self.path[0] and len(self.path) < 3):
                return v, Flaw("taken")
            after = self.known.plus(Move.along(self.path[-1], v, "edge"))
            if isinstance(after, Flaw):
                return v, after
            self.path, self.known = [*self.path, v], after
        return None

    def going(self, path: Sequence[int], ask: str = "") -> Action:
        params = {"path": ".".join(map(str, path)), "ask": ask}
        return {"params": params, "step": self.first_step}

    def invitation(self) -> str:
        if not self.path:
            return (
                f"Close a *{NAME[self.kind]}*: visit every endpoint once, and {RULE[self.kind]}. "
                "Click an endpoint to start. Beware: some puzzles are impossible."
            )
        if not self.targets():
            return "You are boxed in. Take an edge back."
        return f"Click one of the [endpoints in sight|reachable]. You must {RULE[self.kind]}."

    def targets(self) -> list[int]:
        if not self.path:
            return []
        at, here = self.points.at, self.path[-1]
        closing = self.path[:1] * (len(self.path) == len(at))
        return [
            v
            for v in self.sights.around[here]
            if (v not in self.path or v in closing)
            and not any(crosses(at[here], at[v], at[a], at[b]) for a, b in pairwise(self.path))
        ]

    def turn(self, caption: str, *shapes: Shape, extra: Sequence[Choice] = ()) -> None:
        points, path = self.points, self.path
        clickable = []
        for v in range(len(points.at)):
            back = v in path[1:] or (v in path and len(path) < 3)
            action = self.going(path[: path.index(v) + (v != path[-1])] if back else [*path, v])
            clickable.append(points.dots("target", [v], tags=[f"point {v}"], action=action))
        choices: list[Choice] = [
            *extra,
            {"label": "Hint", "action": self.going(path, "hint")},
            {"label": "Show me", "action": self.going(path, "show")},
            {"label": "Why not?", "action": self.going(path, "why")},
        ]
        if path:
            choices.append({"label": "Take back", "action": self.going(path[:-1])})
        here, lit = points.dots("point", path[-1:]), points.dots("reachable", self.targets())
        self.board.step(caption, *shapes, here, lit, *clickable, choices=choices + self.changes())

    def changes(self) -> list[Choice]:
        choices: list[Choice] = [{"label": "Next puzzle", "action": _NEXT}]
        if self.path:
            choices.insert(0, {"label": "Start again", "action": self.going([])})
        for kind in (kind for kind in KINDS if kind != self.kind):
            action = self.going([])
            action["params"]["kind"] = kind
            choices.append({"label": f"Aim for a {NAME[kind]}", "action": action})
        return choices

    def refuse(self, v: int, flaw: Flaw) -> None:
        tried = self.points.path("trial", (self.path[-1], v), grow=True)
        caption = f"[That edge|trial] {WHY[flaw.reason]}."
        if flaw.reason in ("order", "against"):
            caption = (
                "[That edge|trial] cuts the drawing in two. A polygon must meet the points of the "
                "convex hull in order, or it can never get back."
            )
        self.turn(f"{caption} Try another.", tried, *flaw_shapes(self.points, self.known, flaw))

    def complete(self, path: Sequence[int]) -> Tour | None:
        demands = Demands(self.kind, [pair(*edge) for edge in pairwise(path)])
        return find_tour(self.sights, demands, Clock(_TIME_LIMIT, self.request.progress))

    def hint(self) -> None:
        path = self.path
        if tour := self.complete(path):
            k = tour.index(path[-1]) if path else 0
            v = next(v for v in (tour[k - 1], tour[(k + 1) % len(tour)]) if v not in path[-2:])
            edge = self.points.path("option", (tour[k], v), grow=True)
            take: Choice = {"label": "Take it", "action": self.going([*(path or tour[:1]), v])}
            self.turn("It can be completed. [This edge|option] works next.", edge, extra=[take])
        elif not path[1:] or not self.complete([]):
            self.turn(f"The solver finds no {NAME[self.kind]} at all. Ask “Why not?”.")
        else:
            good = next(k for k in range(len(path) - 1, 0, -1) if self.complete(path[:k]))
            self.turn(
                f"This path cannot be completed. It went wrong at [this edge|culprit], "
                f"{count(len(path) - good, 'edge')} ago.",
                self.points.path("culprit", path[good - 1 : good + 1]),
                extra=[{"label": "Go back there", "action": self.going(path[:good])}],
            )

    def show(self) -> None:
        if tour := self.complete(self.path):
            yours = " that continues your path" if self.path[1:] else ""
            self.finish(tour, f"Here is a [{NAME[self.kind]}|polygon]{yours}.")
        elif self.path[1:] and (tour := self.complete([])):
            self.board.drop("path")
            self.finish(tour, "Your path cannot be completed, but here is [one that can|polygon].")
        else:
            self.turn(f"There is nothing to show: it has no {NAME[self.kind]}. Ask “Why not?”.")

    def finish(self, tour: Tour, caption: str) -> None:
        original = self.request.instance.grid.original
        self.board.result = {"polygon": [json_point(original(self.points.at[v])) for v in tour]}
        self.board.checker = partial(kind_checks, self.sights, tour)
        back: Choice = {"label": "Back to my path", "action": self.going(self.path)}
        choices = [back] * (not self.known.closed) + self.changes()
        self.board.step(caption, self.points.ring("polygon", tour), choices=choices)

    def why(self) -> None:
        if self.complete(self.path):
            self.turn("There is no reason why not: the solver can complete this. Keep trying!")
            return
        path = self.path if self.path[1:] and self.complete([]) else []
        claim = "your path cannot be completed" if path else f"there is no {NAME[self.kind]}"
        back: Choice = {"label": "Back to the puzzle", "action": self.going(self.path)}
        self.board.step(f"The solver says that {claim}. Step forward to see why.", choices=[back])
        self.board.drop("path")
        self.board.facts = {}
        self.board.phase("Why not")
        given = [Move.along(u, v, "edge") for u, v in pairwise(path)]
        basis = tell_refutation(
            self.board, self.request, self.points, self.sights, self.kind, Premises(given)
        )
        self.board.step(f"So {claim}. {basis}", choices=[back, *self.changes()])


_NEXT: Action = {"params": {}, "next_example": True}
