"""The proof by 4-cycles: arrows must alternate round every induced 4-cycle, and one comes back reversed.

There can be about n⁴ of these cycles, so they are never listed. The proof does not speak of P, but the
search uses it: an induced 4-cycle is a crossing of two chains, and so the corners that can stand opposite
x in a 4-cycle through the edge x y are found in O(1) set operations.
"""

from collections.abc import Iterator, Sequence
from math import inf
from typing import cast

from pi_engine import bitsets
from pi_engine.analysis._budget import Budget
from pi_engine.analysis._proofs.forcing import direct, reversal
from pi_engine.bitsets import Bitset, Pair, Relation, first, image, members
from pi_engine.certificates._arguments import FourCycle, Proof, ProofKind
from pi_engine.errors import InternalError
from pi_engine.stages.order import Order


class Squares:
    """The induced 4-cycles of the incomparability graph of an order."""

    def __init__(self, order: Order) -> None:
        self.up, self.down, self.adjacency = order.up, order.down, order.incomparable()
        self.tops, self.bottoms = _unnested(order.down, order.up), _unnested(order.up, order.down)

    def opposite(self, x: int, y: int) -> Bitset:
        """The corners that stand opposite x in some induced 4-cycle through the edge x y."""
        tops, bottoms = self.tops[y], self.bottoms[y]
        above = self.adjacency[y] if bottoms >> x & 1 else tops
        below = self.adjacency[y] if tops >> x & 1 else bottoms
        return self.up[x] & above | self.down[x] & below

    def far_sides(self, a: int, b: int) -> Iterator[tuple[int, Bitset]]:
        """Each c, with every d such that a, b, c, d is an induced 4-cycle."""
        ds = self.opposite(b, a)
        return ((c, self.adjacency[c] & ds) for c in members(self.opposite(a, b)))

    def through(self, one: Pair, other: Pair, liked: Bitset) -> tuple[int, ...] | None:
        """A 4-cycle in which the first arrow forces the second. A free corner is in `liked` if it can be."""
        (a, b), (c, d) = one, other
        cs = self.opposite(a, b) & (self.adjacency[d] if c == a else 1 << c)
        ds = self.opposite(b, a) & (self.adjacency[c] if d == b else 1 << d)
        if not (cs and ds):
            return None
        c, d = first(cs & liked or cs), first(ds & liked or ds)
        return (a, b, c, d) if self.adjacency[c] >> d & 1 else None

    def cycles(self, chain: Sequence[Pair]) -> list[tuple[int, ...]]:
        """The 4-cycles along a chain of arrows. One cycle serves for two links where it can."""
        liked, cycles, k = bitsets.bitset(x for arrow in chain for x in arrow), [], 0
        while k + 1 < len(chain):
            double = self.through(chain[k], chain[k + 2], liked) if k + 2 < len(chain) else None
            cycle = double or self.through(chain[k], chain[k + 1], liked)
            if cycle is None:
                raise InternalError("Two arrows were expected to lie on one 4-cycle.")
            cycles.append(cycle)
            liked |= bitsets.bitset(cycle)
            k += 2 if double else 1
        return cycles


def four_cycles_proof(order: Order, effort: int, has_trapezoids: bool = False) -> Proof | None:
    """None if the edges can be directed so that they alternate round every induced 4-cycle."""
    # Two 4-cycles agree wherever they overlap. Three that close up have at most 7 vertices, and every
    # trapezoid graph that small is PI.
    floor = 4 if has_trapezoids else 3
    squares, n = Squares(order), len(order.up)
    _, twisted = direct(squares.adjacency, squares.opposite)
    start = next(bitsets.edges(twisted), None)
    if start is None:
        return None
    best = squares.cycles(reversal(n, start, squares.opposite, None, inf, Budget(inf)) or [])
    budget = Budget(effort)
    # In a large graph the budget lasts for few starts, so the corners of the first proof go first.
    corners = sorted({x for cycle in best for x in cycle})
    if len(best) > floor and len(corners) < n:
        up, down = (bitsets.restrict(rows, corners) for rows in (order.up, order.down))
        inner = four_cycles_proof(Order.of(tuple(corners), up, down), effort // 4, has_trapezoids)
        if inner and len(inner.steps) < len(best):
            best = [cast(tuple[int, ...], step.vertices) for step in inner.steps]
    for edge in bitsets.edges(twisted):
        if len(best) == floor or budget.left < 0:
            break
        if chain := reversal(n, edge, squares.opposite, squares.far_sides, len(best), budget):
            best = squares.cycles(chain)
    steps = tuple([FourCycle(tuple([order.vertices[x] for x in cycle])) for cycle in best])
    return Proof(ProofKind.FOUR_CYCLES, steps, shortest=len(best) == floor or budget.left >= 0)


def _unnested(rows: Relation, converse: Relation) -> list[Bitset]:
    """For each x, the y such that neither of `rows[x]` and `rows[y]` contains the other."""
    full = bitsets.everything(len(rows))
    not_within = [image(converse, full ^ row) for row in rows]
    return [a & b for a, b in zip(not_within, bitsets.transpose(not_within), strict=True)]
