"""Stage 4: find the crossings, and tie those that share a pair into one variable.

A *crossing* is two chains i < q and p < j with nothing comparable between them: two pairs of triangles
that must form an X. It makes one of the pairs (i, j) and (p, q) red and the other blue, so these
*conflict*, and are joined in H*. A pair that lies in a crossing is *committed*. Crossings that share a
pair must agree on its color (rule 1 in docs/proof.md), so each component of H* is one variable.

There can be about n⁴ crossings, so they are never stored. Call j and q *rivals* when they are the tops of
a crossing, which is when each has something below it that the other lacks. Then every chain i < q with
i ≮ j crosses every chain p < j with p ≮ q, and all these crossings are tied. So a search over pairs of
rivals 2-colors H*, in O(n²) set operations. A *column* j is all the pairs (i, j).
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
        # (i, j) lies in a crossing when i is below a rival of j, and not below j.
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
        """The number of crossings, without listing them: for two tops, each picks a bottom of its own."""
        below = bitsets.to_matrix(self.order.down).astype(np.float64)
        own_bottoms = (below @ (1 - below).T).astype(np.int64)  # At (j, q): how many are below j and not q.
        return int((own_bottoms * own_bottoms.T).sum()) // 2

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
    unmet = _rivals(order)
    table = [[0] * n for _ in range(n)]
    committed = [0] * n
    positive_against = [0] * n  # For each j, the rivals whose bottoms i gave (i, j) a positive literal.
    seeds: list[Pair] = []

    def claim(j: int, q: int, literal: Literal) -> tuple[int, Bitset, Literal]:
        """Give `literal` to each (i, j) with i < q, and spread it down the column.

        Any other rival above such an i makes a crossing that shares the pair (i, j). So its bottoms
        get the literal too, and so on. Gives j, the rivals that were met, and the literal.
        """
        bottoms, met, rivals = 0, 0, 1 << q
        while rivals:
            met |= rivals
            unmet[j] ^= rivals
            new_bottoms = image(down, rivals) & ~(down[j] | bottoms)
            bottoms |= new_bottoms
            rivals = image(up, new_bottoms) & unmet[j]
        for i in members(bottoms):
            table[i][j] = literal
        committed[j] |= bottoms
        if literal > 0:
            positive_against[j] |= met
        if steps is not None:
            steps.append(Block(literal, j, bottoms, q))
        return j, met, literal

    for top in range(n):
        while unmet[top]:
            seeds.append((top, first(unmet[top])))
            queue = [claim(*seeds[-1], len(seeds))]
            for j, met, literal in queue:
                just_j = 1 << j
                # The other pair of each crossing lies in the rival's column, and takes the other color.
                for q in members(met):
                    if unmet[q] & just_j:
                        queue.append(claim(q, j, -literal))
                    elif bool(positive_against[q] & just_j) == (literal > 0):
                        return _edge_of(order, j, q)
    return Literals(order, tuple(map(tuple, table)), tuple(committed), tuple(seeds))


def _rivals(order: Order) -> list[Bitset]:
    """For each j, the q such that j and q are the two tops of a crossing."""
    full = bitsets.everything(len(order.up))
    # For each j, the q that have something below them which is not below j.
    have_more = [image(order.up, full ^ below) for below in order.down]
    return [a & b for a, b in zip(have_more, bitsets.transpose(have_more), strict=True)]


def _edge_of(order: Order, top: int, rival: int) -> Pair:
    """One pair (i, `top`) of a crossing with these two tops: i is below the rival alone."""
    return first(order.down[rival] & ~order.down[top]), top
