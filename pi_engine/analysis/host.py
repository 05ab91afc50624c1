"""The graph in which alternating cycles are sought: any graph, H or H − E₀, perhaps in one color only."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import networkx as nx

from pi_engine import bitsets
from pi_engine.bitsets import Bitset, Relation
from pi_engine.errors import MAX_VERTICES, InputError
from pi_engine.inputs import graph_rows
from pi_engine.stages.order import Order
from pi_engine.vocabulary import Edge, Vertex


@dataclass(frozen=True, repr=False)
class Host:
    """A graph, and the edges of it that a cycle may use. Non-edges are always those of the whole graph."""

    vertices: tuple[Vertex, ...]
    rows: tuple[Bitset, ...]
    usable: tuple[Bitset, ...]

    @classmethod
    def of(cls, graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES) -> Host:
        """Any simple graph.

        >>> Host.of(nx.path_graph(4)).only([(0, 1)])
        <Host: 4 vertices, 3 edges, 1 usable>
        """
        vertices, rows = graph_rows(graph, max_vertices)
        return cls(vertices, tuple(rows), tuple(rows))

    @classmethod
    def split(cls, order: Order, *, diagonal: bool = True) -> Host:
        """H, or H − E₀, on all the nodes `("u", x)` and then all the nodes `("v", x)`."""
        n = len(order.up)
        everyone = bitsets.everything(n)

        def nodes(u: Bitset = 0, v: Bitset = 0) -> Bitset:
            """The copies in U of one set of elements, and the copies in V of another."""
            return u | v << n

        def all_but(elements: Bitset, x: int) -> Bitset:
            """The other elements. Without E₀, x itself is left out too."""
            return everyone & ~(elements if diagonal else elements | 1 << x)

        # u_x and v_y are joined unless x < y, and V is a clique.
        u_rows = [nodes(v=all_but(above, x)) for x, above in enumerate(order.up)]
        v_rows = [nodes(u=all_but(below, y), v=everyone & ~(1 << y)) for y, below in enumerate(order.down)]
        rows = (*u_rows, *v_rows)
        return cls(tuple((copy, x) for copy in "uv" for x in order.vertices), rows, rows)

    def only(self, edges: Iterable[Edge]) -> Host:
        """The same graph, in which cycles may use just these edges: one color, say."""
        usable = [0] * len(self.rows)
        for edge in edges:
            a, b = self.ends(edge)
            usable[a] |= 1 << b
            usable[b] |= 1 << a
        return replace(self, usable=tuple(usable))

    def only_rows(self, usable: Relation) -> Host:
        """`only` for a symmetric relation on positions. Its pairs that are not edges are ignored."""
        return replace(self, usable=tuple(a & b for a, b in zip(self.rows, usable, strict=True)))

    @cached_property
    def non_edges(self) -> tuple[Bitset, ...]:
        """For each position, the other positions that are not adjacent to it."""
        return tuple(bitsets.complement(self.rows))

    @cached_property
    def _positions(self) -> dict[Vertex, int]:
        return {vertex: i for i, vertex in enumerate(self.vertices)}

    def position(self, vertex: Vertex) -> int:
        """Where a vertex stands in `vertices`."""
        if vertex not in self._positions:
            raise InputError(f"{vertex} is not a vertex of the graph.")
        return self._positions[vertex]

    def ends(self, edge: Edge) -> tuple[int, int]:
        """The positions of the ends of an edge."""
        a, b = map(self.position, edge)
        if not self.rows[a] >> b & 1:
            raise InputError(f"{edge[0]} and {edge[1]} are not joined by an edge.")
        return a, b

    def adjacent(self, x: Vertex, y: Vertex) -> bool:
        """Whether xy is an edge, usable or not."""
        return bool(self.rows[self.position(x)] >> self.position(y) & 1)

    def named(self, symmetric: Relation) -> Iterator[Edge]:
        """Each pair of a symmetric relation once, its earlier vertex first."""
        return ((self.vertices[a], self.vertices[b]) for a, b in bitsets.edges(symmetric))

    def __repr__(self) -> str:
        edges, usable = bitsets.edge_count(self.rows), bitsets.edge_count(self.usable)
        return f"<Host: {len(self.rows)} vertices, {edges} edges, {usable} usable>"
