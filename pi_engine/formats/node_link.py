"""JSON documents of nodes and edges, as NetworkX, D3, Cytoscape, vis.js and graphology write them."""

import re
from collections.abc import Iterator
from itertools import compress
from typing import Any

from pi_engine.errors import InputError
from pi_engine.formats._values import key_of
from pi_engine.formats.draft import GROUP_NOTE, Draft, Sense
from pi_engine.messages import refusal, shown

_NODES = ("nodes", "vertices", "ground_set", "node_list", "vertex_list", "vertex_set")
_RELATIONS = ("relations", "covers", "cover_relations")
_EDGES = ("edges", "links", "arcs", "edge_list", "edgelist", "edge_set", *_RELATIONS)
_SIZE = re.compile(r"n|order|(?:n|num|number_?of)_?(?:nodes|vertices)|(?:node|vertex)_?count|nodes|vertices")
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("lower", "upper"))
_NEIGHBORS = re.compile("adj|neighbo|succ|pred|next|children|covers")
_ABOUT_EDGES = re.compile(r"edge|links|arcs|relation|adj|matrix|graph6|^g6$")
_PARTS = (*_NODES, *_EDGES, "elements")
_LAYOUT = ("pos", "position", "positions", "coords", "coordinates", "layout", "style", "colors")
_LOOKS = (*_LAYOUT, "id", "key", "label", "name", "title", "description", "groups", "communities")
_WRAPPERS = ("graph", "data", "attributes", "options", "metadata")

_Object = dict[Any, Any]


def is_document(value: Any) -> bool:
    """Whether the value is an object that has nodes or edges, at the top or under a usual key."""
    if not isinstance(value, dict):
        return False
    return not _fields(value).keys().isdisjoint((*_PARTS, "graphs")) or bool(_wrapped(value))


def _wrapped(value: _Object) -> list[Any]:
    """The document under the key "graph", or the documents under their names."""
    if is_document(value.get("graph")):
        return [value["graph"]]
    is_named = all(
        isinstance(inner, dict) and any(isinstance(inner.get(key), list) for key in _PARTS)
        for inner in value.values()
    )
    return list(value.values()) if is_named else []


def is_element(value: Any) -> bool:
    """Whether the value is one node or edge of Cytoscape, or an object with two ends."""
    if not isinstance(value, dict) or is_document(value):
        return False
    return isinstance(value.get("data"), dict) or _ends(_fields(value)) is not None


def read_document(value: _Object, max_vertices: int) -> Iterator[Draft]:
    """The graphs of a document."""
    document = _fields(value)
    if not document.keys().isdisjoint(_PARTS):
        yield _graph(document, max_vertices)
        return
    for inner in _list(document, "graphs") if "graphs" in document else _wrapped(value):
        if not is_document(inner):
            raise refusal(None, f"expected a graph with nodes and edges, found {shown(inner)}.")
        yield from read_document(inner, max_vertices)


def _fields(value: Any) -> _Object:
    """The fields of an object in lower case, with those that some programs put one level down."""
    if not isinstance(value, dict):
        return {}
    inner = [value[key] for key in ("attributes", "data") if isinstance(value.get(key), dict)]
    # Where "id" and "ID" both occur, the first is the structural one.
    lowered = {str(key).lower(): item for part in (*inner, value) for key, item in part.items()}
    return lowered | {key: item for part in (*inner, value) for key, item in part.items() if key in lowered}


def _ends(fields: _Object) -> tuple[Any, Any] | None:
    return next(((fields[a], fields[b]) for a, b in _ENDS if a in fields and b in fields), None)


def _list(document: _Object, key: str) -> list[Any]:
    value = document[key]
    if key in _NODES and isinstance(value, dict):
        return [{**_fields(node), "id": name} for name, node in value.items()]
    has_lists = isinstance(value, dict) and all(isinstance(row, list) for row in value.values())
    if has_lists and key in (*_RELATIONS, "adjacency"):
        return [(lower, upper) for lower, row in value.items() for upper in row]
    if not isinstance(value, list | tuple):
        raise refusal(None, f"{shown(key)} must be a list, but it is {shown(value)}.")
    return list(value)


def _graph(document: _Object, max_vertices: int) -> Draft:
    parts = document
    if isinstance(document.get("elements"), dict):
        parts = document["elements"]
    elif "elements" in document:
        elements = _list(document, "elements")
        is_edge = [bool(_ends(_fields(item))) or "source" in _fields(item) for item in elements]
        parts = {key: value for key, value in document.items() if key != "elements"}
        parts["nodes"] = [item for item, edge in zip(elements, is_edge, strict=True) if not edge]
        parts |= {"links": list(compress(elements, is_edge))} if any(is_edge) else {}
    sizes = {key: size for key, size in parts.items() if type(size) is int and _SIZE.fullmatch(str(key))}
    nodes = [node for key in _NODES if key in parts and key not in sizes for node in _list(parts, key)]
    edges = [edge for key in _EDGES if key in parts for edge in _list(parts, key)]
    cytoscape = any(isinstance(item, dict) and "id" in _fields(item.get("data")) for item in nodes[:1])
    draft = Draft("json", "Cytoscape JSON" if cytoscape else "node-link JSON", max_vertices)
    stated = document.get("directed", _fields(document.get("options")).get("type"))
    if stated in (True, False, "directed", "undirected"):
        draft.sense = Sense.of(stated in (True, "directed"))
    elif cytoscape or "arcs" in parts:
        draft.sense = Sense.DIRECTED
    title = _fields(document.get("graph")).get("name") or document.get("name") or document.get("label")
    draft.title = title if isinstance(title, str) else ""
    _read_nodes(draft, nodes)
    for key in _edges_elsewhere(parts, nodes, draft) if not edges and "adjacency" not in parts else ():
        if key not in (*_PARTS, *_LOOKS):
            raise refusal(None, f"no list called edges or links holds any. Is it {shown(key)}? Rename it.")
    if isinstance(parts.get("adjacency"), dict):
        edges += _list(parts, "adjacency")
    elif "adjacency" in parts:
        _read_adjacency(draft, _list(parts, "adjacency"))
    elif parts.keys().isdisjoint(_EDGES):
        draft.note("no list called edges or links")
    draft.is_order = not parts.keys().isdisjoint(_RELATIONS) and draft.sense is not Sense.UNDIRECTED
    _read_edges(draft, nodes, edges)
    for size in sizes.values() if not nodes else ():
        draft.fill_to(size, 0)
    if parts.get("complement"):
        raise refusal(None, "“complement” is not read. Give the edges of the graph itself.")
    for key, value in parts.items():
        if key not in (*_PARTS, *_LOOKS, *_WRAPPERS, "adjacency") and _is_unused(str(key), value, draft):
            raise refusal(
                None, f"{shown(key)} lists vertices too, but is not read. Remove it, or merge it in."
            )
    return draft


def _edges_elsewhere(parts: _Object, nodes: list[Any], draft: Draft) -> Iterator[Any]:
    """The keys that may hold the edges of a document which seems to have none."""
    unsaid = parts.keys().isdisjoint(_EDGES)
    for key, value in parts.items():
        is_data = value and (
            _ABOUT_EDGES.search(str(key)) or (isinstance(value, list | tuple | dict) and key not in _WRAPPERS)
        )
        if (unsaid and is_data) or len(_words(value) & draft.index.keys()) > 1:
            yield key
    for fields in map(_fields, nodes):
        own = [fields.get(key) for key in _LOOKS]
        for key, value in fields.items():
            names_some = isinstance(value, list) and all(
                type(end) is str and end in draft.index for end in value
            )
            if not (unsaid or names_some or _NEIGHBORS.match(str(key))):
                continue
            points = type(value) is str and value in draft.index and value not in own
            points = draft.kind != "Cytoscape JSON" if key == "parent" else points
            if value and key not in _WRAPPERS and (points or isinstance(value, list | tuple | dict)):
                yield key


def _words(value: Any) -> set[str]:
    """What may name a vertex: in a string of pairs, in a list, or among the keys of an object."""
    if isinstance(value, dict):
        return _words([*value, *(item for item in value.values() if isinstance(item, list | dict))])
    if isinstance(value, list | tuple):
        return set[str]().union(*map(_words, value))
    has_signs = isinstance(value, str) and re.search("[-<≤>,]", value)
    return set(re.findall(r"\w+", value)) if has_signs else {str(value)}


def _is_unused(key: str, value: Any, draft: Draft) -> bool:
    """Whether this is a list of pairs of vertices, or of lone vertices."""
    if not isinstance(value, list | tuple) or not value:
        return False
    pairs = [_ends(_fields(item)) or item for item in value]
    vertices = all(isinstance(item, str | int) for item in value) and draft.index.keys() < set(
        map(str, value)
    )
    return (
        "isolat" in key
        or (vertices and bool(draft.index))
        or all(
            isinstance(pair, list | tuple) and len(pair) == 2 and all(str(end) in draft.index for end in pair)
            for pair in pairs
        )
    )


def _read_nodes(draft: Draft, nodes: list[Any]) -> None:
    for position, node in enumerate(nodes):
        if not isinstance(node, dict):
            draft.declare(key_of(node))
            continue
        fields = _fields(node)
        names = [fields.get(key) for key in ("label", "name")]
        label = next((str(name) for name in names if isinstance(name, str | int) and name != ""), "")
        draft.declare(key_of(fields.get("id", fields.get("key", position))), label)
        if fields.get("parent") is not None and draft.kind.startswith("Cytoscape"):
            draft.note(GROUP_NOTE)


def _read_adjacency(draft: Draft, lists: list[Any]) -> None:
    if len(lists) != len(draft.index) or not all(isinstance(row, list) for row in lists):
        raise refusal(None, "“adjacency” must have one list for each node.")
    if not all("id" in _fields(other) for row in lists for other in row):
        raise refusal(None, "each entry of “adjacency” must be an object with the id of a neighbor.")
    draft.link_rows(
        [[draft.declared(key_of(_fields(other)["id"])) for other in row] for row in lists], Sense.AS_WRITTEN
    )


def _read_edges(draft: Draft, nodes: list[Any], edges: list[Any]) -> None:
    pairs = []
    for place, edge in enumerate(edges, 1):
        fields = _fields(edge)
        ends = tuple(edge[:2]) if isinstance(edge, list | tuple) and len(edge) in (2, 3) else _ends(fields)
        if ends is None:
            raise refusal(None, f"edge {place}, {shown(edge)}, needs a source and a target.")
        # After a layout, D3 has replaced each end by the node itself.
        pairs.append([_fields(end).get("id", _fields(end).get("name", end)) for end in ends])
        draft.weighted |= "weight" in fields or "value" in fields or (not fields and len(edge) == 3)
    positions = _positions(draft, nodes, [end for pair in pairs for end in pair])
    for place, pair in enumerate(pairs, 1):
        try:
            keys = [key_of(end) for end in pair]
            if not nodes:
                draft.edge(keys[0], keys[1])
            else:
                tail, head = (positions[key] if positions else draft.declared(key) for key in keys)
                draft.link(tail, head)
        except InputError as error:
            raise InputError(f"Edge {place}: {error}") from None


def _positions(draft: Draft, nodes: list[Any], ends: list[Any]) -> dict[str, int]:
    """How edges refer to nodes, if not by their ids: older D3 counts from 0, and others use the names."""
    if all(type(end) is int and 0 <= end < len(nodes) for end in ends):
        if all(isinstance(node, dict) for node in nodes) and not any(map(str.isdigit, draft.index)):
            if ends:
                draft.note("the ends of edges read as positions in the list of nodes, from 0")
            return {str(position): position for position in range(len(nodes))}
    elif all(isinstance(end, str) for end in ends) and not any("id" in _fields(node) for node in nodes):
        named = {
            name: at for at, node in enumerate(nodes) if isinstance(name := _fields(node).get("name"), str)
        }
        if len(named) == len(nodes) and named.keys() >= set(ends):
            return named
    return {}
