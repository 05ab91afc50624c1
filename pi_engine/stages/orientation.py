"""Stage 1, the search: orient the complement of G transitively, or show that nobody can.

The arc a → b forces a → c when b and c are adjacent in G, and likewise c → b when a and c are.
Golumbic's decomposition orients one pair at will, follows all that it forces, sets those pairs
aside and starts again. It costs O(1) set operations for each arc.
"""

from collections import deque
from typing import TypeAlias

from pi_engine.bitsets import Bitset, Pair, Relation, complement, first, members
from pi_engine.errors import InternalError
from pi_engine.stages.order import Order
from pi_engine.vocabulary import Vertex

Causes: TypeAlias = dict[Pair, Pair | None]
"""The arcs in the order of their discovery, each with the arc that forced it. None is a free choice."""


def orient_complement(
    vertices: tuple[Vertex, ...], adjacency: Relation, causes: Causes | None = None
) -> Order | Pair:
    """P, or an arc that forces its own reverse. `causes`, if given, receives the run's steps."""
    free = complement(adjacency)
    up, down = [0] * len(free), [0] * len(free)
    for a in range(len(free)):
        while free[a]:
            touched, clash = _force((a, first(free[a])), free, up, down, causes)
            if clash:
                return clash
            for x in members(touched):
                free[x] &= ~(up[x] | down[x])
    return Order.of(vertices, up, down)


def forcing_walk(adjacency: Relation, arc: Pair) -> list[Pair]:
    """A short chain of forcings from some arc to its reverse, found by searching from `arc`."""
    causes: Causes = {}
    n = len(adjacency)
    _, clash = _force(arc, complement(adjacency), [0] * n, [0] * n, causes)
    if clash is None:
        raise InternalError(f"The arc {arc} was expected to force its reverse.")
    one, other = _ancestry(clash, causes), _ancestry(clash[::-1], causes)
    # Forcing is symmetric, so the two branches join at their last common arc.
    while len(one) > 1 and len(other) > 1 and one[-2] == other[-2]:
        del one[-1], other[-1]
    return other + one[-2::-1]


def _ancestry(arc: Pair, causes: Causes) -> list[Pair]:
    chain = [arc]
    while cause := causes[chain[-1]]:
        chain.append(cause)
    return chain


def _force(
    seed: Pair, free: Relation, up: list[Bitset], down: list[Bitset], causes: Causes | None
) -> tuple[Bitset, Pair | None]:
    """Add all that `seed` forces, breadth first. Gives the vertices touched and the first clash."""
    a, b = seed
    up[a] |= 1 << b
    down[b] |= 1 << a
    touched = 1 << a | 1 << b
    if causes is not None:
        causes[seed] = None
    queue = deque([seed])
    while queue:
        a, b = arc = queue.popleft()
        if heads := free[a] & ~(free[b] | up[a]):
            up[a] |= heads
            touched |= heads
            bit = 1 << a
            for c in members(heads):
                down[c] |= bit
                queue.append((a, c))
                if causes is not None:
                    causes[a, c] = arc
            if heads & down[a]:
                return touched, (a, first(heads & down[a]))
        if tails := free[b] & ~(free[a] | down[b]):
            down[b] |= tails
            touched |= tails
            bit = 1 << b
            for c in members(tails):
                up[c] |= bit
                queue.append((c, b))
                if causes is not None:
                    causes[c, b] = arc
            if tails & up[b]:
                return touched, (first(tails & up[b]), b)
    return touched, None
