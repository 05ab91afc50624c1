"""What the user has drawn or loaded: names, edges or arcs, and where the vertices stand."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import networkx as nx

from pi_engine import InputError, Result, bitsets, recognize_order
from pi_engine.bitsets import Bitset, Pair
from pi_engine.errors import MAX_VERTICES, check_size
from pi_engine.formats import Reading, graph6_rows
from pi_engine.recognition import recognize_rows
from pi_explorer._model.plane import Point

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff]")


@dataclass(frozen=True)
class Document:
    """A graph or an order on the vertices 0 … n−1. An order with a cycle is refused by `analyze`."""

    names: tuple[str, ...] = ()
    rows: tuple[Bitset, ...] = ()
    """The neighbors of each vertex; in an order, the heads of its arcs."""
    is_order: bool = False
    places: tuple[Point, ...] | None = None
    """On the editor's canvas. None leaves them to the automatic layout."""

    def __post_init__(self) -> None:
        if len(set(self.names)) < len(self.names):
            raise InputError("Two vertices have the same name. Rename one of them.")
        if not all(self.names) or _UNPRINTABLE.search("".join(self.names)):
            raise InputError("A vertex name is empty or has a control character in it.")
        if self.places is not None and len(self.places) != len(self.names):
            raise InputError("There must be one position for each vertex.")

    @classmethod
    def of(
        cls,
        names: Sequence[str],
        pairs: Iterable[Sequence[int]],
        is_order: bool = False,
        places: Iterable[Sequence[float]] | None = None,
    ) -> Document:
        """From edges or arcs, given as positions in `names`."""
        check_size(len(names), MAX_VERTICES)
        rows = [0] * len(names)
        for i, j in pairs:
            if i == j or min(i, j) < 0 or max(i, j) >= len(rows):
                raise InputError("An edge must join two different vertices of the graph.")
            rows[i] |= 1 << j
            if not is_order:
                rows[j] |= 1 << i
        points = None if places is None else tuple((round(x), round(y)) for x, y in places)
        return cls(tuple(names), tuple(rows), is_order, points)

    @classmethod
    def from_networkx(cls, graph: nx.Graph[Any]) -> Document:
        """A directed graph becomes an order."""
        index = {vertex: k for k, vertex in enumerate(graph)}
        pairs = ((index[x], index[y]) for x, y in graph.edges)
        return cls.of([str(vertex) for vertex in graph], pairs, graph.is_directed())

    @classmethod
    def from_reading(cls, reading: Reading, as_order: bool = False) -> Document:
        """A file that is written as an order opens as one."""
        return cls.from_networkx(reading.as_order() if as_order or reading.is_order else reading.graph)

    @classmethod
    def from_graph6(cls, code: str) -> Document:
        """With the vertices named 0, 1, 2, …"""
        rows = graph6_rows(code.encode(errors="replace"), MAX_VERTICES)
        return cls(tuple(map(str, range(len(rows)))), tuple(rows))

    def pairs(self) -> Iterator[Pair]:
        """Each edge once, or each arc."""
        return bitsets.pairs(self.rows) if self.is_order else bitsets.edges(self.rows)

    def pair_count(self) -> int:
        """The number of edges, or of arcs."""
        return bitsets.size(self.rows) if self.is_order else bitsets.edge_count(self.rows)

    def to_networkx(self) -> nx.Graph[str]:
        """With the user's names. An order gives a `DiGraph`."""
        graph: nx.Graph[str] = nx.DiGraph() if self.is_order else nx.Graph()
        graph.add_nodes_from(self.names)
        graph.add_edges_from((self.names[i], self.names[j]) for i, j in self.pairs())
        return graph

    def analyze(self) -> Result:
        """The engine's run, on the vertices 0 … n−1."""
        if not self.is_order:
            return recognize_rows(tuple(range(len(self.rows))), self.rows)
        arcs: nx.DiGraph[int] = nx.empty_graph(len(self.rows), nx.DiGraph)
        arcs.add_edges_from(self.pairs())
        try:
            return recognize_order(arcs)
        except InputError:
            # Raises the same error again, but with the user's names in the cycle.
            return recognize_order(nx.DiGraph(self.to_networkx()))
