"""Small sets that meet each of some given sets, and bounds on how small they can be."""

from collections import Counter
from collections.abc import Sequence
from math import ceil, inf

import numpy as np

from pi_engine import bitsets
from pi_engine.analysis._budget import Budget
from pi_engine.bitsets import Bitset, first, members

_MOST_NODES = 2_000
_COSTLY_NODES = 150
"""At its first nodes the solver tries out many branches, in time about the square of the matrix's size."""


def disjoint(sets: Sequence[Bitset]) -> int:
    """A lower bound: the number of some sets that share no member."""
    used = count = 0
    for one in sorted(sets, key=int.bit_count):
        if not one & used:
            used, count = used | one, count + 1
    return count


def swapped(sets: Sequence[Bitset], start: Bitset, size: int, budget: Budget) -> Bitset | None:
    """A hitting set of this size, if a few swaps lead to one. That is far cheaper than a MILP.

    The turn's number varies the choices, so that the swaps do not run in a circle.
    """
    chosen, newest = start, -1
    for turn in range(4 * size + 30):
        while chosen.bit_count() > size and budget.spend(len(sets) / 2):
            alone = Counter(first(hit) for one in sets if (hit := one & chosen).bit_count() == 1)
            chosen ^= 1 << min(members(chosen), key=lambda x: (x == newest, alone[x], (x + turn) % 7))
        if not budget.spend(len(sets) / 4):
            break
        missed = [one for one in sets if not one & chosen]
        if not missed:
            return chosen
        choices = members(missed[turn * turn % len(missed)])
        newest = choices[turn % len(choices)]
        chosen |= 1 << newest
    return None


def smallest_hitting_set(sets: Sequence[Bitset], budget: Budget) -> tuple[int, Bitset | None]:
    """A lower bound, and the best set that the solver finds. On a low budget, only a fractional bound."""
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import csr_array

    rows, positions = zip(*bitsets.pairs(sets), strict=True)
    used, columns = np.unique(positions, return_inverse=True)
    size = len(rows)
    opening = 0.4 * size**2
    nodes = min(_MOST_NODES, int((budget.left - opening) / size))
    whole = nodes > 0
    if not budget.spend(50 * size):
        return 0, None
    # The `milp` of SciPy 1.13 takes only 32-bit indices.
    members = csr_array((np.ones(size), tuple(np.array([rows, columns], dtype=np.int32))))
    solution = milp(
        np.ones(len(used)),
        integrality=np.full(len(used), int(whole)),
        bounds=Bounds(0, 1),
        constraints=LinearConstraint(members, 1, inf),
        options={"node_limit": max(nodes, 1), "mip_rel_gap": 0},
    )
    if solution.x is None:
        return 0, None
    if not whole:
        return ceil(solution.x.sum() - 1e-4), None
    visited = solution.mip_node_count or 0
    budget.spend(opening * min(1, (visited + 10) / _COSTLY_NODES) + visited * size)
    return ceil((solution.mip_dual_bound or 0) - 1e-4), bitsets.bitset(used[solution.x > 0.5].tolist())
