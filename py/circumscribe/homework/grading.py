"""Judges hand-ins afresh. No student's code runs here: a page can run it, and pass the results."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Literal, TypedDict

from ..errors import InputError
from ..lessons.exercises import find_exercise, pose
from ..practice.judging import judge_picks, read_answer
from ..practice.task import Program, Task
from .assignment import Homework, name_key
from .hand_in import HandIn, read_hand_in

Mark = Literal["right", "wrong", "unanswered", "not graded"]
File = tuple[str, Callable[[], bytes]]
"""Its name, and how to read it."""


class Row(TypedDict):
    file: str
    student: str
    seed: int
    answers: dict[str, str]
    marks: dict[str, Mark]
    """Empty if the file could not be graded."""
    problems: list[str]
    counted: bool
    """Whether it goes into the figures for the class."""


def grade(
    homework: Homework, files: Sequence[File], progress: Callable[[str], None] = lambda _: None
) -> list[Row]:
    rows = []
    for k, (name, read) in enumerate(files, 1):
        progress(f"Grading {k} of {len(files)}")
        rows.append(_row(homework, name, read))
    _note_duplicates(rows)
    return rows


def commonest_homework(files: Iterable[File]) -> Homework:
    named: Counter[Homework] = Counter()
    for _, read in files:
        try:
            named[read_hand_in(read()).homework] += 1
        except InputError:
            continue  # Its row will say why.
    if not named:
        raise InputError("none of these files is a hand-in that names a homework")
    return named.most_common(1)[0][0]


def _row(homework: Homework, file: str, read: Callable[[], bytes]) -> Row:
    row = Row(file=file, student="", seed=0, answers={}, marks={}, problems=[], counted=False)
    try:
        hand_in = read_hand_in(read())
        row["student"] = _on_one_line(hand_in.student)
        require_same(homework, hand_in)
    except InputError as error:
        row["problems"].append(str(error))
        return row
    row["seed"], row["counted"] = homework.seed_for(hand_in.student), True
    for name in homework.exercises:
        try:
            row["marks"][name] = _mark(row, name, hand_in.answers.get(name))
        except InputError as error:
            row["marks"][name] = "wrong"
            row["problems"].append(f"{name}: {error}")
    return row


def require_same(homework: Homework, hand_in: HandIn) -> None:
    try:
        theirs = hand_in.homework
    except InputError as error:
        raise InputError(f"it is for another homework: {error}") from None
    # Neither the title nor the solutions change a problem, so a teacher may change them.
    if theirs._replace(title=homework.title, solutions=homework.solutions) != homework:
        raise InputError(f"it is for another homework: {theirs.link}")


def _mark(row: Row, name: str, answer: object) -> Mark:
    if answer is None:
        return "unanswered"
    if not isinstance(answer, str):
        raise InputError("the answer is not text")
    if issubclass(find_exercise(name), Program):
        row["answers"][name] = answer
        return "not graded"
    task = pose(name, row["seed"])
    assert isinstance(task, Task)
    verdict = judge_picks(task, read_answer(task, answer))
    row["answers"][name] = answer
    return "right" if verdict.right else "wrong"


def _note_duplicates(rows: Iterable[Row]) -> None:
    first: dict[str, Row] = {}
    for row in (row for row in rows if row["counted"]):
        earlier = first.setdefault(name_key(row["student"]), row)
        if earlier is not row:
            row["counted"] = False
            row["problems"].append(f"duplicate: this student also handed in {earlier['file']}")


def _on_one_line(text: str) -> str:
    return " ".join(
        "".join(c if c.isprintable() or c in "\u200c\u200d" else " " for c in text).split()
    )
