"""Commands for the page: serve, site and link."""

from pathlib import Path

from ..formats.graphs import graph_params
from ..formats.links import VERSION, fragment
from ..lessons.catalogue import COURSE, find_lesson
from ..site.build import build_site
from ..site.serve import serve
from .shell import Arguments, Register, load_graph, load_instance, report


def register(command: Register) -> None:
    sub = command(_serve)
    sub.add_argument("--port", type=int, help="default: 8000, or a free port if that is taken")
    sub.add_argument("--no-browser", action="store_true", help="do not open the page")
    command(_site).add_argument("folder", metavar="DIR", type=Path)
    lessons = [lesson.name for lesson in COURSE]
    command(_link, "FILE").add_argument("--lesson", choices=lessons, default="subset")


def _serve(args: Arguments) -> None:
    """Serve the page on this computer."""
    serve(
        args.port,
        open_browser=not args.no_browser,
        announce=lambda url: report(args, {"url": url}, f"Serving {url} (Ctrl+C stops)"),
    )


def _site(args: Arguments) -> None:
    """Write the page to a folder, for any static host."""
    build_site(args.folder)
    report(args, {"folder": str(args.folder)}, f"Wrote the site to {args.folder}")


def _link(args: Arguments) -> None:
    """Print the end of a link that opens FILE on the page."""
    if find_lesson(args.lesson).drawing == "graph":
        params = graph_params(load_graph(args.file))
        link = "#/{}?v={}&graph={graph}&start={start}".format(args.lesson, VERSION, **params)
    else:
        link = fragment(load_instance(args.file), args.lesson)
    report(args, {"link": link}, link)
