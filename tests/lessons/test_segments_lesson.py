import pytest

from circumscribe.lessons.catalogue import LESSONS, outline_of
from circumscribe.lessons.segments import pictures
from circumscribe.reductions.segments import Segments
from stories import Told


@pytest.mark.parametrize("example", LESSONS["segments"].examples)
def test_every_example_is_told_whole(example):
    told = Told("segments", example=example)
    told.assert_playable()
    assert told.failing() == []
    assert {step["beat"] for step in told.steps} == {*outline_of("segments").beats}
    assert told.marks("forward") == {"lifts": True}


def test_a_graph_with_no_path_gets_no_tick_for_its_polygons():
    told = Told("segments", example="no-path")
    told.assert_playable()
    assert told.marks("forward") == {"lifts": None}
    (solve,) = told.step("converse")["choices"]
    assert "action" not in solve
    assert "stops at" in told.spoken(solve["note"])


def test_every_gadget_can_be_flown_to():
    first, cameras, places = Told("segments", example="k4"), set(), set()
    flights = [action for action in first.actions("corners") if action["at"] == "gadget"]
    for told in map(first.after, flights):
        told.assert_playable()
        cameras.add(tuple(told.step("gadget")["camera"]))
        places.update(told.keys("chamber"))
    assert len(cameras) == len(flights) == 9
    assert places == {"in-chamber", "at-bend", "on-rim"}


def test_both_reflex_corners_are_shown_and_asked_for():
    told = Told("segments", example="cube")
    (asked,) = told.questions()
    shown = [told.steps[i]["words"][0]["values"]["w"] for i in told.indices("reflex")]
    assert asked["answers"] == sorted(shown)
    assert len(shown) == 2


def test_faults_of_the_construction_fail_their_checks(monkeypatch):
    monkeypatch.setattr(pictures, "_built", {})
    monkeypatch.setattr(Segments, "faults", lambda _: ["disjoint", "V3"])
    monkeypatch.setattr(pictures, "polygon_fault", lambda *_: "it crosses itself")
    told = Told("segments", example="k4", fat="1")
    assert told.failing() == ["disjoint", "properties", "lifts"]
    assert told.spoken(told.checks("gadget")[0]["because"]) == "V3 fails at some gadget."
