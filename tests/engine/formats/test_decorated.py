"""A random graph, in any notation and with anything around it, is read as that graph or refused."""

import json
import random

import networkx as nx
import pytest

from pi_engine.errors import InputError
from pi_engine.formats import read_data, write_graph6

NAMINGS = [
    str,
    lambda k: str(k + 1),
    "abcdefghijk".__getitem__,
    lambda k: f"v{k + 1}",
    "PQRSTUVWXYZ".__getitem__,
    "ABCDEFGHIJK".__getitem__,
]
PEOPLE = ["Ann", "Bob", "Cyd", "Dora", "Emil", "Fay", "Gus", "O'Brien", "Ivy"]


def each(pattern, between, around="@"):
    """The notation that writes each edge by a pattern."""
    return lambda graph: around.replace(
        "@", between.join(pattern.replace("A", "\0").replace("B", b).replace("\0", a) for a, b in graph.edges)
    )


def rows(graph, between, labeled=False):
    lines = [[a] * labeled + [str(int(graph.has_edge(a, b))) for b in graph] for a in graph]
    return [between.join(line) for line in [["", *graph]] * labeled + lines]


def numbered(graph, first):
    position = {vertex: k for k, vertex in enumerate(graph, first)}
    return [sorted(position[other] for other in graph[vertex]) for vertex in graph]


NOTATIONS = {
    **{
        f"typed {sign}": each(f"A{sign}B", ", ")
        for sign in ("-", " - ", "--", " ~ ", "<", " ≤ ", " ⋖ ", " -> ", r" \prec ")
    },
    "typed lines": each("A - B", "\n"),
    "edge list": each("A B", "\n"),
    "weighted": each("A B 0.5", "\n"),
    "csv": each("A,B", "\n"),
    "csv with a header": each("A,B", "\n", "source,target\n@"),
    "tsv with a header": each("A\tB", "\n", "node1\tnode2\n@"),
    "markdown": each("| A | B |", "\n", "| from | to |\n|---|---|\n@"),
    "pairs": each("(A, B)", ", "),
    "python": each('("A", "B")', ", ", "[@]"),
    "sage": each('("A", "B", None)', ", ", "Graph([@])"),
    "mathematica": each("A <-> B", ", ", "Graph[{@}]"),
    "maple": each("{A,B}", ",", "G := Graph({@});"),
    "latex": each(r"\{A,B\}", ", ", r"E = \{@\}"),
    "dot": each('"A" -- "B"', "; ", "graph { @ }"),
    "textbook": lambda graph: f"V = {{{', '.join(graph)}}}, " + each("AB", ", ", "E = {@}")(graph),
    "sentence": lambda graph: (
        f"The vertices are {', '.join(graph)} and " + each("A-B", ", ", "the edges are @")(graph)
    ),
    "lists": lambda graph: "\n".join(f"{a}: {' '.join(graph[a])}" for a in graph),
    "dictionary": lambda graph: json.dumps(nx.to_dict_of_lists(graph)),
    "pandas": lambda graph: json.dumps({a: {b: int(graph.has_edge(a, b)) for b in graph} for a in graph}),
    "json": lambda graph: json.dumps({"elements": list(graph), "relations": list(graph.edges)}),
    "gap": lambda graph: f"Digraph({numbered(graph, 1)})",
    "bare lists": lambda graph: str(numbered(graph, 1)),
    "matrix": lambda graph: "\n".join(rows(graph, " ")),
    "labeled matrix": lambda graph: "\n".join(rows(graph, ",", labeled=True)),
    "matlab": lambda graph: f"A = [{'; '.join(rows(graph, ' '))}];",
    "pmatrix": lambda graph: "\\begin{pmatrix}\n" + " \\\\\n".join(rows(graph, " & ")) + "\n\\end{pmatrix}",
    "graph6": write_graph6,
    "named graph6": lambda graph: f"mine {write_graph6(graph)}",
}
TITLES = [
    "Example",
    "Example 3",
    "My graph",
    "Edges:",
    "Figure 2: a small graph",
    "G",
    "The graph G",
    "Input data",
]
PROMPTS = ["sage: ", ">>> ", "gap> ", "In[1]:= ", "Out[7]= ", "> ", "In [2]: ", "o3 = "]


def with_index(text, rng):
    lines, first = text.split("\n"), rng.randrange(2)
    # On a single line, "1, 2-3" has a lone vertex.
    sign = next((sign for sign in ",\t" if sign in lines[0] and lines[1:]), rng.choice([" ", "   ", ". "]))
    headed = lines[0].startswith(("source", "node1"))
    body = [f"{k}{sign}{line}" for k, line in enumerate(lines[headed:], first)]
    return "\n".join([sign + lines[0]] * headed + body)


DECORATIONS = [
    with_index,
    lambda text, rng: text + rng.choice([".", ".\n", " ."]),
    lambda text, rng: rng.choice(
        [f"${text}$", f"$${text}$$", "\n".join(f"${line}$" for line in text.split("\n"))]
    ),
    lambda text, rng: rng.choice(PROMPTS) + text,
    lambda text, rng: rng.choice(TITLES) + rng.choice(["\n", "\n\n"]) + text,
]


def random_graph(rng):
    """Connected, since most notations cannot hold a lone vertex."""
    n = rng.randint(4, 9)
    graph = nx.gnp_random_graph(n, rng.random() * 0.6, seed=rng)
    graph.add_edges_from((k, rng.randrange(k)) for k in range(1, n))
    names = list(map(rng.choice([*NAMINGS, PEOPLE.__getitem__]), range(n)))
    return nx.relabel_nodes(graph, dict(enumerate(rng.sample(names, n) if rng.random() < 0.3 else names)))


def trial(notation, rng):
    """The text, and whether it was read rightly, or None if it was refused."""
    graph = random_graph(rng)
    text = NOTATIONS[notation](graph)
    for decorate in DECORATIONS:
        text = decorate(text, rng) if rng.random() < 0.25 else text
    try:
        graphs = [reading.graph for reading in read_data(text)]
    except InputError:
        return text, None
    return text, len(graphs) == 1 and nx.is_isomorphic(graphs[0], graph)


@pytest.mark.parametrize("notation", NOTATIONS)
def test_that_graph_or_a_refusal(notation):
    rng = random.Random(notation)
    trials = [trial(notation, rng) for _ in range(40)]
    assert [text for text, right in trials if right is False] == []
    assert sum(right is True for _, right in trials) >= 12
