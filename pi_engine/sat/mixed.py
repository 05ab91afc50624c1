"""Theorem 1: a gradually mixed formula is solved in linear time.

Clean the clauses. Resolve each clause of three literals with the unit clauses, which gives φ₀. Solve
the short clauses and φ₀ as 2-SAT. Then flip one literal in each long clause that is still false: the
two conditions see to it that no flip makes a true clause false.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from pi_engine.errors import InputError, InternalError
from pi_engine.sat.conditions import find_breach
from pi_engine.sat.formula import Assignment, Disjunction, Formula, clean, holds
from pi_engine.sat.two_sat import Refutation, solve_two_sat
from pi_engine.vocabulary import Literal


class Resolvent(NamedTuple):
    """A clause of φ₀: what is left of the clause at `source` once the clause at `unit` is true."""

    literals: Disjunction
    source: int
    unit: int


class SingleFlip(NamedTuple):
    """The clause at `position` was false, so its `literal` was made true."""

    position: int
    literal: Literal


@dataclass(frozen=True)
class Run:
    """Every step of the solver. It ends in a checked assignment, or else in a checked refutation."""

    formula: Formula
    cleaned: Mapping[int, Disjunction]
    phi0: tuple[Resolvent, ...]
    start: Assignment | None = None
    """The solution of the 2-SAT part. Variables that are not in that part are false, unless preferred."""
    flips: tuple[SingleFlip, ...] = ()
    assignment: Assignment | None = None
    refutation: Refutation | None = None

    def __post_init__(self) -> None:
        if self.assignment is not None:
            proved = all(holds(clause, self.assignment) for clause in self.formula.clauses)
        else:
            proved = self.refutation is not None and _refutes(self.refutation, self.phi0, self.formula)
        if not proved:
            raise InternalError("The answer for this formula failed its check.")


def solve_gradually_mixed(clauses: Formula | Iterable[Iterable[Literal]]) -> dict[int, bool] | None:
    """A value for each variable that satisfies all clauses, or None if there is none. Linear time.

    Literals are as in DIMACS. A formula that is not gradually mixed raises `InputError`.

    >>> solve_gradually_mixed([(1, -2, 3), (8, -3), (8, 1)])
    {1: True, 2: False, 3: False, 8: True}
    >>> solve_gradually_mixed([(1, 2, 3), (-1,), (-2,), (-3,)]) is None
    True
    """
    assignment = run_theorem_1(clauses).assignment
    return None if assignment is None else dict(assignment)


def run_theorem_1(clauses: Formula | Iterable[Iterable[Literal]], prefer: Sequence[Literal] = ()) -> Run:
    """`solve_gradually_mixed`, with its steps.

    The flips start from a solution of the 2-SAT part that has each literal of `prefer`, in turn, if it
    can. That choice may take quadratic time.

    >>> run_theorem_1([(1, 2, 3), (-1, 4), (2, 4)], prefer=[-1, -2]).flips
    (SingleFlip(position=0, literal=1),)
    """
    formula = Formula.of(clauses)
    if breach := find_breach(formula):
        raise InputError(f"The formula is not gradually mixed. {breach.explain(formula)}")
    cleaned = clean(formula)
    long = {position: clause for position, clause in cleaned.items() if len(clause) == 3}
    units = {clause[0]: position for position, clause in cleaned.items() if len(clause) == 1}
    phi0 = tuple(
        Resolvent(tuple(other for other in clause if other != literal), position, units[-literal])
        for position, clause in long.items()
        for literal in clause
        if -literal in units
    )
    short = [clause for clause in cleaned.values() if len(clause) < 3] + [r.literals for r in phi0]
    solution = solve_two_sat([(clause[0], clause[-1]) for clause in short], prefer)
    if isinstance(solution, Refutation):
        return Run(formula, cleaned, phi0, refutation=solution)

    wished = {abs(literal): literal > 0 for literal in reversed(prefer)}
    start = {
        x: x in solution.true or (-x not in solution.true and wished.get(x, False))
        for x in formula.variables()
    }
    values, flips = dict(start), []
    for position, clause in long.items():
        if not holds(clause, values):
            values[abs(clause[0])] = clause[0] > 0
            flips.append(SingleFlip(position, clause[0]))
    return Run(formula, cleaned, phi0, start, tuple(flips), values)


def _refutes(refutation: Refutation, phi0: Iterable[Resolvent], formula: Formula) -> bool:
    """Whether x ⇒ … ⇒ ¬x ⇒ … ⇒ x, by clauses as written and by true resolvents of them."""
    known = {frozenset(clause) for clause in formula.clauses}
    for literals, source, unit in phi0:
        forced = set(formula.clauses[unit])
        if len(forced) != 1 or set(formula.clauses[source]) - {-min(forced)} != set(literals):
            return False
        known.add(frozenset(literals))
    forward, backward = refutation.forward, refutation.backward
    return forward[0] == -forward[-1] == -backward[0] == backward[-1] and all(
        frozenset((-a, b)) in known for chain in (forward, backward) for a, b in pairwise(chain)
    )
