"""The definitions that the exercises are about, written out for graphs and orders of about ten vertices.

A graph is its rows of neighbors, and an order is `up`: for each element, all that lie above it. The
generator asks these functions only for facts, such as a count or a least length, and never for a choice.
"""

from collections import deque
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from itertools import combinations, permutations
from typing import TypeAlias, TypeVar

from pi_engine import bitsets
from pi_engine.bitsets import Bitset, Pair, Relation, members
from pi_engine.certificates.proofs import Triangle

T = TypeVar("T", bound=Hashable)
Four: TypeAlias = tuple[int, int, int, int]


def has(relation: Relation, i: int, j: int) -> bool:
    """Whether (i, j) is an edge, or i ≺ j."""
    return bool(relation[i] >> j & 1)


def rows_of(n: int, pairs: Iterable[Sequence[int]]) -> tuple[Bitset, ...]:
    """The relation that has these pairs."""
    rows = [0] * n
    for i, j in pairs:
        rows[i] |= 1 << j
    return tuple(rows)


def left_of(triangles: Sequence[Triangle]) -> tuple[Bitset, ...]:
    """The order "wholly left of"."""
    both = permutations(enumerate(triangles), 2)
    return rows_of(
        len(triangles), ((i, j) for (i, s), (j, t) in both if s.apex < t.apex and s.right < t.left)
    )


def incomparable(up: Relation) -> tuple[Bitset, ...]:
    """The graph G of an order."""
    return tuple(bitsets.complement([a | b for a, b in zip(up, bitsets.transpose(up), strict=True)]))


def is_connected(adjacency: Relation) -> bool:
    """Whether the graph is in one piece."""
    reached = 1
    for _ in adjacency:
        for i in members(reached):
            reached |= adjacency[i]
    return reached == bitsets.everything(len(adjacency))


def four_cycles(adjacency: Relation) -> list[Four]:
    """Each induced 4-cycle once, as its two diagonals a b and c d."""
    return [
        (a, b, c, d)
        for (a, b), (c, d) in combinations(bitsets.edges(bitsets.complement(adjacency)), 2)
        if all(has(adjacency, x, y) for x in (a, b) for y in (c, d))
    ]


def crossings(up: Relation) -> list[Four]:
    """Each 2+2 once: a ≺ b and c ≺ d, but neither a ≺ d nor c ≺ b.

    >>> crossings(rows_of(4, [(0, 1), (2, 3)]))
    [(0, 1, 2, 3)]
    """
    chains = combinations(bitsets.pairs(up), 2)
    return [(a, b, c, d) for (a, b), (c, d) in chains if not (up[a] >> d & 1 or up[c] >> b & 1)]


def conflict_graph(up: Relation) -> dict[Pair, list[Pair]]:
    """H*, without the pairs that have no conflict. The crossing of a ≺ b and c ≺ d joins (a, d) to (c, b)."""
    rivals: dict[Pair, list[Pair]] = {}
    for a, b, c, d in crossings(up):
        rivals.setdefault((a, d), []).append((c, b))
        rivals.setdefault((c, b), []).append((a, d))
    return dict(sorted(rivals.items()))


def spanning_forest(graph: Mapping[T, Sequence[T]]) -> dict[T, T | None]:
    """The parent of each vertex, in the order of a breadth-first search. A component's first has none."""
    parents: dict[T, T | None] = {}
    for root in graph:
        if root not in parents:
            parents |= _search(root, graph.__getitem__)
    return parents


def two_coloring(graph: Mapping[T, Sequence[T]], start: Callable[[], int] = int) -> dict[T, int]:
    """Colors 0 and 1, proper unless there is an odd cycle. `start` colors each component's first vertex."""
    colors: dict[T, int] = {}
    for vertex, parent in spanning_forest(graph).items():
        colors[vertex] = start() if parent is None else 1 - colors[parent]
    return colors


def shortest_odd_cycle(graph: Mapping[T, Sequence[T]]) -> list[T]:
    """Its vertices in turn, or none.

    >>> shortest_odd_cycle({0: [1, 2], 1: [0, 2], 2: [0, 1]}), shortest_odd_cycle({0: [1], 1: [0]})
    ([0, 1, 2], [])
    """

    def onward(state: tuple[T, bool]) -> list[tuple[T, bool]]:
        return [(other, not state[1]) for other in graph[state[0]]]

    walks = [_path(_search((x, False), onward), (x, True))[:-1] for x in graph]
    return [x for x, _ in min(filter(None, walks), key=len, default=[])]


def alternating_cycle(up: Relation, edges: Collection[Pair], diagonal: bool) -> list[Pair]:
    """A shortest cycle of H that takes non-edges and some of `edges` in turn: its non-edges uᵢvⱼ, or none.

    With `diagonal` it is in H − E₀, where uᵢvᵢ is a non-edge too.
    """
    gaps = [*bitsets.pairs(up), *((i, i) for i in range(len(up)) if diagonal)]
    after = {gap: [other for other in gaps if (other[0], gap[1]) in edges] for gap in gaps}
    cycles = []
    for gap in gaps:
        parents = _search(gap, after.__getitem__)
        cycles += [_path(parents, last) for last in parents if gap in after[last]][:1]
    return min(cycles, key=len, default=[])


def interleaved(up: Relation, line: Sequence[int]) -> list[Four]:
    """The crossings in which neither chain has both its apexes before those of the other."""
    place = line.index
    return [(a, b, c, d) for a, b, c, d in crossings(up) if place(a) < place(d) and place(c) < place(b)]


def with_bases(up: Relation, line: Sequence[int]) -> tuple[Triangle, ...] | None:
    """Triangles for the order whose apexes stand as in `line`, if there are any.

    The base of x must end before that of y starts if x ≺ y. Otherwise, unless the apex of y comes first,
    the base of y must start before that of x ends.
    """
    n, place = len(up), line.index
    if any(place(j) < place(i) for i, j in bitsets.pairs(up)):
        return None
    starts = list(bitsets.transpose(up))
    ends = [bitsets.bitset(y for y in line[place(x) :] if not has(up, x, y)) for x in range(n)]
    try:
        points = bitsets.topological_sort([row << n for row in starts] + ends, (n + x for x in line))
    except bitsets.CycleError:
        return None
    return tuple(Triangle(place(x), points.index(x), points.index(n + x)) for x in range(n))


def _search(root: T, onward: Callable[[T], Iterable[T]]) -> dict[T, T | None]:
    parents: dict[T, T | None] = {root: None}
    waiting = deque([root])
    while waiting:
        for other in onward(vertex := waiting.popleft()):
            if other not in parents:
                parents[other] = vertex
                waiting.append(other)
    return parents


def _path(parents: Mapping[T, T | None], end: T) -> list[T]:
    """From the root to `end`, or nothing if the search did not reach it."""
    path = [end] if end in parents else []
    while path and (parent := parents[path[-1]]) is not None:
        path.append(parent)
    return path[::-1]
