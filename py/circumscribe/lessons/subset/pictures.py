"""Lesson `subset`: the whole run of Theorem 1."""

from functools import partial

from ...formats.results import subset_json
from ...frame.frame import Frame
from ...story.controls import button
from ...story.request import Request
from ...story.storyboard import Storyboard
from ...story.words import say
from ...subset.events import Event, Finished
from ...subset.halving import select
from ...subset.phases import run_phases
from ...subset.run import Run, SubsetResult, summarise
from ...views.uprights import lean_note, upright
from .best import tell_best
from .checks import final_checks
from .phases import Phases
from .scene import Scene

_SELECT_LINE, _KEEP_LINE = 0, 11


def tell(request: Request) -> Storyboard:
    request.progress("Selecting segments")
    run = Run(request.instance, stacks=request.params.get("stacks") == "1")
    events: list[Event] = []
    for event in run.events():
        events.append(event)
        if len(events) % 50 == 0:
            request.progress(f"Stretching the frame: {len(events)} operations")
    scene, result, last = Scene(Storyboard(request), run), summarise(run, events), events[-1]
    scene.board.result = subset_json(result)
    # Telling the phases takes longer than running them, and the last beats need none of it.
    if request.only not in ("result", "best", "summary"):
        _introduce(scene)
        Phases(scene, events).tell()
    assert isinstance(last, Finished)
    _conclude(scene, last.polygon, result)
    return scene.board


def _introduce(scene: Scene) -> None:
    board, run = scene.board, scene.run
    if board.beat("problem"):
        board.put("segments", scene.plain.lines("segment", run.instance.segments))
        board.step(say("how-many", n=len(run.instance.segments)))
    board.beat("stacks")
    board.sources = (select,)
    scene.keep_only(run.selected)
    scene.count()
    for i, x in enumerate(run.stacks.stabbers):
        board.put(f"line {i}", upright(scene.pen, x, run.instance, grow=True))
    n, stacks = len(run.selected), len(run.stacks.Q)
    words = [say("selection" if run.selection else "as-it-is", n=n, stacks=stacks)]
    if run.axes.mirrored:
        words.append(say("rising"))
    if run.selection:
        choice = button(say("how-selected"), {"lesson": "halving", "params": {}})
    else:
        choice = button(say("select-first"), {"params": {"stacks": ""}})
    board.step([*words, *lean_note(run.upright)], line=_SELECT_LINE, choices=[choice])


def _conclude(scene: Scene, P: Frame, result: SubsetResult) -> None:
    board, n, kept = scene.board, len(scene.run.instance.segments), len(result.kept)
    board.beat("result")
    board.sources = (run_phases,)
    board.drop("line", "protected", "mark")
    board.put("frame", scene.pen.ring("polygon", P.vertices))
    scene.keep_only(result.kept)
    scene.count(kept)
    words = [say("circumscribes", kept=kept, n=n)]
    if kept < n:
        words.append(say("others"))
    if any(repair.kind == "set-aside" for repair in result.repairs):
        words.append(say("measured"))
    board.step(words, line=_KEEP_LINE, checks=partial(final_checks, scene.run, result))
    board.sources = ()
    if board.beat("best"):
        tell_best(board, result)
    board.beat("summary")
    board.step(None)
