"""Place a graph on the class ladder."""

from dataclasses import replace
from itertools import combinations, starmap
from typing import cast

from pi_engine.analysis._rungs import ALTERNATING, AT_FREE
from pi_engine.analysis.ladder import Membership, Obstruction, classify_result
from pi_engine.bitsets import Pair
from pi_explorer._features.atlas.names import class_name
from pi_explorer._features.atlas.witness import witness_lesson
from pi_explorer._features.practice import pictures
from pi_explorer._features.practice.classes import CLASSES, inclusions
from pi_explorer._features.practice.exercise import Answer, Exercise, Kind, Reply, Task, Way, picking, singles
from pi_explorer._features.practice.kinds.prove import refutation
from pi_explorer._model.prose import listing, term
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.scene import Dot, Scene, Shape
from pi_explorer._pictures.scenes.graphs import in_colors
from pi_explorer._pictures.styles import EDGE, VERTEX

_RUNGS = (CLASSES[1:4], tuple(name for name in CLASSES[:-1] if name != ALTERNATING), CLASSES)
_PITCH = 43


def pose(exercise: Exercise) -> Task:
    """G, and the rungs of this level."""
    rungs = _rungs(exercise)
    how = "Tap the lowest classes that hold G. All above them light up too. If none holds it, leave all dark."
    terms = (
        term(_label(name) if name in (ALTERNATING, AT_FREE) else f"{name} graph", _label(name))
        for name in rungs
    )
    within = " Here “alternately orientable” includes being a cocomparability graph." * (ALTERNATING in rungs)
    return Task(
        "Mark every class that this graph belongs to, if any. Each class lies inside those above it.",
        f"The classes are {listing(terms)}.{within}",
        f"A {term('4-cycle')} rules out intervals. A longer ring with no diagonal rules out triangles, "
        f"segments and trapezoids too, and so does an {term('asteroidal triple')}. Segments need a "
        f"{term('transitive orientation')} of the edges, and one of the non-edges.",
        (Way("climb", _scene(exercise), rungs, how, pairs=_steps_up(exercise)),),
        (pictures.graph(exercise),),
    )


def judge(exercise: Exercise, answer: Answer) -> Reply:
    """The highest class wrongly marked gets an obstruction, or else the lowest one left out gets a model."""
    rungs, marked, ladder = _rungs(exercise), singles(answer.marks), _ladder(exercise)
    wrong = [k for k in sorted(marked, reverse=True) if not ladder[rungs[k]].member]
    wrong += [k for k, name in enumerate(rungs) if ladder[name].member and k not in marked]
    if not wrong:
        return Reply("right", _place(exercise))
    name = rungs[wrong[0]]
    sentence, scene = _witness(exercise, name)
    if name == "simple-triangle" and (vertices := _obstruction(exercise, name)):
        gist, proof = refutation(exercise, vertices)
        return Reply("wrong", f"G is not {_noun(name)}. {gist}", proof, (wrong[0],))
    return Reply("wrong", sentence, Figure((scene,)), (wrong[0],))


def solve(exercise: Exercise) -> Answer:
    """Every class that holds G."""
    return picking(*(k for k, name in enumerate(_rungs(exercise)) if _ladder(exercise)[name].member))


def explain(exercise: Exercise) -> Figure:
    """Only the classes at the border need a witness: an obstruction in G, or a model beside it."""
    scenes, steps = [in_colors(pictures.graph(exercise))], []
    for name in _border(exercise, member=False) + _border(exercise, member=True):
        (sentence, scene), vertices = _witness(exercise, name), _obstruction(exercise, name)
        if not vertices:
            scenes.append(replace(scene, name=name))
        lit = (*map(keys.in_g, vertices), *starmap(keys.graph_edge, combinations(vertices, 2)))
        steps.append(Highlight(sentence, lit, scenes=(scenes[0].name,)))
    held = listing(_label(_rungs(exercise)[k]) for k in singles(solve(exercise).marks))
    last = Highlight(f"{_place(exercise)} Mark {held or 'nothing'}.")
    return Figure(tuple(scenes), steps=(*steps, last), start=0)


def _rungs(exercise: Exercise) -> tuple[str, ...]:
    return _RUNGS[exercise.level - 1]


def _ladder(exercise: Exercise) -> dict[str, Membership]:
    return exercise.graph.memo("rungs", lambda: classify_result(exercise.graph.result, extended=True))


def _steps_up(exercise: Exercise) -> tuple[Pair, ...]:
    rungs = _rungs(exercise)
    return tuple((rungs.index(lower), rungs.index(upper)) for lower, upper in inclusions(rungs))


def _border(exercise: Exercise, *, member: bool) -> list[str]:
    """The lowest rungs that hold G, or the highest that do not."""
    side = [name for name in _rungs(exercise) if _ladder(exercise)[name].member == member]
    implied = [pair[member] for pair in inclusions(_rungs(exercise)) if pair[not member] in side]
    return [name for name in side if name not in implied]


def _label(name: str) -> str:
    return class_name(name, short=True)


def _noun(name: str) -> str:
    label = class_name(name)
    return f"{'an' if label[0] in 'aAi' else 'a'} {label} graph"


def _witness(exercise: Exercise, name: str) -> tuple[str, Scene]:
    """Whether G is in a class and why, with a picture of the model, or of the obstruction inside G."""
    membership = _ladder(exercise)[name]
    lesson = witness_lesson(exercise.graph, name, membership)
    claim = f"G is {'' if membership.member else 'not '}{_noun(name)}."
    return " ".join((claim, *lesson.sentences[:2])), lesson.figure.scenes[-1 if membership.member else 0]


def _obstruction(exercise: Exercise, name: str) -> list[int]:
    """The vertices that keep G out of a class, if any do."""
    witness = _ladder(exercise)[name].witness
    return sorted(cast(tuple[int, ...], witness.vertices)) if isinstance(witness, Obstruction) else []


def _place(exercise: Exercise) -> str:
    inside, outside = (list(map(_noun, _border(exercise, member=side))) for side in (True, False))
    if not inside:
        return f"G is not {outside[0]}, so it is in none of these classes."
    but = f", but not {' or '.join(outside)}" if outside else ""
    return f"G is {' and '.join(inside)}{but}."


def _scene(exercise: Exercise) -> Scene:
    rungs = _rungs(exercise)
    floors = [name for name in reversed(rungs) if name != "permutation"]
    dots = {}
    for name in rungs:
        x = pictures.WIDTH / 2 + {"interval": -80, "permutation": 80}.get(name, 0)
        y = 20 + _PITCH * floors.index("interval" if name == "permutation" else name)
        dots[name] = Dot((x, y), _label(name), 14, style=VERTEX, key=name)
    lines = [join(dots[lower], dots[upper], style=EDGE) for lower, upper in inclusions(rungs)]
    alt = f"From the smallest class up: {listing(map(_label, rungs))}."
    shapes: tuple[Shape, ...] = (*lines, *dots.values())
    return Scene("ladder", "The ladder", pictures.WIDTH, _PITCH * len(floors), shapes, alt, anchors=dots)


KIND = Kind("The class ladder", pose, judge, solve, explain)
