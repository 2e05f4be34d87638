"""From escape routes to the polygon: Dips, caps and the chop."""

from collections.abc import Sequence
from functools import partial

from ...exact import json_point
from ...frame.events import Chopped, Stretched
from ...frame.frame import Frame
from ...rays.escape import Route
from ...rays.theorem import escape_events, f8, follow_routes
from ...story.checks import Check, check
from ...story.words import say
from ...validation import check_polygon
from ...views.frame import SOURCES, FrameView, opening, outcome
from ...views.rays import RayView


class Building:
    def __init__(self, view: RayView, routes: Sequence[Route]) -> None:
        self.view, self.board, self.routes = view, view.board, routes
        self.frames = FrameView(view.board, view.pen)
        self.hull, self.events = escape_events(view.instance, [route.shot for route in routes])
        self.turn = {view.shots.all[route.shot].origin: k for k, route in enumerate(routes, 1)}
        self.latest = partial(self.checks, self.hull, 0)

    def checks(self, P: Frame, done: int) -> list[Check]:
        witness = f8(P, self.view.shots, self.routes[:done])
        idle = None if done else say("no-rays-yet")
        return [*self.frames.checks(P), self.frames.witnessed(say("F8"), witness, idle)]

    def tell(self) -> None:
        board = self.board
        board.beat("hull")
        self.frames.show(self.hull)
        board.step(say("flow"), line=1)
        board.beat("dips")
        if not self.moves("Dip", line=2):
            board.step(say("idle-no-dips"), line=2)
        board.drop("route")
        board.beat("caps")
        if not self.moves("BuildCap", line=3):
            board.step(say("idle-no-caps"), line=3)
        board.sources = ()
        board.beat("chop")
        if self.events and isinstance(chop := self.events[-1], Chopped):
            board.step(say("wedges"), *self.frames.wedges(chop), line=4)
        else:
            board.step(say("idle-no-wedges"), line=4)
        board.beat("result")
        self.result(self.events[-1].after if self.events else self.hull)

    def moves(self, name: str, line: int) -> int:
        """Tells the moves of one kind, and returns how many there are."""
        board, frames = self.board, self.frames
        numbered = enumerate(self.events, 1)
        moves = [(k, e) for k, e in numbered if isinstance(e, Stretched) and e.name == name]
        board.sources = (follow_routes, *SOURCES[name])
        for number, move in moves:
            first = number == moves[0][0]
            frames.show_slack(move)
            words = say(f"first-{name}") if first else opening(move, number)
            slack = (*frames.names(move), *frames.swept(move))
            board.step(words, *slack, line=line, checks=self.latest)
            if first or move.caught:
                frames.ask_catch(move)
            frames.show_taut(move)
            done = self.turn[move.tip] if name == "Dip" else len(self.routes)
            self.latest = partial(self.checks, move.after, done)
            caught = self.view.pen.dots("caught", move.caught)
            board.step(
                outcome(move, None if first else number), caught, line=line, checks=self.latest
            )
        return len(moves)

    def result(self, P: Frame) -> None:
        board, instance = self.board, self.view.instance
        ring = [*map(instance.grid.original, P.vertices)]
        board.drop("mark")
        board.put("frame", self.view.pen.ring("polygon", P.vertices))
        board.result = {"polygon": [*map(json_point, ring)]}
        board.step(
            say("circumscribes", n=len(self.routes)),
            checks=lambda: [
                check(say("valid"), not check_polygon(instance, ring), because=say("invalid"))
            ],
        )
