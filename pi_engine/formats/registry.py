"""The formats: the key, the name for people, and the reader of each."""

from collections.abc import Callable, Iterator, Mapping
from types import MappingProxyType

from pi_engine.formats import (
    _named_codes,
    _notation,
    adjacency,
    counted,
    dimacs,
    dot,
    edge_list,
    gml,
    markup,
    matrix,
    matrix_market,
    pajek,
    tgf,
)
from pi_engine.formats.draft import Draft
from pi_engine.formats.text import Source

Reader = Callable[[Source], Iterator[Draft]]


def _or_literal(reader: Reader) -> Reader:
    """Pairs, lists and matrices may be in brackets. Choosing one of them then says what those hold."""
    return lambda source: (_notation.read if _notation.is_literal(source.text) else reader)(source)


_TABLE: list[tuple[str, str, Reader]] = [
    ("graph6", "graph6", _named_codes.read),
    ("sparse6", "sparse6", _named_codes.read),
    ("digraph6", "digraph6", _named_codes.read),
    ("typed", "Typed edges or order (a-b, a < b)", _notation.read_typed),
    ("edgelist", "Edge list", _or_literal(edge_list.read)),
    ("csv", "CSV or TSV edge list", edge_list.read),
    ("counted", "Edge list after a line of counts", counted.read),
    ("adjlist", "Adjacency list", _or_literal(adjacency.read)),
    ("matrix", "Adjacency matrix", _or_literal(matrix.read)),
    ("python", "Lists, sets and calls (Python, Sage, Mathematica, Maple, GAP)", _notation.read),
    ("dimacs", "DIMACS or PACE", dimacs.read),
    ("graphml", "GraphML", markup.read),
    ("gexf", "GEXF", markup.read),
    ("gml", "GML", gml.read),
    ("dot", "DOT (Graphviz)", dot.read),
    ("json", "Node-link or Cytoscape JSON", _notation.read),
    ("pajek", "Pajek", pajek.read),
    ("tgf", "TGF", tgf.read),
    ("mtx", "Matrix Market", matrix_market.read),
    ("record", "Result record", _notation.read),
    ("levels", "Typed, where a < b, c puts a below both", _notation.read_typed),
    ("indexed", "Edge list whose first column numbers the rows", edge_list.read),
    ("nonzero", "Edge list where 0 or no value is no edge", _or_literal(edge_list.read)),
    ("sets", "Edge list in which {1,2} and {2,1} are one vertex", edge_list.read),
    ("headless", "Edge list whose first line is no heading", edge_list.read),
    ("titled", "List whose first pair names the columns", _notation.read),
    ("headed", "Any text whose first line is a heading", edge_list.read),
]

FORMATS: Mapping[str, str] = MappingProxyType({key: name for key, name, _ in _TABLE})
READERS: Mapping[str, Reader] = {key: reader for key, _, reader in _TABLE}
