"""The small drawings say what their captions say, and meet as the graph does."""

import json
import random
from dataclasses import replace
from itertools import combinations, pairwise, permutations

import networkx as nx
import pytest

from pi_engine import recognize
from pi_engine.families import random_pi_graph
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import in_triangles as it
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.in_triangles.inset import meet
from pi_explorer._pictures.in_triangles.plan import HEIGHT, WIDTH
from pi_explorer._pictures.render.browser import figure_json
from pi_explorer._pictures.render.export import export
from pi_explorer._pictures.scene import Polygon, Text
from pi_explorer._pictures.styles import HUES, hue
from tests.support.insets import check_inset

CHAINS = it.Example("abcdefghijkl", [(i, j) for i, j in combinations(range(12), 2) if i // 2 != j // 2])
A, B, C, D, E = [(k, k + 1) for k in range(0, 10, 2)]
PATH = it.Example("abcdefghijklx", list(pairwise(range(12))))
X = 12

GALLERY = [
    (CHAINS, it.single(CHAINS, 0)),
    (CHAINS, it.left_of(CHAINS, *A)),
    (CHAINS, it.meeting(CHAINS, 0, 2)),
    *((CHAINS, draw(CHAINS, *pair)) for draw in (it.red, it.blue, it.reasons) for pair in ((0, 2), (1, 0))),
    (CHAINS, it.reasons(CHAINS, 3, 3)),
    (CHAINS, it.crossing(CHAINS, B, A)),
    (CHAINS, it.both_ways(CHAINS, A, B, chosen=1)),
    *((CHAINS, it.pivot(CHAINS, A, *sides)) for sides in ((B, C), (B, None), (None, C), (None, None))),
    (CHAINS, it.short_circle(CHAINS, 1, 2, 0)),
    (CHAINS, it.short_circle(CHAINS, 1, 2, 1)),
    (CHAINS, it.circle_of_three(CHAINS, A, B, C)),
    (CHAINS, it.apex_circle(CHAINS, range(12))),
    (CHAINS, it.base_circle(CHAINS, [A, B])),
    (CHAINS, it.base_circle(CHAINS, [A, B, C, D, E])),
    (CHAINS, it.line_up(CHAINS, [0, 1, 2, 3], [2, 2, 3, 0, 3], "")),
    (CHAINS, it.line_up(CHAINS, [], [2, 0, 2, 0], "", blue=[(2, 0)])),
    (PATH, it.forcing(PATH, (X, 0), (X, 1))),
    (PATH, it.forcing(PATH, (0, X), (1, X))),
    *((PATH, it.path_beside(PATH, X, range(n), side)) for n in (2, 5, 12) for side in ("left", "right")),
    *((PATH, it.path_through(PATH, X, range(n))) for n in (3, 4, 7, 12)),
    (PATH, it.from_coordinates(PATH, {0: (1, 1, 3), 1: (2, 5, 2, 2), 2: (4, 4, 6)}, "", lit=[1])),
]


def apexes(inset, part=0):
    corners = inset.corners(part)
    return sorted(corners, key=corners.get)


@pytest.mark.parametrize(("who", "inset"), GALLERY)
def test_a_drawing_meets_as_its_graph_does_and_stays_in_its_frame(who, inset):
    check_inset(who, inset)
    for shape in inset.scene().shapes:
        for x, y in getattr(shape, "points", None) or [shape.at]:
            assert 0 <= x <= WIDTH
            assert 0 <= y <= HEIGHT


@pytest.mark.parametrize(
    "inset",
    [
        it.left_of(CHAINS, 0, 2),
        it.meeting(CHAINS, 0, 1),
        it.crossing(CHAINS, (0, 2), (1, 3)),
        it.apex_circle(CHAINS, (0, 2, 4), ("order", "red", "red")),
        it.from_coordinates(CHAINS, {0: (0, 0, 1), 1: (1, 2, 3)}, "", supposed=True),
        it.from_coordinates(CHAINS, {0: (0, 0, 2), 2: (1, 1, 3)}, "", red=[(0, 2)]),
        replace(it.single(CHAINS, 0), labels=("b",)),
    ],
)
def test_the_check_refuses_a_false_drawing(inset):
    with pytest.raises(AssertionError):
        check_inset(CHAINS, inset)


def test_red_needs_only_the_apexes_and_blue_only_the_bases():
    for inset, line in ((it.red(CHAINS, 0, 2), "upper"), (it.blue(CHAINS, 0, 2), "lower")):
        (x_apex, _, _, x_end), (y_apex, _, y_start, _) = map(inset.corners().get, (0, 2))
        assert (y_apex < x_apex, y_start < x_end) == (line == "upper", line == "lower")
        assert [arrow.line for arrow in inset.plan.arrows] == [line]


def test_the_captions_name_the_sides_that_are_drawn():
    right, left = it.forcing(PATH, (X, 0), (X, 1)), it.forcing(PATH, (0, X), (1, X))
    assert right.left_of() == {(X, 0), (X, 1)}
    assert prose.plain(right.caption) == "b meets a and misses x. So if a is right of x, then b is too."
    assert left.left_of() == {(0, X), (1, X)}
    assert "if a is left of x" in prose.plain(left.caption)
    assert it.left_of(CHAINS, 1, 0).left_of() == {(1, 0)}
    assert {(X, k) for k in range(4)} <= it.path_beside(PATH, X, range(4), "right").left_of()
    between = it.path_through(PATH, X, range(5))
    assert {(0, X), (X, 4)} <= between.left_of()
    assert (2, X) in between.meeting()


def test_a_crossing_has_the_first_chain_first_with_its_red_and_its_blue_pair():
    inset = it.crossing(CHAINS, A, B)
    assert (apexes(inset), inset.left_of()) == ([0, 1, 2, 3], {A, B})
    assert {a.reason: (inset.vertices[a.end], inset.vertices[a.start]) for a in inset.plan.arrows} == {
        "red": (2, 1),
        "blue": (0, 3),
    }
    assert prose.plain(inset.caption) == "a, b before c, d: (c, b) is red, and (a, d) is blue."
    assert [apexes(it.both_ways(CHAINS, A, B), part) for part in (0, 1)] == [[0, 1, 2, 3], [2, 3, 0, 1]]
    assert apexes(it.pivot(CHAINS, A, early=C, late=B)) == [*C, *A, *B]


def test_triangles_are_found_for_any_few_vertices_of_a_pi_graph():
    for seed in range(40):
        subject = Subject.of_result(recognize(random_pi_graph(14, seed)))
        few = random.Random(seed).sample(range(14), 2 + seed % 5)
        check_inset(subject, it.among(subject, few, ""), follows_order=True)


def test_an_order_of_the_apexes_is_fitted_exactly_when_it_can_be():
    square = it.Example("abcd", CHAINS.edges)
    fitted = {line: it.with_apexes(square, line, "") for line in permutations(range(4))}
    assert {line for line, inset in fitted.items() if inset} == {
        line for line in fitted if not meet(square, *line[:2])
    }
    assert it.among(it.Example("abcde", list(nx.cycle_graph(5).edges)), range(5), "") is None
    assert apexes(it.among(square, range(4), "", before=[A, B], red=[(0, 3)])) == [2, 3, 0, 1]
    assert it.among(square, range(4), "", before=[A, B], blue=[(0, 3), (2, 1)]) is None


def test_a_path_with_a_chord_takes_it():
    fan = it.Example("abcdx", [(0, 1), (1, 2), (2, 3), (0, 2)])
    inset = it.path_beside(fan, 4, [0, 1, 2, 3])
    check_inset(fan, inset)
    assert inset.vertices == (0, 2, 3, 4)


def test_a_vertex_has_its_own_hue_which_is_never_red_or_blue():
    def colors(inset):
        return [shape.style.color for shape in inset.scene().shapes if isinstance(shape, Polygon)]

    assert colors(it.crossing(CHAINS, C, A)) == [hue(i).color for i in (*C, *A)]
    assert colors(it.crossing(CHAINS, C, A).grouped(C, A)) == [hue(k).color for k in (0, 0, 1, 1)]
    assert not {"red", "blue", "sky"} & set(HUES)


def test_a_figure_exports_the_drawing_of_its_pin_or_else_of_its_step():
    one, two, three = (it.single(CHAINS, k) for k in range(3))
    steps = (Highlight("", inset=two), Highlight(""))
    figure = Figure((), {"k": Highlight("", inset=three), "bare": Highlight("")}, steps, inset=one)
    assert [figure.inset_at(*at) for at in ((), ("", 0), ("k", 0), ("bare", 0))] == [one, two, three, two]
    (scene,) = figure.pictures("k")
    assert (scene.name, scene.title) == ("in-triangles", "In triangles")
    assert [shape.text for shape in scene.shapes if isinstance(shape, Text)] == ["c"]
    assert b"c has its apex on the upper line" in export(scene, "tex")
    assert Figure(()).pictures() == ()


def test_each_geometry_is_sent_once():
    topics = {str(pair): Highlight("", inset=it.red(CHAINS, *pair)) for pair in CHAINS.edges}
    sent = figure_json(Figure((), topics))["insets"]
    assert (len(sent["plans"]), len(sent["names"]), len(sent["drawings"])) == (1, 12, len(topics))
    assert len(json.dumps(sent["drawings"])) < 100 * len(topics)


def test_a_caption_calls_a_long_name_what_the_drawing_calls_it():
    inset = it.left_of(it.Example(["a name that is far too long", "Christina"]), 0, 1)
    assert inset.labels[0].endswith("…")
    assert inset.scene().note == f"{inset.labels[0]} is left of Christina: both lines agree."
