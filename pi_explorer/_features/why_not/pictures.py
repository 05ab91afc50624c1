"""A fix before and after it is applied, and the proof on an obstruction's own numbers."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from pi_engine.analysis.fixes import Change, Fix
from pi_engine.certificates.proofs import Triangles
from pi_explorer._features.why_not.changes import ends, fixed
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight, Stroke, with_highlight
from pi_explorer._pictures.scene import Dot, Entry, Scene, Shape
from pi_explorer._pictures.scenes.graphs import graph_scene, hasse_scene
from pi_explorer._pictures.scenes.obstruction import EXCERPT, excerpt
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import drawing_width, model_scene, triangles_scene
from pi_explorer._pictures.styles import Style

_GONE = Style("red", width=2.6, dash="dashed", fill=0.45, square=True)
_CUT = Style("red", width=0.8, dash="dashed")
_NEW = Style("green", width=3.4)


def fix_figure(subject: Subject, fix: Fix, obstruction: Sequence[int]) -> Figure:
    """The change, marked where it happens, and the triangles that it makes possible."""
    scene = excerpt(subject, list(dict.fromkeys([*ends(fix), *obstruction])), subject.is_order)
    kept = list(range(subject.n))
    if fix.change is Change.DELETE_VERTEX:
        kept = sorted(set(kept) - set(ends(fix)))
        gone = set(map(keys.vertex, ends(fix)))
        shapes = [
            replace(s, style=_GONE if isinstance(s, Dot) else _CUT) if gone & {s.key, *s.tags} else s
            for s in scene.shapes
        ]
        scene = replace(scene, shapes=tuple(shapes), legend=(Entry("dot", _GONE, "deleted"),))
    else:
        (x, y), letter = ends(fix), "P" if subject.is_order else "G"
        style, word = (
            (_NEW, "added") if (fix.change is Change.ADD_EDGE) != subject.is_order else (_GONE, "gone")
        )
        old = keys.pair((x, y)) if subject.is_order else keys.graph_edge(x, y)
        scene = replace(
            scene, shapes=tuple(s for s in scene.shapes if s.key != old), legend=(Entry("line", style, word),)
        )
        stroke = Stroke(keys.anchor(letter, x), keys.anchor(letter, y), style, arrow=subject.is_order)
        scene = with_highlight(scene, Highlight("", strokes=(stroke,)))
    triangles = reached(fixed(subject, fix).result.representation).triangles
    drawing = model_scene(subject, Triangles({i: triangles[k] for k, i in enumerate(kept)}), "triangle")
    scenes = replace(scene, title="The change", name="change"), replace(drawing, title="Triangles after it")
    return linked(subject, scenes)


def success_figure(subject: Subject) -> Figure:
    """The triangles of a "yes", beside the graph or the order if that can be drawn whole."""
    scenes = [triangles_scene(subject, drawing_width(subject))]
    if subject.n <= EXCERPT:
        scenes.insert(0, hasse_scene(subject) if subject.is_order else graph_scene(subject))
    return linked(subject, scenes)


def set_apart(figure: Figure, prefix: str) -> Figure:
    """For a figure with its own vertex numbers: all figures on a page hear of the key under the pointer."""

    def rekeyed(shape: Shape) -> Shape:
        return replace(shape, key=prefix + shape.key, tags=(*shape.tags, shape.key)) if shape.key else shape

    def scene_apart(scene: Scene) -> Scene:
        # An anchor must be the very dot that is drawn.
        shapes = {id(shape): rekeyed(shape) for shape in scene.shapes}
        anchors = {name: cast(Dot, shapes.get(id(dot), dot)) for name, dot in scene.anchors.items()}
        return replace(scene, shapes=tuple(shapes.values()), anchors=anchors)

    topics = {prefix + key: topic for key, topic in figure.topics.items()}
    return replace(figure, scenes=tuple(map(scene_apart, figure.scenes)), topics=topics)
