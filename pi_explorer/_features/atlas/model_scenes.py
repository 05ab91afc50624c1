"""The models that only the ladder draws: weights, intervals, and alternating arrows."""

from collections.abc import Mapping
from dataclasses import replace

from pi_engine.analysis.witnesses import Weights
from pi_engine.certificates._models import Alternation
from pi_explorer._model import prose
from pi_explorer._model.plane import spread
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Entry, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.scenes.graphs import WHOLE, graph_scene, left_out, vertex_dots
from pi_explorer._pictures.styles import PLAIN, hue

_WIDTH = 600


def alternation_scene(subject: Subject, model: Alternation, only: list[int]) -> Scene:
    """G, with each edge as an arrow."""
    scene = graph_scene(subject, only, "G, directed")
    upward = {
        keys.graph_edge(x, y): x < y for x, y in keys.positions(model.arrows) if x in only and y in only
    }
    shapes = [
        replace(s, points=s.points if upward[s.key] else s.points[::-1], arrow=True, style=PLAIN)
        if isinstance(s, Line)
        else s
        for s in scene.shapes
    ]
    legend = (Entry("arrow", PLAIN, "an edge, with its direction"),)
    return replace(scene, name="alternation", shapes=tuple(shapes), legend=legend)


def weights_scene(subject: Subject, model: Weights, only: list[int]) -> Scene:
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


def intervals_scene(subject: Subject, spans: Mapping[int, tuple[int, int]]) -> Scene:
    """One row for each interval, from left to right. The ends are the numbers 0 … 2n − 1."""
    n, labels = len(spans), subject.labels(8)
    pitch, labeled = min(26, 340 / max(n, 1)), n <= WHOLE
    xs = spread(2 * n, 80, _WIDTH - 10)
    line = sorted(spans, key=spans.__getitem__)
    shapes: list[Shape] = []
    for row, i in enumerate(line):
        (left, right), y, key = (xs[end] for end in spans[i]), 6 + pitch * row, keys.vertex(i)
        style = hue(i, fill=0.35, width=min(1.3, pitch / 8))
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
