"""`circumscribe subset` from file to checked polygon, at ten times the size. Linux only."""

import subprocess
import sys
from collections.abc import Iterator
from itertools import pairwise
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
assert main(["subset", sys.argv[1], "--json"]) == 0
peak = open("/proc/self/status").read().split("VmHWM:")[1].split()[0]
print(time.perf_counter() - began, int(peak) / 1024)
"""


class _Cost(NamedTuple):
    seconds: float
    megabytes: float


def _cost(bench: Bench, instance: Instance) -> _Cost:
    """The quickest of three processes."""
    path = bench.folder.parent / "instance.json"
    path.write_text(write_instance(instance))
    runs = (subprocess.check_output([sys.executable, "-c", _COMMAND, path]) for _ in range(3))
    return min(_Cost(*map(float, output.splitlines()[-1].split())) for output in runs)


def measure(bench: Bench) -> Iterator[Figure]:
    costs = {n: _cost(bench, random_instance(n, 0)) for n in (1000, 10_000, 100_000)}
    for (n, small), (m, large) in pairwise(costs.items()):
        what = f"`subset`, {n:,} → {m:,} random segments: time"
        yield Figure(what, large.seconds / small.seconds, "×", 15)
        yield Figure("… peak memory", large.megabytes / small.megabytes, "×", 11)
    yield Figure("… 100,000 take", large.seconds, "s", 30)
    yield Figure("… and", large.megabytes, "MB", 500)
    small, large = (_cost(bench, Instance(fan(n, 0))) for n in (200, 2000))
    yield Figure("`subset`, one stack of 200 → 2,000: time", large.seconds / small.seconds, "×", 25)
    yield Figure("… 2,000 take", large.seconds, "s")
