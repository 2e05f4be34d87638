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

_USUAL_PORT = 8000
# Windows looks types up in its registry, where scripts are often text/plain.
_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = SimpleHTTPRequestHandler.extensions_map | _TYPES
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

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


def open_server(folder: Path, port: int | None) -> ThreadingHTTPServer:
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
        build_site(folder)
        with open_server(folder, port) as server, suppress(KeyboardInterrupt):
            url = f"http://127.0.0.1:{server.server_port}/"
            announce(url)
            if open_browser:
                threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
            server.serve_forever()
