import json
from collections import Counter
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from pi_engine import is_simple_triangle, recognize
from pi_engine.analysis.ladder import CLASSES, classify, classify_result
from pi_explorer._features.atlas.census import NEIGHBORS, take_census
from pi_explorer._features.atlas.data import ALL, graph_of, load
from pi_explorer._features.atlas.names import atlas_entry, usual_name
from pi_explorer._features.atlas.witness import witness_lesson
from pi_explorer._model.document import Document
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.render.browser import figure_json
from tests.support.app import checked, run_page, scenes, words
from tests.support.reference import ONE_OF_EACH, graph, verdicts

PUBLISHED = {
    ALL: [11, 34, 156, 1044, 12346, 274668],
    "cocomparability": [11, 33, 144, 824, 6793, 75400],
    "trapezoid": [11, 33, 143, 815, 6631, 71917],
    "simple-triangle": [11, 33, 143, 815, 6627, 71745],
    "permutation": [11, 33, 142, 776, 5699, 50723],
    "interval": [10, 27, 92, 369, 1807, 10344],
    "threshold": [8, 16, 32, 64, 128, 256],
}
"""For 4 to 9 vertices: nauty, the OEIS (A123416, A123448, A005975), and programs other than this engine."""


def rows(g):
    return Document.from_networkx(g).rows


def test_the_counts_agree_with_the_reference():
    atlas = load()
    assert {name: numbers[3:] for name, numbers in atlas.counts.items()} == PUBLISHED
    assert Counter(entry.vertices for entry in atlas.entries) == {5: 1, 6: 5, 7: 17, 8: 10, 9: 42}
    assert Counter(e.vertices for e in atlas.entries if e.verdict == "trapezoid-not-pi") == {8: 4, 9: 11}


def test_entries_are_minimal_and_pairwise_non_isomorphic():
    graphs = [graph_of(entry.graph6) for entry in load().entries]
    for entry, g in zip(load().entries, graphs, strict=True):
        assert (recognize(g).verdict, len(g), g.size()) == (entry.verdict, entry.vertices, entry.edges)
        assert not is_simple_triangle(g)
        assert all(is_simple_triangle(g.subgraph(set(g) - {x})) for x in g)
    assert not any(nx.is_isomorphic(g, h) for g, h in combinations(graphs, 2))


def test_each_separator_lies_between_its_classes_at_the_first_size_where_they_differ():
    atlas = load()
    assert [(separator.lower, separator.upper) for separator in atlas.separators] == list(NEIGHBORS)
    for separator in atlas.separators:
        g = graph_of(separator.graph6)
        inside = {ALL, *(name for name, answer in classify(g).items() if answer.member)}
        assert inside & {separator.lower, separator.upper} == {separator.upper}
        assert atlas.counts[separator.lower][: len(g) - 1] == atlas.counts[separator.upper][: len(g) - 1]


def test_a_fresh_census_agrees_with_the_file():
    fresh = take_census(code for code, _ in verdicts() if code[0] <= "E")
    assert fresh.counts == {name: numbers[:6] for name, numbers in load().counts.items()}
    found = {atlas_entry(rows(graph_of(entry.graph6))).number for entry in fresh.entries}
    assert found == {entry.number for entry in load().entries if entry.vertices <= 6}
    assert len(fresh.entries) == len(found)


def test_an_entry_is_known_under_any_numbering():
    for entry in load().entries:
        shuffled = nx.empty_graph(Random(1).sample(range(entry.vertices), entry.vertices))
        shuffled.add_edges_from(graph_of(entry.graph6).edges)
        assert atlas_entry(rows(shuffled)) == entry
    assert atlas_entry(rows(nx.cycle_graph(10))) is None


@pytest.mark.parametrize(
    ("g", "name"),
    [
        (graph("E{O_"), "the net"),
        (nx.complement(graph("E{O_")), "the 3-sun"),
        (nx.circular_ladder_graph(3), "the prism"),
        (nx.cycle_graph(12), "the cycle C₁₂"),
        (nx.complement(nx.cycle_graph(7)), "the complement of C₇"),
        (nx.disjoint_union(nx.cycle_graph(5), nx.cycle_graph(5)), ""),
        (graph("G?zUvK"), ""),
    ],
)
def test_usual_names(g, name):
    assert usual_name(rows(g)) == name


@pytest.mark.parametrize(
    "document",
    [
        *map(Document.from_graph6, ["?", "@", "D??", "D~{", *ONE_OF_EACH.values()]),
        samples()["subsets"].document,
        Document.from_networkx(nx.star_graph(69)),
        Document.from_networkx(nx.wheel_graph(41)),
    ],
)
def test_every_class_has_a_picture_of_its_witness(document):
    subject, models = (
        Subject.of(document),
        ["weights", "intervals", "segments", "triangles", "trapezoids", "hasse"],
    )
    for (name, answer), model in zip(classify_result(subject.result).items(), models, strict=True):
        figure = witness_lesson(subject, name, answer).figure
        assert figure.scenes[-1].name.startswith(model if answer.member else "obstruction")
        json.dumps(figure_json(figure), allow_nan=False)


def test_the_page_lights_the_classes_and_filters_the_gallery():
    app = run_page("atlas", g="Cl", **{"class": "interval"})
    marks = [shape["text"] for shape in scenes(app)["ladder"]["shapes"] if "class:" in shape.get("key", "")]
    assert marks == [f"{mark} {name}" for mark, name in zip("✗✗✓✓✓✓", CLASSES, strict=True)]
    assert "induce the cycle C₄" in words(app)
    assert len(app.get("plotly_chart")) == 1

    def shown():
        return [name.removeprefix("entry-") for name in scenes(app) if name.startswith("entry-")]

    assert len(shown()) == 75
    checked(app.pills(key="atlas-stages").set_value(["Coloring"]).run())
    assert len(shown()) == 15
    checked(app.pills(key="atlas-sizes").set_value([8]).run())
    assert shown() == ["8.5", "8.7", "8.8", "8.9"]
    checked(app.pills(key="atlas-sizes").set_value([5]).run())
    assert "Showing 0 of 75" in words(app)
