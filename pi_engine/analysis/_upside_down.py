"""A drawing with just one triangle upside down, which shows that a graph is a triangle (PI*) graph.

When x ≺ y, both lines must have x end before y starts. For every other pair one line must object: there,
y starts before x ends. The search gives each objection to a line, and backs up when a line's demands run
in a circle. Recognizing PI* graphs is NP-complete (Mertzios), so the work is bounded.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import networkx as nx

from pi_engine import bitsets
from pi_engine.analysis._budget import Budget
from pi_engine.analysis.obstruction import blamed
from pi_engine.analysis.subgraphs import induced
from pi_engine.bitsets import Bitset, first, members
from pi_engine.certificates._models import UpsideDown, check_model
from pi_engine.certificates.proofs import ColorContradiction, Trapezoid
from pi_engine.errors import MAX_VERTICES, CertificateError, InternalError
from pi_engine.recognition import recognize
from pi_engine.result import Result
from pi_engine.stages.order import Order

EFFORT = 6_000_000
"""About the number of set operations that the search may use."""


def one_upside_down(graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES) -> UpsideDown | None:
    """For a graph that is not PI, a checked drawing in which just one triangle has its apex below.

    None means that none was found, and not that none exists. A PI graph needs none.

    >>> drawing = one_upside_down(nx.from_graph6_bytes(b"GEjdm["))
    >>> [x for x, shape in drawing.trapezoids.items() if shape.top_left < shape.top_right] == [drawing.vertex]
    True
    """
    return upside_down_of(recognize(graph, max_vertices=max_vertices))


def upside_down_of(result: Result, effort: int = EFFORT) -> UpsideDown | None:
    """`one_upside_down` for a graph or an order that has been recognized."""
    order, budget = result.order, Budget(effort)
    if order is None or not isinstance(result.certificate, ColorContradiction):
        return None
    for vertex in _candidates(result, budget):
        # A hard vertex must leave something for the next.
        share = Budget(budget.left / 2)
        corners = _search(order, vertex, share)
        budget.left = budget.left / 2 + share.left
        if corners:
            drawing = UpsideDown(order.vertices[vertex], dict(zip(order.vertices, corners, strict=True)))
            try:
                check_model(result.vertices, result.adjacency, drawing)
            except CertificateError as error:
                raise InternalError(f"The upside-down drawing failed its check: {error}") from error
            return drawing
    return None


def _candidates(result: Result, budget: Budget) -> Iterator[int]:
    """The other triangles stand upright, so the graph must be PI without this vertex."""
    n, untried = len(result.vertices), blamed(result, result)
    while untried and budget.spend(4 * n * n):
        x = first(untried)
        untried ^= 1 << x
        if other := blamed(result, induced(result, bitsets.everything(n) ^ 1 << x)):
            untried &= other
        else:
            yield x


@dataclass
class _Line:
    """What is known of the order of the corners on one line, transitively closed.

    The shape of x starts at the corner x, and ends at `ends[x]`: n + x, or x itself if it is an apex.
    """

    ends: list[int]
    before: list[Bitset]
    after: list[Bitset]

    @classmethod
    def of(cls, order: Order, apexes: Bitset) -> _Line:
        n = len(order.up)
        ends = [x if apexes >> x & 1 else n + x for x in range(n)]
        after = [0] * (2 * n)
        for x, above in enumerate(order.up):
            after[ends[x]] = above | (above & ~apexes) << n
            if ends[x] != x:
                after[x] = after[ends[x]] | 1 << ends[x]
        return cls(ends, bitsets.transpose(after), after)

    def copy(self) -> _Line:
        return _Line(self.ends, self.before.copy(), self.after.copy())

    def demand(self, x: int, starts: Bitset, budget: Budget) -> None:
        """Let these shapes start before x ends."""
        end = self.ends[x]
        earlier = (starts | bitsets.image(self.before, starts)) & ~self.before[end]
        later = self.after[end] | 1 << end
        budget.spend(earlier.bit_count() + later.bit_count())
        for corner in members(earlier):
            self.after[corner] |= later
        for corner in members(later):
            self.before[corner] |= earlier

    def spans(self) -> list[tuple[int, int]]:
        corners = sorted({*range(len(self.ends)), *self.ends}, key=self._middle)
        place = {corner: k for k, corner in enumerate(corners)}
        return [(place[x], place[end]) for x, end in enumerate(self.ends)]

    def _middle(self, corner: int) -> int:
        return self.before[corner].bit_count() - self.after[corner].bit_count()


def _search(order: Order, turned: int, budget: Budget) -> list[Trapezoid] | None:
    """Depth first. The lower line has more room, so it is asked first, and for all of a vertex at once."""
    n = len(order.up)
    beside = order.incomparable()
    start = _Line.of(order, bitsets.everything(n) ^ 1 << turned), _Line.of(order, 1 << turned)
    choices = [(start, 0, turned, 0)]
    while choices and budget.spend(n):
        earlier, side, x, starts = choices.pop()
        lines = earlier[0].copy(), earlier[1].copy()
        lines[side].demand(x, starts, budget)
        still_open = _propagate(lines, beside, budget)
        if still_open is None:
            continue
        if not any(still_open):
            return [Trapezoid(*top, *low) for top, low in zip(*map(_Line.spans, lines), strict=True)]
        x = turned if still_open[turned] else next(x for x in order.extension if still_open[x])
        one = still_open[x] & -still_open[x]
        choices += [(lines, 0, x, one), (lines, 1, x, one)]
        if one != still_open[x]:
            choices.append((lines, 1, x, still_open[x]))
    return None


def _propagate(lines: tuple[_Line, _Line], beside: list[Bitset], budget: Budget) -> list[Bitset] | None:
    """Where one line cannot object, the other must. Gives the pairs that are left, or None at a dead end."""
    top, low = lines
    while budget.spend(3 * len(beside)):
        still_open, changed = [], False
        for x, neighbors in enumerate(beside):
            pending = neighbors & ~(top.before[top.ends[x]] | low.before[low.ends[x]])
            not_on_top, not_below = pending & top.after[top.ends[x]], pending & low.after[low.ends[x]]
            if not_on_top & not_below:
                return None
            for line, starts in ((low, not_on_top), (top, not_below)):
                if starts:
                    line.demand(x, starts, budget)
                    changed = True
            still_open.append(pending)
        if not changed:
            return still_open
    return None
