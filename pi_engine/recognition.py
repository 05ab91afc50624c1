"""Algorithm 5: from a graph or an order to triangles, or to a proof that there are none."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import networkx as nx

from pi_engine._renaming import rename
from pi_engine.bitsets import Pair, Relation
from pi_engine.certificates.proofs import ColorContradiction, ForcingChain, OddCycle, Triangles
from pi_engine.errors import MAX_VERTICES, InputError
from pi_engine.inputs import _checked_literals, graph_rows, order_rows
from pi_engine.messages import counted
from pi_engine.result import Result
from pi_engine.sat.two_sat import Refutation
from pi_engine.stages.clauses import build_clauses
from pi_engine.stages.coloring import color_edges
from pi_engine.stages.conflict import Literals, assign_literals
from pi_engine.stages.cover import build_cover
from pi_engine.stages.order import Order, close_transitively
from pi_engine.stages.orientation import forcing_walk, orient_complement
from pi_engine.stages.triangles import place_trapezoids, place_triangles
from pi_engine.stages.walks import color_contradiction, odd_cycle
from pi_engine.vocabulary import Edge, Literal, Vertex


def recognize(graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES) -> Result:
    """Decide whether a graph is a simple-triangle graph.

    >>> recognize(nx.cycle_graph(4))
    <Result pi: 4 vertices, 4 edges; checked certificate: 4 triangles>
    >>> print(recognize(nx.cycle_graph(5)).verdict)
    not-cocomparability
    """
    return recognize_rows(*graph_rows(graph, max_vertices))


def recognize_order(digraph: nx.DiGraph[Any], *, max_vertices: int = MAX_VERTICES) -> Result:
    """Decide whether the arcs, a → b for a < b, generate a linear-interval order.

    >>> recognize_order(nx.DiGraph([("a", "b"), ("c", "d")])).is_pi
    True
    """
    order = close_transitively(*order_rows(digraph, max_vertices))
    return _decide(order, tuple(order.incomparable()))


def is_simple_triangle(graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES) -> bool:
    """The verdict of `recognize`, as yes or no."""
    return recognize(graph, max_vertices=max_vertices).is_pi


def recolor(result: Result, prefer: Sequence[Literal]) -> Result:
    """Run again from these literals: k asks that x_k be true, and -k that it be false.

    Earlier ones win where they clash, or where φ₂″ allows only some. The repair may then flip any of them.

    >>> recolor(recognize(nx.cycle_graph(4)), [-1, 1]).coloring.assignment
    {1: False}
    """
    if result.order is None:
        raise InputError("This graph has no order, and so no coloring to change.")
    variables = 0 if result.literals is None else result.literals.variables
    return _decide(result.order, result.adjacency, _checked_literals(prefer, variables))


def renamed(result: Result, vertices: Iterable[Vertex]) -> Result:
    """The same run, with these vertices in the places of `result.vertices`. Only the checker runs again."""
    names, count = tuple(vertices), len(result.vertices)
    if not len(set(names)) == len(names) == count:
        raise InputError(f"Give {counted(count, 'name')}, one for each vertex, and none twice.")
    return rename(result, dict(zip(result.vertices, names, strict=True)))


def recognize_rows(vertices: tuple[Vertex, ...], adjacency: Relation) -> Result:
    """`recognize` for a simple graph that is already in bitsets."""
    order = orient_complement(vertices, adjacency)
    if not isinstance(order, Order):
        walk = _named(forcing_walk(adjacency, order), vertices)
        return Result(vertices, tuple(adjacency), ForcingChain(walk))
    return _decide(order, tuple(adjacency))


def _decide(order: Order, adjacency: tuple[int, ...], prefer: Sequence[Literal] = ()) -> Result:
    """Stages 4 to 8. C(P), G̃ and H are other views of P, and cost nothing to build."""
    vertices = order.vertices
    literals = assign_literals(order)
    if not isinstance(literals, Literals):
        return Result(vertices, adjacency, OddCycle(_named(odd_cycle(order, literals), vertices)), order)
    clauses = build_clauses(literals)
    coloring = color_edges(clauses, prefer)
    if isinstance(coloring, Refutation):
        walk = _named(color_contradiction(clauses, coloring), vertices)
        proof = ColorContradiction(walk, place_trapezoids(literals))
        return Result(vertices, adjacency, proof, order, clauses, refutation=coloring)
    cover = build_cover(coloring)
    triangles = Triangles(place_triangles(cover).triangles)
    return Result(vertices, adjacency, triangles, order, clauses, coloring=coloring, cover=cover)


def _named(walk: Iterable[Pair], vertices: Sequence[Vertex]) -> tuple[Edge, ...]:
    return tuple([(vertices[i], vertices[j]) for i, j in walk])
