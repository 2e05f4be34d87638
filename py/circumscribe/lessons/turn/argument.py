"""The four lemmas on the turn gadget. Each deduction is checked on the coordinates shown."""

from collections.abc import Sequence
from itertools import product

from ...gadgets.diode import INNER
from ...gadgets.lemmas import BASE, CHAIN, DIODE_PATH, FLOOR, edges_between, side_inside
from ...gadgets.turn import TRAVERSAL, TURN
from ...geometry.predicates import in_angle, orient
from ...solver.clock import Clock
from ...solver.demands import Demands
from ...solver.search import find_tour
from ...solver.sights import Sights
from ...story.storyboard import Check, check
from ...views.gadget import GadgetView
from ...views.gadget_parts import side_trip

BOTH_DIODES = "d1 d2 d8 d1' d2' d8'"
LEFT_DIODE = "d1 d2 " + " ".join(INNER)
MIDDLE = "c1 c2 c3 c4 d2 d2'"
_SMALL = "d3 d4 d5 d6 d7"
_LEFT_PATH = " ".join(TRAVERSAL[2:14])


def tell_argument(view: GadgetView) -> None:
    _diode_path(view)
    _base(view)
    _floor(view)
    _chain(view)
    view.board.drop("known")


def _holds(view: GadgetView, name: str) -> Check:
    return view.property_check(next(claim for claim in TURN.properties if claim.name == name))


def _diode_path(view: GadgetView) -> None:
    view.board.phase("Lemma: path")
    view.look_at(f"{LEFT_DIODE} a")
    inner, named = view.dots("focus", " ".join(INNER)), view.labels("a d1 d2")
    view.step(
        "The polygon must visit the diode's [ten inner points|focus]. By V6 it can get in and out "
        "only at [d₁], [d₂] and [a].",
        inner,
        *named,
        claims=[_holds(view, "V6")],
    )
    alone = Sights([(view.at[a], view.at[b]) for a, b in view.rows[:6]])
    to_a = edges_between(view.layout, INNER, ["a"])
    view.step(
        "Suppose that it [never uses|excluded] [a]. Then it runs from [d₁] to [d₂] through all "
        "ten, which would circumscribe the diode alone. No polygon does that.",
        view.points.lines("excluded", to_a),
        inner,
        *named,
        claims=[
            check("Alone", "This diode has no polygon.", not find_tour(alone, Demands(), Clock())),
            view.never("Needs a", "No polygon avoids those edges.", Demands(forbid=to_a)),
        ],
        choices=[side_trip("Play this out in full", "without-a")],
    )
    view.step(
        "*First lemma.* So one path takes all ten, from [a] to the base. [Here is one|forced]. The "
        "other diode needs b in the same way.",
        view.path("forced", _LEFT_PATH),
        *named,
        claims=[view.lemma_check(DIODE_PATH)],
    )


def _base(view: GadgetView) -> None:
    view.board.phase("Lemma: base")
    view.look_at(LEFT_DIODE)
    supposed = view.ring("inside", "d1 d2 d7")
    view.step(
        "Which side of the base is inside? Suppose that [this triangle|inside] is. By V2 no edge "
        "can cross it.",
        supposed,
        *view.labels("d1 d2 d7"),
        claims=[_holds(view, "V2")],
    )
    view.step(
        "If [d₇] had [one edge on each side|trial], the angle between them would be outside, and "
        "[d₇d₈|culprit] with it. So both go to one side: say to that of [d₉].",
        supposed,
        view.path("trial", "d6 d7 d10"),
        view.path("culprit", "d7 d8"),
        *view.labels("d7 d8 d9"),
        claims=[check("One side", "Every such pair leaves d₇d₈ outside.", _straddles_fail(view))],
    )
    view.look_at(_SMALL)
    orders = ("d3 d5 d6 d4", "d3 d6 d5 d4")
    left = {p for name in ("d5", "d6") for p in view.layout.sights.sees(view.at[name])}
    view.step(
        "Then [d₅] and [d₆] have lost [d₇]. By V1 only [d₃] and [d₄] are left, so the polygon runs "
        "[through all four|trial], with the inside still towards [d₇].",
        supposed,
        view.path("trial", orders[0]),
        *view.labels(_SMALL),
        claims=[
            check(
                "Left",
                "d₅ and d₆ see no other point.",
                left == {view.at[n] for n in _SMALL.split()},
            )
        ],
    )
    forwards = orient(view.at["d3"], view.at["d4"], view.at["d7"]) > 0
    walks = [" ".join(order.split()[:: 1 if forwards else -1]) for order in orders]
    outside = _leave_outside(view, walks)
    loop = view.flaw("circumscribing", f"{orders[0]} d3") == "loop"
    view.step(
        "That puts [this pocket|outside] outside. As a diagonal, [d₃d₄|culprit] would lie outside "
        "too; as an edge it would close a loop of four. A contradiction.",
        view.ring("outside", orders[0]),
        view.path("trial", orders[0]),
        view.path("culprit", "d3 d4"),
        *view.labels(_SMALL),
        claims=[
            check("Outside", "The only uncrossed order leaves d₃d₄ outside.", outside),
            check("Loop", "As an edge it closes a loop.", loop),
        ],
        choices=[side_trip("Play this out in full", "base-inside")],
    )
    view.look_at(BOTH_DIODES)
    for mark in ("", "'"):
        view.board.put(f"known outside{mark}", view.ring("outside", f"d1{mark} d2{mark} d7{mark}"))
    view.board.put("known base", view.path("forced-way", "d1 d2"))
    view.board.put("known base'", view.path("forced-way", "d2' d1'"))
    view.step(
        "*Second lemma.* The other side of [d₇] fails alike. So the [triangles|outside] are "
        "outside, and both bases are [edges|forced-way], with the inside on the arrows' left.",
        *view.labels("d1 d2 d7 d1' d2'"),
        claims=[view.lemma_check(BASE)],
    )


def _leave_outside(view: GadgetView, walks: Sequence[str]) -> bool:
    """Of the two orders of a small segment's ends, the second crosses itself."""
    return [view.flaw("circumscribing", w, directed=True) for w in walks] == ["outside", "crosses"]


def _straddles_fail(view: GadgetView) -> bool:
    at = view.at
    seen = view.layout.sights.sees(at["d7"])
    left = [p for p in seen if orient(at["d7"], at["d8"], p) > 0]
    right = [p for p in seen if orient(at["d7"], at["d8"], p) < 0]
    below = ((at["d1"][0] + at["d2"][0]) // 2, (at["d1"][1] + at["d2"][1]) // 2)
    return all(
        in_angle(p, at["d7"], q, below) != in_angle(p, at["d7"], q, at["d8"])
        for p, q in product(left, right)
    )


def _floor(view: GadgetView) -> None:
    view.board.phase("Lemma: ab")
    row = view.rows.index(("c3", "c4"))
    loose = GadgetView(TURN, view.drawing, [row])
    (wrong,) = side_inside(loose.layout, "a", "b", "c1")
    cheat = loose.cheat(FLOOR) or []
    spare = edges_between(
        loose.layout, ["d2", "d2'"], loose.at.keys() - {n for n in loose.at if n[0] == "d"}
    )
    view.board.drop(f"segment {row}")
    view.step(
        "Could the inside lie just above [a][b]? Take [c₃][c₄] away for a moment, and it can: "
        "[like this|polygon]. But then each diode's path uses up its [d₂].",
        loose.points.ring("polygon", cheat),
        *view.labels("a b d2 d2' c3 c4"),
        claims=[
            check("Cheat", "Without c₃c₄ the solver finds this polygon.", bool(cheat)),
            loose.never(
                "Used up",
                "In none of them has d₂ an edge to spare.",
                wrong._replace(one_of=[spare]),
            ),
        ],
    )
    view.put_segments([row])
    view.look_at(MIDDLE)
    walks = ("c2 c4 c3 c1", "c2 c3 c4 c1")
    outside = _leave_outside(view, walks)
    view.step(
        "Put it back. With [d₂] and [d₂′] taken, V5 leaves [c₃] and [c₄] only [c₁] and [c₂]. The "
        "inside is below [that path|trial], so [c₁c₂|culprit] lies outside. A contradiction.",
        view.ring("outside", walks[0]),
        view.path("trial", walks[0]),
        view.path("culprit", "c1 c2"),
        *view.labels(MIDDLE),
        claims=[
            _holds(view, "V5"),
            check("Outside", "The only uncrossed order leaves c₁c₂ outside.", outside),
        ],
        choices=[side_trip("Play this out in full", "floor-inside")],
    )
    view.look_at("a b d1 d1'")
    view.board.put("known floor", view.path("forced-way", "b a"))
    view.step(
        "*Third lemma.* So the outside lies above [a][b], and it is an [edge|forced-way]. That is "
        "the whole job of [c₃][c₄].",
        *view.labels("a b c3 c4"),
        claims=[view.lemma_check(FLOOR)],
    )


def _chain(view: GadgetView) -> None:
    view.board.phase("Lemma: chain")
    view.look_at("a b p1 q1")
    view.step(
        "Now [a] and [b] are [full|focus]: each has the edge [a][b] and an edge into its diode. By "
        "V3, the only ways left into the gadget are [p₁] and [q₁].",
        view.dots("focus", "a b"),
        view.dots("gate", "p1 q1"),
        *view.labels("a b p1 q1"),
        claims=[_holds(view, "V3")],
    )
    view.board.drop("known")
    view.step(
        "*Fourth lemma.* So every polygon takes the whole gadget in [one chain|forced] from [p₁] "
        "to [q₁], with the inside beneath it. Seen from afar, it has just turned a corner.",
        view.path("forced", " ".join(TRAVERSAL)),
        *view.labels("p1 q1"),
        claims=[view.lemma_check(CHAIN)],
        choices=[
            side_trip("Flip through all chains", "ways"),
            side_trip("Change the corner's angle", "angle"),
        ],
    )
