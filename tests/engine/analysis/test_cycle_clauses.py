"""The alternating cycles of H, against the clauses and the coloring of the pipeline."""

from itertools import product

import networkx as nx
import pytest

from pi_engine import recognize
from pi_engine.analysis.alternating import Host, follow
from pi_engine.analysis.alternating_clauses import ClauseCase, careless_values, clauses_of, red_in_split
from pi_engine.analysis.alternating_search import (
    shortest_cycle,
    survey_cycles,
)
from pi_engine.families import cocktail_party_graph, random_pi_graph
from tests.support.reference import graph, verdicts


def test_the_cycles_give_exactly_the_clauses_of_the_pipeline():
    codes = ["E]~o", "GEjenw", "G]~v~w", "G?zUvK", *[code for code, _ in verdicts("tangled.tsv")[:4]]]
    reasons = set()
    for g in [*map(graph, codes), *[random_pi_graph(10, seed) for seed in range(12)]]:
        result, clauses = recognize(g), {reason: set() for reason in ClauseCase}
        whole, cut = Host.split(result.order), Host.split(result.order, diagonal=False)
        assert nx.utils.graphs_equal(nx.Graph(list(whole.named(whole.rows))), _bare(result.split))
        for host, length in product((whole, cut), (4, 6)):
            for cycle in survey_cycles(
                host, length, most=200 if host is cut and length > 4 else 10**5
            ).cycles:
                given = clauses_of(result, cycle)
                clauses[given.reason].update(map(frozenset, given.clauses))
                reasons.add(given.reason)
        formulas = {
            ClauseCase.PHI1: result.clauses.phi1(),
            ClauseCase.PHI2_PRIME: result.clauses.phi2_prime(),
            ClauseCase.PHI2_DOUBLE_PRIME: result.clauses.phi2_double_prime(),
        }
        for reason in ClauseCase:
            assert clauses[reason] == {frozenset(clause.literals) for clause in formulas.get(reason, ())}
    assert reasons == set(ClauseCase) - {ClauseCase.TOO_LONG, ClauseCase.NO_LITERALS}


def _bare(split):
    return nx.Graph(list(split.to_networkx().edges))


def test_long_cycles_and_graphs_without_literals_give_no_clause():
    prism = recognize(graph("EUxo"))
    assert clauses_of(prism, shortest_cycle(Host.split(prism.order))).reason is ClauseCase.NO_LITERALS
    result = recognize(cocktail_party_graph(8))
    walk = [node for a, b in result.order.named(result.order.up) for node in (("u", a), ("v", b))]
    cycle = follow(Host.split(result.order), [*walk, walk[0]]).cycle
    assert (len(cycle), clauses_of(result, cycle).reason) == (8, ClauseCase.TOO_LONG)


@pytest.mark.parametrize("code", ["E]~o", "GEjenw", "G]~v~w"])
def test_careless_values_leave_a_red_ac6_and_the_pipeline_leaves_none(code):
    result = recognize(graph(code))
    host = Host.split(result.order)
    careless = host.only_rows(red_in_split(result.literals, careless_values(result)))
    assert len(shortest_cycle(careless)) == 6
    assert shortest_cycle(host.only_rows(red_in_split(result.literals, result.coloring.values))) is None
