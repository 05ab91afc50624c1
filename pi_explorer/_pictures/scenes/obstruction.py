"""An obstruction: lit inside its graph, and drawn alone."""

from collections.abc import Sequence
from dataclasses import replace

from pi_engine import bitsets
from pi_engine.analysis.subgraphs import ring
from pi_explorer._model import prose
from pi_explorer._model.layout import graph_layout
from pi_explorer._model.plane import on_ellipse
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scene import Dot, Entry, Line, Scene, Shape, Text
from pi_explorer._pictures.scenes.graphs import WHOLE, graph_scene, hasse_scene
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.styles import EDGE, NON_EDGE, VERTEX, Style

EXCERPT = 16
"""How many vertices stand for a graph that is too large to draw whole."""
_MOST_VERTICES, _MOST_LINES = 64, 200
_LIT = Style("gold", width=2.3, fill=0.4)
_REST = Style("gray", width=0.7)


def obstruction_figure(subject: Subject, vertices: Sequence[int], hasse: bool = False) -> Figure:
    """The vertices lit inside G, or inside P if `hasse`, and then drawn alone."""
    scenes = [inside_scene(subject, vertices, hasse)] if len(vertices) < subject.n else []
    # These keep the numbers of the whole, so that pointing at a vertex finds it in every picture.
    if hasse:
        scenes.append(_alone(alone_scene(subject, vertices, True), "The obstruction"))
    graph = alone_scene(subject, vertices)
    title = "Its incomparability graph" if hasse else "The obstruction"
    return linked(subject, [*scenes, _alone(graph, title + graph.title)])


def inside_scene(subject: Subject, vertices: Sequence[int], hasse: bool = False) -> Scene:
    """The vertices lit inside G, or inside P if `hasse`."""
    core = vertices
    if len(vertices) > WHOLE:  # Only a part will be seen, and of a ring that should be one stretch.
        core = ring(subject.result.adjacency, bitsets.bitset(vertices)) or vertices
    return _lit(replace(excerpt(subject, core, hasse), title=f"Inside {'P' if hasse else 'G'}"), vertices)


def alone_scene(subject: Subject, vertices: Sequence[int], hasse: bool = False) -> Scene:
    """The subgraph or suborder by itself. Its title is empty, or a remark to put after one."""
    adjacency, mask = subject.result.adjacency, bitsets.bitset(vertices)
    if hasse:
        scene = hasse_scene(subject, vertices[:WHOLE])
    elif len(vertices) > EXCERPT and (cycle := ring(adjacency, mask)):
        return _ring_scene(subject, cycle)
    else:
        scene = graph_scene(subject) if len(vertices) == subject.n else _spread_out(subject, vertices[:WHOLE])
    # The scene counts what it leaves out against the whole graph, and not against the obstruction.
    shown = len(scene.anchors)
    of_whole, of_own = (prose.shows(shown, total, "vertices") for total in (subject.n, len(vertices)))
    note = scene.note.replace(of_whole, of_own) if of_whole else scene.note
    if shown == len(vertices):
        note = note.replace("A line may skip hidden ones.", "")
    return replace(scene, title="", note=note.strip())


def is_readable(subject: Subject, hasse: bool) -> bool:
    """Whether all of G, or of the Hasse diagram, can be drawn."""
    if not WHOLE < subject.n <= _MOST_VERTICES:
        return subject.n <= WHOLE
    rows = subject.result.adjacency
    return (bitsets.size(subject.order.covers()) if hasse else bitsets.edge_count(rows)) <= _MOST_LINES


def _spread_out(subject: Subject, only: Sequence[int]) -> Scene:
    """The subgraph on `only`, laid out by itself."""
    layout = graph_layout(tuple(bitsets.restrict(subject.result.adjacency, only)))
    at = dict(zip(only, layout, strict=True))
    places = tuple(at.get(i, (0, 0)) for i in range(subject.n))
    return graph_scene(Subject(replace(subject.document, places=places), subject.result), only)


def excerpt(subject: Subject, core: Sequence[int], hasse: bool) -> Scene:
    """All of a graph that can be read. Of any other, `core` with some of its neighbors."""
    only, whole = list(range(subject.n)), is_readable(subject, hasse)
    if not whole:
        adjacency, inside = subject.result.adjacency, bitsets.bitset(core)
        # A vertex with few neighbors in the core shows how it is attached, and adds little clutter.
        only.sort(key=lambda i: (adjacency[i] & inside).bit_count() or subject.n)
        shown = core if len(core) <= WHOLE else core[: EXCERPT - 2]
        only = [*shown, *[i for i in only if not inside >> i & 1][: max(EXCERPT - len(shown), 0)]]
    if hasse:
        return hasse_scene(subject, only)
    return graph_scene(subject, only) if whole else _spread_out(subject, only)


def _alone(scene: Scene, title: str) -> Scene:
    shapes = [replace(s, style=_LIT) if isinstance(s, Dot) and s.label else s for s in scene.shapes]
    return replace(scene, name=f"obstruction-{scene.name}", title=title, shapes=tuple(shapes), anchors={})


def _lit(scene: Scene, vertices: Sequence[int]) -> Scene:
    inside = set(map(keys.vertex, vertices))

    def is_lit(shape: Shape) -> bool:
        return inside.issuperset(shape.tags or [shape.key])

    shapes = [replace(shape, style=_LIT if is_lit(shape) else _REST) for shape in scene.shapes]
    shapes.sort(key=lambda shape: (isinstance(shape, Dot), is_lit(shape)))
    entries = Entry("dot", _LIT, "the obstruction"), Entry("dot", _REST, "the rest")
    return replace(scene, shapes=tuple(shapes), legend=entries, anchors={})


def _ring_scene(subject: Subject, cycle: Sequence[int]) -> Scene:
    """A long cycle, or the cycle of non-edges of its complement, with a few of its names."""
    n, labels = len(cycle), subject.labels(6)
    is_hole = subject.result.adjacency[cycle[0]] >> cycle[1] & 1
    style, meaning = (EDGE, "edge") if is_hole else (NON_EDGE, "non-edge; all other pairs are edges")
    places, outside = on_ellipse(n, (165, 135), 104, 104), on_ellipse(n, (165, 135), 136, 122)
    shapes: list[Shape] = [Line((*places, places[0]), style=style)]
    named = [n * twelfth // 12 for twelfth in range(12)]
    for k in range(n) if n <= 60 else named:
        shapes.append(
            Dot(
                places[k], "", 3.5 if n <= 30 else 2, style=replace(VERTEX, fill=1), key=keys.vertex(cycle[k])
            )
        )
    for k in named:
        shapes.append(Text(outside[k], labels[cycle[k]], 12, key=keys.vertex(cycle[k])))
    alt = f"A ring of {n:,} vertices, joined by {'edges' if is_hole else 'non-edges'}."
    note = f"{'Names' if n <= 60 else 'Marks only'} 12 of {n:,} vertices."
    remark = "" if is_hole else ": only its non-edges"
    return Scene("ring", remark, 330, 270, tuple(shapes), alt, (Entry("line", style, meaning),), note)
