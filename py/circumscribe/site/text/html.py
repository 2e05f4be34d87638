"""A lesson as HTML. Its sentences are templates, which the page fills in with Python's values."""

from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element, SubElement, tostring

from .book import Book
from .files import Beat, Text
from .markup import Passage


def _holding(tag: str, passage: Passage, attributes: dict[str, str] | None = None) -> Element:
    element = Element(tag, attributes or {})
    element.text = passage.element.text
    element.extend(passage.element)
    return element


def _templates(sentences: Mapping[str, Passage]) -> list[Element]:
    return [_holding("template", words, {"data-say": key}) for key, words in sentences.items()]


def _written(elements: Iterable[Element]) -> str:
    return "\n".join(tostring(element, "unicode", method="html") for element in elements)


def _beat(beat: Beat) -> Element:
    section = Element("div", {"class": "beat", "data-beat": beat.name})
    section.append(_holding("div", beat.prose, {"class": "prose"}))
    if not beat.fold:
        return section
    fold = Element("details", {"class": "trip"})
    fold.extend([_holding("summary", beat.fold), section])
    return fold


def lesson_html(text: Text) -> str:
    parts = []
    if text.question:
        parts.append(_holding("p", text.question, {"class": "question"}))
    if text.claim:
        parts.append(_holding("div", text.claim, {"data-claim": ""}))
    for beat in text.beats:
        parts += [_holding("h2", beat.section)] if beat.section else []
        parts.append(_beat(beat))
    listing = Element("template", {"data-pseudocode": ""})
    for line in text.pseudocode:
        SubElement(listing, "li").text = line
    return _written([*parts, listing, *_templates(text.sentences)])


def shared_html(book: Book) -> str:
    glossary = Element("template", {"data-glossary": ""})
    for term, definition in book.glossary.items():
        SubElement(glossary, "dt").text = term
        glossary.append(_holding("dd", definition, {"data-defines": term}))
    return _written([glossary, *_templates(book.shared)])
