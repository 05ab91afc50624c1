"""Induced subgraphs of a graph that has been recognized, and the cycles among them."""

from collections.abc import Iterable

from pi_engine import bitsets
from pi_engine.bitsets import Bitset, Relation, first, members
from pi_engine.recognition import recognize_rows
from pi_engine.result import Result
from pi_engine.vocabulary import Vertex


def induced(result: Result, mask: Bitset) -> Result:
    """The checked verdict of the subgraph on these positions."""
    if mask == bitsets.everything(len(result.vertices)):
        return result
    return recognize_rows(named(result, mask), bitsets.restrict(result.adjacency, members(mask)))


def named(result: Result, mask: Bitset) -> tuple[Vertex, ...]:
    """The vertices at these positions."""
    return tuple([result.vertices[i] for i in members(mask)])


def mask_of(result: Result, vertices: Iterable[Vertex]) -> Bitset:
    """The positions of these vertices."""
    wanted = set(vertices)
    return bitsets.bitset(i for i, vertex in enumerate(result.vertices) if vertex in wanted)


def hole(adjacency: Relation, mask: Bitset) -> list[int] | None:
    """The members in cyclic order, if they induce one cycle."""
    if not mask or any((adjacency[i] & mask).bit_count() != 2 for i in members(mask)):
        return None
    cycle = [first(mask)]
    unvisited = mask ^ 1 << cycle[0]
    while onward := adjacency[cycle[-1]] & unvisited:
        cycle.append(first(onward))
        unvisited ^= 1 << cycle[-1]
    return None if unvisited else cycle


def ring(adjacency: Relation, mask: Bitset) -> list[int] | None:
    """The members in cyclic order, if they induce a cycle or the complement of one."""
    return hole(adjacency, mask) or hole(bitsets.complement(adjacency), mask)
