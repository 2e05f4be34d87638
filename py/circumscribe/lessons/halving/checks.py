"""The steps of the count, decided for the tree on screen."""

from collections.abc import Sequence

from ...story.checks import Check, check
from ...story.words import say
from ...subset.halving import Node, meets_bound


def level_size(level: Sequence[Node]) -> int:
    return sum(len(v.stabbed) for v in level)


def tree_checks(nodes: Sequence[Node], n: int) -> list[Check]:
    stabbed = sorted(i for v in nodes for i in v.stabbed)
    return [
        check(say("split"), stabbed == list(range(n))),
        check(say("halved"), all(v.size * 2**v.level <= n for v in nodes)),
    ]


def run_checks(nodes: Sequence[Node]) -> list[Check]:
    return [check(say("runs"), all(len(v.run) ** 2 >= len(v.stabbed) for v in nodes))]


def level_checks(levels: Sequence[Sequence[Node]], n: int, M: int) -> list[Check]:
    small = all(level_size(level) ** 2 * 2**i <= M**2 * n for i, level in enumerate(levels))
    return [check(say("level-sizes"), small)]


def sum_checks(n: int, M: int) -> list[Check]:
    return [check(say("M-large"), meets_bound(M, n))]


def selection_checks(selected: int, M: int) -> list[Check]:
    return [check(say("half", selected=selected, M=M), 2 * selected >= M)]
