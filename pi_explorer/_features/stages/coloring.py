"""Stage 6: the implication graph, the assignment, and H in red and blue."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from pi_engine.sat.two_sat import Trial, implications
from pi_explorer._features.stages.lesson import MAX_STEPS, Focus, Lesson, capped
from pi_explorer._features.stages.proofs_of_no import proof_of_no
from pi_explorer._model import prose
from pi_explorer._model.prose import count, literal
from pi_explorer._model.recoloring import SEARCHED, broken_clauses, flipped_values
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Highlight, Stroke
from pi_explorer._pictures.scene import Entry, Scene
from pi_explorer._pictures.scenes.bipartite import ROWS, Wire, two_rows
from pi_explorer._pictures.scenes.graphs import hasse_scene
from pi_explorer._pictures.scenes.logic import Spell, clause_scene, clause_text, implication_scene, spells
from pi_explorer._pictures.scenes.topics import clause_highlight, linked
from pi_explorer._pictures.styles import BLUE, EDGE, NON_EDGE, RED

QUESTION = "Can every X be turned so that no circle closes?"
WHY = (
    "First avoid the short circles: try a value, and follow what it forces. Only this can fail. Then repair "
    "the circles of three, as quicksort would: take each chain in turn as the pivot, and put the chains "
    "before it (early) ahead of those after it (late). That opens every circle through the pivot and closes "
    "no new one, so the repair cannot fail."
)
DEFINITION = (
    "A clause (a ∨ b) of φ₂″ says that ¬a implies b and ¬b implies a. These arrows form the implication "
    "graph, and φ₂″ has a solution unless some variable implies its own negation and is implied by it. A "
    "solution may still leave an AC₆ in one color. Such a cycle has a base, which is one of its non-edges "
    "and has nothing to do with the bases of triangles. Its front is the edge of the other color between "
    "the two vertices next to the base. The repair visits each base once and flips the variables of all "
    "its fronts together."
)
PSEUDOCODE = (
    "for each variable of φ₂″ without a value:",
    "  assume a value and follow its implications",
    "  on a clash take the other value; on two, say no",
    "give the other variables any value",
    "for each base of a red AC₆, flip all its fronts",
    "false is red; all else is blue",
)
VARIABLES, BROKEN = 10, 8
_UNCOMMITTED = replace(BLUE, width=1.3)
Event = tuple[Highlight, Mapping[int, bool | None]]


def shown_variables(subject: Subject, first: int) -> list[int]:
    """`first`, the variables that share clauses of φ₂″ with it, and then the next ones by number."""
    clauses = reached(subject.result.clauses)
    total, implied = clauses.literals.variables, implications(clauses.binary)
    found = [first] if total else []
    for x in found:
        if len(found) < VARIABLES:
            found += dict.fromkeys(
                abs(y) for y in (*implied.get(x, ()), *implied.get(-x, ())) if abs(y) not in found
            )
    others = ((first + k) % total + 1 for k in range(min(total, VARIABLES)))
    return sorted(list(dict.fromkeys([*found, *others]))[:VARIABLES])


def teach(subject: Subject, focus: Focus) -> Lesson:
    """The engine's run, or the clauses that the user's flips break."""
    shown = shown_variables(subject, focus.variable)
    if focus.flipped:
        return _broken(subject, focus, shown)
    coloring, clauses = reached(subject.result.coloring), reached(subject.result.clauses)
    steps = [Highlight("No variable has a value yet.", line=0)]
    changes: dict[int, list[tuple[int, bool | None]]] = {x: [] for x in shown}
    for step, values in _run(subject, set(shown)):
        for x in changes.keys() & values.keys():
            changes[x].append((min(len(steps), MAX_STEPS), values[x]))
        steps.append(step)
    last = Highlight("All clauses hold. An edge is red if its literal is false, and blue if not.", line=5)
    true = [literal(x) for x, value in coloring.assignment.items() if value]
    repaired = prose.listing(
        map(literal, sorted(set(chain(*(flip.variables for flip in coloring.flips))))), 5
    )
    sentences = (
        (
            "φ₂″ has a solution, found by following the implications of its "
            f"{count(len(clauses.binary), 'clause')}."
            if clauses.binary
            else "φ₂″ has no clauses, so there are no implications, and any values satisfy it.",
            f"The repair of φ₁ then flipped {repaired}."
            if repaired
            else "The values also satisfy φ₁, so nothing needs repair.",
            f"In the end {prose.listing(true, 5) or 'no variable'} {'are' if len(true) > 1 else 'is'} true, "
            f"which makes {count(len(coloring.red), 'edge')} of G̃ red and {len(coloring.blue):,} blue.",
        )
        if shown
        else (
            "There are no variables, so there is nothing to choose.",
            f"G̃ has {count(len(coloring.blue), 'edge')}, and no edge is red.",
        )
    )
    scenes = _scenes(subject, {x: spells(changes[x]) for x in shown}, focus.vertices)
    return Lesson(
        sentences, linked(subject, scenes, steps=capped(steps, last) if shown else (), pseudocode=PSEUDOCODE)
    )


def refuse(subject: Subject) -> Lesson:
    """The proof in pairs of vertices, and beside it the same failure in the implication graph."""
    lesson, refutation = proof_of_no(subject), reached(subject.result.refutation)
    chains = (refutation.forward, refutation.backward)
    shown = sorted(list(dict.fromkeys(map(abs, chain(*chains))))[:VARIABLES])
    spelled = prose.listing(
        " ⇒ ".join(map(literal, c)) if len(c) < 9 else f"{literal(c[0])} ⇒ … ⇒ {literal(c[-1])}"
        for c in chains
    )
    scene = _implications(subject, {x: [Spell(None)] for x in shown})
    figure = linked(subject, [*lesson.figure.scenes, scene], steps=lesson.figure.steps, start=0)
    return replace(
        lesson,
        sentences=(*lesson.sentences, f"In variables, φ₂″ has no solution: {spelled}."),
        figure=figure,
    )


def _broken(subject: Subject, focus: Focus, shown: Sequence[int]) -> Lesson:
    values = flipped_values(subject, focus.flipped)
    broken = broken_clauses(subject, values)
    listed = broken[: BROKEN if subject.n <= ROWS else 2]
    witnesses = [keys.positions(clause.edges) for clause in listed]
    steps = []
    for clause, edges in zip(listed, witnesses, strict=True):
        cycle = clause_highlight(subject, edges)
        steps.append(replace(cycle, sentence=f"{clause_text(subject, clause)} is false. {cycle.sentence}"))
    flipped = prose.listing(map(literal, focus.flipped))
    formulas = sorted({"φ₁" if len(clause.literals) == 3 else "φ₂″" for clause in broken})
    sentences = (
        f"Flipping {flipped} breaks {count(len(broken), 'clause')} of {prose.listing(formulas)}. A broken "
        "clause is an alternating cycle that is all red."
        if broken
        else f"Flipping {flipped} breaks φ₁, but none of its first {SEARCHED:,} clauses.",
        "Flip more variables until every clause holds, or let the engine repair it. Until then the later "
        "stages keep the last valid coloring.",
    )
    note = prose.shows(len(listed), len(broken))
    scenes = _scenes(
        subject, {x: [Spell(values[x - 1])] for x in shown}, list(chain(*chain(*witnesses))), values
    )
    scenes.insert(0, clause_scene(subject, "broken", "Broken clauses", listed, note))
    return Lesson(sentences, linked(subject, scenes, steps=tuple(steps), start=0))


def _scenes(
    subject: Subject, history: Mapping[int, Sequence[Spell]], core: Sequence[int], values: Sequence[bool] = ()
) -> list[Scene]:
    literals, values = reached(subject.result.literals), values or reached(subject.result.coloring).values
    only = subject.window(ROWS, [*core, *chain(*chain(*map(literals.sample_conflict, history)))])
    edges = []
    for i, j in ((i, j) for i in only for j in only if not subject.order.less(i, j)):
        if x := literals.table[i][j]:
            for value, since, until in history.get(abs(x), [Spell(values[abs(x) - 1])]):
                edges.append(
                    Wire((i, j), EDGE if value is None else BLUE if value == (x > 0) else RED, since, until)
                )
        else:
            edges.insert(0, Wire((i, j), _UNCOMMITTED))
    legend = (
        Entry("line", RED, "red"),
        Entry("line", BLUE, "blue"),
        Entry("line", _UNCOMMITTED, "blue, with no conflict"),
    )
    scenes = [
        two_rows(subject, "coloring", "H in red and blue", only, edges, legend, gap=58),
        hasse_scene(subject, only),
    ]
    return [_implications(subject, history), *scenes] if history else scenes


def _implications(subject: Subject, history: Mapping[int, Sequence[Spell]]) -> Scene:
    clauses = reached(subject.result.clauses)
    implied, total = implications(clauses.binary), clauses.literals.variables
    arrows = [(a, b) for x in history for a in (x, -x) for b in implied.get(a, ())]
    note = prose.shows(len(history), total, "variables")
    return implication_scene(history, arrows, note)


def _run(subject: Subject, shown: set[int]) -> Iterator[Event]:
    """The steps that touch a shown variable, each with the values that it sets."""
    coloring = reached(subject.result.coloring)
    for trial in coloring.solution.trials:
        if shown & set(map(abs, trial.causes)):
            yield from _trial(trial, shown)
    free = {x: coloring.start[x - 1] for x in sorted(shown - set(map(abs, coloring.solution.true)))}
    if free:
        chosen = prose.listing(literal(x if value else -x) for x, value in free.items())
        sentence = f"φ₂″ does not mention {prose.listing(map(literal, free))}. Make {chosen} true."
        yield Highlight(sentence, tuple(map(keys.variable, free)), line=3), free
    values = dict(enumerate(coloring.start, start=1))
    for (a, b), variables in coloring.flips:
        values |= {x: not values[x] for x in variables}
        if shown.intersection(variables):
            sentence = (
                f"The non-edge {subject.pair((a, b))} is the base of a red AC₆. Flip the variables of its "
                f"fronts: {prose.listing(map(literal, variables))}."
            )
            lit = (keys.in_u(a), keys.in_v(b), *(keys.variable(x) for x in shown.intersection(variables)))
            step = Highlight(sentence, lit, (Stroke(keys.in_u(a), keys.in_v(b), NON_EDGE),), line=4)
            yield step, {x: values[x] for x in shown}


def _trial(trial: Trial, shown: set[int]) -> Iterator[Event]:
    *_, end = trial.causes
    for x, cause in trial.causes.items():
        lit = (f"L{x}", f"L{cause}", f"i:{cause}:{x}")
        if x == end and not trial.consistent:
            start = literal(next(iter(trial.causes)))
            sentence = (
                f"That implies {literal(x)} as well as {literal(-x)}. So {start} cannot be true: take it "
                "back."
            )
            yield Highlight(sentence, (*lit, f"L{-x}"), line=2), dict.fromkeys(map(abs, trial.causes))
        elif cause is None:
            yield Highlight(f"Assume that {literal(x)} is true.", lit, line=1), {abs(x): x > 0}
        elif abs(x) in shown:
            sentence = f"{literal(cause)} implies {literal(x)}, by the clause {prose.clause((-cause, x))}."
            yield Highlight(sentence, lit, line=1), {abs(x): x > 0}
