"""A local server for the site."""

import errno
import tempfile
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from ..errors import InputError
from .build import build_site
from .text.book import PACKAGE

_USUAL_PORT = 8000
# Windows looks types up in its registry, where scripts are often text/plain.
_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = SimpleHTTPRequestHandler.extensions_map | _TYPES
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: "_Server"

    def do_GET(self) -> None:
        is_page = self.path.partition("?")[0] in ("/", "/index.html")
        if is_page:
            # Its dates count whole seconds, which is too coarse for a page that is being mended.
            del self.headers["If-Modified-Since"]
        if not (is_page and (mistake := self.server.refresh())):
            return super().do_GET()
        # With an error's status, the service worker would answer with its last copy instead.
        self.send_response(200)
        self.send_header("Content-Type", "text/plain; charset=utf-8")
        self.send_header("Content-Length", str(len(mistake.encode())))
        self.end_headers()
        self.wfile.write(mistake.encode())
        return None

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def log_message(self, format: str, *args: object) -> None:  # noqa: A002
        """Requests are not worth a line each."""


class _Server(ThreadingHTTPServer):
    request_queue_size = 64
    refresh: Callable[[], str] = staticmethod(str)
    """Called before the page is sent. It returns what to say in its place, if anything."""


class _Rebuilder:
    """Builds the site again when a text file has been saved."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.lock, self.built = folder, threading.Lock(), self.saved()
        build_site(folder)

    @staticmethod
    def saved() -> dict[Path, int]:
        return {path: path.stat().st_mtime_ns for path in PACKAGE.rglob("*.md")}

    def __call__(self) -> str:
        with self.lock:
            if (saved := self.saved()) != self.built:
                try:
                    build_site(self.folder)
                except InputError as error:
                    return f"{error}\n\nMend that, and reload this page.\n"
                self.built = saved
        return ""


def open_server(folder: Path, port: int | None) -> _Server:
    if port is not None and not 0 <= port <= 65535:
        raise InputError(f"port {port} is not between 0 and 65535")
    handler = partial(_Handler, directory=str(folder))
    try:
        return _Server(("127.0.0.1", _USUAL_PORT if port is None else port), handler)
    except OSError as error:
        if port is None and error.errno == errno.EADDRINUSE:
            return open_server(folder, 0)
        raise InputError(f"cannot serve on port {port or _USUAL_PORT}: {error.strerror}") from None


def serve(
    port: int | None,
    *,
    open_browser: bool,
    announce: Callable[[str], None],
    folder: Path | None = None,
) -> None:
    """Builds the site, in a temporary folder unless one is given, and serves it until Ctrl+C."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = folder or Path(scratch)
        rebuilder = _Rebuilder(folder)
        with open_server(folder, port) as server, suppress(KeyboardInterrupt):
            server.refresh = rebuilder
            url = f"http://127.0.0.1:{server.server_port}/"
            announce(url)
            if open_browser:
                threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
            server.serve_forever()
