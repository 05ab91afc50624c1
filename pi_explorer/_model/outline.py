"""The eight stages by name, and how far a run gets through them."""

from typing import Literal, TypeAlias

from pi_engine import Verdict

Status: TypeAlias = Literal["passed", "fails here", "not reached"]

TITLES = {
    "order": "Order",
    "domination": "Domination",
    "split": "Split graph",
    "conflict": "Conflict graph",
    "clauses": "Clauses",
    "coloring": "Coloring",
    "cover": "Cover",
    "triangles": "Triangles",
}
"""By the name of a stage, which is also the address of its page."""

FAILS_AT = {
    Verdict.NOT_COCOMPARABILITY: "order",
    Verdict.NOT_TRAPEZOID: "conflict",
    Verdict.TRAPEZOID_NOT_PI: "coloring",
}


def status(stage: str, verdict: Verdict) -> Status:
    """How a run with this verdict fared at a stage."""
    names, failing = list(TITLES), FAILS_AT.get(verdict)
    if failing is None or names.index(stage) < names.index(failing):
        return "passed"
    return "fails here" if stage == failing else "not reached"
