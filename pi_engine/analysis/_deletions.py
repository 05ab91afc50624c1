"""The fewest vertices whose removal leaves a PI graph.

Every obstruction must lose a vertex. So a smallest set that hits the obstructions known so far is a lower
bound, and is the answer if what it leaves is PI. If not, what it leaves has new obstructions, and the
search goes round again. Disjoint unions and joins of PI graphs are PI, so their parts are solved apart.
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import networkx as nx

from pi_engine import bitsets
from pi_engine.analysis._budget import Budget
from pi_engine.analysis._connectivity import components, nearest
from pi_engine.analysis._hitting import disjoint, smallest_hitting_set, swapped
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
    return deque(search_deletions(result, effort), maxlen=1)[0].best


class Progress(NamedTuple):
    """The best set so far, and the share of the effort that is spent."""

    best: Deletions
    spent: float


def search_deletions(result: Result, effort: int = EFFORT) -> Iterator[Progress]:
    """The search, round by round. Every set on the way has been checked."""
    n = len(result.vertices)
    budget = Budget(total := effort + 6 * n * n + 1)
    finder = Finder(result, budget)
    searches = [_Search(finder, part) for part in ([] if result.is_pi else _parts(result.adjacency))]
    if budget.left < 0:  # A set that was cut out in haste has many vertices to spare.
        budget.left = total / 2
    for search in searches:
        search.offer(search.best)

    @lru_cache(maxsize=1)
    def triangles(removed: Bitset) -> Mapping[Vertex, Triangle]:
        rest = induced(result, bitsets.everything(n) ^ removed).certificate
        if not isinstance(rest, Triangles):
            raise InternalError("The deletions do not leave a PI graph.")
        return rest.triangles

    while True:
        removed, lower = sum(s.best for s in searches), sum(s.lower for s in searches)
        if lower > removed.bit_count():
            raise InternalError("The deletions are fewer than their lower bound.")
        best = Deletions(frozenset(named(result, removed)), lower, triangles(removed))
        yield Progress(best, min(1, 1 - budget.left / total))
        if budget.left < 0 or all(search.is_over for search in searches):
            return
        for search in searches:
            if not search.is_over and budget.left >= 0:
                search.improve()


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
        self.part, self.lower, self.stuck = part, 0, False
        self.obstructions: list[Bitset] = []
        self.hits: Counter[int] = Counter()
        self.best = self.latest = self._completed(self._swept() if part.bit_count() > 3 * _WINDOW else 0)

    @property
    def is_over(self) -> bool:
        return self.stuck or self.lower == self.best.bit_count()

    def offer(self, enough: Bitset) -> None:
        self.latest = self._pruned(enough)
        self.best = min(self.best, self.latest, key=int.bit_count)
        self.lower = max(self.lower, disjoint(self.obstructions))

    def improve(self) -> None:
        """Try a smaller set that hits all known obstructions. It works, or it brings new ones."""
        smaller = (
            swapped(self.obstructions, self.latest, self.best.bit_count() - 1, self.budget)
            or self._smallest()
        )
        self.stuck = smaller is None
        if smaller and not self.is_over:
            self.offer(self._completed(smaller))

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

    def _smallest(self) -> Bitset | None:
        """A smallest hitting set, which raises the lower bound. None if that is past the budget."""
        bound, hitting = smallest_hitting_set(self.obstructions, self.budget)
        self.lower = max(self.lower, bound)
        return hitting
