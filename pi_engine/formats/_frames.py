"""A table inside a value. pandas and polars have many layouts, and each comes down to a header and rows."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from pi_engine.formats._doubts import are_zeros, doubt_zeros, entries_at, entry
from pi_engine.formats._headers import NO_ENDS, are_unnamed, named_ends
from pi_engine.formats._values import Parts, is_number, is_sequence, key_of
from pi_engine.formats.columns import Columns
from pi_engine.formats.matrix import _is_graph
from pi_engine.formats.node_link import is_document, is_element
from pi_engine.formats.rows import Row
from pi_engine.messages import refusal


class _Frame(NamedTuple):
    """`names` are those of the rows. Without `sure`, this may as well be a dictionary of neighbors."""

    header: list[str]
    rows: Sequence[Sequence[Any]]
    names: list[str]
    sure: bool = True


def without_frame(value: Any, chosen: str | None) -> Any:
    """A table of edges as its pairs, and a matrix as a dictionary of rows. Any other value stays as it is."""
    if isinstance(value, dict) and value and all(_is_row_of_edges(row, value) for row in value.values()):
        value = list(value.values())
    if not (frame := _by_rows(value) if isinstance(value, list) else _in_dictionary(value)):
        return value
    header, rows, index, sure = frame
    ends = _ends(frame)
    if not (sure or ends):
        return value
    is_links = isinstance(value, list) and is_element(value[0])
    if _is_matrix(frame, sure and not is_links):
        if not sure:  # A dictionary of columns is read as it stands.
            return value
        names = index if sorted(index) == sorted(header) else header
        return {name: dict(zip(header, row, strict=True)) for name, row in zip(names, rows, strict=True)}
    if (
        ends
        and (sure or not _has_a_key_again(frame))
        and not any(isinstance(row[ends[0]], dict) for row in rows)
    ):
        parts = edges_of(rows, Columns(0, *ends, tuple(header)), chosen)
        # A list of links is a document too, whose reader says more about it.
        return value if is_links and chosen != "nonzero" else parts
    if sure and isinstance(value, dict):
        raise refusal(None, f"it is not clear where this table has its edges. {NO_ENDS}")
    return value


def _ends(frame: _Frame) -> tuple[int, int] | None:
    """The two columns that hold the ends of the edges, if the header tells."""
    header, rows, _, sure = frame
    if ends := named_ends(header):
        return ends
    if header[:2] in (["u", "v"], ["i", "j"]):
        return 0, 1
    if not sure or len(header) != 2:
        return None
    cells = [cell for row in rows for cell in row]
    are_plain = not any(isinstance(cell, dict | list) for cell in cells)
    return (0, 1) if are_plain and are_unnamed(header, [*map(str, cells)]) else None


def _has_a_key_again(frame: _Frame) -> bool:
    """A key that comes up again is a vertex, and heads no column."""
    parts = (part for row in frame.rows for cell in row for part in (cell if is_sequence(cell) else [cell]))
    return not {*frame.header}.isdisjoint([*frame.names, *(part for part in parts if isinstance(part, str))])


def edges_of(rows: Sequence[Sequence[Any]], columns: Columns, chosen: str | None) -> Parts:
    """The pairs in two columns. In a third, 0 may say that there is no edge, as in a matrix in long form."""
    pairs = [(row[columns.source], row[columns.target]) for row in rows]
    at = entries_at(columns)
    entries = {*map(entry, {str(row[at]) for row in rows if row[at:]})}
    if 0 not in entries or not all(row[at:] for row in rows):
        return Parts(None, pairs)
    table = [Row(0, tuple(map(str, row)), False) for row in rows]
    if chosen == "nonzero":
        vertices = {key_of(end): end for pair in pairs for end in pair}
        kept = [pair for pair, is_zero in zip(pairs, are_zeros(table, columns), strict=True) if not is_zero]
        return Parts(list(vertices.values()), kept)
    is_matrix = entries == {0, 1} or (len(entries) > 1 and any(tail == head for tail, head in pairs))
    # NetworkX numbers the copies of an edge from 0.
    if chosen is None and is_matrix and len({*map(str, pairs)}) == len(pairs):
        doubt_zeros(table, columns)
    return Parts(None, pairs)


def _is_matrix(frame: _Frame, sure: bool) -> bool:
    """Three edges with a weight each are a square of numbers too, but seldom have the diagonal of a graph."""
    header, rows, names, _ = frame
    if len(rows) != len(header) or named_ends(header):
        return False
    are_numbers = len(rows) > 2 and all(is_number(cell) for row in rows for cell in row)
    return (sure and names == header) or (are_numbers and _is_graph(rows, arcs=sure or len(rows) > 3))


def _is_row_of_edges(row: Any, table: dict[Any, Any]) -> bool:
    """Under u and v, numbers may be the weights of edges to two vertices of those names."""
    if not is_element(row) or "data" in row or not row.keys().isdisjoint(table):
        return False
    is_named = named_ends(list(map(str, row))) is not None
    return all(isinstance(cell, str) or (is_named and is_number(cell)) for cell in list(row.values())[:2])


def _by_rows(records: Any) -> _Frame | None:
    """The table that has a dictionary for each row."""
    if not (isinstance(records, list) and records and isinstance(first := records[0], dict) and first):
        return None
    if is_document(first) or not all(isinstance(row, dict) and row.keys() == first.keys() for row in records):
        return None
    return _Frame([*map(str, first)], [[row[key] for key in first] for row in records], [])


def _in_dictionary(value: Any) -> _Frame | None:
    """The table that has its rows under "data", or a list or a dictionary for each column."""
    if not isinstance(value, dict):
        return None
    names, rows, schema = value.get("columns"), value.get("data"), value.get("schema")
    if isinstance(schema, dict) and (frame := _by_rows(rows)):
        at, index = int("primaryKey" in schema), [str(row[0]) for row in frame.rows]
        return _Frame(frame.header[at:], [row[at:] for row in frame.rows], index * at)
    if is_sequence(names) and is_sequence(rows) and names and rows:
        fits = all(is_sequence(row) and len(row) == len(names) for row in rows)
        index = [*map(key_of, value["index"])] if is_sequence(value.get("index")) else []
        return _Frame([*map(key_of, names)], rows, index) if fits else None
    parts = {str(key): part for key, part in value.items() if key != "name" or not isinstance(part, str)}
    if frame := _by_rows(list(parts.values())):
        return _Frame(list(parts), list(zip(*frame.rows, strict=True)), frame.header, sure=False)
    if all(map(is_sequence, parts.values())) and len({*map(len, parts.values())}) == 1:
        return _Frame(list(parts), list(zip(*parts.values(), strict=True)), [], sure=False)
    return None
