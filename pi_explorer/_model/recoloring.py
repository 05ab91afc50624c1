"""What happens when the user flips variables."""

from collections.abc import Iterable, Sequence
from itertools import chain, islice

from pi_engine import recolor
from pi_engine.stages.clauses import Clause
from pi_engine.stages.repair import repair
from pi_explorer._model.subject import Subject, reached

SEARCHED = 50_000
"""The most clauses of φ₁ that are tried in order to list the broken ones."""


def flipped_values(subject: Subject, flipped: Iterable[int]) -> list[bool]:
    """The subject's assignment, with some variables negated."""
    chosen = set(flipped)
    return [value != (x in chosen) for x, value in reached(subject.result.coloring).assignment.items()]


def is_valid(subject: Subject, values: Sequence[bool]) -> bool:
    """Whether the values satisfy all of φ₁ and φ₂, however many clauses there are."""
    clauses = reached(subject.result.clauses)
    return (
        all(c.holds(values) for c in clauses.phi2_double_prime()) and not repair(clauses.literals, values)[1]
    )


def broken_clauses(subject: Subject, values: Sequence[bool]) -> list[Clause]:
    """The false clauses of φ₂″, and those among the first `SEARCHED` of φ₁."""
    clauses = reached(subject.result.clauses)
    tried = chain(clauses.phi2_double_prime(), islice(clauses.phi1(), SEARCHED))
    return [clause for clause in tried if not clause.holds(values)]


def recolored(base: Subject, wishes: Sequence[int]) -> Subject:
    """The run that starts from the literals in `wishes`, and elsewhere from the values of `base`."""
    decided = set(map(abs, wishes))
    rest = [x for x in reached(base.result.coloring).true_literals if abs(x) not in decided]
    return Subject(base.document, recolor(base.result, [*wishes, *rest]))


def wishes_for(base: Subject, current: Subject, flipped: Sequence[int]) -> list[int]:
    """The flipped literals, latest first, then those in which `current` already differs from `base`."""
    before, now = (reached(subject.result.coloring).true_literals for subject in (base, current))
    kept = [x for x, old in zip(now, before, strict=True) if x != old and abs(x) not in flipped]
    return [*(-now[x - 1] for x in reversed(flipped)), *kept]
