"""Color the conflict graph, or show an odd cycle."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pi_engine import bitsets
from pi_engine.bitsets import Pair
from pi_explorer._features.practice import definitions as facts
from pi_explorer._features.practice import pictures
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
from pi_explorer._model import layout, prose
from pi_explorer._model.prose import term
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Dot, Entry, Scene
from pi_explorer._pictures.styles import ACCENT, BLUE, EDGE, NON_EDGE, RED, VERTEX

COLORS, LOOKS = ("red", "blue"), (RED, BLUE)
_HEIGHT = 280


def pose(exercise: Exercise) -> Task:
    """H*, to paint or to walk in."""
    scene, targets = _scene(exercise, {}), tuple(map(keys.pair, exercise.rivals))
    paint = "Tap a pair for red, again for blue, and again for no color."
    walk = "Tap the pairs of the cycle in turn. Tap the last one again to step back."
    return Task(
        f"Color the pairs {term('red')} and {term('blue')} so that every line has one end of each. If that "
        f"cannot be done, show an {term('odd cycle')}.",
        f"A line joins the two pairs of one {term('crossing')}.",
        "Make any pair red. Its neighbors must be blue, theirs red, and so on. If two pairs of one color "
        "turn out to be joined, follow both back until they part: that closes an odd cycle.",
        (Way("paint", scene, targets, paint, "Color it"), Way("walk", scene, targets, walk, "Odd cycle")),
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """Any proper coloring is right, and so is any closed walk of odd length."""
    pairs = list(exercise.rivals)
    if answer.way:
        return _judge_walk(exercise, [pairs[k] for k in closed_walk(answer.marks)])
    return _judge_colors(exercise, {pairs[k]: color for k, color in answer.marks})


def solve(exercise: Exercise) -> Answer:
    """A shortest odd cycle, or else a coloring."""
    rivals = exercise.rivals
    place = list(rivals).index
    if cycle := facts.shortest_odd_cycle(rivals):
        return picking(*map(place, cycle), way=1)
    return Answer(tuple((place(pair), color) for pair, color in facts.two_coloring(rivals).items()))


def explain(exercise: Exercise) -> Figure:
    """Colors spread from one pair: over all of H*, or round the odd cycle."""
    who, rivals = exercise.order, exercise.rivals
    cycle = facts.shortest_odd_cycle(rivals)
    parents = dict(zip(cycle, [None, *cycle], strict=False)) if cycle else facts.spanning_forest(rivals)
    colors: dict[Pair, int] = {}
    steps = []
    for pair, parent in parents.items():
        colors[pair] = 0 if parent is None else 1 - colors[parent]
        if parent is None:
            free = f"Nothing decides {who.pair(pair)} yet. Make it red."
            steps.append(Highlight(free, (keys.pair(pair),), inset=in_triangles.red(who, *pair)))
            continue
        sentence = (
            f"{who.pair(parent)} is {COLORS[colors[parent]]}, so {who.pair(pair)} is {COLORS[colors[pair]]}."
        )
        (c, b), (a, d) = (parent, pair) if colors[pair] else (pair, parent)
        lit = keys.pair(parent), keys.pair(pair), keys.conflict(parent, pair)
        steps.append(Highlight(sentence, lit, inset=in_triangles.crossing(who, (a, b), (c, d))))
    if cycle:
        sentence = f"{_listing(exercise, cycle)} form an odd cycle: the last is as red as the first."
        strokes = _round(cycle)
        last = Highlight(
            sentence, (*map(keys.pair, cycle),), strokes, inset=_clash(exercise, cycle[-1], cycle[0], 0)
        )
    else:
        red = _listing(exercise, [pair for pair in rivals if colors[pair] == 0])
        last = Highlight(f"One answer: make {red} red, and the rest blue.")
    return Figure((_scene(exercise, colors, stepped=True),), steps=(*steps, last), start=0)


def _judge_colors(exercise: Exercise, colors: Mapping[Pair, int]) -> Reply:
    who, rivals = exercise.order, exercise.rivals
    place = list(rivals).index
    for one, other in ((x, y) for x in colors for y in rivals[x] if colors.get(y) == colors[x]):
        i, j, p, q = map(who.name, (*one, *other))
        sentence = (
            f"{who.pair(one)} and {who.pair(other)} are both {COLORS[colors[one]]}. But {i} ≺ {q} and "
            f"{p} ≺ {j}, so the {('apexes', 'bases')[colors[one]]} would have to run in a circle."
        )
        inset = _clash(exercise, one, other, colors[one])
        return Reply("wrong", sentence, pictures.alone(inset), (place(one), place(other)))
    if bare := [pair for pair in rivals if pair not in colors]:
        return Reply("unfinished", f"{who.pair(bare[0])} still needs a color.", blamed=(place(bare[0]),))
    c, b = red = next(pair for pair in rivals if colors[pair] == 0)
    a, d = rivals[red][0]
    sentence = "Every line has a red end and a blue end. So each crossing knows which way its X goes."
    return Reply("right", sentence, pictures.alone(in_triangles.crossing(who, (a, b), (c, d))))


def _judge_walk(exercise: Exercise, walk: list[Pair]) -> Reply:
    who, rivals = exercise.order, exercise.rivals
    if len(walk) < 3:
        return Reply("unfinished", "A cycle takes at least three pairs.")
    for one, other in zip(walk, [*walk[1:], walk[0]], strict=True):
        if other not in rivals[one]:
            ends = keys.pair(one), keys.pair(other)
            figure = pictures.marked(_scene(exercise, {}), ends, [Stroke(*ends, NON_EDGE)])
            sentence = f"Your cycle steps from {who.pair(one)} to {who.pair(other)}, but no line joins them."
            return Reply("wrong", sentence, figure, tuple(map(list(rivals).index, (one, other))))
    scene = _scene(exercise, {pair: k % 2 for k, pair in enumerate(walk)})
    figure = pictures.marked(scene, map(keys.pair, walk), _round(walk))
    if len(walk) % 2 == 0:
        sentence = f"Your cycle has {len(walk)} pairs, an even number, so red and blue can take turns on it."
        return Reply("wrong", sentence, figure)
    sentence = (
        f"Red and blue cannot take turns round {len(walk)} pairs. So there is no coloring, and this order "
        "cannot be drawn with triangles."
    )
    return Reply("right", sentence, figure)


def _clash(exercise: Exercise, one: Pair, other: Pair, color: int) -> Inset:
    """The circle that two pairs in conflict make if they share a color."""
    (a, d), (c, b) = one, other
    if color:
        return in_triangles.base_circle(exercise.order, [(a, b), (c, d)])
    return in_triangles.apex_circle(exercise.order, (a, b, c, d))


def _round(cycle: Sequence[Pair]) -> tuple[Stroke, ...]:
    return tuple(Stroke(keys.pair(cycle[k - 1]), keys.pair(pair), ACCENT) for k, pair in enumerate(cycle))


def _listing(exercise: Exercise, pairs: Sequence[Pair]) -> str:
    return prose.listing(map(exercise.order.pair, pairs), 99)


def _scene(exercise: Exercise, colors: Mapping[Pair, int], *, stepped: bool = False) -> Scene:
    """With `stepped`, the k-th pair of `colors` gets its color at the step k."""
    rivals, labels = exercise.rivals, exercise.order.labels(2)
    pairs = list(rivals)
    rows = tuple(bitsets.bitset(map(pairs.index, rivals[pair])) for pair in pairs)
    across, down = pictures.WIDTH / layout.WIDTH, _HEIGHT / layout.HEIGHT
    dots = {
        (i, j): Dot(
            (across * x, down * y), f"{labels[i]},{labels[j]}", 14, style=VERTEX, key=keys.pair((i, j))
        )
        for (i, j), (x, y) in zip(pairs, layout.graph_layout(rows), strict=True)
    }
    conflicts = [(pairs[k], pairs[m]) for k, m in bitsets.edges(rows)]
    lines = [
        join(dots[x], dots[y], around=dots.values(), style=EDGE, key=keys.conflict(x, y))
        for x, y in conflicts
    ]
    since = {pair: k * stepped for k, pair in enumerate(colors)}
    bare = [replace(dot, until=since.get(pair)) for pair, dot in dots.items()]
    painted = [replace(dots[pair], style=LOOKS[color], since=since[pair]) for pair, color in colors.items()]
    listed = prose.listing((f"{dots[x].label} with {dots[y].label}" for x, y in conflicts), 99)
    return Scene(
        "conflicts",
        "The conflict graph H*",
        pictures.WIDTH,
        _HEIGHT,
        (*lines, *bare, *painted),
        f"{len(pairs)} pairs. Lines join {listed}.",
        (Entry("dot", RED, "red"), Entry("dot", BLUE, "blue")),
        anchors={dot.key: dot for dot in bare},
    )


KIND = Kind("Red or blue?", pose, judge, solve, explain)
