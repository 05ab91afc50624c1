"""Trace an alternating cycle of one color: red in H − E₀, or blue in H."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, product

from pi_engine.bitsets import Pair
from pi_explorer._features.practice import definitions as facts
from pi_explorer._features.practice import pictures
from pi_explorer._features.practice.definitions import has
from pi_explorer._features.practice.exercise import (
    Answer,
    Exercise,
    Kind,
    Reply,
    Task,
    Way,
    closed_walk,
    picking,
)
from pi_explorer._model.prose import term
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Entry, Scene
from pi_explorer._pictures.styles import ACCENT, BLUE, NON_EDGE, RED, Style

_LOOKS = {"red": replace(RED, width=1.8), "blue": replace(BLUE, width=2.2)}
_ALL_LOOKS = _LOOKS | {"gap": Style(width=1.3, dash="dashed"), "own": Style("green", width=2, dash="dashed")}
_MEANINGS = {"red": "red", "blue": "blue", "gap": "non-edge", "own": "non-edge, for red"}


def pose(exercise: Exercise) -> Task:
    """The colored edges of H, and its non-edges."""
    how = "Tap the dots of the cycle in turn, back to the first. Tap the last one again to step back."
    own = " For red, the step from a vertex to its own copy counts as a non-edge too." * bool(
        _hinges(exercise)
    )
    return Task(
        f"Trace an {term('alternating cycle')}: a dashed line, an edge, a dashed line, and so on, with all "
        "its edges in one color.",
        f"A dashed line from x in U to y in V is a non-edge of H, and says that x ≺ y.{own}",
        "Start at a dashed line and go down it. Come up by an edge, to a dot that has a dashed line again. "
        f"Keep to one color. The shortest cycle has {2 * len(_shortest(exercise))} dots.",
        (Way("walk", _scene(exercise), tuple(_anchor(exercise, dot) for dot in _dots(exercise)), how),),
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """The walk may start anywhere, and go either way round."""
    n, dots = exercise.n, _dots(exercise)
    walk = [dots[k] for k in closed_walk(answer.marks)]
    if len(walk) < 4:
        return Reply("unfinished", "An alternating cycle takes at least four dots.")
    moves = list(zip(walk, [*walk[1:], walk[0]], strict=True))
    if fault := _fault(exercise, moves):
        sentence, blamed = fault
        ends = tuple(dict.fromkeys(map(dots.index, chain(*blamed))))
        return Reply("wrong", sentence, _pointing(exercise, blamed), ends)
    skipped = _sort(exercise, _pair(exercise, moves[0])) in _LOOKS
    gaps = [_pair(exercise, move) for move in moves[skipped::2]][:: 1 if walk[skipped] < n else -1]
    return Reply("right", _meaning(exercise, gaps), pictures.alone(_circle(exercise, gaps)))


def solve(exercise: Exercise) -> Answer:
    """A shortest cycle."""
    return picking(
        *(_dots(exercise).index(dot) for i, j in _shortest(exercise) for dot in (i, exercise.n + j))
    )


def explain(exercise: Exercise) -> Figure:
    """Down a non-edge and up an edge, until the cycle closes."""
    who, gaps = exercise.order, _shortest(exercise)
    color = _color(exercise, gaps)
    steps: list[Highlight] = []
    strokes: list[Stroke] = []

    def step(sentence: str, inset: Inset) -> None:
        lit = tuple(end for stroke in strokes for end in stroke[:2])
        steps.append(Highlight(sentence, lit, tuple(strokes), inset=inset))

    for (i, j), (k, _) in zip(gaps, [*gaps[1:], gaps[0]], strict=True):
        x, y = who.name(i), who.name(j)
        strokes.append(Stroke(keys.in_u(i), keys.in_v(j), replace(NON_EDGE, width=3)))
        if i == j:
            step(f"Go down from {x} to its own copy. It is the same apex.", in_triangles.single(who, i))
        else:
            step(
                f"Go down the non-edge from {x} to {y}. It says that {x} ≺ {y}.",
                in_triangles.left_of(who, i, j),
            )
        strokes.append(Stroke(keys.in_v(j), keys.in_u(k), replace(_LOOKS[color], width=4)))
        reason = in_triangles.red if color == "red" else in_triangles.blue
        step(f"Go up the {color} edge from {y} to {who.name(k)}.", reason(who, k, j))
    dots = ", ".join(f"{who.name(x)} in {row}" for gap in gaps for x, row in zip(gap, "UV", strict=True))
    step(f"One answer is {dots}. {_meaning(exercise, gaps)}", _circle(exercise, gaps))
    return Figure((_scene(exercise),), steps=tuple(steps), start=0)


def shortest_cycle(up: Sequence[int], red: Sequence[Pair]) -> list[Pair]:
    """The non-edges of a shortest cycle of either color, or none."""
    blue = [pair for pair in facts.conflict_graph(up) if pair not in red]
    cycles = (
        facts.alternating_cycle(up, red, diagonal=True),
        facts.alternating_cycle(up, blue, diagonal=False),
    )
    return min(filter(None, cycles), key=len, default=[])


def _fault(exercise: Exercise, moves: Sequence[Pair]) -> tuple[str, list[Pair]] | None:
    """What is wrong with a closed walk, and in which of its moves."""
    who, n = exercise.order, exercise.n
    for x, y in moves:
        if (x < n) == (y < n):
            step = f"You step from {who.name(x % n)} to {who.name(y % n)} within one row."
            return f"{step} The cycle must go back and forth.", [(x, y)]
    sorts = [_sort(exercise, _pair(exercise, move)) for move in moves]
    named = [who.pair(_pair(exercise, move)) for move in moves]
    if "bare" in sorts:
        k = sorts.index("bare")
        return f"Your cycle takes {named[k]}, which is not drawn: it is an edge with no color.", [moves[k]]
    if "blue" in sorts and "red" in sorts:
        k, m = sorts.index("red"), sorts.index("blue")
        return f"{named[k]} is red and {named[m]} is blue. The edges must have one color.", [
            moves[k],
            moves[m],
        ]
    if "blue" in sorts and "own" in sorts:
        k = sorts.index("own")
        return f"{named[k]} is a non-edge only for red: an apex is one point, but a base is not.", [moves[k]]
    for k in range(len(sorts)):
        if (sorts[k - 1] in _LOOKS) == (sorts[k] in _LOOKS):
            twice = f"{named[k - 1]} and {named[k]} are two {'edges' if sorts[k] in _LOOKS else 'non-edges'}"
            return f"{twice} in a row. Edges and non-edges must take turns.", [moves[k - 1], moves[k]]
    return None


def _dots(exercise: Exercise) -> list[int]:
    """The ends of the colored edges, since no others can lie on a cycle. uᵢ is i, and vⱼ is n + j."""
    return sorted({dot for i, j in exercise.rivals for dot in (i, exercise.n + j)})


def _anchor(exercise: Exercise, dot: int) -> str:
    return pictures.in_h(exercise)[dot]


def _pair(exercise: Exercise, move: Pair) -> Pair:
    return min(move), max(move) - exercise.n


def _sort(exercise: Exercise, pair: Pair) -> str:
    if pair[0] == pair[1] or has(exercise.up, *pair):
        return "own" if pair[0] == pair[1] else "gap"
    return "red" if pair in exercise.red else "blue" if pair in exercise.rivals else "bare"


def _shortest(exercise: Exercise) -> list[Pair]:
    return shortest_cycle(exercise.up, exercise.red)


def _color(exercise: Exercise, gaps: Sequence[Pair]) -> str:
    return _sort(exercise, (gaps[1][0], gaps[0][1]))


def _meaning(exercise: Exercise, gaps: Sequence[Pair]) -> str:
    color = _color(exercise, gaps)
    line = "apexes" if color == "red" else "bases"
    return f"The cycle is {color}, so the {line} would run in a {term('circle')}."


def _circle(exercise: Exercise, gaps: Sequence[Pair]) -> Inset:
    if _color(exercise, gaps) == "blue":
        return in_triangles.base_circle(exercise.order, gaps)
    return in_triangles.apex_circle(exercise.order, [x for gap in gaps for x in dict.fromkeys(gap)])


def _hinges(exercise: Exercise) -> list[int]:
    """The vertices with a red edge at both copies. No other pair of E₀ can lie on a cycle."""
    return sorted({i for i, _ in exercise.red} & {j for _, j in exercise.red})


def _pointing(exercise: Exercise, moves: Sequence[Pair]) -> Figure:
    """Some moves, each as it is drawn. One that is not drawn is gold."""
    strokes = []
    for x, y in moves:
        across = (x < exercise.n) != (y < exercise.n)
        look = _ALL_LOOKS.get(_sort(exercise, _pair(exercise, (x, y))) if across else "", ACCENT)
        strokes.append(Stroke(_anchor(exercise, x), _anchor(exercise, y), replace(look, width=3.4)))
    return pictures.marked(_scene(exercise), (end for stroke in strokes for end in stroke[:2]), strokes)


def _scene(exercise: Exercise) -> Scene:
    n, shown, labels = exercise.n, _dots(exercise), exercise.order.labels(12)
    us, vs = [i for i in shown if i < n], [j - n for j in shown if j >= n]
    sorts = {pair: sort for pair in product(us, vs) if (sort := _sort(exercise, pair)) in _ALL_LOOKS}
    sorts = {pair: sort for pair, sort in sorts.items() if sort != "own" or pair[0] in _hinges(exercise)}
    used = [sort for sort in _ALL_LOOKS if sort in sorts.values()]
    told = (
        f"{_MEANINGS[sort]}: "
        + ", ".join(f"{labels[i]} to {labels[j]}" for i, j in sorts if sorts[i, j] == sort)
        for sort in used
    )
    lines = {pair: _ALL_LOOKS[sort] for pair, sort in sorts.items()}
    return replace(
        pictures.rows(exercise, us, vs, lines, f"Two rows. From U to V, {'; '.join(told)}."),
        legend=tuple(Entry("line", _ALL_LOOKS[sort], _MEANINGS[sort]) for sort in used),
        note="Left out: edges with no color, and dots with no colored edge.",
    )


KIND = Kind("Trace a cycle", pose, judge, solve, explain)
