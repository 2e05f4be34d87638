import pytest

from circumscribe.lessons.catalogue import outline_of
from drawings import grid_drawing
from stories import Told, as_text, ask


def assert_well_told(told):
    told.assert_playable()
    lines = [(step["beat"], line) for step, line in zip(told.steps, told.lines, strict=True)]
    assert len(set(lines)) == len(lines)
    assert "does not come up" not in " ".join(told.lines)
    assert told.failing() == []


def test_any_grid_drawing_has_words_for_every_beat():
    for seed in range(60):
        assert_well_told(Told("halving", as_text(grid_drawing(seed, 2 + seed % 9, 6))))


def test_a_large_drawing_is_told_in_few_steps():
    told = Told("halving", ask(call="random", n=2000, seed=1, lengths="short")["value"]["s"])
    assert_well_told(told)
    assert len(told.steps) < 180


@pytest.mark.parametrize(
    ("s", "lone"),
    [
        ("0,0,4,0;0,2,4,2", False),
        ("0,0,4,0;1,2,5,3;10,0,14,0;11,2,15,3", False),
        ("0,0,1,1;3,0,4,2", True),
    ],
)
def test_a_lone_segment_is_mentioned_only_where_there_is_one(s, lone):
    assert ("lone" in Told("halving", s).keys("every-line")) == lone


def test_the_segments_that_are_asked_for_are_those_stabbed():
    told = Told("halving", example="scatter")
    (asked,) = told.questions()
    (stabbed,) = [shape for shape in told.scene("halving-line") if shape["role"] == "segment"]
    answers = [p for k in asked["answers"] for p in asked["options"][k]["points"]]
    assert sorted(answers) == sorted(stabbed["points"])


@pytest.mark.parametrize("beat", outline_of("halving").beats)
def test_a_drag_shows_its_beat_as_the_whole_story_does(beat):
    whole, held = Told("halving", example="scatter"), Told("halving", example="scatter", only=beat)
    assert held.said(beat) == whole.said(beat)
    assert held.step(beat)["facts"] == whole.step(beat)["facts"]
    assert sorted(held.scene(beat), key=str) == sorted(whole.scene(beat), key=str)
