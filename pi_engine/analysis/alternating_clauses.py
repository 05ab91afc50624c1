"""What an alternating cycle of H, or of H − E₀, adds to the formulas (Algorithms 2 and 3).

Such a cycle visits U and V in turn, so its edges are edges of G̃ and carry literals.
"""

from collections.abc import Sequence
from enum import Enum, auto
from itertools import combinations
from typing import NamedTuple, cast

from pi_engine.analysis.alternating import Cycle
from pi_engine.bitsets import Bitset, transpose
from pi_engine.errors import InputError
from pi_engine.result import Result
from pi_engine.stages.coloring import red_rows
from pi_engine.stages.conflict import Literals
from pi_engine.vocabulary import Edge, Literal, Vertex


class ClauseCase(Enum):
    """Why a cycle gives its clauses, or none."""

    PHI1 = auto()
    """An AC₆ of H without opposite literals: two clauses of φ₁."""
    PHI2_DOUBLE_PRIME = auto()
    """An AC₄ that only H − E₀ has: one clause of φ₂″."""
    PHI2_PRIME = auto()
    """The same, but the clause is a tautology or has an uncommitted edge: one clause of φ₂′."""
    CONFLICT = auto()
    """Two of its edges conflict in H, so their literals are opposite."""
    OPPOSITE = auto()
    """Two of its edges have opposite literals, through a longer path in H*."""
    NOT_IN_H = auto()
    """An AC₆ with a non-edge in E₀, which Algorithm 2 never sees."""
    TOO_LONG = auto()
    """Only AC₄s and AC₆s give clauses."""
    NO_LITERALS = auto()
    """H* is not bipartite, so there are no formulas."""


class Contribution(NamedTuple):
    """The clauses of one cycle."""

    reason: ClauseCase
    literals: tuple[Literal, ...] = ()
    """One for each of the cycle's edges, in their order."""
    clauses: tuple[tuple[Literal, ...], ...] = ()
    culprits: tuple[int, ...] = ()
    """Which two of the cycle's edges have opposite literals, counted from 0."""


def clauses_of(result: Result, cycle: Cycle) -> Contribution:
    """The clauses that a cycle of `Host.split(result.order)` gives, with or without its diagonal.

    >>> import networkx as nx
    >>> from pi_engine import recognize
    >>> from pi_engine.analysis.alternating import Host
    >>> from pi_engine.analysis.alternating_search import alternating_cycles
    >>> result = recognize(nx.octahedral_graph())
    >>> given = clauses_of(result, next(alternating_cycles(Host.split(result.order), 6)))
    >>> given.reason.name, len(given.clauses)
    ('PHI1', 2)
    """
    if result.literals is None:
        return Contribution(ClauseCase.NO_LITERALS)
    order, edges = result.literals.order, [_pair(edge) for edge in cycle.edges]
    literals = tuple(map(result.literals.of, edges))
    if len(cycle) > 6:
        return Contribution(ClauseCase.TOO_LONG, literals)
    if any(x == y for x, y in map(_pair, cycle.non_edges)):
        if len(cycle) == 6:
            return Contribution(ClauseCase.NOT_IN_H, literals)
        idle = literals[0] == -literals[1] or max(literals) > result.literals.variables
        return Contribution(
            ClauseCase.PHI2_PRIME if idle else ClauseCase.PHI2_DOUBLE_PRIME, literals, (literals,)
        )
    opposite = [(k, m) for k, m in combinations(range(len(edges)), 2) if literals[k] == -literals[m]]
    for k, m in opposite:
        if order.less(edges[k][0], edges[m][1]) and order.less(edges[m][0], edges[k][1]):
            return Contribution(ClauseCase.CONFLICT, literals, culprits=(k, m))
    if opposite:
        return Contribution(ClauseCase.OPPOSITE, literals, culprits=opposite[0])
    return Contribution(ClauseCase.PHI1, literals, (literals, tuple(-literal for literal in literals)))


def careless_values(result: Result) -> tuple[bool, ...] | None:
    """Values of x₁, x₂, … that make an AC₆ of H red. None if φ₁ has no clause, or does not exist.

    >>> import networkx as nx
    >>> from pi_engine import recognize
    >>> len(careless_values(recognize(nx.octahedral_graph()))), careless_values(recognize(nx.cycle_graph(4)))
    (3, None)
    """
    if result.clauses is None or (clause := next(result.clauses.phi1(), None)) is None:
        return None
    return tuple(-x in clause.literals for x in range(1, result.clauses.literals.variables + 1))


def red_in_split(literals: Literals, values: Sequence[bool]) -> tuple[Bitset, ...]:
    """The red edges under these values, as a relation on the positions of `Host.split`."""
    rows = red_rows(literals, values)
    return (*[row << len(rows) for row in rows], *transpose(rows))


def _pair(edge: Edge) -> Edge:
    """The pair (x, y) for the ends u_x and v_y, in either order."""
    ends = dict(cast(tuple[str, Vertex], end) for end in edge if isinstance(end, tuple) and len(end) == 2)
    if ends.keys() != {"u", "v"}:
        raise InputError("This is not a cycle of H. Find one in Host.split(result.order).")
    return ends["u"], ends["v"]
