"""Lesson `halving`: Section 2.1, from any n segments to Ω(√n) in monotone stacks."""

from functools import partial
from math import sqrt

from ...geometry.predicates import height, slope
from ...story.controls import button
from ...story.request import Request
from ...story.shapes import Shape, shape
from ...story.storyboard import Storyboard
from ...story.words import Say, say
from ...subset.halving import Node, halve, longest_rising, meets_bound, select, total_run
from ...subset.run import Run
from ...views.uprights import lean_note
from . import checks
from .chart import LAST_SINGLE_LEVEL, heading, slope_places
from .exercises import first_stabbed
from .scene import SINGLE_LINES, Scene

_LINE, _RECURSE, _SORT, _RUN, _LEVEL, _DIRECTION = 0, 2, 3, 4, 5, 6
# In a large drawing only this many stacks get steps of their own.
_SINGLE_STACKS = 12
_MOST_NUMBERED, _LEVELS_QUOTED = 14, 4


def tell(request: Request) -> Storyboard:
    telling = _Telling(Storyboard(request), Run(request.instance))
    for section in (telling.halve, telling.find_runs, telling.choose, telling.bound):
        section()
        if request.only and telling.board.steps:
            break
    return telling.board


class _Telling:
    def __init__(self, board: Storyboard, run: Run) -> None:
        assert run.selection
        self.board, self.run, self.selection = board, run, run.selection
        self.levels, self.n = run.selection.levels, len(run.instance.segments)
        self.scene = Scene(board, run, self.levels)
        self.M = total_run(self.levels[self.selection.level])
        board.result = {"selected": run.selected}

    def halve(self) -> None:
        board, scene, root = self.board, self.scene, self.scene.nodes[0]
        if board.beat("goal"):
            board.put("waiting", scene.lines("waiting", range(self.n)))
            board.step(say("how-many", n=self.n))
        board.beat("halving-line")
        board.sources = (halve,)
        board.ask(partial(first_stabbed, scene))
        board.put("title", heading(say("on-each-line"), 0.36, 0.99))
        scene.drop_lines([root])
        words = say("root", k=len(root.stabbed), each=(self.n - len(root.stabbed)) // 2)
        board.step([words, *lean_note(self.run.upright)], scene.slab(root), line=_LINE)
        wanted = board.beat("recursion")
        board.checker = partial(checks.tree_checks, scene.nodes, self.n)
        if len(self.levels) == 1:
            board.step(say("root-only"), line=_RECURSE)
        for i, level in enumerate(self.levels[1:], 1):
            if wanted and level[-1].number <= SINGLE_LINES:
                for node in level:
                    scene.drop_lines([node])
                    board.step(self.line_words(node), scene.slab(node), line=_RECURSE)
            else:
                scene.drop_lines(level)
                words = say("whole-level", lines=len(level), level=i, k=checks.level_size(level))
                board.step(words, line=_RECURSE)

    def line_words(self, node: Node) -> Say:
        k, count = len(node.stabbed), self.scene.count(node)
        each = (node.size - k) // 2
        return say(
            "leaf" if not each else "first-inner" if count == 2 else "inner",
            count=count,
            node=node.number,
            level=node.level,
            size=node.size,
            k=k,
            each=each,
        )

    def find_runs(self) -> None:
        board, scene = self.board, self.scene
        board.sources = (longest_rising,)
        stacks = sorted(
            (v for v in scene.nodes if len(v.stabbed) > 1), key=lambda v: -len(v.stabbed)
        )
        single = [v for v in stacks if v.level <= LAST_SINGLE_LEVEL][:_SINGLE_STACKS]
        if board.beat("slopes"):
            if single:
                self.show_slopes(single[0], first=True)
            else:
                board.step(say("none-to-sort"))
        scene.show_runs(single[:1])
        if board.beat("long-run"):
            if single:
                self.show_run(single[0], first=True)
            else:
                board.step(say("no-run"))
        wanted = board.beat("every-line")
        board.checker = partial(checks.run_checks, scene.nodes)
        for node in single[1:]:
            if wanted:
                self.show_slopes(node, first=False)
            scene.show_runs([node])
            if wanted:
                self.show_run(node, first=False)
        rest = [v for v in scene.nodes if v not in single]
        scene.show_runs(rest)
        board.put("title", heading(say("kept-by-line"), 0.36, 0.99))
        most = max((len(v.stabbed) for v in rest), default=0)
        others = [say("the-rest" if most > 1 else "lone")] if most else []
        board.step([*others, say("tree-kept")], line=_RUN)

    def plot(self, node: Node) -> tuple[list[Shape], Shape]:
        """The numbered segments with their slopes, and the trail of the run through those."""
        on_grid, k = self.run.instance.on_grid, len(node.stabbed)
        working = [self.run.upright.segment(on_grid[i]) for i in node.stabbed]
        places = slope_places([slope(s) for s in working])
        shown = [heading(say("slopes-heading"), 0.5, 0.29)]
        if k > _MOST_NUMBERED:
            shown.append(shape("dots", "segment", places, side=True))
        else:
            for rank, (s, at) in enumerate(zip(working, places, strict=True), 1):
                name = str(rank)
                shown.append(self.scene.pen.label(name, (node.x, height(s, node.x))))
                shown.append(shape("badge", "node", [at], text=name, side=True, tags=[name]))
        kept = set(node.run)
        trail = [at for i, at in zip(node.stabbed, places, strict=True) if i in kept]
        return shown, shape("path", "run", trail, side=True, grow=True)

    def show_slopes(self, node: Node, *, first: bool) -> None:
        count, k = self.scene.count(node), len(node.stabbed)
        words = say("numbered" if first else "next-line", count=count, node=node.number, k=k)
        focus = self.scene.lines("focus", node.stabbed)
        self.board.step(words, focus, *self.plot(node)[0], line=_SORT)

    def show_run(self, node: Node, *, first: bool) -> None:
        (shown, trail), k = self.plot(node), len(node.stabbed)
        way = "falling" if not node.increasing else "equal" if node.decreasing else "rising"
        words = say(
            "longest" if first else "next-run",
            count=self.scene.count(node),
            node=node.number,
            r=len(node.run),
            way=say(f"way-{way}"),
            k=k,
            root=f"{sqrt(k):.1f}",
        )
        self.board.step(words, *shown, trail, line=_RUN)

    def choose(self) -> None:
        board, scene, selection = self.board, self.scene, self.selection
        board.beat("levels")
        board.sources = (select,)
        board.put("bars", heading(say("per-level"), 0.87, 0.99))
        for level in range(len(self.levels)):
            scene.put_bar(level, "bar")
        board.step(None, line=_LEVEL)
        best = self.levels[selection.level]
        scene.put_bar(selection.level, "best")
        board.facts.append(say("best-total", n=self.M))
        if board.beat("best-level"):
            scene.keep_only(best)
            board.step(say("winner", level=selection.level, M=self.M), line=_LEVEL)
        board.beat("direction")
        scene.keep_only(selection.nodes)
        board.facts.append(say("selected", n=len(self.run.selected)))
        rising = total_run([v for v in best if v.increasing])
        falling = total_run([v for v in best if v.decreasing])
        way = say("way-falling" if selection.decreasing else "way-rising")
        words = [say("take", rising=rising, falling=falling, way=way)]
        if rising + falling > self.M:
            words.append(say("both-ways"))
        board.step(words, line=_DIRECTION)

    def bound(self) -> None:
        board, n, M, selected = self.board, self.n, self.M, len(self.run.selected)
        limits = [f"{M * sqrt(n / 2**i):.1f}" for i in range(_LEVELS_QUOTED)]
        board.beat("one-level")
        board.sources = (meets_bound,)
        board.step(
            [
                say("level-size", level=i, size=checks.level_size(level), most=limits[i])
                for i, level in enumerate(self.levels[:_LEVELS_QUOTED])
            ],
            checks=partial(checks.level_checks, self.levels, n, M),
        )
        board.beat("sum")
        total = f"{(2 + sqrt(2)) * M * sqrt(n):.1f}"
        board.step(
            say("series", n=n, first=limits[0], second=limits[1], total=total),
            checks=partial(checks.sum_checks, n, M),
        )
        board.beat("bound")
        board.step(
            say("outcome", bound=f"{sqrt(n) / (4 + 2 * sqrt(2)):.2f}", selected=selected),
            choices=[button(say("build"), {"lesson": "subset", "params": {}})],
            checks=partial(checks.selection_checks, selected, M),
        )
        board.beat("summary")
        board.sources = ()
        board.step(None)
