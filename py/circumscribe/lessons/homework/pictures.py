"""The page on which a homework is done. Its forms are in static/practice/."""

from ...story.request import Request
from ...story.storyboard import Storyboard
from ...views.emblem import emblem


def tell(request: Request) -> Storyboard:
    board = emblem(request)
    board.beat("work")
    board.step(None)
    return board
