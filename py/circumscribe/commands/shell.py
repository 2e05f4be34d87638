"""What all commands share: their arguments, reading files, and printing."""

import argparse
import json
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Protocol, TypeVar

from ..errors import InputError
from ..formats.files import read_file
from ..formats.graphs import read_graph
from ..formats.text import decode
from ..graph import Graph
from ..instance import Instance
from ..limits import MAX_BYTES

T = TypeVar("T")
Arguments = argparse.Namespace

REJECTED = 1


class Register(Protocol):
    """Makes a command of a function: its name and docstring, and one argument for each file."""

    def __call__(
        self, run: Callable[[Arguments], int | None], *files: str
    ) -> argparse.ArgumentParser: ...


def load(name: str, read: Callable[[bytes], T]) -> T:
    with sys.stdin.buffer if name == "-" else Path(name).open("rb") as stream:
        data = stream.read(MAX_BYTES + 1)
    try:
        return read(data)
    except InputError as error:
        raise InputError(f"{'standard input' if name == '-' else name}: {error}") from None


def load_instance(name: str) -> Instance:
    def node_file() -> bytes | None:
        path = Path(name).with_suffix(".node")
        return load(str(path), bytes) if name != "-" and path.is_file() else None

    instance, notice = load(name, lambda data: read_file(data, name, node_file))
    notify(notice)
    return instance


def load_graph(name: str) -> Graph:
    return load(name, lambda data: read_graph(decode(data)))


def notify(notice: str) -> None:
    if notice:
        print(f"circumscribe: note: {notice}", file=sys.stderr)


def report(args: Arguments, answer: Mapping[str, object], *summary: str) -> None:
    progress("")
    print(json.dumps(answer) if args.json else "\n".join(summary), flush=True)


def progress(message: str) -> None:
    if sys.stderr.isatty():
        print(f"\x1b[K{message}", end="\r", file=sys.stderr, flush=True)
