"""The calls that are understood, in Python, Sage, Mathematica, Maple, GAP, Macaulay2, MATLAB and R.

A call is looked up here, and never run.
"""

import re
from typing import Any

from pi_engine.errors import InputError
from pi_engine.formats._values import Braces, Call, Chain, Parts, is_flat, is_sequence
from pi_engine.messages import refusal, shown

CONSTRUCTORS = {
    **dict.fromkeys(("Graph", "MultiGraph", "graph", "from_edgelist", "from_dict_of_lists"), "Graph"),
    **dict.fromkeys(("from_graph6_bytes", "graph_from_literal"), "Graph"),
    **dict.fromkeys(("DiGraph", "MultiDiGraph", "digraph", "DigraphByEdges"), "DiGraph"),
    **dict.fromkeys(("Poset", "poset", "LatticePoset", "MeetSemilattice", "JoinSemilattice"), "Poset"),
    **dict.fromkeys(("matrix", "Matrix", "AdjacencyGraph", "DigraphByAdjacencyMatrix"), "matrix"),
    **dict.fromkeys(("from_numpy_array", "graph_from_adjacency_matrix"), "matrix"),
    "Digraph": "Digraph",
}
ADDERS = re.compile(r"add_(?:edge|edges|(?:weighted_)?edges_from|node|nodes_from|vertex|vertices)")
_SIGNS = {
    "UndirectedEdge": "-",
    "DirectedEdge": "->",
    "Rule": "->",
    "edge": "->",
    "arc": "->",
    **dict.fromkeys(("leq", "le", "less", "lt"), "<"),
}
_SETS = ("set", "Set", "frozenset")
_LISTS = ("c", "rbind", "List", "range", "Range")
_PLAIN = re.compile(r"array|list|tuple|dict|(?:int|float|str_)\d*|\w*(?:Edge|Node|Adjacency)\w*View")
_HARMLESS = re.compile(
    r"dtype|name|loops|multiedges|sparse|immutable|cover_relations|pos|facade|weighted|weight|directed|mode"
    r"|linear_extension|GraphLayout|GraphStyle|ImageSize|PlotTheme"
    r"|(?:Vertex|Edge)(?:Label|Style|Size|Coordinates|Weight|Shape)\w*"
)
_HARMLESS_FORMATS = ("list_of_edges", "dict_of_lists", "vertices_and_edges", "adjacency_matrix", "graph6")


def is_known(name: str) -> bool:
    """Whether a call of this function, which may follow a module and a dot, is understood."""
    last = name.rpartition(".")[2]
    listed = last in CONSTRUCTORS or last in _SIGNS or last in _SETS + _LISTS or ADDERS.fullmatch(last)
    return bool(listed or _PLAIN.fullmatch(last))


def not_run(name: str, line: int) -> InputError:
    """The error for any other call."""
    if name.endswith(("_", "^")):
        return refusal(line, f"the formula in {shown(name + '{…}')} is not worked out. Write each name out.")
    return refusal(line, f"code such as {shown(name + '(…)')} is not run. Paste the list of edges instead.")


def check_option(name: Any, value: Any, line: int) -> None:
    """Refuse an option that may change the graph."""
    if not _HARMLESS.fullmatch(str(name)) and not (name == "format" and value in _HARMLESS_FORMATS):
        raise refusal(line, f"the option {shown(name)} is not read. Paste the list of edges instead.")


def value_of(name: str, arguments: list[Any], line: int) -> Any:
    """What a known call stands for."""
    kind = CONSTRUCTORS.get(name)
    if name == "graph_from_literal" or name in _LISTS:
        return Call(kind, arguments, []) if kind else arguments
    if kind == "matrix" and arguments[:1] in (["ZZ"], ["QQ"]):
        del arguments[0]
    if name in _SIGNS and len(arguments) == 2:
        return Chain((arguments[0], _SIGNS[name], arguments[1]), line)
    if name in _SETS and len(arguments) < 2 and all(is_sequence(one) or one == {} for one in arguments):
        return Braces(*arguments)
    if kind and kind != "matrix" and len(arguments) != 1 and len(arguments) < 3:
        return Call(kind, _two_parts(name, *arguments) if arguments else 0, [])
    if len(arguments) != 1 or name in _SIGNS or name in _SETS:
        raise refusal(line, f"{shown(name + '(…)')} is not read with these arguments. Give only the edges.")
    if name == "DigraphByEdges" and is_sequence(edges := arguments[0]) and all(map(is_flat, edges)):
        arguments = [Parts(_largest([end for edge in edges for end in edge]), edges)]
    return Call(kind, arguments[0], []) if kind else arguments[0]


def _two_parts(name: str, first: Any, second: Any) -> Parts:
    """Vertices and edges; but MATLAB takes the first ends and the second ends, and numbers from 1."""
    if name.islower() and is_flat(first) and is_flat(second) and len(first) == len(second):
        return Parts(_largest([*first, *second]), list(zip(first, second, strict=True)))
    return Parts(first, second)


def _largest(ends: list[Any]) -> int | None:
    """MATLAB and GAP number the vertices from 1 to the largest end."""
    return max(ends) if {*map(type, ends)} == {int} and min(ends) > 0 else None
