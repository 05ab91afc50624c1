"""Inputs that every page and picture must bear."""

from dataclasses import replace

import networkx as nx

from pi_engine.families import cocktail_party_graph, random_pi_graph
from pi_explorer._model.document import Document
from tests.support.reference import graph

MARKUP = ("<b>x</b>", "$x^$", "![i](u)", "`*a*`", ":red[x]", "\\input{x}", "=1+1", "<img src=x>")
LONG = tuple(f"Αλέξανδρος 東京 with a name that goes on and on, no. {k}" for k in range(8))


def named(code, names):
    document = Document.from_graph6(code)
    return replace(document, names=names[: len(document.names)])


def buried(code, n):
    """A small graph beside a large PI graph."""
    return Document.from_networkx(nx.disjoint_union(random_pi_graph(n, 1, lean=0.3), graph(code)))


SMALL = {
    "no vertices": Document(),
    "an empty order": Document(is_order=True),
    "one vertex": Document(("a",), (0,)),
    "no edges": Document.from_networkx(nx.empty_graph(7)),
    "complete": Document.from_networkx(nx.complete_graph(7)),
    "long names": named("GEjenw", LONG),
    "markup": named("G?zUvK", MARKUP),
}
LARGE = {
    "60 vertices": Document.from_networkx(random_pi_graph(60, 1)),
    "many variables": Document.from_networkx(cocktail_party_graph(40)),
    "a long cycle": Document.from_networkx(nx.cycle_graph(100)),
    "a buried prism": buried("EUxo", 90),
    "a buried trapezoid graph": buried("G?zUvK", 90),
}
