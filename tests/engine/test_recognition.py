"""Verdicts: the census, the properties that they must have, and refused input."""

import json
import os
import subprocess
import sys
from itertools import product
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pi_engine import InputError, is_simple_triangle, recognize, recognize_order, verify
from pi_engine.families import NAMED_FAMILIES, random_trapezoid_graph, triangle_graph
from pi_engine.sat.two_sat import Refutation, solve_two_sat
from tests.support.reference import ONE_OF_EACH, graph, verdicts

corner = st.integers(0, 30)
pi_graphs = st.lists(st.tuples(corner, corner, st.integers(0, 10)), max_size=24).map(
    lambda shapes: triangle_graph([(apex, left, left + width) for apex, left, width in shapes])
)
BY_VERDICT = {name: [code for code, verdict in verdicts() if verdict == name] for name in ONE_OF_EACH}
known_graphs = st.one_of(*map(st.sampled_from, BY_VERDICT.values())).map(graph)
trapezoid_graphs = st.builds(random_trapezoid_graph, st.integers(8, 30), st.integers(0, 10**6))


def shuffled(g, random):
    vertices = random.sample(list(g), len(g))
    copy = nx.empty_graph(vertices)
    copy.add_edges_from(g.edges)
    return copy


@pytest.mark.parametrize(("table", "count"), [("graphs-up-to-8.tsv", 13598), ("tangled.tsv", 14)])
def test_reference_verdicts(table, count):
    assert len(verdicts(table)) == count
    for code, verdict in verdicts(table):
        result = recognize(graph(code))
        assert result.verdict == verdict, code
        verify(json.loads(json.dumps(result.to_dict())))


@given(pi_graphs)
def test_graphs_of_triangles_are_accepted(g):
    triangles = recognize(g).certificate.triangles
    assert nx.utils.edges_equal(triangle_graph([triangles[x] for x in g]).edges, g.edges)


@given(known_graphs | trapezoid_graphs, st.randoms())
def test_renaming_changes_no_verdict(g, random):
    renamed = nx.relabel_nodes(shuffled(g, random), lambda x: f"v{x}")
    assert recognize(renamed).verdict == recognize(g).verdict


@given(pi_graphs, st.randoms())
def test_induced_subgraphs_of_pi_graphs_are_pi(g, random):
    assert is_simple_triangle(g.subgraph([x for x in g if random.random() < 0.7]))


@given(known_graphs | trapezoid_graphs, st.randoms())
def test_the_orientation_does_not_matter(g, random):
    result = recognize(shuffled(g, random))
    if result.order is not None:
        for order in (result.order.hasse(), result.order.hasse().reverse(), recognize(g).order.hasse()):
            other = recognize_order(order)
            assert other.verdict == result.verdict
            assert set(other.order.to_networkx().edges) == set(nx.transitive_closure(order).edges)


@given(trapezoid_graphs)
def test_graphs_of_trapezoids_are_trapezoid_graphs(g):
    assert recognize(g).verdict in ("pi", "trapezoid-not-pi")


@pytest.mark.parametrize(
    "g",
    [
        nx.Graph(),
        nx.empty_graph(1),
        nx.disjoint_union(nx.cycle_graph(4), nx.path_graph(3)),
        nx.cycle_graph([1, "b", (2, 3), frozenset()]),
        nx.complement(nx.path_graph(1100)),
    ],
)
def test_awkward_graphs(g):
    before = g.copy()
    assert set(recognize(g).certificate.triangles) == set(g)
    assert nx.utils.graphs_equal(g, before)


@pytest.mark.parametrize("family", NAMED_FAMILIES)
def test_named_families_have_the_size_asked_for(family):
    for n in range(1, 8):
        assert sorted(recognize(NAMED_FAMILIES[family](n)).vertices) == list(range(n))


def test_walks_are_short():
    assert len(recognize(graph("EUxo")).certificate.walk) == 3
    assert len(recognize(nx.disjoint_union(nx.path_graph(200), nx.cycle_graph(5))).certificate.walk) == 6


@pytest.mark.parametrize(
    ("call", "given_input", "message"),
    [
        (recognize, nx.Graph([("a", "a")]), "a has a loop"),
        (recognize, nx.MultiGraph([(0, 1)]), "multigraph"),
        (recognize, nx.DiGraph([(0, 1)]), "recognize_order"),
        (recognize, nx.empty_graph(2001), "max_vertices"),
        (recognize, [(0, 1)], "networkx.Graph"),
        (recognize_order, nx.Graph([(0, 1)]), "DiGraph"),
        (recognize_order, nx.DiGraph(["xa", "ab", "bc", "ca"]), "a < b < c < a"),
        (recognize_order, nx.DiGraph(["aa"]), "a < a"),
    ],
)
def test_refused_input(call, given_input, message):
    with pytest.raises(InputError, match=message):
        call(given_input)


def test_the_limit_can_be_raised():
    assert recognize(nx.complete_graph(5), max_vertices=5).is_pi
    with pytest.raises(InputError):
        recognize(nx.complete_graph(5), max_vertices=4)


def test_two_vertices_with_one_name_have_no_record():
    with pytest.raises(InputError, match="Rename"):
        recognize(nx.empty_graph([1, "1"])).to_dict()


def test_every_process_gives_the_same_record():
    script = (
        "import networkx as nx, pi_engine\n"
        f"for code in {list(ONE_OF_EACH.values())}:\n"
        "    print(pi_engine.recognize(nx.relabel_nodes(nx.from_graph6_bytes(code.encode()), hex)).to_dict())"
    )
    runs = {
        subprocess.check_output([sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    }
    assert len(runs) == 1


def test_two_sat_equals_brute_force():
    random, refuted = Random(0), 0
    for _ in range(400):
        pick = [*range(1, 6), *range(-5, 0)]
        clauses = [(random.choice(pick), random.choice(pick)) for _ in range(random.randrange(14))]
        assignments = map(set, product(*[(x, -x) for x in range(1, 6)]))
        satisfiable = any(all(a in true or b in true for a, b in clauses) for true in assignments)
        outcome = solve_two_sat(clauses)
        assert isinstance(outcome, Refutation) != satisfiable
        if satisfiable:
            assert all(a in outcome.true or b in outcome.true for a, b in clauses)
            assert not any(-x in outcome.true for x in outcome.true)
        else:
            refuted += 1
            loop = outcome.forward + outcome.backward[1:]
            assert loop[0] == loop[-1] == -outcome.backward[0]
            assert all((-a, b) in clauses or (b, -a) in clauses for a, b in nx.utils.pairwise(loop))
    assert refuted > 20
