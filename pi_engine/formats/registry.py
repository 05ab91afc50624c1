"""The formats: the key, the name for people, and the reader of each."""

from collections.abc import Callable, Iterator, Mapping
from types import MappingProxyType

from pi_engine.formats import edge_list, graph6, typed
from pi_engine.formats.draft import Draft
from pi_engine.formats.text import Source

Reader = Callable[[Source], Iterator[Draft]]

_TABLE: list[tuple[str, str, Reader]] = [
    ("graph6", "graph6", graph6.read),
    ("sparse6", "sparse6", graph6.read),
    ("digraph6", "digraph6", graph6.read),
    ("typed", "Typed edges or order (a-b, a < b)", typed.read),
    ("edgelist", "Edge list", edge_list.read),
]

FORMATS: Mapping[str, str] = MappingProxyType({key: name for key, name, _ in _TABLE})
READERS: Mapping[str, Reader] = {key: reader for key, _, reader in _TABLE}
