"""Part of lesson `limits`: k² segments of which at most 2k - 1 escape."""

from fractions import Fraction
from functools import lru_cache

from ...families.counterexamples import bundle_faults, bundles
from ...geometry.predicates import Segment, Spot, cross, minus
from ...geometry.shooting import first_hit
from ...rays.escape import Routes
from ...rays.optima import has_escape_routes, largest_with
from ...rays.shots import Shots
from ...solver.clock import Clock
from ...story.shapes import XY, Pen, Shape, padded, shape
from ...story.storyboard import Request, Storyboard, check

_MOST, _MOST_COMPUTED = 8, 3


@lru_cache(maxsize=_MOST)
def _maximum(k: int) -> int:
    return len(largest_with(has_escape_routes, [s for group in bundles(k) for s in group]))


def tell_bundles(board: Storyboard, request: Request) -> None:
    k, slider = request.slider("k = {}", "k", 3, 2, _MOST)
    groups = bundles(k)
    segments = [s for group in groups for s in group]
    size = max(abs(c) for s in segments for p in s for c in p)
    pen, faults = (
        Pen(lambda p: (Fraction(20 * p[0], size), Fraction(20 * p[1], size))),
        bundle_faults(groups),
    )
    board.phase("Few escape")
    board.camera = padded(pen.box(p for s in segments for p in s))
    board.facts = {"segments": k * k, "can escape": f"≤ {2 * k - 1}"}
    board.checker = lambda: [
        check("Disjoint", "No two segments touch.", "disjoint" not in faults),
        check("Left", "Each left extension crosses all earlier bundles.", "left" not in faults),
        check(
            "Right", "In a bundle, right extensions hit the later segments.", "right" not in faults
        ),
    ]
    board.put("segments", pen.lines("segment", segments))
    for name, drawn in enumerate(_close_up(groups[0])):
        board.put(f"close-up {name}", drawn)
    board.step(
        "Could escape routes give much more than √n segments? No. Each [line|segment] here is a "
        f"*bundle* of {k} almost equal segments; the second picture shows the right end of one, "
        "much stretched.",
        choices=[slider],
    )
    shots = [
        (a, first_hit(a, minus(a, b), groups[0])) for group in groups[1:] for a, b in group[:1]
    ]
    hits = [(a, hit.spot) for a, hit in shots if hit]
    whole, board.camera = board.camera, padded(pen.box(p for pair in hits for p in pair), 0.7)
    board.step(
        "Extended [to the left|clash], a segment runs into every earlier bundle. So in all but the "
        "first bundle that we use, the rays must go right.",
        pen.lines("clash", hits, grow=True),
        pen.dots("impact", (spot for _, spot in hits)),
        choices=[slider],
    )
    board.camera = whole
    board.step(
        "But extended [to the right|clash], one of any two segments in a bundle hits the other. So "
        "each of those bundles gives just one segment.",
        *_close_up(groups[0], extended=True),
        choices=[slider],
    )
    best = groups[0] + [group[0] for group in groups[1:]]
    routes = Routes(Shots(best))
    found = routes.search(Clock())
    rays = [
        (routes.shots.all[r.shot].origin, r.end or routes.shots.all[r.shot].at(Fraction(2)))
        for r in routes.shoot(found.order)
    ]
    claims = [check("Reached", f"These {len(best)} have escape routes.", found.answer == "yes")]
    computed = ""
    if k <= _MOST_COMPUTED:
        claims.append(
            check("Maximum", f"Trying every subset gives {_maximum(k)}.", _maximum(k) == 2 * k - 1)
        )
        computed = f" Trying every subset confirms it: {_maximum(k)}."
    board.checker = lambda: claims
    board.step(
        f"One whole bundle and one from each of the others: at most 2k − 1 = {2 * k - 1} of the "
        f"{k * k} can [escape|route].{computed}",
        pen.lines("route", rays, grow=True),
        choices=[slider],
    )


def _close_up(group: list[Segment], *, extended: bool = False) -> list[Shape]:
    """The right ends of a bundle, with the first segment level and the height stretched."""
    (a, b), last = group[0], group[-1][1]
    along = minus(b, a)

    def local(p: Spot) -> tuple[Fraction, Fraction]:
        x, y = p[0] - b[0], p[1] - b[1]
        return (Fraction(x * along[0] + y * along[1]), Fraction(along[0] * y - along[1] * x))

    width, depth = local(last)[0], abs(cross(along, minus(last, b)))

    def place(p: Spot) -> XY:
        x, y = local(p)
        return (
            float(Fraction(3, 10) + x / width * Fraction(6, 10)),
            float(Fraction(4, 10) + y / depth / 3),
        )

    if not extended:
        return [shape("lines", "segment", (place(p) for s in group for p in s), side=True)]
    shots = [(q, first_hit(q, minus(q, p), group)) for p, q in group]
    hits = [(place(q), place(hit.spot)) for q, hit in shots if hit]
    return [
        shape("lines", "clash", (p for pair in hits for p in pair), side=True, grow=True),
        shape("dots", "impact", (spot for _, spot in hits), side=True),
    ]
