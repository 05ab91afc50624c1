"""An exercise from the user's own graph, where one fits."""

from dataclasses import replace
from itertools import product

from pi_engine import InputError, bitsets
from pi_explorer._features.practice import definitions as facts
from pi_explorer._features.practice.exercise import Exercise
from pi_explorer._features.practice.kinds.cycle import shortest_cycle
from pi_explorer._features.practice.pictures import triangles_of
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject

SIZES = range(4, 10)
MOST_PAIRS = 18
"""With a conflict. More dots than that leave no room for a finger."""


def exercise_from(subject: Subject, kind: str, level: int) -> Exercise:
    """Raises `InputError`, with the reason, if the graph makes no exercise of this kind."""
    if subject.n not in SIZES:
        raise _unfit(f"it has {count(subject.n, 'vertex')}, and an exercise has {SIZES[0]} to {SIZES[-1]}")
    exercise = Exercise(kind, level, subject.names, subject.result.adjacency)
    triangles = triangles_of(subject)
    if kind in ("prove", "ladder"):
        return exercise
    if kind in ("read", "apexes") and triangles is None:
        raise _unfit("it is not a simple-triangle graph")
    if kind == "read":
        return replace(exercise, triangles=tuple(triangles or ()))
    if kind in ("crossing", "color", "cycle") and not facts.four_cycles(exercise.adjacency):
        raise _unfit("it has no 4-cycle, and so no crossing")
    if (kind, level) == ("crossing", 1):
        return exercise
    if subject.result.order is None:
        raise _unfit("its non-edges cannot be directed transitively, so it has no order P")
    up = tuple(subject.order.up)
    if not bitsets.size(up):
        raise _unfit("it has no non-edge, so no triangle is left of another")
    if kind == "direct":
        return exercise
    if kind in ("color", "cycle") and (pairs := len(facts.conflict_graph(up))) > MOST_PAIRS:
        raise _unfit(f"{pairs} of its pairs have a conflict, and the picture has room for {MOST_PAIRS}")
    return _spoiled(replace(exercise, up=up)) if kind == "cycle" else replace(exercise, up=up)


def _spoiled(exercise: Exercise) -> Exercise:
    """With a coloring that has a cycle: a proper one if there is one, or else all red."""
    rivals = exercise.rivals
    components = list(facts.spanning_forest(rivals).values()).count(None)
    for starts in product((0, 1), repeat=components):
        colors = facts.two_coloring(rivals, iter(starts).__next__)
        red = tuple(pair for pair in rivals if colors[pair] == 0)
        if shortest_cycle(exercise.up, red):
            return replace(exercise, red=red)
    return replace(exercise, red=tuple(rivals))


def _unfit(reason: str) -> InputError:
    return InputError(f"Your graph makes no exercise of this kind: {reason}.")
