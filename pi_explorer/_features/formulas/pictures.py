"""Clauses as rows of literals, each in the color of its value, and the implications among them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple, TypeAlias

from pi_engine.sat.formula import Disjunction, Formula
from pi_explorer._model import prose
from pi_explorer._model.plane import Point, on_ellipse, text_width
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Entry, Polygon, Scene, Shape, Text
from pi_explorer._pictures.scenes.logic import TRUTH, Spell, implication_scene
from pi_explorer._pictures.styles import MUTED, RED

History: TypeAlias = Mapping[int, Sequence[Spell]]
ROWS, PITCH, RADIUS = 8, 28, 11
_CELLS = {
    value: replace(style, width=1.3, dash="solid", fill=style.fill * 0.7) for value, style in TRUTH.items()
}


class Row(NamedTuple):
    """A clause on show from one step until another. Rows with one label take turns on one line."""

    label: str
    literals: Disjunction
    since: int = 0
    until: int | None = None
    remark: str = ""


def row_key(label: str | int) -> str:
    """Lights a whole row."""
    return f"r:{label}"


def cell_key(label: str | int, literal: int) -> str:
    """Lights one literal of a row."""
    return f"r:{label}:{literal}"


def rows_scene(
    name: str, title: str, formula: Formula, rows: Sequence[Row], history: History, total: int
) -> Scene:
    """One line for each label. A clause whose literals are all false says so."""
    lines = {label: k for k, label in enumerate(dict.fromkeys(row.label for row in rows))}
    literals = [x for row in rows for x in row.literals]
    half = 4 + max((text_width(formula.literal_text(x), 13) / 2 for x in literals), default=0)
    half, left = max(half, RADIUS + 2), 14 + 7 * max(map(len, lines), default=0)
    pitch = 2 * half + 18
    right = left + pitch * max((len(row.literals) for row in rows), default=0)
    shapes: list[Shape] = [] if rows else [Text((4, 14), "No clauses.", 14, "start", style=MUTED)]
    for row in rows:
        y, tags = 14 + PITCH * lines[row.label], (row_key(row.label),)
        words = Text((2, y), row.label, 13, "start", style=MUTED, tags=tags, since=row.since, until=row.until)
        shapes.append(words)
        if row.remark:
            shapes.append(replace(words, at=(left, y), text=row.remark))
        for k, x in enumerate(row.literals):
            if k:
                shapes.append(replace(words, at=(left + pitch * k - 9, y), text="∨", align="middle"))
            shapes += _cell(formula, row, x, history, (left + half + pitch * k, y), half)
        for _, since, until in _false_spells(row, history):
            shapes.append(
                replace(words, at=(right - 10, y), text="false", style=RED, since=since, until=until)
            )
    written = {row.label: formula.clause_text(row.literals) for row in reversed(rows)}
    alt = f"{title}: {' ∧ '.join(written[label] for label in lines) or 'no clauses'}."
    note = prose.shows(len(lines), total)
    colored = any(spell.value is not None for x in literals for spell in history.get(abs(x), ()))
    legend = (Entry("dot", _CELLS[True], "true"), Entry("dot", _CELLS[False], "false")) if colored else ()
    return Scene(
        name, title, max(right + 26, 180), PITCH * max(len(lines), 1), tuple(shapes), alt, legend, note
    )


def _cell(formula: Formula, row: Row, x: int, history: History, at: Point, half: float) -> Iterator[Shape]:
    """A literal, round unless it is false. It is no `Dot`, because rows of glowing dots hide their colors."""
    key, tags = keys.variable(x), (row_key(row.label), cell_key(row.label, x))
    circle = on_ellipse(24, at, RADIUS, RADIUS)
    halves = (circle[:13], half - RADIUS), ([*circle[12:], circle[0]], RADIUS - half)
    pill = tuple((a + shift, b) for points, shift in halves for a, b in points)
    for value, since, until in _during(history.get(abs(x), [Spell(None)]), row.since, row.until):
        style = _CELLS[None if value is None else value == (x > 0)]
        outline = box(at[0] - half, at[1] - RADIUS, 2 * half, 2 * RADIUS) if style.square else pill
        yield Polygon(outline, style=style, key=key, tags=tags, since=since, until=until)
    yield Text(at, formula.literal_text(x), 14, key=key, tags=tags, since=row.since, until=row.until)


def _during(spells: Iterable[Spell], start: int, stop: int | None) -> Iterator[Spell]:
    """The parts of the spells that lie between two steps."""
    for value, since, until in spells:
        end = min((step for step in (until, stop) if step is not None), default=None)
        if max(since, start) < (inf if end is None else end):
            yield Spell(value, max(since, start), end)


def _false_spells(row: Row, history: History) -> list[Spell]:
    spells = [Spell(False, row.since, row.until)] if row.literals else []
    for x in row.literals:
        false = [spell for spell in history.get(abs(x), ()) if spell.value == (x < 0)]
        spells = [part for _, since, until in spells for part in _during(false, since, until)]
    return spells


def implications_scene(
    formula: Formula, history: History, arrows: Mapping[tuple[int, int], int], total: int
) -> Scene:
    """The implication graph in the formula's own names. Each arrow appears at its step in `arrows`."""
    note = prose.shows(len(history), total, "variables")
    scene = implication_scene(
        history, arrows, note, label=formula.literal_text, since=arrows, spelled_values=False
    )
    return replace(scene, title="The implications of the 2-SAT part")
