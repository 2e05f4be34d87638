"""Predict: which rays are ruled out from the start."""

from ...story.exercises import Question, question
from ...story.words import say
from ...views.rays import RayView


def blocked_rays(view: RayView) -> Question:
    ends = {x: view.pen.dots("answer", [shot.origin]) for x, shot in enumerate(view.shots.all)}
    blocked = [x for x, hit in enumerate(view.shots.hits) if hit]
    return question(say("which-blocked"), ends, blocked, several=True)
