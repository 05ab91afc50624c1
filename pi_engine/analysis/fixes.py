"""Every single change that makes a graph PI: delete a vertex, delete an edge, or add an edge.

A change outside an obstruction leaves it standing, so only its vertices are tried, and each failure
brings another obstruction that rules out more. If changing the pair x y is enough, then so is deleting
x, and so is deleting y. So only pairs of the vertices that worked are tried.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import StrEnum
from itertools import combinations
from math import comb
from typing import Any, NamedTuple

import networkx as nx

from pi_engine.analysis.obstruction import blamed, obstruction_mask
from pi_engine.analysis.subgraphs import hole, induced, ring
from pi_engine.bitsets import Bitset, Relation, everything, first, members, restrict
from pi_engine.errors import MAX_VERTICES
from pi_engine.recognition import recognize, recognize_rows
from pi_engine.result import Result
from pi_engine.stages.order import Order
from pi_engine.vocabulary import Vertex


class Change(StrEnum):
    """The three kinds of fix."""

    DELETE_VERTEX = "delete-vertex"
    DELETE_EDGE = "delete-edge"
    ADD_EDGE = "add-edge"


class Fix(NamedTuple):
    """A change to one vertex, or to a pair."""

    change: Change
    vertices: tuple[Vertex, ...]


class Attempt(NamedTuple):
    """One step of the search: `done` of the `total` vertices, or later pairs, have been settled."""

    pairs: bool
    done: int
    total: int
    fix: Fix | None


def single_fixes(graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES) -> list[Fix]:
    """All single changes that turn a non-PI graph into a PI graph. A PI graph needs none.

    >>> [fix.vertices for fix in single_fixes(nx.cycle_graph(6)) if fix.change == "add-edge"]
    [(0, 3), (1, 4), (2, 5)]
    """
    result = recognize(graph, max_vertices=max_vertices)
    if result.is_pi:
        return []
    return [attempt.fix for attempt in search_fixes(result, obstruction_mask(result)) if attempt.fix]


def search_fixes(result: Result, obstruction: Bitset) -> Iterator[Attempt]:
    """The search of `single_fixes`, step by step, inside any positions that induce a non-PI graph.

    Each fix has had its triangles checked, or is the image of such a fix under a rotation of G.
    """
    adjacency, names = result.adjacency, result.vertices
    place = _rotation(adjacency, obstruction)
    total, untried, enough = obstruction.bit_count(), obstruction, 0
    while untried:
        x = first(untried)
        untried ^= 1 << x
        if not (place and enough) and (
            other := blamed(result, induced(result, everything(len(names)) ^ 1 << x))
        ):
            untried &= other
            fix = None
        else:
            enough |= 1 << x
            fix = Fix(Change.DELETE_VERTEX, (names[x],))
        yield Attempt(False, total - untried.bit_count(), total, fix)

    works, total = _pair_test(result, obstruction, place), comb(enough.bit_count(), 2)
    for done, (x, y) in enumerate(combinations(members(enough), 2), start=1):
        change = Change.DELETE_EDGE if adjacency[x] >> y & 1 else Change.ADD_EDGE
        yield Attempt(True, done, total, Fix(change, (names[x], names[y])) if works(x, y) else None)


def as_order_fix(order: Order, fix: Fix) -> Fix | None:
    """The fix as a change to the order, if one relation less or more leaves an order.

    Its pair (x, y) is then the relation x < y: adding the edge drops it, and deleting the edge adds it.
    """
    if fix.change is Change.DELETE_VERTEX:
        return fix
    for pair in (fix.vertices, fix.vertices[::-1]):
        x, y = (order.position[vertex] for vertex in pair)
        if fix.change is Change.ADD_EDGE:
            transitive = order.less(*pair) and not order.up[x] & order.down[y]
        else:
            transitive = not (order.down[x] & ~order.down[y] or order.up[y] & ~order.up[x])
        if transitive:
            return Fix(fix.change, pair)
    return None


def _pair_test(result: Result, obstruction: Bitset, place: dict[int, int]) -> Callable[[int, int], bool]:
    """Whether changing a pair makes the graph PI."""
    adjacency, size = result.adjacency, obstruction.bit_count()
    # A chord cuts a cycle of 7 or more vertices into two, and one of them has at least 5.
    chords_fail = size >= 7 and hole(adjacency, obstruction) is not None
    # The obstruction alone is much quicker to try than the whole graph.
    scopes = [members(mask) for mask in dict.fromkeys([obstruction, everything(len(adjacency))])]
    by_distance: dict[int, bool] = {}

    def run(x: int, y: int) -> bool:
        rows = list(adjacency)
        rows[x] ^= 1 << y
        rows[y] ^= 1 << x
        return all(recognize_rows(tuple(kept), restrict(rows, kept)).is_pi for kept in scopes)

    def works(x: int, y: int) -> bool:
        if chords_fail and not adjacency[x] >> y & 1:
            return False
        if not place:
            return run(x, y)
        distance = min((place[x] - place[y]) % size, (place[y] - place[x]) % size)
        if distance not in by_distance:
            by_distance[distance] = run(x, y)
        return by_distance[distance]

    return works


def _rotation(adjacency: Relation, mask: Bitset) -> dict[int, int]:
    """Each member's place around the ring, if turning the ring is an automorphism of the whole graph."""
    cycle = ring(adjacency, mask) or []
    alike = len({adjacency[x] & ~mask for x in cycle}) == 1
    return {x: k for k, x in enumerate(cycle)} if alike else {}
