"""All the text files of the course, read together."""

from collections.abc import Iterable
from pathlib import Path

from .files import read_glossary, read_lesson, read_sentences
from .markup import Passage

PACKAGE = Path(__file__).parents[2]


class Book:
    def __init__(self, lessons: Iterable[str], package: Path = PACKAGE) -> None:
        self.package = package
        self.glossary, terms = read_glossary(sorted(package.glob("glossary/*.md")))
        shared = (*package.glob("story/*.md"), *sorted(package.glob("views/*.md")))
        self.shared = {
            f"{path.stem}.{key}": sentence
            for path in shared
            for key, sentence in read_sentences(path, terms).sentences.items()
        }
        self.lessons = {
            name: read_lesson(package / "lessons" / name / "text.md", terms) for name in lessons
        }

    def sentence(self, lesson: str, key: str) -> Passage:
        return self.shared.get(key) or self.lessons[lesson].sentences[key]
