import pytest

from circumscribe.lessons.catalogue import outline_of
from circumscribe.lessons.polygonization import answers, pictures
from circumscribe.reductions.matching import Matching
from stories import Told

BEATS = outline_of("polygonization").beats
STRAIGHT_ON = "0,0,2,0;2,0,4,0;0,2,4,2"


@pytest.mark.parametrize(("example", "mark"), [("paths-yes", True), ("paths-no", None)])
def test_both_directions_are_checked(example, mark):
    told = Told("polygonization", example=example)
    told.assert_playable()
    assert told.failing() == []
    assert told.marks("forward") == {"lifts": mark}
    assert told.marks("converse") == {"agree": True, "shrinks": mark}


@pytest.mark.parametrize(
    "s", ["0,0,1,0", "0,0,1,0;2,0,3,0", "0,0,1,0;1,0,1,1", "0,0,0.5,0;0.5,0,0.5,2;1,1,1,3"]
)
def test_tiny_drawings_get_every_beat(s):
    told = Told("polygonization", s)
    told.assert_playable()
    told.questions()
    assert told.failing() == []
    assert [step["beat"] for step in told.steps] == [*BEATS]


def test_segments_that_touch_in_line_are_said_to_be_merged():
    told = Told("polygonization", STRAIGHT_ON)
    assert told.keys("corners") == ["no-corners", "merged"]
    assert told.marks("shields") == {"hidden": None}
    assert "merged" not in Told("polygonization", example="paths-yes").keys("corners")


@pytest.mark.parametrize("beat", BEATS)
def test_a_drag_runs_the_solver_only_for_a_beat_that_needs_it(beat, monkeypatch):
    whole, runs, find_tour = Told("polygonization", example="paths-yes"), [], answers.find_tour
    monkeypatch.setattr(answers, "find_tour", lambda *args: runs.append(1) or find_tour(*args))
    held = Told("polygonization", example="paths-yes", only=beat)
    held.checks(beat)
    assert len(runs) == {"answer": 1, "forward": 1, "converse": 2, "summary": 1}.get(beat, 0)
    assert held.scene(beat) == whole.scene(beat)


def test_a_solver_out_of_time_decides_nothing(monkeypatch):
    monkeypatch.setattr(answers, "TIME_LIMIT", 0)
    told = Told("polygonization", example="paths-yes", corner="1")
    told.assert_playable()
    assert told.keys("answer") == told.keys("converse") == ["unknown"]
    assert told.marks("converse") == {"agree": None, "shrinks": None}


def test_faults_of_the_construction_fail_their_checks(monkeypatch):
    monkeypatch.setattr(Matching, "faults", lambda *_: {"(i)", "(ii)"})
    monkeypatch.setattr(pictures, "_slope", lambda *ends: ends)
    monkeypatch.setattr(pictures, "polygon_fault", lambda *_: "it crosses itself")
    failing = Told("polygonization", example="paths-yes", corner="2").failing()
    assert failing == ["hidden", "shielded", "four-slopes", "lifts", "shrinks"]


def test_answers_that_differ_fail_their_check(monkeypatch):
    monkeypatch.setattr(answers.Answers, "image", [])
    assert Told("polygonization", example="paths-yes", corner="0").failing() == ["agree"]


def test_the_question_asks_which_joins_some_polygon_makes():
    (asked,) = Told("polygonization", "0,0,4,0;0,2,4,2").questions()
    assert asked["shapes"][0]["points"] == [[0, 0]]
    assert [asked["options"][k]["points"] for k in asked["answers"]] == [[[0, 2]]]
    assert Told("polygonization", example="paths-no").questions()[0]["answers"] == []


@pytest.mark.parametrize(
    ("s", "message"),
    [
        ("0,0,1,1", "neither"),
        ("0,0,1,0;0,0,0,1;0,0,0,-1", "three segments"),
        ("0,0,1,0;1,0,1,1;1,1,0,1;0,1,0,0", "cycle"),
    ],
)
def test_what_is_not_axis_parallel_paths(s, message):
    assert message in Told("polygonization", s).error["message"]
