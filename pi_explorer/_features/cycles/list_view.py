"""The AC₄s and AC₆s as a list, with the chosen one drawn in place and unrolled."""

from collections.abc import Sequence
from typing import NamedTuple

from pi_engine.analysis.alternating import Cycle, Kind, bases
from pi_engine.analysis.alternating_search import Survey, count_cycles, survey_cycles
from pi_engine.analysis.host import Host
from pi_engine.bitsets import Pair
from pi_explorer._features.cycles import pictures
from pi_explorer._features.cycles.arena import Arena, Finding, View, cycle_name
from pi_explorer._features.cycles.insets import cycle_inset, some_inset
from pi_explorer._features.cycles.painting import Painting
from pi_explorer._features.cycles.sentences import base_topics, describe, edge_literals, full_name
from pi_explorer._model import prose
from pi_explorer._model.plane import text_width
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.geometry import box
from pi_explorer._pictures.scene import Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import MUTED, Style

LINES, BATCH, LAST = 10, 200, 5000
"""Cycles in one picture, in one step of the search, and in all."""
COUNTED = 1200
"""The most nodes at which the cycles are counted without listing them."""


class Filters(NamedTuple):
    """Which cycles to list."""

    length: int = 6
    kind: Kind | None = None
    color: str = ""
    node: int | None = None
    edge: Pair | None = None


def find(arena: Arena, painting: Painting, filters: Filters, chosen: int) -> Survey:
    """The list, at least as far as the cycle with the number `chosen`, from 0."""
    host, vertices = _host(arena, painting, filters), arena.host.vertices
    most = min(BATCH * (chosen // BATCH + 1), LAST)
    vertex = None if filters.node is None else vertices[filters.node]
    edge = filters.edge and (vertices[filters.edge[0]], vertices[filters.edge[1]])
    return arena.subject.memo(
        ("survey", arena.where, host.usable, filters, most),
        lambda: survey_cycles(host, filters.length, vertex=vertex, edge=edge, kind=filters.kind, most=most),
    )


def list_view(
    arena: Arena, painting: Painting, filters: Filters, survey: Survey, chosen: int, near: Sequence[int] = ()
) -> View:
    """`chosen` counts from 0, and is ignored if the list is empty."""
    findings: list[Finding] = [(_tally(arena, painting, filters, survey), "info")]
    cycle = survey.cycles[chosen] if survey.cycles else None
    walk = arena.walk(cycle) if cycle else []
    only = arena.window(near, walk)
    looks = dict.fromkeys(arena.edges(arena.nodes(only)), pictures.OTHER)
    if cycle is None:
        scene = pictures.arena_scene(arena, "in-place", arena.title, only, looks)
        return View(findings, Figure((scene,), inset=some_inset(arena, only, painting)))
    for base in bases(arena.host, cycle):
        if base.has_front:
            looks |= pictures.drawn_in(arena.host.ends(base.front), [pictures.FRONT])
    looks |= pictures.drawn_in(walk, pictures.cycle_looks(walk, painting))
    title, literals = f"Unrolled: an {full_name(cycle)}", edge_literals(arena, cycle)
    scenes = (
        _list_scene(arena, painting, survey.cycles, chosen),
        pictures.arena_scene(arena, "in-place", f"In {arena.title}", only, looks),
        pictures.cycle_scene(arena, "unrolled", title, cycle, painting, literals),
    )
    topics = base_topics(arena, cycle)
    hint = "Click a line of the list."
    if topics:
        hint += " Point at a base to see its ceiling and its front."
    steps, inset = (Highlight(describe(arena, cycle)),), cycle_inset(arena, walk, painting)
    return View(findings, Figure(scenes, topics, steps, hint=hint, inset=inset))


def _host(arena: Arena, painting: Painting, filters: Filters) -> Host:
    return painting.host(arena, filters.color) if filters.color else arena.host


def _tally(arena: Arena, painting: Painting, filters: Filters, survey: Survey) -> str:
    noun, listed, parts = cycle_name(filters.length), len(survey.cycles), []
    narrowed = filters != Filters(filters.length, color=filters.color)
    if arena.size <= COUNTED:
        host = _host(arena, painting, filters)
        fours, sixes = arena.subject.memo(
            ("counts", arena.where, host.usable), lambda: [count_cycles(host, k) for k in (4, 6)]
        )
        counts = (prose.count(x, f"{filters.color} AC{k}".strip()) for x, k in ((fours, "₄"), (sixes, "₆")))
        parts.append(f"{arena.title} has {' and '.join(counts)}.")
    if survey.more is None:
        parts.append(f"The search found {prose.count(listed, noun)} and then gave up, so there may be more.")
    elif narrowed or not parts:
        parts.append(f"The filters leave {'more than ' if survey.more else ''}{prose.count(listed, noun)}.")
    if survey.more and listed == LAST:
        parts.append(f"The list stops at {LAST:,}.")
    if arena.is_split and filters.kind in (Kind.AP5, Kind.DOUBLE_AP6):
        parts.append("A split graph never has an AP₅ or a double AP₆ (Lemma 7).")
    elif arena.is_split and filters.kind in (Kind.TWO_K2, Kind.C4):
        parts.append("In a split graph every AC₄ is a P₄.")
    return " ".join(parts)


def _list_scene(arena: Arena, painting: Painting, cycles: Sequence[Cycle], chosen: int) -> Scene:
    first = chosen - chosen % LINES
    page = dict(enumerate(cycles[first : first + LINES], start=first))
    texts = {k: " ".join(arena.label(node, 4) for node in arena.walk(cycle)) for k, cycle in page.items()}
    names = {k: f"{cycle.kind}, {_shade(arena, painting, cycle)}" for k, cycle in page.items()}
    margin = text_width(str(first + LINES), 12) + 16
    width = max(260, margin + 14 + max(0.85 * text_width(texts[k] + names[k], 13) for k in page))
    shapes: list[Shape] = []
    for k in page:
        y, key = 27 * (k - first), f"cycle:{k}"
        band = Style("gold", width=0, fill=0.3) if k == chosen else Style("gray", width=0, fill=0.08)
        shapes += [
            Polygon(box(0, y, width, 25), style=band, key=key),
            Text((margin - 10, y + 13), str(k + 1), 12, "end", style=MUTED, key=key),
            Text((margin, y + 13), texts[k], 13, "start", key=key),
            Text((width - 6, y + 13), names[k], 13, "end", key=key),
        ]
    title = f"Cycles {first + 1:,} to {first + len(page):,}" if len(page) > 1 else f"Cycle {first + 1:,}"
    alt = f"{title}: {'; '.join(f'{texts[k]}, {names[k]}' for k in page)}."
    note = "The first step of each is a non-edge."
    return Scene("cycles", title, width, pictures.HEIGHT, tuple(shapes), alt, note=note)


def _shade(arena: Arena, painting: Painting, cycle: Cycle) -> str:
    colors = {painting.color(*arena.host.ends(edge)) for edge in cycle.edges}
    return "mixed" if len(colors) > 1 else f"all {colors.pop() or 'unpainted'}"
