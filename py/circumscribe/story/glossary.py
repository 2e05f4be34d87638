"""Terms that the lessons use, for looking up."""

GLOSSARY = {
    "access point": "One of p₁, q₁, a and b: the only points of a turn gadget that see out of it.",
    "BuildCap": "The move that runs the frame along a segment from one end to the other.",
    "carc": "Convex arc: what is left of a path with one corner when it is pulled taut.",
    "chamber": "The small triangle that stands for a vertex of the graph.",
    "ChopWedges": "The move that cuts off the reflex visit to each doubled vertex.",
    "circumscribing polygon": (
        "A simple polygon whose corners are exactly the endpoints, with every segment as an edge "
        "or inside it."
    ),
    "convex hull": "The shape of a rubber band snapped around the points.",
    "corridor": "The thin gap between two cycles that stands for an edge of the graph.",
    "cubic": "Of a graph: exactly three edges meet at each vertex.",
    "diagonal": "A line between two corners of a polygon that is not an edge and crosses none.",
    "diode": "Grünbaum's six segments, which have no circumscribing polygon.",
    "Dip": "The move that reaches an inner endpoint along the extension of its segment.",
    "doubled vertex": "A point that the frame visits twice.",
    "escape route": (
        "A ray that extends a segment, and runs off for ever or stops on an earlier ray."
    ),
    "frame": (
        "A polygon in the making. It holds all the segments and may touch itself, but not cross."
    ),
    "gadget": "A small arrangement of segments that forces the polygon to behave in one way.",
    "general position": "No three endpoints lie on one line.",
    "halving line": "A vertical line with equally many whole segments on either side.",
    "Hamiltonian path": "A path in a graph that visits every vertex once.",
    "Hamiltonian polygon": "A simple polygon on exactly the endpoints that crosses no segment.",
    "monotone run": "Some of a list's numbers, in their order, that only rise or only fall.",
    "NP-hard": (
        "As hard as any problem whose answers can be checked quickly. No fast method is known."
    ),
    "planar": "Of a graph: it can be drawn with no crossings.",
    "polygonization": (
        "A simple polygon on exactly the endpoints that has every segment as an edge."
    ),
    "reduction": (
        "A way to turn one problem into another, so that solving the second solves the first."
    ),
    "reflex": "Of a corner: over 180° on the inside. A dent.",
    "safe": "Of a reflex vertex: its segment splits the angle into two under 180°.",
    "SAT solver": (
        "A program that searches all true-or-false choices for one that meets given rules."
    ),
    "see": "Two points see each other if no segment lies between them.",
    "ShearDip": "The move that reaches an inner endpoint from any edge that it sees.",
    "simple": "Of a polygon: it neither crosses nor touches itself.",
    "stack": "Segments that one vertical line stabs, with their slopes in order.",
    "wedge": "The triangle of a reflex vertex and its two neighbours.",
    "2SAT": (
        "True-or-false choices under rules that each name only two of them. It is quick to solve."
    ),
    "3-connected": "Of a graph: it stays in one piece when any two vertices are removed.",
}
