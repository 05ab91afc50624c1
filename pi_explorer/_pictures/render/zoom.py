"""A scene as a Plotly figure, for pictures too fine to read without zooming."""

import html
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
import plotly.graph_objects as go

from pi_explorer._model.plane import Point
from pi_explorer._pictures.scene import Dot, Grid, Line, Polygon, Scene, Text
from pi_explorer._pictures.styles import PALETTE, Style

_DASHES = {"solid": "solid", "dashed": "dash", "dotted": "dot"}


def escape(text: str) -> str:
    """Plotly reads tags, and throws on dollar signs."""
    return html.escape(text, quote=False).replace("$", "&#36;")


def to_plotly(scene: Scene, tooltips: Mapping[str, str]) -> go.Figure:
    """One trace for each style. A shape whose key is in `tooltips` shows that text at its first point."""
    figure = go.Figure()
    paths: dict[tuple[Style, bool], list[Point | tuple[None, None]]] = defaultdict(list)
    words: list[tuple[Point, str]] = []
    spots: list[tuple[Point, str]] = []
    grids = [shape for shape in scene.still() if isinstance(shape, Grid)]
    for shape in () if grids else scene.still():
        if isinstance(shape, Line | Polygon):
            closed = isinstance(shape, Polygon)
            paths[shape.style, closed] += [*shape.points, *shape.points[:closed], (None, None)]
            spots += [(shape.points[0], tooltips[shape.key])] if shape.key in tooltips else []
        elif isinstance(shape, Dot | Text):
            words.append((shape.at, shape.label if isinstance(shape, Dot) else shape.text))
    for (style, closed), points in paths.items():
        line = {"color": _color(style, 1), "width": style.width, "dash": _DASHES[style.dash]}
        fill = {"fill": "toself", "fillcolor": _color(style, style.fill)} if closed else {}
        figure.add_scatter(**_axes(points), mode="lines", line=line, hoverinfo="skip", **fill)
    figure.add_scatter(
        **_axes([at for at, _ in words]), text=[escape(x) for _, x in words], mode="text", hoverinfo="skip"
    )
    texts = [escape(text) for _, text in spots]
    figure.add_scatter(
        **_axes([at for at, _ in spots]), text=texts, mode="markers", marker={"opacity": 0}, hoverinfo="text"
    )
    figure.update_xaxes(visible=False)
    figure.update_yaxes(visible=False, autorange="reversed")
    for grid in grids:
        _add_grid(figure, grid)
    figure.update_layout(showlegend=False, height=440, margin={"l": 0, "r": 0, "t": 24, "b": 0})
    return figure


def _add_grid(figure: go.Figure, grid: Grid) -> None:
    cells = np.frombuffer("".join(grid.rows).encode(), np.uint8).reshape(len(grid.rows), -1) - ord("0")
    colors = ["rgba(128,128,128,0.06)", *(_color(style, min(1, style.fill + 0.35)) for style in grid.styles)]
    scale = [((k + end) / len(colors), color) for k, color in enumerate(colors) for end in (0, 1)]
    figure.add_heatmap(
        z=cells,
        x=[escape(name) for name in grid.column_names],
        y=[escape(name) for name in grid.row_names],
        zmin=-0.5,
        zmax=len(colors) - 0.5,
        colorscale=scale,
        showscale=False,
        hovertemplate="(%{y}, %{x})<extra></extra>",
    )
    axis = {"visible": True, "type": "category", "showgrid": False, "nticks": 20, "constrain": "domain"}
    figure.update_xaxes(**axis)
    figure.update_yaxes(**axis, scaleanchor="x")


def _axes(points: Sequence[Point | tuple[None, None]]) -> dict[str, list[float | None]]:
    return {"x": [x for x, _ in points], "y": [y for _, y in points]}


def _color(style: Style, opacity: float) -> str:
    # Ink would vanish in the dark theme.
    red, green, blue = bytes.fromhex(PALETTE["gray" if style.color == "ink" else style.color][1:])
    return f"rgba({red},{green},{blue},{opacity:.3f})"
