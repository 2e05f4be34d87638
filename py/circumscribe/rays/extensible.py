"""Condition C1: disjoint rays, by 2SAT.

Every shot is compared with every segment and every other shot, so this takes O(n²) time. The
paper's O(n log n) would need a sweep.
"""

from collections.abc import Sequence
from itertools import islice

import networkx as nx

from .shots import Shots

# How many segments are tried in search of a short contradiction.
_TRIED = 12


class Implications:
    """x → y: if shot x is used, so is shot y."""

    def __init__(self, shots: Shots) -> None:
        self.shots, self.count = shots, len(shots.all)
        free = [x for x, hit in enumerate(shots.hits) if not hit]
        self.clashes = [(x, y) for x, y, *_ in shots.meetings(free)]
        self.graph = nx.DiGraph()
        self.graph.add_nodes_from(range(self.count))
        self.graph.add_edges_from((x, x ^ 1) for x, hit in enumerate(shots.hits) if hit)
        self.graph.add_edges_from(arc for x, y in self.clashes for arc in ((x, y ^ 1), (y, x ^ 1)))
        # Components come out with everything that they imply before them.
        components = enumerate(nx.strongly_connected_components(self.graph))
        self.rank: dict[int, int] = {x: k for k, component in components for x in component}

    def solution(self) -> list[int] | None:
        """A shot for each segment."""
        if any(self.rank[x] == self.rank[x + 1] for x in range(0, self.count, 2)):
            return None
        return [min(x, x + 1, key=self.rank.__getitem__) for x in range(0, self.count, 2)]

    def contradiction(self) -> list[int]:
        """A cycle of implications from some shot x through x ^ 1 back to x."""
        torn = [x for x in range(0, self.count, 2) if self.rank[x] == self.rank[x + 1]]
        torn.sort(key=lambda x: (not self.shots.hits[x]) + (not self.shots.hits[x + 1]))
        cycles = (self._way(x, x + 1) + self._way(x + 1, x)[1:] for x in islice(torn, _TRIED))
        return min(cycles, key=len)

    def _way(self, start: int, goal: int) -> list[int]:
        return list(nx.shortest_path(self.graph, start, goal))

    def faults(self, chosen: Sequence[int]) -> tuple[list[int], list[tuple[int, int]]]:
        """The chosen shots that hit a segment, and the pairs of the others that cross."""
        used = set(chosen)
        return [x for x in chosen if self.shots.hits[x]], [
            c for c in self.clashes if used.issuperset(c)
        ]
