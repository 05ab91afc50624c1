"""Listing and counting the AC₄s and AC₆s, and finding a shortest alternating cycle of any length.

A cycle can be read from any of its vertices so that it begins with a non-edge. So each search takes
the vertices in turn, finds the cycles that begin there, and then deletes that vertex.
"""

from collections.abc import Iterator
from functools import reduce
from itertools import islice
from operator import or_
from typing import NamedTuple

import numpy as np

from pi_engine import bitsets
from pi_engine.analysis.alternating import Cycle, Kind, checked_cycle, kind_of
from pi_engine.analysis.host import Host
from pi_engine.bitsets import Bitset, Relation, first, members
from pi_engine.errors import InputError
from pi_engine.vocabulary import Edge, Vertex


class Survey(NamedTuple):
    """The beginning of a list of cycles."""

    cycles: tuple[Cycle, ...]
    more: bool | None
    """Whether the list goes on. None if the search gave up before it knew."""


def alternating_cycles(
    host: Host, length: int, *, vertex: Vertex = None, edge: Edge | None = None, kind: Kind | None = None
) -> Iterator[Cycle]:
    """Each AC₄ or each AC₆ once, lazily: all, or those through a vertex, along an edge, of a kind.

    >>> import networkx as nx
    >>> [cycle.vertices for cycle in alternating_cycles(Host.of(nx.path_graph("abcd")), 4)]
    [('a', 'c', 'd', 'b')]
    """
    return filter(None, _sift(host, length, vertex, edge, kind))


def survey_cycles(
    host: Host,
    length: int,
    *,
    vertex: Vertex = None,
    edge: Edge | None = None,
    kind: Kind | None = None,
    most: int = 200,
    effort: int = 100_000,
) -> Survey:
    """The first `most` of `alternating_cycles`. Gives up once the filters have seen `effort` cycles.

    >>> import networkx as nx
    >>> found = survey_cycles(Host.of(nx.cycle_graph(9)), 6, kind=Kind.AP5, most=3)
    >>> len(found.cycles), found.more
    (3, True)
    """
    candidates = _sift(host, length, vertex, edge, kind)
    found = tuple(islice(filter(None, islice(candidates, effort)), most + 1))
    if len(found) > most:
        return Survey(found[:most], True)
    return Survey(found, None if any(True for _ in candidates) else False)


def count_cycles(host: Host, length: int) -> int:
    """How many AC₄s or AC₆s there are, without listing them: two matrix products at most.

    With N the non-edges and A the usable edges, the trace of (NA)ᵏ counts each AC₂ₖ 2k times.

    >>> import networkx as nx
    >>> count_cycles(Host.of(nx.cycle_graph(5)), 4)
    5
    """
    _check_length(length)
    inside = members(_core(host))
    if not inside:
        return 0
    block = np.ix_(inside, inside)
    non_edges, edges = (bitsets.to_matrix(r)[block].astype(np.float64) for r in (host.non_edges, host.usable))
    two_steps = non_edges @ edges
    rest = two_steps if length == 4 else two_steps @ two_steps
    # A term is below n⁴, which is exact in 64 bits. Their sum need not be.
    terms = two_steps.astype(np.int64) * rest.T.astype(np.int64)
    return sum(sum(row.tolist()) for row in terms) // length


def shortest_cycle(host: Host) -> Cycle | None:
    """A shortest alternating cycle on the usable edges, in O(n²) set operations. None if there is none.

    >>> import networkx as nx
    >>> shortest_cycle(Host.of(nx.cycle_graph(4)).only([(0, 1), (2, 3)])).vertices
    (0, 2, 3, 1)
    """
    left, best = _core(host), list[int]()
    for start in members(left):
        if len(best) == 4:
            break
        best = _shortest_from(host, start, left, len(best) or 2 * len(host.rows) + 2) or best
        left ^= 1 << start
    return checked_cycle(host, best) if best else None


def _shortest_from(host: Host, start: int, left: Bitset, bound: int) -> list[int]:
    """Breadth first, on pairs (vertex, parity). Empty unless there is a cycle shorter than `bound`."""
    moves = host.non_edges, host.usable
    layers, unseen = [1 << start], [left ^ 1 << start, left]
    while layers[-1] and len(layers) + 1 < bound:
        parity = len(layers) % 2
        layers.append(_neighbors(moves[1 - parity], layers[-1]) & unseen[parity])
        unseen[parity] ^= layers[-1]
        if parity and layers[-1] & host.usable[start]:
            walk = [start]
            for depth in reversed(range(1, len(layers))):
                walk.append(first(layers[depth] & moves[depth % 2][walk[-1]]))
            return [start, *walk[:0:-1]]
    return []


def _sift(
    host: Host, length: int, vertex: Vertex, edge: Edge | None, kind: Kind | None
) -> Iterator[Cycle | None]:
    """The cycles wanted, and a None for each one turned down, so that a caller can bound the work."""
    _check_length(length)
    through = None if vertex is None else host.position(vertex)
    walks = _walks(host, length, through, None if edge is None else host.ends(edge))
    if kind and (kind.length != length or (kind not in (Kind.P4, Kind.AP6) and _is_split(host))):
        return iter(())  # A split graph has no induced 2K₂ or C₄, and Lemma 7 excludes the others.
    return (
        checked_cycle(host, walk)
        if (through is None or through in walk) and (kind is None or kind is kind_of(host, walk))
        else None
        for walk in walks
    )


def _walks(host: Host, length: int, vertex: int | None, edge: tuple[int, int] | None) -> Iterator[list[int]]:
    left = _core(host)
    if edge is not None:
        yield from _closed_walks(host, length, edge[0], 1 << edge[1], left)
        return
    for start in members(left) if vertex is None else [vertex]:
        for walk in _closed_walks(host, length, start, left, left):
            # An AP₅ can be read from either visit to its repeated vertex.
            if walk[3] != start or walk[1] < walk[2]:
                yield walk
        left &= ~(1 << start)


def _closed_walks(host: Host, length: int, start: int, last: Bitset, left: Bitset) -> Iterator[list[int]]:
    """The cycles from `start` that end in `last`. Looking backwards first leaves no dead ends."""
    moves = host.non_edges, host.usable
    viable = {length - 1: host.usable[start] & last & left}
    for place in range(length - 2, 0, -1):
        viable[place] = _neighbors(moves[place % 2], viable[place + 1]) & left

    def extend(walk: list[int]) -> Iterator[list[int]]:
        for onward in members(moves[1 - len(walk) % 2][walk[-1]] & viable[len(walk)]):
            if len(walk) + 1 == length:
                yield [*walk, onward]
            else:
                yield from extend([*walk, onward])

    return extend([start])


def _core(host: Host) -> Bitset:
    """What remains when vertices with no usable edge, or no non-edge, are deleted again and again."""
    left, before = bitsets.everything(len(host.rows)), -1
    while left != before:
        before = left
        for a in members(left):
            if not (host.usable[a] & left and host.non_edges[a] & left):
                left ^= 1 << a
    return left


def _neighbors(relation: Relation, mask: Bitset) -> Bitset:
    return reduce(or_, map(relation.__getitem__, members(mask)), 0)


def _is_split(host: Host) -> bool:
    """The degree test of Hammer and Simeone."""
    degrees = sorted((row.bit_count() for row in host.rows), reverse=True)
    clique = sum(degree >= k for k, degree in enumerate(degrees))
    return sum(degrees[:clique]) == clique * (clique - 1) + sum(degrees[clique:])


def _check_length(length: int) -> None:
    if length not in (4, 6):
        raise InputError(f"Cycles of length 4 or 6 can be listed, not {length}. Try shortest_cycle.")
