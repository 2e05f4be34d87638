"""Imports point one way: towards geometry in Python, towards the canvas in JavaScript."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "py/circumscribe"


def python_imports():
    for path in PACKAGE.rglob("*.py"):
        parts = path.relative_to(PACKAGE).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts):
                for target in [node.module] if node.module else [n.name for n in node.names]:
                    yield parts[0], target.split(".")[0]


def lesson_imports():
    """What each lesson takes from lessons/ outside its own folder."""
    for path in PACKAGE.glob("lessons/*/*.py"):
        yield from ((path.parent.name, name) for name in siblings(path.read_text(encoding="utf-8")))


def siblings(source):
    return re.findall(
        r"(?:from|import) (?:\.\.(?!\.)|(?:\.\.\.|circumscribe\.)lessons\b)\S*", source
    )


def script_imports():
    for path in (ROOT / "static").glob("*/*.js"):
        for target in re.findall(r'from "\.\./(\w+)/', path.read_text(encoding="utf-8")):
            yield path.parent.name, target


PYTHON_LAYERS = """
    __main__
    cli web
    __init__ __version__
    commands web_practice
    homework
    site loading
    lessons examples former
    views
    practice
    story
    formats families solving
    subset rays reductions
    gadgets
    frame solver
    validation general_position
    instance graph
    exact picture
    geometry errors limits"""
SCRIPT_LAYERS = """
    page
    sharing practice
    paper
    editor player
    canvas column
    text
    runtime worker"""


def upward(layers, imports):
    depth = {name: k for k, line in enumerate(layers.splitlines()) for name in line.split()}
    return sorted({(a, b) for a, b in imports if depth[a] >= depth[b]})


def test_python_imports_point_down():
    assert upward(PYTHON_LAYERS, python_imports()) == []


def test_no_lesson_imports_another():
    assert [*lesson_imports()] == []
    assert len(siblings("from ..diode.argument import ALL\nfrom ...lessons.turn import x")) == 2


def test_script_imports_point_down():
    assert upward(SCRIPT_LAYERS, script_imports()) == []


def test_the_check_sees_an_upward_import():
    assert ("geometry", "frame") in upward(PYTHON_LAYERS, ((b, a) for a, b in python_imports()))
    assert ("canvas", "page") in upward(SCRIPT_LAYERS, ((b, a) for a, b in script_imports()))
