"""The walks that prove a "no" after stage 4 or stage 6, by breadth-first search on colored edges.

An edge of one color forces the other color on every edge in conflict with it. A red edge also forces
blue on every edge with which it shares a clause of φ₂. The search ends at the first edge that it has
reached in both colors, after O(n²) set operations at most.
"""

from array import array
from collections.abc import Iterator
from typing import TypeAlias

from pi_engine.bitsets import Pair, Relation, members, transpose
from pi_engine.errors import InternalError
from pi_engine.sat.two_sat import Refutation
from pi_engine.stages.clauses import Clauses
from pi_engine.stages.order import Order

RED, BLUE = 0, 1
ColoredEdge: TypeAlias = tuple[int, int, int]


def odd_cycle(order: Order, edge: Pair) -> list[Pair]:
    """An odd cycle of H*, given an edge whose component has one."""
    one, other = _contradiction(order, (*edge, RED), [0] * len(order.up))
    while len(one) > 1 and len(other) > 1 and one[1] == other[1]:
        del one[0], other[0]
    return one + other[-2:0:-1]


def color_contradiction(clauses: Clauses, refutation: Refutation) -> list[Pair]:
    """A closed walk on which one edge, being red, must be blue, and being blue, must be red."""
    literals = clauses.literals
    premise, consequence = refutation.forward[:2]
    i, t, _ = clauses.binary[min(-premise, consequence), max(-premise, consequence)]
    walk = []
    for color in (RED, BLUE):
        one, other = _contradiction(literals.order, (i, t, color), literals.committed_columns)
        # The second branch, read backwards, is its own contrapositive.
        walk += one + other[-2:0:-1]
    return walk


def _contradiction(order: Order, start: ColoredEdge, columns: Relation) -> tuple[list[Pair], list[Pair]]:
    """Two paths from `start` that give one edge different colors. Clauses join the edges in `columns`."""
    up, down, n = order.up, order.down, len(order.up)
    rows = transpose(columns)
    seen_columns, seen_rows, faced = ([[0] * n, [0] * n] for _ in range(3))

    def consequences(i: int, j: int, color: int) -> Iterator[Pair]:
        seen = seen_columns[1 - color]
        rivals = up[i] & ~faced[color][j]
        faced[color][j] |= rivals
        for q in members(rivals):
            for p in members(down[j] & ~(down[q] | seen[q])):
                yield p, q
        if color == RED:
            yield from ((j, k) for k in members((up[i] | 1 << i) & rows[j] & ~seen_rows[BLUE][j]))
            yield from ((h, i) for h in members((down[j] | 1 << j) & columns[i] & ~seen[i]))

    # Colored edges are numbered, so that the search takes the same few bytes for each of the 2n².
    def number(i: int, j: int, color: int) -> int:
        return 2 * (i * n + j) + color

    def path(state: int) -> list[Pair]:
        states = [state]
        while causes[states[-1]] != states[-1]:
            states.append(causes[states[-1]])
        return [divmod(k // 2, n) for k in reversed(states)]

    causes, queue = array("i", [-1]) * (2 * n * n), array("i", [number(*start)])
    causes[queue[0]] = queue[0]
    seen_columns[start[2]][start[1]] = 1 << start[0]
    seen_rows[start[2]][start[0]] = 1 << start[1]
    for cause in queue:
        color = 1 - cause % 2
        for p, q in consequences(*divmod(cause // 2, n), cause % 2):
            state, opposite = number(p, q, color), number(p, q, 1 - color)
            causes[state] = cause
            if causes[opposite] >= 0:
                return path(state), path(opposite)
            seen_columns[color][q] |= 1 << p
            seen_rows[color][p] |= 1 << q
            queue.append(state)
    raise InternalError(f"The edge {start[:2]} was expected to force a contradiction.")
