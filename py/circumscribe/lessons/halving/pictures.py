"""Lesson `halving`: Section 2.1, from any n segments to Ω(√n) in monotone stacks."""

from collections.abc import Iterable, Sequence
from math import sqrt
from typing import Unpack

from ...geometry.predicates import height, slope
from ...story.prose import count
from ...story.shapes import Extras, Pen, Shape, shape
from ...story.storyboard import Check, Request, Storyboard, check
from ...subset.halving import Node, halve, longest_rising, meets_bound, select, total_run
from ...subset.run import Run
from ...views.uprights import lean_note, upright, upright_ends
from .chart import LAST_SINGLE_LEVEL, Chart, heading, level_tag, slope_places, tag

_CODE = (
    "halve(S): draw a halving line",
    "  it takes the segments that it stabs",
    "  halve(left part), halve(right part)",
    "for each line: sort bottom to top",
    "  keep a longest monotone run",
    "take the level that keeps most",
    "take its rising or its falling runs",
)
_LINE, _RECURSE, _SORT, _RUN, _LEVEL, _DIRECTION = 0, 2, 3, 4, 5, 6
# In a large drawing only this many lines, and this many stacks, get steps of their own.
_SINGLE_LINES, _SINGLE_STACKS = 31, 12
_MOST_NUMBERED = 14


def tell(request: Request) -> Storyboard:
    return _Telling(Run(request.instance)).board


class _Telling:
    def __init__(self, run: Run) -> None:
        assert run.selection
        self.run, self.selection, self.n = run, run.selection, len(run.instance.segments)
        self.levels = run.selection.levels
        self.nodes = [v for level in self.levels for v in level]
        self.board, self.chart = Storyboard(run.instance, _CODE), Chart(self.levels)
        xs = [run.upright.point(p)[0] for s in run.instance.on_grid for p in s]
        self.leftmost, self.rightmost = min(xs), max(xs)
        self.plain = Pen()
        self.pen = Pen(lambda p: run.instance.grid.original(run.upright.original(p)))
        self.halve()
        self.find_runs()
        self.choose()
        self.bound()

    def lines(self, role: str, indices: Iterable[int], **extras: Unpack[Extras]) -> Shape:
        segments = self.run.instance.segments
        return self.plain.lines(role, (segments[i] for i in indices), **extras)

    def groups(self, nodes: Sequence[Node]) -> list[tuple[list[Node], list[str]]]:
        """The nodes that are drawn as one shape, with its tags."""
        groups = [
            ([v], [tag(v), level_tag(v.level)]) for v in nodes if v.level <= LAST_SINGLE_LEVEL
        ]
        for level in range(LAST_SINGLE_LEVEL + 1, len(self.levels)):
            if deep := [v for v in nodes if v.level == level]:
                groups.append((deep, [level_tag(level)]))
        return groups

    def halve(self) -> None:
        board = self.board
        board.phase("Halve")
        board.sources = (halve,)
        board.facts = {"segments": self.n, "lines": 0}
        self.waiting = set(range(self.n))
        board.put("waiting", self.lines("waiting", sorted(self.waiting)))
        board.step(
            "A polygon is easy to build when one vertical line stabs all the "
            "[segments|waiting] and their slopes are in order. How many segments like that can "
            f"be found among these {self.n:,}?"
        )
        board.put("title", heading("segments on each line", 0.36, 0.99))
        for level in self.levels:
            if 2 * len(level) - 1 <= _SINGLE_LINES and level[-1].number <= _SINGLE_LINES:
                for node in level:
                    self.drop_lines([node])
                    line = _RECURSE if node.level else _LINE
                    board.step(self.line_caption(node), self.slab(node), line=line)
            else:
                self.drop_lines(level)
                stabbed = count(sum(len(v.stabbed) for v in level), "segment")
                lit = f"[{len(level):,} lines|line#{level_tag(level[0].level)}]"
                board.step(f"The {lit} of the next level stab {stabbed}.", line=_RECURSE)

    def drop_lines(self, nodes: Sequence[Node]) -> None:
        board, instance = self.board, self.run.instance
        for group, tags in self.groups(nodes):
            first, stabbed = group[0], [i for v in group for i in v.stabbed]
            ends = (upright_ends(v.x, instance) for v in group)
            board.put(f"line {tags[0]}", self.pen.lines("line", ends, grow=True, tags=tags))
            board.put(f"stabbed {tags[0]}", self.lines("segment", stabbed, tags=tags))
            board.put(f"branch {tags[0]}", self.chart.branches(group))
            single = self.chart.node(first, "node", len(stabbed))
            board.put(tags[0], single if len(tags) > 1 else self.chart.deep_nodes(group))
            self.waiting -= set(stabbed)
        board.put("waiting", self.lines("waiting", sorted(self.waiting)))
        board.facts["lines"] = self.nodes.index(nodes[-1]) + 1

    def slab(self, node: Node) -> Shape:
        """The strip between the nearest earlier lines."""
        earlier = [v.x for v in self.nodes[:_SINGLE_LINES] if v.level < node.level]
        left = max((x for x in earlier if x < node.x), default=self.leftmost)
        right = min((x for x in earlier if x > node.x), default=self.rightmost)
        instance = self.run.instance
        corners = upright_ends(left, instance) + upright_ends(right, instance)[::-1]
        return self.pen.ring("slab", corners)

    def line_caption(self, node: Node) -> str:
        each = (node.size - len(node.stabbed)) // 2
        line, stabbed = f"line|line#{tag(node)}]", f"[{len(node.stabbed)}|segment#{tag(node)}]"
        if node.number == 1:
            return (
                f"A [halving {line} leaves equally many whole segments on each side, here {each}. "
                f"It takes the {stabbed} that it stabs, and is the root of the tree."
                + lean_note(self.run.upright)
            )
        if not each:
            return f"This [{line} stabs the last {stabbed} in its [strip|slab]: a leaf of the tree."
        return (
            f"The next [{line} halves the {node.size} segments in its [strip|slab]. It stabs "
            f"{stabbed}, and leaves {each} on each side for the level below."
        )

    def find_runs(self) -> None:
        board = self.board
        board.phase("Sort")
        board.sources = (longest_rising,)
        board.checker = self.run_checks
        stacks = sorted(
            (v for v in self.nodes if len(v.stabbed) > 1), key=lambda v: -len(v.stabbed)
        )
        single = [v for v in stacks if v.level <= LAST_SINGLE_LEVEL][:_SINGLE_STACKS]
        for node in single:
            self.sort_stack(node, first=node is single[0])
        rest = [v for v in self.nodes if v not in single]
        self.show_runs(rest)
        board.put("title", heading("kept by each line", 0.36, 0.99))
        lone = all(len(v.stabbed) < 2 for v in rest)
        board.step(
            ("A lone segment is a run by itself." if lone else "The other lines do the same.")
            + " Now the tree shows how many segments each line [keeps|run].",
            line=_RUN,
        )

    def sort_stack(self, node: Node, *, first: bool) -> None:
        instance, k = self.run.instance, len(node.stabbed)
        working = [self.run.upright.segment(instance.on_grid[i]) for i in node.stabbed]
        places = slope_places([slope(s) for s in working])
        shown = [self.lines("focus", node.stabbed), heading("slopes, bottom to top", 0.5, 0.29)]
        if k > _MOST_NUMBERED:
            shown.append(shape("dots", "segment", places, side=True))
        for rank, (s, at) in enumerate(zip(working, places, strict=True), 1):
            if k <= _MOST_NUMBERED:
                shown.append(self.pen.label(str(rank), (node.x, height(s, node.x))))
                name = str(rank)
                shown.append(shape("badge", "node", [at], text=name, side=True, tags=[name]))
        self.board.step(
            f"Number the [{k} segments|focus] on this [line|line#{tag(node)}] from bottom to top, "
            "and plot their slopes in that order.",
            *shown,
            line=_SORT,
        )
        self.show_runs([node])
        trail = [at for i, at in zip(node.stabbed, places, strict=True) if i in node.run]
        way = "equal" if node.increasing and node.decreasing else ""
        way = way or ("rising" if node.increasing else "falling")
        why = (
            " By the Erdős–Szekeres theorem, any k numbers hold such a run of at least √k."
            if first
            else f" That is at least √{k} ≈ {sqrt(k):.1f}."
        )
        self.board.step(
            f"The longest *monotone run* has [{len(node.run)} {way} slopes|run#{tag(node)}].{why}",
            *shown[1:],
            shape("path", "run", trail, side=True, grow=True),
            line=_RUN,
        )

    def show_runs(self, nodes: Sequence[Node], role: str = "run") -> None:
        for group, tags in self.groups(nodes):
            kept = {i for v in group for i in v.run}
            dropped = (i for v in group for i in v.stabbed if i not in kept)
            self.board.put(f"stabbed {tags[0]}", self.lines("faded", dropped))
            self.board.put(f"run {tags[0]}", self.lines(role, sorted(kept), tags=tags))
            if len(tags) > 1:
                badge = "run" if role == "run" else "guide"
                self.board.put(tags[0], self.chart.node(group[0], badge, len(kept)))

    def choose(self) -> None:
        board, selection = self.board, self.selection
        board.phase("Choose")
        board.sources = (select,)
        board.put("bars", heading("per level", 0.87, 0.99))
        for level in range(len(self.levels)):
            self.put_bar(level, "bar")
        board.step(
            "The lines of one level lie in separate strips, so their runs never get in each "
            "other's way. The [bars|bar] add up each level; point at one to see its segments.",
            line=_LEVEL,
        )
        best = self.levels[selection.level]
        self.put_bar(selection.level, "best")
        self.keep_only(best)
        board.facts["best level"] = M = total_run(best)
        board.step(f"The [longest bar|best] wins: M = [{count(M, 'segment')}|run].", line=_LEVEL)
        self.keep_only(selection.nodes)
        board.facts["selected"] = len(self.run.selected)
        rising = total_run([v for v in best if v.increasing])
        falling = total_run([v for v in best if v.decreasing])
        both = " (some count as both)" if rising + falling > M else ""
        board.step(
            f"All runs must fan out the same way. Rising ones hold {rising} and falling ones "
            f"{falling}{both}, so we take the "
            f"[{'falling' if selection.decreasing else 'rising'}|run]: at least half of M.",
            line=_DIRECTION,
        )

    def put_bar(self, level: int, role: str) -> None:
        bar, number = self.chart.bar(level, role)
        self.board.put(f"bar {level}", bar)
        self.board.put(f"total {level}", number)

    def keep_only(self, nodes: Sequence[Node]) -> None:
        chosen = {v.number for v in nodes}
        self.show_runs([v for v in self.nodes if v.number not in chosen], "faded")
        self.board.drop("line")
        self.board.put("chosen", self.lines("run", (i for v in nodes for i in v.run)))
        for v in nodes:
            line = upright(self.pen, v.x, self.run.instance, tags=[tag(v), level_tag(v.level)])
            self.board.put(f"line {tag(v)}", line)

    def bound(self) -> None:
        board, n, M = self.board, self.n, total_run(self.levels[self.selection.level])
        board.phase("Bound")
        board.sources = (meets_bound,)
        board.checker = self.bound_checks
        board.step(
            f"Why must M be large? A line on level i stabs k ≤ {n}/2ⁱ segments and keeps √k or "
            f"more. So a level keeps at least one in √({n}/2ⁱ) of its segments, and since it "
            f"keeps at most M = {M}, it has at most {M}·√({n}/2ⁱ)."
        )
        terms = [f"{M * sqrt(n / 2**i):.1f}" for i in range(min(len(self.levels), 4))]
        board.step(
            f"Every segment is on some level, so {n} ≤ {' + '.join(terms)} + … Each term is the "
            "one before over √2, so the whole series is at most (2 + √2)·M·√n."
        )
        selected = len(self.run.selected)
        board.result = {"selected": self.run.selected}
        board.step(
            f"So M ≥ √{n} / (2 + √2) ≈ {sqrt(n) / (2 + sqrt(2)):.2f}, and half of that is "
            f"selected. Here M = {M} and [{selected} are selected|run]. Drag the segments: how "
            "close to the bound can you get?",
            choices=[
                {"label": "Build their polygon", "action": {"lesson": "subset", "params": {}}}
            ],
        )

    def run_checks(self) -> list[Check]:
        stabbed = sorted(i for v in self.nodes for i in v.stabbed)
        return [
            check("Split", "Each segment belongs to one line.", stabbed == list(range(self.n))),
            check(
                "Halved",
                "A line on level i has at most n/2ⁱ.",
                all(v.size * 2**v.level <= self.n for v in self.nodes),
            ),
            check(
                "Runs",
                "Of k segments, a line keeps √k or more.",
                all(len(v.run) ** 2 >= len(v.stabbed) for v in self.nodes),
            ),
        ]

    def bound_checks(self) -> list[Check]:
        n, M = self.n, total_run(self.levels[self.selection.level])
        levels = [
            check(
                f"Level {i}",
                f"{size} ≤ {M}·√({n}/{2**i}) ≈ {M * sqrt(n / 2**i):.1f}",
                size**2 * 2**i <= M**2 * n,
            )
            for i, size in enumerate(sum(len(v.stabbed) for v in level) for level in self.levels)
        ]
        selected = len(self.run.selected)
        return [
            *levels,
            check("M", f"{M} ≥ √{n} / (2 + √2)", meets_bound(M, n)),
            check("Selected", f"{selected} ≥ {M} / 2", 2 * selected >= M),
        ]
