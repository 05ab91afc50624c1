"""The proof by paths: a shortest odd cycle of Gallai's knotting graph.

Without x and its neighbors, G falls into pieces, and each piece lies wholly on one side of x. The knotting
graph has a node for each x and each of its pieces, and an edge for each non-edge of G. It is bipartite
exactly when G is a cocomparability graph. Its triangles are the asteroidal triples.
"""

from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice, pairwise
from math import inf

import numpy as np

from pi_engine import bitsets
from pi_engine.analysis._budget import Budget
from pi_engine.analysis._connectivity import components, layers, shortest_path
from pi_engine.analysis._proofs.forcing import direct, reversal
from pi_engine.bitsets import Bitset, Pair, Relation, members
from pi_engine.certificates._arguments import AvoidingPath, Proof, ProofKind
from pi_engine.errors import InternalError
from pi_engine.vocabulary import Vertex

_TRIPLES_PER_VERTEX = 60
_BLIND_TRIES = 30
"""After this many vertices with no triple, it pays to find the pairs that lie on odd cycles at all."""
_SMALLEST_TRIPLE = 6
"""The fewest vertices that an asteroidal triple and its paths can have."""


class Knots:
    """The pieces of every vertex, within its own component of G."""

    def __init__(self, adjacency: Relation) -> None:
        n = self.n = len(adjacency)
        self.adjacency = adjacency
        self.far = [0] * n
        numbers = {0: 0}
        self._number = array("i", [0]) * (n * n)
        for component in components(adjacency, bitsets.everything(n)):
            for x in members(component):
                self.far[x] = component & ~(adjacency[x] | 1 << x)
                for piece in components(adjacency, self.far[x]):
                    number = numbers.setdefault(piece, len(numbers))
                    for y in members(piece):
                        self._number[x * n + y] = number
        self._pieces = list(numbers)

    def piece(self, y: int, x: int) -> Bitset:
        """The vertices that a path from y can reach while it avoids x and the neighbors of x."""
        return self._pieces[self._number[x * self.n + y]]

    @cached_property
    def twisted(self) -> list[Bitset]:
        """The non-edges whose component of the knotting graph has an odd cycle."""
        return direct(self.far, self.piece)[1]

    def triples(self, x: int, among: Bitset) -> Iterator[list[int]]:
        """The asteroidal triples whose first vertex is x, those near x first. O(n²) in NumPy."""
        later = among >> x << x
        if later.bit_count() < 2:
            return
        rings = layers(self.adjacency, 1 << x, bitsets.everything(self.n))
        others = [y for ring in rings for y in members(ring & later)]
        number = np.frombuffer(self._number, np.intc).reshape(self.n, self.n)
        with_x = number[others][:, others] == number[others, x][:, None]
        found = with_x & with_x.T & (number[x, others][:, None] == number[x, others])
        for j in np.flatnonzero(found.any(axis=1)):
            yield from ([x, others[i], others[j]] for i in np.flatnonzero(found[j, :j]))

    def paths(self, ring: Sequence[int]) -> list[list[int]]:
        """For each vertex of a cycle of the knotting graph, a shortest path from the last to the next."""
        return [
            shortest_path(self.adjacency, ring[k - 1], ring[(k + 1) % len(ring)], self.far[x])
            for k, x in enumerate(ring)
        ]


def paths_proof(vertices: Sequence[Vertex], adjacency: Relation, effort: int) -> Proof:
    """For a graph that is not a cocomparability graph. If it has an asteroidal triple, that is found."""
    knots = Knots(adjacency)
    if triple := triple_proof(vertices, knots, effort):
        return triple
    best: list[int] = []
    budget = Budget(effort)
    for pair in bitsets.edges(knots.twisted):
        limits = (len(best), budget) if best else (inf, Budget(inf))
        if chain := reversal(knots.n, pair, knots.piece, None, *limits):
            best = _pivots(chain)
        if len(best) == 5 or budget.left < 0:
            break
    if not best:
        raise InternalError("The knotting graph was expected to have an odd cycle.")
    return _proof(vertices, knots, best, shortest=len(best) == 5 or budget.left >= 0)


def triple_proof(vertices: Sequence[Vertex], knots: Knots, effort: int) -> Proof | None:
    """An asteroidal triple if there is one. `effort` goes into finding one whose paths have few vertices."""
    best, fewest, budget = None, inf, Budget(effort / 10)
    for x in range(knots.n):
        among = knots.far[x] if best or x < _BLIND_TRIES else knots.twisted[x]
        for triple in islice(knots.triples(x, among), _TRIPLES_PER_VERTEX):
            size = len({y for path in knots.paths(triple) for y in path})
            if size < fewest:
                best, fewest = triple, size
            if not budget.spend(10 * size) or fewest == _SMALLEST_TRIPLE:
                break
        if best and (not budget.spend(knots.n**2 / 200) or fewest == _SMALLEST_TRIPLE):
            break
    return _proof(vertices, knots, sorted(best), shortest=True) if best else None


def _pivots(chain: Sequence[Pair]) -> list[int]:
    """The vertex that stays in each step of a chain. Steps in a row round one vertex are one path."""
    stay = [a if a == c else b for (a, b), (c, _) in pairwise(chain)]
    return [x for k, x in enumerate(stay) if x != stay[k - 1]]


def _proof(vertices: Sequence[Vertex], knots: Knots, ring: Sequence[int], shortest: bool) -> Proof:
    steps = (
        AvoidingPath(vertices[x], tuple([vertices[y] for y in path]))
        for x, path in zip(ring, knots.paths(ring), strict=True)
    )
    return Proof(ProofKind.PATHS, tuple(steps), shortest=shortest)
