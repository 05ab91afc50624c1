"""What a value means as a graph: pairs, a matrix, lists of neighbors, or a document."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from pi_engine.formats import graph6
from pi_engine.formats._doubts import ZEROS_NOTE
from pi_engine.formats._frames import edges_of, without_frame
from pi_engine.formats._headers import is_header_of_pairs, may_head_pairs, named_ends
from pi_engine.formats._mappings import are_named_graphs, as_dictionary, as_parts, mapping_draft
from pi_engine.formats._named_codes import LIKE_A_NAME, NAME_OF_A_GRAPH
from pi_engine.formats._values import (
    Braces,
    Call,
    Chain,
    Item,
    Parts,
    Words,
    is_flat,
    is_number,
    is_sequence,
    key_of,
)
from pi_engine.formats.columns import Columns
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.matrix import EDGES_NOTE, is_adjacency, matrix_draft
from pi_engine.formats.node_link import is_document, is_element, read_document
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.record import is_record, read_record
from pi_engine.formats.text import Source, is_count
from pi_engine.formats.typed import _check_kinds, _read_chains
from pi_engine.messages import refusal, shown

_NOT_PARTS = "expected vertices and pairs, as in V = {a, b, c}, E = {{a, b}, {b, c}}."
_TWO_SYMBOLS = re.compile(r"([^\W\d]_?\d++|\w['′]*+)([^\W\d]_?\d++|\w['′]*+)")


def _graphs(value: Any, source: Source, call: str = "") -> Iterator[Draft]:
    limit, value = source.max_vertices, without_frame(as_dictionary(value), source.chosen)
    if isinstance(value, Call):
        for draft in _graphs(value.argument, source, value.name):
            draft.is_order |= value.name == "Poset"
            for ends in value.added:
                positions = [draft.vertex(key_of(end)) for end in ends]
                if positions[1:]:
                    draft.link(positions[0], positions[1])
            yield draft
    elif isinstance(value, str):
        yield graph6.read_code(value.strip(), limit)
    elif is_record(value):
        yield read_record(value, limit)
    elif is_document(value):
        yield from read_document(value, limit)
    elif parts := value if isinstance(value, Parts) else isinstance(value, dict) and as_parts(value):
        yield _from_parts(parts, source, call)
    elif named := _named_codes(value):
        for name, code in named:
            draft = graph6.read_code(code.strip(), limit)
            draft.title = str(name)
            yield draft
    elif isinstance(value, dict) and not call and are_named_graphs(value):
        for name, lists in value.items():
            draft = mapping_draft(lists, _draft("dictionary of neighbors", call, limit), source.chosen)
            draft.title = str(name)
            draft.check_title(0, draft.title.replace("_", "-") + ":")
            yield draft
    elif isinstance(value, dict) and value:
        yield mapping_draft(value, _draft("dictionary of neighbors", call, limit), source.chosen)
    elif call and type(value) is int:
        draft = _draft("vertices and pairs", call, limit)
        draft.declare_range(value)
        yield draft
    elif not is_sequence(value) or not value:
        raise refusal(None, f"{shown(value)} is not a graph. Give pairs, such as [(0, 1), (1, 2)].")
    elif any(isinstance(item, Chain) for item in value):
        yield _from_parts(Parts(None, value), source, call)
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


def _named_codes(value: Any) -> list[Sequence[Any]]:
    """The names and codes in a dictionary, or in a list of pairs whose codes cannot all be vertices."""
    is_mapping = isinstance(value, dict)
    if is_mapping and _is_code(value.get("graph6")):
        return [(value.get("name", ""), value["graph6"])]
    if is_mapping and len(value) == 1 and is_sequence(codes := next(iter(value.values()))) and codes[1:]:
        is_plain = all(map(_is_code, codes)) and not all(LIKE_A_NAME.fullmatch(code) for code in codes)
        return [("", code) for code in codes] if is_plain else []
    pairs: list[Sequence[Any]] = list(value.items() if is_mapping else value if is_sequence(value) else ())
    pairs = (
        [value]
        if isinstance(value, tuple) and is_flat(value) and not any(map(_is_code, value[:1]))
        else pairs
    )
    if not all(is_sequence(pair) and len(pair) == 2 and _is_code(pair[1]) for pair in pairs):
        return []
    are_vertices = all(
        LIKE_A_NAME.fullmatch(code) and not (str(name).isalpha() and NAME_OF_A_GRAPH.fullmatch(name))
        for name, code in pairs
    )
    return pairs if is_mapping or not are_vertices else []


def _draft(kind: str, call: str, max_vertices: int) -> Draft:
    sense = Sense.of(call != "Graph") if call not in ("", "matrix") else Sense.AS_WRITTEN
    return Draft("python", kind, max_vertices, sense)


def _from_parts(parts: Parts, source: Source, call: str) -> Draft:
    draft = _draft("vertices and pairs", call, source.max_vertices)
    size, vertices = (parts.vertices, None) if type(parts.vertices) is int else (parts.size, parts.vertices)
    if not (vertices is None or is_sequence(vertices)) or not is_sequence(parts.edges or []):
        if vertices is None and size is None and not parts.isolated:
            return next(_graphs(parts.edges, source, call))
        raise refusal(parts.line, _NOT_PARTS)
    items = [edge if isinstance(edge, Item) else Item(parts.line, edge, ",") for edge in parts.edges or []]
    rows = [item.value for item in items]
    square = len(vertices or rows) == len(rows) > 2 and all(
        is_flat(row) and len(row) == len(rows) for row in rows
    )
    if square and all(entry in (0, 1) for row in rows for entry in row):
        labels = vertices and [key_of(vertex) for vertex in vertices]
        return matrix_draft(rows, labels, source.max_vertices, parts.line)
    for vertex in vertices or ():
        draft.declare(key_of(vertex), line=parts.line)
    if (
        rows
        and not vertices
        and all(map(_is_entry, rows))
        and len({row.parts[0] for row in rows}) == len(rows)
    ):
        return mapping_draft({row.parts[0]: row.parts[2] for row in rows}, draft, "adjlist")
    if any(isinstance(row, Chain) for row in rows):
        _read_chains(items, draft, source.chosen)
    else:
        _pairs([pair for item in items for pair in _spelled_out(item, draft)], draft, vertices is not None)
    if source.chosen == "nonzero":
        draft.note(ZEROS_NOTE)
    for vertex in parts.isolated:
        draft.vertex(key_of(vertex), parts.line)
    if size is not None:
        draft.fill_to(size, parts.line)
    draft.is_order |= parts.is_order and not draft.is_undirected()
    return draft


def _is_entry(row: Any) -> bool:
    """Whether the row is a vertex, an arrow and a list of its neighbors."""
    if not isinstance(row, Chain) or row.parts[1:-1] not in (("->",), ("→",), ("=>",)):
        return False
    head, _, others = row.parts
    return isinstance(head, str) and (
        others == {} or (isinstance(others, list) and head not in map(str, others))
    )


def _spelled_out(item: Item, draft: Draft) -> list[Any]:
    """The pairs of an item, which may be written `a b` or, as in textbooks, `ab`."""
    line, value, *_ = item
    if isinstance(value, Words):
        is_pair = len(value) == 2 and all(word in draft.index or len(word) == 1 for word in value)
        return [value] if is_pair else [_spelled_out(Item(line, word), draft)[0] for word in value]
    if is_sequence(value):
        return [value]
    word = key_of(value)[:80]
    if draft.index:
        cuts = [(word[:at], word[at:]) for at in range(len(word))]
        pairs = [pair for pair in cuts if pair[0] in draft.index and pair[1] in draft.index]
    else:
        pairs = [(found[1], found[2])] if (found := _TWO_SYMBOLS.fullmatch(word)) else []
    if len(pairs) != 1 or (not draft.index and word[0].isalpha() and word[1].isdigit() and len(word) == 2):
        how = "can be cut into two vertices in several ways" if pairs[1:] else "is not a pair of vertices"
        raise refusal(line, f"the edge {shown(word)} {how}. Write it as a-b or as {{a, b}}.")
    return pairs


def _sequence(rows: Sequence[Any], source: Source, call: str) -> Draft:
    limit, chosen, braced = source.max_vertices, source.chosen, isinstance(rows, Braces)
    if len(rows) == 2 and is_flat(rows) and (isinstance(rows, tuple) or all(map(is_number, rows))):
        rows = [rows]
    rows = [Braces() if row == {} else row for row in rows]
    for position, row in enumerate(rows, 1):
        if not is_sequence(row):
            raise refusal(None, f"item {position} of the list is {shown(row)}, not a pair or a row.")
    if _is_vertices_and_edges(rows) and (rows[1] or call != "Digraph"):
        return _from_parts(Parts(rows[0], rows[1]), source, call)
    numeric = all(is_number(entry) for row in rows for entry in row)
    widths = {len(row) for row in rows}
    square = numeric and widths == {len(rows)}
    if chosen == "matrix" or call == "matrix":
        if not square:
            raise refusal(None, "an adjacency matrix needs as many numbers in each row as it has rows.")
        return matrix_draft(rows, None, limit, None)
    tuples = isinstance(rows[0], tuple)
    as_pairs = chosen in ("edgelist", "csv") or (tuples and widths == {2})
    # GAP's Digraph lists the vertices after each vertex, and Sage's Poset those that cover it.
    stated = (call == "Digraph" and not braced) or (call == "Poset" and widths != {2} and not tuples)
    if chosen == "adjlist" or (stated and numeric and not as_pairs and not (square and is_adjacency(rows))):
        return _lists(rows, _draft("lists of neighbors", call, limit), {"Digraph": 1, "Poset": 0}.get(call))
    if square and not as_pairs and is_adjacency(rows):
        draft = matrix_draft(rows, None, limit, None)
        if len(rows) in (2, 3):
            draft.note(EDGES_NOTE)
            draft.either = ("matrix", "edgelist")
        return draft
    has_pairs = not tuples and all(is_flat(pair) and len(pair) == 2 for row in rows for pair in row)
    firsts = [[pair[0] for pair in row] for row in rows] if has_pairs and chosen is None else []
    if firsts[2:] and _are_lists(firsts, 0, symmetric=True):
        raise refusal(None, "these may be lists of neighbors with weights. Give only their names.")
    if numeric and not as_pairs and not tuples:
        first = next((first for first in (0, 1) if _are_lists(rows, first, symmetric=True)), None)
        if first == 0 or (first == 1 and widths != {2}):
            draft = _lists(rows, _draft("lists of neighbors", call, limit), first)
            draft.either = ("adjlist", "edgelist")
            return draft
        if chosen is None and (
            first == 1 or (widths == {3} and call != "Graph" and any(_are_lists(rows, k) for k in (0, 1)))
        ):
            cause = "the lists may be edges, or the neighbors of each vertex in turn."
            raise AmbiguousInput(None, cause, ("edgelist", "adjlist"))
        if len(rows) > 1 and all(len(row) > 2 and {0, 1}.issuperset(row) for row in rows):
            raise refusal(
                None, "this looks like a matrix, but it is not square. An adjacency matrix must be."
            )
    draft = _draft("list of pairs", call, limit)
    may_head = chosen is None and not call and may_head_pairs(rows[0], rows[1:])
    is_header = chosen == "titled" or (may_head and is_header_of_pairs(rows[0], rows[1:]))
    if may_head and not named_ends([str(end) for end in rows[0]]):
        draft.either = ("titled", "edgelist") if is_header else ("edgelist", "titled")
    if is_header:
        draft.note("the first pair read as a header: choose the format edgelist if it is an edge")
        rows = rows[1:]
    if widths == {3} and (parts := edges_of(rows, Columns(), chosen)).vertices:
        return _from_parts(parts, source, call)
    if braced and type(rows[0]) is list and call == "Graph":
        draft.sense = Sense.DIRECTED  # Maple writes an arc as a list, and an edge as a set.
    return _pairs(rows, draft, declared=False)


def _is_vertices_and_edges(rows: Sequence[Any]) -> bool:
    if len(rows) != 2:
        return False
    if is_flat(rows[0]) and len(rows[0]) > 2 and is_flat(rows[1]) and isinstance(rows[1], Braces):
        symbols = [_TWO_SYMBOLS.fullmatch(key_of(edge)) for edge in rows[1]]
        return all(found and set(found.groups()) <= set(map(key_of, rows[0])) for found in symbols)
    if not all(isinstance(pair, Chain) or (is_sequence(pair) and len(pair) in (2, 3)) for pair in rows[1]):
        return False
    if is_flat(rows[0]):
        return True
    # Two edges between vertices that are tuples have this shape too.
    names = set(map(repr, rows[0]))
    return all(isinstance(pair, Chain) or names.issuperset(map(repr, pair[:2])) for pair in rows[1])


def _are_lists(rows: Sequence[Sequence[Any]], first: int, symmetric: bool = False) -> bool:
    """Whether row i may hold the neighbors of vertex i, counted from `first`."""
    sets = dict(enumerate(map(set, rows), first))
    return all(b != a and b in sets and (not symmetric or a in sets[b]) for a in sets for b in sets[a])


def _lists(rows: Sequence[Sequence[Any]], draft: Draft, first: int | None) -> Draft:
    if first is None:
        rows = [[int(key) if is_count(key) else key for key in map(key_of, row)] for row in rows]
        from_one = _are_lists(rows, 1)
        if from_one and _are_lists(rows, 0) and not _are_lists(rows, 0, symmetric=True):
            raise refusal(None, "these lists may count from 0 or from 1. Write them as {1: [2, 3], 2: …}.")
        first = int(from_one and any(rows))
    draft.note(
        f"list i read as the neighbors of vertex i, from {first}: choose the format edgelist for pairs"
    )
    return mapping_draft(dict(enumerate(rows, first)), draft, "adjlist")


def _pairs(pairs: Sequence[Any], draft: Draft, declared: bool) -> Draft:
    spelled: dict[str, bool] = {}
    ragged = len(set(map(len, pairs))) > 1

    def position(value: Any) -> int:
        key, is_text = key_of(value), type(value) is str
        if spelled.setdefault(key, is_text) != is_text and not declared:
            raise refusal(None, f"{shown(key)} occurs both in quotes and without. Write it in one way.")
        return draft.declared(key) if declared else draft.vertex(key)

    for place, pair in enumerate(pairs, 1):
        # The third item of a Sage or NetworkX edge is its label, its key or its attributes.
        labelled = len(pair) == 3 and len(pairs[0]) == 3 and not isinstance(pair, Braces)
        labelled = labelled and not (
            is_number(pair[2]) and (ragged or (len(pairs) == 2 and pair[0] == pair[1]))
        )
        if len(pair) != 2 and not labelled:
            raise refusal(
                None,
                f"item {place} of the list, {shown(pair)}, is not a pair. "
                "If the items are lists of neighbors, choose the format adjlist.",
            )
        draft.link(position(pair[0]), position(pair[1]))
    _check_kinds(pairs if any(key[0] in "({" for key in spelled) else ())
    for pair in pairs:
        if len(pair) == 3 and pair[2] is False:
            raise refusal(None, f"{shown(pair)} may say that there is no such edge. Give only the edges.")
        if len(pair) == 3 and (is_number(pair[2]) or (isinstance(pair[2], dict) and pair[2])):
            draft.weighted = True
        elif len(pair) == 3 and pair[2] not in (None, {}):
            if (
                is_sequence(pair[2])
                or pair[2] in draft.index
                or isinstance(pair[0], int) != isinstance(pair[1], int)
            ):
                raise refusal(None, f"the third item of {shown(pair)} may be a vertex too. Give only pairs.")
            draft.note("the third item of each edge ignored")
    return draft
