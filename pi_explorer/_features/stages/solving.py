"""The steps of stage 6: values that close no short circle, and then the repair."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from pi_engine.bitsets import Pair
from pi_engine.sat.two_sat import Trial
from pi_explorer._model import prose
from pi_explorer._model.prose import literal
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Highlight
from pi_explorer._pictures.scenes.crossings import ascending, chains_of, is_true, settled, value
from pi_explorer._pictures.scenes.topics import anchors_of, circle_of_apexes, clause_highlight

PSEUDOCODE = (
    "for each variable of φ₂″ without a value:",
    "  try a value, and follow what it forces",
    "  on a clash take the other; on two, say no",
    "give the other variables any value",
    "for each pivot, put early before late",
    "false is red; all else is blue",
)
REPAIR = 4
"""Its line of the pseudocode."""
Event: TypeAlias = tuple[Highlight, Mapping[int, bool | None]]


def run(subject: Subject, shown: set[int]) -> Iterator[Event]:
    """The steps that touch a shown variable, each with the values that it sets."""
    coloring = reached(subject.result.coloring)
    for trial in coloring.solution.trials:
        if shown & set(map(abs, trial.causes)):
            yield from _trial(subject, trial, shown)
    free = {x: coloring.start[x - 1] for x in sorted(shown - set(map(abs, coloring.solution.true)))}
    if free:
        true = [x if chosen else -x for x, chosen in free.items()]
        sentence = (
            f"No short circle depends on {prose.listing(map(literal, free))}, so any value will do: "
            f"{prose.listing(map(value, true))}."
        )
        yield (
            Highlight(sentence, tuple(map(keys.variable, free)), line=3, inset=settled(subject, true[0])),
            free,
        )
    values = list(coloring.start)
    for base, variables in coloring.flips:
        seen = [x for x in variables if x in shown]
        # Every crossing of a variable that the repair flips puts a late chain before an early one.
        witness = [*seen, *variables][0]
        late, early = chains_of(subject, witness if values[witness - 1] else -witness)
        for x in variables:
            values[x - 1] = not values[x - 1]
        if seen:
            (pivot,) = keys.positions([base])
            yield _circle(subject, early, pivot, late), {}
            yield _turn(subject, early, pivot, late, variables), {x: values[x - 1] for x in seen}
    if not coloring.flips:
        yield from _idle_pivot(subject, values)


def _trial(subject: Subject, trial: Trial, shown: set[int]) -> Iterator[Event]:
    start, end = next(iter(trial.causes)), [*trial.causes][-1]
    for x, cause in trial.causes.items():
        lit = (keys.literal(x),)
        if cause is None:
            step = Highlight(f"Suppose that {value(x)}.", lit, line=1, inset=settled(subject, x))
            yield step, {abs(x): x > 0}
        elif x == end and not trial.consistent:
            step = _forced(subject, cause, x)
            sentence = f"{step.sentence} But {value(-x)} already. So take back that {value(start)}."
            step = replace(step, sentence=sentence, lit=(*step.lit, keys.literal(-x)), line=2)
            yield step, dict.fromkeys(map(abs, trial.causes))
        elif abs(x) in shown:
            yield _forced(subject, cause, x), {abs(x): x > 0}


def _forced(subject: Subject, cause: int, x: int) -> Highlight:
    i, t, j = reached(subject.result.clauses).binary[min(-cause, x), max(-cause, x)]
    circle = clause_highlight(subject, edges := [(i, t), (t, j)])
    sentence = (
        f"As {value(cause)}, {value(x)}. Otherwise {prose.listing(map(subject.pair, edges))} are both red, "
        f"and {circle_of_apexes(subject, edges)}."
    )
    lit = (*circle.lit, keys.literal(x), keys.literal(cause), keys.implication(cause, x))
    return replace(circle, sentence=sentence, lit=lit, line=1)


def _circle(subject: Subject, early: Pair, pivot: Pair, late: Pair) -> Highlight:
    edges = [(pivot[0], early[1]), (late[0], pivot[1]), (early[0], late[1])]
    sentence = (
        f"{_sides(subject, early, pivot, late)} Yet the late comes before the early: a circle of three."
    )
    inset = in_triangles.circle_of_three(subject, early, pivot, late)
    return replace(clause_highlight(subject, edges), sentence=sentence, line=REPAIR, inset=inset)


def _turn(subject: Subject, early: Pair, pivot: Pair, late: Pair, variables: Sequence[int]) -> Highlight:
    sentence = (
        f"Flip {prose.listing(map(literal, variables), 4)}, so that the chain {ascending(subject, early)} "
        f"comes before the chain {ascending(subject, late)}. A new circle of three would have to lead from a "
        "late chain back to an early one, and no crossing does that any more."
    )
    lit = (*map(keys.variable, variables[:50]), *anchors_of((*early, *pivot, *late)))
    return Highlight(sentence, lit, line=REPAIR, inset=in_triangles.pivot(subject, pivot, early, late))


def _idle_pivot(subject: Subject, values: Sequence[bool]) -> Iterator[Event]:
    """Where three chains could have made a circle and did not, what the repair finds."""
    clauses = reached(subject.result.clauses)
    if clause := next(clauses.phi1(), None):
        edges, table = keys.positions(clause.edges), clauses.literals.table
        three = [(edges[k - 1][0], edges[k][1]) for k in range(3)]
        early, pivot, late = sorted(
            three, key=lambda one: sum(is_true(table[a][one[1]], values) for a, _ in three if a != one[0])
        )
        sentence = (
            f"{_sides(subject, early, pivot, late)} They stand in that order already, as at every pivot."
        )
        inset = in_triangles.pivot(subject, pivot, early, late)
        yield Highlight(sentence, anchors_of((*early, *pivot, *late)), line=REPAIR, inset=inset), {}


def _sides(subject: Subject, early: Pair, pivot: Pair, late: Pair) -> str:
    before, middle, after = (ascending(subject, pair) for pair in (early, pivot, late))
    return f"Take the chain {middle} as the pivot: {before} is early, and {after} is late."
