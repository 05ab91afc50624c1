"""The witness of one class of the ladder, in words and pictures."""

from collections.abc import Mapping
from typing import cast

from pi_engine import bitsets
from pi_engine.analysis.ladder import Membership, Obstruction
from pi_engine.analysis.witnesses import (
    AlternatingSquare,
    ChordlessSquare,
    EdgeForcingChain,
    Intervals,
    Model,
    Orientation,
    Segments,
    Trapezoids,
    Weights,
)
from pi_engine.certificates.proofs import ForcingChain, OddCycle, Triangles
from pi_engine.vocabulary import Edge
from pi_explorer._features.atlas.names import full_name
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._model import prose
from pi_explorer._model.plane import spread
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Entry, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.scenes.graphs import WHOLE, graph_scene, hasse_scene, left_out, vertex_dots
from pi_explorer._pictures.scenes.obstruction import EXCERPT, obstruction_figure
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import model_scene
from pi_explorer._pictures.styles import PLAIN, hue

DEFINITIONS = {
    "threshold": "A threshold graph joins two vertices when their weights add up to more than some bound.",
    "interval": "An interval graph records which intervals of a line meet.",
    "permutation": "A permutation graph records which segments cross, where each joins two parallel lines.",
    "simple-triangle": "A simple-triangle graph records which triangles meet, each with its apex on one "
    "line and its base on a parallel line.",
    "trapezoid": "A trapezoid graph records which trapezoids meet, where each spans two parallel lines.",
    "cocomparability": "A cocomparability graph joins the incomparable elements of a partial order.",
}
_WIDTH = 600
_ARROW = "\N{NO-BREAK SPACE}→\N{NO-BREAK SPACE}"


def witness_lesson(subject: Subject, name: str, answer: Membership) -> Lesson:
    """A model beside G, or an obstruction inside G and alone."""
    witness = answer.witness
    if isinstance(witness, Obstruction):
        vertices = cast(tuple[int, ...], witness.vertices)
        called = full_name(bitsets.restrict(subject.result.adjacency, vertices)) or "an obstruction"
        sentences = (
            f"The vertices {subject.listing(vertices, 12)} induce {called}.",
            _reason(subject, witness),
            *(["It is minimal: without any one vertex, it is in the class."] if witness.minimal else []),
        )
        return Lesson(sentences, obstruction_figure(subject, vertices))
    only = subject.window(WHOLE if subject.n <= WHOLE else EXCERPT)
    sentence, scene = _model(subject, witness, only)
    # Beside a model that needs zooming, a small part of G would only push it off the screen.
    scenes = [scene] if scene.zoom else [graph_scene(subject, only), scene]
    return Lesson((sentence,), linked(subject, scenes))


def _reason(subject: Subject, obstruction: Obstruction) -> str:
    match obstruction.reason:
        case AlternatingSquare(corners):
            a, b, c, d = map(subject.name, corners)
            return (
                f"The edges {a}–{b} and {c}–{d} would make the four weights add up to more than twice the "
                f"threshold, and the non-edges {b}–{c} and {d}–{a} to at most that."
            )
        case ChordlessSquare(corners):
            a, b, c, d = map(subject.name, corners)
            return f"The intervals {b} and {d} would both cover the gap between {a} and {c}, and so meet."
        case EdgeForcingChain(walk):
            return f"Crossing segments would direct its edges transitively, but {_chain(subject, walk)}."
        case ForcingChain(walk):
            return f"Any model would direct its non-edges transitively, but {_chain(subject, walk)}."
        case OddCycle(walk):
            return (
                f"Its conflict graph H* has a cycle of odd length {len(walk):,}, which rules out trapezoids."
            )
    return "It has trapezoids, but one edge of its H must be both red and blue, which rules out triangles."


def _chain(subject: Subject, walk: tuple[Edge, ...]) -> str:
    first, *middle, last = (_ARROW.join(map(subject.name, arc)) for arc in walk)
    return f"{first} forces in turn {prose.listing(middle, 8)}, and at last its own reverse {last}"


def _model(subject: Subject, model: Model, only: list[int]) -> tuple[str, Scene]:
    match model:
        case Weights():
            sentence = f"The edges are the pairs whose weights add up to more than {model.threshold:,}."
            return sentence, _weights_scene(subject, model, only)
        case Intervals(intervals):
            spans = {cast(int, i): ends for i, ends in intervals.items()}
            return "Two intervals overlap exactly when their vertices are adjacent.", _intervals_scene(
                subject, spans
            )
        case Orientation():
            sentence = "Directing each non-edge from its lower end in P to its higher end is transitive."
            return sentence, hasse_scene(subject, only)
    noun = {Segments: "segment", Triangles: "triangle", Trapezoids: "trapezoid"}[type(model)]
    return f"Two {noun}s meet exactly when their vertices are adjacent.", model_scene(subject, model, noun)


def _weights_scene(subject: Subject, model: Weights, only: list[int]) -> Scene:
    """A bar for each vertex, lightest first, under a line at the threshold."""
    line = sorted(only, key=model.weights.__getitem__)
    width = max(_WIDTH, min(800, 50 * len(line)))
    floor, unit, pitch = 230, 190 / max(model.threshold, 1), min(60, (width - 20) / max(len(line), 1))
    xs = spread(len(line), 10 + pitch / 2, width - 10 - pitch / 2, pitch)
    dots = vertex_dots(subject, {i: (x, floor + 20) for i, x in zip(line, xs, strict=True)}, width)
    level = floor - unit * model.threshold
    shapes: list[Shape] = [
        Line(((0, level), (width, level)), style=hue(1, width=1.6)),
        Text(
            (0, 12 if model.threshold else level - 30),
            f"threshold {model.threshold:,}",
            align="start",
            style=hue(1),
        ),
    ]
    for i, x in zip(line, xs, strict=True):
        height, key = unit * model.weights[i], keys.vertex(i)
        shapes.append(
            Polygon(box(x - 0.35 * pitch, floor - height, 0.7 * pitch, height), style=hue(0), key=key)
        )
        shapes.append(Text((x, floor - height - 9), str(model.weights[i]), min(13, pitch / 2), key=key))
    labels = subject.labels(12)
    listed = prose.listing((f"{labels[i]} weighs {model.weights[i]}" for i in line), 24)
    legend = (Entry("area", hue(0), "weight; two are adjacent if one on top of the other passes the line"),)
    alt = f"The threshold is {model.threshold}. {listed}"
    return Scene(
        "weights", "Weights", width, 270, (*shapes, *dots.values()), alt, legend, left_out(subject, dots)
    )


def _intervals_scene(subject: Subject, spans: Mapping[int, tuple[int, int]]) -> Scene:
    """One row for each interval, from left to right. The ends are the numbers 0 … 2n − 1."""
    n, labels = len(spans), subject.labels(8)
    pitch, labeled = min(26, 340 / max(n, 1)), n <= WHOLE
    xs = spread(2 * n, 80, _WIDTH - 10)
    line = sorted(spans, key=spans.__getitem__)
    shapes: list[Shape] = []
    for row, i in enumerate(line):
        (left, right), y, key = (xs[end] for end in spans[i]), 6 + pitch * row, keys.vertex(i)
        style = hue(row, fill=0.35, width=min(1.3, pitch / 8))
        shapes.append(Polygon(box(left, y, right - left, 0.7 * pitch), style=style, key=key))
        if labeled:
            shapes.append(Text((left - 5, y + 0.35 * pitch), labels[i], min(14, pitch), "end", key=key))
    height = 14 + pitch * n
    shapes.append(Line(((70, height), (_WIDTH, height)), style=PLAIN))
    listed = prose.listing((labels[i] for i in line), 24)
    alt = f"{prose.count(n, 'interval').capitalize()}. By their left ends: {listed}."
    legend = (Entry("area", hue(0), "one interval for each vertex, lifted off the line to be seen"),)
    note = "Too many to label." if not labeled else ""
    return Scene(
        "intervals", "Intervals", _WIDTH, height + 6, tuple(shapes), alt, legend, note, zoom=not labeled
    )
