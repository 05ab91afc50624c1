"""The conflict graph of any graph (Definitions 6 and 7): two edges conflict when they lie on an AC₄.

Conflicts belong to the whole graph, so everything here ignores which edges are usable. An edge is
returned with its earlier vertex first.
"""

from __future__ import annotations

from collections.abc import Iterator

import networkx as nx
import numpy as np

from pi_engine import bitsets
from pi_engine.analysis.alternating_search import alternating_cycles
from pi_engine.analysis.host import Host
from pi_engine.bitsets import Bitset, Pair, members
from pi_engine.vocabulary import Edge


def conflicts_of(host: Host, edge: Edge) -> list[Edge]:
    """The edges in conflict with one edge.

    >>> conflicts_of(Host.of(nx.path_graph(5)), (0, 1))
    [(2, 3), (3, 4)]
    """
    others = sorted(set(_in_conflict(host, *host.ends(edge))))
    return [(host.vertices[c], host.vertices[d]) for c, d in others]


def committed_rows(host: Host) -> tuple[Bitset, ...]:
    """The edges that have a conflict, as a relation on positions, by two matrix products.

    >>> host = Host.of(nx.path_graph(4))
    >>> list(host.named(committed_rows(host)))
    [(0, 1), (2, 3)]
    """
    edges, non_edges = (bitsets.to_matrix(r).astype(np.float32) for r in (host.rows, host.non_edges))
    return tuple(bitsets.from_matrix(non_edges @ edges @ non_edges * edges > 0))


def conflict_graph(host: Host) -> nx.Graph[Edge]:
    """The conflict graph, with every conflict stored. Uncommitted edges are its isolated vertices.

    >>> nx.is_isomorphic(conflict_graph(Host.of(nx.cycle_graph(5))), nx.cycle_graph(5))
    True
    """
    graph: nx.Graph[Edge] = nx.Graph()
    graph.add_nodes_from(host.named(host.rows))
    graph.add_edges_from((edge, other) for edge in list(graph) for other in conflicts_of(host, edge))
    return graph


def conflict_components(host: Host) -> Iterator[dict[Edge, bool]]:
    """The components that have a conflict, lazily, in O(n) set operations for each edge.

    Each maps its edges to two sides. Edges in conflict are on opposite sides if the component is bipartite.

    >>> list(conflict_components(Host.of(nx.cycle_graph(4))))
    [{(0, 1): True, (2, 3): False}, {(0, 3): True, (1, 2): False}]
    """
    unseen = list(committed_rows(host))

    def take(a: int, b: int, side: bool) -> tuple[int, int, bool]:
        unseen[a] &= ~(1 << b)
        unseen[b] &= ~(1 << a)
        return min(a, b), max(a, b), side

    for start in range(len(unseen)):
        while unseen[start]:
            queue = [take(start, bitsets.first(unseen[start]), True)]
            for a, b, side in queue:
                for c in members(host.non_edges[a]):
                    queue += [take(c, d, not side) for d in members(unseen[c] & host.non_edges[b])]
            yield {(host.vertices[a], host.vertices[b]): side for a, b, side in queue}


def conflicts_are_bipartite(host: Host) -> bool:
    """Whether the conflict graph is bipartite, without storing it: whether neither side has an AC₄.

    >>> [conflicts_are_bipartite(Host.of(nx.cycle_graph(n))) for n in (4, 5)]
    [True, False]
    """
    sides = {edge: side for part in conflict_components(host) for edge, side in part.items()}
    colors = (host.only(edge for edge in sides if sides[edge] == side) for side in (True, False))
    return not any(next(alternating_cycles(color, 4), None) for color in colors)


def _in_conflict(host: Host, a: int, b: int) -> Iterator[Pair]:
    for c in members(host.non_edges[a]):
        yield from ((min(c, d), max(c, d)) for d in members(host.rows[c] & host.non_edges[b]))
