"""`circumscribe subset` from file to checked polygon, at ten times the size. Linux only."""

import subprocess
import sys
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from statistics import median_low
from typing import NamedTuple

from circumscribe import Instance
from circumscribe.families.scattered import random_instance
from circumscribe.formats.json_format import write_instance

from .bench import Bench
from .fans import fan
from .figures import Figure

# The clock starts after the imports, whose fixed cost would flatter the ratios.
_COMMAND = """
import sys, time
from circumscribe.cli import main
began = time.perf_counter()
assert main(["subset", sys.argv[1], "--json", "--method", sys.argv[2]]) == 0
peak = open("/proc/self/status").read().split("VmHWM:")[1].split()[0]
print(time.perf_counter() - began, int(peak) / 1024)
"""


class _Cost(NamedTuple):
    seconds: float
    megabytes: float


def _costs(bench: Bench, instances: Iterable[Instance], method: str = "phases") -> list[_Cost]:
    """The median of five processes each. They take turns, to share the machine's slow spells."""
    paths = []
    for k, instance in enumerate(instances):
        paths.append(bench.folder.parent / f"{k}.json")
        paths[-1].write_text(write_instance(instance))
    rounds = [[_cost(path, method) for path in paths] for _ in range(5)]
    return [median_low(column) for column in zip(*rounds, strict=True)]


def _cost(path: Path, method: str) -> _Cost:
    output = subprocess.check_output([sys.executable, "-c", _COMMAND, path, method])
    return _Cost(*map(float, output.splitlines()[-1].split()))


def measure(bench: Bench) -> Iterator[Figure]:
    sizes = (1000, 10_000, 100_000)
    costs = _costs(bench, (random_instance(n, 0) for n in sizes))
    for (n, small), (m, large) in pairwise(zip(sizes, costs, strict=True)):
        what = f"`subset`, {n:,} → {m:,} random segments: time"
        yield Figure(what, large.seconds / small.seconds, "×", 15)
        yield Figure("… peak memory", large.megabytes / small.megabytes, "×", 11)
    yield Figure("… 100,000 take", large.seconds, "s", 30)
    yield Figure("… and", large.megabytes, "MB", 500)
    small, large = _costs(bench, (Instance(fan(n, 0)) for n in (200, 2000)))
    yield Figure("`subset`, one stack of 200 → 2,000: time", large.seconds / small.seconds, "×", 15)
    yield Figure("… 2,000 take", large.seconds, "s")
    for what, n, instances in (
        ("random segments", 100_000, (random_instance(n, 0) for n in sizes[1:])),
        ("segments in one stack", 20_000, (Instance(fan(n, 0)) for n in (2000, 20_000))),
    ):
        small, large = _costs(bench, instances, "wrap")
        yield Figure(f"`subset --method wrap`, {n:,} {what}", large.seconds, "s", 10)
        yield Figure("… against a tenth as many", large.seconds / small.seconds, "×", 15)
