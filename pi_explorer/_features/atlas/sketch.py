"""Small graphs without labels, which are clicked as a whole."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

import numpy as np

from pi_engine.bitsets import Pair
from pi_explorer._model.plane import Point
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.scene import Dot, Scene, Shape
from pi_explorer._pictures.styles import EDGE, FAINT, PLAIN, Style

FRAME = replace(FAINT, fill=0.06, width=0.8)
LIT = Style("gold", width=2.4, fill=1)
_THIN = replace(EDGE, width=1)


def fit(places: Sequence[Sequence[float]], corner: Point, size: Point) -> list[Point]:
    """The places, stretched to fill a box."""
    points = np.array(places)
    shares = (points - points.min(axis=0)) / np.ptp(points, axis=0)
    return [(x, y) for x, y in (shares * size + corner).tolist()]


def sketch(
    lines: Iterable[Pair],
    at: Sequence[Point],
    key: str,
    radius: float,
    lit_lines: Collection[frozenset[int]] = (),
    lit_dots: Collection[int] = (),
) -> list[Shape]:
    """Pointing at any part of it is pointing at `key`."""
    dots = [
        Dot(
            place,
            "",
            radius + 2 * (i in lit_dots),
            style=LIT if i in lit_dots else replace(PLAIN, fill=1),
            key=key,
        )
        for i, place in enumerate(at)
    ]
    around = dots if radius > 3 else ()
    strokes = [
        join(
            dots[i],
            dots[j],
            around=around,
            style=LIT if frozenset((i, j)) in lit_lines else _THIN,
            tags=(key,),
        )
        for i, j in lines
    ]
    return [*sorted(strokes, key=lambda line: line.style is LIT), *dots]


def clickable(scenes: Sequence[Scene]) -> Figure:
    """The topics say nothing, but they show what the pointer or the keyboard is on."""
    used = (shape.key for scene in scenes for shape in scene.shapes if shape.key)
    return Figure(tuple(scenes), {key: Highlight("", (key,)) for key in used})
