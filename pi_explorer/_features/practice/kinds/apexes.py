"""Put the apexes in an order that works.

An order works exactly when it extends P and keeps the two chains of every crossing apart: sections 1 and 5 of
the proof. A right answer is still checked by drawing it.
"""

from collections.abc import Sequence

from pi_engine import InternalError, bitsets
from pi_engine.certificates.proofs import Triangle
from pi_explorer._features.practice import definitions as facts
from pi_explorer._features.practice import pictures
from pi_explorer._features.practice.exercise import Answer, Exercise, Kind, Reply, Task, Way, picking, singles
from pi_explorer._model.plane import spread
from pi_explorer._model.prose import term
from pi_explorer._model.subject import reached
from pi_explorer._pictures import in_triangles, keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.scene import Line, Scene
from pi_explorer._pictures.scenes.graphs import in_colors
from pi_explorer._pictures.styles import ACCENT


def pose(exercise: Exercise) -> Task:
    """P, and a line of apexes."""
    how = "Drag an apex along the line. Or tap it, and then tap the one whose place it should take."
    return Task(
        f"Line up the {term('apex', 'apexes')} so that {term('base', 'bases')} can be found for them.",
        f"The triangle of x must be {term('left of')} that of y just when x ≺ y.",
        f"If x ≺ y, then x comes first. And in every {term('2+2')}, one chain must have both its apexes "
        "before both of the other. Nothing else is needed.",
        (Way("line", _line(exercise), pictures.in_g(exercise), how),),
        (in_colors(pictures.hasse(exercise)),),
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """A right answer gets its bases."""
    who, line = exercise.order, singles(answer.marks)
    for i, j in bitsets.pairs(exercise.up):
        if line.index(j) < line.index(i):
            x, y = who.name(i), who.name(j)
            sentence = f"You put the apex of {y} before that of {x}, but {x} ≺ {y}."
            inset = in_triangles.left_of(who, i, j).saying(
                f"{x} is left of {y} only if it comes first on both lines."
            )
            return Reply("wrong", sentence, pictures.alone(inset), (i, j))
    for four in facts.interleaved(exercise.up, line):
        a, b, c, d = map(who.name, four)
        sentence = (
            f"{a} ≺ {b} and {c} ≺ {d} are a {term('2+2')}, and you mixed their apexes. "
            f"{a} must meet {d}, and {c} must meet {b}. As your apexes stand, both must happen at the bases, "
            "which would run in a circle."
        )
        inset = in_triangles.base_circle(who, [four[:2], four[2:]])
        return Reply("wrong", sentence, pictures.alone(inset), four)
    figure = Figure((pictures.drawing(who, _drawn(exercise, line)),))
    return Reply("right", "Here are bases for your apexes.", figure)


def solve(exercise: Exercise) -> Answer:
    """The engine's apexes."""
    triangles = reached(pictures.triangles_of(exercise.order))
    return picking(*sorted(range(exercise.n), key=triangles.__getitem__))


def explain(exercise: Exercise) -> Figure:
    """Settle each crossing, and then follow the arrows."""
    who, line = exercise.order, singles(solve(exercise).marks)
    steps: list[Highlight] = []
    for four in facts.crossings(exercise.up):
        first, second = sorted((four[:2], four[2:]), key=lambda chain: line.index(chain[0]))
        a, b, c, d = map(who.name, (*first, *second))
        sentence = (
            f"{a} ≺ {b} and {c} ≺ {d} cross. Put {a} and {b} first: the apex of {b} before that of {c}."
        )
        strokes = tuple(Stroke(keys.in_p(i), keys.in_p(j), ACCENT) for i, j in (first, second))
        lit = (*map(keys.in_p, four), *map(keys.in_g, four))
        steps.append(Highlight(sentence, lit, strokes))
    apexes = ", ".join(map(who.name, line))
    whole = f"One answer is {apexes}. It follows ≺, and it mixes no two chains that cross."
    scenes = in_colors(pictures.hasse(exercise)), pictures.drawing(who, _drawn(exercise, line))
    return Figure(scenes, steps=(*steps, Highlight(whole)), start=0)


def _drawn(exercise: Exercise, line: Sequence[int]) -> tuple[Triangle, ...]:
    triangles = facts.with_bases(exercise.up, line)
    if triangles is None or facts.left_of(triangles) != exercise.up:
        raise InternalError("An order of the apexes kept every crossing apart, and yet got no bases.")
    return triangles


def _line(exercise: Exercise) -> Scene:
    xs = spread(exercise.n, 20, pictures.WIDTH - 20, 64)
    dots = pictures.dots(exercise, {i: (x, 34) for i, x in enumerate(xs)})
    rail = Line(((0, 34), (pictures.WIDTH, 34)))
    return pictures.of_vertices(
        "apexes", "The upper line", dots, [rail], f"{exercise.n} apexes on a line.", 68
    )


KIND = Kind("Order the apexes", pose, judge, solve, explain)
