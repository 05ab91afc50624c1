"""A figure as the JSON that `web/figure.js` draws. Only the fields called `html` hold markup."""

from typing import Any

from pi_explorer._model import prose
from pi_explorer._model.plane import Point
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.scene import Dot, Grid, Line, Polygon, Scene, Shape
from pi_explorer._pictures.styles import PALETTE, Style

Json = dict[str, Any]


def style_json(style: Style) -> Json:
    """With the color as CSS."""
    color = "var(--st-text-color)" if style.color == "ink" else PALETTE[style.color]
    return {
        "color": color,
        "width": style.width,
        "dash": style.dash,
        "fill": style.fill,
        "square": style.square,
    }


class _Styles(dict[Style, int]):
    """Numbers each style on first use, so that it is sent once."""

    def __missing__(self, style: Style) -> int:
        return self.setdefault(style, len(self))


def figure_json(figure: Figure) -> Json:
    """All scenes but those that need zooming."""
    styles = _Styles()
    return {
        "scenes": [_scene(scene, styles) for scene in figure.scenes if not scene.zoom],
        "topics": {key: _highlight(topic, styles) for key, topic in figure.topics.items()},
        "steps": [_highlight(step, styles) for step in figure.steps],
        "pseudocode": figure.pseudocode if figure.steps else (),
        "start": figure.start % len(figure.steps) if figure.steps else 0,
        "hint": figure.hint,
        "grid": figure.grid,
        "styles": [style_json(style) for style in styles],
    }


def _highlight(highlight: Highlight, styles: _Styles) -> Json:
    strokes = [(start, end, styles[style], arrow) for start, end, style, arrow in highlight.strokes]
    more = {"strokes": strokes, "scenes": highlight.scenes}
    line = {} if highlight.line is None else {"line": highlight.line}
    return {"html": prose.to_html(highlight.sentence), "lit": highlight.lit, **_given(more), **line}


def _scene(scene: Scene, styles: _Styles) -> Json:
    anchor_of = {id(dot): name for name, dot in scene.anchors.items()}
    return {
        "name": scene.name,
        "title": scene.title,
        "width": scene.width,
        "height": scene.height,
        "alt": scene.alt,
        "note": scene.note,
        "legend": [(sample, styles[style], text) for sample, style, text in scene.legend],
        "anchors": {name: [*_flat(d.at), d.half_width, d.radius] for name, d in scene.anchors.items()},
        "shapes": [_shape(shape, styles, anchor_of.get(id(shape))) for shape in scene.shapes],
    }


def _shape(shape: Shape, styles: _Styles, anchor: str | None) -> Json:
    tags = (*shape.tags, anchor) if anchor else shape.tags
    json: Json = {
        "style": styles[shape.style],
        **_given({"key": shape.key, "tags": tags, "since": shape.since}),
    }
    if shape.until is not None:
        json["until"] = shape.until
    if isinstance(shape, Dot):
        extent = _flat(shape.at, (shape.half_width, shape.radius))
        return json | {"kind": "dot", "at": extent, "text": shape.label, "size": shape.font_size}
    if isinstance(shape, Line):
        return json | {"kind": "arrow" if shape.arrow else "line", "at": _flat(*shape.points)}
    if isinstance(shape, Polygon):
        return json | {"kind": "area", "at": _flat(*shape.points)}
    if isinstance(shape, Grid):
        looks = [styles[style] for style in shape.styles]
        return json | {
            "kind": "grid",
            "at": shape.at,
            "size": shape.cell,
            "rows": shape.rows,
            "styles": looks,
        }
    words = {"text": shape.text, "size": shape.size, "align": shape.align, "math": shape.math}
    return json | {"kind": "text", "at": _flat(shape.at), **words}


def _flat(*points: Point) -> list[float]:
    return [round(number, 1) for point in points for number in point]


def _given(fields: Json) -> Json:
    return {name: value for name, value in fields.items() if value}
