"""A dictionary as a graph: lists of neighbors, or a table of pandas, which is a matrix or a list of edges."""

import re
from collections.abc import Sequence
from typing import Any

from pi_engine.formats._audit import audit
from pi_engine.formats._headers import NO_ENDS, are_unnamed, is_header_word
from pi_engine.formats._lists import Entry, check_lists, list_draft, mentions_in
from pi_engine.formats._signs import ANSWERS
from pi_engine.formats._values import Parts, is_flat, is_number, is_sequence, key_of
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.matrix import matrix_draft
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.text import is_count, number
from pi_engine.messages import refusal, shown

_BY_COLUMNS = f"this looks like a table by columns. {NO_ENDS}"
_BY_ROWS = f"this looks like a table by rows. {NO_ENDS}"
_OR_LISTS = "If these are lists of neighbors, choose the format adjlist."
_NAME_OF_LISTS = re.compile(r"(?i)(?:di)?graph|poset|adj(?:acency)?(?:[ _]?lists?)?|neighbou?rs|covers")


def as_dictionary(value: Any) -> Any:
    """YAML's way to list the vertices, with one dictionary for each, as a single dictionary."""
    if isinstance(value, list) and value and all(isinstance(row, dict) and len(row) == 1 for row in value):
        lists = {key: others for row in value for key, others in row.items() if is_flat(others)}
        heads = set(map(str, lists))
        if len(lists) == len(value) and any(str(end) in heads for ends in lists.values() for end in ends):
            return lists
    return value


def as_parts(mapping: dict[Any, Any]) -> Parts | None:
    """The vertices and the edges, if the keys name those."""
    mapping = {key: part for key, part in mapping.items() if key != "name" or not isinstance(part, str)}
    for keys in (("V", "E"), ("labels", "matrix")):
        if mapping.keys() == set(keys) and all(
            is_sequence(part) or isinstance(part, dict) for part in mapping.values()
        ):
            is_vertex = any(cell in keys for part in mapping.values() for cell in part)
            return None if is_vertex else Parts(mapping[keys[0]], mapping[keys[1]])
    return None


def are_named_graphs(mapping: dict[Any, Any]) -> bool:
    """Whether each key names a dictionary of neighbors, as in {"graph": {"a": ["b"], "b": ["a"]}}."""
    for name, graph in mapping.items():
        if not isinstance(name, str) or is_count(name) or not isinstance(graph, dict):
            return False
        if not all(is_sequence(others) or isinstance(others, dict) for others in graph.values()):
            return False
        heads, members = set(map(str, graph)), {str(other) for others in graph.values() for other in others}
        is_graph = heads & members or (members - {"weight"} and _NAME_OF_LISTS.fullmatch(name))
        if not is_graph or any(key in mapping for key in heads | members):
            return False
    return bool(mapping)


def _check_labels(mapping: dict[Any, Any]) -> None:
    """Refuse a list of vertices or of pairs in the place of an edge's weight. Sage lists labels there."""
    rows, heads = [row for row in mapping.values() if isinstance(row, dict)], set(map(str, mapping))
    if any(str(key) in heads for row in rows for key in row):
        return
    for row, key, cell in ((one, *item) for one in rows for item in one.items() if is_sequence(item[1])):
        names = (is_sequence(member) or str(member) in heads or str(member) in row for member in cell)
        if isinstance(key, str) and any(names):
            raise refusal(
                None,
                f"the list under {shown(key)} would be taken for a weight. "
                "Give a dictionary such as {0: [1, 2]}, or JSON with nodes and edges.",
            )


def _with_zeros(mapping: dict[Any, Any]) -> dict[Any, Any]:
    """Beside numbers, a missing entry is a zero. Alone, None is Sage's label of an edge."""
    rows = {vertex: row for vertex, row in mapping.items() if isinstance(row, dict)}
    numbers = {
        text: ANSWERS.get(text.lower(), number(text))
        for row in rows.values()
        for text in map(str, row.values())
    }
    if any(numbers.values()):
        numbers |= dict.fromkeys(("", "None", "nan", "NaN"), 0)
    if 0 not in numbers.values():
        return mapping
    known = {text: value for text, value in numbers.items() if value is not None}
    return mapping | {
        vertex: {key: known.get(str(cell), cell) for key, cell in row.items()} for vertex, row in rows.items()
    }


def _are_columns(entries: Sequence[Entry]) -> bool:
    """Whether lists of one length repeat names, as neighbors seldom do, or have the names of columns."""
    if len(entries) not in (2, 3) or len({len(entry.neighbours) for entry in entries}) > 1:
        return False
    (_, one, firsts), (_, other, seconds) = entries[:2]
    ends = {*firsts, *seconds}
    if len(firsts) < 2 or any(entry.head in ends for entry in entries):
        return False
    # The vertices 0 and 1 would have numbers for neighbors.
    is_header = are_unnamed((one, other), ends) and not (is_count(one) and any(map(is_count, ends)))
    is_header |= is_header_word(one) and is_header_word(other)
    if entries[2:] and None in map(number, entries[2].neighbours):
        return False
    repeats = any(len(set(column)) < len(column) for column in (firsts, seconds))
    return is_header or (repeats and not ends <= {"0", "1"})


def _are_rows(heads: Sequence[str], rows: Sequence[dict[str, Any]]) -> bool:
    """Whether the cells are names, or are numbered rows of pairs, rather than the weights of edges."""
    cells = [cell for row in rows for cell in row.values()]
    if not rows[0].keys().isdisjoint(heads):
        return False
    if len({cell for cell in cells if isinstance(cell, str) and number(cell) is None}) > 2:
        return True
    is_indexed = len(heads) > 2 and all(map(is_count, heads)) and not any(map(is_count, rows[0]))
    are_plain = all(isinstance(cell, str) or is_number(cell) for cell in cells)
    return is_indexed and are_plain and all(len(set(row.values())) > 1 for row in rows)


def mapping_draft(mapping: dict[Any, Any], draft: Draft, chosen: str | None) -> Draft:
    """The graph in which each key is joined to what it holds."""
    if chosen != "adjlist":
        _check_labels(mapping)
    entries, zero, mapping = [], None, _with_zeros(mapping)
    tuples = any(str(vertex).startswith(("(", "{")) for vertex in mapping)
    for key, part in mapping.items() if not tuples else ():
        # A list of (neighbor, weight) would otherwise turn into vertices that are pairs.
        if is_sequence(part) and any(is_sequence(item) or (isinstance(item, dict) and item) for item in part):
            raise refusal(
                None,
                f"the list under {shown(key)} holds more than names. If it has the edges, use the keys nodes "
                "and edges. If it has neighbors, give only their names.",
            )
    for vertex, others in mapping.items():
        if not (is_sequence(others) or isinstance(others, dict)):
            raise refusal(
                None,
                f"expected a list of neighbors for {shown(vertex)}, found {shown(others)}. "
                "Give a dictionary such as {0: [1, 2]}, or JSON with nodes and edges.",
            )
        if isinstance(others, dict):
            draft.weighted |= any(others.values())
            zero = vertex if 0 in others.values() else zero
            others = [other for other, entry in others.items() if entry != 0 or chosen != "matrix"]
        entries.append(Entry(0, key_of(vertex), [key_of(other) for other in others]))
    heads = [entry.head for entry in entries]
    full = len(heads) > 1 and all(isinstance(row, dict) and row for row in mapping.values())
    if full and chosen != "adjlist" and len({frozenset(map(key_of, row)) for row in mapping.values()}) == 1:
        rows = [{key_of(key): entry for key, entry in row.items()} for row in mapping.values()]
        cells = [entry for row in rows for entry in row.values()]
        numbered = list(rows[0]) == [str(k) for k in range(len(rows[0]))]
        square = len(rows[0]) == len(heads) and all(entry is None or is_number(entry) for entry in cells)
        if square and (rows[0].keys() == set(heads) or (numbered and {0, 1}.issuperset(cells))):
            order = heads if rows[0].keys() == set(heads) else list(rows[0])
            return matrix_draft(
                [[row[key] or 0 for key in order] for row in rows], heads, draft.max_vertices, None
            )
        if numbered and not any(isinstance(entry, dict) or entry is None for entry in cells):
            raise refusal(None, _BY_COLUMNS)
        if chosen is None and _are_rows(heads, rows):
            raise refusal(None, f"{_BY_ROWS} {_OR_LISTS}")
    if chosen is None and _are_columns(entries):
        raise refusal(None, f"{_BY_COLUMNS} {_OR_LISTS}")
    if zero is not None and chosen not in ("adjlist", "matrix"):
        cause = f"a 0 among the neighbors of {shown(zero)} may be a weight, or mean that there is no edge."
        raise AmbiguousInput(None, cause, ("matrix", "adjlist"))
    if chosen is None and draft.sense is Sense.AS_WRITTEN:
        if not full or len({name for entry in entries for name in entry.neighbours}) == 1:
            check_lists(entries)
        if any(row or isinstance(row, dict) for row in mapping.values()):
            audit(mentions_in(entries), "adjlist")
    return list_draft(entries, draft)
