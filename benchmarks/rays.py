"""Rays and escape routes in the browser."""

from collections.abc import Iterator
from statistics import median

from circumscribe.families.scattered import random_instance
from circumscribe.formats.links import fragment

from .bench import Bench, time_link
from .figures import Figure


def measure(bench: Bench) -> Iterator[Figure]:
    with bench.visitor() as visitor:
        visitor.open("#/rays")
        visitor.wait_for_python()
        links = (fragment(random_instance(300, seed, "short"), "rays") for seed in range(3))
        yield Figure(
            "Rays on 300 segments, slowest of 3",
            max(time_link(visitor, k) for k in links),
            "ms",
            2000,
        )
        links = (fragment(random_instance(15, seed, "short"), "escape") for seed in range(15))
        yield Figure(
            "Escape routes on 15 segments, median of 15",
            median(time_link(visitor, k) for k in links),
            "ms",
            200,
        )
