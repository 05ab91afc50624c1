"""From the caller's graphs and literals to what the stages read, refusing what has no answer."""

from __future__ import annotations

from collections.abc import Iterable
from numbers import Integral
from typing import Any

import networkx as nx

from pi_engine.bitsets import Bitset, Relation, edges
from pi_engine.errors import InputError, check_size
from pi_engine.vocabulary import Literal, Vertex


def graph_rows(graph: nx.Graph[Any], max_vertices: int) -> tuple[tuple[Vertex, ...], list[Bitset]]:
    """The vertices of a simple undirected graph, and the neighbors of each."""
    if not isinstance(graph, nx.Graph):
        raise InputError(f"Expected a networkx.Graph, not {type(graph).__name__}. Try networkx.Graph(edges).")
    if graph.is_directed():
        raise InputError(
            "The graph is directed. Call recognize_order if its arcs are an order, "
            "or drop the directions with G.to_undirected()."
        )
    if graph.is_multigraph():
        raise InputError("The graph is a multigraph. Merge its repeated edges with networkx.Graph(G).")
    for vertex in nx.nodes_with_selfloops(graph):
        raise InputError(
            f"The vertex {vertex} has a loop. "
            "Remove all loops with G.remove_edges_from(list(networkx.selfloop_edges(G)))."
        )
    return _rows(graph, max_vertices)


def order_rows(digraph: nx.DiGraph[Any], max_vertices: int) -> tuple[tuple[Vertex, ...], list[Bitset]]:
    """The vertices of a directed graph, and the successors of each."""
    if not isinstance(digraph, nx.DiGraph):
        raise InputError(
            "An order must be a networkx.DiGraph, with an arc a -> b for a < b. "
            "For an undirected graph, call recognize."
        )
    if digraph.is_multigraph():
        raise InputError("The order is a multigraph. Merge its repeated arcs with networkx.DiGraph(D).")
    return _rows(digraph, max_vertices)


def rows_graph(adjacency: Relation) -> nx.Graph[int]:
    """The way back: the graph on 0 … n−1 with these neighbors."""
    graph: nx.Graph[int] = nx.empty_graph(len(adjacency))
    graph.add_edges_from(edges(adjacency))
    return graph


def _checked_literals(given: object, variables: int) -> list[Literal]:
    """The caller's literals, each of which must be one of ±1 … ±`variables`."""
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise InputError(f"Expected a list of literals, such as [1, -2], not {type(given).__name__}.")
    literals = []
    for literal in given:
        if isinstance(literal, bool) or not isinstance(literal, Integral) or literal == 0:
            raise InputError(f"{literal!r} is not a literal. Write 1 for x₁ true, and -1 for x₁ false.")
        if abs(int(literal)) > variables:
            has = {0: "it has none", 1: "it has only variable 1"}.get(variables, f"it has 1 to {variables}")
            raise InputError(f"The literal {literal} names no variable of this graph: {has}.")
        literals.append(int(literal))
    return literals


def _rows(graph: nx.Graph[Any], max_vertices: int) -> tuple[tuple[Vertex, ...], list[Bitset]]:
    check_size(len(graph), max_vertices)
    bit = {vertex: 1 << k for k, vertex in enumerate(graph)}
    rows = {vertex: sum(map(bit.__getitem__, neighbors)) for vertex, neighbors in graph.adjacency()}
    return tuple(bit), [rows[vertex] for vertex in bit]
