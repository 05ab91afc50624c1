"""Seeded families of large graphs, with shuffled vertices."""

from __future__ import annotations

from collections.abc import Callable
from random import Random

import networkx as nx

from pi_engine import Verdict, families

Family = Callable[[int], "nx.Graph[int]"]

SIX: dict[str, Family] = {
    "permutation": families.random_permutation_graph,
    "wide bases": lambda n: families.random_pi_graph(n, width=0.6),
    "narrow bases": lambda n: families.random_pi_graph(n, width=0.03),
    "sparse": lambda n: families.random_pi_graph(n, width=9 / n, lean=13 / n),
    "interval": families.random_interval_graph,
    "K₂,…,₂": families.cocktail_party_graph,
}


def _multipartite(n: int) -> nx.Graph[int]:
    graph: nx.Graph[int] = nx.complete_multipartite_graph(*[n // 10] * 10)
    return graph


def _buried(code: str) -> Family:
    """A random PI graph in which one vertex is replaced by a copy of a small graph."""

    def build(n: int) -> nx.Graph[int]:
        small = nx.from_graph6_bytes(code.encode())
        host = families.random_pi_graph(n - len(small) + 1)
        neighbors = list(host[len(host) - 1])
        host.remove_node(len(host) - 1)
        graph: nx.Graph[int] = nx.disjoint_union(host, small)
        graph.add_edges_from((x, y) for x in neighbors for y in range(len(host), n))
        return graph

    return build


OTHERS: dict[str, Family] = {
    "10 large parts": _multipartite,
    Verdict.TRAPEZOID_NOT_PI: _buried("G?zUvK"),
    Verdict.NOT_TRAPEZOID: _buried("EUxo"),
    Verdict.NOT_COCOMPARABILITY: _buried("Dhc"),
}
FAMILIES = SIX | OTHERS


def shuffled(name: str, n: int) -> nx.Graph[int]:
    """A member of a family, whose vertex order says nothing about its structure."""
    graph, labels = FAMILIES[name](n), Random(n).sample(range(n), n)
    mixed: nx.Graph[int] = nx.empty_graph(n)
    mixed.add_edges_from((labels[x], labels[y]) for x, y in graph.edges)
    return mixed


def expected(name: str) -> Verdict:
    """The verdict that a family must get."""
    return name if isinstance(name, Verdict) else Verdict.PI
