"""What makes one moment of a lesson differ from its neighbours, as a short digest."""

import hashlib
import json

# What an algorithm or a proof has built so far. Labels and highlights may change freely.
BUILT = {"frame", "polygon", "tight", "line", "forced", "forced-way", "route", "run", "kept"}


def digest(scene):
    shapes = sorted(
        (shape["role"], [[float(f"{c:.6g}") for c in p] for p in shape["points"]])
        for shape in scene
        if shape["role"] in BUILT and not shape.get("side") and not shape.get("hidden")
    )
    return hashlib.sha256(json.dumps(shapes).encode()).hexdigest()[:8]
