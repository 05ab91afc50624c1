"""Graph files in and out: bytes -> text -> format -> draft -> reading.

A misread file would prove a theorem about the wrong graph. So every reading says what was understood,
and input that could mean two things is either remarked on or refused with its line and cause.
"""

from pi_engine.formats.reader import MAX_UPLOAD_BYTES, read_data, read_graphs, read_stream
from pi_engine.formats.reading import Reading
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
