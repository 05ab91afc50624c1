"""Stage 2: the domination graph C(P), its bipartite complement G̃, and the diagonal E₀.

Every vertex x has two copies, u_x and v_x. The pair `(x, y)` stands for the edge u_x v_y.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import networkx as nx

from pi_engine import bitsets
from pi_engine.bitsets import Bitset
from pi_engine.stages.order import Order
from pi_engine.vocabulary import Edge, Vertex


@dataclass(frozen=True, repr=False)
class Bipartite:
    """A bipartite graph on the copies U and V. `rows[i]` holds the j with an edge u_i v_j."""

    order: Order
    rows: tuple[Bitset, ...]

    def __iter__(self) -> Iterator[Edge]:
        return self.order.named(self.rows)

    def __len__(self) -> int:
        return bitsets.size(self.rows)

    def __contains__(self, edge: Edge) -> bool:
        i, j = (self.order.position[x] for x in edge)
        return bool(self.rows[i] >> j & 1)

    def __sub__(self, other: Bipartite) -> Bipartite:
        return Bipartite(self.order, tuple(a & ~b for a, b in zip(self.rows, other.rows, strict=True)))

    def to_networkx(self) -> nx.Graph[tuple[str, Vertex]]:
        """The graph on the nodes `("u", x)` and `("v", x)`."""
        graph: nx.Graph[tuple[str, Vertex]] = nx.Graph()
        for side, copy in enumerate("uv"):
            graph.add_nodes_from(((copy, x) for x in self.order.vertices), bipartite=side)
        graph.add_edges_from((("u", x), ("v", y)) for x, y in self)
        return graph

    def __repr__(self) -> str:
        return f"<Bipartite: {len(self.rows)} + {len(self.rows)} vertices, {len(self)} edges>"


@dataclass(frozen=True)
class Domination:
    """P, seen as bipartite graphs."""

    order: Order

    @property
    def graph(self) -> Bipartite:
        """C(P): the edge (x, y) for every x < y."""
        return Bipartite(self.order, self.order.up)

    @property
    def complement(self) -> Bipartite:
        """G̃: the edge (x, y) whenever x is not below y."""
        full = bitsets.everything(len(self.order.up))
        return Bipartite(self.order, tuple([full ^ above for above in self.order.up]))

    @property
    def diagonal(self) -> Bipartite:
        """E₀: the edges (x, x)."""
        return Bipartite(self.order, tuple(1 << i for i in range(len(self.order.up))))
