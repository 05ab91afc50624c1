"""`recolor` and `renamed`: a result from another start, and under other names."""

import re

import networkx as nx
import numpy as np
import pytest

from pi_engine import InputError, recognition, recognize, recolor
from pi_engine.recognition import renamed
from tests.support.reference import ONE_OF_EACH, graph

SQUARE = recognize(nx.cycle_graph(4))


@pytest.mark.parametrize("code", ["Cl", "GEjenw"], ids=["in no clause", "in a clause"])
@pytest.mark.parametrize("wish", [1, -1])
def test_the_earlier_of_two_opposite_literals_wins(code, wish):
    result = recognize(graph(code))
    for wishes in ([wish, -wish], iter([wish, -wish, -wish]), np.array([wish, -wish])):
        assert recolor(result, wishes).coloring.start[0] == (wish > 0)


def test_a_later_literal_yields_to_a_clause():
    result = recognize(graph("GEjenw"))
    one, other = next(result.clauses.phi2_double_prime()).literals
    assert {-one, other} <= set(recolor(result, [-one, -other]).coloring.true_literals)
    assert {one, -other} <= set(recolor(result, [-other, -one]).coloring.true_literals)


@pytest.mark.parametrize(
    ("code", "prefer", "message"),
    [
        ("Cl", [0], "0 is not a literal"),
        ("Cl", ["x"], "'x' is not a literal"),
        ("Cl", [1.0], "1.0 is not a literal"),
        ("Cl", [True], "True is not a literal"),
        ("Cl", 1, "a list of literals, such as [1, -2], not int"),
        ("Cl", "1", "not str"),
        ("Cl", [1, 99], "99 names no variable of this graph: it has only variable 1"),
        ("GEjenw", [-5], "-5 names no variable of this graph: it has 1 to 4"),
        ("EUxo", [1], "it has none"),
        ("Dhc", [], "no order"),
    ],
)
def test_recolor_says_what_is_wrong(code, prefer, message):
    with pytest.raises(InputError, match=re.escape(message)):
        recolor(recognize(graph(code)), prefer)


@pytest.mark.parametrize("code", [*ONE_OF_EACH.values(), "G]~v~w"])
def test_renaming_gives_the_run_of_the_renamed_graph_without_running_it(code, monkeypatch):
    g = graph(code)
    numbered, lettered = recognize(g), recognize(nx.relabel_nodes(g, dict(enumerate("hgfedcba"))))
    if numbered.is_pi:
        circle = [-x for x in next(numbered.clauses.phi1()).literals]
        numbered, lettered = recolor(numbered, circle), recolor(lettered, circle)
        assert numbered.coloring.flips or code != "G]~v~w"
    for stage in ("orient_complement", "assign_literals"):
        monkeypatch.delattr(recognition, stage)
    assert renamed(numbered, lettered.vertices) == lettered


@pytest.mark.parametrize("names", ["abc", "abcde", "abca", "abcda"])
def test_renaming_needs_one_new_name_for_each_vertex(names):
    with pytest.raises(InputError, match="Give 4 names"):
        renamed(SQUARE, names)
