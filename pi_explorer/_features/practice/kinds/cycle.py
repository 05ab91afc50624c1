"""Trace an alternating cycle of one color: red in H − E₀, or blue in H."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from pi_engine import bitsets
from pi_engine.bitsets import Pair
from pi_explorer._features.practice import definitions as facts
from pi_explorer._features.practice import pictures
from pi_explorer._features.practice.definitions import has
from pi_explorer._features.practice.exercise import Answer, Exercise, Kind, Reply, Task, Way, picking, singles
from pi_explorer._model.prose import term
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Entry, Scene
from pi_explorer._pictures.scenes.bipartite import Wire
from pi_explorer._pictures.styles import ACCENT, BLUE, NON_EDGE, RED, Style

_LOOKS = {"red": replace(RED, width=1.8), "blue": replace(BLUE, width=2.2)}
_GAP, _OWN = Style(width=1.2, dash="dashed"), Style("green", width=1.8, dash="dashed")


def pose(exercise: Exercise) -> Task:
    """The colored edges of H, and its non-edges."""
    how = "Tap the dots of the cycle in turn. Tap the last one again to step back."
    own = " For red, the step from a vertex to its own copy counts as a non-edge too." * bool(
        _hinges(exercise)
    )
    return Task(
        f"Trace an {term('alternating cycle')} that takes dashed non-edges and edges of one color in turn.",
        f"Such a cycle spoils this coloring of {term('H')}.{own}",
        "Start at a dashed line and go down it. Come up by an edge, to a dot that has a dashed line again. "
        f"Keep to one color. The shortest cycle has {2 * len(_shortest(exercise))} dots.",
        (Way("walk", _scene(exercise), pictures.in_h(exercise), how),),
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """The walk may start anywhere, and go either way round."""
    who, n, walk = exercise.order, exercise.n, singles(answer.marks)
    walk = walk[:-1] if len(walk) > 1 and walk[0] == walk[-1] else walk
    if len(walk) < 4:
        return Reply("unfinished", "An alternating cycle takes at least four dots.")
    moves = list(zip(walk, [*walk[1:], walk[0]], strict=True))
    for x, y in moves:
        if (x < n) == (y < n):
            sentence = f"You step from {who.name(x % n)} to {who.name(y % n)} within one row. The cycle must go back and forth."
            return Reply("wrong", sentence, _pointing(exercise, [(x, y)]), (x, y))
    pairs = [(min(move), max(move) - n) for move in moves]
    sorts = [_sort(exercise, pair) for pair in pairs]
    if fault := _fault(exercise, pairs, sorts):
        sentence, places = fault
        blamed = [moves[k] for k in places]
        return Reply("wrong", sentence, _pointing(exercise, blamed), tuple(dict.fromkeys(chain(*blamed))))
    start = sorts[0] in _LOOKS
    gaps = pairs[start::2] if moves[start][0] < n else pairs[start::2][::-1]
    return Reply("right", _meaning(exercise, gaps), pictures.alone(_circle(exercise, gaps)))


def solve(exercise: Exercise) -> Answer:
    """A shortest cycle."""
    return picking(*(dot for i, j in _shortest(exercise) for dot in (i, exercise.n + j)))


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
            step(f"Go down from {x} to its own copy. An apex is one point.", in_triangles.single(who, i))
        else:
            step(
                f"Go down the non-edge from {x} to {y}. It says that {x} ≺ {y}.",
                in_triangles.left_of(who, i, j),
            )
        strokes.append(Stroke(keys.in_v(j), keys.in_u(k), replace(_LOOKS[color], width=4)))
        reason = in_triangles.red if color == "red" else in_triangles.blue
        step(f"Go up the {color} edge from {y} to {who.name(k)}.", reason(who, k, j))
    dots = ", ".join(who.name(x) for gap in gaps for x in gap)
    step(f"One answer is {dots}, starting in U. {_meaning(exercise, gaps)}", _circle(exercise, gaps))
    return Figure((_scene(exercise),), steps=tuple(steps), start=0)


def shortest_cycle(up: Sequence[int], red: Sequence[Pair]) -> list[Pair]:
    """The non-edges of a shortest cycle of either color, or none."""
    blue = [pair for pair in facts.conflict_graph(up) if pair not in red]
    cycles = (
        facts.alternating_cycle(up, red, diagonal=True),
        facts.alternating_cycle(up, blue, diagonal=False),
    )
    return min(filter(None, cycles), key=len, default=[])


def _fault(exercise: Exercise, pairs: Sequence[Pair], sorts: Sequence[str]) -> tuple[str, list[int]] | None:
    """What is wrong with a walk between the rows, and at which of its steps."""
    named = [exercise.order.pair(pair) for pair in pairs]
    if "bare" in sorts:
        k = sorts.index("bare")
        return f"{named[k]} is not drawn: it is an edge of H, but it has no color.", [k]
    if "blue" in sorts and "red" in sorts:
        k, m = sorts.index("red"), sorts.index("blue")
        return f"{named[k]} is red and {named[m]} is blue. The edges must have one color.", [k, m]
    if "blue" in sorts and "own" in sorts:
        k = sorts.index("own")
        return f"{named[k]} counts as a non-edge only for red: an apex is one point, but a base is not.", [k]
    for k in range(len(sorts)):
        if (sorts[k - 1] in _LOOKS) == (sorts[k] in _LOOKS):
            noun = "edges" if sorts[k] in _LOOKS else "non-edges"
            return f"{named[k - 1]} and {named[k]} are two {noun} in a row. They must take turns.", [k - 1, k]
    return None


def _sort(exercise: Exercise, pair: Pair) -> str:
    if pair[0] == pair[1] or has(exercise.up, *pair):
        return "own" if pair[0] == pair[1] else "gap"
    return "red" if pair in exercise.red else "blue" if pair in facts.conflict_graph(exercise.up) else "bare"


def _shortest(exercise: Exercise) -> list[Pair]:
    return shortest_cycle(exercise.up, exercise.red)


def _color(exercise: Exercise, gaps: Sequence[Pair]) -> str:
    return _sort(exercise, (gaps[1][0], gaps[0][1]))


def _meaning(exercise: Exercise, gaps: Sequence[Pair]) -> str:
    color = _color(exercise, gaps)
    return f"The cycle is {color}, so the {'apexes' if color == 'red' else 'bases'} would run in a {term('circle')}."


def _circle(exercise: Exercise, gaps: Sequence[Pair]) -> Inset:
    if _color(exercise, gaps) == "blue":
        return in_triangles.base_circle(exercise.order, gaps)
    return in_triangles.apex_circle(exercise.order, [x for gap in gaps for x in dict.fromkeys(gap)])


def _hinges(exercise: Exercise) -> list[int]:
    """The vertices with a red edge at both copies. No other pair of E₀ can lie on a cycle."""
    return sorted({i for i, _ in exercise.red} & {j for _, j in exercise.red})


def _pointing(exercise: Exercise, moves: Sequence[Pair]) -> Figure:
    """The steps between these targets, each as it is drawn. One that is not drawn is gold."""
    n, targets, strokes = exercise.n, pictures.in_h(exercise), []
    for x, y in moves:
        sort = _sort(exercise, (min(x, y), max(x, y) - n)) if (x < n) != (y < n) else ""
        look = {**_LOOKS, "gap": _GAP, "own": _OWN}.get(sort, ACCENT)
        strokes.append(Stroke(targets[x], targets[y], replace(look, width=3.4)))
    return pictures.marked(_scene(exercise), (targets[x] for move in moves for x in move), strokes)


def _scene(exercise: Exercise) -> Scene:
    wires = [Wire(pair, _GAP) for pair in bitsets.pairs(exercise.up)]
    wires += [Wire((i, i), _OWN) for i in _hinges(exercise)]
    wires += [Wire(pair, _LOOKS[_sort(exercise, pair)]) for pair in facts.conflict_graph(exercise.up)]
    meanings = {_LOOKS["red"]: "red", _LOOKS["blue"]: "blue", _GAP: "non-edge", _OWN: "non-edge, for red"}
    used = {wire.style for wire in wires}
    legend = tuple(Entry("line", look, meaning) for look, meaning in meanings.items() if look in used)
    scene = pictures.rows(exercise, "H, without its uncolored edges", wires, legend)
    labels = exercise.order.labels(12)
    told = (
        f"{entry.text}: "
        + ", ".join(f"{labels[i]} to {labels[j]}" for (i, j), look, *_ in wires if look == entry.style)
        for entry in legend
    )
    return replace(scene, alt=f"Two rows, U and V. From U to V, {'; '.join(told)}.")


KIND = Kind("Trace a cycle", pose, judge, solve, explain)
