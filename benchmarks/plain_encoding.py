"""The baseline: directed edges, every crossing clause up front, and lazy cuts for subtours.

It gets the same SAT solver and the same fast visibility code.
"""

import time
from collections.abc import Iterator, Sequence
from itertools import combinations, permutations

from pysat.solvers import Cadical195

from circumscribe.geometry.checker import polygon_fault
from circumscribe.geometry.predicates import Segment, in_angle
from circumscribe.geometry.visibility import bits
from circumscribe.solver.merging import cycles_of
from circumscribe.solver.sights import Sights

Arcs = dict[tuple[int, int], int]


def _clauses(sights: Sights, arc: Arcs) -> Iterator[list[int]]:
    for k, (crossed, (u, v)) in enumerate(
        zip(sights.crossing_masks(sights.edges), sights.edges, strict=True), 1
    ):
        yield from ([-arc[u, v], k], [-arc[v, u], k], [-arc[u, v], -arc[v, u]])
        yield from ([-k, -k - j] for j in bits(crossed >> (k - 1)))
    points = sights.points
    for v, seen in enumerate(sights.around):
        for side in ([arc[v, u] for u in seen], [arc[u, v] for u in seen]):
            yield side
            yield from ([-a, -b] for a, b in combinations(side, 2))
        for u, w in permutations(seen, 2):
            diagonals = (points[m] for m in sights.mates[v] if m not in (u, w))
            if not all(in_angle(points[u], points[v], points[w], p) for p in diagonals):
                yield [-arc[u, v], -arc[v, w]]
    # Counterclockwise, the polygon leaves the leftmost point below where it arrives.
    yield from ([-arc[u, 0], -arc[0, w]] for u, w in combinations(sights.around[0], 2))


def decide(segments: Sequence[Segment], limit: float) -> bool | None:
    deadline, sights = time.monotonic() + limit, Sights(segments)
    directed = (a for u, v in sights.edges for a in ((u, v), (v, u)))
    arc = {a: variable for variable, a in enumerate(directed, len(sights.edges) + 1)}
    with Cadical195(bootstrap_with=_clauses(sights, arc)) as solver:
        while time.monotonic() < deadline:
            solver.conf_budget(20_000)
            if (answer := solver.solve_limited()) is False:
                return False
            model = solver.get_model() if answer else None
            cycles = cycles_of({u: v for (u, v), x in arc.items() if model and model[x - 1] > 0})
            if len(cycles) == 1:
                return not polygon_fault(
                    segments, [sights.points[v] for v in cycles[0]], "circumscribing"
                )
            for cycle in map(set, cycles):
                solver.add_clause(
                    [arc[u, v] for u in cycle for v in sights.around[u] if v not in cycle]
                )
    return None
