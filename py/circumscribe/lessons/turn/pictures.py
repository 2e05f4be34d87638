"""Lesson `turn`: disjoint segments that act as one convex corner."""

from fractions import Fraction

from ...gadgets.lemmas import TURN_LEMMAS
from ...gadgets.turn import TURN
from ...story.storyboard import Request, Storyboard
from ...views.gadget import GadgetView
from ...views.gadget_parts import (
    RECONSTRUCTED,
    is_untouched,
    side_trip,
    take_side_trip,
    tell_sandbox,
    tell_sights,
)
from .argument import BOTH_DIODES, MIDDLE, tell_argument
from .trips import side_trips

HOST = (
    ((-44, 818), (44, 823)),
    ((-227, 597), (-379, 233)),
    ((239, 591), (387, 263)),
    ((-149, -72), (129, -128)),
)
_SABOTAGE = {
    "Remove c₃c₄": "turn-no-c3c4",
    "Remove d₅d₆": "turn-no-d5d6",
    "Break V3": "turn-watched",
}
_CLOSE_UPS = {
    "V1": "d3 d4 d5 d6 d7 d9 d10 d11 d12",
    "V2": "d1 d2 d3 d4 d7 d11 d12",
    "V3": "p1 q1 a b h1 h2",
    "V4": "p1 q1 d2 d2' c1 c2",
    "V5": MIDDLE,
    "V6": "a d1 d2",
    "V7": "a d1 d7 d8 d11 d12",
}
_WHY = {
    "V1": "The diodes are skewed, but sight survives that. Each small segment still "
    "[sees|sight] only its shield and [d₇].",
    "V2": "And the [middle segment|focus] still [hides|excluded] each shield from the far end of "
    "the base.",
    "V3": "From inside, the only [ways out|sight] are the *access points* [p₁], [q₁], [a] and [b]. "
    "The gap at the top is so narrow that the [view through it|view] misses everything.",
    "V4": "[d₂] [sees|sight] [p₁], which gives the polygon a way in. But [c₁c₂|focus] "
    "[hides|excluded] [q₁] from it, so that way cannot change sides. For [d₂′] it is the reverse.",
    "V5": "[c₃] and [c₄] are tucked under [c₁][c₂]. Beyond those they [see|sight] only [d₂] and "
    "[d₂′]. They are a trap for any polygon that uses both of those up.",
    "V6": "The ten inner points of a diode [see|sight] out only to its base [d₁][d₂], and to [a]. "
    "So the polygon has just three doors to them.",
    "V7": "The far shield [d₁₁][d₁₂] and its small segment [see|sight] out only to [d₁], [d₇] "
    "and [d₈]. So [a] can be joined only to the near half, or to the middle segment.",
}


def tell(request: Request) -> Storyboard:
    view = GadgetView.of(TURN, request)
    if is_untouched(view, request, HOST):
        if "show" in request.params:
            return take_side_trip(request, side_trips(view, request))
        _purpose(view)
        tell_sights(view, _CLOSE_UPS, _WHY, {"V3": ("p1", "q1")})
        tell_argument(view)
    return tell_sandbox(view, request, TURN_LEMMAS, _SABOTAGE, "turn")


def _purpose(view: GadgetView) -> None:
    board, pen, at = view.board, view.pen, view.at
    board.phase("What for")
    (x1, y1), (x2, y2) = at["q1"], at["q2"]
    w = (0, y1 - x1 * Fraction(y2 - y1, x2 - x1))
    sides = [i for i, (name, _) in enumerate(view.rows) if name in ("p1", "q1")]
    view.put_segments(range(len(TURN.segments), len(view.rows)))
    for i in sides:
        board.put(f"segment {i}", pen.lines("segment", [(w, at[view.rows[i][1]])]))
    view.step(
        "Two joined segments make a corner [w]. If they bound a closed cycle, every polygon visits "
        "[w] once and holds the [angle|inside] inside. Can disjoint segments force the same?",
        pen.label("w", w),
        pen.ring("inside", (at["p2"], w, at["q2"])),
    )
    for i in sides:
        near, far = view.rows[i]
        start = [pen.xy(w), pen.xy(at[far])]
        board.put(f"segment {i}", pen.lines("segment", [(at[near], at[far])], start=start))
    view.step(
        "Pull the sides apart. Now the polygon could visit [p₁] and [q₁] at different times, and "
        "let the outside in. We need a reason for it to go from one to the other.",
        *view.labels("p1 q1 p2 q2"),
    )
    pieces = (
        (
            ("a",),
            "a b",
            "a b p1 q1",
            "Close the angle off with a floor [a][b]. It touches neither side, but screens the "
            "angle from what lies below.",
        ),
        (
            [name for name, _ in view.rows if name[0] == "d"],
            "a b d1 d2 d1' d2'",
            "a b d1 d1'",
            "Add two diodes. Neither can be circumscribed alone, so one needs [a] and the other "
            "[b]. Each then fixes which side of its base is outside.",
        ),
        (
            ("c1", "c3"),
            "c1 c2 c3 c4",
            BOTH_DIODES,
            f"Two short segments between them complete the *turn gadget*. {RECONSTRUCTED}",
        ),
    )
    for firsts, named, seen, caption in pieces:
        view.look_at(seen)
        view.put_segments((i for i, row in enumerate(view.rows) if row[0] in firsts), pen.xy(w))
        choices = [side_trip("Change the corner's angle", "angle")] * ("c1" in firsts)
        view.step(caption, *view.labels(named), choices=choices)
