"""Theorem 1 in the browser."""

from collections.abc import Iterator
from statistics import median

from circumscribe.families.scattered import random_instance
from circumscribe.formats.links import fragment

from .bench import Bench, time_drag, time_link
from .figures import Figure


def measure(bench: Bench) -> Iterator[Figure]:
    with bench.visitor() as visitor:
        visitor.open("#/subset?example=four-stacks")
        visitor.wait_for_python()
        times = time_drag(visitor, 0, range(1, 31))
        yield Figure("25 segments: first edit", times[0], "ms", 100)
        yield Figure("25 segments: a move of a drag, median", median(times), "ms", 100)
        links = (fragment(random_instance(1000, seed), "subset") for seed in range(5))
        slowest = max(time_link(visitor, link) for link in links)
        yield Figure("1,000 random segments, slowest of 5", slowest, "ms", 2000)
