"""Reads the file that a student hands in. Only the name and the answers are taken from it."""

import json
from typing import NamedTuple

from ..errors import InputError, excerpt
from ..formats.text import decode
from .assignment import LONGEST_NAME, Homework, read_homework

VERSION = 1
MAX_HAND_IN_BYTES = 256 * 1024


class HandIn(NamedTuple):
    student: str
    link: str
    answers: dict[str, object]

    @property
    def homework(self) -> Homework:
        return read_homework(self.link)


def read_hand_in(data: bytes) -> HandIn:
    if len(data) > MAX_HAND_IN_BYTES:
        raise InputError(f"the file is larger than the limit of {MAX_HAND_IN_BYTES // 1024} kB")
    content = _json(data)
    if not (isinstance(content, dict) and "version" in content and "answers" in content):
        raise InputError("the file is no hand-in, which has a version, a student and answers")
    if content["version"] != VERSION:
        version = excerpt(content["version"])
        raise InputError(f"the hand-in has format version {version}, which is not known")
    student, link, answers = (content.get(key) for key in ("student", "homework", "answers"))
    if not (isinstance(student, str) and student.strip() and len(student) <= LONGEST_NAME):
        raise InputError(f"the hand-in has no student's name of at most {LONGEST_NAME} characters")
    if not isinstance(link, str):
        raise InputError("the hand-in does not name its homework")
    if not isinstance(answers, dict):
        raise InputError("the hand-in's answers are not listed by exercise")
    return HandIn(student, link, answers)


def _json(data: bytes) -> object:
    text = decode(data)
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"the file is not JSON, from line {error.lineno} on") from None
    except (RecursionError, ValueError):
        raise InputError("the file's JSON is nested too deep, or has too long a number") from None
