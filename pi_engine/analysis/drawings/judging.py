"""The graph of a drawing, and how it differs from the graph that was wanted."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from numbers import Integral
from typing import TypeAlias, TypeVar

import networkx as nx

from pi_engine.certificates.checker import check
from pi_engine.certificates.proofs import Triangle, Triangles
from pi_engine.errors import CertificateError, InputError, InternalError
from pi_engine.families import triangle_graph
from pi_engine.inputs import graph_rows
from pi_engine.messages import shown
from pi_engine.vocabulary import Edge, Vertex

V = TypeVar("V", bound=Vertex)
Drawing: TypeAlias = Mapping[V, tuple[int, int, int]]
"""Each vertex with its apex, and the left and right ends of its base."""


@dataclass(frozen=True)
class Difference:
    """How a drawing differs from a graph."""

    missing: tuple[Edge, ...]
    """Edges whose triangles do not meet."""
    extra: tuple[Edge, ...]
    """Triangles that meet, though their vertices are not adjacent."""

    @property
    def matches(self) -> bool:
        """Whether the drawing represents the graph."""
        return not (self.missing or self.extra)


def intersection_graph(drawing: Drawing[V]) -> nx.Graph[V]:
    """The graph in which two vertices are adjacent when their triangles meet.

    >>> list(intersection_graph({"a": (0, 0, 2), "b": (1, 2, 3), "c": (2, 4, 5)}).edges)
    [('a', 'b')]
    """
    for vertex, corners in drawing.items():
        if len(corners) != 3 or not all(isinstance(x, Integral) for x in corners) or corners[1] > corners[2]:
            raise InputError(
                f"The triangle of {shown(vertex)} must be integers (apex, left, right), with left ≤ right."
            )
    names = list(drawing)
    graph: nx.Graph[V] = nx.Graph()
    graph.add_nodes_from(names)
    graph.add_edges_from((names[i], names[j]) for i, j in triangle_graph(list(drawing.values())).edges)
    return graph


def judge_drawing(drawing: Drawing[V], target: nx.Graph[V]) -> Difference:
    """Compare a drawing with a graph on the same vertices. A match has passed the certificate checker.

    >>> judge_drawing({0: (0, 0, 1), 1: (1, 4, 5), 2: (2, 1, 2)}, nx.path_graph(3))
    Difference(missing=((0, 1),), extra=((0, 2),))
    """
    vertices, adjacency = graph_rows(target, len(target))
    if set(drawing) != set(vertices):
        raise InputError("The drawing must have one triangle for each vertex of the graph, and no other.")
    drawn = intersection_graph(drawing)
    wrong = [pair for pair in combinations(target, 2) if drawn.has_edge(*pair) != target.has_edge(*pair)]
    if not wrong:
        triangles = [Triangle(*drawing[x]) for x in target]
        order = sorted(range(len(triangles)), key=triangles.__getitem__)
        try:
            check(vertices, adjacency, order, Triangles(dict(zip(vertices, triangles, strict=True))))
        except CertificateError as error:
            raise InternalError(f"A drawing that seemed right failed its check: {error}") from error
    missing = tuple(pair for pair in wrong if target.has_edge(*pair))
    return Difference(missing, tuple(pair for pair in wrong if not target.has_edge(*pair)))
