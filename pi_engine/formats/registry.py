"""The formats: the key, the name for people, and the reader of each."""

from collections.abc import Callable, Iterator, Mapping
from types import MappingProxyType

from pi_engine.formats import (
    adjacency,
    counted,
    dimacs,
    dot,
    edge_list,
    gml,
    graph6,
    markup,
    matrix,
    matrix_market,
    pajek,
    pasted,
    tgf,
    typed,
)
from pi_engine.formats.detect import is_literal
from pi_engine.formats.draft import Draft
from pi_engine.formats.text import Source

Reader = Callable[[Source], Iterator[Draft]]


def _or_literal(reader: Reader) -> Reader:
    """Pairs, lists and matrices may be in brackets. Choosing one of them then says what those hold."""
    return lambda source: (pasted.read if is_literal(source.text) else reader)(source)


_TABLE: list[tuple[str, str, Reader]] = [
    ("graph6", "graph6", graph6.read),
    ("sparse6", "sparse6", graph6.read),
    ("digraph6", "digraph6", graph6.read),
    ("typed", "Typed edges or order (a-b, a < b)", typed.read),
    ("edgelist", "Edge list", _or_literal(edge_list.read)),
    ("csv", "CSV or TSV edge list", edge_list.read),
    ("counted", "Edge list after a line of counts", counted.read),
    ("adjlist", "Adjacency list", _or_literal(adjacency.read)),
    ("matrix", "Adjacency matrix", _or_literal(matrix.read)),
    ("python", "Python or Sage list or dictionary", pasted.read),
    ("dimacs", "DIMACS or PACE", dimacs.read),
    ("graphml", "GraphML", markup.read),
    ("gexf", "GEXF", markup.read),
    ("gml", "GML", gml.read),
    ("dot", "DOT (Graphviz)", dot.read),
    ("json", "Node-link or Cytoscape JSON", pasted.read),
    ("pajek", "Pajek", pajek.read),
    ("tgf", "TGF", tgf.read),
    ("mtx", "Matrix Market", matrix_market.read),
    ("record", "Result record", pasted.read),
]

FORMATS: Mapping[str, str] = MappingProxyType({key: name for key, name, _ in _TABLE})
READERS: Mapping[str, Reader] = {key: reader for key, _, reader in _TABLE}
