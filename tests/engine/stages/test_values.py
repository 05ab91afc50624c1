"""What the stages promise beyond the verdict: the values that the pages read, and short walks."""

from itertools import pairwise, product
from random import Random

import networkx as nx
import pytest

from pi_engine import InputError, recognize, recognize_order, recolor
from pi_engine.bitsets import members, pairs
from pi_engine.families import random_pi_graph, random_trapezoid_graph
from pi_engine.stages.conflict import assign_literals
from pi_engine.stages.orientation import orient_complement
from tests.support.reference import graph, verdicts

CODES = ["GEjenw", "G?zUvK", *(code for code, _ in verdicts("tangled.tsv")[:4])]


@pytest.fixture(scope="module", params=CODES)
def result(request):
    return recognize(graph(request.param))


def test_less_and_in_say_no_as_well_as_yes(result):
    less = set(result.order.to_networkx().edges)
    for pair in product(result.vertices, repeat=2):
        assert result.order.less(*pair) == (pair in less) == (pair not in result.domination.complement)
    assert len(result.domination.graph) == len(less)


def test_graphs_for_networkx_have_all_their_nodes(result):
    sides = dict(result.domination.graph.to_networkx().nodes(data="bipartite"))
    assert sides == {(copy, x): side for side, copy in enumerate("uv") for x in result.vertices}
    star = result.conflicts.to_networkx()
    assert (set(star), star.size()) == (set(result.domination.complement), result.conflicts.edge_count())
    parts = {frozenset(part) for part in nx.connected_components(star) if len(part) > 1}
    assert parts == {frozenset(result.literals.component(x + 1)) for x in range(result.literals.variables)}


def test_each_uncommitted_edge_has_a_variable_of_its_own(result):
    own = [result.literals.of(edge) for edge in result.conflicts.uncommitted]
    assert len(set(own)) == len(own)
    assert all(type(x) is int and x > result.literals.variables for x in own)


def test_each_stored_clause_is_ascending_and_is_that_of_its_witness(result):
    for stored, clause in zip(result.clauses.binary, result.clauses.phi2_double_prime(), strict=True):
        assert list(stored) == sorted(clause.literals)


def test_a_clause_holds_when_one_of_its_edges_is_blue(result):
    random, literal = Random(0), result.literals.of
    for clause in (*result.clauses.phi1(), *result.clauses.phi2_prime(), *result.clauses.phi2_double_prime()):
        values = [random.random() < 0.5 for _ in range(result.literals.variables)]
        false = {-x if value else x for x, value in enumerate(values, start=1)}
        assert clause.holds(values) == any(literal(edge) not in false for edge in clause.edges)


def test_the_steps_of_the_search_for_literals_fill_the_table(result):
    steps = []
    table = assign_literals(result.order, steps).table
    filled = {(i, step.column): step.literal for step in steps for i in members(step.rows)}
    assert filled == {(i, j): x for i, row in enumerate(table) for j, x in enumerate(row) if x}
    assert all(step.rows & result.order.down[step.rival] for step in steps)


def test_the_steps_of_the_orientation_force_each_other(result):
    causes = {}
    order = orient_complement(result.vertices, result.adjacency, causes)
    assert set(causes) == set(pairs(order.up))
    done, set_aside = set(), set()
    for arc, cause in causes.items():
        if cause is None:
            set_aside = set(done)
        else:
            x, y = set(arc) ^ set(cause)
            assert cause in done
            assert result.adjacency[x] >> y & 1 or {(x, y), (y, x)} & set_aside
        done.add(arc)


def test_three_variables_are_enough_for_a_repair():
    result = recognize_order(nx.DiGraph(["ab", "cd", "ef"]))
    for clause in result.clauses.phi1():
        coloring = recolor(result, [-x for x in clause.literals]).coloring
        assert [flip.base for flip in coloring.flips] == [("a", "b")]
        assert sum(a != b for a, b in zip(coloring.start, coloring.values, strict=True)) == 1


def test_the_coloring_keeps_the_solution_that_it_started_from():
    coloring = recognize(graph("GEjenw")).coloring
    assert coloring.solution.true == {x if value else -x for x, value in enumerate(coloring.start, start=1)}


def test_apexes_that_are_free_stand_in_the_order_of_their_bases():
    triangles = sorted(recognize(nx.path_graph([3, 0, 4, 1, 2])).certificate.triangles.values())
    assert all(a.left + a.right <= b.left + b.right for a, b in pairwise(triangles))


def test_a_cycle_of_arcs_is_named_in_its_direction():
    with pytest.raises(InputError, match=r"the cycle a < b < c < a\."):
        recognize_order(nx.DiGraph(["xa", "ab", "bc", "ca"]))


def test_a_forcing_chain_or_an_odd_cycle_repeats_no_step():
    random, met = Random(0), []
    for seed in range(150):
        g = random_trapezoid_graph(12, seed, width=0.1) if seed % 2 else random_pi_graph(12, seed)
        g = nx.symmetric_difference(g, nx.compose(nx.empty_graph(g), nx.Graph([random.sample(range(12), 2)])))
        if seed % 3 == 0:
            g = nx.complement(nx.bipartite.random_graph(7, 7, 0.35, seed=seed))
        result = recognize(g)
        if result.verdict in ("not-cocomparability", "not-trapezoid"):
            walk = result.certificate.walk
            assert len(set(walk)) == len(walk), seed
            met.append(result.verdict)
    assert min(met.count("not-cocomparability"), met.count("not-trapezoid")) > 20
