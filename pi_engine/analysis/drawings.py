"""Triangles placed by hand: their graph, two ways to simplify them, and the judging of a challenge.

A drawing gives each vertex an apex on one line and a base on the other. Triangles that touch do meet.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations
from numbers import Integral
from typing import Any, NamedTuple, TypeAlias, TypeVar

import networkx as nx
import numpy as np

from pi_engine.analysis.obstruction import minimal_obstruction
from pi_engine.certificates.checker import check
from pi_engine.certificates.proofs import Triangle, Triangles
from pi_engine.errors import CertificateError, InputError, InternalError
from pi_engine.families import triangle_graph
from pi_engine.formats.text import shown
from pi_engine.inputs import graph_rows
from pi_engine.recognition import recognize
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


class Placement(NamedTuple):
    """A hint: put the triangle of this vertex there."""

    vertex: Vertex
    triangle: Triangle
    finishes: bool
    """Whether the drawing is then right. If not, the place is that in one full solution."""


class Obstacle(NamedTuple):
    """A hint: these vertices alone cannot be drawn, though all but any one of them can."""

    vertices: tuple[Vertex, ...]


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


def spread_out(drawing: Drawing[V], width: int) -> dict[V, Triangle]:
    """The same order of points on each line, evenly spaced within 0 … `width`.

    >>> spread_out({"a": (5, 0, 1), "b": (900, 1, 70)}, 12)
    {'a': Triangle(apex=3, left=2, right=6), 'b': Triangle(apex=9, left=6, right=10)}
    """
    top = _spaced((apex for apex, _, _ in drawing.values()), width)
    bottom = _spaced((end for _, *ends in drawing.values() for end in ends), width)
    return {x: Triangle(top[apex], bottom[left], bottom[right]) for x, (apex, left, right) in drawing.items()}


def _spaced(points: Iterable[int], width: int) -> dict[int, int]:
    line = sorted(set(points))
    if len(line) > width + 1:
        raise InputError(f"{len(line):,} different points do not fit on a line from 0 to {width:,}.")
    return {point: (2 * k + 1) * (width + 1) // (2 * len(line)) for k, point in enumerate(line)}


def collapse_bases(drawing: Drawing[V], width: int) -> dict[V, Triangle]:
    """Shrink each base to a point of its own, in the order of the midpoints: a permutation graph.

    No new pair meets. The points lie within 0 … `width`, as near the midpoints as they can.

    >>> collapse_bases({"a": (0, 0, 4), "b": (1, 3, 9)}, 10)
    {'a': Triangle(apex=0, left=2, right=2), 'b': Triangle(apex=1, left=6, right=6)}
    """
    middle = _midpoints(drawing, width)
    return {x: Triangle(apex, middle[x], middle[x]) for x, (apex, _, _) in drawing.items()}


def align_apexes(drawing: Drawing[V], width: int) -> dict[V, Triangle]:
    """Put the apexes in the order of the bases. Triangles then meet only if bases do: an interval graph.

    >>> align_apexes({"a": (9, 0, 4), "b": (1, 5, 9)}, 10)
    {'a': Triangle(apex=2, left=0, right=4), 'b': Triangle(apex=7, left=5, right=9)}
    """
    middle = _midpoints(drawing, width)
    return {x: Triangle(middle[x], left, right) for x, (_, left, right) in drawing.items()}


def _midpoints(drawing: Drawing[V], width: int) -> dict[V, int]:
    """Distinct points in the order of the midpoints of the bases. The apexes break ties."""
    if len(drawing) > width + 1:
        raise InputError(f"{len(drawing):,} different points do not fit on a line from 0 to {width:,}.")
    line = sorted(drawing, key=lambda x: (drawing[x][1] + drawing[x][2], drawing[x][0]))
    places, last = {}, -1
    for k, x in enumerate(line):
        _, left, right = drawing[x]
        places[x] = last = min(max((left + right) // 2, last + 1), width - (len(line) - 1 - k))
    return places


def give_hint(drawing: Drawing[V], target: nx.Graph[V], width: int) -> Placement | Obstacle | None:
    """The next step towards `target` on lines from 0 to `width`; None if the drawing is right.

    Following the hints solves any PI graph in at most one move for each vertex.

    >>> give_hint({0: (0, 0, 1), 1: (3, 3, 4)}, nx.path_graph(2), 5)
    Placement(vertex=0, triangle=Triangle(apex=0, left=0, right=3), finishes=True)
    >>> sorted(give_hint({x: (0, 0, 0) for x in range(5)}, nx.cycle_graph(5), 10).vertices)
    [0, 1, 2, 3, 4]
    """
    difference = judge_drawing(drawing, target)
    wrong = [*difference.missing, *difference.extra]
    if not wrong:
        return None
    proof = recognize(target).certificate
    if not isinstance(proof, Triangles):
        obstruction = minimal_obstruction(target) or set()
        return Obstacle(tuple(x for x in target if x in obstruction))
    for x in target:
        if all(x in pair for pair in wrong) and (place := _finishing_place(drawing, target, x, width)):
            if not judge_drawing({**drawing, x: place}, target).matches:
                raise InternalError("A hint that should finish the drawing does not.")
            return Placement(x, place, finishes=True)

    solution = spread_out({x: proof.triangles[x] for x in target}, width)
    mirrored = {x: Triangle(width - t.apex, width - t.right, width - t.left) for x, t in solution.items()}

    def remoteness(goal: Drawing[V]) -> tuple[int, int]:
        gaps = [sum(abs(a - b) for a, b in zip(drawing[x], goal[x], strict=True)) for x in target]
        return sum(gap > 0 for gap in gaps), sum(gaps)

    goal = min(solution, mirrored, key=remoteness)
    astray = [x for x in target if tuple(drawing[x]) != goal[x]]
    worst = max(astray, key=lambda x: sum(x in pair for pair in wrong))
    return Placement(worst, goal[worst], finishes=False)


def _finishing_place(drawing: Drawing[Any], target: nx.Graph[Any], x: Vertex, width: int) -> Triangle | None:
    """The nearest place at which x meets just its neighbors. Each apex leaves a range for each base end."""
    apex, left, right = drawing[x]
    line, found = np.arange(width + 1), []
    for top in range(width + 1):
        lefts, rights = np.ones(width + 1, bool), np.ones(width + 1, bool)
        for y, (other_top, other_left, other_right) in drawing.items():
            if y != x and other_top < top:
                lefts &= (line <= other_right) == target.has_edge(x, y)
            elif y != x and other_top > top:
                rights &= (line >= other_left) == target.has_edge(x, y)
            elif y != x and not target.has_edge(x, y):
                lefts[:] = False
        allowed = np.argwhere(np.triu(np.outer(lefts, rights)))
        if allowed.size:
            costs = np.abs(allowed - (left, right)).sum(axis=1)
            a, b = allowed[costs.argmin()].tolist()
            found.append((int(costs.min()) + abs(top - apex), Triangle(top, a, b)))
    return min(found)[1] if found else None
