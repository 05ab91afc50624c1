"""Pictures of formulas: lists of clauses, and the implication graph of 2-SAT."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from pi_engine.stages.clauses import Clause
from pi_explorer._model import prose
from pi_explorer._model.plane import spread, text_width
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import box, join
from pi_explorer._pictures.scene import Dot, Entry, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import BLUE, EDGE, MUTED, RED, VERTEX, Style

TRUTH = {True: BLUE, False: RED, None: VERTEX}


class Spell(NamedTuple):
    """The value that a variable has from one step until another. None is no value yet."""

    value: bool | None
    since: int = 0
    until: int | None = None


def spells(changes: Iterable[tuple[int, bool | None]]) -> list[Spell]:
    """The history of a variable that starts without a value, from its (step, new value) in order."""
    values = {0: None, **dict(changes)}
    ends = [*list(values)[1:], None]
    return [Spell(value, step, end) for (step, value), end in zip(values.items(), ends, strict=True)]


def implication_scene(
    history: Mapping[int, Sequence[Spell]],
    implications: Iterable[tuple[int, int]],
    note: str = "",
    *,
    label: Callable[[int], str] = prose.literal,
    since: Mapping[tuple[int, int], int] | None = None,
    spelled_values: bool = True,
) -> Scene:
    """x above ¬x for each variable of `history`, in the color of its value. The anchor of ¬x₂ is "L-2".

    An arrow appears at its step in `since`. `spelled_values` says the values in words too.
    """
    width, height = max(230, 30 + 52 * len(history)), 240
    anchors: dict[str, Dot] = {}
    marks: list[Shape] = []
    for variable, x in zip(history, spread(len(history), 40, width - 40, 90), strict=True):
        key = keys.variable(variable)
        for literal, y in ((variable, 58), (-variable, 166)):
            dot = Dot((x, y), label(literal), 15, key=key, tags=(keys.literal(literal),))
            for value, start, end in history[variable]:
                style = TRUTH[None if value is None else value == (literal > 0)]
                anchors[keys.literal(literal)] = replace(dot, style=style, since=start, until=end)
                marks.append(anchors[keys.literal(literal)])
        for value, start, end in history[variable]:
            if spelled_values and value is not None:
                words = f"{label(variable)} {'true' if value else 'false'}"
                marks.append(Text((x, height - 10), words, 12, key=key, since=start, until=end))
    arrows = [(a, b) for a, b in implications if abs(a) in history and abs(b) in history]
    lines = [_implication(anchors, a, b, width, (since or {}).get((a, b), 0)) for a, b in arrows]
    spelled = prose.listing((f"{label(a)} ⇒ {label(b)}" for a, b in arrows), 24)
    alt = f"The implication graph on {prose.count(len(history), 'variable')}: {spelled or 'no implications'}."
    legend = [Entry("arrow", EDGE, "implies")] if arrows else []
    title = "The implication graph"
    if any(isinstance(mark, Text) for mark in marks):
        title = "Implications and values"
        legend += [Entry("dot", BLUE, "true, blue"), Entry("dot", RED, "false, red")]
    if not spelled_values:
        height = 6 + ceil(max([183, *(y for line in lines for _, y in line.points)]))
    return Scene("implications", title, width, height, (*lines, *marks), alt, tuple(legend), note, anchors)


def _implication(anchors: Mapping[str, Dot], a: int, b: int, width: float, step: int) -> Line:
    """An arrow within one row bows away from the other row."""
    start, end = anchors[keys.literal(a)], anchors[keys.literal(b)]
    run = end.at[0] - start.at[0]
    outward = (1 if run > 0 else -1) * (-1 if a > 0 else 1)
    bend = outward * (10 + 38 * abs(run) / width) if a * b > 0 else 0
    tags = keys.variable(a), keys.variable(b), keys.implication(a, b)
    return join(start, end, bend=bend, arrow=True, style=EDGE, tags=tags, since=step)


def literal_text(subject: Subject, literal: int) -> str:
    """That of an uncommitted edge is always true, and reads ⊤."""
    return "⊤" if literal > reached(subject.result.literals).variables else prose.literal(literal)


def clause_text(subject: Subject, clause: Clause) -> str:
    """A clause of this subject's formulas."""
    return f"({' ∨ '.join(literal_text(subject, x) for x in clause.literals)})"


def clause_scene(subject: Subject, name: str, title: str, clauses: Sequence[Clause], note: str = "") -> Scene:
    """One line for each clause, with the edges of its witness beside it."""
    labels = [prose.in_order(label) for label in subject.labels(4)]
    lines = [
        (clause_text(subject, c), " ".join(f"({labels[i]}, {labels[j]})" for i, j in keys.positions(c.edges)))
        for c in clauses
    ]
    left = max((text_width(text, 13) for text, _ in lines), default=0) + 16
    width = max(200, left + max((text_width(witness, 10.5) for _, witness in lines), default=0) + 8)
    shapes: list[Shape] = [] if lines else [Text((8, 13), "No clauses.", 14, "start", style=MUTED)]
    for row, (clause, (text, witness)) in enumerate(zip(clauses, lines, strict=True)):
        key, tags, y = keys.clause(clause.edges), tuple(map(keys.variable, clause.literals)), 12 + 23 * row
        shapes += [
            Polygon(
                box(1, y - 11, width - 2, 22), style=Style("gray", width=0, fill=0.09), key=key, tags=tags
            ),
            Text((6, y), text, 15, "start", math=True, key=key, tags=tags),
            Text((left, y), witness, 12, "start", key=key, tags=tags),
        ]
    alt = f"{title}: {' ∧ '.join(text for text, _ in lines) or 'no clauses'}."
    if lines:
        note = f"Beside each clause: its promises. {note}".strip()
    if any("⊤" in text for text, _ in lines):
        note += " ⊤ is true: a promise with no conflict is blue."
    return Scene(name, title, width, 2 + 23 * max(len(lines), 1), tuple(shapes), alt, (), note)
