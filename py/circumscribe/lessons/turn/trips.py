"""Side trips of lesson `turn`: full proofs, every chain, and a corner of any angle."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from math import prod

from ...errors import InputError, ParameterError
from ...exact import read_point
from ...gadgets.diode import INNER
from ...gadgets.lemmas import edges_between
from ...gadgets.turn import INTERIOR, TRAVERSAL, TURN
from ...gadgets.turn_placement import place_turn
from ...geometry.predicates import Segment
from ...geometry.visibility import Pair
from ...instance import Instance
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.proof import Move, Premises
from ...solver.search import all_tours, edges_of, find_tour
from ...solver.sights import Sights
from ...story.shapes import Pen, padded
from ...story.storyboard import Request, Storyboard, check
from ...views.gadget import GadgetView
from ...views.refutation import tell_refutation
from .argument import LEFT_DIODE

_CORNER, _FAR_END, _HANDLE = (0, 670), (-410, -175), "410,-175"
_WATCHER = ((-44, 818), (44, 823))


def side_trips(view: GadgetView, request: Request) -> dict[str, Callable[[], Storyboard]]:
    def arc(a: str, b: str) -> Move:
        return Move(view.layout.number[a], view.layout.number[b], directed=True)

    to_a = [Move.along(u, v, "edge") for u, v in edges_between(view.layout, INNER, ["a"])]
    bases = [arc("d1", "d2"), arc("d2'", "d1'")]
    diode, everything = f"{LEFT_DIODE} a", " ".join(INTERIOR) + " a b"
    prove = partial(_prove, view, request)
    return {
        "without-a": lambda: prove("[a] has no edge into the diode", diode, (), to_a),
        "base-inside": lambda: prove(
            "the polygon does not go from [d₁] to [d₂]", diode, (), bases[:1]
        ),
        "floor-inside": lambda: prove(
            "the polygon does not go from [b] to [a]", everything, bases, [arc("b", "a")]
        ),
        "ways": lambda: _ways(view, request),
        "angle": lambda: _angle(request),
    }


def _prove(
    view: GadgetView,
    request: Request,
    supposed: str,
    focus: str,
    given: Sequence[Move],
    banned: Sequence[Move],
) -> Storyboard:
    view.put_segments()
    view.look_at(focus)
    view.step(f"Suppose that {supposed}. We try every way to go on.", *view.labels("a b d1 d2"))
    premises = Premises(given, banned, view.layout.numbers(focus.split()))
    basis = tell_refutation(
        view.board, request, view.points, view.layout.sights, "circumscribing", premises
    )
    view.step(f"So what we supposed is impossible. {basis}")
    return view.board


@lru_cache(maxsize=3)
def _variants(segments: tuple[Segment, ...], group: tuple[int, ...]) -> list[list[Pair]]:
    tours = all_tours(Sights(segments), Demands(), Clock(), group)
    return sorted(sorted(e for e in edges_of(t) if e[0] in group or e[1] in group) for t in tours)


def _ways(view: GadgetView, request: Request) -> Storyboard:
    """The bases wall the two diodes off from the middle, so the three parts vary freely."""
    parts = {
        "left": INNER,
        "middle": ("c1", "c2", "c3", "c4", "d2", "d2'"),
        "right": [f"{n}'" for n in INNER],
    }
    sliders, edges, counts = [], [], []
    for part, names in parts.items():
        variants = _variants(view.instance.on_grid, tuple(view.layout.numbers(names)))
        k, slider = request.slider(
            f"The {part}: way {{}} of {len(variants)}", part, 1, 1, len(variants)
        )
        sliders.append(slider)
        counts.append(len(variants))
        edges += variants[k - 1]
    tour = find_tour(view.layout.sights, Demands(require=edges), Clock())
    view.put_segments()
    view.look_at("a b p1 q1")
    view.step(
        f"The solver lists {' × '.join(map(str, counts))} = {prod(counts):,} [chains|forced]. Move "
        "the sliders: the details change, but it is always one chain from [p₁] to [q₁].",
        view.points.path("forced", view.chain(tour, "p1", "q1", "a") if tour else []),
        *view.labels("p1 q1"),
        claims=[check("Valid", "This chain is part of a circumscribing polygon.", bool(tour))],
        choices=sliders,
    )
    return view.board


def _angle(request: Request) -> Storyboard:
    try:
        end = read_point(request.params.get("end", _HANDLE).split(","), "the handle")
    except InputError as error:
        raise ParameterError("end", str(error)) from None
    host, pen = Instance([(_FAR_END, _CORNER), (_CORNER, end), _WATCHER]), Pen()
    handle, frame = pen.dots("handle", [end], handle="end"), padded(pen.box([_FAR_END, (600, 830)]))
    try:
        view = GadgetView(TURN, place_turn(host, _CORNER))
    except InputError as error:
        board = Storyboard(host)
        board.camera = frame
        board.step(f"No gadget fits: {error}.", pen.lines("segment", host.segments), handle)
        return board
    view.put_segments()
    view.board.camera = frame
    view.step(
        "Drag the [handle|handle]. The gadget is an affine image of one template, so it fits any "
        "corner. It shrinks and stretches until nothing can look in through the gap.",
        view.pen.path("option", (view.at[name] for name in TRAVERSAL)),
        handle,
        *view.all_labels(),
        claims=view.property_checks(explained=False),
    )
    return view.board
