"""The geometry of a small drawing, with no names and no hues: many insets share one plan."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from pi_explorer._model.plane import Point
from pi_explorer._pictures.scene import Dot, Line, Polygon, Shape, Text
from pi_explorer._pictures.styles import MUTED, Style

NAME, TITLE = "in-triangles", "In triangles"
WIDTH, HEIGHT = 320, 176
LEFT, RIGHT = 24, WIDTH - 24
"""Corners stay between these."""

Span: TypeAlias = tuple[float, float]
Side: TypeAlias = Literal["upper", "lower"]
Reason: TypeAlias = Literal["red", "blue", "order"]

ARROWS: dict[Reason, Style] = {
    "red": Style("red", width=2.2),
    "blue": Style("blue", width=2.2),
    "order": Style("violet", width=1.7, dash="dashed"),
}
_RULE = Style("gray", width=1.2)
_SIZE = 15


class Piece(NamedTuple):
    """What one vertex has on each line. With both it is a triangle, perhaps upside down, or a trapezoid."""

    upper: Span | None
    lower: Span | None
    word: str = ""
    """Written under its name."""
    look: Literal["plain", "lit", "muted"] = "plain"
    part: int = 0
    """Pieces of different parts belong to different drawings, which stand side by side."""


class Arrow(NamedTuple):
    """One point of a line comes before another: from where the piece `start` starts to where `end` ends.

    An arrow of the order goes from the end of one piece to the start of the next.
    """

    line: Side
    start: int
    end: int
    reason: Reason


@dataclass(frozen=True)
class Plan:
    """Pieces and arrows, in pixels from the left."""

    pieces: tuple[Piece, ...]
    arrows: tuple[Arrow, ...] = ()
    supposed: bool = False
    """Whether it shows a supposition that fails. Otherwise its pieces meet exactly as the graph says."""
    gap: float | None = None
    """Where some pieces of a long row are left out."""

    def ends(self, arrow: Arrow) -> Span:
        """Where an arrow starts and ends. One that points to the left asks for the impossible."""
        start, end = (getattr(self.pieces[k], arrow.line) for k in (arrow.start, arrow.end))
        return (start[1], end[0]) if arrow.reason == "order" else (start[0], end[1])

    @cached_property
    def name_places(self) -> tuple[tuple[Point, ...], int]:
        """Where each piece has its name, and how many letters fit. Crowded names take two rows in turn."""
        upper, lower = self.heights
        under = [piece.upper is None or upper == lower or _is_upside_down(piece) for piece in self.pieces]
        xs = [
            sum((piece.lower or piece.upper if low else piece.upper) or ()) / 2
            for piece, low in zip(self.pieces, under, strict=True)
        ]
        places: dict[int, Point] = {}
        space = min((2 * min(x, WIDTH - x) + 6 for x in xs), default=WIDTH)
        for low, y, away in ((False, upper - 14, -15), (True, lower + 16, 15)):
            row = sorted((k for k in range(len(xs)) if under[k] == low), key=xs.__getitem__)
            rows = 2 if any(xs[b] - xs[a] < 22 for a, b in pairwise(row)) else 1
            places |= {k: (xs[k], y + away * (rank % rows)) for rank, k in enumerate(row)}
            space = min([space, *(xs[b] - xs[a] for a, b in zip(row, row[rows:], strict=False))])
        return tuple(places[k] for k in range(len(xs))), max(2, min(12, int((space - 3) / (0.6 * _SIZE))))

    @cached_property
    def heights(self) -> Span:
        """Of the upper and the lower line. A circle needs only one of them, which then has the middle."""
        is_circle = any(start > end for start, end in map(self.ends, self.arrows))
        one_line = len({(piece.upper is None, piece.lower is None) for piece in self.pieces}) == 1
        return (72, 72) if is_circle and one_line and None in self.pieces[0][:2] else (52, 142)


def triangle(apex: float, left: float, right: float) -> Piece:
    """With its apex on the upper line."""
    return Piece((apex, apex), (left, right))


@lru_cache(maxsize=256)
def side_by_side(one: Plan, other: Plan, chosen: int | None) -> Plan:
    """Each at half its width. If one of them is chosen, the other is muted."""

    def squeezed(piece: Piece, part: int) -> Piece:
        upper, lower = (
            span and (span[0] * 0.47 + part * WIDTH * 0.53, span[1] * 0.47 + part * WIDTH * 0.53)
            for span in piece[:2]
        )
        return Piece(upper, lower, piece.word, piece.look if chosen in (None, part) else "muted", part)

    pieces = tuple(squeezed(piece, part) for part, plan in enumerate((one, other)) for piece in plan.pieces)
    shift = len(one.pieces)
    shifted = (arrow._replace(start=arrow.start + shift, end=arrow.end + shift) for arrow in other.arrows)
    return Plan(pieces, (*one.arrows, *shifted), one.supposed or other.supposed)


@lru_cache(maxsize=512)
def outline(plan: Plan) -> tuple[tuple[Shape, int | None], ...]:
    """The shapes, each with the number of the piece whose hue it takes, or whose name if it is a text."""
    shapes: list[tuple[Shape, int | None]] = [(shape, None) for shape in _rules(plan)]
    shapes += [(_body(plan, k), k) for k in range(len(plan.pieces))]
    for k, (piece, (x, y)) in enumerate(zip(plan.pieces, plan.name_places[0], strict=True)):
        shapes.append((Text((x, y), "", _SIZE), k))
        if piece.word:
            shapes.append((Text((x, y + 15 if y > plan.heights[1] else HEIGHT - 18), piece.word, 12), None))
    for arrow in plan.arrows:
        arc = _arc(plan, arrow)
        shapes.append((arc, None))
        if arrow.reason == "order":
            (x, y), rises = arc.points[8], arc.points[8][1] < arc.points[0][1]
            shapes.append((Text((x, y - 10 if rises else y + 12), "≺" if rises else "is left of", 13), None))
    return tuple(shapes)


def _is_upside_down(piece: Piece) -> bool:
    if not (piece.upper and piece.lower):
        return False
    return piece.upper[0] < piece.upper[1] and piece.lower[0] == piece.lower[1]


def _rules(plan: Plan) -> Iterator[Shape]:
    upper, lower = plan.heights
    split = any(piece.part for piece in plan.pieces)
    for start, end in [(2, WIDTH / 2 - 10), (WIDTH / 2 + 10, WIDTH - 2)] if split else [(2, WIDTH - 2)]:
        yield from (Line(((start, y), (end, y)), style=_RULE) for y in dict.fromkeys((upper, lower)))
    if split:
        yield Text((WIDTH / 2, (upper + lower) / 2), "or", 13)
    if upper == lower:
        words = "apexes, on the upper line" if plan.pieces[0].upper else "bases, on the lower line"
        yield Text((WIDTH / 2, 14), words, 12.5, style=MUTED)
    if plan.gap is not None:
        yield Text((plan.gap, lower + 14), "…", _SIZE)


def _body(plan: Plan, k: int) -> Shape:
    piece, (upper, lower) = plan.pieces[k], plan.heights
    width, fill = {"plain": (1.6, 0.22), "lit": (2.6, 0.45), "muted": (1.0, 0.08)}[piece.look]
    style = Style(width=width, fill=fill)
    if piece.upper and piece.lower:
        corners = [(x, upper) for x in piece.upper] + [(x, lower) for x in reversed(piece.lower)]
        return Polygon(tuple(dict.fromkeys(corners)), style=style)
    (start, end), y = (piece.upper, upper) if piece.upper else (piece.lower or (0, 0), lower)
    if start == end:
        return Dot((start, y), radius=7 if piece.look == "lit" else 5, style=replace(style, fill=0.9))
    # Bars that overlap would hide each other's ends, so each later one is taller.
    earlier = [p.lower for p in plan.pieces[:k] if p.lower and not p.upper]
    top = y - 9 - 7 * sum(a <= end and start <= b for a, b in earlier)
    return Polygon(((start, y), (start, top), (end, top), (end, y)), style=style)


def _arc(plan: Plan, arrow: Arrow) -> Line:
    (start, end), (upper, lower) = plan.ends(arrow), plan.heights
    rise = min(19, 6 + abs(end - start) / 6)
    if upper == lower and start < end:
        start, end, y, rise = start + 3, end - 3, upper - 9, -rise
    elif upper == lower:
        y, rise = lower + (44 if plan.pieces[0].word else 30), 20 + rise / 2
    elif arrow.line == "upper":
        y, rise = min(y for _, y in plan.name_places[0]) - 12, -rise
        rise = max(rise, 2 - y)
    else:
        y = lower + 7
    points = tuple((start + (end - start) * k / 16, y + rise * k * (16 - k) / 64) for k in range(17))
    style = ARROWS[arrow.reason]
    return Line(points, arrow=True, style=replace(style, width=1) if _is_muted(plan, arrow) else style)


def _is_muted(plan: Plan, arrow: Arrow) -> bool:
    return plan.pieces[arrow.start].look == plan.pieces[arrow.end].look == "muted"
