"""The next move towards a wanted graph, or the vertices that stand in the way."""

from __future__ import annotations

from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from pi_engine.analysis.drawings.judging import Drawing, V, judge_drawing
from pi_engine.analysis.drawings.spacing import spread_out
from pi_engine.analysis.obstruction import minimal_obstruction
from pi_engine.certificates.proofs import Triangle, Triangles
from pi_engine.errors import InternalError
from pi_engine.recognition import recognize
from pi_engine.vocabulary import Vertex


class Placement(NamedTuple):
    """A hint: put the triangle of this vertex there."""

    vertex: Vertex
    triangle: Triangle
    finishes: bool
    """Whether the drawing is then right. If not, the place is that in one full solution."""


class Obstacle(NamedTuple):
    """A hint: these vertices alone cannot be drawn, though all but any one of them can."""

    vertices: tuple[Vertex, ...]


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
