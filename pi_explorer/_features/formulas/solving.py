"""A run of Theorem 1 as a stepped figure, and the clauses that break a condition."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice, pairwise

from pi_engine.sat.formula import Disjunction, Formula
from pi_engine.sat.mixed import Run
from pi_engine.sat.two_sat import Refutation, implications
from pi_explorer._features.formulas.findings import Findings, outcome
from pi_explorer._features.formulas.pictures import (
    ROWS,
    History,
    Row,
    cell_key,
    implications_scene,
    row_key,
    rows_scene,
)
from pi_explorer._model.prose import count, numbered
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.logic import spells

PSEUDOCODE = (
    "drop repeated literals, and clauses that always hold",
    "shorten long clauses by clauses of one literal: φ₀",
    "solve the short clauses and φ₀ as 2-SAT",
    "flip one literal of each false long clause",
    "check the answer",
)
VARIABLES, LINKS = 11, 40
_WIDEST = 6
"""The most literals in a row. Only a clause with repeats, or a tautology, can have more."""


def formula_figure(findings: Findings) -> Figure:
    """The steps of the solver, or else of the breaches."""
    formula = findings.brief
    if findings.run:
        return _Solving(findings.run, formula).figure()
    steps = []
    for breach in findings.breaches:
        pair = breach.first + 1, breach.second + 1
        cells = [cell_key(k, sign * breach.literal) for k in pair for sign in (1, -1)]
        steps.append(Highlight(breach.explain(formula), tuple(map(row_key, pair))))
        steps.append(Highlight(_danger(breach.condition, formula.literal_text(breach.literal)), tuple(cells)))
    first = [k for breach in findings.breaches for k in (breach.first, breach.second)]
    scenes = _parts(formula, _chosen(formula, first), dict(enumerate(formula.clauses)), {})
    return Figure(tuple(scenes), _topics(formula, scenes, {}), tuple(steps), start=0)


def _danger(condition: int, literal: str) -> str:
    wanted = "a second shared literal" if condition == 1 else "one of the two missing clauses"
    return (
        f"Here is {literal} in both. The solver mends a clause by flipping one variable, and relies on "
        f"{wanted} to keep the other clauses true."
    )


def _chosen(formula: Formula, first: Sequence[int]) -> list[list[int]]:
    """The positions on show in φ₁ and in φ₂: `first`, then clauses that share its variables, then any."""
    clauses = formula.clauses
    near = {abs(x) for k in first[:ROWS] for x in clauses[k]}
    related = (k for k, clause in enumerate(clauses) if not near.isdisjoint(map(abs, clause)))
    wanted = dict.fromkeys(chain(first, related, range(len(clauses))))
    return [
        sorted(islice((k for k in wanted if (len(clauses[k]) > 2) == long), ROWS)) for long in (True, False)
    ]


def _parts(
    formula: Formula, chosen: Sequence[Sequence[int]], cleaned: Mapping[int, Disjunction], history: History
) -> list[Scene]:
    """φ₁ and φ₂. A clause that the cleaning changes does so at step 1."""

    def rows(k: int) -> list[Row]:
        label, written = str(k + 1), formula.clauses[k]
        before = (
            Row(label, written)
            if len(written) <= _WIDEST
            else Row(label, (), remark=f"{len(written):,} literals")
        )
        if cleaned.get(k) == written:
            return [before]
        return [
            before._replace(until=1),
            Row(label, cleaned.get(k, ()), 1, remark="dropped" if k not in cleaned else ""),
        ]

    long = sum(len(clause) > 2 for clause in formula.clauses)
    parts = (
        ("phi1", "φ₁: the long clauses", long),
        ("phi2", "φ₂: the short clauses", len(formula.clauses) - long),
    )
    return [
        rows_scene(name, title, formula, [row for k in shown for row in rows(k)], history, total)
        for (name, title, total), shown in zip(parts, chosen, strict=True)
    ]


def _topics(formula: Formula, scenes: Sequence[Scene], values: Mapping[int, bool]) -> dict[str, Highlight]:
    drawn = {shape.key for scene in scenes for shape in scene.shapes}
    places: dict[int, list[str]] = {x: [] for x in formula.variables() if keys.variable(x) in drawn}
    for number, clause in enumerate(formula.clauses, start=1):
        for x in places.keys() & map(abs, clause):
            places[x].append(str(number))
    return {
        keys.variable(x): Highlight(
            f"{formula.literal_text(x)} occurs in {numbered('clause', numbers)}."
            + (f" In the end it is {str(values[x]).lower()}." if values else ""),
            (keys.variable(x),),
        )
        for x, numbers in places.items()
    }


class _Solving:
    """Collects the steps, and with them the step at which each value, row and arrow appears."""

    def __init__(self, run: Run, formula: Formula) -> None:
        self.run, self.formula = run, formula
        self.steps: list[Highlight] = []
        self.changes: dict[int, list[tuple[int, bool]]] = {}
        self.sources = {frozenset(r.literals): f"φ₀.{k + 1}" for k, r in enumerate(run.phi0)}
        self.sources |= {
            frozenset(c): str(k + 1) for k, c in reversed(list(run.cleaned.items())) if len(c) < 3
        }

    def say(self, sentence: str, line: int | None, *lit: str) -> None:
        self.steps.append(Highlight(sentence, lit, line=line))

    def figure(self) -> Figure:
        run, formula = self.run, self.formula
        links = list(_links(run.refutation)) if run.refutation else []
        used = [self.sources[frozenset((-a, b))] for a, b in links]
        first = [int(label) - 1 for label in used if label.isdigit()]
        first += [k for r in run.phi0[:3] for k in (r.source, r.unit)] + [flip.position for flip in run.flips]
        first += [k for k, clause in enumerate(formula.clauses) if run.cleaned.get(k) != clause][:2]
        chosen = _chosen(formula, first)

        self.say("Both conditions hold, so the paper’s solver (Theorem 1) applies. Step through it.", None)
        self.clean()
        resolvents = self.resolve(used)
        solved_at = len(self.steps)
        if run.refutation:
            self.refute(links, used)
        else:
            self.flip(set(chosen[0]))

        rows = [formula.clauses[k] for k in chain(*chosen)] + [row.literals for row in resolvents]
        history = {abs(x): spells(self.changes.get(abs(x), ())) for x in chain(*rows, *links[:LINKS])}
        scenes = _parts(formula, chosen, run.cleaned, history)
        if resolvents:
            scenes.append(
                rows_scene("phi0", "φ₀: shortened clauses", formula, resolvents, history, len(run.phi0))
            )
        implied = implications((min(clause), max(clause)) for clause in self.sources)
        present = [x for x in dict.fromkeys(map(abs, chain(*links[:LINKS], history))) if x in implied]
        if variables := sorted(present[:VARIABLES]):
            literals = {x for k in variables for x in (k, -k)}
            # The arrows of written clauses are there from the start, and those of φ₀ once it is built.
            arrows = {
                (a, b): 0 if self.sources[frozenset((-a, b))].isdigit() else solved_at
                for a in sorted(literals)
                for b in implied[a]
                if b in literals
            }
            scenes.append(
                implications_scene(formula, {x: history[x] for x in variables}, arrows, len(implied) // 2)
            )
        topics = _topics(formula, scenes, run.assignment or {})
        return Figure(tuple(scenes), topics, tuple(self.steps), PSEUDOCODE, start=0)

    def clean(self) -> None:
        clauses, cleaned = self.formula.clauses, self.run.cleaned
        dropped = [k + 1 for k in range(len(clauses)) if k not in cleaned]
        shortened = [k + 1 for k, clause in cleaned.items() if clause != clauses[k]]
        sentences = [
            f"{action} {numbered('clause', numbers)}."
            for action, numbers in (
                ("A clause with a literal and its negation always holds: drop", dropped),
                ("Remove the repeats from", shortened),
            )
            if numbers
        ]
        lit = map(row_key, [*dropped[:LINKS], *shortened[:LINKS]])
        self.say(
            " ".join(sentences) or "No clause has a variable twice, so there is nothing to clean.", 0, *lit
        )

    def resolve(self, used: Sequence[str]) -> list[Row]:
        phi0, text, needed = self.run.phi0, self.formula.clause_text, set(used)
        shown = sorted(sorted(range(len(phi0)), key=lambda k: f"φ₀.{k + 1}" not in needed)[:ROWS])
        rows = []
        for k in shown:
            literals, source, unit = phi0[k]
            rows.append(Row(f"φ₀.{k + 1}", literals, len(self.steps)))
            sentence = (
                f"Clause {unit + 1}, {text(self.run.cleaned[unit])}, has one literal, which must be true. "
                f"So a literal of clause {source + 1} is false. "
                f"What is left, {text(literals)}, goes into φ₀."
            )
            self.say(sentence, 1, row_key(unit + 1), row_key(source + 1), row_key(rows[-1].label))
        if len(shown) < len(phi0):
            self.say(
                f"The steps for the other {count(len(phi0) - len(shown), 'clause')} of φ₀ are left out.", 1
            )
        if not phi0:
            self.say(
                "No clause of one literal rules out a literal of a long clause, so none gets shorter.", 1
            )
        return rows

    def refute(self, links: Sequence[tuple[int, int]], used: Sequence[str]) -> None:
        name = self.formula.literal_text
        origin = links[0][0]
        for k, (a, b) in enumerate(links[:LINKS]):
            opening = f"Suppose {name(a)}. " if abs(a) == origin and (k == 0 or a < 0) else ""
            closing = f" So {name(-b)} is impossible." if abs(b) == origin else ""
            sentence = f"{opening}By clause {used[k]}, {name(a)} implies {name(b)}.{closing}"
            self.say(sentence, 2, f"L{a}", f"L{b}", f"i:{a}:{b}", row_key(used[k]))
        if len(links) > LINKS:
            self.say(
                f"The other {count(len(links) - LINKS, 'implication')} are in “Answer as text”.",
                2,
            )
        lit = [key for a, b in links[:LINKS] for key in (f"L{a}", f"i:{a}:{b}")]
        sentence = f"{outcome(self.run, self.formula, 12)} Each implication was checked against the clauses."
        self.say(sentence, 4, *lit, *map(row_key, used[:LINKS]))

    def flip(self, shown: set[int]) -> None:
        run, name = self.run, self.formula.literal_text
        self.changes = {x: [(len(self.steps), value)] for x, value in (run.start or {}).items()}
        choice = (
            " Any solution will do, and this one was picked to leave work for the flips." if run.flips else ""
        )
        self.say(f"These values satisfy every short clause{', and φ₀' if run.phi0 else ''}.{choice}", 2)
        for position, x in run.flips:
            if position in shown:
                self.say(
                    f"Clause {position + 1} is false: so is each of its literals.", 3, row_key(position + 1)
                )
            self.changes[abs(x)].append((len(self.steps), x > 0))
            if position in shown:
                losers = [k + 1 for k, clause in run.cleaned.items() if -x in clause]
                effect = (
                    f"{name(-x)} turns false in {numbered('clause', losers)}, "
                    "where the conditions guarantee another true literal."
                    if losers
                    else f"No clause has {name(-x)}, so none can suffer."
                )
                lit = map(row_key, [position + 1, *losers[:LINKS]])
                self.say(f"Make {name(x)} true. {effect}", 3, *lit, f"L{x}", f"L{-x}")
        if hidden := sum(flip.position not in shown for flip in run.flips):
            self.say(f"The steps of {count(hidden, 'more flip')} are left out.", 3)
        if not run.flips:
            self.say("No long clause is false, so nothing needs a flip.", 3)
        self.say(f"Every clause, as it was written, has a true literal. {outcome(run, self.formula, 12)}", 4)


def _links(refutation: Refutation) -> Iterator[tuple[int, int]]:
    return chain(pairwise(refutation.forward), pairwise(refutation.backward))
