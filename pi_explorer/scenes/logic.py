"""Pictures of formulas: lists of clauses, and the implication graph of 2-SAT."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from pi_engine.stages.clauses import Clause
from pi_explorer import prose
from pi_explorer.scenes import keys
from pi_explorer.scenes.geometry import box, join, spread
from pi_explorer.scenes.scene import Dot, Entry, Polygon, Scene, Shape, Text, text_width
from pi_explorer.scenes.styles import BLUE, EDGE, MUTED, RED, VERTEX, Style
from pi_explorer.subject import Subject, reached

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
    history: Mapping[int, Sequence[Spell]], implications: Iterable[tuple[int, int]], note: str = ""
) -> Scene:
    """x above ¬x for each variable of `history`, in the color of its value. The anchor of ¬x₂ is "L-2"."""
    width, height = max(250, 30 + 56 * len(history)), 270
    anchors: dict[str, Dot] = {}
    dots: list[Shape] = []
    for variable, x in zip(history, spread(len(history), 40, width - 40, 90), strict=True):
        for literal, y in ((variable, 70), (-variable, 190)):
            anchor, key = f"L{literal}", keys.variable(variable)
            for value, since, until in history[variable]:
                style = TRUTH[None if value is None else value == (literal > 0)]
                label = prose.literal(literal)
                anchors[anchor] = Dot(
                    (x, y), label, 15, style=style, key=key, tags=(anchor,), since=since, until=until
                )
                dots.append(anchors[anchor])
        for value, since, until in history[variable]:
            if value is not None:
                words = f"{prose.literal(variable)} {'true' if value else 'false'}"
                dots.append(
                    Text((x, height - 10), words, 12, key=keys.variable(variable), since=since, until=until)
                )
    arrows = [(a, b) for a, b in implications if abs(a) in history and abs(b) in history]
    lines = []
    for a, b in arrows:
        start, end = anchors[f"L{a}"], anchors[f"L{b}"]
        run = end.at[0] - start.at[0]
        outward = (1 if run > 0 else -1) * (-1 if a > 0 else 1)
        bend = outward * (10 + 38 * abs(run) / width) if a * b > 0 else 0
        tags = keys.variable(a), keys.variable(b), f"i:{a}:{b}"
        lines.append(join(start, end, bend=bend, arrow=True, style=EDGE, tags=tags))
    spelled = prose.listing((f"{prose.literal(a)} ⇒ {prose.literal(b)}" for a, b in arrows), 24)
    alt = f"The implication graph on {prose.count(len(history), 'variable')}: {spelled or 'no implications'}."
    legend = [Entry("arrow", EDGE, "implies")]
    title = "The implication graph"
    if any(spell.value is not None for life in history.values() for spell in life):
        title = "Implications and values"
        legend += [Entry("dot", BLUE, "true, blue"), Entry("dot", RED, "false, red")]
    return Scene("implications", title, width, height, (*lines, *dots), alt, tuple(legend), note, anchors)


def clause_text(subject: Subject, clause: Clause) -> str:
    """A clause, with ⊤ for the literal of an uncommitted edge, which is always true."""
    last = reached(subject.result.literals).variables
    return f"({' ∨ '.join('⊤' if x > last else prose.literal(x) for x in clause.literals)})"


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
    legend = (Entry("area", Style("gray", width=0, fill=0.2), "a clause, then its witness"),) * bool(lines)
    note += " ⊤ is true: an edge with no conflict is blue." * any("⊤" in text for text, _ in lines)
    return Scene(name, title, width, 2 + 23 * max(len(lines), 1), tuple(shapes), alt, legend, note)
