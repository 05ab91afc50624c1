"""Stage 1, the value: the partial order P whose incomparable pairs are the edges of G."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import networkx as nx

from pi_engine import bitsets
from pi_engine.bitsets import Bitset, Relation
from pi_engine.errors import InputError
from pi_engine.vocabulary import Edge, Vertex


@dataclass(frozen=True, repr=False)
class Order:
    """A strict partial order. `up[i]` holds the positions above i, and `down[i]` those below."""

    vertices: tuple[Vertex, ...]
    up: tuple[Bitset, ...]
    down: tuple[Bitset, ...]
    extension: tuple[int, ...]
    """The positions in an order that never puts a larger element first."""

    @classmethod
    def of(cls, vertices: tuple[Vertex, ...], up: Relation, down: Relation) -> Order:
        """The order with these up-sets and down-sets, which are already transitive."""
        # x < y makes the down-set of y strictly larger, so this sort is a linear extension.
        below = [row.bit_count() for row in down]
        return cls(vertices, tuple(up), tuple(down), tuple(sorted(range(len(up)), key=below.__getitem__)))

    @cached_property
    def position(self) -> dict[Vertex, int]:
        """Where each vertex stands in `vertices`."""
        return {vertex: i for i, vertex in enumerate(self.vertices)}

    def less(self, x: Vertex, y: Vertex) -> bool:
        """Whether x < y."""
        return bool(self.up[self.position[x]] >> self.position[y] & 1)

    def incomparable(self) -> list[Bitset]:
        """The graph G of this order."""
        return bitsets.complement([above | below for above, below in zip(self.up, self.down, strict=True)])

    def covers(self) -> list[Bitset]:
        """For each position, those directly above it."""
        return bitsets.covers(self.up)

    def named(self, relation: Relation) -> Iterator[Edge]:
        """The pairs of a relation on positions, as pairs of vertices."""
        return ((self.vertices[i], self.vertices[j]) for i, j in bitsets.pairs(relation))

    def to_networkx(self) -> nx.DiGraph[Vertex]:
        """P, with an arc x → y for every x < y."""
        return self._digraph(self.up)

    def hasse(self) -> nx.DiGraph[Vertex]:
        """The Hasse diagram of P."""
        return self._digraph(self.covers())

    def _digraph(self, relation: Relation) -> nx.DiGraph[Vertex]:
        digraph: nx.DiGraph[Vertex] = nx.DiGraph()
        digraph.add_nodes_from(self.vertices)
        digraph.add_edges_from(self.named(relation))
        return digraph

    def __repr__(self) -> str:
        return f"<Order: {len(self.vertices)} elements, {bitsets.size(self.up)} relations>"


def close_transitively(vertices: tuple[Vertex, ...], arcs: Sequence[Bitset]) -> Order:
    """The least order that contains the arcs."""
    try:
        top_first = bitsets.topological_sort(arcs, range(len(arcs)))
    except bitsets.CycleError as error:
        cycle = error.cycle[::-1]
        chain = " < ".join(str(vertices[i]) for i in [*cycle, cycle[0]])
        raise InputError(
            f"This is not an order: it has the cycle {chain}. Remove or reverse one of these arcs."
        ) from None
    up = list(arcs)
    for i in top_first:
        up[i] |= bitsets.image(up, arcs[i])
    return Order.of(vertices, up, bitsets.transpose(up))
