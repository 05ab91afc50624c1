"""Minimal obstructions: induced subgraphs outside a class, all of whose own subgraphs are inside.

The vertices that a "no" certificate mentions already induce a graph outside the class. Each is left out
in turn. If the rest is still outside, its certificate takes over. If not, that vertex is needed, and
stays needed in every smaller set. So k suspects cost at most k runs on fewer than k vertices, whatever
the size of G. In a cycle or its complement all vertices are alike, and one run speaks for them all.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import networkx as nx

from pi_engine.analysis.subgraphs import induced, mask_of, named, ring
from pi_engine.bitsets import Bitset, Relation, first
from pi_engine.certificates.proofs import Triangles
from pi_engine.errors import MAX_VERTICES, InternalError
from pi_engine.recognition import recognize
from pi_engine.result import Result
from pi_engine.vocabulary import Vertex


class Shrinking(NamedTuple):
    """Positions that induce a graph outside the class, and those of them that are known to be needed."""

    suspects: Bitset
    needed: Bitset

    @property
    def minimal(self) -> bool:
        """Whether the suspects are a minimal obstruction."""
        return self.suspects == self.needed


def minimal_obstruction(graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES) -> set[Vertex] | None:
    """Vertices that induce a non-PI graph which is PI without any one of them. None for a PI graph.

    It need not be the smallest such set.

    >>> sorted(minimal_obstruction(nx.wheel_graph(6)))
    [1, 2, 3, 4, 5]
    """
    result = recognize(graph, max_vertices=max_vertices)
    return None if result.is_pi else set(named(result, obstruction_mask(result)))


def obstruction_mask(result: Result) -> Bitset:
    """The positions of a minimal obstruction in a graph that is not PI."""
    *_, last = shrink_certificate(result)
    return last.suspects


def shrink_certificate(result: Result) -> Iterator[Shrinking]:
    """The search of `minimal_obstruction`, one run at a time. It is empty for a PI graph."""
    if suspects := blamed(result, result):
        yield from shrink(result.adjacency, suspects, lambda mask: blamed(result, induced(result, mask)))


def within_effort(states: Iterable[Shrinking], effort: int) -> Shrinking:
    """The state that a search has reached when its runs have cost `effort`, at k² for k vertices."""
    for state in states:
        if effort < 0:
            break
        effort -= state.suspects.bit_count() ** 2
    return state


def blamed(whole: Result, part: Result) -> Bitset:
    """The positions in `whole` of the vertices that the "no" of `part` mentions; none for a "yes"."""
    proof = part.certificate
    return 0 if isinstance(proof, Triangles) else mask_of(whole, (x for edge in proof.walk for x in edge))


def shrink(adjacency: Relation, suspects: Bitset, blame: Callable[[Bitset], Bitset]) -> Iterator[Shrinking]:
    """Ever better obstructions, each checked, of which the last is minimal.

    `blame` decides a hereditary class with a checked proof: for a set inside the class it gives the
    empty set, and for any other a subset that is outside too.
    """
    needed, confirmed = 0, 0
    while True:
        if suspects != confirmed and not blame(suspects):
            raise InternalError("The vertices of a certificate do not induce an obstruction.")
        confirmed = suspects
        yield Shrinking(suspects, needed)
        if suspects == needed:
            return
        vertex = 1 << first(suspects & ~needed)
        if fewer := blame(suspects ^ vertex):
            if needed & ~fewer:
                raise InternalError("An obstruction lacks a vertex that was proved to be needed.")
            suspects = fewer
        else:
            needed = suspects if ring(adjacency, suspects) else needed | vertex
