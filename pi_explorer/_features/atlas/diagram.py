"""The inclusion diagram with its separating graphs, and the tiles of the gallery."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from pi_engine import bitsets
from pi_engine.formats import graph6_rows
from pi_explorer._features.atlas import data
from pi_explorer._features.atlas.data import ALL, Separator
from pi_explorer._features.atlas.names import atlas_entry, usual_name
from pi_explorer._features.stages import STAGES
from pi_explorer._model.layout import graph_layout
from pi_explorer._model.plane import Point
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Dot, Entry, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import EDGE, FAINT, MUTED, PLAIN, Style

STAGE_OF = {stage.refuses_as: stage.title for stage in STAGES if stage.refuses_as}
"""The stage that gives each "no"."""

_PLACES = {
    "threshold": (58, 125),
    "interval": (290, 84),
    "permutation": (290, 166),
    "simple-triangle": (535, 125),
    "trapezoid": (765, 125),
    "cocomparability": (995, 125),
    ALL: (1215, 125),
}
_IN = Style("green", width=2, fill=0.3, square=True)
_OUT = Style("gray", width=1, square=True)
_CHOSEN = Style("gold", width=3)
_FRAME = replace(FAINT, fill=0.06, width=0.8)


def ladder_figure(members: Mapping[str, bool], chosen: str) -> Figure:
    """A class has the key "class:NAME", and a separating graph has "open:GRAPH6"."""
    dots = {
        name: Dot(
            _PLACES[name],
            f"{'✓' if inside else '✗'} {name}",
            16,
            style=_IN if inside else _OUT,
            key=f"class:{name}",
        )
        for name, inside in members.items()
    }
    dots[ALL] = Dot(_PLACES[ALL], "all graphs", 16, style=replace(_IN, width=0.6, fill=0.12))
    shapes: list[Shape] = []
    for separator in data.load().separators:
        lower, upper = dots[separator.lower], dots[separator.upper]
        start, end = lower.at[0] + lower.half_width + 6, upper.at[0] - upper.half_width - 6
        lean = (upper.at[1] - lower.at[1]) / 6
        shapes.append(Line(((start, lower.at[1] + lean), (end, upper.at[1] - lean)), True, style=MUTED))
        x = (start + end) / 2
        level = (lower.at[1] + upper.at[1]) / 2
        shapes += _card(separator, x - 42, 162 if level > 125 else 22 if level == 125 else 0)
    (x, y), half = dots[chosen].at, dots[chosen].half_width
    shapes += [Polygon(box(x - half - 4, y - 20, 2 * half + 8, 40), style=_CHOSEN), *dots.values()]
    legend = (
        Entry("dot", _IN, "holds the current graph"),
        Entry("dot", _OUT, "does not"),
        Entry("arrow", MUTED, "is contained in"),
        Entry(
            "area", _FRAME, "a graph with fewest vertices that is in the larger class but not in the smaller"
        ),
    )
    alt = "The classes, from the smallest. " + " ".join(
        f"The graph is {'' if inside else 'not '}in the class {name}." for name, inside in members.items()
    )
    title = "Click a class for its witness, or a small graph to open it"
    return _clickable([Scene("ladder", title, 1270, 250, tuple(shapes), alt, legend)])


def gallery_figure(entries: Sequence[data.Entry]) -> Figure:
    """One tile for each entry, with the key "debug:GRAPH6"."""
    scenes = []
    for entry in entries:
        rows, key = graph6_rows(entry.graph6.encode()), f"debug:{entry.graph6}"
        shapes = (
            Polygon(box(0, 0, 170, 146), style=replace(_FRAME, width=0), key=key),
            *_sketch(rows, _fit(entry.places, (17, 10), (136, 108)), key, 3.6),
            Text((85, 135), f"{entry.graph6} · {STAGE_OF[entry.verdict]}", 12, key=key),
        )
        name = usual_name(rows).removeprefix("the ").removeprefix("cycle ").replace("complement of ", "co-")
        alt = f"Entry {entry.number}: {entry.vertices} vertices, {entry.edges} edges, graph6 {entry.graph6}."
        scenes.append(
            Scene(f"entry-{entry.number}", f"{entry.number}: {name}".strip(": "), 170, 146, shapes, alt)
        )
    return _clickable(scenes)


def _clickable(scenes: Sequence[Scene]) -> Figure:
    """The topics say nothing, but they show what the pointer or the keyboard is on."""
    used = (shape.key for scene in scenes for shape in scene.shapes if shape.key)
    return Figure(tuple(scenes), {key: Highlight("", (key,)) for key in used})


def _card(separator: Separator, left: float, top: float) -> list[Shape]:
    rows, key = graph6_rows(separator.graph6.encode()), f"open:{separator.graph6}"
    entry = atlas_entry(rows)
    name = usual_name(rows).removeprefix("the ").removeprefix("cycle ")
    caption = name or (entry.number if entry else separator.graph6)
    if separator.peers > 1:
        caption += f", one of {separator.peers}"
    return [
        Polygon(box(left, top, 84, 88), style=_FRAME, key=key),
        *_sketch(rows, _fit(graph_layout(tuple(rows)), (left + 9, top + 8), (66, 57)), key, 2.6),
        Text((left + 42, top + 78), caption, 12, key=key),
    ]


def _fit(places: Sequence[Sequence[float]], corner: Point, size: Point) -> list[Point]:
    points = np.array(places)
    return [
        (x, y) for x, y in ((points - points.min(axis=0)) / np.ptp(points, axis=0) * size + corner).tolist()
    ]


def _sketch(rows: Sequence[int], at: Sequence[Point], key: str, radius: float) -> list[Shape]:
    """A graph without labels. Pointing at any part of it is pointing at `key`."""
    lines = [Line((at[i], at[j]), style=EDGE, tags=(key,)) for i, j in bitsets.edges(rows)]
    return [*lines, *(Dot(place, "", radius, style=replace(PLAIN, fill=1), key=key) for place in at)]
