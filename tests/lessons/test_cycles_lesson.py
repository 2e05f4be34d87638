import random
from itertools import combinations

import pytest

from circumscribe.geometry.predicates import crosses
from circumscribe.lessons.catalogue import LESSONS, outline_of
from circumscribe.lessons.cycles import pictures, walk
from circumscribe.reductions.cycles import Cycles
from circumscribe.views import converse
from stories import Told

EXAMPLES = LESSONS["cycles"].examples


@pytest.mark.parametrize("regular", ["", "1"])
@pytest.mark.parametrize("example", EXAMPLES)
def test_every_example_is_told_whole(example, regular):
    told = Told("cycles", example=example, regular=regular)
    told.assert_playable()
    assert told.failing() == []
    assert [step["beat"] for step in told.steps] == [*outline_of("cycles").beats]
    assert ("impossible" in told.keys("converse")) == (example == "no-path")


@pytest.mark.parametrize("lesson", ["cycles", "segments"])
def test_the_converse_and_a_closed_corridor(lesson):
    told = Told(lesson, example="k4").choose("geometry alone", "converse")
    told.assert_playable()
    assert "spell out a Hamiltonian path" in told.said("converse")
    assert told.marks("converse") == {"hamiltonian": True}
    assert told.failing() == []
    closed = told.choose("which every path needs", "converse")
    closed.assert_playable()
    assert "no polygon at all" in closed.said("converse")
    assert closed.marks("converse") == {"hamiltonian": None}


def test_a_polygon_that_gives_no_hamiltonian_path_fails_its_check(monkeypatch):
    monkeypatch.setattr(converse, "read_path", lambda graph, *_: [*graph.start])
    told = Told("cycles", example="k4", solve="1", fat="1")
    assert told.failing() == ["hamiltonian"]
    assert "spell out" not in told.said("converse")


def test_a_solver_out_of_time_decides_nothing(monkeypatch):
    monkeypatch.setattr(converse, "_TIME_LIMIT", 0)
    told = Told("cycles", example="k4", solve="1", fat="2")
    assert "unknown" in told.said("converse")
    assert told.marks("converse") == {"hamiltonian": None}


def test_walks_end_in_a_polygon_or_with_stranded_points():
    rng, endings = random.Random(0), set()
    for _ in range(8):
        told = Told("cycles", example="cube")
        while onward := [s["action"] for s in told.scene("walk") if "action" in s]:
            told = told.after(rng.choice(onward))
        told.assert_playable()
        assert told.failing() == []
        endings.add(("stranded" in told.said("walk"), told.marks("walk")["valid"]))
    assert endings == {(True, None), (False, True)}


def test_showing_a_path_and_stepping_back():
    shown = Told("cycles", example="prism").choose("Show me", "walk")
    assert shown.keys("walk") == ["whole"]
    assert shown.choose("Step back", "walk").keys("walk") == ["go-on"]
    assert "no-path" in Told("cycles", example="no-path", walk="solution").keys("walk")


def test_a_rejected_polygon_fails_its_check(monkeypatch):
    monkeypatch.setattr(walk, "polygon_fault", lambda *_: "it crosses itself")
    assert Told("cycles", example="k4", walk="solution", fat="3").failing() == ["valid"]


def test_wide_corridors_fail_the_checks_on_sight(monkeypatch):
    narrow = pictures.cycles_of

    def wide(graph, regular):
        cycles = narrow(graph, regular)
        return Cycles(cycles.embedding, 16 * cycles.shift, regular=regular)

    monkeypatch.setattr(pictures, "cycles_of", wide)
    assert Told("cycles", example="cube", fat="4").failing() == ["sight", "private"]


def test_growing_a_graph_by_clicks():
    told = Told("cycles", example="k4").choose("Grow", "graph")
    told = told.after(told.actions("graph")[-1])
    told.assert_playable()
    told = told.after(next(a for a in told.actions("graph") if "graph" in a["params"]))
    told.assert_playable()
    assert [told.spoken(fact) for fact in told.step("graph")["facts"]] == ["6 vertices"]


@pytest.mark.parametrize("example", ["k4", "prism", "cube", "dodecahedron"])
def test_the_triangle_crosses_nothing_from_any_start(example):
    first = Told("cycles", example=example)
    for action in first.actions("graph")[1:7]:
        scene = first.after(action).scene("triangle")
        (ends,) = (s["points"] for s in scene if s["role"] == "link" and not s.get("side"))
        edges = zip(map(tuple, ends[::2]), map(tuple, ends[1::2]), strict=True)
        assert not any(crosses(*a, *b) for a, b in combinations(edges, 2))


@pytest.mark.parametrize("lesson", ["cycles", "segments"])
@pytest.mark.parametrize(
    ("edges", "reason"),
    [
        ("0-1,1-2,2-0", "not cubic"),
        ("0-3,0-4,0-5,1-3,1-4,1-5,2-3,2-4,2-5", "not planar"),
        ("0-1,0-2,0-3,1-2,1-3,2-3,4-5,4-6,4-7,5-6,5-7,6-7", "in pieces"),
        ("0-1,0-2,0-3,1-2,1-3,2-6,4-5,4-6,4-7,5-6,5-7,3-7", "falls apart without “2–6” and “3–7”"),
    ],
)
def test_an_unfit_graph_keeps_the_text_and_gets_its_reason_drawn(lesson, edges, reason):
    told = Told(lesson, "", graph=edges)
    told.assert_playable()
    assert [step["beat"] for step in told.steps] == [*outline_of(lesson).beats]
    assert told.failing() == ["fit"]
    assert reason in told.spoken(told.checks("graph")[0]["because"])


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_questions(example):
    unused, corners = Told("cycles", example=example).questions()
    assert len(unused["answers"]) == 2 < len(unused["options"])
    assert (len(corners["answers"]), len(corners["options"])) == (2, 3)
