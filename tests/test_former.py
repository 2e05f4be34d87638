"""Released links count the steps of 1f2b411. Each must open that moment, or the section that
took its place."""

import json
from pathlib import Path

import pytest

from moments import digest
from stories import Told

RECORD = Path(__file__).parent / "fixtures/former"


def recorded():
    for path in sorted(RECORD.glob("*.txt")):
        for number, block in enumerate(path.read_text(encoding="utf-8").split("\n\n")[1:]):
            link, *steps = block.splitlines()
            params = dict(field.split("=") for field in link.partition("?")[2].split("&"))
            moments = [line.split(" | ")[1:] for line in steps]
            yield pytest.param(path.stem, params, moments, id=f"{path.stem}-{number}")


def opened(lesson, params, told, place):
    """The story that the page then shows, and the step."""
    beat, _, within = place.partition(".")
    if not told.indices(beat):
        told = Told(lesson, **params | {"show": beat})
    return told, told.indices(beat)[int(within or 0)]


@pytest.mark.parametrize(("lesson", "params", "moments"), [*recorded()])
def test_a_step_number_opens_its_moment_or_its_section(lesson, params, moments):
    sections = json.loads((RECORD / f"{lesson}.json").read_text(encoding="utf-8"))
    told = Told(lesson, **params)
    places = told.story["former"]
    assert len(places) == len(moments)
    for place, (phase, picture, caption) in zip(places, moments, strict=True):
        shown, index = opened(lesson, params, told, place)
        beat = shown.steps[index]["beat"]
        assert beat in sections[phase], (place, caption)
        if "." in place and index != shown.indices(beat)[0]:
            assert digest(shown.scene(index)) == picture, (place, caption)
