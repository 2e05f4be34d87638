"""Lesson `space`: segments in three dimensions that no polyhedron has all as edges.

n      how many segments
spin   how the picture is turned, as x,y
pick   which endpoint's triangle is shown
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations

from ...families.pinwheel import piercers, pinwheel
from ...geometry.space import Point3, Segment3, hull_faces, volume
from ...story.prose import count
from ...story.shapes import Shape, shape
from ...story.storyboard import Request, Storyboard, check
from ...views.rods import SIZE, SPIN, Eye, along, rods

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
    n, slider = request.slider("{} segments", "n", 4, 4, _MOST)
    (segments, faces), eye = _built(n), Eye(request.params.get("spin", SPIN))
    ends = [p for s in segments[1:] for p in s]
    board = Storyboard((-SIZE, -SIZE, SIZE, SIZE))
    _put_scene(board, eye, segments)
    board.step(
        "In space, we ask for a polyhedron with just the endpoints as vertices. Here an upright "
        "segment [s₀] stands in a ring of [others|rod]. Drag the picture to turn it.",
        choices=[slider],
    )
    picked = ends[request.number("pick", 0, 0, 2 * _MOST) % len(ends)]
    board.checker = lambda: [
        check(
            "Pierced",
            f"All {len(ends)} triangles on s₀ are, exactly.",
            all(piercers(segments, p) for p in ends),
        )
    ]
    targets = [
        shape("dots", "target", [eye.xy(p)], tags=[f"end {k}"], action={"params": {"pick": str(k)}})
        for k, p in enumerate(ends)
    ]
    board.step(
        "If [s₀] is an edge, some face is a [triangle|wedge] of s₀ and another endpoint. But a "
        "neighbouring segment [pierces|impact] it. Click any endpoint: the same happens.",
        *_pierced(eye, segments, picked),
        *targets,
        choices=[slider],
    )
    board.step(
        "Every [such triangle|wedge] is [pierced|impact], and an edge cannot pass through a face. "
        "So no polyhedron has all the segments as edges.",
        *(drawn for p in ends for drawn in _pierced(eye, segments, p)),
        choices=[slider],
    )
    edges = sorted({edge for face in faces for edge in combinations(sorted(face), 2)})
    diagonals = [s for s in segments if tuple(sorted(s)) not in edges]
    board.checker = lambda: [
        check(
            "Convex",
            "Every endpoint is a vertex of the hull.",
            len({p for face in faces for p in face}) == 2 * n,
        )
    ]
    board.step(
        "The paper's definition also allows diagonals, and its proof does not cover those. The "
        f"[convex hull|hull] then qualifies, with {count(len(diagonals), 'segment')} inside it.",
        *(shape("ring", "pane", map(eye.xy, face)) for face in faces),
        shape("lines", "hull", (eye.xy(p) for edge in edges for p in edge)),
        choices=[slider],
    )
    return board


def _pierced(eye: Eye, segments: list[Segment3], p: Point3) -> list[Shape]:
    triangle = (*segments[0], p)
    spots = []
    for i in piercers(segments, p):
        first, second = (volume(*triangle, end) for end in segments[i])
        spots.append(eye.xy(along(segments[i], first / (first - second))))
    return [shape("ring", "wedge", map(eye.xy, triangle)), shape("dots", "impact", spots)]
