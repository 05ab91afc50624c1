"""The class ladder, upright so that it fits a phone, with the graphs that separate its rungs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pi_engine import bitsets
from pi_engine.analysis._rungs import ALTERNATING, AT_FREE, STEPS
from pi_engine.formats import graph6_rows
from pi_explorer._features.atlas import data
from pi_explorer._features.atlas.data import ALL, Separator
from pi_explorer._features.atlas.names import TRIANGLE, class_name, short_name
from pi_explorer._features.atlas.sketch import FRAME, clickable, fit, sketch
from pi_explorer._features.atlas.tiles import tile
from pi_explorer._features.stages import STAGES
from pi_explorer._model.layout import graph_layout
from pi_explorer._model.plane import Point
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Dot, Entry, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import MUTED, Style

STAGE_OF = {stage.refuses_as: stage.title for stage in STAGES if stage.refuses_as}
"""The stage that gives each "no"."""

_WIDTH, _HEIGHT = 380, 520
_PLACES: Mapping[str, Point] = {
    ALL: (190, 15),
    AT_FREE: (190, 81),
    "cocomparability": (190, 147),
    "trapezoid": (190, 213),
    ALTERNATING: (105, 286),
    TRIANGLE: (300, 286),
    "simple-triangle": (190, 359),
    "interval": (115, 432),
    "permutation": (265, 432),
    "threshold": (190, 503),
}
_CARDS = {
    (AT_FREE, ALL): (232, 48, 1),
    ("cocomparability", AT_FREE): (232, 114, 1),
    ("trapezoid", "cocomparability"): (232, 180, 1),
    (ALTERNATING, "trapezoid"): (98, 246, -1),
    ("simple-triangle", ALTERNATING): (88, 325, -1),
    ("interval", "simple-triangle"): (98, 396, -1),
    ("permutation", "simple-triangle"): (282, 396, 1),
    ("threshold", "interval"): (98, 470, -1),
    ("threshold", "permutation"): (282, 470, 1),
}
"""For each step, the middle of its separating graph, and the side on which the caption stands."""
_LOOKS = {
    True: ("✓", Style("green", width=2, fill=0.3, square=True), "holds the current graph"),
    False: ("✗", Style("gray", width=1, square=True), "does not"),
    None: ("?", Style("violet", width=1.4, fill=0.12, square=True), "not known"),
}
_CHOSEN = Style("gold", width=3)


def ladder_figure(members: Mapping[str, bool | None], chosen: str) -> Figure:
    """A class has the key "class:NAME", and a separating graph has "open:GRAPH6". None is "not known"."""
    dots = {ALL: Dot(_PLACES[ALL], "all graphs", 13, style=replace(_LOOKS[True][1], width=0.6, fill=0.12))}
    for name, (mark, style, _) in ((name, _LOOKS[members.get(name)]) for name in _PLACES if name != ALL):
        label = f"{mark} {class_name(name, short=True)}"
        dots[name] = Dot(_PLACES[name], label, 13, style=style, key=f"class:{name}")
    shapes: list[Shape] = []
    for lower, upper in (*STEPS, (AT_FREE, ALL), ("simple-triangle", TRIANGLE), (TRIANGLE, "trapezoid")):
        (x, y), (u, v) = _PLACES[lower], _PLACES[upper]
        lean = (u - x) / 5
        shapes.append(Line(((x + lean, y - 18), (u - lean, v + 18)), True, style=MUTED))
    for separator in data.load().separators:
        shapes += _card(separator)
    shapes += [
        Text((378, 315), "NP-complete", 13, "end", style=Style("red"), key=f"class:{TRIANGLE}"),
        Text((378, 331), "to recognize", 13, "end", style=Style("red"), key=f"class:{TRIANGLE}"),
    ]
    (x, y), half = dots[chosen].at, dots[chosen].half_width
    shapes += [Polygon(box(x - half - 3, y - 16, 2 * half + 6, 32), style=_CHOSEN), *dots.values()]
    states = {members.get(name) for name in _PLACES if name != ALL}
    legend = (
        *(Entry("dot", style, words) for state, (_, style, words) in _LOOKS.items() if state in states),
        Entry("arrow", MUTED, "is contained in"),
        Entry("area", FRAME, "a smallest graph that is in the class above but not in the one below"),
    )
    verbs = {True: "is", False: "is not", None: "may be"}
    alt = "The classes, from the smallest. " + " ".join(
        f"The graph {verbs[inside]} in the class {class_name(name)}." for name, inside in members.items()
    )
    note = "Alternately orientable: among cocomparability graphs."
    title = "Click a class, or a small graph"
    return clickable([Scene("ladder", title, _WIDTH, _HEIGHT, tuple(shapes), alt, legend, note)])


def gallery_figure(entries: Sequence[data.Entry], drawn_as: str = "") -> Figure:
    """One tile for each entry, with the key "debug:GRAPH6". By default each is drawn in its clearest way."""
    return clickable([tile(entry, drawn_as) for entry in entries])


def _card(separator: Separator) -> list[Shape]:
    rows, key = graph6_rows(separator.graph6.encode()), f"open:{separator.graph6}"
    x, y, side = _CARDS[separator.lower, separator.upper]
    at = fit(graph_layout(tuple(rows)), (x - 22, y - 14), (44, 28))
    caption = short_name(rows) or f"{separator.vertices} vertices"
    return [
        Polygon(box(x - 27, y - 18, 54, 36), style=FRAME, key=key),
        *sketch(bitsets.edges(rows), at, key, 2),
        Text((x + 31 * side, y), caption, 12.5, "start" if side > 0 else "end", key=key),
    ]
