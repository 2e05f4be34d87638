"""Tells a checked proof that there is no polygon."""

from functools import partial
from itertools import combinations, pairwise

from ..solver.known import Flaw, Known, Reason
from ..solver.proof import DeadEnd, Look, Move, Others
from ..solver.proof_check import Deduction, open_edges
from ..story.prose import count, listed
from ..story.shapes import Shape
from ..story.storyboard import Choice, Storyboard, question
from .points import Points
from .proof_tree import Label, ProofTree, case_name

WHY: dict[Reason, str] = {
    "hidden": "is blocked by a segment",
    "taken": "would be a third edge at one point",
    "crosses": "would cross an edge",
    "loop": "would close a loop early",
    "against": "would run against the arrows",
    "order": "would meet the hull out of order",
    "outside": "would leave a segment outside",
    "banned": "would go against what we supposed",
    "skipped": "would leave a segment unused",
}


def known_shapes(points: Points, known: Known, role: str = "forced") -> dict[str, Shape]:
    """An edge has an arrow once its direction is known. The inside is on the arrow's left."""
    shapes = {}
    for ways in known.paths:
        for u, v in pairwise(ways[0]):
            look = f"{role}-way" if len(ways) == 1 else role
            ends = (u, v) if len(ways) == 1 else sorted((u, v))
            shapes[f"known {min(u, v)} {max(u, v)}"] = points.path(look, ends, grow=True)
    return shapes


def flaw_shapes(points: Points, known: Known, flaw: Flaw, tag: str = "") -> list[Shape]:
    if flaw.reason == "order":
        shapes = [
            points.lines("guide", known.rules.hull_next.items()),
            points.dots("fault", flaw.where),
        ]
    elif flaw.reason == "loop":
        shapes = [points.ring("blocked", flaw.where)]
    else:
        shapes = [points.path("culprit", flaw.where)]
    return [{**s, "tags": [tag], "hidden": True} for s in shapes] if tag else shapes


class ProofStory:
    def __init__(self, board: Storyboard, points: Points, proof: Look) -> None:
        self.board, self.points, self.proof = board, points, proof
        self.tree = ProofTree(board, proof)
        self.began: dict[Look, tuple[int, Label]] = {}

    def tell(self, replayed: Deduction | Flaw, rules_known: Known) -> None:
        if isinstance(replayed, Flaw):
            self.contradiction("The edges that are certain from the start", rules_known, replayed)
            return
        self.show(replayed.known)
        self.tree.enter(())
        self.board.step(_opening(replayed.known))
        self.deduce(replayed, ())
        self.board.drop("known", "tree here")

    def show(self, known: Known) -> None:
        self.board.drop("known")
        for name, shape in known_shapes(self.points, known).items():
            self.board.put(name, shape)

    def contradiction(self, subject: str, known: Known, flaw: Flaw) -> None:
        caption = f"{subject} {WHY[flaw.reason]}. A contradiction."
        self.board.step(caption, *flaw_shapes(self.points, known, flaw))

    def deduce(self, d: Deduction, label: Label) -> None:
        look = d.look
        self.began[look] = (len(self.board.steps), label)
        if look.repeats:
            return self.repeat(d, look.repeats, label)
        self.survey(d, label)
        for k, (dead_end, tried) in enumerate(look.dead_ends.items(), 1):
            final = not look.cases and k == len(look.dead_ends)
            self.dead_end(d, dead_end, tried, label if final else None)
        for k, (others, then) in enumerate(d.cases.items(), 1):
            inner = (*label, k) if len(d.cases) > 1 else label
            if len(d.cases) == 1 and look.dead_ends:
                self.ask_forced(d, others)
            if len(d.cases) > 1 or look.dead_ends:
                self.open_case(d, others, inner)
            if isinstance(then, Flaw):
                self.tree.mark(inner, "culprit", "✗")
                self.contradiction("But together these edges", d.known, then)
            else:
                self.deduce(then, inner)
        if len(d.cases) > 1:
            self.tree.mark(label, "culprit", "✗")
        return None

    def assume(self, d: Deduction, others: Others) -> list[Shape]:
        then, v = d.cases[others], d.look.point
        if isinstance(then, Deduction):
            self.show(then.known)
        lit = self.points.lines("focus", [(v, u) for u in others])
        drawn = self.points.lines("forced", [(v, u) for u in others] * isinstance(then, Flaw))
        return [lit, drawn]

    def survey(self, d: Deduction, label: Label) -> None:
        """What the point sees, and what is left of that."""
        points, look, v = self.points, d.look, d.look.point
        left = sorted({u for us in (*look.dead_ends.values(), *look.cases) for u in us})
        left += [u for u in self.spare(d) if u not in left]
        shapes, choices = self.exclusions(d)
        need = {"next": "must go on to a point", "previous": "must be reached from a point"}
        edges = "a second edge" if d.known.neighbours(v) else "two edges"
        text = f"{points.word(v)} {need.get(look.way, f'needs {edges}')}. "
        if d.excluded:
            text += f"[{count(len(d.excluded), 'line')} of sight|excluded] "
            text += f"{'is' if len(d.excluded) == 1 else 'are'} ruled out, which leaves "
        else:
            text += "It sees only " if left else "It sees "
        text += points.words(left, "or") if left else "nothing"
        if len(look.cases) == 1 and not look.dead_ends:
            (others,) = look.cases
            self.ask_forced(d, others)
            shapes += self.assume(d, others)
            text = text.replace(" or ", " and ") + f": {'both' if others[1:] else 'that'} "
            text += f"{'are' if others[1:] else 'is'} [forced|focus]."
        else:
            shapes.append(points.lines("option", [(v, u) for u in left], grow=True))
            stuck = not look.cases and not look.dead_ends
            text += ". A contradiction." if stuck else "."
            if stuck:
                self.tree.mark(label, "culprit", "✗")
        self.board.step(text, *shapes, *points.labels([v, *left]), choices=choices)

    def ask_forced(self, d: Deduction, others: Others) -> None:
        points, v = self.points, d.look.point
        seen = sorted(
            {*d.excluded, *others, *(u for tried in d.look.dead_ends.values() for u in tried)}
        )
        prompt = (
            f"Which {'two edges' if others[1:] else 'edge'} at {points.word(v)} will be forced? "
            "Click."
        )
        edges = {u: points.path("answer", (v, u)) for u in seen}
        if len(seen) > len(others):
            self.board.ask(
                partial(
                    question, prompt, edges, others, *points.labels([v]), several=len(others) > 1
                )
            )

    def spare(self, d: Deduction) -> list[int]:
        """The possible neighbour that needs no case, as it cannot be the only one."""
        fresh = d.look.way == "edge" and not d.known.neighbours(d.look.point)
        return [u for _, u in open_edges(d.known, [d.look.point])] if fresh else []

    def exclusions(self, d: Deduction) -> tuple[list[Shape], list[Choice]]:
        points, v = self.points, d.look.point
        shapes: list[Shape] = []
        choices: list[Choice] = []
        for reason, why in WHY.items():
            if others := [u for u, flaw in d.excluded.items() if flaw.reason == reason]:
                shapes.append(points.lines("excluded", [(v, u) for u in others], tags=[reason]))
                shapes += [{**s, "tags": [reason], "hidden": True} for s in points.labels(others)]
                for flaw in dict.fromkeys(d.excluded[u] for u in others):
                    shapes += flaw_shapes(points, d.known, flaw, reason)
                label = listed([points.names[u] for u in others], "or")
                choices.append({"label": label, "note": why, "tag": reason})
        return shapes, choices

    def dead_end(self, d: Deduction, end: DeadEnd, tried: list[int], closes: Label | None) -> None:
        points, v = self.points, d.look.point
        outcomes = [d.known.plus(Move.along(v, u, d.look.way)) for u in tried]
        exits = [set(open_edges(k, end.points)) for k in outcomes if isinstance(k, Known)]
        few = len(end.points) <= 3
        group = points.words(end.points) if few else f"[these {len(end.points)} points|fault]"
        text = f"[Try|trial] {points.words(tried, 'or')}. Then "
        if end.gate is None:
            reasons = {
                r for k in outcomes if isinstance(k, Known) for r in _blocks(k, end.points[0])
            }
            whys = [why.removeprefix("would ") for reason, why in WHY.items() if reason in reasons]
            text += f"every way through {group} would {listed(whys or ['be blocked'], 'or')}."
        else:
            gate = points.word(end.gate[0]) if len(end.gate) == 1 else "[one known path|gate]"
            text += f"{group} can be reached only through {gate}, and would close a loop there."
        if closes is not None:
            self.tree.mark(closes, "culprit", "✗")
            text += " That was the last chance: a contradiction."
        named = [*end.points] * few + [*(end.gate or ())] * (len(end.gate or ()) == 1)
        self.board.step(
            text,
            points.lines("trial", [(v, u) for u in tried], grow=True),
            points.lines("option", sorted(set.intersection(*exits)) if exits else []),
            points.dots("fault", end.points),
            points.dots("gate", end.gate or ()),
            *points.labels([v, *tried, *named]),
        )

    def open_case(self, d: Deduction, others: Others, label: Label) -> None:
        points, v = self.points, d.look.point
        verb = {"edge": "is joined to", "next": "goes on to", "previous": "is reached from"}
        claim = f"{points.word(v)} [{verb[d.look.way]}|focus] {points.words(others)}"
        if len(d.cases) == 1:
            text = f"So {claim}."
        else:
            self.tree.enter(label)
            text = f"*Case {case_name(label)}.* Suppose that {claim}."
            if label[-1] == 1 and self.spare(d):
                text += " (It needs two neighbours, so one of the list needs no case of its own.)"
        self.board.step(text, *self.assume(d, others), *points.labels([v, *others]))

    def repeat(self, d: Deduction, earlier: Look, label: Label) -> None:
        step, where = self.began[earlier]
        self.tree.mark(label, "culprit", "=")
        case = f", in [case {case_name(where)}|point#tree {case_name(where)}]," if where else ""
        how = "applied to the symmetric points" if d.look.symmetric else "unchanged"
        self.board.step(
            f"The argument that began at step {step}{case} works here too, {how}. It starts at "
            f"{self.points.word(d.look.point)}, and the checker has replayed it.",
            self.points.dots("focus", [d.look.point]),
            *self.points.labels([d.look.point]),
        )


def _opening(known: Known) -> str:
    text = "Suppose that the polygon exists, and walk it with the inside on your left. It meets "
    text += "the points of the convex hull in order. "
    if known.rules.kind == "polygonization":
        return text + "Every segment is one of its edges."
    if known.rules.certain_edges():
        return text + "A segment on the hull has only outside beyond it, so it must be an edge."
    return text


def _blocks(known: Known, v: int) -> set[Reason]:
    """Why the polygon cannot get through v, leaving out the reasons that go without saying."""
    others = [u for u in range(len(known.rules.points)) if u != v and u not in known.neighbours(v)]
    moves = [Move.along(v, u, "edge") for u in others]
    sound = [move for move in moves if isinstance(known.plus(move), Known)]
    outcomes = [known.plus(*tried) for tried in (*zip(moves), *combinations(sound, 2))]
    return {flaw.reason for flaw in outcomes if isinstance(flaw, Flaw)} - {"hidden", "taken"}
