"""Calls a student's function on each case. It runs in student.js, and is no part of the package."""

import io
import json
import traceback
from collections.abc import Iterable
from contextlib import redirect_stderr, redirect_stdout
from numbers import Rational
from typing import Any

FILE = "<your code>"
MOST_PRINTED, LONGEST_RESULT = 4000, 10_000


class Printed(io.StringIO):
    def write(self, text: str) -> int:
        super().write(text[: max(0, MOST_PRINTED - self.tell())])
        return len(text)


def run(code: str, name: str, cases: str) -> str:
    results: list[object] = []
    printed, raised, line = Printed(), "", 0
    try:
        with redirect_stdout(printed), redirect_stderr(printed):
            scope: dict[str, Any] = {"__name__": "student"}
            exec(compile(code, FILE, "exec"), scope)
            if not callable(scope.get(name)):
                raise NameError(f"the code defines no function {name}")
            for case in json.loads(cases):
                results.append(_plain(scope[name](*_tuples(case))))
    except BaseException as error:  # noqa: BLE001 - exit() is the student's error too
        raised, line = _described(error)
    outcome = {"results": results, "raised": raised, "line": line, "printed": printed.getvalue()}
    return json.dumps(outcome)


def _tuples(value: Any) -> Any:
    return tuple(map(_tuples, value)) if isinstance(value, list) else value


def _plain(result: object) -> object:
    text = json.dumps(result, default=_simpler)
    if len(text) > LONGEST_RESULT:
        raise ValueError("the result is far too long")
    return json.loads(text, parse_constant=str)


def _simpler(value: object) -> object:
    if isinstance(value, Rational) and value.denominator == 1:
        return value.numerator
    return list(value) if isinstance(value, Iterable) else repr(value)


def _described(error: BaseException) -> tuple[str, int]:
    """With the last of the student's own lines that it passed through."""
    frames = traceback.extract_tb(error.__traceback__)
    lines, cause = [frame.lineno for frame in frames if frame.filename == FILE], str(error)
    if isinstance(error, SyntaxError) and error.filename == FILE:
        lines, cause = [error.lineno], error.msg
    line = (lines[-1] if lines else 0) or 0
    return f"{f'Line {line}: ' if line else ''}{type(error).__name__}: {cause[:300]}", line
