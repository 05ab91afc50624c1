"""Every format comes out as the graph that it means, or is refused with a cause."""

import csv
import io
import json
import pickle

import networkx as nx
import numpy as np
import pytest

from pi_engine.errors import InputError
from pi_engine.formats import FORMATS, MAX_UPLOAD_BYTES, read_data, read_graphs
from tests.engine.formats.bad_cases import REFUSED
from tests.engine.formats.cases import READABLE
from tests.engine.formats.helpers import SMALL, read_one, refusal, sketch

EXPECTED = list(csv.DictReader((SMALL / "expected.tsv").read_text("utf-8").splitlines(), delimiter="\t"))


def brief(value):
    return repr(value)[:40]


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: row["file"])
def test_sample_files_by_name_and_by_content(row):
    path = SMALL / row["file"]
    if row["vertices"] == "refuse":
        assert "backslash" in refusal(path.read_bytes())
        return
    for graph in (next(read_graphs(path)), read_one(path.read_bytes()).graph):
        assert (len(graph), graph.number_of_edges()) == (int(row["vertices"]), int(row["edges"]))


@pytest.mark.parametrize(("text", "format", "graph", "words"), READABLE, ids=brief)
def test_readable(text, format, graph, words):
    reading = read_one(text)
    assert (reading.format, sketch(reading.graph)) == (format, graph)
    assert words in reading.summary
    assert sketch(read_one(text, format=format if text[0] not in "Gb" else None).graph) == graph


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_encodings_and_line_ends_change_nothing(encoding, end):
    for text, _, graph, _ in READABLE:
        assert sketch(read_one(text.replace("\n", end).encode(encoding)).graph) == graph, text


@pytest.mark.parametrize(("data", "words"), REFUSED, ids=brief)
def test_refused(data, words):
    assert words in refusal(data)


def test_a_legacy_code_page_is_read_with_a_notice():
    reading = read_one("Zoë,René\n".encode("cp1252"))
    assert list(reading.graph) == ["Zoë", "René"]
    assert "Windows-1252" in reading.summary


def test_one_stray_byte_does_not_garble_the_rest():
    reading = read_one("Zoë,René\n".encode() + "René,Åsa\n".encode().replace("Å".encode(), b"\xc5"))
    assert list(reading.graph) == ["Zoë", "René", "Åsa"]
    assert "1 stray byte" in reading.summary


def test_xml_is_read_in_its_declared_encoding():
    text = '<?xml version="1.0" encoding="KOI8-R"?><graphml><graph><node id="Жук"/></graph></graphml>'
    assert list(read_one(text.encode("koi8-r")).graph) == ["Жук"]


def test_the_summary_counts_what_was_changed():
    summary = read_one("# Directed graph\n1 1 1\n1 2 3\n2 1 3\n1 2 4\n2 3 1\n").summary
    assert summary == (
        "edge list, 3 vertices, 2 edges; "
        "1 loop dropped, 2 repeated edges merged, weights and directions ignored"
    )


def test_vertices_keep_their_order_and_their_kind():
    assert list(read_one("7 3\n3 10\n").graph) == [7, 3, 10]
    assert list(read_one("7 3\n3 x\n").graph) == ["7", "3", "x"]
    assert list(read_one("7-3").graph) == ["7", "3"]


def test_titles():
    assert read_one('digraph "My order" { a -> b }').title == "My order"
    assert read_one("a b").title == ""


@pytest.mark.parametrize(
    ("text", "format", "graph"),
    [
        ("0 1 1\n1 0 1\n0 0 0\n", "edgelist", "0~1"),
        ("4 2\n1 2\n2 3\n", "edgelist", "1~2 2~3 2~4"),
        ("a b c\nb d\n", "adjlist", "a~b a~c b~d"),
        ("a-b,b-c\n", "csv", "a-b~b-c"),
        ("1 2\n2 3\n", "matrix", "0~1"),
        ("[[1, 2], [0], [0, 3]]", "adjlist", "0~1 0~2 2~3"),
        ("a b 1\na c 0\nb c 0\n", "nonzero", "a~b c"),
        ('x,"{1,2}"\ny,"{2, 1}"\n', "sets", "x~{1,2} y~{1,2}"),
        ("source,target\na,b\n#c,b\n", "csv", "a~b"),
        ('[("from", "to"), (1, 2), (2, 3)]', "edgelist", "1~2 2~3 from~to"),
        ("Bg\nx\n", "typed", "Bg x"),
        ("", "typed", ""),
    ],
)
def test_a_chosen_format_overrides_the_guess(text, format, graph):
    assert sketch(read_one(text, format=format).graph) == graph


def test_an_unknown_format_lists_the_known_ones():
    assert ", ".join(FORMATS) in refusal("a b", format="svg")


def test_content_wins_over_the_name():
    assert read_one("graph { a -- b }", "graph.csv").format == "dot"
    assert read_one("1 2\n2 3\n", "graph.g6").format == "edgelist"


@pytest.mark.parametrize(
    "text",
    [
        "A_\nBg\n",
        "0 1\n1 0\n\n0 1 0\n1 0 1\n0 1 0\n",
        "1: 2\n2: 1\n\n1: 2\n2: 1 3\n3: 2\n",
        "graph { a -- b } graph { a -- b -- c }",
        "[(0, 1)]\n[(0, 1), (1, 2)]\n",
        "2 1\n1 2\n\n3 2\n1 2\n2 3\n",
        "['A_', 'Bg']",
        '{"edges": [[0, 1]]}\n{"edges": [[0, 1], [1, 2]]}\n',
        "p tw 2 1\n1 2\np tw 3 2\n1 2\n2 3\n",
        "*Vertices 2\n*Edges\n1 2\n*Vertices 3\n*Edgeslist\n2 1 3\n",
    ],
)
def test_many_graphs(text):
    assert [(len(r.graph), r.graph.number_of_edges()) for r in read_data(text)] == [(2, 1), (3, 2)]


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("a < b < c\nd > c\ne", "a>b b>c c>d e"),
        ("b a\na a\n", "b>a"),
        ("a b\nb a\n", "a>b b>a"),
        ("target,source\na,b\n", "b>a"),
        ("&BP?", "0>1 1>2"),
        ("1 0 0\n1 1 0\n1 1 1\n", "1>0 2>0 2>1"),
        ("{2: [1], 1: [0]}", "1>0 2>1"),
        ("Poset(([1, 2, 3], [[2, 1]]))", "2>1 3"),
        (READABLE[-1][0], "c>a b"),
    ],
)
def test_orders(text, order):
    reading = pickle.loads(pickle.dumps(read_one(text)))
    assert sketch(reading.as_order()) == order
    assert reading.is_order == (text.startswith("Poset") or "<" in text)
    assert "element" in reading.order_summary


@pytest.mark.parametrize(
    "text", ["Bg", "B?", "a-b", "graph { a -- b }", "0 1 0\n1 0 1\n0 1 0", "1: 2\n2: 1", "a -> b, b-c"]
)
def test_undirected_input_is_no_order(text):
    with pytest.raises(InputError, match="Open it as a graph"):
        read_one(text).as_order()


def test_limits():
    star = "".join(f"0 {leaf}\n" for leaf in range(1, 2001))
    assert "Line 2000: the graph has more than 2,000 vertices" in refusal(star)
    assert len(read_one(star, max_vertices=2001).graph) == 2001
    assert "25 MB" in refusal(b" " * (MAX_UPLOAD_BYTES + 1))


def test_paths(tmp_path):
    (tmp_path / "order.txt").write_text("b < a")
    assert sketch(next(read_graphs(tmp_path / "order.txt", order=True))) == "b>a"
    for path in (tmp_path / "missing", tmp_path):
        with pytest.raises(InputError, match="Cannot read"):
            next(read_graphs(str(path)))


def _saved_by_numpy(graph):
    stream = io.StringIO()
    np.savetxt(stream, nx.to_numpy_array(graph))
    return [stream.getvalue()]


@pytest.mark.parametrize(
    "lines",
    [
        nx.generate_adjlist,
        nx.generate_gexf,
        nx.generate_gml,
        nx.generate_graphml,
        nx.generate_pajek,
        _saved_by_numpy,
        lambda graph: [nx.to_sparse6_bytes(graph).decode()],
        lambda graph: [json.dumps(nx.node_link_data(graph, edges="links"))],
        lambda graph: [json.dumps(nx.adjacency_data(graph))],
        lambda graph: [json.dumps(nx.cytoscape_data(graph))],
        lambda graph: [repr(nx.to_dict_of_dicts(graph))],
        lambda graph: [repr(nx.to_numpy_array(graph))],
        lambda graph: [repr((list(graph), list(graph.edges)))],
    ],
)
def test_what_networkx_and_numpy_write(lines):
    for seed in range(30):
        graph = nx.gnp_random_graph(4 + seed % 13, 0.4, seed=seed)
        if graph.number_of_edges():
            assert sketch(read_one("\n".join(lines(graph))).graph) == sketch(graph)
