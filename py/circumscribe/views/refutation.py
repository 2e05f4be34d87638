"""Why there is no polygon: a proof if a short one is found, else the places that conflict."""

from ..geometry.checker import Kind
from ..geometry.hull import on_one_line
from ..solver.clock import Clock
from ..solver.conflict import shrinking_conflicts
from ..solver.demands import Demands
from ..solver.known import Known, Rules
from ..solver.proof import NONE, Premises
from ..solver.proof_check import replay
from ..solver.proof_search import find_proof
from ..solver.sights import Sights
from ..story.prose import count
from ..story.storyboard import Request, Storyboard
from .points import Points
from .proof import ProofStory

_TIME_LIMIT = 20


def tell_refutation(
    board: Storyboard,
    request: Request,
    points: Points,
    sights: Sights,
    kind: Kind,
    premises: Premises = NONE,
) -> str:
    """Adds the steps, and returns a sentence on what the "no" rests on."""
    if on_one_line(sights.points):
        return "All the endpoints lie on one line, so they enclose nothing."
    proof = find_proof(sights, kind, Clock(None, request.progress), premises)
    if proof is None:
        demands = Demands(kind, [m[:2] for m in premises.given], [m[:2] for m in premises.banned])
        _tell_conflict(board, request, points, sights, demands)
        return "That answer rests on the SAT solver."
    rules = Rules(sights.segments, kind, premises.banned)
    replayed = replay(rules, proof, premises.given)
    ProofStory(board, points, proof).tell(replayed, Known(rules))
    return "Every case ended in a contradiction, and a separate checker has replayed them all."


def _tell_conflict(
    board: Storyboard, request: Request, points: Points, sights: Sights, demands: Demands
) -> None:
    places = list(range(len(sights.points)))
    verdict = "The set is minimal: excuse any one of them, and a polygon can serve the others."
    try:
        for smaller in shrinking_conflicts(sights, demands, Clock(_TIME_LIMIT, request.progress)):
            places = smaller
    except TimeoutError:
        verdict = f"The set may not be minimal: shrinking it was stopped after {_TIME_LIMIT} s."
    board.put("conflict", points.dots("fault", places))
    board.step(
        "No short proof was found, so this rests on the SAT solver. It finds no polygon that "
        f"visits [these {count(len(places), 'place')}|fault] and treats their segments properly, "
        f"even if it may skip all other points. {verdict}"
    )
