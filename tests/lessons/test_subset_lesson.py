import pytest

from circumscribe.examples import load_example
from circumscribe.frame.frame import Frame
from circumscribe.lessons.catalogue import LESSONS, outline_of
from circumscribe.lessons.subset.checks import Claims
from circumscribe.story.shapes import Pen
from circumscribe.story.words import say
from circumscribe.subset.run import Run
from circumscribe.subset.stacks import Stacks
from circumscribe.views.frame import FrameView
from drawings import awkward_stacks, grid_drawing, segments_of
from stories import Told, as_text, ask
from test_departures import SPOILED_WEDGE

THREATENED_WEDGE = (
    "12106,31815,15941,26601;23167,1226,36218,-412;33622,1004,45366,-1710;"
    "67619,-76486,70830,-125099;61561,151901,76336,-73024;88443,-16910,92558,-16655;"
    "82823,-8113,94744,-8600;92221,-5761,92757,-5783;92202,-2586,96568,-2810;"
    "86673,-295,93081,-735;84675,2469,98505,1391"
)


def assert_distinct(told):
    lines = [(step["beat"], line) for step, line in zip(told.steps, told.lines, strict=True)]
    assert len(set(lines)) == len(lines)


def test_any_grid_drawing_has_words_for_every_beat():
    for seed in range(60):
        told = Told("subset", as_text(grid_drawing(seed, 2 + seed % 9, 6)))
        if not told.error:
            told.assert_playable()
            assert_distinct(told)
            assert "does not come up" not in " ".join(told.lines)
            assert told.failing() == []


@pytest.mark.parametrize("seed", range(12))
def test_the_count_holds_on_awkward_stacks(seed):
    told = Told("subset", as_text(awkward_stacks(seed)), stacks="1")
    told.assert_playable()
    assert_distinct(told)
    assert set(told.failing()) <= {"R3", "F5"}


def test_a_large_drawing_is_told_in_few_steps():
    told = Told("subset", ask(call="random", n=2000, seed=1, lengths="short")["value"]["s"])
    told.assert_playable()
    assert_distinct(told)
    assert len(told.steps) < 180
    assert told.failing() == []


@pytest.mark.parametrize(("s", "name"), [(THREATENED_WEDGE, "R3"), (SPOILED_WEDGE, "F5")])
def test_a_failing_check_is_explained_where_it_first_fails(s, name):
    told = Told("subset", s, stacks="1")
    first = next(i for i in range(len(told.steps)) if told.failing(i))
    assert name in told.failing(first)
    assert f"{name} fails" in told.lines[first]


@pytest.mark.parametrize(
    ("example", "beat"), [("spoiled-wedge", "set-aside"), ("opposite-caps", "lone-ends")]
)
def test_a_repair_is_a_step_of_its_own(example, beat):
    told = Told("subset", example=example)
    told.assert_playable()
    assert_distinct(told)
    repairs = [told.steps[i]["beat"] for i, x in enumerate(told.lines) if x.startswith("Repair.")]
    assert repairs == [beat] * len(told.story["result"]["repairs"]) == [beat]
    assert ("measured, not proved" in told.said("result")) == (example == "spoiled-wedge")


def test_mirrored_runs_turn_the_words_and_say_so():
    told = Told("subset", "0,1,9,0;4,3,7,3;2,5,8,7;1,8,9,12")
    assert "right endpoints" in told.said("left-ends")
    assert "mirror" in told.said("stacks")
    assert "mirrored" in told.keys("left-ends")
    assert "mirror" not in " ".join(Told("subset", example="all-operations").lines)


def test_segments_on_the_hull_are_not_called_out_of_reach():
    assert Told("subset", "0,0,4,0;0,2,4,2").keys("left-ends") == ["all-on-frame"]
    assert Told("subset", example="opposite-caps").keys("left-ends") == ["out-of-reach"]


def test_an_entry_point_keeps_its_name():
    told = Told("subset", example="all-operations")
    names = {}
    for step, scene in zip(told.steps, told.scenes(), strict=True):
        for label in (shape for shape in scene if shape["kind"] == "label"):
            at = tuple(label["points"][0])
            if step["beat"] == "first-half":
                names[at] = label["text"]
            assert label["text"] == names.get(at, label["text"])
    assert any(name in told.said("entering") for name in names.values())


@pytest.mark.parametrize("example", LESSONS["subset"].examples)
def test_a_drag_shows_its_beat_as_the_whole_story_does(example):
    def still(scene):
        moving = ("slack", "start")
        return sorted(str({k: s[k] for k in s if k not in moving}) for s in scene)

    whole = Told("subset", example=example)
    for beat in outline_of("subset").beats:
        held = Told("subset", example=example, held="0.0", only=beat)
        assert held.lines == [whole.lines[i] for i in whole.indices(beat)]
        assert held.step(beat)["facts"] == whole.step(beat)["facts"], beat
        assert held.checks(beat) == whole.checks(beat), beat
        assert still(held.scene(beat)) == still(whole.scene(beat)), beat


def test_it_shows_what_is_really_possible():
    assert "That is optimal" in Told("subset", example="diode", best="1").said("best")
    told = Told("subset", example="scatter").choose("really possible", "best")
    told.assert_playable()
    assert "all 22" in told.said("best")
    assert told.marks("best") == {"second-valid": True}
    assert Told("subset", example="diode", best="1", only="best").keys("best") == ["let-go"]


def test_the_better_arc_is_asked_for():
    told = Told("subset", example="four-stacks")
    (asked,) = [q for q in told.questions() if q["prompt"]["key"] == "which-arc"]
    assert asked["answers"] == [int("from-above" in told.keys("first-half"))]


def failing(checks):
    return {check["claim"]["key"] for check in checks if check["holds"] is False}


def claims(P, stacks, targets=(), promised=()):
    return Claims(FrameView(None, Pen()), P, stacks, targets, promised, say("right"))


def test_the_checks_of_the_count_fail_before_the_work_is_done():
    stacks = Run(load_example("all-operations")).stacks
    hull = Frame.around(stacks.segments)
    early = claims(hull, stacks, [stacks.segments[0][0]], stacks.segments)
    assert "won" in failing(early.of_phase(2, over=True))
    assert "both-ends" in failing(early.of_phase(3, over=True))
    assert failing(claims(hull.through(hull.vertices[1:]), stacks).of_hull()) == {"framed"}


def test_a_gap_in_the_missed_block_is_noticed():
    Q = segments_of("0,0,20,0;7,2,12,2;-9,4,13,4;8,6,14,6;1,8,21,8")
    assert failing(claims(Frame.around(Q), Stacks([Q])).of_middle()) == {"block"}
