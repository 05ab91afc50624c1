"""Triangles, trapezoids and segments between the lines L₁ and L₂, with their bases stacked as bars."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import cast

from pi_engine.analysis.witnesses import Segments, Trapezoids, corners_of
from pi_engine.certificates.proofs import Triangles
from pi_explorer._model import prose
from pi_explorer._model.plane import spread, text_width
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.scenes.graphs import cut_note
from pi_explorer._pictures.styles import PLAIN, hue

LABELED = 60
"""Past this many shapes the labels give way to zooming."""
_PITCH = 17


def triangles_scene(subject: Subject, width: float = 820, since: Mapping[int, int] | None = None) -> Scene:
    """The certificate of a "yes". A triangle appears at its step in `since`."""
    triangles = reached(subject.result.representation).triangles
    corners = {cast(int, i): (apex, apex, left, right) for i, (apex, left, right) in triangles.items()}
    return shapes_scene(subject, corners, "triangle", width, since)


def shapes_scene(
    subject: Subject,
    corners: Mapping[int, Sequence[float]],
    noun: str,
    width: float = 820,
    since: Mapping[int, int] | None = None,
) -> Scene:
    """One shape for each (top left, top right, bottom left, bottom right). Only their order matters."""
    n, upper = len(corners), _shelves(corners, 0)
    rows_above = 1 + max(upper.values(), default=0)
    has_upper_bars = rows_above <= 8 and n <= 16 and any(c[0] < c[1] for c in corners.values())
    top = 12 + _PITCH * rows_above if has_upper_bars else 40.0
    bottom = top + 170
    tops, bottoms = (_ruler([c[k] for c in corners.values() for k in ks], width) for ks in ((0, 1), (2, 3)))
    gap = (width - 80) / max(len(tops), 1)
    labels = subject.labels(max(2, min(14, int(gap / 8.5))))
    widest = max((text_width(labels[i]) for i in corners), default=1)
    staggered = gap < 12 * widest
    size = min(14, (1 + staggered) * gap / widest * 0.92)
    shelves = _shelves(corners, 2)
    pitch = min(_PITCH, 190 / (max(shelves.values(), default=0) + 1))
    shapes: list[Shape] = []
    for y, line in ((top, "L₁"), (bottom, "L₂")):
        shapes += [Line(((30, y), (width - 4, y)), style=PLAIN), Text((14, y), line, 15, math=True)]
    captions: list[Shape] = []
    for rank, i in enumerate(sorted(corners, key=lambda i: corners[i][0])):
        a, b, c, d = tops[corners[i][0]], tops[corners[i][1]], bottoms[corners[i][2]], bottoms[corners[i][3]]
        key, tags, step = keys.vertex(i), (keys.in_g(i),), (since or {}).get(i, 0)
        outline = tuple(dict.fromkeys([(a, top), (b, top), (d, bottom), (c, bottom)]))
        style = hue(i, fill=min(0.17, 3 / n), width=1.4 if n <= LABELED else 0.6)
        shapes.append(Polygon(outline, style=style, key=key, tags=tags, since=step))
        y = bottom + 10 + pitch * shelves[i]
        if c < d:
            bar, look = box(c, y, d - c, pitch * 0.82), hue(i, fill=0.3, width=min(1, pitch / 8))
            shapes.append(Polygon(bar, style=look, key=key, tags=tags, since=step))
        if n <= LABELED:
            name = Text((a, top - 11 - 15 * (staggered and rank % 2)), labels[i], size, key=key, tags=tags)
            if has_upper_bars:
                level = top - 7 - _PITCH * (upper[i] + 1)
                bar, look = box(a, level, b - a, _PITCH * 0.82), hue(i, fill=0.3, width=1)
                shapes.append(Polygon(bar, style=look, key=key, tags=tags, since=step))
                name = replace(name, at=((a + b) / 2, level + _PITCH * 0.42), size=min(size, _PITCH * 0.7))
            captions.append(replace(name, since=step))
            if pitch >= 13 and text_width(labels[i], pitch * 0.7) < d - c:
                at = (c + d) / 2, y + pitch * 0.42
                captions.append(Text(at, labels[i], pitch * 0.7, key=key, tags=tags, since=step))
    height = bottom + 16 + pitch * (max(shelves.values(), default=0) + 1)
    in_order = prose.listing((labels[i] for i in sorted(corners, key=lambda i: corners[i][0])), 24)
    alt = f"{prose.count(n, noun).capitalize()} between two parallel lines. Along the upper line: {in_order}."
    sides = "the sides on the two lines" if has_upper_bars else "the bases"
    note = f"Bars repeat {sides}." if any(c[2] < c[3] for c in corners.values()) else ""
    note += " Too many to label." if n > LABELED else cut_note(subject, labels, corners)
    title = f"{noun.capitalize()}s"
    return Scene(title.lower(), title, width, height, (*shapes, *captions), alt, (), note, zoom=n > LABELED)


def _ruler(values: Sequence[float], width: float) -> dict[float, float]:
    distinct = sorted(set(values))
    inset = max(0, min(50, (width - 80) / (2 * len(distinct) or 1) - 10))
    return dict(zip(distinct, spread(len(distinct), 48 + inset, width - 20 - inset), strict=True))


def _shelves(corners: Mapping[int, Sequence[float]], left: int) -> dict[int, int]:
    """For each side that starts at the corner `left`, the first row in which it meets no other."""
    ends: list[float] = []
    shelves = {}
    for i in sorted(corners, key=lambda i: corners[i][left]):
        shelves[i] = next((k for k, end in enumerate(ends) if end < corners[i][left]), len(ends))
        ends[shelves[i] : shelves[i] + 1] = [corners[i][left + 1]]
    return shelves


def drawing_width(subject: Subject) -> float:
    """For shapes that are the main picture of their page."""
    return 640 if subject.n <= 14 else 1100


def model_scene(
    subject: Subject, model: Segments | Triangles | Trapezoids, noun: str, width: float | None = None
) -> Scene:
    """A model of the engine's. By default it leaves room for a second picture."""
    corners = {cast(int, i): shape for i, shape in corners_of(model).items()}
    return shapes_scene(subject, corners, noun, width or (600 if subject.n <= 14 else 800))
