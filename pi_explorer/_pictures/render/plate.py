"""A scene laid out for print: cropped to what it shows, with its legend and note set below as shapes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from pi_explorer._model.plane import Point, text_width
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Dot, Entry, Grid, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import MUTED, Style

POINTS_PER_PIXEL = 0.75
MARKED_CELL = 10
"""From this size on, a cell of a grid shows its outline and its shape. A smaller one is a patch of color."""

_MARGIN = 6
_SMALL = 12
_LEADING = 19
_SAMPLE = 26
_GAP = 12


class Bounds(NamedTuple):
    """A rectangle in the units of a scene."""

    left: float
    top: float
    width: float
    height: float


@dataclass(frozen=True)
class Plate:
    """All that is printed."""

    picture: tuple[Shape, ...]
    caption: tuple[Shape, ...]
    bounds: Bounds


def plate(scene: Scene, narrowest: float = 380) -> Plate:
    """The still picture, without the shapes that are only there to be pointed at.

    The caption wraps at the width of the picture, or at `narrowest` if that is more.
    """
    picture = tuple(filter(_is_seen, scene.still()))
    left, top, width, height = _bounds(picture) if picture else Bounds(0, 0, 120, 40)
    # On the screen, a legend also explains the strokes of highlights, which print does not have.
    scene = replace(scene, legend=_legend_of(scene, picture))
    caption = tuple(_caption(scene, left + width / 2, top + height + 12, max(width, narrowest)))
    whole = Polygon(box(left, top, width, height))
    return Plate(picture, caption, _bounds([whole, *caption], _MARGIN))


def finished(scene: Scene) -> Scene:
    """The scene after its last step, with a legend of only the marks that are still there."""
    shapes = tuple(scene.still())
    return replace(scene, shapes=shapes, legend=_legend_of(scene, tuple(filter(_is_seen, shapes))))


def cell_dot(at: Point, cell: float, style: Style) -> Dot:
    """The mark in one cell of a grid."""
    fine = replace(style, width=min(style.width, cell / 16, 1.2))
    return Dot(at, radius=cell * 0.4, style=replace(fine, dash="solid") if style.dash == "dotted" else fine)


def wrap(text: str, width: float, measure: Callable[[str], float]) -> list[str]:
    """Lines no wider than `width`. A word is cut only if it fills a line by itself.

    >>> wrap("to be unabridged", 5, len)
    ['to be', 'unabr', 'idged']
    """
    lines: list[str] = []
    for word in text.split():
        if lines and measure(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for piece in [word] if measure(word) <= width else word:
            if lines[-1] and measure(lines[-1] + piece) > width:
                lines.append("")
            lines[-1] += piece
    return lines


def _is_seen(shape: Shape) -> bool:
    match shape:
        case Text():
            return bool(shape.text.strip())
        case Line() | Polygon():
            return len(shape.points) > 1 and bool(shape.style.width or shape.style.fill)
        case Grid():
            return any(shape.rows)
    return True


def _legend_of(scene: Scene, picture: tuple[Shape, ...]) -> tuple[Entry, ...]:
    return tuple(entry for entry in scene.legend if _is_used(entry, picture))


def _is_used(entry: Entry, picture: Iterable[Shape]) -> bool:
    if entry.sample in ("line", "arrow"):
        picture = [shape for shape in picture if isinstance(shape, Line)]
    used = {(style.color, style.dash) for shape in picture for style in _styles(shape)}
    return (entry.style.color, entry.style.dash) in used


def _styles(shape: Shape) -> tuple[Style, ...]:
    return shape.styles if isinstance(shape, Grid) else () if isinstance(shape, Text) else (shape.style,)


def _corners(shape: Shape) -> Iterable[Point]:
    if isinstance(shape, Line | Polygon):
        return shape.points
    x, y = shape.at
    match shape:
        case Dot():
            return box(x - shape.half_width, y - shape.radius, 2 * shape.half_width, 2 * shape.radius)
        case Grid():
            return box(x, y, shape.cell * len(shape.rows[0]), shape.cell * len(shape.rows))
    width = text_width(shape.text, shape.size)
    before = {"start": 0, "middle": width / 2, "end": width}[shape.align]
    return box(x - before, y - 0.6 * shape.size, width, 1.2 * shape.size)


def _bounds(shapes: Iterable[Shape], margin: float = 0) -> Bounds:
    xs, ys = zip(*(corner for shape in shapes for corner in _corners(shape)), strict=True)
    left, top = min(xs) - margin, min(ys) - margin
    return Bounds(left, top, max(xs) + margin - left, max(ys) + margin - top)


def _entry_width(entry: Entry) -> float:
    return _SAMPLE + 7 + text_width(entry.text, _SMALL) * 0.94 + _GAP


def _caption(scene: Scene, center: float, y: float, width: float) -> Iterator[Shape]:
    rows: list[list[Entry]] = []
    for entry in scene.legend:
        if not rows or sum(map(_entry_width, [*rows[-1], entry])) > width + _GAP:
            rows.append([])
        rows[-1].append(entry)
    for row in rows:
        x, y = center - (sum(map(_entry_width, row)) - _GAP) / 2, y + _LEADING
        for entry in row:
            yield _sample(entry, x, y - 8)
            yield Text((x + _SAMPLE + 7, y - 8), entry.text, _SMALL, "start")
            x += _entry_width(entry)
    for line in wrap(scene.note, width, lambda text: text_width(text, _SMALL - 1)):
        y += _LEADING - 3
        yield Text((center, y - 5), line, _SMALL - 1, style=MUTED)


def _sample(entry: Entry, x: float, y: float) -> Shape:
    match entry.sample:
        case "dot":
            return Dot((x + _SAMPLE - 7, y), radius=6, style=entry.style)
        case "area":
            return Polygon(box(x + _SAMPLE - 18, y - 6, 18, 12), style=entry.style)
    return Line(((x, y), (x + _SAMPLE, y)), entry.sample == "arrow", style=entry.style)
