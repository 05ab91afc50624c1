"""The reference verdicts, and one graph for each verdict."""

from functools import cache
from pathlib import Path

import networkx as nx

DATA = Path(__file__).parent.parent / "data"
ONE_OF_EACH = {
    "pi": "GEjenw",
    "trapezoid-not-pi": "G?zUvK",
    "not-trapezoid": "EUxo",
    "not-cocomparability": "Dhc",
}


def graph(code):
    return nx.from_graph6_bytes(code.encode())


@cache
def verdicts(name="graphs-up-to-8.tsv"):
    """The rows (graph6, verdict) of a table."""
    return [tuple(line.split("\t")) for line in (DATA / name).read_text().splitlines()[1:]]
