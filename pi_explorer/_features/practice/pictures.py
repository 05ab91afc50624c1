"""The pictures that several exercises share. Each fits a phone, with room for a finger on every dot."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from pi_engine.bitsets import Pair
from pi_engine.certificates.proofs import Triangle
from pi_explorer._features.practice.exercise import Exercise
from pi_explorer._model import layout, prose
from pi_explorer._model.plane import Point, on_ellipse, spread
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke
from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Dot, Scene, Shape, Text
from pi_explorer._pictures.scenes.graphs import graph_scene, hasse_scene, in_colors
from pi_explorer._pictures.scenes.triangles import shapes_scene
from pi_explorer._pictures.styles import VERTEX, Style

WIDTH, HEIGHT, RADIUS = 340, 250, 15


def graph(exercise: Exercise) -> Scene:
    """G, with the anchors of `in_g`."""
    return replace(graph_scene(exercise.graph, range(exercise.n)), legend=())


def hasse(exercise: Exercise) -> Scene:
    """P, with the anchors of `keys.in_p`."""
    # Left to itself the diagram is narrow, to share a row with others.
    wide = replace(exercise.order.document, places=layout.hasse_layout(exercise.up))
    scene = hasse_scene(Subject(wide, exercise.order.result), range(exercise.n))
    return replace(scene, legend=(), note="x ≺ y when a path leads upward from x to y.")


def rows(
    exercise: Exercise, us: Sequence[int], vs: Sequence[int], lines: Mapping[Pair, Style], alt: str
) -> Scene:
    """Part of H: some of U above some of V, each row across the whole width, with the anchors of `in_h`."""
    upper, lower = (
        dots(exercise, {i: (x, y) for i, x in zip(row, spread(len(row), 42, WIDTH - 18), strict=True)})
        for row, y in ((us, 20), (vs, HEIGHT - 20))
    )
    shapes = [join(upper[i], lower[j], style=look, key=keys.pair((i, j))) for (i, j), look in lines.items()]
    names = Text((10, 20), "U", 15, math=True), Text((10, HEIGHT - 20), "V", 15, math=True)
    anchors = {keys.in_u(i): dot for i, dot in upper.items()} | {
        keys.in_v(j): dot for j, dot in lower.items()
    }
    return Scene(
        "split", "H", WIDTH, HEIGHT, (*names, *shapes, *anchors.values()), prose.plain(alt), anchors=anchors
    )


def drawing(subject: Subject, triangles: Sequence[Triangle], since: Mapping[int, int] | None = None) -> Scene:
    """One triangle for each vertex."""
    corners = {i: (t.apex, t.apex, t.left, t.right) for i, t in enumerate(triangles)}
    return replace(shapes_scene(subject, corners, "triangle", WIDTH + 20, since), legend=())


def triangles_of(subject: Subject) -> list[Triangle] | None:
    """The engine's, if there are any."""
    found = subject.result.representation
    return None if found is None else [found.triangles[i] for i in range(subject.n)]


def dots(exercise: Exercise, places: Mapping[int, Point]) -> dict[int, Dot]:
    """A dot for each vertex."""
    labels = exercise.graph.labels(3)
    return {
        i: Dot(at, labels[i], RADIUS, style=VERTEX, key=keys.vertex(i)) for i, at in sorted(places.items())
    }


def ring(line: Sequence[int]) -> dict[int, Point]:
    """Places from which every pair can be joined by a straight line."""
    radius = HEIGHT / 2 - RADIUS - 6
    return dict(zip(line, on_ellipse(len(line), (WIDTH / 2, HEIGHT / 2), 1.25 * radius, radius), strict=True))


def of_vertices(
    name: str,
    title: str,
    vertices: Mapping[int, Dot],
    lines: Iterable[Shape],
    alt: str,
    height: float = HEIGHT,
) -> Scene:
    """Dots in the colors of their triangles, over lines, with the anchors of `in_g`."""
    anchors = {keys.in_g(i): dot for i, dot in vertices.items()}
    shapes = (*lines, *vertices.values())
    return in_colors(Scene(name, title, WIDTH, height, shapes, prose.plain(alt), anchors=anchors))


def in_g(exercise: Exercise) -> tuple[str, ...]:
    """The vertices as targets."""
    return tuple(map(keys.in_g, range(exercise.n)))


def in_h(exercise: Exercise) -> tuple[str, ...]:
    """U and then V as targets: uᵢ is i, and vⱼ is n + j."""
    return tuple(side(i) for side in (keys.in_u, keys.in_v) for i in range(exercise.n))


def alone(inset: Inset | None) -> Figure | None:
    """A figure that is only "In triangles"."""
    return Figure((), inset=inset) if inset else None


def marked(scene: Scene, lit: Iterable[str], strokes: Iterable[Stroke] = ()) -> Figure:
    """A still picture in which all else fades."""
    return Figure((scene,), steps=(Highlight("", tuple(lit), tuple(strokes)),))


def spelled(subject: Subject, pairs: Iterable[Pair], sign: str = "–") -> str:
    """All of some edges or arcs, in prose."""
    return prose.listing((f"{subject.name(i)}{sign}{subject.name(j)}" for i, j in pairs), 99)
