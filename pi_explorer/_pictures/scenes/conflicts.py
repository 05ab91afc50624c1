"""Pictures whose dots are pairs of vertices: components of H*, and the walks of the certificates."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from pi_engine.bitsets import Pair
from pi_explorer._model import prose
from pi_explorer._model.plane import on_ellipse, spread
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import box, join
from pi_explorer._pictures.scene import Dot, Entry, Polygon, Scene, Shape, Text
from pi_explorer._pictures.scenes.graphs import cut_note
from pi_explorer._pictures.styles import EDGE, FAINT, MUTED, NEGATIVE, POSITIVE, VERTEX, Style

WIDTH = 440
RING = 14
"""The most dots on a ring. The middle of a longer walk is left out."""


def in_conflict(subject: Subject, one: Pair, other: Pair) -> bool:
    """Whether two edges of G̃ are joined in H*."""
    up = subject.order.up
    return bool(up[one[0]] >> other[1] & up[other[0]] >> one[1] & 1)


def conflict_scene(
    subject: Subject,
    components: Mapping[int, Sequence[Pair]],
    isolated: Sequence[Pair],
    since: Mapping[Pair, int],
    note: str,
) -> Scene:
    """Each component in a frame, x above ¬x. A dot takes its color at its step in `since`."""
    table = reached(subject.result.literals).table
    edges = [*isolated, *(edge for component in components.values() for edge in component)]
    texts = _pair_labels(subject, edges, ",")
    pitch = max((2 * Dot((0, 0), text, 11).half_width for text in texts.values()), default=30) + 7
    sides = {
        variable: [sorted(e for e in component if table[e[0]][e[1]] == x) for x in (variable, -variable)]
        for variable, component in components.items()
    }
    frames = {variable: 48 + pitch * max(map(len, rows)) for variable, rows in sides.items()}
    width = (
        max(
            [
                min(WIDTH, max(sum(frames.values()) + 8 * len(frames), pitch * len(isolated), 200)),
                *frames.values(),
            ]
        )
        + 2
    )
    tall = 104 if sum(frames.values()) > width else 170
    back: list[Shape] = []
    front: list[Shape] = []
    x = y = 1.0
    for variable, rows in sides.items():
        if x > 1 and x + frames[variable] > width:
            x, y = 1, y + tall + 8
        key, dots = keys.variable(variable), {}
        back.append(Polygon(box(x, y, frames[variable], tall), style=replace(FAINT, fill=0.05), key=key))
        for literal, row, level in ((variable, rows[0], y + 20), (-variable, rows[1], y + tall - 20)):
            front.append(Text((x + 22, level), prose.literal(literal), 15, math=True, key=key))
            places = spread(len(row), x + 44 + pitch / 2, x + frames[variable] - 4 - pitch / 2)
            for edge, place in zip(row, places, strict=True):
                dots[edge] = Dot(
                    (place, level), texts[edge], 11, style=VERTEX, key=keys.pair(edge), tags=(key,)
                )
                step = since.get(edge, 0)
                front.append(replace(dots[edge], until=step))
                front.append(replace(dots[edge], style=POSITIVE if literal > 0 else NEGATIVE, since=step))
        back += [
            join(dots[a], dots[b], style=EDGE, key=keys.conflict(a, b), tags=(key,))
            for a in rows[0]
            for b in rows[1]
            if in_conflict(subject, a, b)
        ]
        x += frames[variable] + 8
    y += (tall + 8) * bool(components)
    across = max(1, int(width // pitch))
    for k, edge in enumerate(isolated):
        at = pitch * (k % across + 0.5), y + 14 + 28 * (k // across)
        front.append(Dot(at, texts[edge], 11, style=MUTED, key=keys.pair(edge)))
    if not edges:
        front.append(Text((width / 2, 30), "H* has no edges.", 14, style=MUTED))
    height = max(60, y + 28 * -(-len(isolated) // across))
    legend = [Entry("line", EDGE, "conflict")] if components else []
    if isolated:
        legend.append(Entry("dot", MUTED, "no conflict"))
    alt = f"{prose.count(len(components), 'component').capitalize()} of H*, each in two colors. {note}"
    note += cut_note(subject, subject.labels(3), chain(*texts))
    return Scene("conflicts", "H*", width, height, (*back, *front), alt, tuple(legend), note)


class Stop(NamedTuple):
    """One place on a walk, with the line that leads to it from the place before."""

    edge: Pair
    style: Style
    arrival: Style


def walk_scene(
    subject: Subject,
    title: str,
    stops: Sequence[Stop],
    legend: tuple[Entry, ...],
    *,
    closed: bool,
    sign: str = ",",
) -> Scene:
    """A walk on a ring. Stop k has the tag "w:k", and takes its color at step k + 1."""
    half, last = RING // 2, len(stops) - 1
    shown = [k for k in range(len(stops)) if len(stops) <= RING or k < half or k > last - half]
    texts = _pair_labels(subject, [stops[k].edge for k in shown], sign)
    wide = max(Dot((0, 0), text, 12).half_width for text in texts.values())
    width, height = max(290, (2 * wide + 34) * len(shown) / 2.6 + 2 * wide), 270
    places = on_ellipse(len(shown), (width / 2, height / 2), width / 2 - wide - 4, height / 2 - 18)
    dots = {
        k: Dot(
            at,
            texts[stops[k].edge],
            12,
            style=VERTEX,
            key=keys.pair(stops[k].edge) if closed else "",
            tags=(f"w:{k}",),
        )
        for k, at in zip(shown, places, strict=True)
    }
    shapes: list[Shape] = [
        join(dots[k - 1 if k else last], dots[k], arrow=True, style=stops[k].arrival, tags=(f"to:{k}",))
        for k in shown
        if k - 1 in dots or (closed and not k)
    ]
    for k, dot in dots.items():
        shapes += [replace(dot, until=k + 1), replace(dot, style=stops[k].style, since=k + 1)]
    note = f"Leaves out {len(stops) - len(shown):,} stops in the middle." if len(shown) < len(stops) else ""
    note += cut_note(subject, subject.labels(3), chain(*texts))
    alt = f"{title}: {'; '.join(dot.label for dot in dots.values())}."
    return Scene("walk", title, width, height, tuple(shapes), alt, legend, note)


def _pair_labels(subject: Subject, edges: Sequence[Pair], sign: str) -> dict[Pair, str]:
    labels = subject.labels(3)
    return {(i, j): sign.join(prose.in_order(labels[x]) for x in (i, j)) for i, j in edges}
