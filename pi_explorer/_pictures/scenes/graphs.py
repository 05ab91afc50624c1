"""Pictures with one dot for each vertex: G, its oriented complement, and Hasse diagrams."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from math import atan2, dist, pi

from pi_engine import bitsets
from pi_engine.bitsets import Pair, Relation
from pi_explorer._model import layout, prose
from pi_explorer._model.plane import Point
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.scene import Dot, Entry, Line, Scene
from pi_explorer._pictures.styles import BELOW, EDGE, VERTEX, hue

WHOLE = 32
"""The most vertices that these pictures can show readably."""
_BENDS = 0, 12, -12, 24, -24, 36, -36
_LEAST_ANGLE = pi / 14


def whole_or_part(subject: Subject, core: Sequence[int] = ()) -> list[int]:
    """All vertices if they fit. Where some must go anyway, fewer make a clearer picture."""
    return subject.window(WHOLE if subject.n <= WHOLE else WHOLE // 2, core)


def graph_scene(subject: Subject, only: Sequence[int] | None = None, title: str = "G") -> Scene:
    """G, or the subgraph on `only`, where the user put its vertices."""
    only = subject.window(WHOLE) if only is None else only
    width, height, dots = _graph_dots(subject, only)
    edges = [(i, j) for i, j in combinations(sorted(only), 2) if subject.result.adjacency[i] >> j & 1]
    around = dots.values() if len(dots) <= 16 else ()
    lines = [
        join(dots[i], dots[j], around=around, style=EDGE, key=keys.graph_edge(i, j), tags=_tags(i, j))
        for i, j in edges
    ]
    alt = f"A graph on {prose.count(len(only), 'vertex')}{_spell(subject, 'edges', '–', edges)}"
    legend = (Entry("line", EDGE, "neither is left of the other"),) if subject.is_order else ()
    note, anchors = left_out(subject, dots), {keys.in_g(i): dot for i, dot in dots.items()}
    return Scene("graph", title, width, height, (*lines, *dots.values()), alt, legend, note, anchors)


def complement_scene(subject: Subject, only: Sequence[int], since: Mapping[Pair, int]) -> Scene:
    """Every relation of P as an arc, on the positions of G. An arc appears at its step in `since`."""
    width, height, dots = _graph_dots(subject, only)
    arcs = [(i, j) for i in only for j in only if subject.order.up[i] >> j & 1]
    lines = [
        replace(line, arrow=True, style=BELOW, key=keys.pair(arc), tags=_tags(*arc), since=since.get(arc, 0))
        for arc, line in _fanned_out(dots, arcs).items()
    ]
    title, legend = "The non-edges of G, directed", (Entry("arrow", BELOW, "≺, lies left of"),)
    alt = f"{title}{_spell(subject, 'arcs', ' ≺ ', arcs)}"
    note, anchors = left_out(subject, dots), {keys.anchor("C", i): dot for i, dot in dots.items()}
    return Scene("complement", title, width, height, (*lines, *dots.values()), alt, legend, note, anchors)


def hasse_scene(
    subject: Subject,
    only: Sequence[int] | None = None,
    other: Relation | None = None,
    title: str = "P",
    *,
    height: float = 270,
) -> Scene:
    """The Hasse diagram of P, or of the `other` order on the same vertices, whose anchors start with Q."""
    only = sorted(subject.window(WHOLE) if only is None else only)
    up = tuple(bitsets.restrict(subject.order.up if other is None else other, only))
    covers = [(only[i], only[j]) for i, j in bitsets.pairs(bitsets.covers(up))]
    own = subject.document.places if subject.is_order and other is None else None
    if own and all(own[i][1] > own[j][1] + 15 for i, j in covers):
        width, height, dots = _fit(subject, {i: own[i] for i in only})
    else:
        levels = layout.hasse_levels(up)
        width = min(560, max(230, 110 + 11 * len(only), 30 + 44 * max(map(len, levels), default=0)))
        height = max(height, 20 + 29 * len(levels))
        places = [(x * width / layout.WIDTH, y * height / layout.HEIGHT) for x, y in layout.hasse_layout(up)]
        dots = vertex_dots(subject, dict(zip(only, places, strict=True)), width, 13 if len(levels) < 6 else 9)
    solid = BELOW if len(covers) < 25 else replace(BELOW, width=0.9)
    dashed = replace(solid, color="gold", dash="dashed")
    lines = [
        join(
            dots[i],
            dots[j],
            around=dots.values(),
            style=solid if subject.order.less(i, j) else dashed,
            key=keys.pair((i, j)) if other is None else "",
            tags=_tags(i, j),
        )
        for i, j in covers
    ]
    alt = (
        f"The Hasse diagram of {title}{_spell(subject, 'lines', ' ≺ ' if other is None else ' to ', covers)}"
    )
    meaning = "x ≺ y, with y drawn higher" if other is None else "in P too"
    legend: tuple[Entry, ...] = (Entry("line", BELOW, meaning),)
    if any(line.style is dashed for line in lines):
        legend += (Entry("line", dashed, "not in P"),)
    name, letter = ("hasse", "P") if other is None else ("interval-order", "Q")
    note, anchors = left_out(subject, dots), {keys.anchor(letter, i): dot for i, dot in dots.items()}
    if len(only) < subject.n:
        note += " A line may skip hidden ones."
    return Scene(name, title, width, height, (*lines, *dots.values()), alt, legend, note, anchors)


def in_colors(scene: Scene) -> Scene:
    """The scene with the dot of each vertex in the color of its triangle."""
    colored = {}
    for shape in scene.shapes:
        if isinstance(shape, Dot) and shape.key.startswith(keys.vertex("")):
            style = replace(hue(keys.parse(shape.key)[1][0], fill=0.22, width=1.6), square=shape.style.square)
            colored[id(shape)] = replace(shape, style=style)
    return replace(
        scene,
        shapes=tuple(colored.get(id(shape), shape) for shape in scene.shapes),
        anchors={name: colored.get(id(dot), dot) for name, dot in scene.anchors.items()},
    )


def vertex_dots(
    subject: Subject, places: Mapping[int, Point], width: float, largest: float = 13, clearance: float = 3
) -> dict[int, Dot]:
    """The largest dots, with the longest labels, that neither touch each other nor leave the picture."""
    for size, room in ((13, 12), (13, 8), (13, 5), (13, 3), (11, 3), (11, 2), (9, 2), (7, 2)):
        labels, radius = subject.labels(room), min(size, largest)
        dots = {i: Dot(at, labels[i], radius, style=VERTEX, key=keys.vertex(i)) for i, at in places.items()}
        spans = [(*dot.at, dot.half_width) for dot in dots.values()]
        if all(half <= x <= width - half for x, _, half in spans) and all(
            abs(a[1] - b[1]) > 2 * radius or abs(a[0] - b[0]) > a[2] + b[2] + clearance
            for a, b in combinations(spans, 2)
        ):
            break
    return dots


def left_out(subject: Subject, dots: Mapping[int, Dot]) -> str:
    """A note on the vertices and the letters that a picture lacks."""
    part = prose.shows(len(dots), subject.n, "vertices")
    return (part + cut_note(subject, {i: dot.label for i, dot in dots.items()}, dots)).strip()


def cut_note(subject: Subject, labels: Mapping[int, str] | Sequence[str], shown: Iterable[int]) -> str:
    """A sentence to add to a note, if a label is not the whole name."""
    return " Long names are cut." if any(labels[i] != subject.names[i] for i in shown) else ""


def _tags(i: int, j: int) -> tuple[str, str]:
    return keys.vertex(i), keys.vertex(j)


def _fanned_out(dots: Mapping[int, Dot], pairs: Iterable[Pair]) -> dict[Pair, Line]:
    """Lines that miss the dots, and leave each dot in different directions. Short ones stay straightest."""
    taken: dict[int, list[float]] = {i: [] for i in dots}
    lines = {}
    for i, j in sorted(pairs, key=lambda pair: dist(dots[pair[0]].at, dots[pair[1]].at)):
        tried = []
        for bend in _BENDS:
            line = join(dots[i], dots[j], around=dots.values(), bend=bend)
            ways = {i: _direction(dots[i].at, line.points[0]), j: _direction(dots[j].at, line.points[-1])}
            gaps = (abs((way - other + pi) % (2 * pi) - pi) for x, way in ways.items() for other in taken[x])
            tried.append((min(gaps, default=pi), line, ways))
            if tried[-1][0] >= _LEAST_ANGLE:
                break
        _, lines[i, j], ways = max(tried, key=lambda attempt: attempt[0])
        for x, way in ways.items():
            taken[x].append(way)
    return lines


def _direction(start: Point, end: Point) -> float:
    return atan2(end[1] - start[1], end[0] - start[0])


def _graph_dots(subject: Subject, only: Sequence[int]) -> tuple[float, float, dict[int, Dot]]:
    if subject.is_order or subject.places is None or (subject.n > WHOLE and not subject.document.places):
        only = sorted(only)
        places = layout.graph_layout(tuple(bitsets.restrict(subject.result.adjacency, only)))
        return _fit(subject, dict(zip(only, places, strict=True)))
    return _fit(subject, {i: subject.places[i] for i in only})


def _fit(subject: Subject, places: Mapping[int, Point]) -> tuple[float, float, dict[int, Dot]]:
    """Scale a drawing to its frame, keeping its shape."""
    width, height = (330, 270) if len(places) <= 16 else (480, 360)
    margin = 18 if all(len(subject.names[i]) <= 3 for i in places) else 40
    xs, ys = ([place[axis] for place in places.values()] or [0] for axis in (0, 1))
    scale = min(
        (width - 2 * margin) / (max(xs) - min(xs) or 1), (height - 36) / (max(ys) - min(ys) or 1), 1.2
    )
    dx, dy = (width - scale * (min(xs) + max(xs))) / 2, (height - scale * (min(ys) + max(ys))) / 2
    scaled = {i: (dx + scale * x, dy + scale * y) for i, (x, y) in places.items()}
    return width, height, vertex_dots(subject, scaled, width)


def _spell(subject: Subject, noun: str, sign: str, pairs: Iterable[Pair]) -> str:
    labels = subject.labels(12)
    spelled = prose.listing((f"{labels[i]}{sign}{labels[j]}" for i, j in pairs), 24)
    return f", with the {noun} {spelled}." if spelled else f", with no {noun}."
