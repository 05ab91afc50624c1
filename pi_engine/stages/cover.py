"""Stage 7: complete the two colors to chain graphs (Algorithm 4).

A bipartite graph is a chain graph exactly when its 2n vertices can stand on a line so that (i, j) is
an edge iff v_j comes before u_i. So a completion is a topological sort: v_j before u_i for a required
edge, and u_i before v_j for a forbidden one.
"""

from dataclasses import dataclass

from pi_engine import bitsets
from pi_engine.bitsets import Relation
from pi_engine.errors import InternalError
from pi_engine.stages.coloring import Coloring
from pi_engine.stages.domination import Bipartite


@dataclass(frozen=True, repr=False)
class Chain:
    """A chain graph that contains `required`."""

    required: Bipartite
    edges: Bipartite
    u_places: tuple[int, ...]
    """Where each u_i stands on the line, from 0 to 2n − 1."""
    v_places: tuple[int, ...]

    @property
    def added(self) -> Bipartite:
        """The edges that the completion added."""
        return self.edges - self.required

    def __repr__(self) -> str:
        return f"<Chain: {len(self.edges)} edges, {len(self.added)} of them added>"


@dataclass(frozen=True)
class Cover:
    """The linear-interval cover {E₁, E₂} of G̃. E₁ is `red`, which avoids E₀, and E₂ is `blue`."""

    red: Chain
    blue: Chain


def build_cover(coloring: Coloring) -> Cover:
    """Complete red inside G̃ − E₀, and blue inside G̃."""
    down = coloring.red.order.down
    down_or_equal = [below | 1 << j for j, below in enumerate(down)]
    return Cover(complete(coloring.red, down_or_equal), complete(coloring.blue, down))


def complete(required: Bipartite, forbidden_columns: Relation) -> Chain:
    """A chain graph with every required edge, and no edge (i, j) with i in `forbidden_columns[j]`."""
    order, n = required.order, len(required.rows)
    before = [*[row << n for row in required.rows], *forbidden_columns]
    try:
        # Wishing for each u early adds few edges, which keeps the bases of the triangles short.
        line = bitsets.topological_sort(before, [*order.extension, *range(n, 2 * n)])
    except bitsets.CycleError as error:
        raise InternalError("A color class still has an alternating cycle.") from error
    places, rows, passed = [0] * (2 * n), [0] * n, 0
    for place, copy in enumerate(line):
        places[copy] = place
        if copy < n:
            rows[copy] = passed
        else:
            passed |= 1 << copy - n
    return Chain(required, Bipartite(order, tuple(rows)), tuple(places[:n]), tuple(places[n:]))
