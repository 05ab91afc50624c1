"""The lab's small example, and what its cycles say in triangles."""

import re
from itertools import islice, product

import pytest

from pi_engine.analysis.alternating import checked_cycle
from pi_engine.analysis.alternating_search import alternating_cycles
from pi_explorer._features.cycles.arena import Arena, pair_key
from pi_explorer._features.cycles.example import Example, example_view
from pi_explorer._features.cycles.insets import cycle_inset
from pi_explorer._features.cycles.painting import Painting
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from tests.explorer.features.cycles.test_cycles import AWKWARD, all_views, arena_of, press
from tests.support.app import run_page, scenes, subject, words
from tests.support.insets import check_inset, check_insets

WORDS = ["".join(word) for size in (2, 3) for word in product("rb", repeat=size)]


@pytest.mark.parametrize("word", WORDS)
def test_the_example_says_and_draws_what_its_colors_demand(word):
    example = Example.of(word)
    who = example.arena.subject
    checked_cycle(example.arena.host, example.walk)
    ((finding, tone),), figure, _ = example_view(example)
    check_inset(who, figure.inset, follows_order=True)
    assert figure.inset.plan.supposed == (len(set(word)) == 1) == (tone != "yes")
    if tone == "yes":
        corners = figure.inset.corners()
        for (x, y), color in zip(example.edges, word, strict=True):
            (x_apex, _, _, x_end), (y_apex, _, y_start, _) = corners[x], corners[y - who.n]
            assert y_apex < x_apex if color == "r" else y_start < x_end
    else:
        told = re.findall(f"{prose.OPEN}(.){prose.CLOSE}", finding)
        assert told == [*figure.inset.labels, "a"]
        assert ("apex" in finding) == (word[0] == "r")
    for k, edge in enumerate(example.edges):
        after = example.after_click(pair_key(*edge)).word
        assert [m for m in range(len(word)) if after[m] != word[m]] == [k]
    assert example.after_click(pair_key(*example.walk[:2])) == example


@pytest.mark.parametrize(
    ("sample", "where"), list(product(["first-example", "trapezoid-1", "prism"], ["h", "h0"]))
)
def test_every_arrow_of_a_circle_is_an_edge_or_a_non_edge_of_the_cycle(sample, where):
    arena = arena_of(sample, where)
    n, rows, none = arena.subject.n, arena.host.rows, (0,) * arena.size
    cycles = [cycle for length in (4, 6) for cycle in islice(alternating_cycles(arena.host, length), 25)]
    for cycle, painting in product(cycles, (Painting(rows, none), Painting(none, rows))):
        inset = cycle_inset(arena, arena.walk(cycle), painting)
        check_inset(arena.subject, inset, follows_order=True)
        assert inset.plan.supposed
        edges, gaps = (
            {tuple(sorted(map(arena.host.position, pair))) for pair in pairs}
            for pairs in (cycle.edges, cycle.non_edges)
        )
        for arrow in inset.plan.arrows:
            x, y = inset.vertices[arrow.start], inset.vertices[arrow.end]
            assert (x, n + y) in gaps if arrow.reason == "order" else (y, n + x) in edges
        if painting.blue == rows:
            assert inset.plan.arrows[0].line == "lower" or inset.caption.startswith("If all")


@pytest.mark.parametrize("name", ["one vertex", "no edges", "complete", "names", "order", "no literals"])
def test_every_view_of_h_has_true_drawings_and_no_view_of_g_has_any(name):
    who = Subject.of(AWKWARD[name])
    for where in ("h", "h0"):
        for view in all_views(Arena.of(who, where)):
            assert view.figure.inset
            check_insets(who, view.figure)
    assert not any(view.figure.inset for view in all_views(Arena.of(who, "g")))


def test_only_a_link_with_a_graph_opens_the_whole_lab_and_the_example_keeps_that_graph():
    assert "cycle" in scenes(run_page("cycles"))
    app = run_page("cycles", g="GEjenw")
    assert "painting" in scenes(app)
    assert "In the octahedron" in words(press(press(app, "small"), "other"))
    assert subject(app).n == 8
    assert "In a 4-cycle" in words(run_page("cycles", g="GEjenw", example="rrrr"))
