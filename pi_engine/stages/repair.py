"""Stage 6, second half: flip variables until no AC₆ has one color, so that φ₁ holds.

This is the repair of Raschle and Simon, not the single flips of the paper, whose Lemma 16 is false
(see docs/algorithm.md). For each base a < b in turn, flip all its fronts at once: the blue committed
edges (c, d) for which (c, b) and (a, d) are committed and red. Red is enough to look at, because a blue
AC₆ runs through the same bases and variables as a red one.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from pi_engine.bitsets import to_matrix
from pi_engine.stages.conflict import Literals
from pi_engine.vocabulary import Edge

Matrix: TypeAlias = NDArray[np.float32]


class Flip(NamedTuple):
    """The variables of all the fronts of one base."""

    base: Edge
    variables: tuple[int, ...]


def repair(literals: Literals, start: Sequence[bool]) -> tuple[tuple[bool, ...], tuple[Flip, ...]]:
    """The values after one pass over the bases, and the flips. `start[k - 1]` is the value of x_k."""
    if literals.variables < 3:  # A clause of φ₁ has three different variables.
        return tuple(start), ()
    table = np.array(literals.table, dtype=np.int32)
    variables, signs = np.abs(table), np.sign(table).astype(np.int8)
    values = np.array([0, *(1 if value else -1 for value in start)], dtype=np.int8)
    less, names = to_matrix(literals.order.up), literals.order.vertices

    def colors() -> tuple[Matrix, Matrix]:
        truth = values[variables] * signs
        return (truth < 0).astype(np.float32), (truth > 0).astype(np.float32)

    red, blue = colors()
    flips = []
    # A base that has no front never gains one, so the rows to visit are known at the start.
    for a in np.flatnonzero((less & (red @ blue.T @ red > 0)).any(axis=1)):
        ahead = less[a].copy()
        while (bases := np.flatnonzero(ahead & (blue @ red[a] @ red > 0))).size:
            b = bases[0]
            ahead[: b + 1] = False
            corners = np.ix_(red[:, b] > 0, red[a] > 0)
            fronts = np.unique(variables[corners][blue[corners] > 0])
            values[fronts] *= -1
            red, blue = colors()
            flips.append(Flip((names[a], names[b]), tuple(fronts.tolist())))
    return tuple((values[1:] > 0).tolist()), tuple(flips)
