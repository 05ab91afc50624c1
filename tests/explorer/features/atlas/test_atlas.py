import json
from collections import Counter
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from pi_engine import is_simple_triangle, recognize
from pi_engine.analysis._rungs import ALTERNATING, AT_FREE
from pi_engine.analysis.ladder import classify, classify_result
from pi_explorer._features.atlas.census import NEIGHBORS, take_census
from pi_explorer._features.atlas.data import ALL, graph_of, load
from pi_explorer._features.atlas.names import LISTED, atlas_entry, full_name, usual_name
from pi_explorer._features.atlas.tiles import clearest, lines_of, proof_of_code
from pi_explorer._features.atlas.witness import witness_lesson
from pi_explorer._model.document import Document
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.render.browser import figure_json
from tests.engine.analysis.oracle import alternates
from tests.explorer.features.why_not.test_arguments import drawn_arrows
from tests.support.app import figures, run_page, scenes, words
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
    assert {name: atlas.counts[name][3:] for name in PUBLISHED} == PUBLISHED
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
        inside = {ALL, *(name for name, answer in classify(g, extended=True).items() if answer.member)}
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
        (graph("EKSw"), "the antenna"),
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
    subject, answers = Subject.of(document), classify_result(document.analyze(), extended=True)
    models = ["weights", "intervals", "segments", "triangles", "alternation", "trapezoids", "hasse"]
    models.append("hasse" if subject.result.order else "graph")
    for (name, answer), model in zip(answers.items(), models, strict=True):
        figure = witness_lesson(subject, name, answer).figure
        assert figure.scenes[-1].name.startswith(model if answer.member else "obstruction")
        json.dumps(figure_json(figure), allow_nan=False)


def test_the_drawn_arrows_alternate():
    subject = Subject.of(Document.from_graph6("H?qdPju"))
    answer = classify_result(subject.result, extended=True)[ALTERNATING]
    (scene,) = witness_lesson(subject, ALTERNATING, answer).figure.scenes
    assert len(drawn_arrows(scene)) == 16
    assert alternates(graph("H?qdPju"), drawn_arrows(scene))


def test_the_new_counts_follow_from_the_definitions():
    counts, sevens = load().counts, [g for g in nx.graph_atlas_g() if len(g) == 7]
    assert counts[AT_FREE][6] == sum(map(nx.is_at_free, sevens))
    # Up to 8 vertices, 4-cycles refute every cocomparability graph that is not PI.
    by_apexes = [entry for entry in load().entries if proof_of_code(entry.graph6).kind == "apexes"]
    assert counts[ALTERNATING] == [
        *counts["simple-triangle"][:8],
        counts["simple-triangle"][8] + len(by_apexes),
    ]


def test_the_listed_names_agree_with_each_other():
    graphs = {LISTED[e.number]: graph_of(e.graph6) for e in load().entries if e.number in LISTED}
    known = graphs | {"antenna": graph("EKSw"), "C₆": nx.cycle_graph(6)}
    for name in ("antenna", "C₆", "X₃₅"):
        assert nx.is_isomorphic(graphs[f"co-{name}"], nx.complement(known[name]))
    assert [usual_name(rows(graphs[name])) for name in ("S₃", "T₂")] == ["the 3-sun", "the long claw"]
    assert full_name(rows(graph("GEjdm["))) == "X₅₃ of graphclasses.org (atlas entry 8.8)"


def test_each_drawing_of_an_entry_is_that_graph():
    for entry in load().entries:
        g = graph_of(entry.graph6)
        assert nx.utils.edges_equal(lines_of(entry, "complement"), nx.complement(g).edges)
        assert bool(entry.line) == (entry.verdict != "not-cocomparability")
        if entry.line:
            covers = lines_of(entry, "hasse")
            order = nx.transitive_closure(nx.DiGraph(covers)).to_undirected()
            assert nx.utils.edges_equal(order.edges, nx.complement(g).edges)
            assert all(entry.hasse_places[x][1] > entry.hasse_places[y][1] for x, y in covers)
    drawn = {entry.number: clearest(entry) for entry in load().entries}
    assert [drawn[number] for number in ("7.1", "6.5", "9.41", "9.42")] == [
        "graph",
        "graph",
        "hasse",
        "complement",
    ]


@pytest.mark.parametrize(
    ("g", "marks", "claim"),
    [
        (graph("GEjdm["), "✓✓✓✗✓✗✗✗✗", "is a triangle (PI*) graph"),
        (nx.disjoint_union(graph("H?qdPju"), graph("H?qdPju")), "✓✓✓✓?✗✗✗✗", "may or may not be"),
        (graph("Dhc"), "✓✗✗✗✗✗✗✗✗", "is not a triangle (PI*) graph"),
    ],
)
def test_the_page_marks_the_classes_and_groups_the_gallery(g, marks, claim):
    app = run_page("atlas", Document.from_networkx(g), **{"class": "triangle"})
    dots = [s for s in scenes(app)["ladder"]["shapes"] if s["kind"] == "dot" and "class:" in s.get("key", "")]
    assert "".join(dot["text"][0] for dot in dots) == marks
    assert claim in words(app)
    assert [len(figure["scenes"]) for figure in figures(app)[-3:]] == [34, 35, 6]
    assert list(app.dataframe[0].value["n = 10"])[5] == "1,003,193"
