import subprocess
import sys

import networkx as nx
import pytest

from pi_engine import fewest_deletions, is_simple_triangle, recognize
from pi_engine.analysis._obstructions import small_obstructions
from pi_engine.bitsets import members
from pi_engine.families import triangle_graph
from tests.engine.analysis.oracle import fewest_to_delete
from tests.support.reference import graph


def assert_enough(g, found):
    rest = [x for x in g if x not in found.vertices]
    assert list(found.triangles) == rest
    drawn = nx.relabel_nodes(triangle_graph(list(found.triangles.values())), dict(enumerate(rest)))
    assert nx.utils.edges_equal(drawn.edges, g.subgraph(rest).edges)


@pytest.mark.parametrize(
    ("g", "fewest"),
    [
        (nx.Graph(), 0),
        (nx.cycle_graph(4), 0),
        (nx.cycle_graph(80), 1),
        (nx.petersen_graph(), 4),
        (nx.cubical_graph(), 2),
        (nx.grid_2d_graph(4, 4), 3),
        (nx.karate_club_graph(), 4),
        (nx.heawood_graph(), 5),
        (nx.dodecahedral_graph(), 6),
        (nx.disjoint_union_all([graph("Dhc")] * 30), 30),
        (nx.full_join(graph("Dhc"), graph("EUxo"), rename="ab"), 2),
    ],
)
def test_known_numbers(g, fewest):
    found = fewest_deletions(g)
    assert (len(found.vertices), found.lower_bound, found.optimal) == (fewest, fewest, True)
    assert_enough(g, found)


@pytest.mark.parametrize("seed", range(8))
def test_it_equals_a_brute_force_search(seed):
    g = nx.gnp_random_graph(11, 0.3 + seed / 20, seed)
    found = fewest_deletions(g)
    assert (len(found.vertices), found.optimal) == (fewest_to_delete(g), True)


@pytest.mark.parametrize("effort", [0, 30_000])
def test_past_the_bound_the_set_still_works_and_is_not_called_smallest(effort):
    for g, fewest in ((nx.dodecahedral_graph(), 6), (nx.grid_2d_graph(8, 8), None)):
        found = fewest_deletions(g, effort=effort)
        assert_enough(g, found)
        assert not found.optimal
        assert 1 <= found.lower_bound <= (fewest or found.lower_bound) <= len(found.vertices)
        assert found == fewest_deletions(g, effort=effort)


def test_small_obstructions_differ_are_minimal_and_come_smallest_first():
    g = nx.petersen_graph()
    found = [set(members(mask)) for mask in small_obstructions(recognize(g), 12, 200_000)]
    assert len(set(map(frozenset, found))) == 12
    assert [len(part) for part in found] == sorted(map(len, found))
    assert len(found[0]) == 5
    for part in found:
        assert not is_simple_triangle(g.subgraph(part))
        assert all(is_simple_triangle(g.subgraph(part - {x})) for x in part)


def test_the_engine_imports_without_scipy():
    program = "import sys, pi_engine; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
