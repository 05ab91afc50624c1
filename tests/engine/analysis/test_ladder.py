from collections import Counter
from itertools import combinations

import networkx as nx
import pytest
from networkx.algorithms.threshold import is_threshold_graph

from pi_engine import CertificateError, InternalError, recognize
from pi_engine.analysis import classes, ladder
from pi_engine.analysis.ladder import CLASSES, classify
from pi_engine.analysis.witnesses import (
    AlternatingSquare,
    ChordlessSquare,
    EdgeForcingChain,
    Intervals,
    Orientation,
    Segments,
    Trapezoids,
    Weights,
    check_witness,
)
from pi_engine.certificates.proofs import Triangles
from pi_engine.families import RANDOM_FAMILIES
from tests.support.reference import graph

COUNTS = {
    "threshold": [8, 16, 32, 64],
    "interval": [10, 27, 92, 369],
    "permutation": [11, 33, 142, 776],
    "simple-triangle": [11, 33, 143, 815],
    "trapezoid": [11, 33, 143, 815],
    "cocomparability": [11, 33, 144, 824],
}
"""For 4 to 7 vertices. There are 2ⁿ⁻¹ threshold graphs."""
MODELS = dict(zip(CLASSES, [Weights, Intervals, Segments, Triangles, Trapezoids, Orientation], strict=True))


def left_of(model, x, y):
    match model:
        case Intervals(at):
            return at[x][1] < at[y][0]
        case Segments(at):
            return at[x][0] < at[y][0] and at[x][1] < at[y][1]
        case Triangles(at):
            return at[x].apex < at[y].apex and at[x].right < at[y].left
        case Trapezoids(at):
            return at[x].top_right < at[y].top_left and at[x].bottom_right < at[y].bottom_left


def assert_represents(g, model):
    if isinstance(model, Orientation):
        assert sorted(model.line) == sorted(g)
        for x, y, z in combinations(model.line, 3):
            assert not g.has_edge(x, z) or g.has_edge(x, y) or g.has_edge(y, z)
        return
    for x, y in combinations(g, 2):
        if isinstance(model, Weights):
            assert g.has_edge(x, y) == (model.weights[x] + model.weights[y] > model.threshold)
        else:
            assert g.has_edge(x, y) != (left_of(model, x, y) or left_of(model, y, x))


def is_member(g, name):
    if name == "threshold":
        return is_threshold_graph(g)
    if name == "interval":
        return nx.is_chordal(g) and nx.is_at_free(g)
    verdict = recognize(g).verdict
    if name == "permutation":
        return "not-cocomparability" not in (verdict, recognize(nx.complement(g)).verdict)
    return verdict in ["pi", "trapezoid-not-pi", "not-trapezoid"][: CLASSES.index(name) - 2]


def assert_witnessed(g, answers, seen):
    for name, answer in answers.items():
        if answer.member:
            assert isinstance(answer.witness, MODELS[name])
            assert_represents(g, answer.witness)
            continue
        part = nx.convert_node_labels_to_integers(g.subgraph(answer.witness.vertices))
        assert answer.witness.minimal
        if (key := (name, nx.to_graph6_bytes(part))) not in seen:
            seen.add(key)
            assert not is_member(part, name)
            assert all(is_member(part.subgraph(set(part) - {x}).copy(), name) for x in part)


def test_every_graph_up_to_seven_vertices_has_its_witnesses_and_the_counts_are_right():
    tally, seen = Counter(), set()
    for g in nx.graph_atlas_g():
        answers = classify(g)
        assert_witnessed(g, answers, seen)
        tally.update((name, len(g)) for name in CLASSES if answers[name].member)
    assert {name: [tally[name, n] for n in range(4, 8)] for name in CLASSES} == COUNTS


@pytest.mark.parametrize("family", RANDOM_FAMILIES)
def test_random_graphs_have_their_witnesses(family):
    for seed in range(3):
        g = RANDOM_FAMILIES[family](30, seed)
        assert_witnessed(g, classify(g), set())


def test_the_smallest_trapezoid_graph_that_is_not_pi():
    answers = classify(graph("G?zUvK"))
    assert [name for name in CLASSES if answers[name].member] == ["trapezoid", "cocomparability"]
    assert_witnessed(graph("G?zUvK"), answers, set())


def test_an_obstruction_that_is_too_costly_to_shrink_does_not_claim_to_be_minimal(monkeypatch):
    monkeypatch.setattr(ladder, "EFFORT", 0)
    witness = classify(graph("G?zUvK"))["simple-triangle"].witness
    assert (len(witness.vertices), witness.minimal) == (8, False)


@pytest.mark.parametrize(
    "false",
    [
        Weights({0: 1, 1: 2, 2: 2, 3: 1}, 2),
        Weights({0: 1, 1: 2, 2: 2}, 2),
        Intervals({0: (0, 1), 1: (1, 2), 2: (2, 3), 3: (4, 5)}),
        Intervals({0: (0, 1), 1: (1, 2), 2: (2, 3), 3: (3, 3), 4: (9, 9)}),
        Segments({0: (0, 0), 1: (1, 1), 2: (2, 2), 3: (3, 3)}),
        Orientation((0, 3, 1, 2)),
        Orientation((0, 1, 2, 2)),
        AlternatingSquare((0, 1, 2, 3)),
        ChordlessSquare((0, 1, 2, 3)),
        EdgeForcingChain(((0, 1), (2, 1), (1, 0))),
    ],
)
def test_the_checker_refuses_false_witnesses_about_a_path(false):
    path = recognize(nx.path_graph(4))
    with pytest.raises(CertificateError):
        check_witness(path.vertices, path.adjacency, false)


def test_a_failed_check_is_an_internal_error_and_not_a_no(monkeypatch):
    monkeypatch.setitem(classes.TESTS, "interval", lambda result: ChordlessSquare((0, 1, 2, 3)))
    with pytest.raises(InternalError, match="interval"):
        classify(nx.path_graph(4))
