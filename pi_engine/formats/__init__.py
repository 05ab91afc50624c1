"""Graph files in and out: bytes -> text -> plain text -> format -> draft -> reading.

A misread file would prove a theorem about the wrong graph. So a format is chosen on evidence, and must
account for all of the text. Every reading says what was understood. Input that could mean two things gives
both readings, and any other is refused with its line and cause.
"""

from pi_engine.formats.reader import MAX_UPLOAD_BYTES, read_data, read_graphs, read_stream
from pi_engine.formats.reading import AmbiguousInput, Reading
from pi_engine.formats.registry import FORMATS
from pi_engine.formats.sixbit import graph6_rows
from pi_engine.formats.writers import (
    write_csv,
    write_dot,
    write_edge_list,
    write_graph6,
    write_graphml,
    write_typed,
)

__all__ = [
    "FORMATS",
    "MAX_UPLOAD_BYTES",
    "AmbiguousInput",
    "Reading",
    "graph6_rows",
    "read_data",
    "read_graphs",
    "read_stream",
    "write_csv",
    "write_dot",
    "write_edge_list",
    "write_graph6",
    "write_graphml",
    "write_typed",
]
