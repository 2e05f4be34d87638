"""How each role looks. Colours are names from the palette in static/style/palette.css."""

from typing import Literal, TypedDict

from .words import Say, say

Colour = Literal[
    "paper", "ink", "grey", "orange", "blue", "sky", "green", "purple", "red", "yellow"
]
Marker = Literal["dot", "ring", "double", "triangle", "diamond", "square", "cross"]


class Look(TypedDict, total=False):
    colour: Colour
    width: float
    dash: list[int]
    opacity: float
    fill: float
    """The opacity of a ring's inside."""
    offset: float
    """Pixels by which a ring is drawn outside itself, so that a doubled vertex shows twice."""
    arrow: bool
    casing: bool
    """A margin of paper, so that the line seems to pass in front of earlier ones."""
    chevron: bool
    """An arrow in the middle of the line."""
    marker: Marker
    radius: float
    """Of dots. Lines with a radius get a dot at each end."""
    legend: Say


# Later roles are painted over earlier ones. A segment that is also an edge must read as both, so
# edges either stand clear beside it, or are a pale band beneath it.
ROLES: dict[str, Look] = {
    "allowed": {"colour": "green", "width": 0, "fill": 0.25},
    "erased": {"colour": "paper", "width": 1, "fill": 1},
    "seen": {"colour": "yellow", "width": 0, "fill": 0.16},
    "view": {"colour": "yellow", "width": 0, "fill": 0.3},
    "beam": {"colour": "yellow", "width": 2, "fill": 0.45, "legend": say("story.beam")},
    "outside": {"colour": "red", "width": 0, "fill": 0.24, "legend": say("story.outside")},
    "inside": {"colour": "blue", "width": 0, "fill": 0.2, "legend": say("story.inside")},
    "water": {"colour": "sky", "width": 0, "fill": 0.85, "legend": say("story.water")},
    "tight": {"colour": "sky", "width": 4.5, "fill": 0.3, "legend": say("story.polygon")},
    "land": {"colour": "orange", "width": 0, "fill": 0.16},
    "face": {
        "colour": "orange",
        "width": 1.8,
        "fill": 0.13,
        "legend": say("story.cycle-of-segments"),
    },
    "room": {"colour": "yellow", "width": 0, "fill": 0.01, "opacity": 0},
    "pane": {"colour": "blue", "width": 0, "fill": 0.06},
    "slab": {"colour": "grey", "width": 0, "fill": 0.1},
    "frame": {
        "colour": "blue",
        "width": 2.6,
        "fill": 0.09,
        "offset": 5.5,
        "legend": say("story.frame"),
    },
    "polygon": {
        "colour": "blue",
        "width": 3,
        "fill": 0.15,
        "offset": 3.4,
        "legend": say("story.polygon"),
    },
    "wall": {"colour": "orange", "width": 1.4, "legend": say("story.cycle-of-segments")},
    "hull": {"colour": "blue", "width": 2, "legend": say("story.edge-of-hull")},
    "wedge": {"colour": "green", "width": 0, "fill": 0.35},
    "sweep": {"colour": "purple", "width": 0, "fill": 0.13},
    "blocked": {"colour": "red", "width": 0, "fill": 0.25},
    "bar": {"colour": "grey", "width": 0, "fill": 0.45},
    "best": {"colour": "green", "width": 0, "fill": 0.9},
    "focus": {"colour": "yellow", "width": 13, "opacity": 0.45, "radius": 11},
    "chosen": {"colour": "purple", "width": 11, "opacity": 0.4, "radius": 11, "fill": 0.6},
    "cheat": {"colour": "red", "width": 12, "opacity": 0.4, "legend": say("story.cheat")},
    "halo": {"colour": "yellow", "radius": 16, "opacity": 0.5},
    "rule": {"colour": "grey", "width": 1, "opacity": 0.35},
    "guide": {"colour": "grey", "width": 1.2},
    "link": {"colour": "grey", "width": 2.2},
    "line": {"colour": "grey", "width": 1.4, "dash": [7, 5], "legend": say("story.stabbing-line")},
    "faded": {
        "colour": "grey",
        "width": 1.6,
        "opacity": 0.45,
        "radius": 2,
        "legend": say("story.left-out"),
    },
    "waiting": {"colour": "ink", "width": 2, "radius": 3, "legend": say("story.not-stabbed-yet")},
    "protected": {
        "colour": "green",
        "width": 5,
        "dash": [2, 8],
        "legend": say("story.protected-edge"),
    },
    "sight": {"colour": "green", "width": 1.3, "legend": say("story.line-of-sight")},
    "breach": {"colour": "red", "width": 2.2, "dash": [7, 4]},
    "excluded": {"colour": "red", "width": 1.2, "dash": [2, 4], "legend": say("story.ruled-out")},
    "forced": {"colour": "sky", "width": 9, "legend": say("story.edge-of-polygon")},
    "forced-way": {
        "colour": "sky",
        "width": 9,
        "chevron": True,
        "legend": say("story.inside-on-its-left"),
    },
    "segment": {"colour": "orange", "width": 3, "radius": 3.5, "legend": say("story.segment")},
    "rod": {"colour": "orange", "width": 4.5, "casing": True},
    "run": {"colour": "green", "width": 4.5, "radius": 4.5, "legend": say("story.monotone-run")},
    "start": {"colour": "green", "width": 5, "chevron": True, "legend": say("story.start-edge")},
    "spot": {"colour": "purple", "radius": 4, "opacity": 0},
    "glyph": {"colour": "purple", "marker": "triangle", "radius": 6, "legend": say("story.gadget")},
    "route": {"colour": "green", "width": 1.8, "arrow": True, "legend": say("story.ray")},
    "clash": {
        "colour": "red",
        "width": 2.2,
        "dash": [7, 4],
        "legend": say("story.ray-that-clashes"),
    },
    "impact": {"colour": "red", "width": 2.5, "marker": "cross", "radius": 6},
    "implies": {"colour": "grey", "width": 1.2, "arrow": True, "opacity": 0.7},
    "kept": {"colour": "blue", "radius": 4.5, "legend": say("story.kept-by-theorem-1")},
    "best-polygon": {
        "colour": "orange",
        "marker": "ring",
        "radius": 11,
        "legend": say("story.most-with-a-polygon"),
    },
    "best-escape": {
        "colour": "green",
        "marker": "square",
        "radius": 7,
        "legend": say("story.most-with-escape-routes"),
    },
    "best-rays": {
        "colour": "purple",
        "marker": "cross",
        "radius": 7,
        "legend": say("story.most-with-rays"),
    },
    "bound": {"colour": "red", "width": 2.2, "dash": [8, 5], "legend": say("story.theorem-bound")},
    "trial": {"colour": "purple", "width": 3.6, "legend": say("story.edge-on-trial")},
    "claimed": {"colour": "red", "marker": "square", "radius": 7},
    "gate": {"colour": "green", "marker": "square", "radius": 7},
    "reachable": {"colour": "purple", "width": 2, "marker": "ring", "radius": 9},
    "chord": {"colour": "green", "width": 2.5, "dash": [7, 5]},
    "option": {"colour": "purple", "width": 2, "dash": [5, 5], "opacity": 0.7},
    "ray": {"colour": "purple", "width": 2.4, "arrow": True},
    "reflex-visit": {"colour": "red", "width": 2.5, "legend": say("story.reflex-visit")},
    "convex-visit": {"colour": "ink", "width": 2.5, "legend": say("story.convex-visit")},
    "answer": {"colour": "purple", "width": 2.2, "dash": [2, 5], "marker": "ring", "radius": 7},
    "peg": {"colour": "grey", "radius": 2.5, "opacity": 0.7},
    "target": {"colour": "purple", "width": 4, "opacity": 0, "radius": 6},
    "caught": {"colour": "purple", "width": 2.2, "marker": "ring", "radius": 9},
    "safe": {
        "colour": "green",
        "marker": "triangle",
        "radius": 7,
        "legend": say("story.safe-reflex"),
    },
    "unsafe": {
        "colour": "red",
        "marker": "diamond",
        "radius": 7,
        "legend": say("story.unsafe-reflex"),
    },
    "doubled": {
        "colour": "ink",
        "marker": "double",
        "radius": 11,
        "legend": say("story.doubled-vertex"),
    },
    "fault": {"colour": "red", "width": 3, "dash": [6, 4], "marker": "ring", "radius": 10},
    "culprit": {"colour": "red", "width": 5, "radius": 5},
    "node": {"colour": "orange", "width": 1.6, "radius": 2.5},
    "handle": {
        "colour": "purple",
        "marker": "double",
        "radius": 9,
        "legend": say("story.drag-this"),
    },
    "point": {"colour": "purple", "radius": 4.5},
    "name": {"colour": "ink", "radius": 4},
}
