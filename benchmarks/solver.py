"""The solver: natively against the plain encoding, and in the browser."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from statistics import median

from circumscribe import Instance, solve
from circumscribe.families.scattered import random_instance
from circumscribe.formats.json_format import read_instance
from circumscribe.formats.links import fragment

from .bench import Bench, time_link
from .figures import Figure, seconds
from .memory import tab_megabytes
from .plain_encoding import decide

# The baseline is stopped here, which can only understate the ratio.
_LIMIT = 10


def _speed_up(what: str, instances: Sequence[Instance], target: float) -> Iterator[Figure]:
    ours = sum(seconds(partial(solve, instance)) for instance in instances)
    plain = sum(seconds(partial(decide, instance.on_grid, _LIMIT)) for instance in instances)
    yield Figure(f"Solver, {what}", 1000 * ours / len(instances), "ms")
    yield Figure("… faster than the plain encoding", plain / ours, "×", at_least=target)


def measure(bench: Bench) -> Iterator[Figure]:
    for n in (60, 100):
        yield from _speed_up(f"{n} random segments", [random_instance(n, s) for s in range(3)], 3)
    no30 = read_instance((Path(__file__).parent / "cycles_no30.json").read_text())
    yield from _speed_up("the 30-vertex no-instance's cycles", [no30], 1)
    with bench.visitor() as visitor:
        visitor.open("#/play")
        visitor.wait_for_solver()
        for n, limit in ((12, 200), (50, 3000)):
            links = (fragment(random_instance(n, seed), "play") + "&ask=hint" for seed in range(7))
            times = [time_link(visitor, link) for link in links]
            yield Figure(f"Hint on {n} segments, median of 7", median(times), "ms", limit)
            yield Figure("… slowest", max(times), "ms", limit)
        yield Figure("… memory of the tab", tab_megabytes(bench.browser), "MB", 500)
