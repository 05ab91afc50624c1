"""Graphs to draw with triangles. No answer is written here: the engine judges each one."""

from string import ascii_lowercase
from typing import NamedTuple

from pi_engine import Verdict
from pi_engine.analysis.drawings import Difference, Obstacle, Placement
from pi_explorer._features.sandbox.board import name_text, pairs_text
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject


class Challenge(NamedTuple):
    """The title must not give the answer away."""

    title: str
    graph6: str

    @property
    def document(self) -> Document:
        """With the vertices a, b, c, …"""
        rows = Document.from_graph6(self.graph6).rows
        return Document(tuple(ascii_lowercase[: len(rows)]), rows)


CHALLENGES = {
    "1": Challenge("A path", "Ch"),
    "2": Challenge("A square", "Cl"),
    "3": Challenge("A pentagon", "Dhc"),
    "4": Challenge("The octahedron", "E]~o"),
    "5": Challenge("Six vertices, seven edges", "EEio"),
    "6": Challenge("The prism", "EUxo"),
    "7": Challenge("Eight vertices", "GEjenw"),
    "8": Challenge("Eight vertices again", "G?zUvK"),
}
_REASONS = {
    Verdict.NOT_COCOMPARABILITY: "Triangles that do not meet stand left and right of each other, and no such "
    "order fits the non-edges of this graph.",
    Verdict.NOT_TRAPEZOID: "Its non-edges can be ordered, but not even trapezoids can draw it.",
    Verdict.TRAPEZOID_NOT_PI: "Trapezoids can draw it, but triangles cannot.",
}


def progress(difference: Difference) -> str:
    """What is still wrong with a drawing."""
    if difference.matches:
        return "Solved: these triangles meet exactly where the graph has an edge. The checker confirms it."
    parts = (("Must meet, but do not", difference.missing), ("Must not meet, but do", difference.extra))
    return " ".join(f"{words}: {pairs_text(pairs)}." for words, pairs in parts if pairs)


def judge_claim(target: Subject) -> str:
    """The reply to "this cannot be done"."""
    if target.result.is_pi:
        return "It can be done: this graph has triangles. Keep going, or take a hint."
    return f"Right: it cannot be done. {_REASONS[target.result.verdict]}"


def hint_text(hint: Placement | Obstacle, size: int) -> str:
    """A hint for a target with `size` vertices."""
    if isinstance(hint, Placement):
        effect = "That finishes the drawing." if hint.finishes else "That is its place in one solution."
        return f"Move {name_text(hint.vertex)} onto the dashed outline. {effect}"
    names = prose.listing(map(name_text, hint.vertices), 12)
    opening = f"Look only at {names}. " if len(hint.vertices) < size else ""
    return (
        f"{opening}Leave out any one of these {len(hint.vertices)} vertices, and the others can be drawn. "
        "Is there ever room for the last one?"
    )
