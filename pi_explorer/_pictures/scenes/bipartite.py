"""Graphs on the two copies U and V: as two rows of vertices, and as a matrix."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from pi_engine import bitsets
from pi_engine.bitsets import Pair, Relation
from pi_explorer._model import prose
from pi_explorer._model.plane import spread
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import box, join
from pi_explorer._pictures.scene import Dot, Entry, Grid, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.scenes.graphs import cut_note, left_out, vertex_dots
from pi_explorer._pictures.styles import CLIQUE_VERTEX, EDGE, FAINT, MUTED, Style

ROWS = 16
"""The most columns at which all edges between two rows can be told apart."""
PART = 12
"""The most columns of a picture that shows only a part anyway."""
LABELED_MATRIX = 48
_INVISIBLE = Style("gold", width=0)


class Layer(NamedTuple):
    """Some pairs (i, j) in one style. `rows[i]` holds their j."""

    rows: Relation
    style: Style
    meaning: str


class Wire(NamedTuple):
    """The edge u_i v_j, as it looks from one step until another."""

    edge: Pair
    style: Style
    since: int = 0
    until: int | None = None


def wires(
    layers: Iterable[Layer], only: Sequence[int], since: Mapping[Pair, int] | None = None
) -> list[Wire]:
    """The pairs of the layers among some vertices."""
    return [
        Wire((i, j), layer.style, (since or {}).get((i, j), 0))
        for layer in layers
        for i in only
        for j in only
        if layer.rows[i] >> j & 1
    ]


def legend_of(layers: Iterable[Layer]) -> tuple[Entry, ...]:
    """One line for each layer that has a pair."""
    return tuple(Entry("line", layer.style, layer.meaning) for layer in layers if any(layer.rows))


def two_rows(
    subject: Subject,
    name: str,
    title: str,
    only: Sequence[int],
    edges: Sequence[Wire],
    legend: tuple[Entry, ...],
    *,
    clique: bool = False,
    gap: float = 40,
    v_order: Sequence[int] | None = None,
    height: float = 270,
) -> Scene:
    """U above V, with columns `gap` apart. With `clique`, V stands in a band and the picture is of H."""
    width = min(max(260, 44 + gap * len(only)), max(640, 12 * gap))
    xs = spread(len(only), 50, width - 26, 2 * gap)
    top, bottom = 24, height - (66 if clique else 24)
    us = vertex_dots(subject, {i: (x, top) for i, x in zip(only, xs, strict=True)}, width)
    vs = vertex_dots(subject, {j: (x, bottom) for j, x in zip(v_order or only, xs, strict=True)}, width)
    shapes: list[Shape] = [Text((14, top), "U", 15, math=True), Text((14, bottom), "V", 15, math=True)]
    note = left_out(subject, us)
    if clique:
        vs = {j: replace(dot, style=CLIQUE_VERTEX) for j, dot in vs.items()}
        shapes.append(Polygon(box(28, bottom - 19, width - 32, 82), style=Style("gray", width=0, fill=0.12)))
        if len(only) <= 10:
            shapes += [
                join(a, b, bend=8 + 42 * (b.at[0] - a.at[0]) / width, style=FAINT)
                for a, b in combinations(vs.values(), 2)
            ]
        else:
            shapes.append(Text((width / 2 + 12, bottom + 38), "all joined to each other", style=MUTED))
    for (i, j), style, since, until in edges:
        tags = _tags(subject, i, j)
        shapes.append(
            join(us[i], vs[j], style=style, key=keys.pair((i, j)), tags=tags, since=since, until=until)
        )
    anchors = {keys.in_u(i): dot for i, dot in us.items()} | {keys.in_v(j): dot for j, dot in vs.items()}
    drawn = prose.count(sum(wire.until is None for wire in edges), "edge")
    alt = f"{title}: two rows of {prose.count(len(only), 'vertex')}, with {drawn} between them."
    return Scene(name, title, width, height, (*shapes, *anchors.values()), alt, legend, note, anchors)


def matrix(
    subject: Subject,
    name: str,
    title: str,
    layers: Sequence[Layer],
    rows: Sequence[int],
    columns: Sequence[int],
    since: Mapping[Pair, int] | None = None,
    *,
    height: float = 270,
) -> Scene:
    """A row for each u and a column for each v. Only a large matrix is taller than `height`.

    `rows` and `columns` have the same vertices. They may be a part of the graph, if there are at most `ROWS`.
    """
    n, labels = len(rows), subject.labels(2)
    labeled = n <= LABELED_MATRIX
    edge = 26 if labeled else 4
    cell = min(30, (height - 30) / max(n, 1)) if n <= 12 else min(20, 440 / n)
    side = edge + cell * n + 4
    shapes: list[Shape] = []
    if labeled:
        for k, (i, j) in enumerate(zip(rows, columns, strict=True)):
            start, size = edge + k * cell, min(13, cell * 0.72)
            shapes += [
                Polygon(box(0, start, side - 4, cell), style=_INVISIBLE, key=keys.vertex(i)),
                Polygon(box(start, 0, cell, side - 4), style=_INVISIBLE, key=keys.vertex(j)),
                Text(
                    (edge - 5, start + cell / 2),
                    labels[i],
                    size,
                    "end",
                    key=keys.vertex(i),
                    tags=(keys.in_u(i),),
                ),
                Text(
                    (start + cell / 2, edge - 10), labels[j], size, key=keys.vertex(j), tags=(keys.in_v(j),)
                ),
            ]
    if n <= ROWS:
        for offset in (edge + k * cell for k in range(1, n)):
            shapes.append(Line(((edge, offset), (side - 4, offset)), style=FAINT))
            shapes.append(Line(((offset, edge), (offset, side - 4)), style=FAINT))
        for (i, j), style, step, _ in wires(layers, rows, since):
            at = edge + cell * (columns.index(j) + 0.5), edge + cell * (rows.index(i) + 0.5)
            look, tags = replace(style, width=1), _tags(subject, i, j)
            shapes.append(Dot(at, "", cell * 0.36, style=look, key=keys.pair((i, j)), tags=tags, since=step))
    else:
        shapes.append(_grid(subject, layers, rows, columns, edge, cell))
    shapes.append(Polygon(box(edge, edge, cell * n, cell * n), style=MUTED))
    legend = tuple(Entry("dot", layer.style, layer.meaning) for layer in layers if any(layer.rows))
    counts = prose.listing(f"{bitsets.size(layer.rows):,} marked “{layer.meaning}”" for layer in layers)
    alt = f"{title}: a {n:,} by {n:,} matrix with a row for each u and a column for each v; {counts}."
    note = "Row x, column y: the pair (x, y)." + (cut_note(subject, labels, rows) if labeled else "")
    note = f"{note} {prose.shows(n, subject.n, 'vertices')}".strip()
    return Scene(
        name, title, max(side, 150), max(side, 60), tuple(shapes), alt, legend, note, zoom=not labeled
    )


def _grid(
    subject: Subject,
    layers: Sequence[Layer],
    rows: Sequence[int],
    columns: Sequence[int],
    at: float,
    cell: float,
) -> Grid:
    codes = np.full((subject.n, subject.n), ord("0"), np.uint8)
    for number, layer in enumerate(layers, start=1):
        codes[bitsets.to_matrix(layer.rows)] = ord("0") + number
    lines = tuple(line.tobytes().decode() for line in codes[np.ix_(rows, columns)])
    row_names, column_names = (tuple(subject.labels(40)[i] for i in side) for side in (rows, columns))
    return Grid((at, at), cell, lines, tuple(layer.style for layer in layers), row_names, column_names)


def _tags(subject: Subject, i: int, j: int) -> tuple[str, ...]:
    literal = subject.result.literals and subject.result.literals.table[i][j]
    return keys.vertex(i), keys.vertex(j), *([keys.variable(literal)] if literal else [])


def committed_h(subject: Subject, only: Sequence[int]) -> Scene:
    """H, with only the edges that have a conflict."""
    committed = subject.memo("committed", lambda: reached(subject.result.conflicts).committed)
    edges = [Wire((i, j), EDGE) for i in only for j in only if (i, j) in committed]
    scene = two_rows(subject, "split", "H, only the promises in conflict", only, edges, (), gap=33)
    return scene if edges else replace(scene, note=f"There are none here. {scene.note}".strip())


def enough_for(subject: Subject, needed: Sequence[int]) -> list[int]:
    """All vertices of a small graph. Of a larger one, hardly more than are needed."""
    return subject.window(ROWS if subject.n <= ROWS else max(10, len(set(needed))), needed)
