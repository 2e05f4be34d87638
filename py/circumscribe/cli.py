"""The command line's front door."""

import argparse
import json
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn, TypeVar, cast

from .errors import InputError, excerpt
from .exact import json_point, point_text
from .examples import example_json, example_names
from .formats.graphs import read_graph
from .formats.json_format import read_instance, read_object, required_list
from .formats.links import fragment
from .formats.results import subset_json
from .formats.text import decode
from .geometry.checker import KINDS
from .geometry.predicates import Spot
from .lessons.catalogue import COURSE
from .limits import MAX_BYTES
from .site.build import build_site
from .site.serve import serve
from .solver.api import polygons, solve
from .solver.clock import Clock
from .subset.run import circumscribe_subset
from .validation import check_polygon

ANSWERED, REJECTED, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130

_DEMANDS = {
    "require": "an edge that must be used",
    "forbid": "an edge that must not be used",
    "inside": "a directed segment whose left side must be inside",
    "outside": "a directed segment whose left side must be outside",
}

T = TypeVar("T")
Arguments = argparse.Namespace


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        args = _parser().parse_args(argv)
        return int(args.run(args) or ANSWERED)
    except BrokenPipeError:
        # Python flushes stdout once more on leaving, which would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return ANSWERED
    except InputError as error:
        print(f"circumscribe: {error}", file=sys.stderr)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"circumscribe: {place}{error.strerror or error}", file=sys.stderr)
    except KeyboardInterrupt:
        return INTERRUPTED
    return BAD_INPUT


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="circumscribe", description="Polygons around disjoint line segments.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(run: Callable[[Arguments], int | None], *files: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(run.__name__[1:], help=run.__doc__, description=run.__doc__)
        sub.set_defaults(run=run)
        for name in files:
            sub.add_argument(name.lower(), metavar=name, help="a path, or - for standard input")
        sub.add_argument("--json", action="store_true", help="print one JSON object")
        return sub

    sub = command(_serve)
    sub.add_argument("--port", type=int, help="default: 8000, or a free port if that is taken")
    sub.add_argument("--no-browser", action="store_true", help="do not open the page")
    command(_site).add_argument("folder", metavar="DIR", type=Path)
    sub = command(_subset, "FILE")
    sub.add_argument("--stacks", action="store_true", help="the input is already monotone stacks")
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
    sub = command(_reduce, "FILE")
    sub.add_argument("--to", choices=("cycles", "segments", "matching"), required=True)
    sub.add_argument("--regular", action="store_true", help="cycles: make every degree 2")
    command(_example).add_argument("name", metavar="NAME", nargs="?")
    lessons = [lesson.name for lesson in COURSE]
    command(_link, "FILE").add_argument("--lesson", choices=lessons, default="subset")
    return parser


def _load(name: str, read: Callable[[str], T]) -> T:
    with sys.stdin.buffer if name == "-" else Path(name).open("rb") as stream:
        data = stream.read(MAX_BYTES + 1)
    try:
        return read(decode(data))
    except InputError as error:
        raise InputError(f"{'standard input' if name == '-' else name}: {error}") from None


def _report(args: Arguments, answer: Mapping[str, object], *summary: str) -> None:
    print(json.dumps(answer) if args.json else "\n".join(summary), flush=True)


def _serve(args: Arguments) -> None:
    """Serve the page on this computer."""
    serve(
        args.port,
        open_browser=not args.no_browser,
        announce=lambda url: _report(args, {"url": url}, f"Serving {url} (Ctrl+C stops)"),
    )


def _site(args: Arguments) -> None:
    """Write the page to a folder, for any static host."""
    build_site(args.folder)
    _report(args, {"folder": str(args.folder)}, f"Wrote the site to {args.folder}")


def _subset(args: Arguments) -> None:
    """Run Theorem 1: a circumscribing polygon for a large subset."""
    instance = _load(args.file, read_instance)
    result = circumscribe_subset(instance, stacks=args.stacks)
    repairs = ", ".join(f"{r.kind} at segment {r.segment}" for r in result.repairs)
    _report(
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


def _progress(message: str) -> None:
    if sys.stderr.isatty():
        print(f"\x1b[K{message}", end="\r", file=sys.stderr, flush=True)


def _solve(args: Arguments) -> None:
    """Decide whether there is a polygon for all the segments."""
    instance = _load(args.file, read_instance)
    options: dict[str, Any] = {"timeout": args.timeout, "progress": _progress}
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
    _progress("")
    rings = [[json_point(p) for p in polygon] for polygon in found]
    report: dict[str, object] = {"answer": answer, "polygon": rings[0] if rings else None}
    summary = [answer]
    if args.count or args.all:
        report |= {"count": count, "complete": complete} | ({"polygons": rings} if args.all else {})
        summary.append(f"Polygons: {'' if complete else 'at least '}{count}")
    _report(args, report, *summary, *(" ".join(map(point_text, polygon)) for polygon in found))


def _check(args: Arguments) -> int:
    """Judge the polygon in RESULT against the segments in FILE."""
    if args.file == args.result == "-":
        raise InputError("only one of FILE and RESULT can be standard input")
    instance = _load(args.file, read_instance)
    polygon, kept = _load(args.result, _read_result)
    reason = check_polygon(instance, polygon, args.kind, kept)
    _report(
        args, {"valid": not reason, "reason": reason}, f"Invalid: {reason}" if reason else "Valid"
    )
    return REJECTED if reason else ANSWERED


def _read_result(text: str) -> tuple[list[object], list[int] | None]:
    result = read_object(text)
    kept = None if result.get("kept") is None else required_list(result, "kept")
    return required_list(result, "polygon"), cast("list[int] | None", kept)


def _reduce(args: Arguments) -> None:
    """Turn a graph into cycles or segments, or axis-parallel paths into a matching."""
    # Imported here, as networkx is slow to import and no other command needs it.
    from .reductions.api import reduce_graph, reduce_paths

    if args.regular and args.to != "cycles":
        raise InputError("--regular goes with --to cycles")
    clock = Clock(None, _progress)
    if args.to == "matching":
        segments, polygon = reduce_paths(_load(args.file, read_instance), clock)
    else:
        segments, polygon = reduce_graph(
            _load(args.file, read_graph), args.to, clock, regular=args.regular
        )
    _progress("")
    bits = max(abs(c) for s in segments for p in s for c in p).bit_length()
    _report(
        args,
        {"segments": segments, "polygon": polygon},
        f"{len(segments):,} segments, with coordinates of up to {bits} bits (--json prints them)",
        f"The source's solution gives a checked polygon of {len(polygon):,} vertices"
        if polygon
        else "The source has no solution, so there is no polygon",
    )


def _example(args: Arguments) -> None:
    """Print a built-in instance as JSON, or list them."""
    if args.name is not None:
        print(example_json(args.name), end="")
    else:
        _report(args, {"examples": example_names()}, *example_names())


def _link(args: Arguments) -> None:
    """Print the end of a link that opens FILE on the page."""
    link = fragment(_load(args.file, read_instance), args.lesson)
    _report(args, {"link": link}, link)
