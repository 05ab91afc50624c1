"""What is written is read back, whatever the names."""

import csv
import io

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pi_engine.errors import InputError
from pi_engine.formats import write_csv, write_dot, write_edge_list, write_graph6, write_graphml, write_typed
from tests.engine.formats.helpers import read_one, sketch

WRITERS = [write_csv, write_dot, write_edge_list, write_graphml, write_typed]
AWKWARD = [
    *(
        "\\input{x}",
        "a_b",
        "<x>",
        "=1+1",
        "+1",
        "@x",
        "'=1",
        "'",
        " =1",
        "a b",
        " a",
        '"',
        "a,b",
        "a;b",
        "#",
        "%",
    ),
    *(
        "a-b",
        "-1",
        "Жук",
        "図",
        "source",
        "target",
        "Source",
        "from",
        "to",
        "graph",
        "node",
        "x\\",
        "\\N",
        "&amp;",
    ),
    *(
        "0",
        "1",
        "2",
        "01",
        "1.0",
        "1e",
        "Bg",
        "c",
        "e",
        "p",
        "x",
        "a:",
        "{}",
        "a\nb",
        "\n#\n",
        "a\tb",
        "//",
        "sep=",
        *("edges", "vertex_set", "and", "a.", "a...", "$a$", "node1", "node2", "∅", "sage:", "%a", "a&lt;b"),
    ),
]
names = st.sampled_from(AWKWARD) | st.text("ab1 \t\n\"'\\,;#-<=:{}[]().|*&?é", min_size=1, max_size=4)


@st.composite
def graphs(draw):
    graph = draw(st.sampled_from([nx.Graph, nx.DiGraph]))()
    graph.add_nodes_from(draw(st.lists(names, max_size=6)))
    pairs = [(a, b) for a in graph for b in graph if a != b]
    graph.add_edges_from(draw(st.lists(st.sampled_from(pairs), max_size=8)) if pairs else [])
    return graph


def read_back(text, directed, **options):
    reading = read_one(text, **options)
    return reading.as_order() if directed else reading.graph


@settings(derandomize=True, database=None, deadline=None, max_examples=250)
@given(graphs())
def test_round_trips(graph):
    for write in WRITERS:
        copy = nx.relabel_nodes(read_back(write(graph), graph.is_directed()), str)
        assert (set(copy), sketch(copy)) == (set(graph), sketch(graph)), write(graph)
    exact = read_back(write_typed(graph), graph.is_directed(), format="typed")
    assert (list(exact), sketch(exact)) == (list(graph), sketch(graph))


@pytest.mark.parametrize("write", WRITERS)
def test_every_small_numbered_graph_round_trips(write):
    for graph in nx.graph_atlas_g()[:53]:
        assert sketch(read_one(write(graph)).graph) == sketch(graph)


@pytest.mark.parametrize("write", WRITERS)
def test_each_name_survives_alone(write):
    for name in AWKWARD:
        assert [str(vertex) for vertex in read_one(write(nx.empty_graph([name]))).graph] == [name]


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize(
    "name", ["hub", "Bob", "end", "NA", "NULL", "None", "a_", "_a", "a!", "a b", "ab", "total", "['a']", "0"]
)
def test_a_name_that_stands_out_survives(write, name):
    for edges in ([("a", "b")], [("a", "b"), ("c", name)], [(name, "c"), ("a", "b")]):
        graph = nx.Graph(edges)
        graph.add_node(name)
        assert sketch(read_one(write(graph)).graph) == sketch(graph)


@pytest.mark.parametrize("first", [("5", "cycle"), ("co", "a"), ("0", "hub"), ("K4", "free")])
def test_a_first_edge_like_a_title_survives(first):
    for rest in ([], [("5", "a"), ("a", "b")]):
        graph = nx.Graph([first, *rest])
        assert sketch(read_one(write_typed(graph)).graph) == sketch(graph)


def test_a_lone_word_gets_a_notice_unless_it_is_quoted():
    assert "“hub” read as a vertex" in read_one("a-b\nhub\n").summary
    assert "hub" not in read_one('a-b\n"hub"\n').summary


def test_no_cell_is_a_formula():
    cells = [cell for row in csv.reader(io.StringIO(write_csv(nx.path_graph(AWKWARD)))) for cell in row]
    assert [cell for cell in set(cells) if cell.lstrip().startswith(tuple("=+-@"))] == ["-1"]


def test_networkx_reads_our_files():
    assert sketch(nx.parse_graphml(write_graphml(nx.path_graph(AWKWARD)))) == sketch(nx.path_graph(AWKWARD))
    assert sketch(nx.parse_edgelist(write_edge_list(nx.path_graph(3)).splitlines())) == "0~1 1~2"


def test_typed_text_is_plain():
    order = nx.DiGraph([("a", "b")])
    order.add_node("c")
    assert write_typed(order) == "a < b\nc\n"
    assert write_typed(order.to_undirected()) == "a-b\nc\n"


@pytest.mark.parametrize("vertices", [[1, "1"], [""], ["a\x00"]])
@pytest.mark.parametrize("write", WRITERS)
def test_names_that_would_not_come_back_are_refused(write, vertices):
    with pytest.raises(InputError):
        write(nx.empty_graph(vertices))


def test_graph6_refuses_directions():
    with pytest.raises(InputError, match="directions"):
        write_graph6(nx.DiGraph([(0, 1)]))


def test_dot_labels_are_drawn_as_the_names():
    text = write_dot(nx.empty_graph(["%a", "a&lt;b", "\\N"]))
    assert text.splitlines()[1:4] == [
        '  "%a" [label="%a"];',
        '  "a&lt;b" [label="a&amp;lt;b"];',
        '  "\\\\N" [label="\\\\N"];',
    ]


@pytest.mark.parametrize("write", WRITERS)
def test_names_that_spell_one_set_stay_apart(write):
    assert sketch(read_one(write(nx.path_graph(["{1,2}", "x", "{2,1}"]))).graph) == "x~{1,2} x~{2,1}"
