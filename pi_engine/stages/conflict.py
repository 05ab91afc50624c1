"""Stage 4: the conflict graph H*, and the literal of every edge.

The edges (i, j) and (p, q) of G̃ conflict when i < q and p < j. H* can have about n⁴ edges, so it is
never stored. Call two columns j and q *rivals* when neither down-set contains the other. Then every
(i, j) with i in Down(q) − Down(j) conflicts with every (p, q) with p in Down(j) − Down(q), and all
conflicts arise so. A search over pairs of rivals 2-colors H* in O(n²) set operations.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import networkx as nx
import numpy as np

from pi_engine import bitsets
from pi_engine.bitsets import Bitset, Pair, first, image, members
from pi_engine.stages.domination import Bipartite, Domination
from pi_engine.stages.order import Order
from pi_engine.vocabulary import Edge, Literal


@dataclass(frozen=True)
class ConflictGraph:
    """H*, without the edges of the clique V, which conflict with nothing. Listed on demand."""

    order: Order

    @cached_property
    def committed(self) -> Bipartite:
        """The edges of G̃ that have a conflict."""
        down = self.order.down
        columns = [image(down, rivals) & ~down[j] for j, rivals in enumerate(_rivals(self.order))]
        return Bipartite(self.order, tuple(bitsets.transpose(columns)))

    @property
    def uncommitted(self) -> Bipartite:
        """The edges of G̃ that have none."""
        return Domination(self.order).complement - self.committed

    def neighbors(self, edge: Edge) -> Iterator[Edge]:
        """The edges in conflict with an edge of G̃."""
        order = self.order
        i, j = (order.position[x] for x in edge)
        for q in members(order.up[i]):
            for p in members(order.down[j] & ~order.down[q]):
                yield order.vertices[p], order.vertices[q]

    def edges(self) -> Iterator[tuple[Edge, Edge]]:
        """Every conflict, once."""
        position = self.order.position
        for edge in self.committed:
            yield from ((edge, e) for e in self.neighbors(edge) if position[edge[0]] < position[e[0]])

    def edge_count(self) -> int:
        """The number of conflicts, without listing them."""
        below = bitsets.to_matrix(self.order.down).astype(np.float64)
        differences = (below @ (1 - below).T).astype(np.int64)
        return int((differences * differences.T).sum()) // 2

    def to_networkx(self) -> nx.Graph[Edge]:
        """H* on the edges of G̃. This does store every conflict."""
        graph: nx.Graph[Edge] = nx.Graph()
        graph.add_nodes_from(Domination(self.order).complement)
        graph.add_edges_from(self.edges())
        return graph


@dataclass(frozen=True, repr=False)
class Literals:
    """A proper 2-coloring of H*: the two sides of the k-th component carry x_k and ¬x_k."""

    order: Order
    table: tuple[tuple[Literal, ...], ...]
    """`table[i][j]` is the literal of a committed edge, and 0 for any other pair."""
    committed_columns: tuple[Bitset, ...]
    seeds: tuple[Pair, ...]
    """For each variable, the pair of rivals at which its component was found."""

    @property
    def variables(self) -> int:
        """The number of components of H* that are more than one vertex."""
        return len(self.seeds)

    def of(self, edge: Edge) -> Literal:
        """The literal of an edge of G̃. An uncommitted edge has a variable of its own, past `variables`."""
        i, j = (self.order.position[x] for x in edge)
        return self.table[i][j] or self.variables + 1 + i * len(self.table) + j

    def component(self, variable: int) -> list[Edge]:
        """The edges that carry this variable or its negation."""
        names = self.order.vertices
        return [
            (names[i], names[j])
            for i, row in enumerate(self.table)
            if variable in row or -variable in row
            for j, literal in enumerate(row)
            if abs(literal) == variable
        ]

    def sample_conflict(self, variable: int) -> tuple[Pair, Pair]:
        """The positions of two edges in conflict, which carry the variable and its negation."""
        j, q = self.seeds[variable - 1]
        return _edge_of(self.order, j, q), _edge_of(self.order, q, j)

    def __repr__(self) -> str:
        committed = bitsets.size(self.committed_columns)
        return f"<Literals: {self.variables} variables on {committed} committed edges>"


class Block(NamedTuple):
    """One step of the search: the edges (i, `column`), for i in `rows`, receive `literal`."""

    literal: Literal
    column: int
    rows: Bitset
    rival: int
    """The column through which the search came; for a new variable, the one to which it goes."""


def assign_literals(order: Order, steps: list[Block] | None = None) -> Literals | Pair:
    """The literals, or an edge whose component of H* is not bipartite. `steps` receives the run."""
    up, down, n = order.up, order.down, len(order.up)
    unseen = _rivals(order)
    table = [[0] * n for _ in range(n)]
    positive, committed = [0] * n, [0] * n
    seeds: list[Pair] = []

    def claim(j: int, q: int, literal: Literal) -> tuple[int, Bitset, Literal]:
        """Give `literal` to the edges in column j that face q, or face any rival that those face."""
        rows, faced, frontier = 0, 0, 1 << q
        while frontier:
            faced |= frontier
            unseen[j] ^= frontier
            fresh = image(down, frontier) & ~(down[j] | rows)
            rows |= fresh
            frontier = image(up, fresh) & unseen[j]
        for i in members(rows):
            table[i][j] = literal
        committed[j] |= rows
        if literal > 0:
            positive[j] |= faced
        if steps is not None:
            steps.append(Block(literal, j, rows, q))
        return j, faced, literal

    for start in range(n):
        while unseen[start]:
            seeds.append((start, first(unseen[start])))
            queue = [claim(*seeds[-1], len(seeds))]
            for j, faced, literal in queue:
                bit = 1 << j
                for q in members(faced):
                    if unseen[q] & bit:
                        queue.append(claim(q, j, -literal))
                    elif bool(positive[q] & bit) == (literal > 0):
                        return _edge_of(order, j, q)
    return Literals(order, tuple(map(tuple, table)), tuple(committed), tuple(seeds))


def _rivals(order: Order) -> list[Bitset]:
    full = bitsets.everything(len(order.up))
    not_within = [image(order.up, full ^ below) for below in order.down]
    return [a & b for a, b in zip(not_within, bitsets.transpose(not_within), strict=True)]


def _edge_of(order: Order, column: int, rival: int) -> Pair:
    return first(order.down[rival] & ~order.down[column]), column
