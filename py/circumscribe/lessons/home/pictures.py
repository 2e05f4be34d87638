"""The home page's moving picture: the problem, and a rubber band that solves it."""

from ...frame.events import Chopped, Stretched
from ...story.shapes import Pen
from ...story.storyboard import Request, Storyboard
from ...subset.events import Finished, Started
from ...subset.run import Run
from ...views.frame import FrameView


def tell(request: Request) -> Storyboard:
    run = Run(request.instance, stacks=request.params.get("stacks") == "1")
    board, pen = Storyboard(run.instance), Pen(run.original)
    view = FrameView(board, pen, marked=False)
    board.put("segments", Pen().lines("segment", run.instance.segments))
    board.step("Can one polygon visit every endpoint, and leave no [segment|segment] outside?")
    pulling = "Pull a [rubber band|frame] inwards, endpoint by endpoint."
    for event in run.events():
        match event:
            case Started():
                view.show(event.hull)
                board.step(pulling)
            case Stretched():
                view.show_taut(event)
                board.step(pulling)
            case Chopped():
                view.show_chopped(event)
                board.step(pulling)
            case Finished():
                view.show(event.polygon, "polygon")
                kept, n = len(run.kept(event.polygon)), len(run.instance.segments)
                board.step(
                    f"This [polygon|polygon] *circumscribes* {'all' if kept == n else f'{kept} of'}"
                    f" {n} segments. Other sets have no such polygon, and it is NP-hard to tell."
                )
    return board
