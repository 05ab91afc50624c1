"""The lab's two kinds of picture: the arena with some pairs drawn in, and a walk unrolled as a polygon."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from math import cos, pi, sin
from typing import NamedTuple

from pi_engine.analysis.alternating import Cycle, Kind, bases
from pi_engine.bitsets import Pair
from pi_explorer._features.cycles.arena import Arena, node_key, pair_key
from pi_explorer._features.cycles.painting import Painting
from pi_explorer._model import prose
from pi_explorer._model.plane import Point
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.scene import Dot, Entry, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.scenes.bipartite import two_rows
from pi_explorer._pictures.scenes.graphs import graph_scene
from pi_explorer._pictures.styles import ACCENT, CLIQUE_VERTEX, MUTED, NON_EDGE, VERTEX, Style

WIDTH, HEIGHT = 330, 270
CORNERS = 12
"""The most corners of a polygon. The rest of a longer walk is left out."""


class Look(NamedTuple):
    """How a pair is drawn, and what the legend calls it."""

    style: Style
    meaning: str


GAP = Look(NON_EDGE, "non-edge")
OTHER = Look(Style("gray", width=0.7), "other edge")
FRONT = Look(Style("violet", width=1.3), "front")


def on_cycle(color: str) -> Look:
    """An edge of a cycle is solid even when it is blue, so that only non-edges are broken lines."""
    return Look(Style(color or "ink", width=3.6), f"{color} edge of the cycle".strip())


def cycle_looks(walk: Sequence[int], painting: Painting) -> list[Look]:
    """One for each step of a cycle."""
    steps = enumerate(pairwise([*walk, walk[0]]))
    return [on_cycle(painting.color(*step)) if k % 2 else GAP for k, step in steps]


def drawn_in(walk: Sequence[int], looks: Sequence[Look]) -> dict[Pair, Look]:
    """The steps of a walk, for `arena_scene`. With as many looks as nodes, it closes."""
    steps = zip(pairwise([*walk, *walk[:1]]), looks, strict=False)
    return {(min(step), max(step)): look for step, look in steps if step[0] != step[1]}


def arena_scene(
    arena: Arena,
    name: str,
    title: str,
    only: Sequence[int],
    looks: Mapping[Pair, Look],
    *,
    keyed: bool = True,
    marked: Mapping[int, Style] | None = None,
    gap: float = 52,
    clique: bool = True,
) -> Scene:
    """The nodes of the vertices `only`, with these pairs between them, thick lines on top.

    In H the whole clique is drawn behind them, unless `clique` is false.
    """
    subject = arena.subject
    if arena.is_split:
        frame = two_rows(subject, name, title, only, [], (), clique=True, gap=gap)
    else:
        frame = graph_scene(subject, only, title)
    dots = {}
    for anchor, dot in frame.anchors.items():
        picture, vertex = keys.parse_anchor(anchor)
        node = vertex + subject.n * (picture == "V")
        dots[node] = replace(dot, key=node_key(node), style=(marked or {}).get(node, dot.style))
    shown = sorted(
        (pair for pair in looks if dots.keys() >= set(pair)), key=lambda pair: looks[pair].style.width
    )
    lines = [_line(arena, dots, pair, looks[pair].style, keyed) for pair in shown]
    backdrop = [shape for shape in frame.shapes if not shape.key and (clique or _is_frame(shape))]
    legend = legend_for(looks[pair] for pair in reversed(shown))
    spelled = prose.listing((f"{looks[p].meaning} {prose.plain(arena.path(p))}" for p in shown[::-1]), 24)
    anchors = {node_key(node): dot for node, dot in dots.items()}
    shapes, alt = (*backdrop, *lines, *dots.values()), f"{title}: {spelled or 'no edges'}."
    note = frame.note + (" Part of the walk lies outside." if len(shown) < len(looks) else "")
    return replace(frame, name=name, note=note, shapes=shapes, alt=alt, legend=legend, anchors=anchors)


def _is_frame(shape: Shape) -> bool:
    """The band behind V and the letters U and V, but nothing that stands for the clique's edges."""
    return isinstance(shape, Polygon) or (isinstance(shape, Text) and shape.math)


def _line(arena: Arena, dots: Mapping[int, Dot], pair: Pair, style: Style, keyed: bool) -> Line:
    start, end = sorted((dots[node] for node in pair), key=lambda dot: dot.at)
    key = pair_key(*pair) if keyed else ""
    if not arena.is_split:
        return join(start, end, around=dots.values(), style=style, key=key)
    # Two nodes of one row are joined by an arc that passes below those between them.
    bend = min(50, 16 + (end.at[0] - start.at[0]) / 8) * (start.at[1] == end.at[1])
    return join(start, end, bend=bend, style=style, key=key)


def legend_for(looks: Iterable[Look]) -> tuple[Entry, ...]:
    """Each look once."""
    return tuple(Entry("line", *look) for look in dict.fromkeys(looks))


def polygon_scene(
    arena: Arena,
    name: str,
    title: str,
    walk: Sequence[int],
    looks: Sequence[Look],
    captions: Sequence[str],
    chords: Sequence[tuple[int, int, Look, str]] = (),
) -> Scene:
    """A corner for each visit, and a look and a caption for each step. Chords join corners, from 0."""
    shown = walk[:CORNERS]
    sides = len(shown) if len(looks) == len(shown) else max(6, len(shown) + 1)

    def at(turn: float, outward: float = 0) -> Point:
        angle = 2 * pi * (turn - 0.5) / sides
        reach = cos(pi / sides) if turn % 1 else 1
        x, y = (118 * reach + outward) * sin(angle), (106 * reach + outward) * cos(angle)
        return WIDTH / 2 + x, HEIGHT / 2 - y

    room = (5 if sides <= 6 else 3) - (sides > 8)
    dots, shapes = [], list[Shape]()
    for k, node in enumerate(shown):
        style = CLIQUE_VERTEX if node >= arena.subject.n else VERTEX
        style = replace(ACCENT, square=style.square) if shown.count(node) > 1 else style
        label = arena.label(node, room + 3 * (sides <= 6 and not arena.is_split))
        dots.append(Dot(at(k), label, 13 if sides <= 8 else 10, style=style, key=node_key(node)))
    for k, m, look, caption in chords:
        key = pair_key(shown[k], shown[m])
        shapes.append(join(dots[k], dots[m], style=look.style, key=key))
        if caption:
            shapes.append(_beside(dots[k].at, dots[m].at, caption, look.style, key))
    for k, look in enumerate(looks[: len(shown) - (len(shown) < len(walk))]):
        m = (k + 1) % len(shown)
        key = pair_key(shown[k], shown[m])
        shapes.append(join(dots[k], dots[m], style=look.style, key=key))
        x, y = at(k + 0.5, 14)
        words = captions[k].split("\n")
        if abs(x - WIDTH / 2) < 20:
            shapes.append(Text((x, y + (8 if y > HEIGHT / 2 else -8)), ", ".join(words), 13, key=key))
            continue
        for row, word in enumerate(words):
            place = x, y + 15 * (row - (len(words) - 1) / 2)
            shapes.append(Text(place, word, 13, "start" if x > WIDTH / 2 else "end", key=key))
    if not walk:
        shapes.append(Text((WIDTH / 2, HEIGHT / 2), "Nothing yet", 14, style=MUTED))
    repeated = [arena.label(node, 8) for node in dict.fromkeys(shown) if shown.count(node) > 1]
    notes = [f"Visits {prose.listing(repeated)} more than once."] if repeated else []
    if len(walk) > CORNERS:
        notes.append(f"Shows {CORNERS} of {len(walk):,} corners.")
    legend = legend_for([*looks, *(look for _, _, look, _ in chords)])
    alt = f"{title}: {prose.plain(arena.path(walk)) or 'nothing yet'}."
    return Scene(name, title, WIDTH, HEIGHT, (*shapes, *dots), alt, legend, " ".join(notes))


def _beside(start: Point, end: Point, caption: str, style: Style, key: str) -> Text:
    """A caption near one end of a long diagonal, clear of the middle where all three cross."""
    x, y = (a + 0.27 * (b - a) for a, b in zip(start, end, strict=True))
    if abs(start[1] - end[1]) < 1:
        return Text((x, y - 9), caption, 12, style=style, key=key)
    rising = (end[0] > start[0]) == (end[1] > start[1])
    return Text(
        (x + (7 if rising else -7), y), caption, 12, "start" if rising else "end", style=style, key=key
    )


def cycle_scene(
    arena: Arena, name: str, title: str, cycle: Cycle, painting: Painting, literals: Sequence[str] = ()
) -> Scene:
    """A cycle unrolled, with its bases, ceilings and fronts, and the chords that give it its name."""
    walk = arena.walk(cycle)
    captions: list[list[str]] = [[] for _ in walk]
    chords = []
    for k, base in enumerate(bases(arena.host, cycle)):
        captions[2 * k].append(f"base {k + 1}")
        captions[(2 * k + 3) % 6].append(f"ceiling {k + 1}")
        if base.has_front:
            chords.append(((2 * k + 2) % 6, (2 * k + 5) % 6, FRONT, f"front {k + 1}"))
    for k, literal in enumerate(literals):
        captions[2 * k + 1].append(literal)
    joined = [k for k, node in enumerate(walk) if arena.host.rows[node] >> walk[k - 2] & 1]
    if len(cycle) == 4:
        chords += [(k, k - 2, OTHER, "") for k in joined if k >= 2]
    elif cycle.kind is Kind.DOUBLE_AP6:
        twins = {k for k in joined if (k + (1 if k % 2 else -1)) % 6 in joined}
        chords += [(k, k - 2, Look(Style("green"), "makes it double"), "") for k in sorted(twins)]
    looks = cycle_looks(walk, painting)
    return polygon_scene(arena, name, title, walk, looks, ["\n".join(c) for c in captions], chords)
