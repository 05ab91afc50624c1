"""2-SAT by propagation (Even, Itai and Shamir), with a refutation when there is no solution.

The clause (a ∨ b) says ¬a ⇒ b and ¬b ⇒ a. If all that a literal implies is consistent, it can be made
true for good. Trying both values of a variable in lockstep keeps the time linear.
"""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from pi_engine.vocabulary import Literal

Implications: TypeAlias = Mapping[Literal, Sequence[Literal]]


class Trial(NamedTuple):
    """What followed from assuming one literal: each literal reached, with the one that implied it."""

    causes: Mapping[Literal, Literal | None]
    consistent: bool
    """If not, the last literal reached is the negation of an earlier one."""


@dataclass(frozen=True)
class Solution:
    """The true literal of each variable that occurs, and the trials that found them."""

    true: frozenset[Literal]
    trials: tuple[Trial, ...]


@dataclass(frozen=True)
class Refutation:
    """Shortest chains of implications from a variable to its negation, and back."""

    forward: tuple[Literal, ...]
    backward: tuple[Literal, ...]
    trials: tuple[Trial, ...]


def implications(clauses: Iterable[tuple[Literal, Literal]]) -> Implications:
    """The implication graph, with both literals of every variable that occurs."""
    implied: dict[Literal, list[Literal]] = {}
    for a, b in clauses:
        for literal in (a, -a, b, -b):
            implied.setdefault(literal, [])
        implied[-a].append(b)
        if a != b:
            implied[-b].append(a)
    return implied


def solve_two_sat(
    clauses: Iterable[tuple[Literal, Literal]], prefer: Iterable[Literal] = ()
) -> Solution | Refutation:
    """Solve a formula whose clauses are pairs. Write the unit clause (a) as (a, a).

    Each literal of `prefer`, in turn, is made true if the choices before it allow that. This can
    take quadratic time.

    >>> sorted(solve_two_sat([(1, 2), (-1, -1)]).true)
    [-1, 2]
    """
    implied = implications(clauses)
    true: set[Literal] = set()
    trials: list[Trial] = []

    def race(*literals: Literal) -> bool:
        """Keep the first of these assumptions that turns out consistent."""
        runners = deque(_propagate(literal, implied, true) for literal in literals)
        while runners:
            trial = next(runners[0])
            if trial is None:
                runners.rotate(-1)
                continue
            trials.append(trial)
            if trial.consistent:
                true.update(trial.causes)
                return True
            runners.popleft()
        return False

    for literal in prefer:
        if literal in implied and literal not in true and -literal not in true:
            race(literal)
    for literal in implied:
        x = abs(literal)
        if x not in true and -x not in true and not race(-x, x):
            return Refutation(_chain(x, implied), _chain(-x, implied), tuple(trials))
    return Solution(frozenset(true), tuple(trials))


def _propagate(start: Literal, implied: Implications, true: set[Literal]) -> Iterator[Trial | None]:
    """Yield None for each implication followed, and at last the outcome."""
    causes: dict[Literal, Literal | None] = {start: None}
    queue = [start]
    for literal in queue:
        for consequence in implied[literal]:
            yield None
            if consequence not in causes and consequence not in true:
                causes[consequence] = literal
                if -consequence in causes:
                    yield Trial(causes, consistent=False)
                    return
                queue.append(consequence)
    yield Trial(causes, consistent=True)


def _chain(start: Literal, implied: Implications) -> tuple[Literal, ...]:
    """A shortest chain from a literal to its negation, which it is known to imply."""
    causes = {start: start}
    queue = [start]
    for literal in queue:
        for consequence in implied[literal]:
            if consequence not in causes:
                causes[consequence] = literal
                queue.append(consequence)
    chain = [-start]
    while chain[-1] != start:
        chain.append(causes[chain[-1]])
    return tuple(reversed(chain))
