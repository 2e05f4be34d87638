"""Part of lesson `limits`: k² segments of which at most 2k - 1 escape."""

from fractions import Fraction
from functools import lru_cache, partial

from ...families.counterexamples import bundle_faults, bundles
from ...geometry.predicates import Segment, Spot, cross, minus
from ...geometry.shooting import first_hit
from ...rays.escape import Routes
from ...rays.optima import has_escape_routes, largest_with
from ...rays.shots import Shots
from ...solver.clock import Clock
from ...story.checks import Check, check
from ...story.shapes import XY, Pen, Shape, padded, shape
from ...story.storyboard import Storyboard
from ...story.words import say

_MOST, _MOST_COMPUTED = 8, 3


_bundles = lru_cache(maxsize=1)(bundles)


@lru_cache(maxsize=_MOST)
def _maximum(k: int) -> int:
    return len(largest_with(has_escape_routes, [s for group in bundles(k) for s in group]))


def tell_bundles(board: Storyboard) -> None:
    k, slider = board.request.slider(say("bundle-size"), "k", 3, 2, _MOST)
    groups = _bundles(k)
    segments = [s for group in groups for s in group]
    size = max(abs(c) for s in segments for p in s for c in p)
    pen = Pen(lambda p: (Fraction(20 * p[0], size), Fraction(20 * p[1], size)))
    whole = board.camera = padded(pen.box(p for s in segments for p in s))
    board.facts = [say("segments", n=k * k), say("can-escape", most=2 * k - 1)]
    board.put("segments", pen.lines("segment", segments))
    for name, drawn in enumerate(_close_up(groups[0])):
        board.put(f"close-up {name}", drawn)

    def fact(name: str) -> list[Check]:
        return [check(say(f"fact-{name}"), name not in bundle_faults(groups))]

    board.beat("bundles")
    board.step(None, choices=[slider], checks=partial(fact, "disjoint"))
    board.beat("leftward")
    shots = [
        (a, first_hit(a, minus(a, b), groups[0])) for group in groups[1:] for a, b in group[:1]
    ]
    hits = [(a, hit.spot) for a, hit in shots if hit]
    board.camera = padded(pen.box(p for pair in hits for p in pair), 0.7)
    board.step(
        None,
        pen.lines("clash", hits, grow=True),
        pen.dots("impact", (spot for _, spot in hits)),
        choices=[slider],
        checks=partial(fact, "left"),
    )
    board.camera = whole
    board.beat("rightward")
    blocked = _close_up(groups[0], extended=True)
    board.step(None, *blocked, choices=[slider], checks=partial(fact, "right"))
    board.beat("count")
    best = groups[0] + [group[0] for group in groups[1:]]
    routes = Routes(Shots(best))
    found = routes.search(Clock())
    rays = [
        (routes.shots.all[r.shot].origin, r.end or routes.shots.all[r.shot].at(Fraction(2)))
        for r in routes.shoot(found.order)
    ]
    board.step(
        say("at-most", most=2 * k - 1, n=k * k),
        pen.lines("route", rays, grow=True),
        choices=[slider],
        checks=lambda: [
            check(say("reached", n=len(best)), found.answer == "yes"),
            _no_more(k, len(best)),
        ],
    )
    board.facts = []


def _no_more(k: int, most: int) -> Check:
    claim = say("no-more", most=most)
    if k > _MOST_COMPUTED:
        return check(claim, None, because=say("too-many-subsets"))
    return check(claim, _maximum(k) == most, because=say("maximum", n=_maximum(k)))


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
