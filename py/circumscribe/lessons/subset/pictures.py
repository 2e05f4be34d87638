"""Lesson `subset`: the whole run of Theorem 1."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from ...formats.results import subset_json
from ...frame.events import Chopped, Stretched
from ...frame.frame import Frame
from ...frame.invariants import f5, is_blocked
from ...geometry.predicates import Point
from ...story.prose import count, subscripted
from ...story.shapes import Pen
from ...story.storyboard import Choice, Request, Storyboard
from ...subset.events import CapFlipped, Event, Finished, PhaseBegan, SetAside, Started
from ...subset.halving import select
from ...subset.middle import UP, MiddlePlan
from ...subset.run import Run, summarise
from ...views.frame import FrameView, outcome
from ...views.uprights import lean_note, upright
from .checks import final_checks, phase_checks
from .sources import sources_at

_CODE = (
    "select stacks of monotone slopes",
    "P := their convex hull",
    "Phase 1: while possible",
    "  BuildCap at a {left} end, else Dip",
    "Phase 2: choose stacks to enter",
    "  ShearDip into each",
    "  BuildCap and Dip as in Phase 1",
    "Phase 3: BuildCap at every lone end",
    "  repair: flip a cap that blocks",
    "Phase 4: ChopWedges",
    "  repair: set aside, start again",
    "keep the segments that P visits",
)
_SELECT, _HULL, _FLIP, _SET_ASIDE, _KEEP = 0, 1, 8, 10, 11
_PHASE_LINE = {1: 2, 2: 4, 3: 7, 4: 9}
_OPERATION_LINE = {1: 3, 2: 6, 3: 7}
_SHEAR_LINE = 5

# Up to this many selected segments, an operation gets two steps.
_DETAILED = 40
# Beyond this many operations, several share a step.
_MOST_STEPS = 150


def tell(request: Request) -> Storyboard:
    request.progress("Selecting segments")
    run = Run(request.instance, stacks=request.params.get("stacks") == "1")
    events: list[Event] = []
    for event in run.events():
        events.append(event)
        if len(events) % 50 == 0:
            request.progress(f"Stretching the frame: {len(events)} operations")
    telling = _Telling(run, events)
    if "held" in request.params:
        # A drag shows only the result, and telling the other steps takes longer than the run.
        telling.narrate(events[-1], None)
    else:
        telling.introduce()
        for event, following in zip(events, [*events[1:], None], strict=True):
            telling.narrate(event, following)
    if request.params.get("best"):
        # Imported here so that the solver is only installed for those who ask.
        from .best import tell_best

        tell_best(telling.board, request, telling.result)
    return telling.board


class _Telling:
    def __init__(self, run: Run, events: Sequence[Event]) -> None:
        self.run = run
        # With rising slopes the algorithm works in a mirror. The picture stays; the words turn.
        self.left, self.right = ("right", "left") if run.axes.mirrored else ("left", "right")
        self.board = Storyboard(run.instance, [line.format(left=self.left) for line in _CODE])
        self.pen = Pen(run.original)
        self.view = FrameView(self.board, self.pen, marked=len(run.selected) <= _DETAILED)
        self.result = summarise(run, events)
        self.board.result = subset_json(self.result)
        self.phase = 0
        self.targets: Sequence[Point] = ()
        self.told: Counter[str] = Counter()
        self.batch = len(events) // _MOST_STEPS + 1
        self.untold = 0

    def narrate(self, event: Event, following: Event | None) -> None:
        self.board.sources = sources_at(event, self.phase)
        match event:
            case Started():
                self.start(event)
            case PhaseBegan():
                self.begin_phase(event.number, following)
            case MiddlePlan():
                self.plan(event)
            case Stretched() if len(self.run.selected) > _DETAILED:
                self.stretch_briefly(event, following)
            case Stretched():
                self.stretch(event)
            case CapFlipped():
                self.flip(event)
            case SetAside():
                self.set_aside(event)
            case Chopped():
                self.chop(event)
            case Finished():
                self.finish(event.polygon)

    def introduce(self) -> None:
        board, run, n = self.board, self.run, len(self.run.instance.segments)
        board.phase("Select")
        board.sources = (select,)
        board.facts = {"all": n, "selected": "–", "kept": "–"}
        board.put("segments", Pen().lines("segment", run.instance.segments))
        board.step(
            "A *circumscribing polygon* has exactly the endpoints as its corners and leaves no "
            f"[segment|segment] outside. Some sets have none. So for how many of these {n:,} "
            "can we be sure to build one?"
        )
        self.keep_only(run.selected)
        board.facts["selected"] = len(run.selected)
        for i, x in enumerate(run.stacks.stabbers):
            board.put(f"line {i}", upright(self.pen, x, run.instance, grow=True))
        stacks = count(len(run.stacks.Q), "*stack*", "*stacks*")
        slopes = "rise" if run.axes.mirrored else "fall"
        first = "First select" if run.selection else "The input is taken as it is:"
        board.step(
            f"{first} [{count(len(run.selected), 'segment')}|segment] in {stacks}. A "
            f"[line|line] stabs each stack, and going up it the slopes only {slopes}, so the "
            f"segments fan out to the {self.left}.{lean_note(run.upright)}",
            line=_SELECT,
            choices=[_HOW_SELECTED if run.selection else _SELECT_FIRST],
        )

    def keep_only(self, indices: Sequence[int]) -> None:
        segments, chosen = self.run.instance.segments, set(indices)
        others = (s for i, s in enumerate(segments) if i not in chosen)
        self.board.put("faded", Pen().lines("faded", others))
        self.board.put("segments", Pen().lines("segment", (segments[i] for i in indices)))

    def reach(self, P: Frame) -> None:
        """Makes P the frame that is counted and checked."""
        self.frame = P
        self.board.facts["kept"] = sum(map(P.covers, P.segments))
        self.board.checker = partial(
            phase_checks, self.view, P, self.stacks, self.phase, self.targets, self.right
        )

    def start(self, event: Started) -> None:
        again = self.phase > 0
        self.stacks, self.phase, self.targets = event.stacks, 1, ()
        self.board.drop("protected")
        self.keep_only([self.run.index_of[a] for a, _ in event.stacks.segments])
        self.view.show(event.hull)
        self.reach(event.hull)
        self.board.step(
            "The four phases start again from the [convex hull|frame], without that segment."
            if again
            else "Snap a rubber band around them. This is the [frame|frame]. We will pull it "
            "inwards, and a segment is *kept* once the frame visits both its ends.",
            line=_HULL,
        )

    def begin_phase(self, number: int, following: Event | None) -> None:
        self.phase = number
        self.board.phase(f"Phase {number}")
        self.reach(self.frame)
        busy = isinstance(following, Stretched | CapFlipped)
        if number == 1:
            goal = f"Phase 1 works on the {self.left} endpoints, from the top and bottom of "
            text = goal + ("each stack inwards." if busy else "each stack. None is within reach.")
        elif number == 3:
            lone = [s for s in self.frame.segments if (s[0] in self.frame) != (s[1] in self.frame)]
            text = "Phase 3: a segment with just one end on the frame would spoil the polygon. "
            text += f"We have [{len(lone)} of those|focus] to cap." if lone else "There is none."
            self.board.step(text, self.pen.lines("focus", lone), line=_PHASE_LINE[3])
            return
        elif number == 4 and isinstance(following, Finished):
            text = "Phase 4 would cut off second visits, but no point is visited twice."
        else:
            return
        self.board.step(text, line=_PHASE_LINE[number])

    def plan(self, plan: MiddlePlan) -> None:
        board, pen, line = self.board, self.pen, _PHASE_LINE[2]
        if not plan.middle:
            board.step(
                f"Phase 2 is for segments whose {self.left} end Phase 1 missed. There is none.",
                line=line,
            )
            return
        board.step(
            f"Phase 1 missed the {self.left} ends of "
            f"[{count(len(plan.middle), 'segment')}|focus] in the middle of the stacks. Phase 2 "
            "has to win at least a quarter of them.",
            pen.lines("focus", plan.middle),
            line=line,
        )
        up = plan.side == UP
        near, far = (plan.above, plan.below) if up else (plan.below, plan.above)
        board.step(
            f"A stack is entered at the {self.left}most of those ends. Coming from "
            f"{'above' if up else 'below'} passes [{count(len(near), 'segment')}|focus], from "
            f"{'below' if up else 'above'} {len(far)}. The better side has at least half.",
            pen.lines("focus", near),
            line=line,
        )
        self.targets = plan.targets
        board.put("protected", pen.lines("protected", plan.protected))
        self.reach(self.frame)
        shown = plan.targets if len(plan.targets) <= _DETAILED else []
        board.step(
            "Each [entry point|caught] is shielded by an [edge that must stay|protected] on the "
            "far side. Only every other such edge can be promised that, so we take the better "
            f"half again: [{count(len(plan.promised), 'segment')}|focus].",
            pen.lines("focus", plan.promised),
            pen.dots("caught", plan.targets),
            *(pen.label(subscripted(f"t{k}"), t) for k, t in enumerate(shown, 1)),
            line=line,
        )

    def line_of(self, move: Stretched) -> int:
        return _SHEAR_LINE if move.name == "ShearDip" else _OPERATION_LINE[self.phase]

    def stretch(self, move: Stretched) -> None:
        view, line, names = self.view, self.line_of(move), self.view.names(move)
        view.ask_edge(move)
        view.show_slack(move)
        ray = [] if move.name == "BuildCap" else [view.ray(move)]
        self.board.step(self.why(move), *names, *ray, *view.swept(move), line=line)
        view.ask_catch(move)
        view.show_taut(move)
        self.reach(move.after)
        caught = self.pen.dots("caught", move.caught)
        if (wedge := f5(move.after)) and not f5(move.before):
            self.board.step(
                "Now a [doubled|doubled] vertex has a [wedge|blocked] that cannot be cut off: "
                "the [shortcut|fault] would cross the frame. F5 fails, although every step so "
                "far was the paper's.",
                *view.blocked(wedge),
                line=line,
            )
        elif wedge := self.spoiled_by(move):
            self.board.step(
                "This swung an earlier [wedge|blocked] over the frame, so R3 fails: a gap in the "
                "paper's proof. It does harm only if a later path catches on the wedge's tip.",
                *view.blocked(wedge),
                line=line,
            )
        else:
            self.board.step(f"{outcome(move)}{self.remark(move)}", *names, caught, line=line)
        self.told[move.name] += 1

    def spoiled_by(self, move: Stretched) -> tuple[Point, ...]:
        """The wedge at an end of the replaced edge, if a ShearDip has just blocked it."""
        if move.name == "ShearDip":
            P, Q = move.before, move.after
            for i, j in ((move.edge, move.edge), (move.edge + 1, move.edge + 1 + len(Q) - len(P))):
                spoiled = Q.is_unsafe_reflex(j) and is_blocked(Q, Q.corner(j))
                if spoiled and Q[j] not in self.targets and not is_blocked(P, P.corner(i)):
                    return Q.corner(j)
        return ()

    def why(self, move: Stretched) -> str:
        if move.name == "BuildCap":
            return (
                "*BuildCap.* The frame visits [b] but not the other end, [a]. So it runs along "
                "the segment to [a] and back, and on to its old neighbour [c]."
            )
        if move.name == "Dip":
            return (
                "*Dip.* Extended past [a], the segment [hits|ray] the frame at [x], on an edge "
                "from its own stack. Nothing is in the way, so the frame reaches in from there."
            )
        vertical = move.foot[0] == move.tip[0]
        way = "straight" if vertical else "past the segment that blocks the vertical way"
        return (
            f"*ShearDip.* From the entry point [a], [look|ray] {way} to the frame. It reaches "
            "in from the point [x] seen there."
        )

    def remark(self, move: Stretched) -> str:
        """Defines safe and unsafe, the first time that each is made."""
        P = move.after
        i = P.vertices.index(move.tip)
        kind = "safe" if P.is_safe(i) else "unsafe"
        if self.told[kind] or not P.is_reflex(i) or any(p in move.before for p in move.caught):
            return " [a] is on the frame." if not move.caught else ""
        self.told[kind] += 1
        if kind == "safe":
            return " The dent at [a] is [safe|safe]: its own segment keeps later paths off it."
        return " The dent at [a] is [unsafe|unsafe]: a later path may catch on it again."

    def stretch_briefly(self, move: Stretched, following: Event | None) -> None:
        self.untold += 1
        if self.untold < self.batch and isinstance(following, Stretched):
            return
        self.reach(move.after)
        if self.untold == 1:
            self.view.show_taut(move)
            text = f"*{move.name}* reaches [one more endpoint|caught]."
        else:
            self.view.show(move.after)
            text = f"{self.untold} more operations; the last is a *{move.name}* [here|caught]."
        self.board.step(text, self.pen.dots("caught", [move.tip]), line=self.line_of(move))
        self.untold = 0

    def flip(self, event: CapFlipped) -> None:
        self.board.phase("Repair")
        self.view.show_taut(event.published)
        self.board.step(
            "*Repair.* The paper would build this cap, but it swings a neighbour's "
            "[wedge|blocked] over the frame, where it could never be cut off. The cap goes to the "
            "other side instead, which costs no segment.",
            *self.view.blocked(event.wedge),
            line=_FLIP,
        )

    def set_aside(self, event: SetAside) -> None:
        self.board.phase("Repair")
        self.board.step(
            "*Repair.* Chopping this [wedge|blocked] would make the polygon cross itself, so we "
            "set [its segment|focus] aside and start again. The paper's proof does not cover "
            "this: the quarter is now counted, not guaranteed.",
            *self.view.blocked(event.wedge),
            self.pen.path("focus", event.segment),
            line=_SET_ASIDE,
        )

    def chop(self, chop: Chopped) -> None:
        line = _PHASE_LINE[4]
        self.board.drop("protected")
        self.board.step(
            "Phase 4: a polygon may not visit a point [twice|doubled]. One of the two visits is "
            "the tip of an empty [wedge|wedge], so a [shortcut|chord] can skip it.",
            *self.view.wedges(chop),
            line=line,
        )
        self.view.show_chopped(chop)
        self.reach(chop.after)
        self.board.step("*ChopWedges.* The other visit remains, so no endpoint is lost.", line=line)

    def finish(self, P: Frame) -> None:
        board, result, n = self.board, self.result, len(self.run.instance.segments)
        board.phase("Result")
        board.drop("line", "protected", "mark")
        board.put("frame", self.pen.ring("polygon", P.vertices))
        board.facts = {"all": n, "selected": len(result.selected), "kept": len(result.kept)}
        self.keep_only(result.kept)
        board.checker = partial(final_checks, self.run, result)
        text = f"The [polygon|polygon] circumscribes [{len(result.kept)} of the {n:,}|segment]. "
        if len(result.kept) < n:
            text += "It may cross the [others|faded]: the theorem deletes them from the problem. "
        if any(repair.kind == "set-aside" for repair in result.repairs):
            text += "After a set-aside repair the quarter is measured, not proved. "
        board.step(
            text + "Drag an endpoint and try to make it keep fewer.", line=_KEEP, choices=[_BEST]
        )


_HOW_SELECTED: Choice = {
    "label": "How were they chosen?",
    "action": {"lesson": "halving", "params": {}},
}
_SELECT_FIRST: Choice = {"label": "Run the selection too", "action": {"params": {"stacks": ""}}}
_BEST: Choice = {
    "label": "What is really possible?",
    "action": {"params": {"best": "1"}, "replay": 0},
}
