"""Part of lesson `cycles`: the reader walks a path, and the polygon follows."""

from collections.abc import Sequence

from ...errors import ParameterError, excerpt
from ...geometry.checker import polygon_fault
from ...reductions.paths import hamiltonian_paths
from ...solver.clock import Clock
from ...story.checks import Check, check
from ...story.controls import Action, Choice, button
from ...story.shapes import Shape
from ...story.storyboard import Storyboard
from ...story.words import Say, say
from ...views.graph import GraphView
from ...views.sketch import Sketch

_TIME_LIMIT = 60


def _going(walk: Sequence[int | str]) -> Action:
    return {"params": {"walk": ".".join(map(str, walk)), "solve": ""}}


class Walk:
    def __init__(self, board: Storyboard, view: GraphView, sketch: Sketch) -> None:
        self.board, self.view, self.sketch = board, view, sketch
        self.around = view.graph.neighbours()
        self.path = list(view.graph.start)
        walk = board.request.params.get("walk", "")
        self.news = self.search() if walk == "solution" else []
        for token in [] if walk == "solution" else filter(None, walk.split(".")):
            onward = {str(v): v for v in self.onward()}
            if token not in onward:
                raise ParameterError("walk", f"it cannot go on to {excerpt(token)}")
            self.path.append(onward[token])

    def onward(self) -> list[int]:
        return [v for v in self.around[self.path[-1]] if v not in self.path]

    def search(self) -> list[Say]:
        clock = Clock(_TIME_LIMIT, self.board.request.progress)
        try:
            self.path = next(hamiltonian_paths(self.view.graph, clock), self.path)
        except TimeoutError:
            return [say("search-unknown", seconds=_TIME_LIMIT)]
        return [] if len(self.path) == len(self.around) else [say("no-path")]

    def tell(self, slider: Choice) -> None:
        board, cycles, pen, path = self.board, self.sketch.cycles, self.sketch.pen, self.path
        polygon = cycles.polygon(path)
        skipped = [v for v in range(len(self.around)) if v not in path]
        shapes = [pen.ring("tight", polygon), self.view.walked(path), *self.targets()]
        words = say("go-on" if skipped else "whole")
        if skipped and not self.onward():
            stranded = [
                p
                for v in skipped
                for p in cycles.inner.get(v) or (cycles.at[c] for c in cycles.embedding.corners[v])
            ]
            shapes += [pen.dots("fault", stranded), self.view.marks("halo", skipped)]
            words = say("stuck", n=len(skipped))

        def checks() -> list[Check]:
            if skipped:
                return [check(say("valid"), None, because=say("unfinished"))]
            fault = polygon_fault(cycles.segments, polygon, "circumscribing")
            return [check(say("valid"), not fault)]

        board.beat("walk")
        for k, face in enumerate(cycles.faces):
            board.put(f"face {k}", pen.ring("wall", face))
        choices = [
            slider,
            button(say("back"), _going(path[2:-1])),
            button(say("show"), _going(["solution"])),
        ]
        shapes += self.sketch.numbers()
        board.step([*self.news, words], *shapes, choices=choices, checks=checks)

    def targets(self) -> list[Shape]:
        return [
            {**target, "action": _going([*self.path[2:], v])}
            for v in self.onward()
            for target in (self.sketch.room(v, "reachable"), self.view.marks("halo", [v]))
        ]
