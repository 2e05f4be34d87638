"""The puzzles, the rays, and the lessons on what cannot be done or is not known."""

from collections.abc import Callable

from ..story.storyboard import Storyboard
from .places import every


def _at_work(board: Storyboard, *beats: str) -> list[str]:
    """A beat with nothing to do had no step. It now has one, whose key begins with "idle"."""
    idle = {s["beat"] for s in board.steps if any(w["key"].startswith("idle") for w in s["words"])}
    return every(board, *(beat for beat in beats if beat not in idle))


def _play(board: Storyboard) -> list[str]:
    params = board.request.params
    tour = ["question", "polygonization", "circumscribing", "hamiltonian"]
    game = _at_work(board, "why-not") or ["puzzle"]
    return tour + game if params.get("tour") else game


def _rays(board: Storyboard) -> list[str]:
    return _at_work(board, "try", "nodes", "arrows", "follow", "verdict")


def _escape(board: Storyboard) -> list[str]:
    return _at_work(board, "try", "routes", "hull", "dips", "caps", "chop", "result")


def _limits(board: Storyboard) -> list[str]:
    """With a drawing, there was only the hunt, where a proof came without an announcement."""
    if board.told["proof"]:
        return every(board, "proof")
    if board.request.instance.segments:
        return every(board, "hunt")[1:] or ["hunt"]
    bundles = ["bundles", "leftward", "rightward", "count"]
    return [*bundles, "chords", "only-hull", "slopes", "middle", "shield", "two-slopes"]


PLACES: dict[str, Callable[[Storyboard], list[str]]] = {
    "play": _play,
    "rays": _rays,
    "escape": _escape,
    "limits": _limits,
    "space": lambda _board: ["pinwheel", "triangle", "pierced", "diagonals"],
}
