"""Triangles of which one is upside down."""

from dataclasses import replace
from typing import cast

from pi_engine import UpsideDown
from pi_engine.analysis.witnesses import Trapezoids
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.scene import Entry, Polygon, Scene, Shape
from pi_explorer._pictures.scenes.triangles import model_scene
from pi_explorer._pictures.styles import Style

_TURNED = Style("gold", width=3, fill=0.4)


def upside_down_scene(subject: Subject, drawing: UpsideDown) -> Scene:
    """That one is lit, and all others are gray."""
    scene, key = model_scene(subject, Trapezoids(drawing.trapezoids), "triangle"), keys.vertex(drawing.vertex)

    def restyled(shape: Shape) -> Shape:
        if not isinstance(shape, Polygon):
            return shape
        if shape.key != key:
            return replace(shape, style=replace(shape.style, color="gray"))
        return replace(shape, style=_TURNED if len(shape.points) == 3 else replace(_TURNED, width=1))

    turned = f"{subject.labels(12)[cast(int, drawing.vertex)]}, with its apex on the lower line"
    return replace(
        scene,
        name="upside-down",
        title="One triangle upside down",
        shapes=tuple(restyled(shape) for shape in scene.shapes if not _is_empty_bar(shape)),
        legend=(Entry("area", _TURNED, turned),),
        alt=f"{scene.alt} Upside down: {turned}.",
    )


def _is_empty_bar(shape: Shape) -> bool:
    """The bar of an apex would only strike out its name."""
    return isinstance(shape, Polygon) and len({x for x, _ in shape.points}) == 1
