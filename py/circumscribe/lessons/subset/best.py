"""The last step of lesson `subset`, on request: the solver's best beside the theorem's."""

from ...limits import MAX_PAGE_SOLVER_SEGMENTS
from ...solver.clock import Clock
from ...solver.largest import largest_subset
from ...story.shapes import Pen
from ...story.storyboard import Request, Storyboard, check
from ...subset.run import SubsetResult
from ...validation import check_polygon

_TIME_LIMIT = 30


def tell_best(board: Storyboard, request: Request, theorem: SubsetResult) -> None:
    instance, n, pen = request.instance, len(request.instance.segments), Pen()
    board.phase("Best")
    if n > MAX_PAGE_SOLVER_SEGMENTS:
        board.step(
            f"On this page the solver takes up to {MAX_PAGE_SOLVER_SEGMENTS} segments. The command "
            "“circumscribe solve” takes more."
        )
        return
    best = largest_subset(instance.on_grid, theorem.kept, Clock(_TIME_LIMIT, request.progress))
    polygon = [*map(instance.grid.original, best.polygon)] or theorem.polygon
    others = (s for i, s in enumerate(instance.segments) if i not in best.kept)
    board.inset = board.bounds
    board.facts = {"all": n, "theorem": len(theorem.kept), "solver": len(best.kept)}
    fault = check_polygon(instance, polygon, kept=best.kept)
    board.checker = lambda: [
        check("Valid", fault or "The checker accepts both polygons.", not fault)
    ]
    if len(best.kept) == n:
        verdict = (
            f"[all {n}|polygon]. The theorem promises far less, but promises it for every drawing"
        )
    elif best.optimal:
        verdict = f"[{len(best.kept)}|polygon]. That is optimal: it refuted every larger subset"
    else:
        verdict = f"[no more|polygon] in {_TIME_LIMIT} s. Whether more is possible is unknown"
    board.step(
        f"The theorem keeps {len(theorem.kept)}. In the second picture an exact solver "
        f"circumscribes {verdict}.",
        pen.ring("polygon", polygon, side=True),
        pen.lines("faded", others, side=True),
        pen.lines("segment", (instance.segments[i] for i in best.kept), side=True),
        choices=[{"label": "Hide the solver", "action": {"params": {"best": ""}, "replay": 0}}],
    )
