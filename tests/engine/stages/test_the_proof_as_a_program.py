"""docs/proof.md, carried out word for word on sets of crossings, beside the engine's matrices."""

from itertools import permutations, product
from random import Random

import networkx as nx
import pytest

from pi_engine import recognize, recolor, verify
from pi_engine.families import cocktail_party_graph, random_pi_graph
from tests.support.reference import graph, verdicts

GRAPHS = {code: graph(code) for code, verdict in verdicts("tangled.tsv")[:6] if verdict == "pi"} | {
    "K2,2,2,2,2": cocktail_party_graph(10),
    "K3,2,3,2": nx.complete_multipartite_graph(3, 2, 3, 2),
    **{f"random {seed}": random_pi_graph(12, seed, width=0.1) for seed in range(3)},
}


def crossings(less):
    """Both ways round."""
    return [((a, b), (c, d)) for (a, b), (c, d) in permutations(less, 2) if not {(a, d), (c, b)} & less]


def red(before):
    return {(c, b) for (_, b), (c, _) in before}


def obeys_rules_1_and_2(less, before):
    blue, arrows = {(a, d) for (a, _), (_, d) in before}, [(y, x) for x, y in red(before)]
    short = any(t == u and (i == j or (i, j) in less) for (j, t), (u, i) in product(arrows, repeat=2))
    return not red(before) & blue and not short


def circles_of_three(before):
    return set(map(frozenset, nx.simple_cycles(nx.DiGraph(before), length_bound=3)))


def repaired(pivot, before):
    early, late = {x for x, y in before if y == pivot}, {y for x, y in before if x == pivot}
    assert not set().union(*early) & set().union(*late), "step 2"
    return {(y, x) if x in late and y in early else (x, y) for x, y in before}


def triangles(elements, less, before):
    """Step 5. NetworkX raises if either line runs in a circle, against 4b."""
    reds = red(before)
    upper = nx.empty_graph(elements, nx.DiGraph)
    upper.add_edges_from([*less, *((y, x) for x, y in reds)])
    lower = nx.DiGraph([((x, "ends"), (y, "starts")) for x, y in less])
    others = set(product(elements, repeat=2)) - less - reds
    lower.add_edges_from(((y, "starts"), (x, "ends")) for x, y in others)
    place = {point: k for line in (upper, lower) for k, point in enumerate(nx.topological_sort(line))}
    return {str(x): [place[x], place[x, "starts"], place[x, "ends"]] for x in elements}


def settled(result, values):
    less, literal = set(result.order.to_networkx().edges), result.literals.of
    is_blue = {
        pair: values[abs(literal(pair)) - 1] == (literal(pair) > 0) for pair in result.conflicts.committed
    }
    return {(one, other) for one, other in crossings(less) if is_blue[one[0], other[1]]}


@pytest.mark.parametrize("name", GRAPHS)
def test_triangles_obey_the_rules(name):
    result = recognize(GRAPHS[name])
    less, apex = (
        set(result.order.to_networkx().edges),
        {x: t.apex for x, t in result.certificate.triangles.items()},
    )
    before = {(one, other) for one, other in crossings(less) if apex[one[1]] < apex[other[0]]}
    assert 2 * len(before) == len(crossings(less)) > 0, "every crossing is an X"
    assert obeys_rules_1_and_2(less, before)
    assert not circles_of_three(before)


@pytest.mark.parametrize("name", GRAPHS)
def test_one_pass_of_pivots_gives_triangles_and_is_what_the_engine_does(name):
    result, random, repairs = recognize(GRAPHS[name]), Random(0), 0
    less = set(result.order.to_networkx().edges)
    for _ in range(3):
        wishes = [random.choice((x, -x)) for x in range(1, result.literals.variables + 1)]
        coloring = recolor(result, wishes).coloring
        before, flips = settled(result, coloring.start), []
        for pivot in sorted(less):
            if (after := repaired(pivot, before)) != before:
                assert obeys_rules_1_and_2(less, after), "3a and 3b"
                without_the_pivot = {circle for circle in circles_of_three(before) if pivot not in circle}
                assert circles_of_three(after) <= without_the_pivot, "3c"
                turned = {abs(result.literals.of((a, d))) for (a, _), (_, d) in after - before}
                flips.append((pivot, tuple(sorted(turned))))
            before = after
        assert (flips, before) == (list(coloring.flips), settled(result, coloring.values))
        verify(result.to_dict() | {"certificate": {"triangles": triangles(result.vertices, less, before)}})
        repairs += len(flips)
    assert repairs or not name.startswith("K")
