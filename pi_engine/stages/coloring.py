"""Stage 6: settle every crossing, and read off the colors.

A 2-SAT solver finds values with no short circle (φ₂″), and the repair then removes the circles of three
(φ₁). A pair whose literal is false is red: an arrow between apexes. Every other pair of G̃ is blue.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from pi_engine.bitsets import Bitset, _where_false
from pi_engine.sat.two_sat import Refutation, Solution, solve_two_sat
from pi_engine.stages.clauses import Clauses
from pi_engine.stages.conflict import Literals
from pi_engine.stages.domination import Bipartite, Domination
from pi_engine.stages.repair import Flip, repair
from pi_engine.vocabulary import Literal


@dataclass(frozen=True, repr=False)
class Coloring:
    """An assignment that satisfies φ₁ and φ₂, and how it was reached."""

    solution: Solution
    start: tuple[bool, ...]
    """The values of x_1, x_2, … that satisfy φ₂″, before the repair."""
    flips: tuple[Flip, ...]
    values: tuple[bool, ...]
    """The values after the repair."""
    red: Bipartite

    @property
    def assignment(self) -> dict[int, bool]:
        """The final value of each variable."""
        return dict(enumerate(self.values, start=1))

    @property
    def true_literals(self) -> list[Literal]:
        """The same assignment, as x_k or ¬x_k for each k."""
        return [x if value else -x for x, value in self.assignment.items()]

    @property
    def blue(self) -> Bipartite:
        """The other edges of G̃, all the uncommitted ones among them."""
        return Domination(self.red.order).complement - self.red

    def __repr__(self) -> str:
        return f"<Coloring: {len(self.red)} red and {len(self.blue)} blue edges, {len(self.flips)} repairs>"


def color_edges(clauses: Clauses, prefer: Sequence[Literal] = ()) -> Coloring | Refutation:
    """A good coloring, or the refutation of φ₂″. The search starts as near `prefer` as φ₂″ allows."""
    literals = clauses.literals
    solution = solve_two_sat(clauses.binary, prefer)
    if isinstance(solution, Refutation):
        return solution
    start = _starting_values(literals.variables, solution, prefer)
    values, flips = repair(literals, start)
    return Coloring(solution, start, flips, values, Bipartite(literals.order, red_rows(literals, values)))


def _starting_values(variables: int, solution: Solution, prefer: Sequence[Literal]) -> tuple[bool, ...]:
    """The solver's values. A variable in no clause follows the first wish about it, or else is false."""
    true = set(solution.true)
    for wish in prefer:
        if -wish not in true:
            true.add(wish)
    return tuple([x in true for x in range(1, variables + 1)])


def red_rows(literals: Literals, values: Sequence[bool]) -> tuple[Bitset, ...]:
    """The arrows under these values. Row x holds each y with y → x: the literal of (x, y) is false."""
    return _where_false(literals.table, values)
