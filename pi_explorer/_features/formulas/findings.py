"""What the engine finds in a formula, and the sentences that say so."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pi_engine import InputError
from pi_engine.analysis.graph_formula import GraphFormula, graph_formula
from pi_engine.sat.cnf import read_formula, write_dimacs
from pi_engine.sat.conditions import Breach, check_condition_1, check_condition_2
from pi_engine.sat.formula import Formula, clean
from pi_engine.sat.mixed import Run, run_theorem_1
from pi_explorer._model.plane import text_width
from pi_explorer._model.prose import count, listing
from pi_explorer._model.subject import Subject, reached

MAX_BYTES = 1_000_000
SMALL = 5000
"""Up to this many clauses, work that may take quadratic time is still quick."""
FIRST_LOOK, SECOND_LOOK = 2000, 100_000
"""How many clauses of a graph's φ₁ are searched for a breach."""
CHAIN = 24
CONDITIONS = (
    "Condition 1: no two long clauses share exactly one literal, even if one of them is negated throughout.",
    "Condition 2: with the clauses (a ∨ b ∨ c) and (d ∨ ¬a), there is also (d ∨ b) or (d ∨ c).",
)
"""Definition 2 of the paper. A long clause has three literals."""


@dataclass(frozen=True)
class Findings:
    """The conditions that were checked, each with its breach or None, and the run if both hold."""

    formula: Formula
    conditions: dict[int, Breach | None]
    run: Run | None
    whole: bool

    @property
    def breaches(self) -> list[Breach]:
        """At most one for each condition."""
        return [breach for breach in self.conditions.values() if breach]

    @property
    def brief(self) -> Formula:
        """The formula with x_k for each name that is too long for a picture."""
        short = {x: name for x, name in self.formula.names.items() if text_width(name) <= text_width("xxxx")}
        return replace(self.formula, names=short)


def examine(formula: Formula, whole: bool = True) -> Findings:
    """Check both conditions, and solve the formula if they hold."""
    small = len(formula.clauses) <= SMALL
    conditions = {1: check_condition_1(formula)}
    if small or not conditions[1]:
        conditions[2] = check_condition_2(formula)
    if any(conditions.values()) or not whole:
        return Findings(formula, conditions, None, whole)
    # The theorem lets the flips start from any solution. One that leaves long clauses false shows more.
    long = [clause for clause in clean(formula).values() if len(clause) == 3][:10]
    return Findings(formula, conditions, run_theorem_1(formula, [-x for c in long for x in c]), whole)


def examine_input(data: bytes | str) -> Findings:
    """`examine` for typed text or a file."""
    if len(data) > MAX_BYTES:
        raise InputError(
            f"This page reads formulas of up to {MAX_BYTES // 10**6} MB. "
            "For a larger one, call pi_engine.solve_gradually_mixed in Python."
        )
    return examine(read_formula(data))


def listed_formula(subject: Subject) -> tuple[GraphFormula, Breach | None]:
    """Enough of the graph's φ₁ ∧ φ₂″ to tell whether it is gradually mixed, within bounds."""

    def look() -> tuple[GraphFormula, Breach | None]:
        for most in (FIRST_LOOK, SECOND_LOOK):
            listed = graph_formula(reached(subject.result.clauses), most)
            if (breach := listed.breach()) or listed.whole:
                break
        return listed, breach

    return subject.memo("listed formula", look)


def graph_dimacs(subject: Subject, formula: Formula) -> str:
    """The graph's formula as a file, which says what each variable means."""
    literals = reached(subject.result.literals)
    lines = ["The clauses of phi_1, then those of phi_2''. Written by PI Explorer."]
    for x in sorted(formula.variables()):
        (i, j), _ = literals.sample_conflict(x)
        lines.append(f"variable {x} is true when the pair ({subject.names[i]}, {subject.names[j]}) is blue")
    return write_dimacs(formula, "\n".join(lines))


def headline(findings: Findings) -> str:
    """The answer, in one line."""
    if findings.breaches:
        return "Not gradually mixed, so the paper’s solver does not say whether it is satisfiable."
    if findings.run is None:
        return "Undecided: φ₁ is too long to check in full."
    return (
        f"Conditions 1 and 2 hold: gradually mixed, and {'un' if findings.run.refutation else ''}satisfiable."
    )


def condition_sentences(findings: Findings) -> list[str]:
    """One for each condition, where the solver did not run."""

    def sentence(number: int) -> str:
        if number not in findings.conditions:
            return f"Condition {number} was not checked: the formula is large, and breaks the other."
        if breach := findings.conditions[number]:
            return breach.explain(findings.brief)
        return f"Condition {number} holds{'' if findings.whole else ' among the clauses that were listed'}."

    return [sentence(1), sentence(2)]


def outcome(run: Run, formula: Formula, most: int = CHAIN) -> str:
    """The assignment or the two chains, with at most about `most` literals in each."""

    def chain(literals: Sequence[int]) -> str:
        words = list(map(formula.literal_text, literals))
        if len(words) > most + 1:
            words[most // 2 : -most // 2] = [f"… {len(words) - most:,} more …"]
        return " ⇒ ".join(words)

    if run.refutation:
        forward, backward = run.refutation.forward, run.refutation.backward
        variable = formula.literal_text(forward[0])
        return f"No value fits {variable}: {chain(forward)}, and {chain(backward)}."
    values = reached(run.assignment)
    if not values:
        return "There are no clauses, so there is nothing to satisfy."
    true = [formula.literal_text(x) for x in sorted(values) if values[x]]
    rest = ", and the rest false" if len(true) < len(values) else ""
    return f"Make {listing(true, most)} true{rest}." if true else "Make every variable false."


def remarks(findings: Findings) -> list[str]:
    """The size of the formula, and all that was assumed, renamed or left out."""
    formula, brief = findings.formula, findings.brief
    size = f"{count(len(formula.clauses), 'clause')} on {count(len(formula.variables()), 'variable')}"
    said = [f"{size.capitalize()}." if findings.whole else f"Listed: {size}. The rest of φ₁ is left out."]
    said += [f"{note[0].upper()}{note[1:]}." for note in formula.notes]
    if any(len(clause) == 1 or len(set(map(abs, clause))) < len(clause) for clause in formula.clauses):
        said.append(
            "The conditions skip a clause of one literal, or with a literal and its negation. "
            "One with a repeated literal may meet either."
        )
    if long := [
        f"{brief.literal_text(x)} is {name[:40]}" for x, name in formula.names.items() if x not in brief.names
    ]:
        said.append(f"For short, {listing(long, 12)}.")
    return said
