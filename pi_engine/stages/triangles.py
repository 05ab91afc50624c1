"""Stage 8: from the cover to a linear order P₁ and an interval order P₂ (Algorithm 1).

P₁ places the apexes on the line L₁, P₂ places the bases on L₂, and P = P₁ ∩ P₂.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from pi_engine import bitsets
from pi_engine.certificates.proofs import Trapezoid, Triangle
from pi_engine.errors import InternalError
from pi_engine.stages.coloring import red_rows
from pi_engine.stages.conflict import Literals
from pi_engine.stages.cover import Cover, complete
from pi_engine.stages.domination import Bipartite, Domination
from pi_engine.stages.order import Order
from pi_engine.stages.repair import repair
from pi_engine.vocabulary import Vertex


@dataclass(frozen=True)
class Representation:
    """One triangle for each vertex."""

    triangles: Mapping[Vertex, Triangle]

    @property
    def linear_order(self) -> Order:
        """P₁: the order of the apexes."""
        return self._order([(t.apex, t.apex) for t in self.triangles.values()])

    @property
    def interval_order(self) -> Order:
        """P₂: x is below y when the base of x ends before that of y begins."""
        return self._order([(t.left, t.right) for t in self.triangles.values()])

    def _order(self, spans: list[tuple[int, int]]) -> Order:
        up = [bitsets.from_digits("01"[right < left] for left, _ in spans) for _, right in spans]
        return Order.of(tuple(self.triangles), up, bitsets.transpose(up))


def place_triangles(cover: Cover) -> Representation:
    """The blue line is the line of base ends. The apexes respect P, and reverse every edge of E₁."""
    order = cover.red.edges.order
    lefts, rights = cover.blue.v_places, cover.blue.u_places
    before = [below | red for below, red in zip(order.down, cover.red.edges.rows, strict=True)]
    # Where there is a choice, an apex stands over the middle of its base.
    middles = [left + right for left, right in zip(lefts, rights, strict=True)]
    try:
        line = bitsets.topological_sort(before, sorted(range(len(before)), key=middles.__getitem__))
    except bitsets.CycleError as error:
        raise InternalError("The red chain graph contradicts the order.") from error
    apexes = sorted(range(len(line)), key=line.__getitem__)
    return Representation(dict(zip(order.vertices, map(Triangle, apexes, lefts, rights), strict=True)))


def place_trapezoids(literals: Literals) -> dict[Vertex, Trapezoid]:
    """Trapezoids for any graph whose H* is bipartite: ignore φ₂, and let uncommitted edges be both colors."""
    order = literals.order
    values, _ = repair(literals, [False] * literals.variables)
    top, bottom = (
        complete(Domination(order).complement - Bipartite(order, red_rows(literals, side)), order.down)
        for side in (values, [not value for value in values])
    )
    corners = map(Trapezoid, top.v_places, top.u_places, bottom.v_places, bottom.u_places)
    return dict(zip(order.vertices, corners, strict=True))
