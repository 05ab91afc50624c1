"""Paragraphs and pictures flowing down A4 pages. Lengths are in the units of a scene."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count, pairwise

from matplotlib.figure import Figure

from pi_explorer._model import prose
from pi_explorer._model.prose import CLOSE, OPEN
from pi_explorer._pictures.render.fonts import SANS, SERIF, Face, lettering
from pi_explorer._pictures.render.mpl import Paper
from pi_explorer._pictures.render.plate import Plate, plate, wrap
from pi_explorer._pictures.scene import Line, Scene
from pi_explorer._pictures.styles import FAINT

WIDTH, HEIGHT, MARGIN = 793.7, 1122.5, 68
MEASURE = WIDTH - 2 * MARGIN
_BOTTOM = HEIGHT - MARGIN - 8
_SCALE, _SMALLEST_SHARED_SCALE = 0.82, 0.66
_GUTTER = 18
_SKETCH = 200
"""The greatest width of the picture beside a step."""


@dataclass(frozen=True)
class Type:
    """The look of a paragraph."""

    size: float
    family: str = SERIF
    face: Face = "normal"
    color: str = "#111111"

    @property
    def leading(self) -> float:
        """From one baseline to the next."""
        return 1.48 * self.size

    def width(self, text: str) -> float:
        """Of one line of prose."""
        return self.size * lettering(prose.plain(text), self.family, self.face).width


BODY = Type(12.5)
ASIDE = Type(11.3, color="#444444")
SMALL = Type(10, SANS, color="#555555")
QUESTION = Type(12.5, face="bold")
HEADING = Type(16, SANS, "bold")
TITLE = Type(21, SANS, "bold")
_CAPTION = Type(10.5, SANS, "bold")


class Pages:
    """A document being set, from the top of its first page."""

    def __init__(self, monochrome: bool) -> None:
        self._monochrome = monochrome
        self._sheets = [Paper(WIDTH, HEIGHT, monochrome)]
        self._y: float = MARGIN
        self._figure_numbers = count(1)

    def new_page(self) -> None:
        """What follows starts a page of its own."""
        if self._y > MARGIN:
            self._make_room(HEIGHT)

    def new_leaf(self) -> None:
        """What follows shares no paper with what came before, even when both sides are printed."""
        self.new_page()
        if len(self._sheets) % 2 == 0:
            self._make_room(HEIGHT)

    def heading(self, text: str, keep: float = 190) -> None:
        """It moves to a new page unless `keep` is left for what follows."""
        self._y += 20
        self._make_room(keep)
        self.paragraph(text, HEADING)
        self._sheets[-1].draw([Line(((MARGIN, self._y - 8), (WIDTH - MARGIN, self._y - 8)), style=FAINT)])

    def paragraph(self, text: str, look: Type = BODY, indent: float = 0) -> None:
        """Prose, with its names in italics unless they are numbers."""
        lines = wrap(prose.without_terms(text), MEASURE - 2 * indent, look.width)
        self._make_room(min(len(lines), 3) * look.leading)
        self._lines(lines, look, MARGIN + indent)
        self._y += 0.6 * look.size

    def step(self, number: int, text: str, sketch: Scene | None) -> None:
        """A numbered step of a proof, with its sketch to the right."""
        scale = min(1, _SKETCH / sketch.width) if sketch else 1
        wide, high = (scale * sketch.width, scale * sketch.height) if sketch else (-_GUTTER, 0)
        lines = wrap(prose.without_terms(text), MEASURE - 34 - wide - _GUTTER, BODY.width)
        tall = len(lines) * BODY.leading
        height = max(tall, high)
        self._make_room(height)
        top, sheet = self._y, self._sheets[-1]
        self._y += (height - tall) / 2
        sheet.write(f"{number}.", (MARGIN + 24, self._y + BODY.size), BODY.size, SERIF, BODY.color, "end")
        self._lines(lines, BODY, MARGIN + 34)
        if sketch:
            sheet.draw(sketch.still(), (WIDTH - MARGIN - wide, top + (height - high) / 2), scale)
        self._y = top + height + 16

    def pictures(self, scenes: Sequence[Scene], numbered: bool = True) -> None:
        """Side by side where they fit, each under its title."""
        for row in _rows([(scene.title, plate(scene, narrowest=230)) for scene in scenes]):
            widths = [printed.bounds.width for _, printed in row]
            tallest = max(printed.bounds.height for _, printed in row)
            scale = min(_SCALE, (MEASURE - _GUTTER * (len(row) - 1)) / sum(widths), 0.7 * HEIGHT / tallest)
            spare = (MEASURE - scale * sum(widths)) / len(row)
            titles = [
                wrap(
                    f"Figure {next(self._figure_numbers)}. {title}" if numbered else title,
                    scale * width + spare - 6,
                    _CAPTION.width,
                )
                for (title, _), width in zip(row, widths, strict=True)
            ]
            head = 10 + _CAPTION.leading * max(map(len, titles))
            self._make_room(head + scale * tallest)
            x, sheet = float(MARGIN), self._sheets[-1]
            for title, (_, printed) in zip(titles, row, strict=True):
                left, top, width, _ = printed.bounds
                for k, line in enumerate(title):
                    at = x + (spare + scale * width) / 2, self._y + 16 + k * _CAPTION.leading
                    sheet.write(line, at, _CAPTION.size, SANS, _CAPTION.color, "middle", _CAPTION.face)
                origin = x + spare / 2 - scale * left, self._y + head - scale * top
                sheet.draw([*printed.picture, *printed.caption], origin, scale)
                x += scale * width + spare
            self._y += head + scale * tallest + 6

    def finish(self, footer: str) -> list[Figure]:
        """The pages, numbered."""
        for number, sheet in enumerate(self._sheets, start=1):
            ends = (footer, MARGIN, "start"), (f"{number} / {len(self._sheets)}", WIDTH - MARGIN, "end")
            for text, x, align in ends:
                sheet.write(text, (x, HEIGHT - 42), SMALL.size, SANS, SMALL.color, align)
        return [sheet.figure for sheet in self._sheets]

    def _make_room(self, height: float) -> None:
        if self._y + height > _BOTTOM:
            self._sheets.append(Paper(WIDTH, HEIGHT, self._monochrome))
            self._y = MARGIN

    def _lines(self, lines: Sequence[str], look: Type, left: float) -> None:
        face = look.face
        for line in lines:
            self._make_room(look.leading)
            x = left
            for run in re.split(f"([{OPEN}{CLOSE}])", re.sub(f"{OPEN}([0-9]+){CLOSE}", r"\1", line)):
                if run in (OPEN, CLOSE):
                    face = "italic" if run == OPEN else look.face
                    continue
                if words := run.strip():
                    at = x + look.width(" ") * run.startswith(" "), self._y + look.size
                    self._sheets[-1].write(words, at, look.size, look.family, look.color, "start", face)
                x += look.size * lettering(run, look.family, face).width
            self._y += look.leading


def _rows(plates: Sequence[tuple[str, Plate]]) -> list[list[tuple[str, Plate]]]:
    def fit(row: Sequence[tuple[str, Plate]]) -> bool:
        together = sum(printed.bounds.width for _, printed in row)
        return _SMALLEST_SHARED_SCALE * together + _GUTTER * (len(row) - 1) <= MEASURE

    rows: list[list[tuple[str, Plate]]] = []
    for item in plates:
        if not rows or not fit([*rows[-1], item]):
            rows.append([])
        rows[-1].append(item)
    # Two and two look better than three and one, and keep a graph beside its matrix.
    for upper, lower in pairwise(rows):
        if len(upper) > len(lower) + 1 and fit([upper[-1], *lower]):
            lower.insert(0, upper.pop())
    return rows
