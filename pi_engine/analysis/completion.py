"""Threshold completions (Lemma 3): a threshold graph between the usable edges and the whole graph.

A threshold graph can be taken apart by deleting an isolated or a dominating vertex each time. So delete
a vertex that has no usable edge left, or else one that has no non-edge left. If neither exists, a walk
can alternate for ever, and so there is an alternating cycle. Either answer is its own proof.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from pi_engine import bitsets
from pi_engine.analysis.alternating import Cycle
from pi_engine.analysis.alternating_search import shortest_cycle
from pi_engine.analysis.host import Host
from pi_engine.bitsets import Bitset, members
from pi_engine.errors import InternalError
from pi_engine.vocabulary import Edge


@dataclass(frozen=True, repr=False)
class Completion:
    """A threshold graph that has every usable edge of `host`, and none of its non-edges."""

    host: Host
    rows: tuple[Bitset, ...]
    creation: tuple[int, ...]
    """The positions in an order in which each is joined to all the earlier ones, or to none."""

    def __post_init__(self) -> None:
        host, earlier = self.host, 0
        if sorted(self.creation) != list(range(len(host.rows))):
            raise InternalError("A completion does not list each vertex once.")
        if bitsets.transpose(self.rows) != list(self.rows):
            raise InternalError("A completion is not an undirected graph.")
        for a in self.creation:
            if host.usable[a] & ~self.rows[a] or self.rows[a] & ~host.rows[a]:
                raise InternalError("A completion lacks a required edge, or has a non-edge.")
            if self.rows[a] & earlier not in (0, earlier):
                raise InternalError("A completion is not a threshold graph.")
            earlier |= 1 << a

    @property
    def added_rows(self) -> tuple[Bitset, ...]:
        """The edges that had to be added, as a relation on positions."""
        return tuple(row & ~required for row, required in zip(self.rows, self.host.usable, strict=True))

    def edges(self) -> Iterator[Edge]:
        """All its edges."""
        return self.host.named(self.rows)

    def added(self) -> Iterator[Edge]:
        """Its edges beyond the usable ones."""
        return self.host.named(self.added_rows)

    def __repr__(self) -> str:
        edges, added = bitsets.edge_count(self.rows), bitsets.edge_count(self.added_rows)
        return f"<Completion: {edges} edges, {added} of them added>"


def threshold_completion(host: Host) -> Completion | None:
    """A completion of the usable edges, in O(n²) set operations. None if there is none.

    It adds nothing to edges that already form a threshold graph, but need not be a smallest one.

    >>> import networkx as nx
    >>> paw = Host.of(nx.Graph(["ab", "ac", "bc", "cd"]))
    >>> list(threshold_completion(paw.only(["ab", "cd"])).added())
    [('a', 'c'), ('b', 'c')]
    """
    left = bitsets.everything(len(host.rows))
    rows, deleted = [0] * len(host.rows), list[int]()
    while left:
        candidates = members(left)
        if isolated := [a for a in candidates if not host.usable[a] & left]:
            deleted += isolated
            left ^= bitsets.bitset(isolated)
        elif dominating := [a for a in candidates if not host.non_edges[a] & left]:
            busiest = max(dominating, key=lambda a: (host.usable[a] & left).bit_count())
            deleted.append(busiest)
            left ^= 1 << busiest
            rows[busiest] = left
        else:
            return None
    both_ways = tuple(row | column for row, column in zip(rows, bitsets.transpose(rows), strict=True))
    return Completion(host, both_ways, tuple(reversed(deleted)))


def cycle_or_completion(host: Host) -> Cycle | Completion:
    """A shortest alternating cycle on the usable edges, or their completion. Exactly one exists.

    >>> import networkx as nx
    >>> square = Host.of(nx.cycle_graph(4))
    >>> print(cycle_or_completion(square).kind)
    C₄
    >>> cycle_or_completion(square.only([(0, 1), (1, 2)]))
    <Completion: 2 edges, 0 of them added>
    """
    answer = threshold_completion(host) or shortest_cycle(host)
    if answer is None:
        raise InternalError("Neither a threshold completion nor an alternating cycle was found.")
    return answer
