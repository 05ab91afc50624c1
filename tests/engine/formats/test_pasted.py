"""What people type and paste comes out as the graph that they mean, as a choice, or as a refusal."""

import csv
import json
import re
from itertools import permutations
from pathlib import Path

import networkx as nx
import pytest

from pi_engine.errors import InputError
from pi_engine.formats import AmbiguousInput, read_data, read_graphs
from tests.engine.formats.helpers import refusal, sketch

NAMED = {"petersen": nx.petersen_graph(), "C5": nx.cycle_graph(5), "P4": nx.path_graph(4)}
_PARTS = re.split(r"(?m)^== (.*)\n", (Path(__file__).parent / "pasted.txt").read_text("utf-8"))
CASES = list(zip(_PARTS[2::2], _PARTS[1::2], strict=True))


def outcome(text, wanted):
    """What comes of the text, in the words of the file of cases."""
    try:
        readings = list(read_data(text))
    except InputError as error:
        if isinstance(error, AmbiguousInput) and wanted[0] != "!" and len(error.choices) > 1:
            return "? " + " ".join(error.choices)
        return wanted if wanted[0] == "!" and wanted[2:] in str(error) else f"! {error}"
    graphs = [reading.as_order() if ">" in wanted else reading.graph for reading in readings]
    names = {name: graph for name, graph in NAMED.items() if name in wanted}
    return " / ".join(
        next((name for name, known in names.items() if nx.is_isomorphic(graph, known)), sketch(graph))
        for graph in graphs
    )


@pytest.mark.parametrize(("text", "wanted"), CASES, ids=[text[:30] for text, _ in CASES])
def test_pasted(text, wanted):
    assert outcome(text, wanted) == wanted


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        (
            "[('Start', 'End'), ('a', 'b'), ('b', 'c')]",
            {"titled": "a~b b~c", "edgelist": "End~Start a~b b~c"},
        ),
        ('[["u", "v"], ["a", "b"], ["b", "c"]]', {"edgelist": "a~b b~c u~v", "titled": "a~b b~c"}),
        ("(u,v), (1,2), (2,3)", {"titled": "1~2 2~3", "edgelist": "1~2 2~3 u~v"}),
        ('[["source", "target"], ["a", "b"], ["b", "c"]]', {}),
        (
            "5\n1 2\n1 3\n1 4\n2 3\n2 4",
            {"counted": "1~2 1~3 1~4 2~3 2~4 5", "headed": "1~2 1~3 1~4 2~3 2~4"},
        ),
        ("4\n1 2\n2 3\n3 4\n4 1", {}),
    ],
)
def test_a_doubtful_start_opens_one_reading_and_offers_the_other(text, readings):
    (reading,) = read_data(text)
    assert [(key, sketch(choice.graph)) for key, choice in reading.choices.items()] == [*readings.items()]
    assert sketch(reading.graph) == next(iter(readings.values()), sketch(reading.graph))
    for key, wanted in readings.items():
        assert sketch(next(read_data(text, format=key)).graph) == wanted


@pytest.mark.parametrize("missing", ["0", "NA", "NaN", "", "inf"])
def test_a_pair_without_a_value_is_no_edge_in_nonzero(missing):
    (reading,) = read_data(f"source,target,weight\na,b,2\na,c,{missing}\nb,c,1\nd,,", format="nonzero")
    assert sketch(reading.graph) == "a~b b~c d"


@pytest.mark.parametrize("missing", [0, None])
@pytest.mark.parametrize("header", [*permutations(["source", "target", "weight", "year"])], ids=",".join)
def test_the_weights_of_all_pairs_are_found_in_any_column(header, missing):
    rows = [{"source": a, "target": b, "weight": 1, "year": 1999} for a, b in ("ab", "ac", "bc")]
    rows[1]["weight"] = missing
    cells = [[row[key] for key in header] for row in rows]
    table = "\n".join(",".join("" if it is None else str(it) for it in row) for row in [header, *cells])
    for text in (table, json.dumps([dict(zip(header, row, strict=True)) for row in cells])):
        with pytest.raises(AmbiguousInput) as doubt:
            next(read_data(text))
        found = {key: sketch(choice.graph) for key, choice in doubt.value.choices.items()}
        assert found == {"nonzero": "a~b b~c", "edgelist": "a~b a~c b~c"}


def test_a_column_that_asks_about_adjacency_wins_over_the_weights():
    (reading,) = read_data("source,target,adjacent,weight\na,b,1,0\na,c,0,5\nb,c,1,2", format="nonzero")
    assert sketch(reading.graph) == "a~b b~c"


NOTATIONS = Path(__file__).parent / "notations"
SAMPLES = list(csv.DictReader((NOTATIONS / "expected.tsv").read_text("utf-8").splitlines(), delimiter="\t"))
CAUSES = {
    "gap_outneighbours.txt": "If the items are lists of neighbors",
    "igraph_lgl.lgl": "as in LGL",
    "intervals.csv": "a table of intervals",
    "juxt_bare.txt": "may be several edges",
    "juxt_digits.txt": "may be several edges",
    "order_Dsets.txt": "“D(…)”",
    "typed_dots.txt": "part of the graph was left out",
}


@pytest.mark.parametrize("row", SAMPLES, ids=lambda row: row["file"])
def test_a_sample_of_each_kind(row):
    path = NOTATIONS / row["file"]
    if row["file"] in CAUSES:
        assert row["wanted"] != "read"
        assert CAUSES[row["file"]] in refusal(path.read_bytes(), path.name)
        return
    assert row["wanted"] != "refuse"
    uploaded, is_order = next(read_data(path.read_bytes(), path.name)), row["mode"] == "order"
    for graph in (
        uploaded.as_order() if is_order else uploaded.graph,
        next(read_graphs(path, order=is_order)),
    ):
        closed = nx.transitive_closure(graph) if is_order else graph
        assert (len(closed), closed.number_of_edges()) == (int(row["vertices"]), int(row["edges"]))
