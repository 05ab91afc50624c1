"""A figure as the JSON that `web/figure.js` draws. Only sentences, captions and the hint hold markup."""

import json
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, TypeVar

from pi_explorer._model import prose
from pi_explorer._model.glossary import GLOSSARY
from pi_explorer._model.plane import Point
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.in_triangles.plan import HEIGHT, NAME, TITLE, WIDTH, Plan, outline
from pi_explorer._pictures.scene import Dot, Grid, Line, Polygon, Scene, Shape
from pi_explorer._pictures.styles import PALETTE, Style, hue

Json = dict[str, Any]
T = TypeVar("T")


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


class _Numbering(dict[T, int]):
    """Numbers each value on first use, so that it is sent once."""

    def __missing__(self, value: T) -> int:
        return self.setdefault(value, len(self))


_Styles = _Numbering[Style]
_Insets = _Numbering[Inset]


def figure_text(figure: Figure) -> str:
    """`figure_json` as text. A figure is frozen and may be shown to a whole class, so it keeps its text."""
    kept = vars(figure)
    if "_text" not in kept:
        kept["_text"] = json.dumps(figure_json(figure), separators=(",", ":"), ensure_ascii=False)
    return str(kept["_text"])


def figure_json(figure: Figure) -> Json:
    """All scenes but those that need zooming."""
    styles = _Styles()
    insets = _Insets()
    resting = figure.inset or figure.inset_at()
    content = {
        "scenes": [_scene(scene, styles) for scene in figure.scenes if not scene.zoom],
        "topics": {key: _highlight(topic, styles, insets) for key, topic in figure.topics.items()},
        "steps": [_highlight(step, styles, insets) for step in figure.steps],
        "pseudocode": figure.pseudocode if figure.steps else (),
        "start": figure.start % len(figure.steps) if figure.steps else 0,
        "hint": prose.to_html(figure.hint, definitions=False),
        "grid": figure.grid,
    }
    if resting:
        content["insets"] = {"resting": insets[resting], **_insets(insets, styles)}
    said = [figure.hint, *(inset.caption for inset in insets)]
    said += [highlight.sentence for highlight in (*figure.topics.values(), *figure.steps)]
    glossary = {entry: GLOSSARY[entry] for entry in prose.terms("".join(said))}
    return content | {"glossary": glossary, "styles": [style_json(style) for style in styles]}


def _insets(insets: Iterable[Inset], styles: _Styles) -> Json:
    """Each plan and each name once. A drawing has the number of its plan, its caption, and its names."""
    plans, names = _Numbering[Plan](), _Numbering[tuple[int, str, int]]()
    drawings = [
        (
            plans[inset.plan],
            prose.to_html(inset.words, definitions=False),
            [names[name] for name in zip(inset.vertices, inset.labels, inset.hues, strict=True)],
        )
        for inset in insets
    ]
    return {
        "frame": {"name": NAME, "title": TITLE, "width": WIDTH, "height": HEIGHT},
        "drawings": drawings,
        "names": [(keys.vertex(i), label, PALETTE[hue(k).color]) for i, label, k in names],
        "plans": [[{"style": styles[style], **rest} for style, rest in _pieces(plan)] for plan in plans],
    }


@lru_cache(maxsize=1024)
def _pieces(plan: Plan) -> list[tuple[Style, Json]]:
    """All but the numbers of the styles is the same in every figure."""
    pieces = [(shape.style, _shape(shape, _Styles(), None) | {"piece": k}) for shape, k in outline(plan)]
    return [(style, {name: rest[name] for name in rest if name != "style"}) for style, rest in pieces]


def _highlight(highlight: Highlight, styles: _Styles, insets: _Insets) -> Json:
    strokes = [(start, end, styles[style], arrow) for start, end, style, arrow in highlight.strokes]
    more = {"strokes": strokes, "scenes": highlight.scenes}
    line = {} if highlight.line is None else {"line": highlight.line}
    inset = {} if highlight.inset is None else {"inset": insets[highlight.inset]}
    html = prose.to_html(highlight.sentence, definitions=False)
    return {"html": html, "lit": highlight.lit, **_given(more), **line, **inset}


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
    common: Json = {
        "style": styles[shape.style],
        **_given({"key": shape.key, "tags": tags, "since": shape.since}),
    }
    if shape.until is not None:
        common["until"] = shape.until
    if isinstance(shape, Dot):
        extent = _flat(shape.at, (shape.half_width, shape.radius))
        return common | {"kind": "dot", "at": extent, "text": shape.label, "size": shape.font_size}
    if isinstance(shape, Line):
        return common | {"kind": "arrow" if shape.arrow else "line", "at": _flat(*shape.points)}
    if isinstance(shape, Polygon):
        return common | {"kind": "area", "at": _flat(*shape.points)}
    if isinstance(shape, Grid):
        looks = [styles[style] for style in shape.styles]
        return common | {
            "kind": "grid",
            "at": shape.at,
            "size": shape.cell,
            "rows": shape.rows,
            "styles": looks,
        }
    words = {"text": shape.text, "size": shape.size, "align": shape.align, "math": shape.math}
    return common | {"kind": "text", "at": _flat(shape.at), **words}


def _flat(*points: Point) -> list[float]:
    return [round(number * 10) / 10 for point in points for number in point]


def _given(fields: Json) -> Json:
    return {name: value for name, value in fields.items() if value}
