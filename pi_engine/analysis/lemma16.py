"""K₂,₂,₂,₂ against Lemma 16: its formula is not gradually mixed, and single flips can fail on it.

Its order is four disjoint 2-chains. There is one variable for each pair of chains, and it says which of
the two has its apexes first. So an assignment is a tournament on the chains, and a false clause of φ₁
is a directed triangle. Two triangles have only one arc in common.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations, product
from typing import NamedTuple

import networkx as nx

from pi_engine.analysis.graph_formula import graph_formula
from pi_engine.errors import InternalError
from pi_engine.recognition import recognize_order, recolor
from pi_engine.result import Result
from pi_engine.sat.conditions import Breach
from pi_engine.sat.formula import Assignment, Formula, holds
from pi_engine.sat.mixed import SingleFlip
from pi_engine.vocabulary import Literal

CHAINS = "ABCD"


class Move(NamedTuple):
    """One single flip, and the assignment after it."""

    flip: SingleFlip
    values: Assignment
    broken: tuple[int, ...]
    """The positions of the clauses that it made false."""


class BaseRepair(NamedTuple):
    """The fronts of one chain's base, flipped at once, and the assignment after that."""

    chain: str
    variables: tuple[int, ...]
    values: Assignment


@dataclass(frozen=True)
class Demonstration:
    """Two runs from one start: single flips, which fail, and the repair by bases."""

    formula: Formula
    breach: Breach
    arcs: Mapping[Literal, tuple[str, str]]
    """If the literal is true, the apexes of the first chain stand left of those of the second."""
    start: Assignment
    moves: tuple[Move, ...]
    """One pass over the clauses. Its last flip breaks a clause that an earlier flip mended."""
    repairs: tuple[BaseRepair, ...]
    result: Result
    """The checked triangles to which the repair leads."""


def demonstrate_lemma_16() -> Demonstration:
    """Build the formula, search for a shortest failing run of single flips, and repair its start by bases.

    >>> shown = demonstrate_lemma_16()
    >>> len(shown.formula.clauses), shown.moves[0].flip.position in shown.moves[-1].broken
    (8, True)
    >>> all(holds(clause, shown.repairs[-1].values) for clause in shown.formula.clauses)
    True
    """
    result = recognize_order(nx.DiGraph([((chain, 0), (chain, 1)) for chain in CHAINS]))
    if result.clauses is None:
        raise InternalError("Four 2-chains must have a formula.")
    listed = graph_formula(result.clauses)
    formula, breach = listed.formula, listed.breach()
    variables = sorted(formula.variables())
    starts = [dict(zip(variables, row, strict=True)) for row in product((False, True), repeat=len(variables))]
    runs = [(start, moves) for start in starts for moves in _passes(formula, start) if _undoes(moves)]
    if breach is None or not runs:
        raise InternalError("K₂,₂,₂,₂ must break condition 1, and defeat some run of single flips.")
    start, moves = min(runs, key=lambda run: len(run[1]))

    repaired = recolor(result, [x if value else -x for x, value in start.items()])
    values, repairs = dict(start), []
    for base, fronts in repaired.coloring.flips if repaired.coloring else ():
        values = values | {x: not values[x] for x in fronts}
        repairs.append(BaseRepair(next(c for c in CHAINS if base[0] == (c, 0)), fronts, values))
    if not all(holds(clause, values) for clause in formula.clauses):
        raise InternalError("The repair by bases left a clause of φ₁ false.")
    # The edge from the foot of one chain to the head of another is blue when the first chain comes first.
    arcs = {result.clauses.literals.of(((a, 0), (b, 1))): (a, b) for a, b in permutations(CHAINS, 2)}
    return Demonstration(formula, breach, arcs, start, moves, tuple(repairs), repaired)


def _passes(formula: Formula, values: Assignment, position: int = 0) -> Iterator[tuple[Move, ...]]:
    """Every way to go through the clauses once, flipping one literal of each that is false at its turn."""
    false = [k for k, clause in enumerate(formula.clauses) if not holds(clause, values)]
    turn = next((k for k in false if k >= position), None)
    if turn is None:
        yield ()
        return
    for literal in formula.clauses[turn]:
        after = {**values, abs(literal): literal > 0}
        broken = (
            k for k, clause in enumerate(formula.clauses) if k not in false and not holds(clause, after)
        )
        move = Move(SingleFlip(turn, literal), after, tuple(broken))
        yield from ((move, *rest) for rest in _passes(formula, after, turn + 1))


def _undoes(moves: Sequence[Move]) -> bool:
    return any(move.flip.position in moves[-1].broken for move in moves[:-1])
