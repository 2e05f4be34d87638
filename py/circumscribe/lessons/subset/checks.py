"""What the proof of Theorem 1 claims at each moment, decided for the frame on screen."""

from collections.abc import Sequence

from ...frame.frame import Frame
from ...geometry.predicates import Point
from ...story.storyboard import Check, check
from ...subset.halving import meets_bound
from ...subset.invariants import f6, f7, r1, r2, r3
from ...subset.run import Run, SubsetResult
from ...subset.stacks import Stacks
from ...validation import check_polygon
from ...views.frame import FrameView


def phase_checks(
    view: FrameView, P: Frame, stacks: Stacks, phase: int, targets: Sequence[Point], right: str
) -> list[Check]:
    wedges = f"unsafe dents are {right} ends with free wedges."
    claims = []
    if phase <= 2:
        claims.append(("F6", "It crosses between two stacks just twice.", f6(P, stacks)))
        claims.append(("F7", "It zigzags over each line in order.", f7(P, stacks)))
    if phase == 1:
        claims.append(("R1", wedges.capitalize(), r1(P)))
    if phase in (2, 3):
        claims.append(("R2", "No entry point is doubled.", r2(P, targets)))
    if phase == 2:
        claims.append(("R3", f"Other {wedges}", r3(P, targets)))
    return view.checks(P) + [view.witnessed(*claim) for claim in claims]


def final_checks(run: Run, result: SubsetResult) -> list[Check]:
    n, selected, kept = len(run.instance.segments), len(result.selected), len(result.kept)
    fault = check_polygon(run.instance, result.polygon, kept=result.kept)
    return [
        check("Valid", fault or "An independent checker accepts the polygon.", not fault),
        check("Quarter", f"{kept} kept ≥ {selected} selected / 4", 4 * kept >= selected),
        check("Theorem", f"{kept} kept ≥ √{n} / 27.4", meets_bound(8 * kept, n)),
    ]
