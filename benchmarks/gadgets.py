"""Dragging a point of the turn gadget."""

from collections.abc import Iterator
from statistics import median

from .bench import Bench, time_drag, time_to_show
from .figures import Figure


def measure(bench: Bench) -> Iterator[Figure]:
    with bench.visitor() as visitor:
        visitor.open("#/turn?at=break")
        visitor.wait_for_solver()
        times = time_drag(visitor, 7, range(1, 13))
        yield Figure("Turn gadget: taking hold of a point", times[0], "ms")
        yield Figure("… properties during the drag, median", median(times), "ms", 25)
        yield Figure("… the solver's verdict", time_to_show(visitor, "drag.end()"), "ms", 2000)
