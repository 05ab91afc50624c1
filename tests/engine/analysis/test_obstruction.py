from itertools import combinations
from random import Random

import networkx as nx
import pytest

from pi_engine import InternalError, Verdict, is_simple_triangle, recognize, recognize_order
from pi_engine.analysis import obstruction, subgraphs
from pi_engine.analysis.fixes import Change, Fix, as_order_fix, single_fixes
from pi_engine.analysis.obstruction import minimal_obstruction, shrink
from pi_engine.families import random_pi_graph, random_trapezoid_graph
from tests.support.reference import graph, verdicts

REFUSALS = [verdict for verdict in Verdict if verdict is not Verdict.PI]


def random_order(n, seed, density=0.3):
    random = Random(seed)
    order = nx.empty_graph(n, nx.DiGraph)
    order.add_edges_from(pair for pair in combinations(range(n), 2) if random.random() < density)
    return nx.transitive_closure(order)


def random_graphs(verdict, how_many):
    make = {
        Verdict.NOT_COCOMPARABILITY: lambda seed: nx.gnp_random_graph(14, 0.2 + seed % 7 / 10, seed),
        Verdict.NOT_TRAPEZOID: lambda seed: nx.complement(random_order(18, seed, 0.2).to_undirected()),
        Verdict.TRAPEZOID_NOT_PI: lambda seed: random_trapezoid_graph(40, seed),
    }[verdict]
    found = []
    for seed in range(2000):
        if recognize(candidate := make(seed)).verdict is verdict:
            found.append(candidate)
            if len(found) == how_many:
                return found
    raise AssertionError(f"Too few random graphs are {verdict}.")


def assert_minimal(g, vertices):
    assert not is_simple_triangle(g.subgraph(vertices))
    assert all(is_simple_triangle(g.subgraph(vertices - {x})) for x in vertices)


@pytest.mark.parametrize("verdict", REFUSALS)
def test_obstructions_of_random_graphs_are_minimal(verdict):
    for g in random_graphs(verdict, 25):
        assert_minimal(g, minimal_obstruction(g))


@pytest.mark.parametrize("g", [nx.Graph(), nx.empty_graph(1), nx.complete_graph(6), random_pi_graph(30)])
def test_a_pi_graph_has_no_obstruction_and_needs_no_fix(g):
    assert minimal_obstruction(g) is None
    assert single_fixes(g) == []


def test_any_hashable_vertices_will_do_and_the_graph_is_kept():
    names = ["α", (1, 2), frozenset(), 3.5, "3.5"]
    g = nx.cycle_graph(names)
    g.add_edge("α", "leaf")
    before = g.copy()
    assert minimal_obstruction(g) == set(names)
    assert nx.utils.graphs_equal(g, before)


@pytest.fixture
def run_sizes(monkeypatch):
    sizes = []

    def counted(result, mask):
        sizes.append(mask.bit_count())
        return subgraphs.induced(result, mask)

    monkeypatch.setattr(obstruction, "induced", counted)
    return sizes


def test_the_search_runs_on_the_certificate_and_not_on_the_large_graph(run_sizes):
    g = nx.disjoint_union(random_pi_graph(492, width=0.05, lean=0.05), graph("G?zUvK"))
    assert minimal_obstruction(g) == set(range(492, 500))
    assert max(run_sizes) < 20


@pytest.mark.parametrize("g", [nx.cycle_graph(120), nx.complement(nx.cycle_graph(120))])
def test_one_run_speaks_for_all_vertices_of_a_ring(g, run_sizes):
    assert minimal_obstruction(g) == set(g)
    assert run_sizes == [120, 119]


def test_suspects_that_are_no_obstruction_are_an_internal_error():
    with pytest.raises(InternalError):
        list(shrink([0, 0], 0b11, lambda mask: 0))


def brute_force_fixes(g):
    found = {(Change.DELETE_VERTEX, (x,)) for x in g if is_simple_triangle(nx.restricted_view(g, [x], []))}
    for pair in combinations(g, 2):
        changed = g.copy()
        (changed.remove_edge if g.has_edge(*pair) else changed.add_edge)(*pair)
        if is_simple_triangle(changed):
            found.add((Change.DELETE_EDGE if g.has_edge(*pair) else Change.ADD_EDGE, pair))
    return found


@pytest.mark.parametrize("verdict", REFUSALS)
def test_fixes_equal_a_brute_force_search(verdict):
    codes = [code for code, known in verdicts() if known == verdict]
    for code in Random(1).sample(codes, min(len(codes), 50)):
        fixes = single_fixes(graph(code))
        assert sorted(fixes) == sorted(brute_force_fixes(graph(code))), code


@pytest.mark.parametrize("n", range(5, 10))
def test_the_shortcuts_for_rings_lose_no_fix(n):
    for ring in (nx.cycle_graph(n), nx.complement(nx.cycle_graph(n))):
        for neighbors in ([], [0], [0, 1], range(n)):
            g = nx.disjoint_union(ring, nx.empty_graph(1))
            g.add_edges_from((x, n) for x in neighbors)
            assert set(single_fixes(g)) == brute_force_fixes(g)


def test_no_single_change_mends_two_obstructions():
    assert single_fixes(nx.disjoint_union(graph("Dhc"), graph("EUxo"))) == []


def test_fixes_of_an_order_equal_a_brute_force_search():
    orders = (random_order(10, seed, 0.25) for seed in range(600))
    refused = [order for order in orders if not recognize_order(order).is_pi][:15]
    assert len(refused) == 15
    for order in refused:
        expected = set()
        for pair in ((x, y) for x in order for y in order if x != y and not order.has_edge(y, x)):
            changed = order.copy()
            (changed.remove_edge if order.has_edge(*pair) else changed.add_edge)(*pair)
            transitive = nx.transitive_closure(changed).size() == changed.size()
            if transitive and recognize_order(changed).is_pi:
                expected.add(Fix(Change.ADD_EDGE if order.has_edge(*pair) else Change.DELETE_EDGE, pair))
        result = recognize_order(order)
        listed = {as_order_fix(result.order, fix) for fix in single_fixes(result.to_networkx())}
        assert {fix for fix in listed if fix and len(fix.vertices) == 2} == expected
