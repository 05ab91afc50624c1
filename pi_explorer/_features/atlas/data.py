"""The atlas as a value, and its file. `scripts/make_atlas.py` writes that file."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path

import networkx as nx

from pi_engine import Verdict

FILE = Path(__file__).with_name("atlas.json")
ALL = "all"
"""The class of all graphs, above the top of the ladder."""
TEN_VERTICES = {
    ALL: 12_005_168,
    "cocomparability": 1_107_853,
    "trapezoid": 1_011_544,
    "simple-triangle": 1_003_193,
    "threshold": 2**9,
}
"""From `geng -q 10 | pi-explorer filter --count` (docs/performance.md). Threshold graphs number 2ⁿ⁻¹."""


@dataclass(frozen=True)
class Entry:
    """A minimal non-PI graph. Its number is "8.3" if it is the third with 8 vertices, fewest edges first."""

    number: str
    graph6: str
    vertices: int
    edges: int
    verdict: Verdict
    places: Sequence[Sequence[float]]
    """Where to draw each vertex. Laying out the whole gallery takes seconds, so it is done once."""
    complement_places: Sequence[Sequence[float]] = ()
    line: Sequence[int] = ()
    """If it has an order: the vertices, so that x ≺ y when x is earlier and not adjacent to y."""
    hasse_places: Sequence[Sequence[float]] = ()


@dataclass(frozen=True)
class Separator:
    """The smallest graph in `upper` but not in `lower`: fewest vertices, and then fewest edges."""

    lower: str
    upper: str
    graph6: str
    vertices: int
    peers: int
    """How many graphs of that many vertices separate the two classes, this one included."""


@dataclass(frozen=True)
class Atlas:
    """All that is known of the graphs with few vertices, up to isomorphism."""

    counts: dict[str, list[int]]
    """For each class, its numbers of graphs with 1, 2, … vertices."""
    separators: list[Separator]
    entries: list[Entry]

    @property
    def largest(self) -> int:
        """The number of vertices at which the census ends."""
        return len(self.counts[ALL])

    def to_json(self) -> str:
        """The text of the file, with one graph on each line."""
        return re.sub(r'(?={"(number|lower)")', "\n", json.dumps(asdict(self), separators=(",", ":"))) + "\n"


@cache
def load() -> Atlas:
    """The atlas that ships with the app."""
    data = json.loads(FILE.read_text(encoding="utf-8"))
    return Atlas(
        data["counts"],
        [Separator(**fields) for fields in data["separators"]],
        [Entry(**{**fields, "verdict": Verdict(fields["verdict"])}) for fields in data["entries"]],
    )


def graph_of(graph6: str) -> nx.Graph[int]:
    """The graph of a code in the atlas."""
    graph: nx.Graph[int] = nx.from_graph6_bytes(graph6.encode())
    return graph
