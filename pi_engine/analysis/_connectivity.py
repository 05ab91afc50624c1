"""Breadth-first search within a set of positions, at one set operation for each position reached."""

from collections.abc import Iterator

from pi_engine.bitsets import Bitset, Relation, members
from pi_engine.errors import InternalError


def layers(successors: Relation, start: Bitset, within: Bitset) -> Iterator[Bitset]:
    """`start`, then the positions one step from it, then those two steps from it, and so on."""
    unseen, layer = within & ~start, start
    while layer:
        yield layer
        reached = 0
        for x in members(layer) if unseen else ():
            reached |= successors[x]
        layer = reached & unseen
        unseen ^= layer


def components(adjacency: Relation, within: Bitset) -> Iterator[Bitset]:
    """The connected components of the induced subgraph."""
    while within:
        component = sum(layers(adjacency, within & -within, within))
        within ^= component
        yield component


def shortest_path(successors: Relation, start: int, end: int, within: Bitset) -> list[int]:
    """A shortest path, which must exist."""
    passed: list[Bitset] = []
    for layer in layers(successors, 1 << start, within):
        if layer >> end & 1:
            path = [end]
            for earlier in reversed(passed):
                path.append(next(x for x in members(earlier) if successors[x] >> path[-1] & 1))
            return path[::-1]
        passed.append(layer)
    raise InternalError(f"A path from {start} to {end} was expected.")


def nearest(adjacency: Relation, center: int, within: Bitset, size: int) -> Bitset:
    """At most `size` positions of the induced subgraph, as near to `center` as can be."""
    ball = 0
    for layer in layers(adjacency, 1 << center, within):
        room = size - ball.bit_count()
        if layer.bit_count() >= room:
            return ball | sum(1 << x for x in members(layer)[:room])
        ball |= layer
    return ball
