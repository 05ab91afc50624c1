"""The counts of the census, as a Plotly chart."""

import plotly.graph_objects as go

from pi_engine.analysis._rungs import RUNGS
from pi_explorer._features.atlas.data import ALL, Atlas
from pi_explorer._features.atlas.names import class_name
from pi_explorer._pictures.styles import PALETTE

_COLORS = dict(
    zip(
        (*RUNGS, ALL),
        ("olive", "sky", "green", "red", "gold", "violet", "blue", "brown", "gray"),
        strict=True,
    )
)


def counts_chart(atlas: Atlas, shares: bool) -> go.Figure:
    """One line for each class: its numbers of graphs, or their shares of all graphs."""
    sizes = list(range(1, atlas.largest + 1))
    chart = go.Figure()
    for name, numbers in reversed(atlas.counts.items()):
        heights = (
            [k / total for k, total in zip(numbers, atlas.counts[ALL], strict=True)] if shares else numbers
        )
        # The next three classes nearly coincide with this one, and show through its dashes.
        line = {"color": PALETTE[_COLORS[name]], "dash": "dash" if name == "simple-triangle" else "solid"}
        label = "all graphs" if name == ALL else class_name(name, short=True)
        chart.add_scatter(
            x=sizes, y=heights, name=label, line=line, customdata=numbers, hovertemplate="%{customdata:,}"
        )
    chart.update_xaxes(title="vertices", dtick=1)
    if shares:
        chart.update_yaxes(title="share of all graphs", tickformat=".0%")
    else:
        chart.update_yaxes(title="graphs, up to isomorphism", type="log", dtick=1)
    chart.update_layout(height=400, hovermode="x unified", margin={"l": 0, "r": 0, "t": 24, "b": 0})
    chart.update_layout(legend={"orientation": "h", "yanchor": "bottom", "y": 1})
    return chart
