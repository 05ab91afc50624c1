"""From an upload or a paste to documents, with a small picture of each reading where there are several."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice, permutations

import networkx as nx

from pi_engine import InputError
from pi_engine.formats import FORMATS, AmbiguousInput, Reading, read_data
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.graphs import graph_scene, hasse_scene

MAX_GRAPHS = 20_000
_PICTURED = 14
_MEANINGS = {
    "edgelist": "Each row is an edge",
    "indexed": "The first column only numbers the rows",
    "nonzero": "A row with 0 or no value is no edge",
    "sets": "Equal sets are one vertex",
    "headless": "The first line is part of the graph",
    "headed": "The first line is a heading",
    "titled": "The first pair is a header",
    "counted": "The first line gives the counts",
    "adjlist": "Each row lists the neighbors of a vertex",
    "matrix": "It is an adjacency matrix",
    "typed": "Each sign joins the names beside it",
    "levels": "Names beside a comma share a sign",
    "graph6": "They are graph6 codes",
}


@dataclass(frozen=True)
class Choice:
    """One way to read the input."""

    format: str
    size: str
    scene: Scene


@dataclass(frozen=True)
class Opened:
    """One graph of the input. Only among several has it a verdict."""

    document: Document
    summary: str
    title: str
    verdict: str
    directed: bool
    """Whether it has arcs, which were read as plain edges."""
    could_be_order: bool
    choices: tuple[Choice, ...]


@dataclass(frozen=True)
class Doubt:
    """Why nothing was opened, and the readings to choose from."""

    cause: str
    choices: tuple[Choice, ...]


def open_graphs(
    data: bytes, name: str, format: str | None, as_order: bool, order_mode: bool
) -> Iterator[Opened | Doubt]:
    """The graphs of the input, up to one past the limit. In `order_mode`, what can be an order is one."""

    def is_order(reading: Reading) -> bool:
        return as_order or reading.is_order or (order_mode and not reading.not_an_order)

    def choices(readings: Mapping[str, Reading]) -> tuple[Choice, ...]:
        return tuple(_choice(key, reading, is_order(reading)) for key, reading in readings.items())

    readings = islice(read_data(data, name, format=format), MAX_GRAPHS + 1)
    try:
        start = list(islice(readings, 2))
    except AmbiguousInput as doubt:
        if len(doubt.choices) < 2:
            raise
        yield Doubt(str(AmbiguousInput(doubt.line, doubt.cause, ())), choices(doubt.choices))
        return
    for reading in chain(start, readings):
        order = is_order(reading)
        document = Document.from_reading(reading, order)
        yield Opened(
            document,
            reading.order_summary if order else reading.summary,
            reading.title,
            str(document.analyze().verdict) if start[1:] else "",
            directed=reading.directed and not order,
            could_be_order=not order and not reading.not_an_order,
            choices=choices(reading.choices),
        )


def _choice(format: str, reading: Reading, is_order: bool) -> Choice:
    """Readings differ at the start of the input, if anywhere, so the first vertices are drawn."""
    graph, shown = reading.graph, list(reading.graph)[:_PICTURED]
    names, pairs = list(map(str, shown)), list(permutations(range(len(shown)), 2))
    scene = graph_scene(
        Subject.of(Document.of(names, [(i, j) for i, j in pairs if shown[j] in graph[shown[i]]]))
    )
    size = f"{prose.count(len(graph), 'vertex')}, {prose.count(graph.number_of_edges(), 'edge')}"
    with suppress(InputError):  # A reading that is no order is still shown, as a graph.
        if is_order:
            order = reading.as_order()
            above = [nx.descendants(order, element) for element in shown]
            part = Document.of(names, [(i, j) for i, j in pairs if shown[j] in above[i]], is_order=True)
            scene = hasse_scene(Subject.of(part), height=200)
            size = f"{prose.count(len(order), 'element')}, {prose.count(order.number_of_edges(), 'relation')}"
    note = prose.shows(len(shown), len(reading.graph), "vertices")
    title = _MEANINGS.get(format, FORMATS[format])
    return Choice(format, size, replace(scene, name=f"reading-{format}", title=title, legend=(), note=note))
