"""What a reader hands back: a graph, and an account of how the input was understood."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import networkx as nx

from pi_engine.errors import InputError
from pi_engine.messages import refusal


@dataclass(frozen=True)
class Reading:
    """One graph of an input.

    `graph` joins the pairs that the input lists, whatever their direction. That holds for an order too:
    for `a < b < c` it is a path, not the incomparability graph.

    `tails` and `heads` are the arcs of the order, as positions among the vertices of `graph`.
    `not_an_order` says why there is no order, or is empty.
    If the input could well mean another graph, `choices` has each reading by its format, this one first.
    """

    graph: nx.Graph[Any]
    format: str
    directed: bool
    is_order: bool
    title: str
    summary: str
    order_summary: str
    tails: Sequence[int] = field(default=(), repr=False)
    heads: Sequence[int] = field(default=(), repr=False)
    not_an_order: str = field(default="", repr=False)
    choices: Mapping[str, Reading] = field(default_factory=dict, repr=False, compare=False)

    def as_order(self) -> nx.DiGraph[Any]:
        """The input as arcs a -> b for a < b, without loops. It is not closed, nor checked for cycles."""
        if self.not_an_order:
            raise InputError(self.not_an_order)
        names = list(self.graph)
        order: nx.DiGraph[Any] = nx.DiGraph(**self.graph.graph)
        order.add_nodes_from(names)
        order.add_edges_from((names[a], names[b]) for a, b in zip(self.tails, self.heads, strict=True))
        return order


class AmbiguousInput(InputError):
    """The input could mean several graphs. `choices` has the reading that each of the `formats` gives."""

    def __init__(
        self,
        line: int | None,
        cause: str,
        formats: Sequence[str],
        choices: Mapping[str, Reading] | None = None,
    ) -> None:
        super().__init__(line, cause, formats, choices)
        self.line, self.cause, self.formats, self.choices = line, cause, formats, choices or {}

    def __str__(self) -> str:
        ways = [
            f"the format {key} ({reading.summary.partition(';')[0]})" for key, reading in self.choices.items()
        ]
        return str(refusal(self.line, f"{self.cause} Choose {' or '.join(ways)}." if ways else self.cause))
