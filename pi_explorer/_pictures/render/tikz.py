"""Scenes as TikZ that a person can edit: styles and vertices have names, and edges join vertices by name."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import dist
from string import Template

from pi_explorer._model.plane import Point
from pi_explorer._pictures import styles
from pi_explorer._pictures.render.ink import ink
from pi_explorer._pictures.render.latex import one_line, to_latex
from pi_explorer._pictures.render.patches import patches
from pi_explorer._pictures.render.plate import MARKED_CELL, POINTS_PER_PIXEL, cell_dot, plate
from pi_explorer._pictures.scene import Dot, Grid, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import Style

_DOCUMENT = Template(r"""$comments
% This file compiles with pdflatex. For a paper, copy the tikzpicture and the preamble lines below the class.
\documentclass[border=4pt]{standalone}
\usepackage{tikz,amssymb}
\usetikzlibrary{arrows.meta,backgrounds}
$preamble\begin{document}
\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, inner sep=0pt,
    every path/.style={line cap=round, line join=round},
    >={Stealth[length=3.5pt 2]}, pt/.style={font=\fontsize{#1}{#1}\selectfont}]
$body
\end{tikzpicture}
\end{document}
""")
_NON_LATIN = r"""% pdflatex has no glyphs for some names, and prints a boxed number for each.
% To print the names, compile with lualatex, add \usepackage{fontspec} and
% \setmainfont{a font that has them}, and make the body of this macro {#2}.
\providecommand{\nonlatin}[2]{{\fboxsep=1pt\fbox{\scriptsize#1}}}
"""
_STYLE_NAMES = {
    style: name.lower().replace("_", " ") for name, style in vars(styles).items() if isinstance(style, Style)
}
_ANCHORS = {"start": ", anchor=mid west", "middle": ", anchor=mid", "end": ", anchor=mid east"}
_FONT_SIZES = (5, 6, 7, 8, 9, 10, 12, 14.4)
"""Those that Computer Modern has."""
_LONGEST_SIDE = 15_000
"""In points. TeX cannot measure much more."""


def to_tikz(scene: Scene, *, monochrome: bool = False, link: str = "") -> str:
    """A LaTeX document that holds one self-contained tikzpicture."""
    printed = plate(scene)
    unit = min(POINTS_PER_PIXEL, _LONGEST_SIDE / max(printed.bounds.width, printed.bounds.height))
    writer = _Writer(monochrome, unit)
    body = list(writer.picture(printed.picture))
    caption = plate(replace(scene, note=f"{scene.note} {writer.sampled}")).caption
    if caption:
        body += ["% Legend", *(line for shape in caption for line in writer.commands(shape))]
    comments = [f"{scene.title}. Drawn by PI Explorer.", *textwrap.wrap(scene.alt, 108), link]
    return _DOCUMENT.substitute(
        comments="\n".join(f"% {one_line(comment)}" for comment in comments if comment),
        preamble=_NON_LATIN if writer.foreign else "",
        unit=f"{unit:.3g}",
        body=textwrap.indent("\n".join([*writer.definitions(), *body]), "  "),
    )


def tikz_picture(scene: Scene, *, monochrome: bool = False) -> str:
    """The tikzpicture alone, for a document with the preamble of `to_tikz`."""
    document = to_tikz(scene, monochrome=monochrome)
    picture = document[document.index("\n\\begin{tikzpicture}") + 1 : document.rindex("\\end{document}")]
    return (_NON_LATIN if _NON_LATIN in document else "") + picture


def _number(value: float, digits: int = 1) -> str:
    return f"{round(value, digits) + 0.0:g}"


def _point(point: Point) -> str:
    return f"({_number(point[0])},{_number(point[1])})"


def _unique(name: str, taken: Iterable[str], glue: str) -> str:
    names = set(taken)
    return next(
        n for k in range(1, len(names) + 2) if (n := f"{name}{glue}{k}" if k > 1 else name) not in names
    )


def _loop(variables: str, items: Iterable[str], command: str) -> list[str]:
    listed = ", ".join(items)
    loop = rf"\foreach {variables} in {{{listed}}}"
    return [*textwrap.wrap(loop, 104, subsequent_indent="    "), f"  {command}"] if listed else []


class _Writer:
    """Writes commands, and collects the colors, styles and names that they use."""

    def __init__(self, monochrome: bool, unit: float) -> None:
        self.foreign: list[str] = []
        self.sampled = ""
        """What a reader must be told if a matrix is too fine for TeX."""
        self._monochrome, self._unit = monochrome, unit
        self._colors: dict[str, str] = {}
        self._styles: dict[str, str] = {}
        """From options to name."""
        self._nodes: dict[Dot, str] = {}

    def definitions(self) -> Iterator[str]:
        for name, color in self._colors.items():
            yield rf"\definecolor{{{name}}}{{HTML}}{{{color[1:].upper()}}}"
        yield r"\tikzset{"
        yield from (f"  {name}/.style={{{options}}}," for options, name in self._styles.items())
        yield "}"

    def picture(self, shapes: Iterable[Shape]) -> Iterator[str]:
        """The vertices come first, so that edges can name them. The edges then go behind."""
        layers: tuple[list[Shape], ...] = [], [], []
        dots, behind, labels = layers
        for shape in sorted(shapes, key=lambda shape: not isinstance(shape, Dot)):
            if isinstance(shape, Dot):
                name = re.sub(r"[^A-Za-z0-9]+", "-", shape.label).strip("-")[:20] or "dot"
                self._nodes[shape] = _unique(name, self._nodes.values(), "-")
            (dots if isinstance(shape, Dot) else labels if isinstance(shape, Text) else behind).append(shape)
        yield from (line for shape in dots for line in self.commands(shape))
        if behind:
            yield r"\begin{scope}[on background layer]"
            yield from (f"  {line}" for shape in behind for line in self.commands(shape))
            yield r"\end{scope}"
        yield from (line for shape in labels for line in self.commands(shape))

    def commands(self, shape: Shape) -> Iterator[str]:
        match shape:
            case Dot():
                name = f" ({self._nodes[shape]})" if shape in self._nodes else ""
                options = self._dot_style(shape, "node")
                if shape.half_width > shape.radius:
                    options += f", minimum width={self._length(2 * shape.half_width)}"
                label = to_latex(shape.label, self.foreign)
                yield rf"\node[{options}]{name} at {_point(shape.at)} {{{label}}};"
            case Line():
                style = self._style(shape.style, "line", self._stroke(shape.style))
                yield rf"\path[{style}{', ->' if shape.arrow else ''}] {self._route(shape.points)};"
            case Polygon():
                look = ink(shape.style, self._monochrome, area=True)
                fill = [f"fill={self._fill(shape.style)}", f"fill opacity={_number(look.opacity, 2)}"]
                style = self._style(
                    shape.style, "area", self._stroke(shape.style) + (fill if look.opacity else [])
                )
                yield rf"\path[{style}] {' -- '.join(map(_point, shape.points))} -- cycle;"
            case Text():
                plain = self._monochrome and shape.style.color != "gray"
                color = "black" if plain else self._color(shape.style)
                style = self._style(shape.style, "label", [f"text={color}", self._font(shape.size)])
                text = to_latex(shape.text, self.foreign, math=shape.math)
                yield rf"\node[{style}{_ANCHORS[shape.align]}] at {_point(shape.at)} {{{text}}};"
            case Grid():
                yield from self._grid(shape)

    def _grid(self, grid: Grid) -> Iterator[str]:
        cell = _number(grid.cell * self._unit, 4)
        yield rf"\begin{{scope}}[shift={{{_point(grid.at)}}}, x={cell}pt, y=-{cell}pt]"
        yield from (f"  {line}" for line in self._cells(grid))
        yield r"\end{scope}"

    def _cells(self, grid: Grid) -> Iterator[str]:
        if grid.cell >= MARKED_CELL:
            for code, style in enumerate(grid.styles, start=1):
                rows = enumerate(grid.rows)
                cells = [f"{i}/{j}" for i, row in rows for j, c in enumerate(row) if c == str(code)]
                name = self._dot_style(cell_dot(grid.at, grid.cell, style), "cell", style)
                yield from _loop(r"\i/\j", cells, rf"\node[{name}] at (\j+.5,\i+.5) {{}};")
            return
        stride, blocks = patches(grid.rows)
        if stride > 1:
            self.sampled = f"One row and column in {stride} is drawn. The PDF export has all."
        for code, style in enumerate(grid.styles, start=1):
            name = self._style(style, "cell", [f"fill={self._tint(style)}"])
            corners = ("/".join(map(str, block)) for block in blocks.get(str(code), []))
            yield from _loop(r"\i/\j/\k/\l", corners, rf"\path[{name}] (\j,\i) rectangle (\l,\k);")

    def _route(self, points: tuple[Point, ...]) -> str:
        start, end = self._end(points[0]), self._end(points[-1])
        if controls := _controls(points):
            return f"{start} .. controls {' and '.join(map(_point, controls))} .. {end}"
        return " -- ".join([start, *map(_point, points[1:-1]), end])

    def _end(self, point: Point) -> str:
        """The vertex on whose rim the point lies, or else the point."""
        for dot, name in self._nodes.items():
            x, y = point[0] - dot.at[0], point[1] - dot.at[1]
            if (
                abs(y) < dot.radius + 2
                and abs((x / (dot.half_width + 1)) ** 2 + (y / (dot.radius + 1)) ** 2 - 1) < 1e-6
            ):
                return f"({name})"
        return _point(point)

    def _style(self, style: Style, kind: str, options: list[str]) -> str:
        """Every name has two words, so that none is a key of TikZ's own."""
        text = ", ".join(options)
        if text not in self._styles:
            name = f"{_STYLE_NAMES.get(style, style.color)} {kind}"
            self._styles[text] = _unique(name, self._styles.values(), " ")
        return self._styles[text]

    def _dot_style(self, dot: Dot, kind: str, named_after: Style | None = None) -> str:
        corners = dot.radius / 5 if dot.style.square else dot.radius
        wide = dot.half_width > dot.radius
        options = [
            f"rounded corners={self._length(corners - 0.1)}" if dot.style.square or wide else "circle",
            f"minimum size={self._length(2 * dot.radius)}",
            *self._stroke(replace(dot.style, dash="solid") if kind == "node" else dot.style),
            f"fill={self._tint(dot.style, bool(dot.label))}",
            *([self._font(dot.font_size)] if dot.label else []),
        ]
        return self._style(named_after or dot.style, ("wide " if wide else "") + kind, options)

    def _stroke(self, style: Style) -> list[str]:
        look = ink(style, self._monochrome)
        if not look.width:
            return []
        dashes = (f"{('on', 'off')[k % 2]} {self._length(n * look.width)}" for k, n in enumerate(look.dashes))
        pattern = [f"dash pattern={' '.join(dashes)}"] if look.dashes else []
        return [f"draw={self._color(style)}", f"line width={self._length(look.width)}", *pattern]

    def _color(self, style: Style) -> str:
        color = ink(style, self._monochrome).stroke
        if self._monochrome:
            return f"black!{round(100 - int(color[1:3], 16) / 2.55)}".removesuffix("!100")
        self._colors[f"pi{style.color}"] = color
        return f"pi{style.color}"

    def _fill(self, style: Style) -> str:
        return "black" if self._monochrome else self._color(style)

    def _tint(self, style: Style, labeled: bool = False) -> str:
        return f"{self._fill(style)}!{round(100 * ink(style, self._monochrome, dot=labeled).opacity)}"

    def _font(self, size: float) -> str:
        return f"pt={min(_FONT_SIZES, key=lambda points: abs(points - size * self._unit))}"

    def _length(self, pixels: float) -> str:
        return f"{_number(pixels * self._unit, 2)}pt"


def _controls(points: tuple[Point, ...]) -> list[Point]:
    """The control points of the parabola that the points sample evenly, if they do."""
    last = len(points) - 1
    if last < 4 or last % 2:
        return []
    start, middle, end = (complex(*points[k]) for k in (0, last // 2, last))
    apex = 2 * middle - (start + end) / 2
    for k, point in enumerate(points):
        t = k / last
        on_curve = (1 - t) ** 2 * start + 2 * t * (1 - t) * apex + t**2 * end
        if dist(point, (on_curve.real, on_curve.imag)) > 0.1:
            return []
    return [(z.real, z.imag) for z in ((start + 2 * apex) / 3, (end + 2 * apex) / 3)]
