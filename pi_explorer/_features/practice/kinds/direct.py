"""Direct the non-edges transitively."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, permutations, product
from math import atan2

from pi_engine import bitsets
from pi_engine.bitsets import Pair
from pi_explorer._features.practice import pictures
from pi_explorer._features.practice.definitions import has, rows_of
from pi_explorer._features.practice.exercise import Answer, Exercise, Kind, Reply, Task, Way
from pi_explorer._model import layout
from pi_explorer._model.prose import term
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Entry, Line, Scene
from pi_explorer._pictures.scenes.graphs import in_colors
from pi_explorer._pictures.styles import BELOW, Style

ARC = replace(BELOW, width=2.4)
_EDGE, _GAP = Style("gray", width=0.9), Style(width=1.8, dash="dashed")
_TO = "\N{NO-BREAK SPACE}→\N{NO-BREAK SPACE}"


def pose(exercise: Exercise) -> Task:
    """G with its non-edges dashed."""
    how = "Tap x and then y, or drag from x to y, for x → y. Do it again to remove the arrow."
    return Task(
        "Put an arrow on every dashed line, so that x → y can mean “x is left of y”.",
        f"The arrows must be {term('transitive')}: x → y and y → z need x → z.",
        "The first arrow is free. Then look for a vertex with dashed lines to two vertices that meet. Those "
        "two lie on the same side of it, so both arrows point toward it or both away.",
        (Way("direct", _scene(exercise, {}), pictures.in_g(exercise), how, pairs=_non_edges(exercise)),),
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """Two arrows in a row must have a third beside them. A fault is shown even before all are drawn."""
    who, arcs = exercise.graph, rows_of(exercise.n, answer.marks)
    for a, b, c in permutations(range(exercise.n), 3):
        if has(arcs, a, b) and has(arcs, b, c) and (has(exercise.adjacency, a, c) or has(arcs, c, a)):
            x, y, z = map(who.name, (a, b, c))
            if has(arcs, c, a):
                sentence = f"You put {x} left of {y} and {y} left of {z}, but also {z} left of {x}."
                inset = in_triangles.apex_circle(who, (a, b, c))
            else:
                sentence = f"You put {x} left of {y} and {y} left of {z}, but {x} and {z} meet."
                inset = _in_a_row(exercise, a, b, c)
            return Reply("wrong", sentence, pictures.alone(inset), (a, b, c))
    for i, j in _non_edges(exercise):
        if not has(arcs, i, j) and not has(arcs, j, i):
            sentence = f"The dashed line from {who.name(i)} to {who.name(j)} still needs an arrow."
            return Reply("unfinished", sentence, blamed=(i, j))
    ordered = replace(exercise, up=arcs)
    sentence = f"Your arrows are transitive, so they form an {term('order')} P."
    return Reply("right", sentence, Figure((in_colors(pictures.hasse(ordered)),)))


def solve(exercise: Exercise) -> Answer:
    """The engine's order."""
    return Answer(tuple(bitsets.pairs(exercise.graph.order.up)))


def explain(exercise: Exercise) -> Figure:
    """Choose an arrow, and follow all that it forces."""
    who, since, steps = exercise.graph, dict[Pair, int](), list[Highlight]()
    while rest := [arc for arc in bitsets.pairs(who.order.up) if arc not in since]:
        arcs, sentence, inset = next(_reasons(exercise, list(since), rest))
        since[arcs[-1]] = len(steps)
        lit = (*map(keys.pair, arcs), *(keys.vertex(i) for arc in arcs for i in arc))
        steps.append(Highlight(sentence, lit, inset=inset))
    whole = f"One answer is {_arrows(exercise, *sorted(since))}. Turning all arrows round gives another."
    return Figure((_scene(exercise, since),), steps=(*steps, Highlight(whole)), start=0)


def _reasons(
    exercise: Exercise, drawn: Sequence[Pair], rest: Sequence[Pair]
) -> Iterator[tuple[list[Pair], str, Inset]]:
    """For one more arc, the best first. Each has the arcs that it speaks of, with the new one last."""
    who = exercise.graph
    for old, new in product(drawn, rest):
        if _forces(exercise, old, new):
            x, y = map(who.name, sorted({*old} ^ {*new}))
            sentence = f"{x} and {y} meet, so {_arrows(exercise, old)} forces {_arrows(exercise, new)}."
            yield [old, new], sentence, in_triangles.forcing(who, old, new)
    for (a, b), (middle, c) in product(drawn, repeat=2):
        if b == middle and (a, c) in rest:
            sentence = f"{_arrows(exercise, (a, b), (b, c))} need {_arrows(exercise, (a, c))}."
            yield [(a, b), (b, c), (a, c)], sentence, _in_a_row(exercise, a, b, c)
    opening = "No arrow forces another just now. Choose" if drawn else "Start with"
    yield [rest[0]], f"{opening} {_arrows(exercise, rest[0])}.", in_triangles.left_of(who, *rest[0])


def _in_a_row(exercise: Exercise, a: int, b: int, c: int) -> Inset:
    x, y, z = map(exercise.graph.name, (a, b, c))
    row = {i: (k, 2 * k, 2 * k + 1) for k, i in enumerate((a, b, c))}
    caption, supposed = f"With {y} between them, {x} and {z} cannot meet.", has(exercise.adjacency, a, c)
    return in_triangles.from_coordinates(exercise.graph, row, caption, lit=(a, c), supposed=supposed)


def _arrows(exercise: Exercise, *arcs: Pair) -> str:
    return pictures.spelled(exercise.graph, arcs, _TO)


def _forces(exercise: Exercise, old: Pair, new: Pair) -> bool:
    return any(old[k] == new[k] and has(exercise.adjacency, old[1 - k], new[1 - k]) for k in (0, 1))


def _non_edges(exercise: Exercise) -> tuple[Pair, ...]:
    return tuple(bitsets.edges(bitsets.complement(exercise.adjacency)))


def _scene(exercise: Exercise, since: Mapping[Pair, int]) -> Scene:
    """A ring on which dashed lines are short. An arc comes at its step in `since`."""
    places = layout.graph_layout(tuple(bitsets.complement(exercise.adjacency)))
    angles = [atan2(y - layout.HEIGHT / 2, x - layout.WIDTH / 2) for x, y in places]
    dots = pictures.dots(exercise, pictures.ring(sorted(range(exercise.n), key=angles.__getitem__)))
    lines: list[Line] = []
    for i, j in combinations(range(exercise.n), 2):
        look = _EDGE if has(exercise.adjacency, i, j) else _GAP
        until = since.get((i, j), since.get((j, i)))
        lines.append(join(dots[i], dots[j], style=look, key=keys.graph_edge(i, j), until=until))
    lines += [
        join(dots[i], dots[j], arrow=True, style=ARC, key=keys.pair((i, j)), since=step)
        for (i, j), step in since.items()
    ]
    alt = f"A graph with the non-edges {pictures.spelled(exercise.graph, _non_edges(exercise))}."
    legend = Entry("line", _EDGE, "they meet"), Entry("line", _GAP, "they do not")
    return replace(pictures.of_vertices("complement", "G and its non-edges", dots, lines, alt), legend=legend)


KIND = Kind("Left or right?", pose, judge, solve, explain)
