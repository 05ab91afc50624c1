"""The two conditions of Definition 2. φ₁ holds the clauses with three literals, and φ₂ the shorter ones.

1. No clause of φ₁ has exactly one literal in common with another, or with the dual of another.
2. If φ₁ has (a ∨ b ∨ c) and φ₂ has (d ∨ ¬a), then φ₂ has (d ∨ b) or (d ∨ c).

Like the proof of Theorem 1, we clean the formula first. So a tautology breaks no condition, and neither
does a unit clause, which φ₀ answers for. A clause such as (d ∨ d ∨ ¬a) could belong to either part, and
beside each clause of φ₁ it may meet either condition.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations

from pi_engine.sat.formula import Disjunction, Formula, clean
from pi_engine.vocabulary import Literal


@dataclass(frozen=True)
class Breach:
    """Two clauses, by their positions from 0, that break a condition. The first has three literals."""

    condition: int
    first: int
    second: int
    literal: Literal
    """The literal of the first clause that the second holds, or holds negated."""
    wanted: tuple[Disjunction, ...] = ()
    """For condition 2, the two clauses of which φ₂ has neither."""

    def explain(self, formula: Formula, numbered: bool = True) -> str:
        """What is wrong, in one sentence, with or without the numbers of the clauses."""
        texts = {k: formula.clause_text(formula.clauses[k]) for k in (self.first, self.second)}
        first, second = (f"clause {k + 1}, {text}," if numbered else text for k, text in texts.items())
        literal = formula.literal_text(self.literal)
        if self.condition == 1:
            dual = "" if self.literal in formula.clauses[self.second] else "the dual of "
            return f"Condition 1 fails: {first} and {dual}{second} share exactly one literal, {literal}."
        one, other = map(formula.clause_text, self.wanted)
        return (
            f"Condition 2 fails: {first} has {literal} and {second} has its negation, "
            f"but neither {one} nor {other} is a clause."
        )


def find_breach(clauses: Formula | Iterable[Iterable[Literal]]) -> Breach | None:
    """Why a formula is not gradually mixed; None if it is. Linear time.

    >>> find_breach([(1, -2, 3), (8, -3), (8, 1)]) is None
    True
    >>> find_breach([(1, -2, 3), (8, -3)]).wanted
    ((8, 1), (8, -2))
    """
    formula = Formula.of(clauses)
    return check_condition_1(formula) or check_condition_2(formula)


def check_condition_1(formula: Formula) -> Breach | None:
    """The first breach of condition 1, in linear time.

    >>> formula = Formula(((1, 2, 3), (-1, 4, 5)))
    >>> print(check_condition_1(formula).explain(formula))  # doctest: +ELLIPSIS
    Condition 1 fails: clause 1, (x₁ ∨ x₂ ∨ x₃), and the dual of clause 2, ... exactly one literal, x₁.
    """
    ternary = _ternary(clean(formula))
    holding = Counter(part for clause in ternary for k in (1, 2, 3) for part in combinations(clause, k))
    for clause, position in ternary.items():
        for sign in (1, -1):
            a, b, c = sorted(sign * literal for literal in clause)
            # Inclusion and exclusion count the clauses that hold exactly one of a, b and c.
            singles = holding[a,] + holding[b,] + holding[c,]
            if singles - 2 * (holding[a, b] + holding[a, c] + holding[b, c]) + 3 * holding[a, b, c]:
                other = next(other for other in ternary if len({a, b, c}.intersection(other)) == 1)
                (shared,) = {a, b, c}.intersection(other)
                return Breach(1, position, ternary[other], sign * shared)
    return None


def check_condition_2(formula: Formula) -> Breach | None:
    """The first breach of condition 2. The time is linear if condition 1 holds."""
    cleaned = clean(formula)
    ternary = _ternary(cleaned)
    present = {frozenset(clause) for clause in formula.clauses}
    partners: defaultdict[Literal, dict[Literal, int]] = defaultdict(dict)
    for position, clause in cleaned.items():
        if len(clause) == 2:
            for x, y in (clause, clause[::-1]):
                if y not in partners[x] or len(formula.clauses[position]) == 2:
                    partners[x][y] = position

    # By condition 1, a literal that is in many clauses has one companion in all of them. Asking that
    # companion first, and only once, leaves work that the third literal's own clauses pay for.
    together = Counter(frozenset(pair) for clause in ternary for pair in combinations(clause, 2))
    unanswered: dict[tuple[Literal, Literal], list[Literal]] = {}
    for position in ternary.values():
        for a in cleaned[position]:
            b, c = others = [literal for literal in cleaned[position] if literal != a]
            if together[frozenset((a, c))] > together[frozenset((a, b))]:
                b, c = c, b
            if (a, b) not in unanswered:
                unanswered[a, b] = [d for d in partners[-a] if frozenset((d, b)) not in present]
            for d in unanswered[a, b]:
                second = partners[-a][d]
                meets_condition_1 = len(formula.clauses[second]) > 2 and -d in others
                if frozenset((d, c)) not in present and not meets_condition_1:
                    return Breach(2, position, second, a, tuple((d, other) for other in others))
    return None


def _ternary(cleaned: Mapping[int, Disjunction]) -> dict[Disjunction, int]:
    """The distinct clauses of three literals, each sorted, with the position where it first stands."""
    found: dict[Disjunction, int] = {}
    for position, clause in cleaned.items():
        if len(clause) == 3:
            found.setdefault(tuple(sorted(clause)), position)
    return found
