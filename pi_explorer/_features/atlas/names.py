"""What to call a class, and a small graph: its usual name, and its number in the atlas."""

from __future__ import annotations

from functools import cache

import networkx as nx

from pi_engine import bitsets
from pi_engine.analysis._rungs import ALTERNATING, AT_FREE
from pi_engine.analysis.subgraphs import hole
from pi_engine.bitsets import Relation
from pi_engine.inputs import rows_graph
from pi_explorer._features.atlas.data import Entry, graph_of, load
from pi_explorer._model.prose import subscript

_EDGES = {
    "2K₂": "ab cd",
    "the path P₄": "ab bc cd",
    "the antenna": "ab bc cd da ax bx xy",
    "the net": "ab bc ca ax by cz",
    "the 3-sun": "ab bc ca xa xb yb yc zc za",
    "the prism": "ab bc ca xy yz zx ax by cz",
    "the long claw": "oa ob oc ax by cz",
    "the umbrella": "ab bc cd de oa ob oc od oe cx",
}
_NAMED = {name: nx.from_edgelist(map(tuple, edges.split())) for name, edges in _EDGES.items()}

LISTED = {
    "6.3": "co-antenna",
    "6.4": "S₃",
    "6.5": "co-C₆",
    "7.1": "T₂",
    "7.2": "X₂",
    "7.4": "co-X₁₇₅",
    "7.5": "X₃₀",
    "7.7": "X₃",
    "7.8": "X₃₂",
    "7.9": "X₃₃",
    "7.10": "X₃₁",
    "7.11": "X₃₆",
    "7.12": "X₃₅",
    "7.13": "X₃₄",
    "7.14": "co-X₃₅",
    "7.15": "rising sun",
    "7.16": "co-X₁₇₆",
    "8.3": "X₄₇",
    "8.8": "X₅₃",
}
"""By entry, the names in the list of small graphs at graphclasses.org."""

TRIANGLE = "triangle"
"""The PI* graphs. They stand beside the ladder, since the engine cannot always decide them."""


def class_name(name: str, short: bool = False) -> str:
    """A class as a reader knows it. The short form is for the ladder, which shows what it lies within."""
    alternating = "alternately orientable" if short else "alternately orientable cocomparability"
    return {ALTERNATING: alternating, AT_FREE: "AT-free", TRIANGLE: "triangle (PI*)"}.get(name, name)


def usual_name(adjacency: Relation) -> str:
    """The name that a graph theorist would use, or "" if there is none.

    >>> usual_name([0b0110, 0b1001, 0b1001, 0b0110])
    'the cycle C₄'
    """
    n = len(adjacency)
    for name, known in _NAMED.items():
        if len(known) == n and nx.is_isomorphic(known, rows_graph(adjacency)):
            return name
    for rows, kind in ((adjacency, "the cycle"), (bitsets.complement(adjacency), "the complement of")):
        if hole(rows, bitsets.everything(n)):
            return f"{kind} C{subscript(n)}"
    return ""


def short_name(adjacency: Relation) -> str:
    """The usual name, for a caption: "net", "C₅" or "co-C₇"."""
    return usual_name(adjacency).removeprefix("the ").removeprefix("cycle ").replace("complement of ", "co-")


def atlas_entry(adjacency: Relation) -> Entry | None:
    """The minimal non-PI graph of the atlas to which this one is isomorphic."""
    alike = _by_degrees().get(tuple(sorted(row.bit_count() for row in adjacency)), ())
    return next((entry for entry, known in alike if nx.is_isomorphic(known, rows_graph(adjacency))), None)


def full_name(adjacency: Relation) -> str:
    """Such as "the net (atlas entry 6.1)" or "atlas entry 8.5"; "" if the graph has no name."""
    name, entry = usual_name(adjacency), atlas_entry(adjacency)
    if entry and entry.number in LISTED:
        name = name or f"{LISTED[entry.number]} of graphclasses.org"
    number = f"atlas entry {entry.number}" if entry else ""
    return f"{name} ({number})" if name and number else name or number


@cache
def _by_degrees() -> dict[tuple[int, ...], list[tuple[Entry, nx.Graph[int]]]]:
    shelves: dict[tuple[int, ...], list[tuple[Entry, nx.Graph[int]]]] = {}
    for entry in load().entries:
        graph = graph_of(entry.graph6)
        shelves.setdefault(tuple(sorted(len(graph[x]) for x in graph)), []).append((entry, graph))
    return shelves
