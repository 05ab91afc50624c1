"""Sets of positions as Python integers: bit i is set when i belongs to the set.

A relation on 0 … n−1 is a sequence of n such sets, one for each row.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Bitset: TypeAlias = int
Relation: TypeAlias = Sequence[Bitset]
Pair: TypeAlias = tuple[int, int]

_SMALL = 1 << 10
_MEMBERS = [tuple(i for i in range(10) if mask >> i & 1) for mask in range(_SMALL)]


def members(mask: Bitset) -> Sequence[int]:
    """The members, ascending. Tiny, sparse and dense sets each have their own fastest way.

    >>> list(members(0b1101))
    [0, 2, 3]
    """
    if mask < _SMALL:
        return _MEMBERS[mask]
    found: list[int] = []
    if mask.bit_count() < 24:
        while mask:
            top = mask.bit_length() - 1
            found.append(top)
            mask ^= 1 << top
        return found[::-1]
    octets = np.frombuffer(mask.to_bytes((mask.bit_length() + 7) // 8, "little"), np.uint8)
    positions: list[int] = np.unpackbits(octets, bitorder="little").view(bool).nonzero()[0].tolist()
    return positions


def bitset(positions: Iterable[int]) -> Bitset:
    """The set of the given positions."""
    mask = 0
    for position in positions:
        mask |= 1 << position
    return mask


def from_digits(digits: Iterable[str]) -> Bitset:
    """The set of the places that hold "1" in a non-empty run of "0" and "1"."""
    return int("".join(digits)[::-1], 2)


def _where_false(table: Iterable[Sequence[int]], values: Sequence[bool]) -> tuple[Bitset, ...]:
    """For each row of literals, the places of the false ones. x_k is `values[k - 1]`, and 0 is no literal.

    >>> [list(members(row)) for row in _where_false([[1, 0, -1, -2]], [False, True])]
    [[0, 3]]
    """
    # Negative literals index this list from its end.
    digit = ["0", *["0" if x else "1" for x in values], *["1" if x else "0" for x in reversed(values)]]
    return tuple([from_digits(map(digit.__getitem__, row)) if any(row) else 0 for row in table])


def everything(n: int) -> Bitset:
    """The set 0 … n−1."""
    return (1 << n) - 1


def first(mask: Bitset) -> int:
    """The least member of a non-empty set."""
    return (mask & -mask).bit_length() - 1


def image(transitive: Relation, mask: Bitset) -> Bitset:
    """The union of the rows in `mask`. A row already reached adds nothing, so it is skipped."""
    reached = 0
    while mask:
        top = mask.bit_length() - 1
        reached |= transitive[top]
        mask = (mask ^ 1 << top) & ~reached
    return reached


def pairs(relation: Relation) -> Iterator[Pair]:
    """All pairs of a relation, row by row."""
    return ((i, j) for i, row in enumerate(relation) for j in members(row))


def size(relation: Relation) -> int:
    """The number of pairs in a relation."""
    return sum(row.bit_count() for row in relation)


def edges(adjacency: Relation) -> Iterator[Pair]:
    """Each edge of a graph once, its smaller end first."""
    return ((i, j) for i, j in pairs(adjacency) if i < j)


def edge_count(adjacency: Relation) -> int:
    """The number of edges of a graph."""
    return size(adjacency) // 2


def covers(up: Relation) -> list[Bitset]:
    """The Hasse diagram of an order: for each position, those directly above it."""
    return [above & ~image(up, above) for above in up]


def complement(adjacency: Relation) -> list[Bitset]:
    """The complement of a graph, without loops."""
    full = everything(len(adjacency))
    return [full ^ row ^ 1 << i for i, row in enumerate(adjacency)]


def restrict(relation: Relation, kept: Sequence[int]) -> list[Bitset]:
    """The relation among some positions, renumbered in the order given."""
    if not kept:
        return []
    return from_matrix(to_matrix(relation)[np.ix_(kept, kept)])


def to_matrix(relation: Relation) -> NDArray[np.bool_]:
    """The relation as an n × n matrix."""
    n = len(relation)
    width = (n + 7) // 8
    octets = np.frombuffer(b"".join(row.to_bytes(width, "little") for row in relation), np.uint8)
    return np.unpackbits(octets.reshape(n, width), axis=1, count=n, bitorder="little").view(bool)


def from_matrix(matrix: NDArray[np.bool_]) -> list[Bitset]:
    """The rows of a matrix as sets."""
    return [int.from_bytes(row.tobytes(), "little") for row in np.packbits(matrix, axis=1, bitorder="little")]


def transpose(relation: Relation) -> list[Bitset]:
    """The converse relation."""
    if len(relation) > 16:
        return from_matrix(to_matrix(relation).T)
    columns = [0] * len(relation)
    for i, row in enumerate(relation):
        bit = 1 << i
        for j in members(row):
            columns[j] |= bit
    return columns


class CycleError(Exception):
    """A relation that should be acyclic has this cycle: each member must precede the next."""

    def __init__(self, cycle: list[int]) -> None:
        super().__init__(cycle)
        self.cycle = cycle


def topological_sort(before: Relation, wishes: Iterable[int]) -> list[int]:
    """Line up the positions so that all of `before[x]` precede x, in O(n) set operations.

    `wishes` lists every position. Each in turn is placed as early as its predecessors allow.
    """
    line: list[int] = []
    waiting = everything(len(before))
    for wish in wishes:
        if not waiting >> wish & 1:
            continue
        path, on_path = [wish], 1 << wish
        while path:
            blockers = before[path[-1]] & waiting
            if not blockers:
                line.append(path.pop())
                waiting ^= 1 << line[-1]
            elif blockers & on_path:
                raise CycleError(path[path.index(first(blockers & on_path)) :][::-1])
            else:
                lowest = blockers & -blockers
                on_path |= lowest
                path.append(lowest.bit_length() - 1)
    return line
