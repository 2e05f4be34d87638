"""The beats of the four phases. A run after a set-aside is all in the beat of that repair."""

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import groupby

from ...frame.events import Chopped, Stretched
from ...geometry.predicates import Point
from ...story.controls import button
from ...story.shapes import Shape
from ...story.words import Say, say, subscripted
from ...subset.events import CapFlipped, Event, PhaseBegan, SetAside, Started
from ...subset.middle import UP, MiddlePlan
from .checks import lone_segments
from .exercises import better_arc
from .moves import Moves, is_move
from .scene import Scene
from .sources import sources_at

_HULL_LINE, _SET_ASIDE_LINE = 1, 10
_PHASE_LINE = {1: 2, 2: 4, 3: 7, 4: 9}
_MOST_NAMED = 40


class Phases:
    def __init__(self, scene: Scene, events: Sequence[Event]) -> None:
        self.scene, self.board, self.view, self.pen = scene, scene.board, scene.view, scene.pen
        self.events, self.moves = events, Moves(scene, len(events))
        self.runs, self.wanted = 0, False

    def tell(self) -> None:
        for event, following in zip(self.events, self.events[1:], strict=False):
            self.board.sources = sources_at(event, self.scene.phase)
            match event:
                case Started():
                    self.start(event)
                case PhaseBegan():
                    self.begin(event.number, following)
                case MiddlePlan():
                    self.plan(event)
                case Stretched() if self.wanted:
                    self.moves.tell(event, following)
                case Stretched():
                    self.moves.skip(event)
                case CapFlipped() if self.wanted:
                    self.moves.flip(event)
                case SetAside():
                    self.set_aside(event)
                case Chopped():
                    self.chop(event)

    def enter(self, wanted: bool) -> None:
        """In a drag the moves of earlier beats were skipped, so the picture has to catch up."""
        if wanted and not self.wanted:
            self.view.show(self.scene.P)
            self.scene.count(sum(map(self.scene.P.covers, self.scene.P.segments)))
        self.wanted = wanted

    def step(self, words: Say, *shapes: Shape, sided: bool = True) -> None:
        """`sided` if the beat's paragraph speaks of left and right."""
        phase = self.scene.phase
        before = self.scene.mirror_note if sided else []
        if self.runs > 1 and phase < 4:
            before = [say("again", run=self.runs, phase=phase)]
        self.board.step([*before, words], *shapes, line=_PHASE_LINE[phase])

    def start(self, event: Started) -> None:
        scene, board = self.scene, self.board
        self.runs += 1
        scene.P, scene.stacks = event.hull, event.stacks
        scene.targets, scene.promised, scene.entry_names = (), (), {}
        if self.runs == 1:
            self.enter(board.beat("hull"))
            board.step(None, line=_HULL_LINE, checks=scene.claims().of_hull)
            return
        board.drop("protected")
        scene.keep_only([scene.run.index_of[a] for a, _ in event.stacks.segments])
        self.view.show(event.hull)
        scene.reach(event.hull)
        words = say("restart", run=self.runs)
        board.step(words, line=_HULL_LINE, checks=scene.claims().of_hull)

    def begin(self, number: int, following: Event) -> None:
        scene, board, P = self.scene, self.board, self.scene.P
        scene.phase = number
        if number == 4:
            self.before_chop(following)
            return
        if self.runs == 1:
            self.enter(
                board.beat("left-ends" if number == 1 else "middle" if number == 2 else "lone-ends")
            )
        if not self.wanted:
            return
        scene.reach(P, over=not is_move(following))
        if number == 1 and is_move(following):
            self.step(say("phase-1", left=scene.left))
        elif number == 1:
            done = all(map(P.covers, P.segments))
            self.step(say("all-on-frame" if done else "out-of-reach", left=scene.left))
        elif number == 3:
            lone = lone_segments(P)
            words = say("lone", n=len(lone)) if lone else say("none-lone")
            self.step(words, self.pen.lines("focus", lone), sided=False)

    def plan(self, plan: MiddlePlan) -> None:
        scene, board, pen, n = self.scene, self.board, self.pen, len(plan.middle)
        board.checker = scene.claims().of_middle
        words = say("missed" if n else "none-missed", left=scene.left, n=n)
        self.step(words, pen.lines("focus", plan.middle))
        if n:
            self.choose_entries(plan)
        elif self.runs == 1:
            self.enter(board.beat("first-half"))
            board.step(say("no-block"))
            self.enter(board.beat("second-half"))
            board.step(say("no-entry"))
        if self.runs == 1:
            self.enter(board.beat("entering"))
        scene.reach(scene.P, over=not n)
        if self.runs == 1 and not n:
            board.step(say("no-moves"))

    def choose_entries(self, plan: MiddlePlan) -> None:
        scene, board, pen, up = self.scene, self.board, self.pen, plan.side == UP
        blocks = groupby(plan.middle, lambda s: scene.stacks.stack_of[s[0]])
        entries = [min(block)[0] for _, block in blocks]
        if len(entries) <= _MOST_NAMED:
            scene.entry_names = {t: subscripted(f"t{k}") for k, t in enumerate(entries, 1)}
        near, far = (plan.above, plan.below) if up else (plan.below, plan.above)
        if self.runs == 1:
            self.enter(board.beat("first-half"))
        board.ask(partial(better_arc, pen, scene.P, plan, entries, scene.left))
        self.step(
            say(
                "from-above" if up else "from-below",
                near=len(near),
                far=len(far),
                n=len(plan.middle),
            ),
            pen.lines("focus", near),
            *self.entry_points(entries),
        )
        if self.runs == 1:
            self.enter(board.beat("second-half"))
        scene.targets, scene.promised = plan.targets, plan.promised
        board.put("protected", pen.lines("protected", plan.protected))
        self.step(
            say(
                "protected",
                edges=len(plan.protected),
                entries=len(plan.targets),
                n=len(plan.promised),
                half=len(near),
            ),
            pen.lines("focus", plan.promised),
            *self.entry_points(plan.targets),
        )

    def entry_points(self, points: Sequence[Point]) -> Iterable[Shape]:
        names = self.scene.entry_names
        yield self.pen.dots("caught", points)
        yield from (self.pen.label(names[t], t) for t in points if t in names)

    def before_chop(self, following: Event) -> None:
        scene, board = self.scene, self.board
        if self.runs == 1:
            self.enter(board.beat("set-aside"))
        if isinstance(following, SetAside):
            scene.reach(scene.P)
            return
        if self.runs == 1:
            gap = button(say("see-gap"), {"example": "spoiled-wedge", "at": "set-aside"})
            board.step(say("none-aside"), choices=[gap])
        self.enter(board.beat("chop"))
        if not isinstance(following, Chopped):
            board.checker = partial(scene.claims().of_phase, 4, over=True)
            self.step(say("none-doubled"), sided=False)

    def set_aside(self, event: SetAside) -> None:
        self.board.step(
            say("aside", run=self.runs),
            *self.view.blocked(event.wedge),
            self.pen.path("focus", event.segment),
            line=_SET_ASIDE_LINE,
        )

    def chop(self, chop: Chopped) -> None:
        if not self.wanted:
            return
        board, line = self.board, _PHASE_LINE[4]
        board.drop("protected")
        self.scene.reach(chop.before)
        doubled = [chop.before[i] for chain in chop.chains for i in chain]
        words = say("wedges", n=len(doubled), chains=len(chop.chains))
        unmarked = self.pen.dots("doubled", [] if self.scene.detailed else doubled)
        board.step(words, *self.view.wedges(chop), unmarked, line=line)
        self.view.show_chopped(chop)
        self.scene.reach(chop.after)
        board.step(say("chopped"), line=line)
