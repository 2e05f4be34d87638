"""Experiments on how many segments are kept as n grows."""

from math import isqrt, sqrt
from typing import NamedTuple

from ..errors import InputError, excerpt
from ..general_position import GeneralPositionError
from ..instance import Instance
from ..subset.run import Run, circumscribe_subset
from .counterexamples import bundles, parallel_chords
from .scattered import REACH, random_instance

FAMILIES = (*REACH, "bundles", "chords")
MAX_BUNDLED = 400


class Trial(NamedTuple):
    family: str
    n: int
    seed: int

    def instance(self) -> Instance:
        """Only the random families use the seed."""
        if self.family == "chords":
            return Instance(parallel_chords(self.n))
        if self.family == "bundles":
            if self.n > MAX_BUNDLED:
                raise InputError(f"the family of bundles goes up to {MAX_BUNDLED} segments")
            return Instance(
                [s for group in bundles(isqrt(self.n - 1) + 1) for s in group][: self.n]
            )
        if self.family not in REACH:
            raise InputError(f"{excerpt(self.family)} is not one of {', '.join(FAMILIES)}")
        return random_instance(self.n, self.seed, self.family)


class Outcome(NamedTuple):
    family: str
    n: int
    seed: int
    selected: int
    kept: int | None
    """None if three collinear endpoints stopped the run."""


def trials(family: str, sizes: list[int], seeds: int) -> list[Trial]:
    return [
        Trial(family, n, seed) for n in sizes for seed in range(seeds if family in REACH else 1)
    ]


def run_trial(trial: Trial) -> Outcome:
    instance = trial.instance()
    try:
        result = circumscribe_subset(instance)
    except GeneralPositionError:
        return Outcome(*trial, len(Run(instance).selected), None)
    return Outcome(*trial, len(result.selected), len(result.kept))


def proved_bound(n: int) -> float:
    """For drawing. The exact test is subset.halving.meets_bound."""
    return sqrt(n) / (8 * (2 + sqrt(2)))
