"""Stage 6, second half: turn crossings round until no three chains run in a circle, so that φ₁ holds.

Each chain a < b is the *pivot* once. A chain that crosses the pivot is *early* if its apexes come
before the pivot's, and *late* if they come after. A crossing is *wrong* if it puts a late chain before
an early one, and so closes a circle of three. All wrong crossings are turned round at once, as in a
step of quicksort. Step 3 of docs/proof.md shows that this keeps φ₂″ and makes no new circle.

In the paper's words the pivot is a base, and the blue pair of a wrong crossing is one of its fronts.
The method is that of Raschle and Simon; the paper's single flips rest on its Lemma 16, which is false.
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
    """A pivot, and the variables of its wrong crossings."""

    base: Edge
    variables: tuple[int, ...]


def repair(literals: Literals, start: Sequence[bool]) -> tuple[tuple[bool, ...], tuple[Flip, ...]]:
    """The values after one pass over the pivots, and the flips. `start[k - 1]` is the value of x_k."""
    if literals.variables < 3:  # The crossings of a circle of three have three different variables.
        return tuple(start), ()
    crossings = _Crossings(literals, start)
    chains, names = to_matrix(literals.order.up), literals.order.vertices
    flips = []
    # No circle is ever new, so a pivot without a wrong crossing never gains one.
    for a in np.flatnonzero((chains & crossings.pivots_with_a_wrong_crossing()).any(axis=1)).tolist():
        waiting = chains[a].copy()
        while (tops := np.flatnonzero(waiting & crossings.tops_with_a_wrong_crossing(a))).size:
            b = int(tops[0])
            waiting[: b + 1] = False
            wrong = crossings.wrong_variables(a, b)
            crossings.turn_round(wrong)
            flips.append(Flip((names[a], names[b]), tuple(wrong.tolist())))
    return crossings.values(), tuple(flips)


class _Crossings:
    """All the crossings, each settled by the value of its variable.

    `red` and `blue` are matrices of 0 and 1 over the pairs that lie in a crossing. For the pivot a < b:

    - `red[a, d]` is the arrow d → a, which makes d the top of an early chain;
    - `red[c, b]` is the arrow b → c, which makes c the bottom of a late chain;
    - `blue[c, d]` then puts a late chain with the bottom c before an early one with the top d.
    """

    red: Matrix
    blue: Matrix

    def __init__(self, literals: Literals, start: Sequence[bool]) -> None:
        table = np.array(literals.table, dtype=np.int32)
        self.variable, self.sign = np.abs(table), np.sign(table).astype(np.int8)
        # 1 for true and −1 for false. The 0 in front is for the pairs that lie in no crossing.
        self.truth = np.array([0, *(1 if value else -1 for value in start)], dtype=np.int8)
        self._color()

    def _color(self) -> None:
        literal = self.truth[self.variable] * self.sign
        self.red, self.blue = (literal < 0).astype(np.float32), (literal > 0).astype(np.float32)

    def pivots_with_a_wrong_crossing(self) -> NDArray[np.bool_]:
        """True at each such chain (a, b). The product counts the d and c with d → a, b → c, (c, d) blue."""
        return self.red @ self.blue.T @ self.red > 0

    def tops_with_a_wrong_crossing(self, a: int) -> NDArray[np.bool_]:
        """Row a of `pivots_with_a_wrong_crossing`, in O(n²) time."""
        early_tops = self.red[a]
        bottoms_before_them: Matrix = self.blue @ early_tops
        return bottoms_before_them @ self.red > 0

    def wrong_variables(self, a: int, b: int) -> NDArray[np.int32]:
        """The variables of the crossings that put a late chain before an early one."""
        late_bottoms, early_tops = self.red[:, b] > 0, self.red[a] > 0
        late_and_early = np.ix_(late_bottoms, early_tops)
        return np.unique(self.variable[late_and_early][self.blue[late_and_early] > 0])

    def turn_round(self, variables: NDArray[np.int32]) -> None:
        """Settle all the crossings of these variables the other way."""
        self.truth[variables] *= -1
        self._color()

    def values(self) -> tuple[bool, ...]:
        """The values of x_1, x_2, …"""
        return tuple((self.truth[1:] > 0).tolist())
