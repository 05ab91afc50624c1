"""The web page of a run, in a notebook cell."""

from __future__ import annotations

from dataclasses import dataclass, field
from html import escape
from os import PathLike
from pathlib import Path
from typing import Any

import networkx as nx

from pi_engine import InputError, Result, recognize, recognize_order
from pi_engine.errors import MAX_VERTICES
from pi_engine.stages.order import Order
from pi_explorer._features.export.drawing import subject_of
from pi_explorer._features.export.page import run_page


@dataclass(frozen=True)
class Exploration:
    """A notebook shows it, and `save` writes it as a file."""

    result: Result
    html: str = field(repr=False)
    height: int = field(repr=False)

    def save(self, path: str | PathLike[str]) -> None:
        """Write the page, which then opens with no Python and no network."""
        Path(path).write_text(self.html, encoding="utf-8")

    def _repr_html_(self) -> str:
        # A frame keeps its styles, keys and pins apart from the notebook's and from another cell's.
        return (
            f'<div><iframe title="PI Explorer" srcdoc="{escape(self.html)}" '
            f'style="width: 100%; height: {self.height}px; border: 0"></iframe></div>'
        )


def explore(
    graph: nx.Graph[Any] | Order | Result,
    stage: str | None = None,
    *,
    order: bool = False,
    height: int = 720,
    max_vertices: int = MAX_VERTICES,
) -> Exploration:
    """The whole run on a graph, an order or a result, with linked pictures, or with `stage` only that stage.

    A directed graph is read as an order, with a → b for a ≺ b. `order` words a result of `recognize_order`
    for an order. `height` is that of the cell, in pixels.

    >>> explore(nx.cycle_graph(4))
    Exploration(result=<Result pi: 4 vertices, 4 edges; checked certificate: 4 triangles>)
    """
    if isinstance(graph, Order):
        graph = graph.to_networkx()
    if isinstance(graph, Result):
        result = graph
    elif isinstance(graph, nx.DiGraph):
        result, order = recognize_order(graph, max_vertices=max_vertices), True
    elif isinstance(graph, nx.Graph):
        result = recognize(graph, max_vertices=max_vertices)
    else:
        raise InputError("explore needs a NetworkX graph, a DiGraph for an order, or a result of recognize.")
    return Exploration(result, run_page(subject_of(result, order), stage=stage), int(height))
