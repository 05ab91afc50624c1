"""Formulas in conjunctive normal form, and the cleaning with which Theorem 1 begins."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from numbers import Integral
from typing import TypeAlias

from pi_engine.errors import InputError
from pi_engine.messages import shown, subscript
from pi_engine.vocabulary import Literal

Disjunction: TypeAlias = tuple[Literal, ...]
Assignment: TypeAlias = Mapping[int, bool]


@dataclass(frozen=True)
class Formula:
    """Clauses as they were written, repeated literals included.

    >>> print(Formula(((1, -2), (2,)), names={1: "p"}))
    (p ∨ ¬x₂) ∧ (x₂)
    """

    clauses: tuple[Disjunction, ...]
    names: Mapping[int, str] = field(default_factory=dict)
    """A variable k that has no name here is x_k."""
    notes: tuple[str, ...] = ()
    """What the reader had to assume."""

    @classmethod
    def of(cls, clauses: "Formula | Iterable[Iterable[Literal]]") -> "Formula":
        """The formula with these clauses, whose literals must be integers other than 0."""
        if isinstance(clauses, Formula):
            return clauses
        if isinstance(clauses, str | bytes) or not isinstance(clauses, Iterable):
            raise InputError(
                "Expected a list of clauses, such as [(1, -2, 3), (2, 4)]. "
                "For text, call pi_engine.sat.cnf.read_formula first."
            )
        return cls(tuple(_literals(clause, number) for number, clause in enumerate(clauses, start=1)))

    def variables(self) -> list[int]:
        """The variables that occur, in order of appearance."""
        return list(dict.fromkeys(abs(literal) for clause in self.clauses for literal in clause))

    def literal_text(self, literal: Literal) -> str:
        """A literal, by the name of its variable."""
        name = self.names.get(abs(literal)) or f"x{subscript(abs(literal))}"
        return ("¬" if literal < 0 else "") + name

    def clause_text(self, clause: Iterable[Literal]) -> str:
        """A disjunction, which need not belong to the formula."""
        return f"({' ∨ '.join(map(self.literal_text, clause))})"

    def __str__(self) -> str:
        return " ∧ ".join(map(self.clause_text, self.clauses))


def _literals(clause: Iterable[Literal], number: int) -> Disjunction:
    if isinstance(clause, str | bytes) or not isinstance(clause, Iterable):
        raise InputError(
            f"Clause {number} is {shown(clause)}. Write a clause as a tuple of integers: (1, -2), or (3,)."
        )
    literals: tuple[object, ...] = tuple(clause)
    checked = []
    for literal in literals:
        if isinstance(literal, bool) or not isinstance(literal, int | Integral) or literal == 0:
            raise InputError(
                f"Clause {number} holds {shown(literal)}. A literal is an integer other than 0: "
                "k for the variable k, and -k for its negation."
            )
        checked.append(int(literal))
    return tuple(checked)


def clean(formula: Formula) -> dict[int, Disjunction]:
    """The clauses that are not tautologies, without repeated literals, by their positions from 0.

    >>> clean(Formula(((1, -1, 2), (3, 4, 3))))
    {1: (3, 4)}
    """
    kept = {}
    for position, written in enumerate(formula.clauses):
        literals = dict.fromkeys(written)
        if any(-literal in literals for literal in literals):
            continue
        if not literals:
            raise InputError(
                f"Clause {position + 1} is empty, so nothing satisfies it. "
                "Definition 2 allows only clauses with one to three literals."
            )
        if len(literals) > 3:
            raise InputError(
                f"Clause {position + 1}, {shown(formula.clause_text(written))}, has {len(literals)} "
                "different literals. Definition 2 allows at most three."
            )
        kept[position] = tuple(literals)
    return kept


def holds(clause: Iterable[Literal], values: Assignment) -> bool:
    """Whether the assignment makes some literal of the clause true."""
    return any(values[abs(literal)] == (literal > 0) for literal in clause)
