"""The paper's open problems, each with somewhere to start."""

from .storyboard import Storyboard

# The problem; then a button, and the lesson, example and step that it opens.
_PROBLEMS = (
    (
        "Polygonization is NP-hard with four slopes. Is it with three, or with only horizontal and "
        "vertical segments?",
        ("Try to do without the diagonal", "connection", "connection", 99),
    ),
    (
        "Do axis-parallel segments always have a circumscribing polygon? This one is settled: "
        "Jiang, Jiang and Jiang found 17 that do not. Are fewer possible?",
        ("Hunt for a counterexample", "limits", "axis-parallel", 0),
    ),
    (
        "Do disjoint segments in space, not all in a plane, always have a circumscribing "
        "polyhedron?",
        ("Start from the pinwheel", "space", "pinwheel", 3),
    ),
    (
        "Disjoint rays can be tested for quickly. Can escape routes?",
        ("See why the order matters", "escape", "escape-only", 0),
    ),
    (
        "f(n) is at least about √n. Could it be a fixed share of n? Is there any good upper bound?",
        ("Start from six of which only five work", "subset", "diode", 99),
    ),
    (
        "For disjoint rays, g(n) is between about ∛n and √n. Where?",
        ("Try to spoil more rays", "rays", "escape-only", 0),
    ),
    (
        "For escape routes, h(n) is between about ∛n and √n as well. Where?",
        ("Start from the bundles", "limits", "counterexamples", 0),
    ),
)


def tell_open_problems(board: Storyboard) -> None:
    board.phase("Open problems")
    for number, (problem, (label, lesson, example, step)) in enumerate(_PROBLEMS, 1):
        board.step(
            f"*Problem {number}.* {problem}",
            choices=[
                {
                    "label": label,
                    "action": {"params": {}, "lesson": lesson, "example": example, "step": step},
                }
            ],
        )
