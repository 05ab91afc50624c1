from collections import Counter
from random import Random

import networkx as nx
import pytest

from pi_engine import (
    InputError,
    InternalError,
    classify,
    fewest_deletions,
    is_simple_triangle,
    one_upside_down,
    recognize,
    simplest_proof,
)
from pi_engine.analysis import _proofs
from pi_engine.analysis._proofs import proof_of
from pi_engine.certificates._models import Pieces
from pi_engine.families import random_pi_graph, trapezoid_graph
from pi_explorer._features.atlas.data import load
from tests.engine.analysis import oracle
from tests.support.reference import graph, verdicts

ATLAS = [graph(entry.graph6) for entry in load().entries]
ALTERNATING = "alternately-orientable-cocomparability"


def assert_simplest(g):
    """The kind and the number of steps are those that the definitions give."""
    proof, result = simplest_proof(g), recognize(g)
    if result.is_pi:
        assert proof is None
        return None
    if steps := oracle.fewest_paths(g):
        expected = "paths", steps
    elif steps := oracle.fewest_four_cycles(g):
        expected = "four-cycles", steps
    else:
        expected = "apexes", oracle.fewest_apex_steps(g, result.order.less)
    assert (proof.kind, len(proof.steps), proof.shortest) == (*expected, True)
    assert not is_simple_triangle(g.subgraph(proof.vertices))
    return expected


def assert_upper_rungs(g):
    answers = classify(g, extended=True)
    free, alternating = answers["at-free"], answers[ALTERNATING]
    assert free.member == nx.is_at_free(g)
    assert alternating.member == (answers["cocomparability"].member and not oracle.fewest_four_cycles(g))
    if alternating.member:
        assert oracle.alternates(g, alternating.witness.arrows)
    if not free.member:
        part = set(free.witness.vertices)
        assert not nx.is_at_free(g.subgraph(part))
        assert all(nx.is_at_free(g.subgraph(part - {x})) for x in part)


def sample(verdict, size):
    codes = [code for code, known in verdicts() if known == verdict]
    return [graph(code) for code in Random(2).sample(codes, min(size, len(codes)))]


def grown(g, more, seed):
    """With random new vertices that keep its verdict, in a random order."""
    random, g, verdict = Random(seed), g.copy(), recognize(g).verdict
    size = len(g) + more
    while len(g) < size:
        new, model = len(g), random.randrange(len(g))
        neighbors = set(g[model]) ^ set(random.sample(range(new), random.randrange(3)))
        g.add_node(new)
        g.add_edges_from((new, x) for x in neighbors)
        if recognize(g).verdict != verdict:
            g.remove_node(new)
    shuffled = nx.empty_graph(random.sample(list(g), len(g)))
    shuffled.add_edges_from(g.edges)
    return shuffled


def test_the_proofs_of_the_atlas_are_the_simplest():
    found = [assert_simplest(g) for g in ATLAS]
    assert Counter(kind for kind, _ in found) == {"paths": 34, "four-cycles": 35, "apexes": 6}
    assert found.count(("paths", 3)) == 26
    assert max(steps for kind, steps in found if kind == "four-cycles") == 5


@pytest.mark.parametrize(
    ("code", "kind", "steps"),
    [("Dhc", "paths", 5), ("EUxo", "four-cycles", 3), ("GEjdm[", "four-cycles", 4), ("H?qdPju", "apexes", 8)],
)
def test_known_proofs(code, kind, steps):
    assert assert_simplest(graph(code)) == (kind, steps)


@pytest.mark.parametrize("verdict", ["pi", "not-trapezoid", "not-cocomparability"])
def test_small_graphs_agree_with_the_definitions(verdict):
    for g in sample(verdict, 25):
        assert_simplest(g)
        assert_upper_rungs(g)


@pytest.mark.parametrize("code", ["Dhc", "G}nax{", "GEjdm[", "H?qdPju"])
def test_graphs_that_are_not_minimal(code):
    for seed in range(4):
        assert_simplest(g := grown(graph(code), 3, seed))
        assert_upper_rungs(g)


@pytest.mark.parametrize("g", [*ATLAS[22::6], graph("H?qdPju")])
def test_with_no_effort_there_is_still_a_proof_and_it_claims_no_more_than_is_true(g):
    hasty, best = proof_of(recognize(g), effort=0), simplest_proof(g)
    assert hasty.kind == best.kind
    assert len(hasty.steps) == len(best.steps) or not hasty.shortest


def test_a_triple_is_found_behind_a_large_graph_and_a_five_cycle():
    g = nx.disjoint_union_all([random_pi_graph(150, width=0.05, lean=0.05), graph("Dhc"), graph("FCO_w")])
    assert set(simplest_proof(g).vertices) == set(range(155, 162))


@pytest.mark.parametrize("code", ["Dhc", "EUxo", "H?qdPju"])
def test_any_hashable_vertices_will_do(code):
    names = ["α", (1, 2), frozenset(), 3.5, "3.5", 0, "", (), -1]
    g = nx.relabel_nodes(graph(code), dict(enumerate(names)))
    assert set(simplest_proof(g).vertices) == set(g)
    assert fewest_deletions(g).vertices < set(g)
    assert (one_upside_down(g) is None) == (len(g) < 9)
    assert isinstance(classify(g, extended=True)["at-free"].witness, Pieces) == (code == "Dhc")


@pytest.mark.parametrize("function", [simplest_proof, fewest_deletions, one_upside_down])
def test_the_size_limit_holds(function):
    with pytest.raises(InputError, match="limit is 4"):
        function(graph("Dhc"), max_vertices=4)


def test_a_failed_check_is_an_internal_error(monkeypatch):
    of_another_graph = simplest_proof(graph("Dhc"))
    monkeypatch.setattr(_proofs, "paths_proof", lambda *_: of_another_graph)
    with pytest.raises(InternalError):
        simplest_proof(nx.cycle_graph(6))


def test_classify_has_six_keys_unless_asked_for_more():
    six, eight = list(classify(nx.Graph())), list(classify(nx.Graph(), extended=True))
    assert eight == [*six[:4], ALTERNATING, *six[4:], "at-free"]
    assert len(six) == 6


def test_each_trapezoid_graph_of_the_atlas_needs_one_triangle_upside_down():
    drawn = [(g, drawing) for g in [*ATLAS, graph("Cl")] if (drawing := one_upside_down(g))]
    assert len(drawn) == 15
    for g, drawing in drawn:
        shapes = [drawing.trapezoids[x] for x in g]
        assert nx.utils.edges_equal(trapezoid_graph(shapes).edges, g.edges)
        assert [x for x in g if shapes[x].top_left < shapes[x].top_right] == [drawing.vertex]
        assert shapes[drawing.vertex].bottom_left == shapes[drawing.vertex].bottom_right


def test_one_triangle_upside_down_cannot_mend_two_obstructions():
    assert one_upside_down(nx.disjoint_union(graph("GEjdm["), graph("GEjdm["))) is None
    assert one_upside_down(nx.disjoint_union(graph("GEjdm["), random_pi_graph(30))).vertex < 8
