"""The conflict graph of the arena. Unlike H*, whose picture needs literals, it need not be bipartite."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations, islice

import networkx as nx

from pi_engine import bitsets
from pi_engine.analysis.alternating_conflicts import conflicts_are_bipartite, conflicts_of
from pi_engine.analysis.alternating_search import alternating_cycles
from pi_engine.analysis.host import Host
from pi_engine.bitsets import Pair
from pi_explorer._features.cycles.arena import SMALL, Arena, View, node_key, pair_key
from pi_explorer._features.cycles.insets import cycle_inset, pair_inset, some_inset
from pi_explorer._features.cycles.pictures import Look, arena_scene
from pi_explorer._model import layout, prose
from pi_explorer._model.plane import Point, spread
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.geometry import box, join
from pi_explorer._pictures.scene import Dot, Entry, Line, Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import ACCENT, EDGE, FAINT, MUTED, NON_EDGE, POSITIVE, Style

WIDTH, DOTS, LONE = 640, 36, 28
"""The picture's width, and its most committed and uncommitted dots."""
PART, LINES = 28, 80
"""The most dots and lines of a component that is drawn whole."""
_COMMITTED = Look(Style("violet", width=2.2), "committed")
_UNCOMMITTED = Look(Style("gray", width=0.9), "uncommitted")


def conflict_view(arena: Arena, near: Sequence[int] = ()) -> View:
    """The arena beside its conflict graph, or as much of it as can be read."""
    sample = next(alternating_cycles(arena.host, 4), None)
    only = arena.window(near, arena.walk(sample) if sample and not near else ())
    nodes = arena.nodes(only)
    edges = list(arena.edges(nodes))
    committed = {edge: bool(arena.committed[edge[0]] >> edge[1] & 1) for edge in edges}
    # Four nodes decide a conflict, so the subgraph on the nodes drawn has all conflicts among its edges.
    nodes.sort()
    rows = tuple(bitsets.restrict(arena.host.rows, nodes))
    drawn = Host(tuple(nodes), rows, rows)
    conflicts = {edge: keys.positions(conflicts_of(drawn, edge)) for edge in edges}
    parts = _parts({edge: others for edge, others in conflicts.items() if others})
    looks = {edge: _COMMITTED if committed[edge] else _UNCOMMITTED for edge in edges}
    scenes = (
        arena_scene(arena, "committed", arena.title, only, looks),
        _scene(arena, parts, [edge for edge in edges if not committed[edge]][:LONE]),
    )
    topics = {pair_key(*edge): _edge_topic(arena, edge, conflicts[edge], committed[edge]) for edge in edges}
    topics |= {_key(*pair): _conflict_topic(arena, *pair) for part in parts for pair in part.edges}
    hint = "Point at an edge to see its conflicts, or at a conflict to see its AC₄." if edges else ""
    caveat = ["The recognition uses the conflict graph of H, not this one."] if arena.where != "h" else []
    figure = Figure(scenes, topics, hint=hint, inset=some_inset(arena, only))
    return View([(_summary(arena), "info")], figure, caveat)


def _summary(arena: Arena) -> str:
    edges, committed = bitsets.edge_count(arena.host.rows), bitsets.edge_count(arena.committed)
    if not committed:
        return f"{arena.title} has {prose.count(edges, 'edge')} and no conflict, so it is a threshold graph."
    rest = prose.count(edges - committed, "uncommitted edge")
    sentence = f"{arena.title} has {committed:,} committed edges and {rest}."
    if arena.size > SMALL:
        return f"{sentence} It is too large to search its conflict graph for an odd cycle here."
    if conflicts_are_bipartite(arena.host):
        reason = f"is bipartite, so {arena.title} is"
    else:
        reason = f"has an odd cycle, so {arena.title} is not"
    return f"{sentence} The conflict graph {reason} a union of two threshold graphs."


def _parts(conflicts: Mapping[Pair, Sequence[Pair]]) -> list[nx.Graph[Pair]]:
    """Whole components while they fit; of a large one, a connected piece."""
    whole: nx.Graph[Pair] = nx.Graph((edge, other) for edge in conflicts for other in conflicts[edge])
    parts: list[nx.Graph[Pair]] = []
    for component in sorted(nx.connected_components(whole), key=min):
        kept = list(islice(nx.dfs_preorder_nodes(whole, min(component)), PART))
        if len(kept) < len(component) or _lines(whole, kept) > LINES:
            while _lines(whole, kept) > LINES // 2:
                kept.pop()
        if sum(map(len, parts)) + len(kept) <= DOTS:
            parts.append(nx.empty_graph(kept))
            parts[-1].add_edges_from((a, b) for a in kept for b in kept if whole.has_edge(a, b))
    return parts


def _lines(graph: nx.Graph[Pair], kept: Sequence[Pair]) -> int:
    return sum(graph.has_edge(a, b) for a, b in combinations(kept, 2))


def _scene(arena: Arena, parts: Sequence[nx.Graph[Pair]], lone: Sequence[Pair]) -> Scene:
    labels, n = arena.subject.labels(3), arena.subject.n
    sign = "," if arena.is_split else "–"
    dots = {
        (a, b): Dot((0, 0), f"{labels[a]}{sign}{labels[b % n]}", 11, style=POSITIVE, key=pair_key(a, b))
        for a, b in [*(edge for part in parts for edge in part), *lone]
    }
    pitch = max((2 * dot.half_width for dot in dots.values()), default=30) + 10
    layouts = [_layout(part, 1.3 * pitch, 190) for part in parts]
    if sum(wide + 8 for wide, _, _ in layouts) > WIDTH:
        layouts = [_layout(part, pitch, 100 if len(part) <= 8 else 150) for part in parts]
    wanted = max(sum(wide + 8 for wide, _, _ in layouts), pitch * len(lone), 330)
    width = max([min(wanted, WIDTH), *(wide + 2 for wide, _, _ in layouts)])
    frames: list[Shape] = []
    x = y = bottom = 1.0
    for wide, tall, places in layouts:
        if x + wide > width:
            x, y = 1, bottom
        frames.append(Polygon(box(x, y, wide, tall), style=replace(FAINT, fill=0.05)))
        dots |= {edge: replace(dots[edge], at=(x + dx, y + dy)) for edge, (dx, dy) in places.items()}
        x, bottom = x + wide + 8, max(bottom, y + tall + 8)
    across = int(width // pitch)
    for k, edge in enumerate(lone):
        at = pitch * (k % across + 0.5), bottom + 14 + 28 * (k // across)
        dots[edge] = replace(dots[edge], at=at, style=MUTED)
    lines: list[Line] = [
        join(dots[a], dots[b], around=map(dots.__getitem__, part), style=EDGE, key=_key(a, b))
        for part in parts
        for a, b in part.edges
    ]
    if not dots:
        frames.append(Text((width / 2, 30), "No edges to show.", 14, style=MUTED))
    total = bitsets.edge_count(arena.host.rows)
    notes = ["x,y is u(x)–v(y)."] if arena.is_split else []
    if len(dots) < total:
        notes.append(f"Shows {len(dots)} of the {total:,} edges of {arena.title}.")
    legend = (
        Entry("dot", POSITIVE, "committed"),
        Entry("dot", MUTED, "uncommitted"),
        Entry("line", EDGE, "conflict"),
    )
    title, height = f"The conflict graph of {arena.title}", max(60, bottom + 28 * -(-len(lone) // across))
    alt = f"{title}: {prose.count(len(dots), 'edge')} as dots, with {prose.count(len(lines), 'conflict')}."
    shapes = (*frames, *lines, *dots.values())
    return Scene("conflict-graph", title, width, height, shapes, alt, legend, " ".join(notes))


def _layout(part: nx.Graph[Pair], pitch: float, tall: float) -> tuple[float, float, dict[Pair, Point]]:
    """The width, the height and the places of a component: in two rows if it is small and bipartite."""
    if len(part) > 16 or not nx.is_bipartite(part):
        adjacency = tuple(bitsets.bitset(k for k, b in enumerate(part) if part.has_edge(a, b)) for a in part)
        wide, tall = max(pitch, 56) * min(2 + len(part) * 0.6, 11), max(tall, min(330, 100 + 16 * len(part)))
        places = [
            (pitch / 2 + x / layout.WIDTH * (wide - pitch), 4 + y / layout.HEIGHT * (tall - 8))
            for x, y in layout.graph_layout(adjacency)
        ]
        return wide, tall, dict(zip(part, places, strict=True))
    side = nx.bipartite.color(part)
    rows = [[edge for edge in part if side[edge] == k] for k in (1, 0)]
    wide = pitch * max(map(len, rows)) + 8
    xs = [spread(len(row), pitch / 2 + 4, wide - pitch / 2 - 4) for row in rows]
    return wide, tall, {e: (xs[k][m], (18, tall - 18)[k]) for k in (0, 1) for m, e in enumerate(rows[k])}


def _key(one: Pair, other: Pair) -> str:
    return "conflict" + keys.conflict(one, other)[1:]


def _edge_topic(arena: Arena, edge: Pair, conflicts: Sequence[Pair], committed: bool) -> Highlight:
    inset = pair_inset(arena, *edge)
    if not committed:
        return Highlight(
            f"{arena.path(edge)} is uncommitted: it lies on no AC₄.", (pair_key(*edge),), inset=inset
        )
    among = " among the vertices drawn" if arena.subject.n > arena.room else ""
    others = prose.listing(map(arena.path, conflicts), 6) or "no edge"
    lit = [key for other in conflicts[:PART] for key in (pair_key(*other), _key(edge, other))]
    sentence = f"{arena.path(edge)} is committed. It conflicts with {others}{among}."
    return Highlight(sentence, (pair_key(*edge), *lit), inset=inset)


def _conflict_topic(arena: Arena, one: Pair, other: Pair) -> Highlight:
    (a, b), apart = one, arena.host.non_edges
    c, d = other if apart[a] >> other[0] & apart[b] >> other[1] & 1 else other[::-1]
    lines = (one, ACCENT), (other, ACCENT), ((a, c), NON_EDGE), ((b, d), NON_EDGE)
    sentence = (
        f"{arena.path(one)} and {arena.path(other)} conflict: with the non-edges {arena.path((a, c))} "
        f"and {arena.path((b, d))} they form an AC₄."
    )
    lit = (_key(one, other), pair_key(*one), pair_key(*other), *map(node_key, (a, b, c, d)))
    strokes = tuple(Stroke(node_key(x), node_key(y), style) for (x, y), style in lines)
    return Highlight(sentence, lit, strokes, inset=cycle_inset(arena, (a, c, d, b)))
