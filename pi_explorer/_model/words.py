"""The question and the verdicts, in words."""

from pi_engine import Verdict

_ON_GRAPHS = {
    Verdict.PI: "Yes: this is a simple-triangle (PI) graph.",
    Verdict.TRAPEZOID_NOT_PI: "No: this is a trapezoid graph, but not a simple-triangle graph.",
    Verdict.NOT_TRAPEZOID: (
        "No: this is not PI. It is a cocomparability graph, but not even a trapezoid graph."
    ),
    Verdict.NOT_COCOMPARABILITY: "No: this is not PI, and not even a cocomparability graph.",
}
_ON_ORDERS = {
    Verdict.PI: "Yes: this is a linear-interval order.",
    Verdict.TRAPEZOID_NOT_PI: "No: this is a trapezoid order, but not a linear-interval order.",
    Verdict.NOT_TRAPEZOID: "No: this is not even a trapezoid order.",
}


def headline(verdict: Verdict, is_order: bool = False) -> str:
    """One sentence that answers the user's question."""
    return (_ON_ORDERS if is_order else _ON_GRAPHS)[verdict]


def definition(is_order: bool = False) -> str:
    """One sentence that says what the question is about."""
    if is_order:
        return (
            "A linear-interval order is the left-to-right order of triangles that have their apex on one "
            "line and their base on a parallel line."
        )
    return (
        "A simple-triangle (PI) graph records which triangles meet, where each has its apex on one line and "
        "its base on a parallel line."
    )
