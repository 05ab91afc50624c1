"""The scalable stages against the literal definitions."""

from itertools import pairwise
from random import Random

import networkx as nx
import pytest

from pi_engine import InternalError, recognize, recognize_order, recolor
from pi_engine.families import cocktail_party_graph, random_pi_graph, random_trapezoid_graph
from pi_engine.sat.two_sat import Solution, solve_two_sat
from pi_engine.stages import coloring as coloring_stage
from tests.engine.stages import oracle
from tests.support.reference import graph, verdicts

TANGLED = [code for code, _ in verdicts("tangled.tsv")]
TEACHING = ["Cl", "EEio", "EEj_", "E]~o", "GEjenw", "G]~v~w", "EUxo", "G?zUvK", "GEjdng", "GEjdm[", "GEjtvK"]
ORDERED = [code for code, verdict in verdicts() if verdict != "not-cocomparability"]


def assert_matches_oracle(g):
    result = recognize(g)
    order = result.order.to_networkx()
    h = oracle.split_graph(order)
    assert nx.utils.edges_equal(result.split.to_networkx().edges, h.edges)
    assert h.subgraph(result.split.independent_set).size() == 0
    assert h.subgraph(result.split.clique).size() == result.split.clique_edge_count
    star = oracle.conflict_graph(h)
    ours = [frozenset(map(oracle.as_set, pair)) for pair in result.conflicts.edges()]
    assert set(ours) == set(map(frozenset, star.edges))
    assert len(ours) == star.number_of_edges() == result.conflicts.edge_count()
    assert set(map(oracle.as_set, result.conflicts.committed)) == {e for e in star if star[e]}
    assert nx.is_bipartite(star) == (result.literals is not None)
    if result.literals is None:
        return

    literal = oracle.literals(star)
    rename = {}
    for edge in result.domination.complement:
        for sign in (1, -1):
            theirs = sign * literal[oracle.as_set(edge)]
            assert rename.setdefault(sign * result.literals.of(edge), theirs) == theirs
    assert len(set(rename.values())) == len(rename)

    clauses = result.clauses
    expected = oracle.phi1(h, literal), *oracle.phi2(order, h, star, literal)
    for listed, wanted in zip(
        (clauses.phi1(), clauses.phi2_prime(), clauses.phi2_double_prime()), expected, strict=True
    ):
        found = [frozenset(rename[x] for x in clause.literals) for clause in listed]
        assert set(found) == wanted
        assert len(found) == len(wanted)


@pytest.mark.parametrize("code", TEACHING + TANGLED[:4])
def test_named_graphs_match_the_definitions(code):
    assert_matches_oracle(graph(code))


@pytest.mark.parametrize("arcs", ["ab bc de fg", "ab cd ef ad gh", "ab cd ef gh ah cf", "ab cb de df gh"])
def test_chains_that_almost_cross_match_the_definitions(arcs):
    for turn in range(4):
        order = nx.DiGraph([*arcs.split()[turn:], *arcs.split()[:turn]])
        assert_matches_oracle(recognize_order(order).to_networkx())


def test_small_graphs_match_the_definitions():
    for code in Random(1).sample(ORDERED, 150):
        assert_matches_oracle(graph(code))


@pytest.mark.parametrize("seed", range(6))
def test_random_graphs_match_the_definitions(seed):
    assert_matches_oracle(random_trapezoid_graph(11, seed, width=0.15))


def test_the_first_sample_has_its_known_counts():
    clauses = recognize(graph("GEjenw")).clauses
    assert (clauses.literals.variables, len(list(clauses.phi1())), len(clauses.binary)) == (4, 2, 4)


@pytest.mark.parametrize("code", ["GEjenw", *TANGLED])
def test_each_clause_names_edges_that_give_rise_to_it(code):
    result = recognize(graph(code))
    less = result.order.less
    for clause in result.clauses.phi1():
        assert all(edge in result.domination.complement for edge in clause.edges)
        assert all(less(e[0], f[1]) for e, f in pairwise([*clause.edges, clause.edges[0]]))
    for clause in result.clauses.phi2_double_prime():
        (i, t), (same, j) = clause.edges
        assert t == same
        assert i == j or less(i, j)


def holds(clauses, values):
    return all(any(values[abs(x) - 1] == (x > 0) for x in clause.literals) for clause in clauses)


def repairs_from_random_starts(g, runs):
    result, random, repaired = recognize(g), Random(0), 0
    phi1, phi2 = list(result.clauses.phi1()), list(result.clauses.phi2_double_prime())
    for _ in range(runs):
        prefer = [random.choice((x, -x)) for x in range(1, result.literals.variables + 1)]
        random.shuffle(prefer)
        coloring = recolor(result, prefer).coloring
        assert holds(phi2, coloring.start)
        assert holds(phi1 + phi2, coloring.values)
        assert bool(coloring.flips) == (not holds(phi1, coloring.start))
        repaired += bool(coloring.flips)
    return repaired


@pytest.mark.parametrize(
    "g", [*map(cocktail_party_graph, (8, 12, 20)), nx.complete_multipartite_graph(3, 4, 2, 3, 5)]
)
def test_repair_mends_multipartite_graphs(g):
    assert repairs_from_random_starts(g, 100) > 40


def test_repair_mends_tangled_graphs():
    needed = 0
    for code in [code for code, verdict in verdicts("tangled.tsv") if verdict == "pi"]:
        # In some of these graphs every solution of φ₂″ satisfies φ₁ already.
        clauses = recognize(graph(code)).clauses
        breaking = ([*clauses.binary, *((-x, -x) for x in clause.literals)] for clause in clauses.phi1())
        can_break = any(isinstance(solve_two_sat(formula), Solution) for formula in breaking)
        assert (repairs_from_random_starts(graph(code), 100) > 0) == can_break
        needed += can_break
    assert needed >= 4


def test_a_skipped_repair_is_an_internal_error_and_never_a_no(monkeypatch):
    result = recognize(graph("E]~o"))
    broken = [-x for x in next(result.clauses.phi1()).literals]
    monkeypatch.setattr(coloring_stage, "repair", lambda _, start: (start, ()))
    with pytest.raises(InternalError):
        recolor(result, broken)


@pytest.mark.parametrize("seed", range(5))
def test_the_cover_is_two_chain_graphs_and_p_is_p1_meet_p2(seed):
    result = recognize(random_pi_graph(25, seed))
    red, blue, domination = result.cover.red, result.cover.blue, result.domination
    assert set(red.edges) | set(blue.edges) == set(domination.complement)
    assert set(domination.diagonal) <= set(blue.edges) - set(red.edges)
    for chain, color in ((red, result.coloring.red), (blue, result.coloring.blue)):
        assert set(chain.edges) == set(color) | set(chain.added)
        assert all(a & b == a for a, b in pairwise(sorted(chain.edges.rows, key=int.bit_count)))
    p1, p2 = result.representation.linear_order, result.representation.interval_order
    assert p1.to_networkx().number_of_edges() == 25 * 24 // 2
    assert set(p1.to_networkx().edges) & set(p2.to_networkx().edges) == set(result.order.to_networkx().edges)
    assert set(result.order.hasse().edges) == set(nx.transitive_reduction(result.order.to_networkx()).edges)
