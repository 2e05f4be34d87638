"""Graphs as JSON, as edge lists, as graph6, and in links."""

import json
import re
from collections.abc import Mapping
from itertools import islice

from ..errors import InputError, excerpt
from ..graph import Graph
from ..limits import MAX_VERTICES
from .json_format import looks_like_json, read_object, required_list

_GRAPH6 = re.compile(r"(?:>>graph6<<)?([?-~]+)")
_SEPARATOR = re.compile(r"[\s,;:>–-]+")
_HEADERS = {("source", "target"), ("from", "to"), ("u", "v")}
# No simple graph within the limit on vertices has more lines than this.
_MOST_LINES = MAX_VERTICES**2


def read_graph(text: str) -> Graph:
    """In an edge list, the first edge is the start."""
    text = text.strip()
    if match := _GRAPH6.fullmatch(text):
        return _read_graph6(match[1])
    if not text or looks_like_json(text):
        document = read_object(text)
        edges = [_json_edge(e, f"edge {i}") for i, e in enumerate(required_list(document, "edges"))]
        return Graph.of(
            edges, _json_edge(document["start"], "start") if "start" in document else None
        )
    return Graph.of(_edge_list(text))


def _json_edge(raw: object, place: str) -> tuple[str, str]:
    if not (isinstance(raw, list) and len(raw) == 2 and all(type(v) in (int, str) for v in raw)):
        raise InputError(f"{place}: expected two vertices [u, v], found {excerpt(raw)}")
    return (str(raw[0]).strip(), str(raw[1]).strip())


def _edge_list(text: str) -> list[tuple[str, str]]:
    lines = text.splitlines()
    if len(lines) > _MOST_LINES:
        raise InputError(f"the list is too long for the limit of {MAX_VERTICES} vertices")
    edges: list[tuple[str, str]] = []
    for number, line in enumerate(lines, 1):
        cells = [
            cell.strip('"') for cell in _SEPARATOR.split(line.split("#")[0]) if cell.strip('"')
        ]
        if len(cells) % 2 or (len(cells) > 2 and len(lines) > 1):
            raise InputError(f"line {number}: expected two vertices, found {excerpt(line)}")
        edges += zip(cells[::2], cells[1::2], strict=True)
    has_header = edges and (edges[0][0].lower(), edges[0][1].lower()) in _HEADERS
    return edges[1:] if has_header and not any(edges[0][0] in e for e in edges[1:]) else edges


def _read_graph6(text: str) -> Graph:
    values = [ord(c) - 63 for c in text[: _MOST_LINES + 4]]
    n, body = values[0], values[1:]
    if n == 63 and len(values) > 3:
        n, body = values[1] << 12 | values[2] << 6 | values[3], values[4:]
    if n > MAX_VERTICES:
        raise InputError(f"{n:,} vertices are more than the limit of {MAX_VERTICES}")
    pairs = [(str(u), str(v)) for v in range(n) for u in range(v)]
    if len(body) != (len(pairs) + 5) // 6:
        raise InputError(f"{excerpt(text)} has the wrong length for graph6 with {n} vertices")
    flags = islice((value >> shift & 1 for value in body for shift in range(5, -1, -1)), len(pairs))
    graph = Graph.of(pair for pair, flag in zip(pairs, flags, strict=True) if flag)
    if len(graph.names) < n:
        raise InputError("the graph has a vertex with no edges")
    return graph


def write_graph(graph: Graph) -> str:
    return json.dumps({"edges": graph.edges, "start": graph.start}) + "\n"


def graph_params(graph: Graph) -> dict[str, str]:
    """Links name vertices by their numbers."""
    edges = ",".join(f"{u}-{v}" for u, v in graph.edges)
    return {"graph": edges, "start": "{}-{}".format(*graph.start)}


def graph_of_params(params: Mapping[str, str]) -> Graph:
    edges, start = (_edge_list(params.get(key, "")) for key in ("graph", "start"))
    return Graph.of(edges, start[0] if start else None)
