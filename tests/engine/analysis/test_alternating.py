"""Alternating cycles, completions and conflicts, against their definitions."""

from collections import Counter
from itertools import combinations, pairwise, product
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from networkx.algorithms.threshold import is_threshold_graph

from pi_engine import InputError, InternalError, recognize
from pi_engine.analysis.alternating import Host, Kind, Step, bases, checked_cycle, follow
from pi_engine.analysis.alternating_clauses import clauses_of
from pi_engine.analysis.alternating_conflicts import (
    committed_rows,
    conflict_components,
    conflict_graph,
    conflicts_are_bipartite,
)
from pi_engine.analysis.alternating_search import (
    alternating_cycles,
    count_cycles,
    shortest_cycle,
    survey_cycles,
)
from pi_engine.analysis.completion import Completion, cycle_or_completion, threshold_completion
from pi_engine.families import cocktail_party_graph

SMALL = nx.graph_atlas_g()[:209]


def canonical(walk):
    walk = tuple(walk)
    return min(w[k:] + w[:k] for w in (walk, walk[::-1]) for k in range(0, len(walk), 2))


def brute_cycles(g, length, edges=None):
    """Definition 3: every sequence of arcs whose gaps are non-edges. Vertices may repeat."""
    arcs = [arc for a, b in (g.edges if edges is None else edges) for arc in ((a, b), (b, a))]
    apart = {(a, b) for a in g for b in g if a != b and not g.has_edge(a, b)}
    walks = arcs
    for _ in range(length // 2 - 1):
        walks = [walk + arc for walk, arc in product(walks, arcs) if (walk[-1], arc[0]) in apart]
    return {canonical((walk[-1], *walk[:-1])) for walk in walks if (walk[-1], walk[0]) in apart}


def brute_kind(g, walk):
    if len(walk) == 4:
        return {2: "2K₂", 3: "P₄", 4: "C₄"}[g.subgraph(walk).number_of_edges()]
    if len(set(walk)) < 6:
        return "AP₅"
    v1, v2, v3, v4, v5, v6 = walk
    chords = [((v1, v3), (v2, v6)), ((v3, v5), (v4, v2)), ((v5, v1), (v6, v4))]
    return "double AP₆" if any(g.has_edge(*e) and g.has_edge(*f) for e, f in chords) else "AP₆"


def listed(host, length, **filters):
    return sorted(canonical(cycle.vertices) for cycle in alternating_cycles(host, length, **filters))


def necklace(k):
    """A graph and k of its edges, whose only alternating cycle has the length 2k."""
    g = nx.complete_graph(2 * k)
    g.remove_edges_from((i, i + 1) for i in range(0, 2 * k, 2))
    return Host.of(g).only((i, (i + 1) % (2 * k)) for i in range(1, 2 * k, 2))


@st.composite
def painted_graphs(draw):
    g = nx.empty_graph(draw(st.integers(0, 6)))
    paints = {pair: draw(st.sampled_from(["plain", "red", "absent"])) for pair in combinations(g, 2)}
    g.add_edges_from(pair for pair, paint in paints.items() if paint != "absent")
    return g, [pair for pair, paint in paints.items() if paint == "red"]


@st.composite
def split_graphs(draw):
    clique, others = draw(st.integers(3, 5)), draw(st.integers(3, 5))
    g = nx.disjoint_union(nx.complete_graph(clique), nx.empty_graph(others))
    g.add_edges_from(e for e in product(range(clique), range(clique, len(g))) if draw(st.booleans()))
    return g


def test_lists_names_and_counts_equal_brute_force_up_to_six_vertices():
    seen = set()
    for g, length in product(SMALL, (4, 6)):
        host, expected = Host.of(g), {walk: brute_kind(g, walk) for walk in brute_cycles(g, length)}
        found = [(canonical(cycle.vertices), cycle.kind) for cycle in alternating_cycles(host, length)]
        assert sorted(found) == sorted(expected.items())
        assert count_cycles(host, length) == len(expected)
        for kind in Kind:
            assert listed(host, length, kind=kind) == sorted(w for w in expected if expected[w] == kind)
        seen.update(expected.values())
    assert seen == set(Kind)


@pytest.mark.parametrize("seed", range(12))
def test_filters_by_vertex_edge_and_color_equal_brute_force(seed):
    g = nx.gnp_random_graph(7, 0.55, seed)
    red = Random(seed).sample(list(g.edges), len(g.edges) * 2 // 3)
    host = Host.of(g).only(red)
    for length in (4, 6):
        expected = sorted(brute_cycles(g, length, red))
        assert count_cycles(host, length) == len(expected)
        for vertex, edge in product([None, 0, 4], [None, *g.edges]):
            assert listed(host, length, vertex=vertex, edge=edge) == [
                walk
                for walk in expected
                if vertex in (None, *walk) and (not edge or set(edge) in map(set, pairwise(walk + walk)))
            ]


@given(painted_graphs())
def test_lemma_3_a_completion_exists_exactly_when_no_cycle_does(painted):
    g, red = painted
    host = Host.of(g).only(red)
    completion = threshold_completion(host)
    assert (completion is None) != (shortest_cycle(host) is None)
    if completion is None:
        optional = [edge for edge in g.edges if edge not in red]
        extras = (extra for k in range(len(optional) + 1) for extra in combinations(optional, k))
        assert not any(is_threshold_graph(nx.Graph([*red, *extra])) for extra in extras)
    else:
        assert set(red) <= set(completion.edges()) <= set(g.edges)
        assert is_threshold_graph(nx.Graph(list(completion.edges())))
        assert is_threshold_graph(nx.Graph(red)) == (not list(completion.added()))


@given(split_graphs())
def test_lemma_7_a_split_graph_has_no_ap5_and_no_double_ap6(g):
    host = Host.of(g)
    assert {cycle.kind for cycle in alternating_cycles(host, 6)} <= {Kind.AP6}
    assert {cycle.kind for cycle in alternating_cycles(host, 4)} <= {Kind.P4}


def test_the_shortest_cycle_is_as_short_as_any():
    lengths = Counter()
    for seed in range(400):
        g = nx.gnp_random_graph(8, 0.8, seed) if seed % 4 == 0 else cocktail_party_graph(14)
        red = Random(seed).sample(list(g.edges), min(len(g), 10))
        states = nx.DiGraph([((a, 0), (b, 1)) for a, b in nx.complement(g).to_directed().edges])
        states.add_edges_from(((a, 1), (b, 0)) for a, b in nx.Graph(red).to_directed().edges)
        expected = min(map(len, nx.simple_cycles(states)), default=0)
        answer = cycle_or_completion(Host.of(g).only(red))
        assert (0 if isinstance(answer, Completion) else len(answer)) == expected
        lengths[expected] += 1
    assert lengths.keys() >= {0, 4, 6, 8}


@pytest.mark.parametrize("k", [2, 3, 4, 150])
def test_a_shortest_cycle_may_have_any_length(k):
    assert shortest_cycle(necklace(k)).vertices == tuple(range(2 * k))


def test_a_survey_says_whether_the_list_goes_on():
    host = Host.of(nx.cycle_graph(5))
    assert [survey_cycles(host, 4, most=most).more for most in (4, 5)] == [True, False]
    assert survey_cycles(host, 4, kind=Kind.C4, effort=4) == ((), None)
    assert survey_cycles(host, 4, kind=Kind.C4, effort=5) == ((), False)


def test_a_large_graph_is_listed_lazily_and_counted_exactly():
    host = Host.split(recognize(cocktail_party_graph(300)).order)
    assert count_cycles(host, 6) == 150 * 149 * 148 // 3
    assert survey_cycles(host, 6, most=5).more
    assert survey_cycles(host, 6, kind=Kind.AP5) == ((), False)


def test_a_missing_front_is_a_conflict():
    fronts = Counter()
    for g in SMALL[53::5]:
        host = Host.of(g)
        conflicts = conflict_graph(host)
        for cycle in alternating_cycles(host, 6):
            found = bases(host, cycle)
            assert [base.base for base in found] == ([] if cycle.kind is Kind.AP5 else list(cycle.non_edges))
            for base, ceiling, front, has_front in found:
                assert len({*base, *ceiling, *front}) == 6
                assert has_front == g.has_edge(*front)
                sides = [edge for edge in cycle.edges if edge != ceiling]
                rivals = [ceiling, front] if has_front else sides
                assert conflicts.has_edge(*(tuple(sorted(edge)) for edge in rivals))
                fronts[has_front] += 1
    assert len(fronts) == 2


@pytest.mark.parametrize(
    ("walk", "fault", "kind"),
    [
        ("", None, None),
        ("a", None, None),
        ("aa", 1, None),
        ("abc", 2, None),
        ("aba", 2, None),
        ("acdba", None, Kind.P4),
        ("abdca", None, Kind.P4),
        ("acdbe", 4, None),
        ("baed", None, None),
        ("bdeb", None, None),
        ("bdebacb", None, Kind.AP5),
    ],
)
def test_a_walk_stops_alternating_where_it_does(walk, fault, kind):
    trace = follow(Host.of(nx.path_graph("abcde")), walk)
    assert (trace.fault, trace.cycle and trace.cycle.kind) == (fault, kind)


def test_a_walk_may_not_use_an_edge_of_another_color():
    trace = follow(Host.of(nx.path_graph("abcd")).only(["ab"]), "acdba")
    assert trace == ((Step.NON_EDGE, Step.UNUSABLE), 2, None)


def test_conflicts_equal_brute_force():
    for g in SMALL:
        host, expected = Host.of(g), nx.empty_graph(map(tuple, map(sorted, g.edges)))
        for a, b, c, d in brute_cycles(g, 4):
            expected.add_edge(tuple(sorted((b, c))), tuple(sorted((d, a))))
        assert nx.utils.graphs_equal(conflict_graph(host), expected)
        assert set(host.named(committed_rows(host))) == {e for e in expected if expected[e]}
        assert conflicts_are_bipartite(host) == nx.is_bipartite(expected)
        found = list(conflict_components(host))
        parts = [part for part in nx.connected_components(expected) if len(part) > 1]
        assert sorted(map(sorted, found)) == sorted(map(sorted, parts))
        for sides in found:
            part = expected.subgraph(sides)
            assert nx.is_bipartite(part) == all(sides[e] != sides[f] for e, f in part.edges)


@pytest.mark.parametrize("walk", [[0, 2], [0, 2, 3], [0, 1, 2, 3], [0, 2, 1, 1], [1, 1, 2, 0], [0, 3, 2, 1]])
def test_the_check_refuses_a_false_cycle(walk):
    with pytest.raises(InternalError):
        checked_cycle(Host.of(nx.path_graph(4)), walk)


def test_the_checks_refuse_other_colors_and_false_completions():
    path = Host.of(nx.path_graph(4))
    one_edge = path.only([(0, 1)])
    with pytest.raises(InternalError, match="step 2"):
        checked_cycle(one_edge, [0, 2, 3, 1])
    for host, rows, creation, message in [
        (path, path.rows, (0, 1, 2, 3), "not a threshold"),
        (path, path.rows, (0, 1), "each vertex"),
        (path, one_edge.usable, (0, 1, 2, 3), "lacks"),
        (one_edge, Host.of(nx.complete_graph(4)).rows, (0, 1, 2, 3), "non-edge"),
        (one_edge, (2, 5, 0, 0), (0, 1, 2, 3), "undirected"),
    ]:
        with pytest.raises(InternalError, match=message):
            Completion(host, rows, creation)


def test_bad_input_is_refused_at_once():
    host = Host.of(nx.cycle_graph(4))
    for call in [
        lambda: host.only([(0, 2)]),
        lambda: follow(host, [0, 9]),
        lambda: alternating_cycles(host, 8),
        lambda: alternating_cycles(host, 4, vertex=9),
        lambda: alternating_cycles(host, 4, edge=(0, 2)),
        lambda: clauses_of(recognize(nx.cycle_graph(4)), shortest_cycle(host)),
    ]:
        with pytest.raises(InputError):
            call()
