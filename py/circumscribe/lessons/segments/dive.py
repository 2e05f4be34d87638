"""Part of lesson `segments`: the camera goes down to one diode, and then to the reflex corners."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial

from ...gadgets.diode import DIODE
from ...gadgets.turn import TRAVERSAL, TURN
from ...gadgets.turn_placement import SIZE, TEMPLATE
from ...geometry.predicates import Point, cross
from ...reductions.cycles import Corner
from ...reductions.segments import Segments
from ...story.checks import check
from ...story.controls import Action
from ...story.shapes import XY, ExactPen, Shape, fine, shape
from ...story.storyboard import Storyboard
from ...story.words import say, subscripted
from ...views.graph import GraphView
from ...views.sketch import Sketch


def flying_to(image: Segments, corner: Corner) -> Action:
    return {"params": {"corner": str(image.convex.index(corner))}, "at": "gadget"}


def _plumpness(u: Point, v: Point) -> Fraction:
    return Fraction(abs(cross(u, v)), sum(c * c for c in (*u, *v)))


class Dive:
    """Leaves the segments on the board at true scale, with the polygon of `path`, if any."""

    def __init__(
        self, board: Storyboard, view: GraphView, sketch: Sketch, image: Segments, path: list[int]
    ) -> None:
        self.board, self.view, self.sketch, self.image, self.path = board, view, sketch, image, path
        self.cycles, self.pen = image.cycles, ExactPen()
        in_chamber = [k for k, c in enumerate(image.convex) if c[0] in self.cycles.chambers]
        plainest = max(in_chamber, key=lambda k: _plumpness(*image.axes[image.convex[k]]))
        chosen = board.request.number("corner", plainest, 0, len(image.convex) - 1)
        self.corner = image.convex[chosen]

    def tell(self, broken: list[str]) -> None:
        """`broken` are those of V1-V7 that fail at some gadget."""
        board = self.board
        board.beat("true-scale")
        self.true_scale()
        board.step(say("follows" if self.path else "no-path"), self.view.walked(self.path))
        self.minimap()
        self.chamber()
        self.gadget(broken)
        self.unstretch()
        self.reflex()
        board.drop("map")
        board.camera, board.minimap = None, False

    def true_scale(self) -> None:
        board, image, pen = self.board, self.image, self.pen
        board.drop("face", "fillings", "room")
        board.banner = say("sketch.true-scale")
        board.put("segments", pen.lines("segment", image.segments))
        if self.path:
            board.put("polygon", pen.ring("tight", image.polygon(self.path)))
        for corner in image.convex:
            tags, action = [f"corner {corner}"], flying_to(image, corner)
            board.put(
                f"target {corner}",
                pen.dots("target", image.chains[corner][:1], tags=tags, action=action),
            )

    def minimap(self) -> None:
        board, pen = self.board, self.sketch.pen
        board.drop("graph")
        board.inset, board.minimap = board.bounds, True
        for k, face in enumerate(self.cycles.faces):
            board.put(f"map {k}", pen.ring("face", face, side=True))
        for corner in self.image.convex:
            tags, action = [f"corner {corner}"], flying_to(self.image, corner)
            board.put(
                f"map {corner}",
                pen.dots("target", [self.cycles.at[corner]], side=True, tags=tags, action=action),
            )

    def chamber(self) -> None:
        board, e, w = self.board, self.cycles.embedding, self.corner[0]
        room = [self.image.chains[c][0] for c in e.corners[w]]
        board.beat("chamber")
        board.camera = self.pen.view(room, 0.3) if w in e.chambers else None
        where = say("in-chamber" if w in e.chambers else "at-bend", w=w)
        board.step(say("on-rim") if w in (e.u, e.a, e.b) else where, self.pen.dots("caught", room))

    def gadget(self, broken: list[str]) -> None:
        board, pen, at = self.board, self.pen, self.image.gadgets[self.corner]
        access = ("p1", "q1", "a", "b")
        board.beat("gadget")
        board.camera = pen.view([at[name] for name in access])
        board.checker = lambda: [
            check(say("properties"), not broken, because=say("broken", names=broken))
        ]
        board.step(None, *(pen.label(subscripted(name), at[name]) for name in access))
        board.beat("diode")
        board.camera = pen.view([at[name] for name in DIODE.points])
        board.step(None, *(pen.label(subscripted(n), at[n]) for n in ("d1", "d2", "d7", "d8")))

    def unstretch(self) -> None:
        board, image = self.board, self.image
        w, (u, v) = image.scaled(self.cycles.at[self.corner]), image.axes[self.corner]
        size = max(abs(c) for c in (*u, *v))
        template = TEMPLATE | {"p2": (SIZE, 0), "q2": (0, SIZE)}
        true = {
            n: (float(s * u[0] + t * v[0]), float(s * u[1] + t * v[1]))
            for n, (s, t) in template.items()
        }
        plain = {
            n: ((t - s) * size * 0.485, -(s + t) * float(size)) for n, (s, t) in template.items()
        }

        def morphing(drawn: Callable[[list[XY]], Shape], names: Sequence[str]) -> Shape:
            return {
                **drawn([plain[n] for n in names]),
                "start": [true[n] for n in names],
                "origin": fine(w),
            }

        board.beat("stretch")
        board.drop("segments", "polygon", "target")
        board.banner = say("unstretched")
        board.camera = (-SIZE * size / 2, -SIZE * float(size), SIZE * size / 2, 0, *fine(w))
        board.step(
            None,
            morphing(partial(shape, "lines", "segment"), list(TURN.points)),
            morphing(partial(shape, "path", "forced"), TRAVERSAL),
        )

    def reflex(self) -> None:
        board, image, pen = self.board, self.image, self.pen
        board.beat("reflex")
        self.true_scale()
        for k, corner in enumerate(c for c in image.chains if c not in image.gadgets):
            r = image.scaled(self.cycles.at[corner])
            (cut,) = set(image.chains[corner]) - {r}
            board.camera = pen.view([r, cut], 1.5)
            words = say("second-reflex" if k else "first-reflex", w=corner[0])
            board.step(words, pen.label("r", r), pen.label("r′", cut))
