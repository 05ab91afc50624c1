"""The words that the stages, the certificates and their callers share."""

from collections.abc import Hashable
from enum import StrEnum
from typing import TypeAlias

Vertex: TypeAlias = Hashable
"""A vertex of the caller's graph, or an element of the caller's order."""

Edge: TypeAlias = tuple[Vertex, Vertex]
"""`(x, y)`: an arc x → y, or the edge u_x v_y of a bipartite graph."""

Literal: TypeAlias = int
"""As in DIMACS: k is the variable x_k, and -k is its negation."""


class Verdict(StrEnum):
    """The four answers, from yes to the earliest no."""

    PI = "pi"
    TRAPEZOID_NOT_PI = "trapezoid-not-pi"
    NOT_TRAPEZOID = "not-trapezoid"
    NOT_COCOMPARABILITY = "not-cocomparability"
