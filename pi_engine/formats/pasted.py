"""What a JSON or Python value means as a graph: pairs, a matrix, lists of neighbours, or a document."""

from collections.abc import Iterator, Sequence
from typing import Any, TypeGuard

from pi_engine.errors import InputError
from pi_engine.formats import graph6
from pi_engine.formats.adjacency import Entry, list_draft
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.literals import GRAPH_CALLS, Call, key_of, parse
from pi_engine.formats.matrix import EDGES_NOTE, is_adjacency, matrix_draft
from pi_engine.formats.node_link import is_document, is_element, read_document
from pi_engine.formats.record import is_record, read_record
from pi_engine.formats.text import Source
from pi_engine.messages import refusal, shown


def read(source: Source) -> Iterator[Draft]:
    """The graphs of the text: one for each value, unless the values are the parts of one graph."""
    values, listed, named = parse(source.text)
    items = [value for _, value in values]
    if len(values) > 1 and (listed or any(map(_is_flat, items))):
        values = [(values[0][0], _vertices_and_edges(values) if named else items)]
    for line, value in values:
        try:
            yield from _graphs(value, source)
        except InputError as error:
            raise (refusal(line, str(error)) if len(values) > 1 else error) from None


def _vertices_and_edges(values: Sequence[tuple[int, Any]]) -> list[Any]:
    """V = … and E = …, in either order. Taken as a list of rows, they would be two edges."""
    items = [value for _, value in values]
    for parts in (items, items[::-1]):
        if all(map(_is_sequence, parts)) and _is_vertices_and_edges(parts):
            return parts
    raise refusal(values[-1][0], "expected vertices and pairs, as in V = {a, b, c}, E = {{a, b}, {b, c}}.")


def _is_sequence(value: Any) -> TypeGuard[Sequence[Any]]:
    return isinstance(value, list | tuple) and not isinstance(value, Call)


def _is_flat(value: Any) -> bool:
    return _is_sequence(value) and not any(isinstance(item, list | tuple | dict) for item in value[:2])


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and value == value and abs(value) != float("inf")


def _graphs(value: Any, source: Source, call: str = "") -> Iterator[Draft]:
    limit = source.max_vertices
    if isinstance(value, Call):
        for draft in _graphs(value.argument, source, value.name):
            if value.name == "Poset":
                draft.is_order = True
            yield draft
    elif isinstance(value, str):
        yield graph6.read_code(value.strip(), limit)
    elif is_record(value):
        yield read_record(value, limit)
    elif is_document(value):
        yield from read_document(value, limit)
    elif isinstance(value, dict) and value:
        yield _neighbours(value, _draft("dictionary of neighbours", call, limit))
    elif not _is_sequence(value) or not value:
        raise refusal(None, f"{shown(value)} is not a graph. Give pairs, such as [(0, 1), (1, 2)].")
    elif all(isinstance(item, dict | Call) or _is_code(item) for item in value):
        if any(map(is_element, value)):
            yield from read_document({"elements": value}, limit)
        else:
            for item in value:
                yield from _graphs(item, source)
    else:
        yield _sequence(value, source, call)


def _is_code(value: Any) -> bool:
    return isinstance(value, str) and graph6.is_code(value.strip())


def _draft(kind: str, call: str, max_vertices: int) -> Draft:
    sense = Sense.of("Di" in call or call == "Poset") if call in GRAPH_CALLS else Sense.AS_WRITTEN
    return Draft("python", kind, max_vertices, sense)


def _neighbours(mapping: dict[Any, Any], draft: Draft) -> Draft:
    entries = []
    for vertex, others in mapping.items():
        if not (_is_sequence(others) or isinstance(others, dict)):
            raise refusal(
                None,
                f"expected a list of neighbours for {shown(vertex)}, found {shown(others)}. "
                "Give a dictionary such as {0: [1, 2]}, or JSON with nodes and edges.",
            )
        if isinstance(others, dict):
            draft.weighted |= any(others.values())
        # A list of (neighbour, weight) would otherwise turn into vertices that are pairs.
        elif not _is_sequence(vertex) and not str(vertex).startswith("(") and any(map(_is_sequence, others)):
            raise refusal(None, f"the neighbours of {shown(vertex)} are lists. Give only their names.")
        entries.append(Entry(0, key_of(vertex), [key_of(other) for other in others]))
    return list_draft(entries, draft)


def _sequence(rows: Sequence[Any], source: Source, call: str) -> Draft:
    limit, chosen = source.max_vertices, source.chosen
    if len(rows) == 2 and _is_flat(rows) and (isinstance(rows, tuple) or all(map(_is_number, rows))):
        rows = [rows]
    for position, row in enumerate(rows, 1):
        if not _is_sequence(row):
            raise refusal(None, f"item {position} of the list is {shown(row)}, not a pair or a row.")
    if _is_vertices_and_edges(rows):
        return _pairs(rows[1], _draft("vertices and pairs", call, limit), rows[0])
    numeric = all(_is_number(entry) for row in rows for entry in row)
    square = numeric and all(len(row) == len(rows) for row in rows)
    as_pairs = chosen in ("edgelist", "csv")
    if chosen == "matrix" or (call and call not in GRAPH_CALLS):
        if not square:
            raise refusal(None, "an adjacency matrix needs as many numbers in each row as it has rows.")
        return matrix_draft(rows, None, limit, None)
    as_pairs |= isinstance(rows[0], tuple) and len(rows[0]) == 2
    if square and not as_pairs and chosen != "adjlist" and is_adjacency(rows):
        draft = matrix_draft(rows, None, limit, None)
        if len(rows) in (2, 3):
            draft.note(EDGES_NOTE)
        return draft
    if chosen == "adjlist" or (not as_pairs and numeric and _is_symmetric_lists(rows)):
        draft = _neighbours(dict(enumerate(rows)), _draft("lists of neighbours", call, limit))
        draft.note("list i read as the neighbours of vertex i, from 0: choose the format edgelist for pairs")
        return draft
    binary = numeric and len(rows) > 1 and all(len(row) > 2 and {0, 1}.issuperset(row) for row in rows)
    if binary and not as_pairs and isinstance(rows[0], list):
        raise refusal(None, "this looks like a matrix, but it is not square. An adjacency matrix must be.")
    return _pairs(rows, _draft("list of pairs", call, limit), None)


def _is_vertices_and_edges(rows: Sequence[Any]) -> bool:
    if len(rows) != 2 or not all(_is_sequence(pair) and len(pair) in (2, 3) for pair in rows[1]):
        return False
    # Two edges between vertices that are tuples have this shape too.
    return _is_flat(rows[0]) or all(pair[0] in rows[0] and pair[1] in rows[0] for pair in rows[1])


def _is_symmetric_lists(rows: Sequence[Sequence[Any]]) -> bool:
    sets = dict(enumerate(map(set, rows)))
    return isinstance(rows[0], list) and all(
        b != a and a in sets.get(b, ()) for a, row in sets.items() for b in row
    )


def _pairs(pairs: Sequence[Any], draft: Draft, vertices: Sequence[Any] | None) -> Draft:
    spelled: dict[str, bool] = {}

    def position(value: Any) -> int:
        key = key_of(value)
        if spelled.setdefault(key, isinstance(value, str)) != isinstance(value, str):
            raise refusal(None, f"{shown(key)} occurs both in quotes and without. Write it in one way.")
        return draft.vertex(key) if vertices is None else draft.declared(key)

    for vertex in vertices or ():
        draft.declare(key_of(vertex))
    for place, pair in enumerate(pairs, 1):
        # The third item of a Sage or NetworkX edge is its label, its key or its attributes.
        labelled = len(pair) == 3 and len(pairs[0]) == 3
        if len(pair) != 2 and not labelled:
            raise refusal(
                None,
                f"item {place} of the list, {shown(pair)}, is not a pair. "
                "If the items are lists of neighbours, choose the format adjlist.",
            )
        draft.link(position(pair[0]), position(pair[1]))
        if labelled and pair[2] not in (None, {}):
            if _is_number(pair[2]) or isinstance(pair[2], dict):
                draft.weighted = True
            else:
                draft.note("the third item of each edge ignored")
    return draft
