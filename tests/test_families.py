import pytest

from circumscribe import Instance, solve
from circumscribe.families.counterexamples import (
    bundle_faults,
    bundles,
    parallel_chords,
    three_slopes,
)
from circumscribe.families.growth import FAMILIES
from circumscribe.families.pinwheel import piercers, pinwheel
from circumscribe.geometry.space import hull_faces, in_general_position, pierces
from circumscribe.rays.optima import has_escape_routes, largest_with
from stories import Told, ask


@pytest.mark.parametrize("k", [2, 3])
def test_exactly_2k_minus_1_escape(k):
    assert (
        len(largest_with(has_escape_routes, [s for group in bundles(k) for s in group]))
        == 2 * k - 1
    )


def test_the_bundles_facts_fail_in_the_printed_order():
    assert bundle_faults(bundles(3)[::-1]) == ["left"]
    assert bundle_faults([group[::-1] for group in bundles(3)]) == ["right"]


@pytest.mark.parametrize("n", [3, 4, 7])
def test_parallel_chords(n):
    chords = Instance(parallel_chords(n))
    assert (solve(chords).answer, solve(chords, "polygonization").answer) == ("yes", "no")


@pytest.mark.parametrize("n", [9, 10, 13, 20, 40])
def test_three_slopes(n):
    assert solve(Instance(three_slopes(n))).answer == "no"


@pytest.mark.parametrize("n", range(4, 14))
def test_every_triangle_is_pierced_and_yet_the_hull_qualifies(n):
    segments = pinwheel(n)
    assert all(piercers(segments, p) for s in segments[1:] for p in s)
    points = [p for s in segments for p in s]
    assert {p for face in hull_faces(points) for p in face} == set(points)


def test_space_predicates_can_say_no():
    triangle = ((0, 0, 0), (4, 0, 0), (0, 4, 0))
    assert pierces(((1, 1, -1), (1, 1, 1)), *triangle)
    assert not pierces(((1, 1, 0), (1, 1, 1)), *triangle)
    assert not pierces(((2, 2, -1), (2, 2, 1)), *triangle)
    assert not in_general_position([*triangle, (5, 7, 0)])


@pytest.mark.parametrize(
    ("lesson", "example", "params"),
    [
        ("limits", "counterexamples", {"k": "8", "n": "40"}),
        ("limits", "counterexamples", {"k": "2", "n": "10"}),
        ("limits", "counterexamples", {"show": "proof", "n": "11"}),
        ("space", "pinwheel", {"n": "12", "pick": "9", "spin": "-300,80.5"}),
        ("growth", "random-growth", {"algebra": "1", "largest": "5"}),
        *(("growth", "random-growth", {"family": name, "largest": "6"}) for name in FAMILIES),
    ],
)
def test_sliders_and_choices(lesson, example, params):
    told = Told(lesson, example=example, **params)
    told.assert_playable()
    assert not any(told.failing(step) for step in range(len(told.steps)))
    assert "rests on the SAT solver" not in told.captions[-1]


def test_a_dot_opens_the_instance_that_it_stands_for():
    told = Told("growth", example="random-growth")
    family, n, seed = told.actions(3)[-1]["generate"]
    s = ask(call="random", lengths=family, n=n, seed=seed)["value"]["s"]
    assert f" {len(Told('subset', s).story['result']['kept'])}, with one" in told.captions[3]


def test_the_hunt_takes_only_axis_parallel_segments():
    assert Told("limits", "0,0,1,0;0,1,1,2").error["segments"] == [1]
