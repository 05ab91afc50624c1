"""The fewest vertices whose removal leaves a PI graph.

Every obstruction must lose a vertex. So a smallest set that hits the obstructions known so far is a lower
bound, and is the answer if what it leaves is PI. If not, what it leaves has new obstructions, and the
search goes round again. Disjoint unions and joins of PI graphs are PI, so their parts are solved apart.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from math import ceil, inf
from typing import Any

import networkx as nx
import numpy as np

from pi_engine import bitsets
from pi_engine.analysis._budget import Budget
from pi_engine.analysis._connectivity import components, nearest
from pi_engine.analysis._obstructions import Finder
from pi_engine.analysis.subgraphs import induced, named
from pi_engine.bitsets import Bitset, Relation, first, members
from pi_engine.certificates.proofs import Triangle, Triangles
from pi_engine.errors import MAX_VERTICES, InternalError
from pi_engine.recognition import recognize
from pi_engine.result import Result
from pi_engine.vocabulary import Vertex

EFFORT = 12_000_000
"""A run of the recognizer on k vertices costs about k². A large graph is granted a few runs on top."""
_WINDOW = 16
"""The size of the neighborhoods in which a large graph is searched first."""
_NODES = 2_000
"""The most branch-and-bound nodes for one hitting set."""


@dataclass(frozen=True)
class Deletions:
    """Vertices whose removal leaves a PI graph. No set with fewer than `lower_bound` does."""

    vertices: frozenset[Vertex]
    lower_bound: int
    triangles: Mapping[Vertex, Triangle] = field(repr=False)
    """The checked triangles of all other vertices."""

    @property
    def optimal(self) -> bool:
        """Whether the set is known to be a smallest one."""
        return len(self.vertices) == self.lower_bound


def fewest_deletions(
    graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES, effort: int = EFFORT
) -> Deletions:
    """A smallest set of vertices whose removal leaves a PI graph, or the best found within `effort`.

    >>> found = fewest_deletions(nx.petersen_graph())
    >>> len(found.vertices), found.optimal
    (4, True)
    """
    return deletions_of(recognize(graph, max_vertices=max_vertices), effort)


def deletions_of(result: Result, effort: int = EFFORT) -> Deletions:
    """`fewest_deletions` for a graph or an order that has been recognized."""
    *_, found = search_deletions(result, effort)
    assert isinstance(found, Deletions)
    return found


def search_deletions(result: Result, effort: int = EFFORT) -> Iterator[float | Deletions]:
    """The share of the effort that is spent, round by round, and at last the answer."""
    n = len(result.vertices)
    total = effort + 6 * n * n
    left, removed, lower = float(total), 0, 0
    parts = [] if result.is_pi else sorted(_parts(result.adjacency), key=int.bit_count)
    for done, part in enumerate(parts):
        # What a small part does not need goes to the larger ones. It takes no more than its share, or a
        # tenth of what is left if that is more.
        budget = Budget(share := left / min(len(parts) - done, 10))
        search = _Search(Finder(result, budget), part)
        for _ in search.rounds():
            yield min(1, 1 - (left - share + budget.left) / total)
        left = max(0, left - share + budget.left)
        removed, lower = removed | search.best, lower + search.lower
    rest = induced(result, bitsets.everything(n) ^ removed).certificate
    if not isinstance(rest, Triangles) or lower > removed.bit_count():
        raise InternalError("The deletions do not leave a PI graph, or are fewer than their lower bound.")
    yield Deletions(frozenset(named(result, removed)), lower, rest.triangles)


def _parts(adjacency: Relation) -> Iterator[Bitset]:
    """The parts that neither a disjoint union nor a join splits further, and that could fail to be PI."""
    both, waiting = (adjacency, bitsets.complement(adjacency)), [bitsets.everything(len(adjacency))]
    while waiting:
        mask = waiting.pop()
        if mask.bit_count() >= 5:
            splits = (list(components(rows, mask)) for rows in both)
            if split := next((split for split in splits if len(split) > 1), None):
                waiting += split
            else:
                yield mask


class _Search:
    """For one part: `best` is enough to delete, and fewer than `lower` vertices are not."""

    def __init__(self, finder: Finder, part: Bitset) -> None:
        self.finder, self.budget, self.adjacency = finder, finder.budget, finder.result.adjacency
        self.part, self.best, self.lower = part, part, 0
        self.obstructions: list[Bitset] = []
        self.hits: Counter[int] = Counter()

    def rounds(self) -> Iterator[None]:
        reserve = self.budget.left / 2
        removed = self._swept() if self.part.bit_count() > 3 * _WINDOW else 0
        removed = self._completed(removed)
        if self.budget.left < 0:  # A set that was cut out in haste has many vertices to spare.
            self.budget.left = reserve
        while True:
            removed = self._pruned(removed)
            self.best = min(self.best, removed, key=int.bit_count)
            self.lower = max(self.lower, self._disjoint())
            yield
            if self.lower == self.best.bit_count() or self.budget.left < 0:
                return
            smaller = self._swapped(removed) or self._smallest()
            if smaller is None or self.lower == self.best.bit_count():
                return
            removed = self._completed(smaller)

    def _found(self, mask: Bitset) -> Bitset:
        """A new obstruction within the mask, or none if it is PI."""
        if obstruction := self.finder.within(mask):
            self.obstructions.append(obstruction)
            self.hits.update(members(obstruction))
        return obstruction

    def _worst(self, obstruction: Bitset, kept: Bitset) -> Bitset:
        return 1 << max(
            members(obstruction), key=lambda x: (self.hits[x], (self.adjacency[x] & kept).bit_count())
        )

    def _swept(self) -> Bitset:
        """A vertex of each obstruction in a small neighborhood. That spares most runs on the whole part."""
        kept = self.part
        for x in members(self.part):
            while kept >> x & 1 and (found := self._found(nearest(self.adjacency, x, kept, _WINDOW))):
                kept ^= self._worst(found, kept)
        return self.part ^ kept

    def _completed(self, removed: Bitset) -> Bitset:
        """More vertices, until the rest is PI. Past the budget, a component that is not PI is cut in two."""
        waiting = list(components(self.adjacency, self.part ^ removed))
        while waiting:
            kept = waiting.pop()
            if found := self._found(kept):
                gone = self._worst(found, kept)
                if self.budget.left < 0 and kept.bit_count() > _WINDOW:
                    half = nearest(self.adjacency, first(kept), kept, kept.bit_count() // 2)
                    gone |= bitsets.bitset(x for x in members(kept ^ half) if self.adjacency[x] & half)
                removed |= gone
                waiting += components(self.adjacency, kept ^ gone)
        return removed

    def _pruned(self, removed: Bitset) -> Bitset:
        """Without the vertices that can go back."""
        for x in sorted(members(removed), key=self.hits.__getitem__):
            if not self.budget.spend(len(self.obstructions) / 10):
                break
            others = removed ^ 1 << x
            if all(obstruction & others for obstruction in self.obstructions):
                around = nearest(self.adjacency, x, self.part ^ others, len(self.adjacency))
                near = nearest(self.adjacency, x, around, _WINDOW)
                if not any(self._found(mask) for mask in dict.fromkeys([near, around])):
                    removed = others
        return removed

    def _disjoint(self) -> int:
        """The size of a set of obstructions that share no vertex."""
        used = count = 0
        for obstruction in sorted(self.obstructions, key=int.bit_count):
            if not obstruction & used:
                used, count = used | obstruction, count + 1
        return count

    def _swapped(self, removed: Bitset) -> Bitset | None:
        """A hitting set smaller than the best, if a few swaps reach one. That is far cheaper than a MILP."""
        size, last = self.best.bit_count() - 1, -1
        for turn in range(4 * size + 30):
            if not self.budget.spend(len(self.obstructions)):
                break
            while removed.bit_count() > size:
                alone = Counter(
                    first(hit) for o in self.obstructions if (hit := o & removed).bit_count() == 1
                )
                removed ^= 1 << min(members(removed), key=lambda x: (x == last, alone[x], (x + turn) % 7))
            missed = [obstruction for obstruction in self.obstructions if not obstruction & removed]
            if not missed:
                return removed
            choices = members(missed[turn * turn % len(missed)])
            last = choices[turn % len(choices)]
            removed |= 1 << last
        return None

    def _smallest(self) -> Bitset | None:
        """A smallest hitting set, which raises the lower bound. None if the solver gives up."""
        from scipy.optimize import Bounds, LinearConstraint, milp

        columns = {x: k for k, x in enumerate(members(self.part))}
        matrix = np.zeros((len(self.obstructions), len(columns)))
        for row, obstruction in zip(matrix, self.obstructions, strict=True):
            row[[columns[x] for x in members(obstruction)]] = 1
        # The solver's first node, with its cuts and heuristics, costs as much as hundreds of others.
        per_node = matrix.sum() / 2
        nodes = min(_NODES, int(self.budget.left / per_node) - 200)
        if nodes < 1:
            return None
        ones = np.ones(len(columns))
        solution = milp(
            ones,
            integrality=ones.astype(int),
            bounds=Bounds(0, 1),
            constraints=LinearConstraint(matrix, 1, inf),
            options={"node_limit": nodes, "mip_rel_gap": 0},
        )
        self.budget.spend(per_node * (200 + (solution.mip_node_count or 0)))
        if solution.x is None:
            return None
        self.lower = max(self.lower, ceil((solution.mip_dual_bound or 0) - 1e-4))
        return bitsets.bitset(x for x, k in columns.items() if solution.x[k] > 0.5)
