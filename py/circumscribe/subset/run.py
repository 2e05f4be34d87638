"""Theorem 1 from an instance to a checked polygon."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..frame.events import Chopped, Stretched
from ..frame.frame import Frame
from ..frame.operations import Illegal
from ..general_position import blame
from ..geometry.checker import polygon_fault
from ..geometry.hull import on_one_line
from ..geometry.predicates import Point, Spot
from ..instance import Instance
from ..validation import require_disjoint
from .axes import Axes
from .events import CapFlipped, Event, Finished, SetAside
from .halving import Selection, select
from .phases import run_phases
from .stacks import Stacks, recognise_stacks


class Repair(NamedTuple):
    """A step that the paper does not have: `flip-cap` or `set-aside`, at one segment."""

    kind: str
    segment: int


class SubsetResult(NamedTuple):
    selected: list[int]
    kept: list[int]
    polygon: list[Spot]
    operations: dict[str, int]
    repairs: list[Repair]


class Run:
    """The selection for an instance. Events are in working coordinates; `original` maps back."""

    def __init__(self, instance: Instance, *, stacks: bool = False) -> None:
        require_disjoint(instance)
        self.instance = instance
        self.upright = Axes.separating(instance.on_grid)
        segments = [self.upright.segment(s) for s in instance.on_grid]
        self.selection: Selection | None = None if stacks else select(segments)
        if self.selection:
            groups, decreasing = [v.run for v in self.selection.nodes], self.selection.decreasing
        else:
            groups, decreasing = recognise_stacks(segments)
        self.axes = self.upright._replace(mirrored=not decreasing)
        self.selected = sorted(i for group in groups for i in group)
        working = {i: self.axes.segment(instance.on_grid[i]) for i in self.selected}
        self.stacks = Stacks([working[i] for i in group] for group in groups)
        self.index_of = {p: i for i, s in working.items() for p in s}

    def original(self, p: Spot) -> Spot:
        return self.instance.grid.original(self.axes.original(p))

    def kept(self, P: Frame) -> list[int]:
        return sorted(self.index_of[s[0]] for s in P.segments if P.covers(s))

    def events(self) -> Iterator[Event]:
        """The phases, ending only in a polygon that the independent checker accepts."""
        self._require_area(self.stacks.stack_of)
        try:
            for event in run_phases(self.stacks):
                if isinstance(event, SetAside):
                    self._require_area(event.frame.mate.keys() - set(event.segment))
                if isinstance(event, Finished):
                    self._verify(event.polygon)
                yield event
        except Illegal as illegal:
            raise self._degeneracy(illegal.points) from illegal

    def _require_area(self, points: Iterable[Point]) -> None:
        if on_one_line(points := sorted(points)):
            raise self._degeneracy(points[:3])

    def _verify(self, P: Frame) -> None:
        kept = [s for s in P.segments if P.covers(s)]
        if fault := polygon_fault(kept, P.vertices, "circumscribing"):
            raise self._degeneracy(fault.points)

    def _degeneracy(self, suspects: Iterable[Point]) -> Exception:
        return blame(suspects, self.index_of, self.original)


def circumscribe_subset(instance: Instance, *, stacks: bool = False) -> SubsetResult:
    """Runs Theorem 1. With `stacks`, the input is already Ŝ₁ and nothing is selected away.

    The polygon is counterclockwise. `operations` counts those since the last restart.
    """
    run = Run(instance, stacks=stacks)
    return summarise(run, run.events())


def summarise(run: Run, events: Iterable[Event]) -> SubsetResult:
    operations = dict.fromkeys(("BuildCap", "Dip", "ShearDip", "ChopWedges"), 0)
    repairs: list[Repair] = []
    for event in events:
        if isinstance(event, Stretched):
            operations[event.name] += 1
        elif isinstance(event, Chopped):
            operations["ChopWedges"] += 1
        elif isinstance(event, CapFlipped):
            repairs.append(Repair("flip-cap", run.index_of[event.published.tip]))
        elif isinstance(event, SetAside):
            repairs.append(Repair("set-aside", run.index_of[event.segment[0]]))
            operations = dict.fromkeys(operations, 0)
        elif isinstance(event, Finished):
            P = event.polygon
    ring = P.vertices[::-1] if run.axes.mirrored else P.vertices
    return SubsetResult(run.selected, run.kept(P), [*map(run.original, ring)], operations, repairs)
