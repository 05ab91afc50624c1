"""The formulas on offer, by their names in a link."""

from typing import NamedTuple


class Example(NamedTuple):
    """A formula in the notation that a user types."""

    title: str
    text: str


EXAMPLES = {
    "paper": Example(
        "The paper's example",
        "(x1 ∨ ¬x2 ∨ x3) ∧ (¬x1 ∨ x2 ∨ x4) ∧ (x5 ∨ x6 ∨ ¬x7) ∧\n"
        "(x8 ∨ ¬x3) ∧ (x8 ∨ x1) ∧ (x8 ∨ x4) ∧ (¬x8 ∨ x9) ∧ (x5 ∨ x10) ∧ (¬x6 ∨ x10)",
    ),
    "units": Example(
        "Units and repeats",
        "(a or b or c) and (d or e or f) and (a or not a or d) and\n"
        "(not c or not c) and (g or not d) and (g or e or e)",
    ),
    "unsatisfiable": Example("Unsatisfiable", "(p | q | r) & (~p | s) & (q | s) & ~q & (~s | t) & (~s | ~t)"),
}
