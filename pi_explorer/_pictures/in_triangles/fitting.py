"""Triangles for a few vertices, given the order of their apexes.

Of two triangles, the one with the earlier apex is left of the other exactly when its base ends before the
other's starts. So an order of the apexes leaves only demands that one end of a base come before another.
"""

from collections.abc import Iterator
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, product
from typing import TypeAlias

from pi_engine.bitsets import Pair
from pi_explorer._model.plane import spread
from pi_explorer._pictures.in_triangles.plan import LEFT, RIGHT, Piece, triangle

Pairs: TypeAlias = frozenset[Pair]
_MOST_TRIES = 3000


@lru_cache(maxsize=1024)
def fit(n: int, meets: Pairs, blue: Pairs = frozenset()) -> tuple[Piece, ...] | None:
    """Triangles with their apexes in the order 0 … n−1, as narrow and upright as they can be.

    Just the pairs in `meets` meet, and for (x, y) in `blue` the base of y starts before that of x ends.
    """
    apexes = spread(n, LEFT + 10, RIGHT - 10, 120)
    half = min(42, 90 / max(n, 1))
    # The base of x has the ends 2x and 2x + 1. Each demand is two ends, and the least room between them.
    demands = [(2 * x, 2 * x + 1, 1.5 * half) for x in range(n)]
    demands += [(2 * y, 2 * x + 1, half) for x, y in blue]
    for x, y in combinations(range(n), 2):
        demands.append((2 * y, 2 * x + 1, half) if (x, y) in meets else (2 * x + 1, 2 * y, 0.8 * half))
    sorter = TopologicalSorter[int]()
    for earlier, later, _ in demands:
        sorter.add(later, earlier)
    try:
        rank = {end: k for k, end in enumerate(sorter.static_order())}
    except CycleError:
        return None
    # Pushing ends only to the right meets the demands, as does pushing to the left, and so does the mean.
    pushed_right = [apexes[place] + side for place in _base_places(n, meets) for side in (-half, half)]
    pushed_left = list(pushed_right)
    for earlier, later, room in sorted(demands, key=lambda demand: rank[demand[0]]):
        pushed_right[later] = max(pushed_right[later], pushed_right[earlier] + room)
    for earlier, later, room in sorted(demands, key=lambda demand: -rank[demand[1]]):
        pushed_left[earlier] = min(pushed_left[earlier], pushed_left[later] - room)
    ends = [(a + b) / 2 for a, b in zip(pushed_left, pushed_right, strict=True)]
    low, high = min(LEFT - 14, *ends), max(RIGHT + 14, *ends)
    ends = [LEFT - 14 + (x - low) * (RIGHT - LEFT + 28) / (high - low) for x in ends]
    return tuple(triangle(apexes[x], ends[2 * x], ends[2 * x + 1]) for x in range(n))


def _base_places(n: int, meets: Pairs) -> list[int]:
    """Under which apex each base would best stand: those of a crossing change places, to show the X."""
    places = list(range(n))
    chains = [pair for pair in combinations(range(n), 2) if pair not in meets]
    sides = [list(product(one, other)) for one, other in combinations(chains, 2)]
    for x, y in {(min(pair), max(pair)) for pairs in sides if meets.issuperset(pairs) for pair in pairs}:
        places[x] += 1
        places[y] -= 1
    return places


@lru_cache(maxsize=1024)
def apex_order(n: int, meets: Pairs, before: Pairs, blue: Pairs) -> tuple[int, ...] | None:
    """The first order of 0 … n−1 that extends `before` and can be fitted, if a short search finds one.

    `meets` has each pair both ways round.
    """
    tries = iter(range(_MOST_TRIES))

    def extensions(line: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        if len(line) == n:
            yield line
        rest = [x for x in range(n) if x not in line]
        for x in rest:
            if any((y, x) in before for y in rest) or next(tries, None) is None:
                continue
            longer = (*line, x)
            if fit(len(longer), renumbered(meets, longer), renumbered(blue, longer)):
                yield from extensions(longer)

    return next(extensions(()), None)


def renumbered(pairs: Pairs, line: tuple[int, ...]) -> Pairs:
    """The pairs among those in `line`, by their places in it."""
    place = {x: k for k, x in enumerate(line)}
    return frozenset((place[x], place[y]) for x, y in pairs if x in place and y in place)
