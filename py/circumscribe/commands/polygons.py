"""Commands that build and judge polygons: subset, solve, rays and check."""

import argparse
from contextlib import suppress
from typing import Any, cast

from ..errors import InputError, excerpt
from ..exact import json_point, point_text
from ..formats.json_format import read_object, required_list
from ..formats.results import subset_json
from ..formats.text import decode
from ..geometry.checker import KINDS
from ..geometry.predicates import Spot
from ..limits import MAX_ESCAPE_SEGMENTS, MAX_RAY_SEGMENTS
from ..rays.escape import BUDGET, Escape, Routes
from ..rays.shots import Shots
from ..rays.theorem import escape_events
from ..solver.api import polygons
from ..solver.clock import Clock
from ..solving import solve
from ..subset.run import METHODS, circumscribe_subset
from ..validation import check_polygon, require_disjoint
from .shell import REJECTED, Arguments, Register, load, load_instance, progress, report

_DEMANDS = {
    "require": "an edge that must be used",
    "forbid": "an edge that must not be used",
    "inside": "a directed segment whose left side must be inside",
    "outside": "a directed segment whose left side must be outside",
}


def register(command: Register) -> None:
    sub = command(_subset, "FILE")
    sub.add_argument("--stacks", action="store_true", help="the input is already monotone stacks")
    sub.add_argument(
        "--method", choices=METHODS, default=METHODS[0], help="the paper's, or Trim, Wrap and Join"
    )
    sub = command(_solve, "FILE")
    sub.add_argument("--kind", choices=KINDS, default=KINDS[0])
    sub.add_argument("--timeout", type=_seconds, metavar="S", help="then the answer is unknown")
    for name, meaning in _DEMANDS.items():
        sub.add_argument(
            f"--{name}", action="append", default=[], metavar="X1,Y1,X2,Y2", help=meaning
        )
    sub.add_argument("--count", action="store_true", help="count the polygons")
    sub.add_argument("--all", action="store_true", help="list the polygons")
    command(_check, "FILE", "RESULT").add_argument("--kind", choices=KINDS, default=KINDS[0])
    sub = command(_rays, "FILE")
    sub.add_argument(
        "--budget",
        type=int,
        default=BUDGET,
        metavar="N",
        help="dead ends before the search gives up",
    )


def _subset(args: Arguments) -> None:
    """Run Theorem 1: a circumscribing polygon for a large subset."""
    instance = load_instance(args.file)
    result = circumscribe_subset(instance, stacks=args.stacks, method=args.method)
    repairs = ", ".join(
        "fell back to wrap" if r.segment is None else f"{r.kind} at segment {r.segment}"
        for r in result.repairs
    )
    report(
        args,
        subset_json(result),
        f"Kept {len(result.kept)} of {len(instance.segments)} segments "
        f"({len(result.selected)} selected): {', '.join(map(str, result.kept))}",
        "Operations: " + ", ".join(f"{n} {name}" for name, n in result.operations.items()),
        f"Repairs: {repairs or 'none'}",
        "Polygon: " + " ".join(map(point_text, result.polygon)),
    )


def _seconds(text: str) -> float:
    with suppress(ValueError):
        if (seconds := float(text)) >= 0:
            return seconds
    raise argparse.ArgumentTypeError(f"{excerpt(text)} is not a number of seconds")


def _solve(args: Arguments) -> None:
    """Decide whether there is a polygon for all the segments."""
    instance = load_instance(args.file)
    options: dict[str, Any] = {"timeout": args.timeout, "progress": progress}
    for name in _DEMANDS:
        options[name] = [(row[:2], row[2:]) for row in (e.split(",") for e in getattr(args, name))]
    found: list[list[Spot]] = []
    count, complete = 0, True
    if args.count or args.all:
        try:
            for count, polygon in enumerate(polygons(instance, args.kind, **options), 1):
                found += [polygon] * (args.all or count == 1)
        except TimeoutError:
            complete = False
        answer = "yes" if found else "no" if complete else "unknown"
    else:
        answer, one = solve(instance, args.kind, **options)
        found += [one] if one else []
    rings = [[json_point(p) for p in polygon] for polygon in found]
    keys: dict[str, object] = {"answer": answer, "polygon": rings[0] if rings else None}
    summary = [answer]
    if args.count or args.all:
        keys |= {"count": count, "complete": complete} | ({"polygons": rings} if args.all else {})
        summary.append(f"Polygons: {'' if complete else 'at least '}{count}")
    report(args, keys, *summary, *(" ".join(map(point_text, polygon)) for polygon in found))


def _rays(args: Arguments) -> None:
    """Test for disjoint rays and for escape routes, and build the polygon that they give."""
    # Imported here, as networkx is slow to import.
    from ..rays.extensible import Implications

    instance = load_instance(args.file)
    if (n := len(instance.segments)) > MAX_RAY_SEGMENTS:
        raise InputError(
            f"{n:,} segments are more than this command's limit of {MAX_RAY_SEGMENTS:,}"
        )
    require_disjoint(instance)
    shots = Shots(instance.on_grid)
    if rays := Implications(shots).solution():
        escape = Escape("yes", rays)
    elif n <= MAX_ESCAPE_SEGMENTS:
        escape = Routes(shots).search(Clock(None, progress), budget=args.budget)
    else:
        escape = Escape("unknown", [])
    ring: list[Spot] = []
    if escape.order:
        hull, events = escape_events(instance, escape.order)
        ring = [*map(instance.grid.original, (events[-1].after if events else hull).vertices)]
    report(
        args,
        {
            "rays": bool(rays),
            "escape": escape.answer,
            "order": [divmod(x, 2) for x in escape.order] or None,
            "polygon": [*map(json_point, ring)] or None,
        },
        f"Disjoint rays: {'yes' if rays else 'no'}",
        f"Escape routes: {escape.answer}",
        *["Polygon: " + " ".join(map(point_text, ring))] * bool(ring),
    )


def _check(args: Arguments) -> int:
    """Judge the polygon in RESULT against the segments in FILE."""
    if args.file == args.result == "-":
        raise InputError("only one of FILE and RESULT can be standard input")
    instance = load_instance(args.file)
    polygon, kept = load(args.result, _read_result)
    reason = check_polygon(instance, polygon, args.kind, kept)
    report(
        args, {"valid": not reason, "reason": reason}, f"Invalid: {reason}" if reason else "Valid"
    )
    return REJECTED if reason else 0


def _read_result(data: bytes) -> tuple[list[object], list[int] | None]:
    result = read_object(decode(data))
    kept = None if result.get("kept") is None else required_list(result, "kept")
    return required_list(result, "polygon"), cast("list[int] | None", kept)
