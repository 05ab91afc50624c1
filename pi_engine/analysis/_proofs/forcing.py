"""Arrows that force arrows, until one comes back reversed. Paths and 4-cycles both argue so.

A rule `swaps(x, y)` gives the vertices that can take the place of x: an arrow between x and y forces the
same direction between each of them and y. Forcing is symmetric, and holds with all arrows reversed.
Following it from one arrow costs O(1) set operations for each arrow reached.
"""

from array import array
from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from pi_engine.analysis._budget import Budget
from pi_engine.bitsets import Bitset, Pair, Relation, first, members

Swaps: TypeAlias = Callable[[int, int], Bitset]
Leaps: TypeAlias = Callable[[int, int], Iterable[tuple[int, Bitset]]]
"""For an arrow, further arrows that count as one step from it: each tail with its heads."""


def direct(pairs: Relation, swaps: Swaps) -> tuple[list[Bitset], list[Bitset]]:
    """Direct a free pair, follow all that it forces, and repeat.

    Gives the heads of each vertex, and the pairs that were forced both ways.
    """
    heads, tails = [0] * len(pairs), [0] * len(pairs)
    for start, row in enumerate(pairs):
        while free := row & ~(heads[start] | tails[start]):
            end = first(free)
            heads[start] |= 1 << end
            tails[end] |= 1 << start
            waiting = [(start, end)]
            while waiting:
                waiting += _forced(*waiting.pop(), swaps, heads, tails)
    return heads, [out & back for out, back in zip(heads, tails, strict=True)]


def reversal(
    n: int, arrow: Pair, swaps: Swaps, leaps: Leaps | None, fewer_than: float, budget: Budget
) -> list[Pair] | None:
    """Arrows that each force the next, of which the last reverses the first, by breadth-first search.

    The chain is no longer than any that starts from `arrow`. None if that takes `fewer_than` steps or
    more, or if the budget ends first.
    """
    heads, tails = [0] * n, [0] * n
    heads[arrow[0]], tails[arrow[1]] = 1 << arrow[1], 1 << arrow[0]
    causes = array("i", [-1]) * (n * n)
    budget.spend(n * n / 500)

    def ancestry(a: int, b: int) -> list[Pair]:
        chain = [(a, b)]
        while (cause := causes[chain[-1][0] * n + chain[-1][1]]) >= 0:
            chain.append(divmod(cause, n))
        return chain

    best, level, depth = None, [arrow], 1
    # An arrow and its reverse are first met at depths that differ by at most one.
    while level and best is None and 2 * depth - 1 < fewer_than:
        reached: list[Pair] = []
        for a, b in level:
            fresh = _forced(a, b, swaps, heads, tails)
            if leaps:
                fresh += _leapt(leaps(a, b), heads, tails, budget)
            for c, d in fresh:
                causes[c * n + d] = a * n + b
            for c, d in fresh:
                if heads[d] >> c & 1:
                    chain = _joined(ancestry(c, d), ancestry(d, c))
                    if len(chain) - 1 < fewer_than:
                        best, fewer_than = chain, len(chain) - 1
                    if fewer_than < 2 * depth:
                        return best
            if not budget.spend(2 + len(fresh)):
                return best
            reached += fresh
        level, depth = reached, depth + 1
    return best


def _forced(a: int, b: int, swaps: Swaps, heads: list[Bitset], tails: list[Bitset]) -> list[Pair]:
    """Record and list the new arrows that share an end with a → b and follow from it."""
    fresh = []
    if new := swaps(a, b) & ~tails[b]:
        tails[b] |= new
        for c in members(new):
            heads[c] |= 1 << b
            fresh.append((c, b))
    if new := swaps(b, a) & ~heads[a]:
        heads[a] |= new
        for d in members(new):
            tails[d] |= 1 << a
            fresh.append((a, d))
    return fresh


def _leapt(
    rows: Iterable[tuple[int, Bitset]], heads: list[Bitset], tails: list[Bitset], budget: Budget
) -> Iterator[Pair]:
    for c, row in rows:
        budget.spend(0.5)
        new = row & ~heads[c]
        heads[c] |= new
        for d in members(new):
            tails[d] |= 1 << c
            yield c, d


def _joined(one: list[Pair], other: list[Pair]) -> list[Pair]:
    """Down from where two ancestries part to the clash, and up the other with its arrows reversed."""
    while len(one) > 1 and len(other) > 1 and one[-2] == other[-2]:
        del one[-1], other[-1]
    return one[::-1] + [(b, a) for a, b in other[1:]]
