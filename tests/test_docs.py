import re
from pathlib import Path

from circumscribe.examples import load_example
from circumscribe.story.storyboard import Request

ROOT = Path(__file__).parent.parent


def test_the_sample_lesson_runs():
    text = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    module = {"__package__": "circumscribe.lessons"}
    exec(re.search("```python\n(.*?)```", text, re.DOTALL)[1], module)
    board = module["tell"](Request(load_example("four-stacks"), {}))
    assert len(board.steps) == 2
    assert [check["holds"] for check in board.checks(1)] == [True]
