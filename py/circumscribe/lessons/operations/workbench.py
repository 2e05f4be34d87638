"""The last part of lesson `operations`: the student chooses the moves.

Its state is in the link. Endpoint 2i is the first of segment i, and 2i + 1 the second.
    ops    moves joined by commas: cap.ENDPOINT.RHO  dip.ENDPOINT  shear.ENDPOINT.DX.DY  chop
    pick   p.ENDPOINT or e.EDGE
"""

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial

from ...errors import ParameterError, excerpt
from ...frame.events import Chopped, Stretched
from ...frame.frame import Frame
from ...frame.invariants import f2, f3, f4, f5, weakly_simple
from ...frame.moves import Move, caps_and_dip, shears
from ...frame.operations import Illegal, Reason, chop_wedges
from ...geometry.checker import polygon_fault
from ...geometry.predicates import Spot
from ...story.prose import count
from ...story.shapes import Action, Shape
from ...story.storyboard import Choice
from ...views.frame import SOURCES, FrameView, outcome

CODE = (
    "BuildCap(b, c): a is b's other end",
    "  bc becomes ba + carc(a, b, c)",
    "Dip(a): ray ba hits edge uv at x",
    "  uv becomes carc(u,x,a) + carc(a,x,v)",
    "ShearDip(a, x): a sees x on edge uv",
    "  uv becomes carc(u,x,a) + carc(a,x,v)",
    "ChopWedges: for each doubled vertex",
    "  skip its reflex visit",
)
LINE = {"BuildCap": 0, "Dip": 2, "ShearDip": 4, "ChopWedges": 6}

_WHY_NOT: dict[Reason, str] = {
    "not a vertex": "it starts at a vertex of the frame, and this point is inside",
    "doubled": "this vertex is visited twice",
    "mate is a vertex": "the segment's other end is on the frame already",
    "angle not convex": "on that side the angle to the segment is 180° or more",
    "already a vertex": "this point is on the frame already",
    "hits a segment": "the ray hits a segment before any free edge",
    "hits an endpoint": "the ray runs exactly into an endpoint",
    "nothing doubled": "no vertex is visited twice",
    "wedge blocked": "F5 fails: the shortcut would cross the frame",
}
_TOKEN = re.compile(r"(?a)chop|cap\.\d{1,4}\.-?1|dip\.\d{1,4}|shear\.\d{1,4}(\.-?\d{1,999}){2}")
_MOST_MOVES, _MOST_SHEARS = 300, 4


class Workbench:
    def __init__(self, view: FrameView, hull: Frame, params: Mapping[str, str]) -> None:
        self.view, self.board, self.pen, self.P = view, view.board, view.pen, hull
        self.points = [p for s in hull.segments for p in s]
        self.tokens = [token for token in params.get("ops", "").split(",") if token]
        self.pick = params.get("pick", "")
        self.previews: list[Shape] = []
        if len(self.tokens) > _MOST_MOVES:
            raise ParameterError("ops", f"it has over {_MOST_MOVES} moves")

    def tell(self) -> None:
        self.board.phase("Workbench")
        self.view.show(self.P)
        self.count()
        for number, token in enumerate(self.tokens, 1):
            done = self.read(token).attempt(self.P)
            if isinstance(done, Illegal) or self.is_broken():
                why = _WHY_NOT[done.reason] if isinstance(done, Illegal) else "the frame is broken"
                raise ParameterError("ops", f"move {number}, {excerpt(token)}, is illegal: {why}")
            self.perform(done)
        self.offer()

    def read(self, token: str) -> Move:
        if not _TOKEN.fullmatch(token):
            raise ParameterError("ops", f"{excerpt(token)} is not a move")
        if token == "chop":
            return Move("ChopWedges")
        kind, *rest = token.split(".")
        index, *numbers = map(int, rest)
        if index >= len(self.points) or numbers == [0, 0]:
            raise ParameterError("ops", f"{excerpt(token)} does not fit this drawing")
        if kind == "shear":
            return Move("ShearDip", self.points[index], direction=(numbers[0], numbers[1]))
        if kind == "cap":
            return Move("BuildCap", self.points[index], numbers[0])
        return Move("Dip", self.points[index])

    def write(self, move: Move) -> str:
        if move.name == "ChopWedges":
            return "chop"
        index = self.points.index(move.at)
        if move.name == "ShearDip":
            return f"shear.{index}.{move.direction[0]}.{move.direction[1]}"
        return f"cap.{index}.{move.rho}" if move.name == "BuildCap" else f"dip.{index}"

    def count(self) -> None:
        visited = f"{len(self.P.multiplicity)} of {len(self.points)}"
        self.board.facts = {"endpoints visited": visited}
        self.board.checker = partial(self.view.checks, self.P)

    def is_broken(self) -> bool:
        """A frame that only fails F5 can still be worked on."""
        return any(test(self.P) for test in (weakly_simple, f2, f3, f4))

    def perform(self, done: Stretched | Chopped) -> None:
        self.board.sources = (chop_wedges,) if isinstance(done, Chopped) else SOURCES[done.name]
        if isinstance(done, Chopped):
            self.board.step("*ChopWedges.*", *self.view.wedges(done), line=LINE["ChopWedges"])
            self.view.show_chopped(done)
            news = "The wedges are gone."
        else:
            self.view.show_slack(done)
            shapes = (*self.view.names(done), *self.view.swept(done))
            self.board.step(f"*{done.name}* to [a].", *shapes, line=LINE[done.name])
            self.view.show_taut(done)
            news = outcome(done)
        self.P = done.after
        self.count()
        caught = self.pen.dots("caught", done.caught if isinstance(done, Stretched) else [])
        self.board.step(news, caught)

    def offer(self) -> None:
        """The step on which things can be clicked."""
        P = self.P
        history: list[Choice] = []
        if self.tokens:
            history.append({"label": "Undo move", "action": self.action(self.tokens[:-1], 0)})
            history.append({"label": "Start again", "action": self.action([], 0)})
        if self.is_broken():
            self.board.step("That broke the frame: see which check fails.", choices=history)
            return
        caption, choices = self.picked()
        news = "" if self.tokens else "Your turn."
        shapes = [*self.previews, *self.targets()]
        if wedge := f5(P):
            shapes += self.view.blocked(wedge)
            news = "You broke F5: this [wedge|blocked] cannot be cut off."
        elif not polygon_fault(P.segments, P.vertices, "circumscribing"):
            caption = caption or "Done: the frame is a circumscribing polygon. Can you break F5?"
        caption = caption or (
            f"{news} Click an endpoint or an edge to see what is legal there. Can you visit "
            "every endpoint exactly once?"
        )
        choices = [*choices, self.choice(Move("ChopWedges")), *history]
        self.board.step(caption.strip(), *shapes, choices=choices)

    def action(self, tokens: list[str], replay: int) -> Action:
        return {"params": {"ops": ",".join(tokens), "pick": ""}, "replay": replay}

    def targets(self) -> list[Shape]:
        def picking(name: str) -> Action:
            return {"params": {"pick": name}, "replay": 0}

        edges = [
            self.pen.path("target", edge, tags=[f"e.{i}"], action=picking(f"e.{i}"))
            for i, edge in enumerate(self.P.edges)
        ]
        return edges + [
            self.pen.dots("target", [p], tags=[f"p.{i}"], action=picking(f"p.{i}"))
            for i, p in enumerate(self.points)
        ]

    def picked(self) -> tuple[str, list[Choice]]:
        if not self.pick:
            return "", []
        points = {f"p.{i}": i for i in range(len(self.points))}
        edges = {f"e.{i}": i for i in range(len(self.P))}
        if self.pick in points:
            what, choices = "endpoint", self.at_point(points[self.pick])
        elif self.pick in edges:
            what, choices = "edge", self.at_edge(edges[self.pick])
        else:
            raise ParameterError("pick", f"{excerpt(self.pick)} is no endpoint or edge")
        legal = sum("action" in choice for choice in choices)
        if not legal:
            return f"Nothing is legal at [this {what}|focus]; the list says why.", choices
        moves = f"[{count(legal, 'legal move')}|option]"
        return f"[This {what}|focus] has {moves}. Click one, here or in the list.", choices

    def at_point(self, index: int) -> list[Choice]:
        p = self.points[index]
        self.previews.append(self.pen.dots("focus", [p]))
        choices = [self.choice(move) for move in caps_and_dip(p)]
        if choices[0].get("note") and choices[0].get("note") == choices[1].get("note"):
            choices[:2] = [{"label": "BuildCap", "note": choices[0]["note"]}]
        if found := self.distinct(list(shears(self.P, p))):
            return choices + [self.choice(move) for move in found]
        why = _WHY_NOT["already a vertex"] if p in self.P else "this point sees no free edge"
        return [*choices, {"label": "ShearDip", "note": why}]

    def at_edge(self, index: int) -> list[Choice]:
        P = self.P
        u, v = edge = P.edges[index]
        self.previews.append(self.pen.path("focus", edge))
        if P.is_segment(edge):
            return [{"label": "Any move", "note": "this edge is a segment, and stays for good"}]
        choices = [self.choice(Move("BuildCap", u, 1)), self.choice(Move("BuildCap", v, -1))]
        tried = ((Move("Dip", p), Move("Dip", p).attempt(P)) for p in self.points)
        dips = [m for m, done in tried if isinstance(done, Stretched) and done.edge == index]
        found = self.distinct([move for p in self.points for move in shears(P, p, edge)])
        choices += map(self.choice, dips + found)
        if not dips:
            choices.append({"label": "Dip", "note": "no segment's extension hits this edge"})
        if not found:
            choices.append({"label": "ShearDip", "note": "no inner endpoint sees this edge"})
        return choices

    def distinct(self, moves: list[Move]) -> list[Move]:
        """A few that lead to different frames, spread over all of them."""
        different = list({move.apply(self.P).after.vertices: move for move in moves}.values())
        return different[:: -(-len(different) // _MOST_SHEARS) or 1]

    def choice(self, move: Move) -> Choice:
        side = {1: ", counterclockwise", -1: ", clockwise", 0: ""}[move.rho]
        label, done = move.name + side, move.attempt(self.P)
        if isinstance(done, Illegal):
            return {"label": label, "note": _WHY_NOT[done.reason]}
        token = self.write(move)
        action = self.action([*self.tokens, token], 3)
        if isinstance(done, Stretched):
            label = f"{self.preview(done, token, action)}: {label}"
        return {"label": label, "tag": token, "action": action}

    def preview(self, done: Stretched, token: str, action: Action) -> str:
        """Draws a legal move, and returns the letter that it goes by."""
        letter = chr(ord("A") + sum(shape["kind"] == "label" for shape in self.previews))
        detour = [p for pull in done.pulls for p in pull.arc]
        way: Sequence[Spot] = detour if done.name == "BuildCap" else (done.tip, done.foot)
        middle = (Fraction(way[0][0] + way[1][0], 2), Fraction(way[0][1] + way[1][1], 2))
        self.previews += [
            self.pen.path("option", way, tags=[token], action=action),
            self.pen.path("chord", detour, tags=[token], hidden=True),
            {**self.pen.label(letter, middle, "option"), "tags": [token]},
        ]
        return letter
