"""What the page can show before Python has loaded: the catalogue and the recorded examples."""

from collections.abc import Iterator

from ..examples import example_names, example_params, load_example
from ..formats.links import LONGEST_PLAIN, VERSION, read_segments, write_segments
from ..lessons.catalogue import LESSONS, teller
from ..limits import MAX_BYTES, MAX_LINK_BYTES, MAX_PAGE_SEGMENTS
from ..story.glossary import GLOSSARY
from ..story.roles import ROLES
from ..story.storyboard import Request


def catalogue() -> dict[str, object]:
    examples = {name: load_example(name) for name in example_names()}
    return {
        "lessons": [lesson._asdict() for lesson in LESSONS.values()],
        "examples": {
            name: {"title": e.title, "s": write_segments(e), "params": example_params(name)}
            for name, e in examples.items()
        },
        "roles": ROLES,
        "glossary": GLOSSARY,
        "links": {"version": VERSION, "longestPlain": LONGEST_PLAIN, "maxBytes": MAX_LINK_BYTES},
        "limits": {"bytes": MAX_BYTES, "segments": MAX_PAGE_SEGMENTS},
    }


def recordings() -> Iterator[tuple[str, dict[str, object]]]:
    """Each lesson's examples, told just as the page would ask for them, with every check made."""
    for lesson in LESSONS.values():
        for name in lesson.examples:
            instance = read_segments(write_segments(load_example(name)))
            board = teller(lesson.name)(Request(instance, example_params(name)))
            for i, step in enumerate(board.steps):
                step["checks"] = board.checks(i)
            yield f"{lesson.name}/{name}", board.story()
