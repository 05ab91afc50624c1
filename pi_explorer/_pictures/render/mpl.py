"""Scenes in Matplotlib. It uses no pyplot and sets no rcParams, because the server draws in many threads."""

from collections.abc import Iterable, Sequence
from io import BytesIO
from itertools import groupby
from math import hypot

import numpy as np
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgb, to_rgba
from matplotlib.figure import Figure
from matplotlib.image import AxesImage
from matplotlib.patches import BoxStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from pi_explorer._model.plane import Point
from pi_explorer._pictures.render.fonts import SANS, SERIF, Face, lettering
from pi_explorer._pictures.render.ink import Ink, ink
from pi_explorer._pictures.render.plate import MARKED_CELL, POINTS_PER_PIXEL, cell_dot, plate
from pi_explorer._pictures.scene import Dot, Grid, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import PLAIN, Style

_DPI = 72 / POINTS_PER_PIXEL
_ALIGN = {"start": "left", "middle": "center", "end": "right"}


class NotebookFigure(Figure):
    """A notebook shows a plain Figure only after pyplot has set up its backend."""

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        file = BytesIO()
        self.savefig(file, format="png", dpi=2 * _DPI)
        return file.getvalue(), {"width": round(self.get_figwidth() * _DPI)}


def to_matplotlib(scene: Scene, *, monochrome: bool = False) -> Figure:
    """The finished picture at its natural size, with its legend and note."""
    printed = plate(scene)
    left, top, width, height = printed.bounds
    sheet = Paper(width, height, monochrome)
    sheet.draw([*printed.picture, *printed.caption], (-left, -top))
    return sheet.figure


class Paper:
    """A white page, in the units of a scene. What is drawn later lies on top."""

    def __init__(self, width: float, height: float, monochrome: bool = False) -> None:
        self.figure = NotebookFigure((width / _DPI, height / _DPI), _DPI, facecolor="white")
        self.figure.set_layout_engine("none")
        self._axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
        self._axes.set_axis_off()
        self._monochrome = monochrome
        self._place, self._scale = Affine2D(), 1.0

    def draw(self, shapes: Iterable[Shape], origin: Point = (0, 0), scale: float = 1) -> None:
        """Paint shapes, scaled, with their point (0, 0) at `origin`."""
        self._place, self._scale = Affine2D().scale(scale).translate(*origin), scale
        # One artist for each run of like shapes: thousands of artists would take seconds.
        for (_, style), group in groupby(shapes, lambda shape: (type(shape), shape.style)):
            run = list(group)
            look = ink(style, self._monochrome, area=True)
            self._lines([shape for shape in run if isinstance(shape, Line)], look)
            self._paths([_closed(shape.points) for shape in run if isinstance(shape, Polygon)], look)
            self._dots([shape for shape in run if isinstance(shape, Dot)], style)
            for shape in run:
                if isinstance(shape, Grid):
                    self._grid(shape)
                elif isinstance(shape, Text):
                    self._text(shape)

    def write(
        self, text: str, at: Point, size: float, family: str, color: str, align: str, face: Face = "normal"
    ) -> None:
        """One line of plain text, with its baseline at `at`, in the units of the page."""
        letters = lettering(text, family, face)
        generic = "serif" if family == SERIF else "sans-serif"  # For an SVG viewer that has no DejaVu.
        self._axes.text(
            *at,
            letters.text,
            fontfamily=[*letters.families, generic],
            fontsize=size * POINTS_PER_PIXEL,
            fontweight="bold" if face == "bold" else "normal",
            fontstyle="italic" if face == "italic" else "normal",
            color=color,
            horizontalalignment=_ALIGN[align],
            verticalalignment="baseline",
            parse_math=False,
            usetex=False,
            zorder=1,
        )

    def _text(self, text: Text) -> None:
        x, y = self._place.transform((text.at[0], text.at[1] + 0.35 * text.size))
        plain = self._monochrome and text.style.color != "gray"
        color = "black" if plain else ink(text.style, self._monochrome).stroke
        self.write(
            text.text, (x, y), text.size * self._scale, SERIF if text.math else SANS, color, text.align
        )

    def _paths(self, paths: Sequence[Path], look: Ink) -> None:
        if not paths:
            return
        collection = PathCollection(
            paths,
            facecolors=[to_rgba(look.fill, look.opacity)] if look.opacity else "none",
            edgecolors=look.stroke if look.width else "none",
            linewidths=look.width * self._scale * POINTS_PER_PIXEL,
            linestyles=[(0, look.dashes) if look.dashes and look.width else "solid"],
            capstyle="round",
            joinstyle="round",
            transform=self._place + self._axes.transData,
            snap=False,
            clip_on=False,
            zorder=1,
        )
        self._axes.add_collection(collection, autolim=False)

    def _lines(self, lines: Sequence[Line], look: Ink) -> None:
        arrows = [_arrow(line.points, look.width) for line in lines if line.arrow]
        shafts = [Path(line.points) for line in lines if not line.arrow] + [shaft for shaft, _ in arrows]
        self._paths(shafts, look._replace(opacity=0))
        self._paths([head for _, head in arrows], Ink(look.stroke, 0, (), look.stroke, 1))

    def _dots(self, dots: Sequence[Dot], style: Style) -> None:
        look = ink(style, self._monochrome, dot=any(dot.label for dot in dots))
        dashes = ink(style, self._monochrome, dot=True).dashes
        self._paths([_outline(dot) for dot in dots], _opaque(look)._replace(dashes=dashes))
        for dot in dots:
            if dot.label:
                fitting = (2 * dot.half_width - 4) / (lettering(dot.label).width or 1)
                self._text(Text(dot.at, dot.label, min(dot.font_size, fitting), style=PLAIN))

    def _grid(self, grid: Grid) -> None:
        (left, top), cell = grid.at, grid.cell
        codes = np.array([np.frombuffer(row.encode(), np.uint8) for row in grid.rows]) - ord("0")
        height, width = cell * codes.shape[0], cell * codes.shape[1]
        if cell >= MARKED_CELL:
            for code, style in enumerate(grid.styles, start=1):
                centers = (np.argwhere(codes == code) + 0.5) * cell
                dots = [cell_dot((left + x, top + y), cell, style) for y, x in centers]
                if dots:
                    look = ink(dots[0].style, self._monochrome)
                    self._paths([_outline(dot) for dot in dots], _opaque(look))
        else:
            fills = ["white", *(_opaque(ink(style, self._monochrome)).fill for style in grid.styles)]
            (x0, y0), (x1, y1) = self._place.transform([(left, top), (left + width, top + height)])
            image = AxesImage(self._axes, interpolation="none", origin="upper", extent=(x0, x1, y1, y0))
            image.set_data((255 * np.array([to_rgb(fill) for fill in fills])).round().astype(np.uint8)[codes])
            image.set(zorder=1, transform=self._axes.transData)
            self._axes.add_image(image)


def _opaque(look: Ink) -> Ink:
    """The fill as it looks on white."""
    parts = (round(255 * (1 - look.opacity * (1 - part))) for part in to_rgb(look.fill))
    return look._replace(fill="#" + bytes(parts).hex(), opacity=1)


def _closed(points: Sequence[Point]) -> Path:
    return Path([*points, points[0]], closed=True)


def _outline(dot: Dot) -> Path:
    (x, y), reach, radius = dot.at, dot.half_width, dot.radius
    if dot.style.square:
        return BoxStyle.Round(0, radius / 5)(x - reach, y - radius, 2 * reach, 2 * radius, 1)
    right, left = Path.arc(-90, 90), Path.arc(90, 270)
    ends = radius * np.array([right.vertices, left.vertices]) + [[(reach - radius, 0)], [(radius - reach, 0)]]
    curves = [Path.CURVE4] * (len(ends[0]) - 1)
    codes = [Path.MOVETO, *curves, Path.LINETO, *curves, Path.CLOSEPOLY]
    return Path(np.array([*ends[0], *ends[1], (0, 0)]) + np.array((x, y)), codes)


def _arrow(points: Sequence[Point], width: float) -> tuple[Path, Path]:
    """The shaft, which stops inside the head so as not to blunt it, and the head."""
    size, (x, y) = 5 + 2 * width, points[-1]
    shaft = list(points[:-1])
    while len(shaft) > 1 and hypot(x - shaft[-1][0], y - shaft[-1][1]) < size:
        shaft.pop()
    step = size / (hypot(x - shaft[-1][0], y - shaft[-1][1]) or 1)
    dx, dy = (x - shaft[-1][0]) * step, (y - shaft[-1][1]) * step
    notch = x - 0.75 * dx, y - 0.75 * dy
    head = [(x, y), (x - dx - 0.4 * dy, y - dy + 0.4 * dx), notch, (x - dx + 0.4 * dy, y - dy - 0.4 * dx)]
    return Path([*shaft, notch]), _closed(head)
