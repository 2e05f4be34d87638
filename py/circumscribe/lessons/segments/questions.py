"""The Predict question of lesson `segments`."""

from collections.abc import Iterable

from ...reductions.cycles import Corner
from ...story.questions import Question, question
from ...story.words import say
from ...views.sketch import Sketch


def reflex_vertices(sketch: Sketch, reflex: Iterable[Corner]) -> Question:
    options = {w: sketch.room(w, "answer") for w in range(len(sketch.cycles.graph.names))}
    return question(say("ask-reflex"), options, {w for w, _ in reflex}, several=True)
