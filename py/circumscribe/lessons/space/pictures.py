"""Lesson `space`: segments in three dimensions that no polyhedron has all as edges.

n      how many segments
spin   how the picture is turned, as x,y
pick   which endpoint's triangle is shown
"""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import combinations

from ...families.pinwheel import piercers, pinwheel
from ...geometry.space import Point3, Segment3, hull_faces, volume
from ...story.checks import check
from ...story.request import Request
from ...story.shapes import Shape, shape
from ...story.storyboard import Storyboard
from ...story.words import say
from ...views.rods import SIZE, SPIN, Eye, along, rods
from .exercises import piercer

_MOST = 12


@lru_cache(maxsize=1)
def _built(n: int) -> tuple[list[Segment3], list[tuple[Point3, ...]]]:
    segments = pinwheel(n)
    return segments, hull_faces([p for s in segments for p in s])


def _put_scene(board: Storyboard, eye: Eye, segments: Sequence[Segment3]) -> None:
    for order, rod in enumerate(rods(segments, eye)):
        board.put(f"rod {order}", rod)
    board.put("ends", shape("dots", "name", (eye.xy(p) for s in segments for p in s)))
    board.put("s0", shape("label", "name", [eye.xy(segments[0][1])], text="s₀", tags=["s₀"]))
    far = 4 * SIZE
    corners = [(-far, -far), (far, -far), (far, far), (-far, far)]
    board.put("turntable", shape("ring", "room", corners, handle="spin", value=eye.spin))


def tell(request: Request) -> Storyboard:
    n, slider = request.slider(say("size"), "n", 4, 4, _MOST)
    (segments, faces), eye = _built(n), Eye(request.params.get("spin", SPIN))
    ends = [p for s in segments[1:] for p in s]
    picked = ends[request.number("pick", 0, 0, 2 * _MOST) % len(ends)]
    board = Storyboard(request, (-SIZE, -SIZE, SIZE, SIZE))
    board.fixed = True
    _put_scene(board, eye, segments)
    board.beat("pinwheel")
    board.step(None, choices=[slider])
    board.beat("triangle")
    targets = [
        shape("dots", "target", [eye.xy(p)], tags=[f"end {k}"], action={"params": {"pick": str(k)}})
        for k, p in enumerate(ends)
    ]
    board.ask(partial(piercer, eye, segments, picked))
    board.step(None, *_pierced(eye, segments, picked), *targets, choices=[slider])
    board.beat("pierced")
    triangles = [drawn for p in ends for drawn in _pierced(eye, segments, p)]
    board.checker = lambda: [
        check(say("all-pierced", n=len(ends)), all(piercers(segments, p) for p in ends))
    ]
    board.step(None, *triangles, choices=[slider])
    board.beat("diagonals")
    edges = sorted({edge for face in faces for edge in combinations(sorted(face), 2)})
    board.checker = lambda: [check(say("convex"), len({p for f in faces for p in f}) == 2 * n)]
    board.step(
        say("inside", n=sum(tuple(sorted(s)) not in edges for s in segments)),
        *(shape("ring", "pane", map(eye.xy, face)) for face in faces),
        shape("lines", "hull", (eye.xy(p) for edge in edges for p in edge)),
        choices=[slider],
    )
    board.beat("summary")
    board.step(None, *_pierced(eye, segments, picked))
    return board


def _pierced(eye: Eye, segments: list[Segment3], p: Point3) -> list[Shape]:
    triangle = (*segments[0], p)
    spots = []
    for i in piercers(segments, p):
        first, second = (volume(*triangle, end) for end in segments[i])
        spots.append(eye.xy(along(segments[i], first / (first - second))))
    return [shape("ring", "wedge", map(eye.xy, triangle)), shape("dots", "impact", spots)]
