import random

import pytest

from circumscribe.lessons.catalogue import LESSONS
from circumscribe.story.prose import spans
from drawings import grid_drawing
from stories import Told, as_text, ask
from test_departures import SPOILED_WEDGE

RECORDED = [(lesson.name, name) for lesson in LESSONS.values() for name in lesson.examples]


@pytest.mark.parametrize(("lesson", "example"), RECORDED)
def test_recorded_examples(lesson, example):
    told = Told(lesson, example=example)
    told.assert_playable()
    assert [*told.dangling_words()] == []


@pytest.mark.parametrize("lesson", ["halving", "operations", "subset", "play", "rays", "escape"])
def test_any_grid_drawing_gets_a_story_or_a_nudge(lesson):
    for seed in range(60):
        told = Told(lesson, as_text(grid_drawing(seed, 2 + seed % 9, 6)))
        if told.error:
            assert "on one line" in told.error["message"]
            told = Told(lesson, told.error["fix"]["s"])
        told.assert_playable()
        assert told.failing() == []


@pytest.mark.parametrize("lesson", ["halving", "subset"])
def test_large_drawings_are_told_in_few_steps(lesson):
    told = Told(lesson, ask(call="random", n=2000, seed=1, lengths="short")["value"]["s"])
    told.assert_playable()
    assert len(told.steps) < 180
    assert told.failing() == []


THREATENED_WEDGE = (
    "12106,31815,15941,26601;23167,1226,36218,-412;33622,1004,45366,-1710;"
    "67619,-76486,70830,-125099;61561,151901,76336,-73024;88443,-16910,92558,-16655;"
    "82823,-8113,94744,-8600;92221,-5761,92757,-5783;92202,-2586,96568,-2810;"
    "86673,-295,93081,-735;84675,2469,98505,1391"
)


@pytest.mark.parametrize(("s", "name"), [(THREATENED_WEDGE, "R3"), (SPOILED_WEDGE, "F5")])
def test_a_failing_check_is_explained_where_it_first_fails(s, name):
    told = Told("subset", s, stacks="1")
    first = next(i for i in range(len(told.steps)) if told.failing(i))
    assert name in told.failing(first)
    assert f"{name} fails" in told.captions[first]


@pytest.mark.parametrize("example", ["spoiled-wedge", "opposite-caps"])
def test_a_repair_is_a_step_of_its_own(example):
    told = Told("subset", example=example)
    repairs = [caption for caption in told.captions if caption.startswith("Repair.")]
    assert len(repairs) == len(told.story["result"]["repairs"]) == 1
    assert ("measured, not proved" in told.captions[-1]) == (example == "spoiled-wedge")


def test_mirrored_runs_turn_the_words():
    assert "right endpoints" in " ".join(Told("subset", "0,1,5,0;1,3,6,3;2,5,4,7").captions)


@pytest.mark.parametrize("seed", range(12))
def test_whatever_the_workbench_offers_can_be_done(seed):
    rng = random.Random(seed)
    told = Told("operations", as_text(grid_drawing(seed, 7, 7 if seed % 2 else 40)))
    played = set()
    for _ in range(16):
        moves = [a for a in told.actions() if a.get("replay")]
        told = told.after(rng.choice(moves or told.actions()))
        told.assert_playable()
        played.add(told.request["params"].get("ops"))
    assert len(played) > 2


def test_workbench_says_why_not_and_undoes():
    told = Told("operations", example="workbench", pick="p.3")
    notes = {c["label"]: c.get("note") for c in told.steps[-1]["choices"]}
    assert "hits a segment" in notes["Dip"]
    assert "inside" in notes["BuildCap"]
    moved = told.choose("A: ShearDip")
    assert moved.steps[-1]["facts"] != told.steps[-1]["facts"]
    assert moved.choose("Undo move").steps[-1]["facts"] == told.steps[-1]["facts"]


@pytest.mark.parametrize(
    "params", [{"ops": "chop"}, {"ops": "dip.99"}, {"ops": "x"}, {"pick": "e"}]
)
def test_a_damaged_parameter_can_be_dropped(params):
    error = Told("operations", example="workbench", **params).error
    assert error["fix"]["params"] == dict.fromkeys(params, "")


def test_a_culprit_can_be_deleted():
    error = Told("subset", "0,0,1,0;0,1,NaN,1;0,2,1,2").error
    assert (error["segments"], error["fix"]["s"]) == ([1], "0,0,1,0;0,2,1,2")


def test_markup():
    assert spans("*Dip* to [a] by [this|ray#r]") == [
        {"text": "Dip", "term": True},
        {"text": " to "},
        {"text": "a", "role": "name", "tag": "a"},
        {"text": " by "},
        {"text": "this", "role": "ray", "tag": "r"},
    ]


def test_where_an_escape_route_stops_is_in_view_or_said_to_be_far():
    stops = 0
    for seed in range(30):
        told = Told("escape", as_text(grid_drawing(seed, 6, 30)))
        for step, caption in zip(told.steps, told.captions, strict=True) if not told.error else ():
            if caption.startswith("Ray") and "stops" in caption:
                ((x, y),) = next(s["points"] for s in step["put"].values() if s["role"] == "caught")
                left, bottom, right, top = step["camera"]
                assert (left < x < right and bottom < y < top) != ("far outside" in caption)
                stops += 1
    assert stops > 10


@pytest.mark.parametrize("example", LESSONS["subset"].examples)
def test_a_drag_shows_the_last_step_of_the_whole_story(example):
    whole, held = Told("subset", example=example), Told("subset", example=example, held="0.0")
    assert held.captions == whole.captions[-1:]
    assert held.steps[0]["facts"] == whole.steps[-1]["facts"]
    assert held.checks() == whole.checks()
    (scene,), (*_, last) = held.scenes(), whole.scenes()
    assert sorted(scene, key=str) == sorted(last, key=str)
