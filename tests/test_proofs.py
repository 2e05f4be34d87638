import random
from dataclasses import replace
from itertools import pairwise

import pytest

from circumscribe import Instance, solve
from circumscribe.examples import load_example
from circumscribe.geometry.checker import KINDS
from circumscribe.geometry.hull import on_one_line
from circumscribe.lessons.catalogue import LESSONS
from circumscribe.solver import proof_search
from circumscribe.solver.clock import Clock
from circumscribe.solver.known import Rules
from circumscribe.solver.proof import DeadEnd, Look
from circumscribe.solver.proof_check import BadProof, replay
from circumscribe.solver.sights import Sights
from drawings import grid_drawing, plane_graph
from stories import Told, as_text

DIODE = load_example("diode").on_grid


def proof_of(segments, kind="circumscribing"):
    return proof_search.find_proof(Sights(segments), kind, Clock())


@pytest.mark.parametrize(
    ("example", "most"), [("diode", 40), ("three-slopes", 150), ("parallel-chords", 10)]
)
def test_proofs_are_short(example, most):
    told = Told("play", example=example, ask="why")
    told.assert_playable()
    assert len(told.steps) <= most
    assert "separate checker has replayed" in told.captions[-1]
    assert [*told.dangling_words()] == []


@pytest.mark.parametrize("kind", KINDS)
def test_every_small_no_instance_gets_a_checked_proof(kind):
    proved = 0
    for seed in range(250):
        segments = plane_graph(seed) if seed % 4 else grid_drawing(seed, 3 + seed % 5, 7)
        if on_one_line(p for s in segments for p in s) or solve(Instance(segments), kind).polygon:
            continue
        told = Told("play", as_text(segments), kind=kind, ask="why")
        told.assert_playable()
        proved += "separate checker" in told.captions[-1]
    assert proved


def test_the_checker_rejects_a_proof_with_any_part_left_out():
    def damaged(look):
        for case, then in look.cases.items():
            yield replace(look, cases={c: t for c, t in look.cases.items() if c != case})
            yield from (replace(look, cases=look.cases | {case: bad}) for bad in damaged(then))

    rules, proofs = Rules(DIODE, "circumscribing"), list(damaged(proof_of(DIODE)))
    assert proofs
    for proof in proofs:
        with pytest.raises(BadProof):
            replay(rules, proof)


def test_the_checker_rejects_false_dead_ends_and_the_wrong_drawing():
    everyone = list(range(12))
    for claim in (DeadEnd((3,)), DeadEnd((2, 3), (4,))):
        with pytest.raises(BadProof):
            replay(Rules(DIODE, "circumscribing"), Look(6, "next", {claim: everyone}, {}))
    with pytest.raises(BadProof):
        replay(Rules(DIODE, "hamiltonian"), proof_of(DIODE))


def test_no_proof_of_a_falsehood_passes():
    rules_out = 0
    for seed in range(40):
        segments = grid_drawing(seed, 4, 6)
        if solve(Instance(segments)).polygon and (proof := proof_of(segments)):
            with pytest.raises(BadProof):
                replay(Rules(segments, "circumscribing"), proof)
            rules_out += 1
    assert rules_out


def test_without_a_proof_the_conflict_is_shown(monkeypatch):
    monkeypatch.setattr(proof_search, "LONGEST", 3)
    told = Told("play", as_text(DIODE[::-1]), ask="why")
    assert "rests on the SAT solver" in told.captions[-2]
    assert "is minimal" in told.captions[-2]


@pytest.mark.parametrize("example", LESSONS["play"].examples)
def test_hints_lead_to_a_polygon_or_say_that_there_is_none(example):
    told = Told("play", example=example).choose("Hint")
    if example in ("parallel-chords", "diode", "three-slopes"):
        assert "finds no" in told.captions[-1]
        return
    while "You closed" not in (told := told.choose("Take it")).captions[-1]:
        told = told.choose("Hint")
    assert "Hamiltonian polygon" not in told.failing()


def test_random_clicks_are_refused_only_when_no_polygon_has_them():
    rng, seen = random.Random(1), set()
    for example in ("puzzle-2", "puzzle-3", "puzzle-4", "puzzle-6") * 3:
        told, instance = Told("play", example=example), load_example(example)
        at = sorted(p for s in instance.segments for p in s)
        for _ in range(14):
            if "You closed" in told.captions[-1]:
                break
            told = told.after(rng.choice(told.actions()[-len(at) :]))
            params, caption = told.request["params"], told.captions[-1]
            if "Try another" in caption:
                path = [at[int(v)] for v in params["path"].split(".")]
                edges = list(pairwise(path))
                assert solve(instance, params.get("kind", KINDS[0]), require=edges).answer == "no"
                seen.add(caption)
        if "You closed" not in caption:
            told.choose("Why not?").assert_playable()
    assert {"That edge would leave a segment outside. Try another."} < seen


def test_subset_shows_what_is_really_possible():
    assert "That is optimal" in Told("subset", example="diode", best="1").captions[-1]
    told = Told("subset", example="scatter").choose("really possible")
    told.assert_playable()
    assert "all 22" in told.captions[-1]
