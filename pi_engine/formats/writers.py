"""Graphs to text. What is written here is read back as the same graph, whatever its names."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Iterable
from itertools import islice
from typing import Any

import networkx as nx

from pi_engine.errors import InputError
from pi_engine.formats._audit import MISSING
from pi_engine.formats._named_codes import LIKE_A_NAME, NAME_OF_A_GRAPH
from pi_engine.formats._prose import PART_WORDS
from pi_engine.formats._signs import is_short
from pi_engine.formats._titles import HYPHENATED_TITLE
from pi_engine.formats._values import set_name
from pi_engine.formats.graph6 import is_code
from pi_engine.formats.names import check_name, is_integer, quote
from pi_engine.formats.rows import guard_formula
from pi_engine.formats.sixbit import from_bits
from pi_engine.formats.text import number
from pi_engine.formats.typed import GRAPH_HEADING, ORDER_HEADING
from pi_engine.messages import counted, shown

# Without quotes, a last full stop, a stray sign and words such as "edges" or NULL are not read as a name.
_WORD = re.compile(rf"(?!(?:(?i:and|{PART_WORDS})|{'|'.join(MISSING)})$)[^\W_](?:\.?[\w'′])*(?<!_)")


def write_graph6(graph: nx.Graph[Any]) -> str:
    """The graph6 code, without header or line end. Vertices are numbered in the graph's own order.

    >>> write_graph6(nx.path_graph("abc"))
    'Bg'
    """
    if graph.is_directed():
        raise InputError("graph6 cannot hold directions. Write an edge list, GraphML or DOT instead.")
    position = {vertex: i for i, vertex in enumerate(graph)}
    n = len(position)
    bits = bytearray(b"0" * (n * (n - 1) // 2))
    for vertex, j in position.items():
        start = j * (j - 1) // 2
        for neighbor in graph[vertex]:
            if (i := position[neighbor]) < j:
                bits[start + i] = ord("1")
    mark, width = ("", 6) if n < 63 else ("~", 18) if n < 258048 else ("~~", 36)
    return mark + from_bits(f"{n:0{width}b}") + from_bits(bits.decode())


def write_edge_list(graph: nx.Graph[Any]) -> str:
    """Two names on a line for each edge, then each isolated vertex alone, under two lines of comment."""
    names = _spell(graph, lambda name: name if is_integer(name) else _table_cell(name))
    kind = "Directed" if graph.is_directed() else "Undirected"
    size = f"{counted(len(graph), 'vertex')}, {counted(graph.number_of_edges(), 'edge')}"
    edges = (f"{names[a]} {names[b]}" for a, b in graph.edges())
    return _lines([f"# {kind} graph: {size}", "# source target", *edges, *_isolated(graph, names)])


def write_csv(graph: nx.Graph[Any]) -> str:
    """Columns source and target; an isolated vertex has no target. No cell starts a formula."""

    def cell(name: str) -> str:
        if is_integer(name):
            return name
        return quote(guard_formula(name)) if name != guard_formula(name) else _table_cell(name)

    names = _spell(graph, cell)
    edges = (f"{names[a]},{names[b]}" for a, b in graph.edges())
    # Quotes in the header tell the reader that {1,2} and {2,1} are two names, and that ['a'] is one.
    alike = len({set_name(str(vertex)) for vertex in graph}) < len(graph)
    alike = alike or any(str(vertex).startswith("['") for vertex in graph)
    header = '"source","target"' if alike else "source,target"
    return _lines([header, *edges, *(f"{name}," for name in _isolated(graph, names))])


def write_typed(graph: nx.Graph[Any]) -> str:
    """`a-b` for each edge or `a < b` for each arc, and lone vertices alone.

    If these lines would name the vertices in another order than the graph's, a list of them comes first.

    >>> write_typed(nx.path_graph(["a", "b", "New York"]))
    'a-b\\nb-"New York"\\n'
    """
    names = _spell(graph, lambda name: name if _WORD.fullmatch(name) else quote(name))
    # Among symbols, a word could be a remark if it is alone, and a title if it is on the first line.
    if any(is_short(str(vertex)) for vertex in graph):
        first = [end for edge in islice(graph.edges(), 1) for end in edge]
        apart = [*nx.isolates(graph), *(first if all(graph.degree(end) == 1 for end in first) else ())]
        names |= {vertex: quote(str(vertex)) for vertex in apart if not is_short(str(vertex))}
    if len(graph) == 1:
        names = _spell(graph, _table_cell)
    heading, sign = (ORDER_HEADING, " < ") if graph.is_directed() else (GRAPH_HEADING, "-")
    lines = [f"{names[a]}{sign}{names[b]}" for a, b in graph.edges()]
    mentioned = [*dict.fromkeys(names[end] for edge in graph.edges() for end in edge)]
    lone = _isolated(graph, names)
    # Lines of only 0 and 1 would look like a matrix under a title, and some names like graph6 codes.
    plain = all(name.strip("01") for name in lone[:1]) and not any(
        is_code(str(v)) and not LIKE_A_NAME.fullmatch(str(v)) for v in graph
    )
    is_title = lines and (HYPHENATED_TITLE.fullmatch(lines[0]) or NAME_OF_A_GRAPH.fullmatch(lines[0]))
    if lines and mentioned + lone == list(names.values()) and plain and not is_title:
        return _lines(lines + lone)
    return _lines([heading, ", ".join(names.values()), *lines])


def write_graphml(graph: nx.Graph[Any]) -> str:
    """GraphML in which the id of each node is its name."""
    names = _spell(graph, lambda name: html.escape(name).replace("\n", "&#10;").replace("\t", "&#9;"))
    return _lines(
        [
            '<?xml version="1.0" encoding="UTF-8"?>',
            '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
            f'  <graph edgedefault="{"directed" if graph.is_directed() else "undirected"}">',
            *(f'    <node id="{name}"/>' for name in names.values()),
            *(f'    <edge source="{names[a]}" target="{names[b]}"/>' for a, b in graph.edges()),
            "  </graph>",
            "</graphml>",
        ]
    )


def write_dot(graph: nx.Graph[Any]) -> str:
    """DOT with every name quoted, so that none is a keyword, an escape or HTML.

    Each name is a label too: Graphviz draws an id that starts with % as a number, and resolves entities.
    """
    names = _spell(graph, lambda name: '"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"')
    nodes = (f"  {name} [label={name.replace('&', '&amp;')}];" for name in names.values())
    keyword, sign = ("digraph", "->") if graph.is_directed() else ("graph", "--")
    edges = (f"  {names[a]} {sign} {names[b]};" for a, b in graph.edges())
    return _lines([f"{keyword} {{", *nodes, *edges, "}"])


def _spell(graph: nx.Graph[Any], spelling: Callable[[str], str]) -> dict[Any, str]:
    seen = set()
    for name in map(str, graph):
        check_name(name)
        if name in seen:
            raise InputError(f"Two vertices are both called {shown(name)}. Rename one of them.")
        seen.add(name)
    return {vertex: spelling(str(vertex)) for vertex in graph}


def _table_cell(name: str) -> str:
    """Quotes keep a name from being read as a repeated header, 1.0 as the number 1, or Bg as graph6."""
    plain = _WORD.fullmatch(name) and number(name) is None and name.lower() not in ("source", "target")
    return name if plain and not is_code(name) else quote(name)


def _isolated(graph: nx.Graph[Any], names: dict[Any, str]) -> list[str]:
    return [names[vertex] for vertex in nx.isolates(graph)]


def _lines(lines: Iterable[str]) -> str:
    return "\n".join(lines) + "\n"
