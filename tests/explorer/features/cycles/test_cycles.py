"""The alternating cycles lab, without a browser."""

import html
import re
from itertools import product

import networkx as nx
import pytest
from networkx.algorithms.threshold import is_threshold_graph

from pi_engine.families import random_pi_graph
from pi_explorer._features.cycles.arena import TITLES, Arena
from pi_explorer._features.cycles.conflict_view import conflict_view
from pi_explorer._features.cycles.hand_view import extended, hand_view
from pi_explorer._features.cycles.list_view import Filters, find, list_view
from pi_explorer._features.cycles.paint_view import paint_view
from pi_explorer._features.cycles.painting import painting_after
from pi_explorer._features.cycles.view.controls import VIEWS
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.render.export import export
from pi_explorer._pictures.scene import Dot, Line, Text
from tests.support.app import checked, figures, run_page, scenes, subject, words

OCTAHEDRON = "E]~o"
NAMES = ["Alexander Grothendieck", "<b>$x$</b>", "東京大学数理科学", "Alexander Polyakov", "*a*", ":red[x]"]
AWKWARD = {
    "no vertices": Document(),
    "one vertex": Document.from_graph6("@"),
    "no edges": Document.from_networkx(nx.empty_graph(4)),
    "complete": Document.from_networkx(nx.complete_graph(4)),
    "names": Document.of(NAMES, nx.octahedral_graph().edges),
    "order": Document.of("abcd", [(0, 1), (2, 3)], is_order=True),
    "no literals": Document.from_graph6("EUxo"),
    "no H": Document.from_graph6("Dhc"),
}


def arena_of(sample, where):
    return Arena.of(Subject.of(samples()[sample].document), where)


def text(app):
    captions = [step["html"] for figure in figures(app) for step in figure["steps"]]
    return words(app) + html.unescape(re.sub("<[^>]*>", "", " ".join(captions)))


def press(app, key):
    return checked(app.button(key=f"cycles-{key}").click().run())


def choose(app, key, value):
    return checked(app.selectbox(key=f"cycles-{key}").set_value(value).run())


def all_views(arena):
    painting = painting_after(arena, [])
    yield paint_view(arena, painting)
    yield conflict_view(arena)
    yield hand_view(arena, list(range(min(arena.size, 3))))
    for filters in (Filters(4), Filters(6)):
        yield list_view(arena, painting, filters, find(arena, painting, filters, 0), 0)


def test_the_whole_lab_opens_on_a_cycle_and_the_buttons_mend_and_restore_it():
    app = press(run_page("cycles"), "lab")
    assert "Red has a monochromatic AC₆" in text(app)
    assert len(subject(press(app, "octahedron")).names) == 6
    assert "gives φ₁ the clause" in text(app)
    assert text(press(app, "solve")).count("so it has a threshold completion") == 2
    assert "Blue has a monochromatic AC₆" in text(press(app, "undo"))
    assert len(subject(press(app, "back")).names) == 8


def test_any_flip_on_the_octahedrons_cycle_removes_it_and_one_edge_alone_does_not():
    arena = arena_of("octahedron", "h")
    first = painting_after(arena, [])
    red = [edge for edge in arena.edges(range(12)) if first.color(*edge) == "red"]
    assert len(red) == 3
    for a, b in red:
        flipped = paint_view(arena, painting_after(arena, [f"flip.{a}.{b}"]))
        assert [tone for _, tone in flipped.findings] == ["yes", "yes"]
        assert painting_after(arena, [f"flip.{a}.{b}"] * 2) == first
        alone = paint_view(arena, painting_after(arena, [f"blue.{a}.{b}"]))
        assert "Blue has a monochromatic AC₄" in alone.findings[1][0]
        assert painting_after(arena, [f"erase.{a}.{b}"]).color(a, b) == ""


def test_no_painting_of_a_trapezoid_graph_that_is_not_pi_passes_both_tests():
    whole = arena_of("trapezoid-1", "h")
    cut, flips = Arena.of(whole.subject, "h0"), ["flip.{}.{}".format(*min(p)) for p in whole.components]
    for chosen in product((False, True), repeat=len(flips)):
        painting = painting_after(cut, [flip for flip, on in zip(flips, chosen, strict=True) if on])
        assert paint_view(cut, painting).findings[0][1] == "no"


def test_a_completion_is_drawn_as_the_threshold_graph_that_it_is():
    arena = arena_of("octahedron", "h")
    for scene in paint_view(arena, painting_after(arena, ["solve"])).figure.scenes[1:]:
        dots = [shape for shape in scene.shapes if isinstance(shape, Dot)]

        def nearest(point, dots=dots):
            return min(dots, key=lambda dot: abs(complex(*dot.at) - complex(*point))).key

        lines = [shape.points for shape in scene.shapes if isinstance(shape, Line)]
        drawn = nx.Graph((nearest(points[0]), nearest(points[-1])) for points in lines)
        assert len(lines) >= 4
        assert is_threshold_graph(drawn)


def test_the_list_counts_filters_and_steps():
    app = run_page("cycles", g="Dhc", view="list")
    assert "G has 5 AC₄s and 10 AC₆s." in text(app)
    assert "There is no H" in text(app)
    first = scenes(app)["unrolled"]
    assert first["title"] == "Unrolled: an AC₆ (AP₅)"
    assert scenes(press(app, "Next"))["unrolled"]["alt"] != first["alt"]
    assert "The filters leave 6 AC₆s." in text(choose(app, "edge-g", "0.1"))
    assert "The filters leave no AC₆s." in text(choose(app, "kind", "AP6"))
    red = run_page("cycles", g=OCTAHEDRON, view="list", color="red")
    assert "H has no red AC₄s and 1 red AC₆." in text(red)
    assert "(Lemma 7)" in text(choose(red, "kind", "AP5"))


def test_an_unrolled_ap6_has_solid_edges_dashed_non_edges_and_its_parts():
    *_, view = all_views(arena_of("octahedron", "h"))
    shapes = view.figure.scenes[2].shapes
    dashes = {shape.key: shape.style.dash for shape in shapes if isinstance(shape, Line)}
    labeled = {shape.text.split(",")[0]: shape.key for shape in shapes if isinstance(shape, Text)}
    for k in (1, 2, 3):
        keys = [labeled[f"{part} {k}"] for part in ("base", "ceiling", "front")]
        assert [dashes[key] for key in keys] == ["dashed", "solid", "solid"]
        assert len({node for key in keys for node in key.split(":")[1:]}) == 6
        assert view.figure.topics[keys[0]].lit[:3] == tuple(keys)


def test_every_reason_for_a_clause_or_for_none_is_put_in_words():
    said = ""
    for sample, where, length in product(["first-example", "trapezoid-1", "prism"], ["h", "h0"], [4, 6]):
        arena, filters = arena_of(sample, where), Filters(length)
        painting = painting_after(arena, [])
        survey = find(arena, painting, filters, 0)
        for k in range(min(len(survey.cycles), 25)):
            said += list_view(arena, painting, filters, survey, k).figure.steps[0].sentence
    for phrase in ["φ₁ the clause", "φ₂″ the", "φ₂′ the", "conflict, so", "of H itself", "not bipartite"]:
        assert phrase in said


def test_the_conflict_graph_of_g_has_every_edge_and_conflict():
    bull = Subject.of(Document.from_networkx(nx.bull_graph()))
    view = conflict_view(Arena.of(bull, "g"))
    assert "2 committed edges and 3 uncommitted edges. The conflict graph is bipartite" in view.findings[0][0]
    shapes = view.figure.scenes[1].shapes
    assert [shape.key for shape in shapes if isinstance(shape, Line)] == ["conflict:1:3:2:4"]
    assert sum(isinstance(shape, Dot) for shape in shapes) == 5
    assert "non-edges 1–4 and 3–2" in prose.plain(view.figure.topics["conflict:1:3:2:4"].sentence)
    assert "has an odd cycle" in conflict_view(arena_of("five-cycle", "g")).findings[0][0]


def test_a_walk_by_hand_names_its_fault_and_recovers():
    app = run_page("cycles", g="Dhc", view="hand", **{"walk-g": "0_2_3"})
    assert "Step 3 must be a non-edge from 3" in text(app)
    assert "stops alternating at step 3: 3–4 is an edge" in text(choose(app, "step", "4"))
    assert "Step 4 must be an edge from 1" in text(choose(app, "step", "1"))
    assert "you have found an AC₄ (P₄)" in text(choose(app, "step", "0"))
    assert extended(arena_of("five-cycle", "g"), [0, 2, 3, 1, 0], 4) == [4]


@pytest.mark.parametrize("name", AWKWARD)
def test_every_view_copes_with_awkward_graphs(name):
    found = Subject.of(AWKWARD[name])
    for where in TITLES if found.result.order else ["g"]:
        for view in all_views(Arena.of(found, where)):
            for scene in view.figure.scenes:
                dots = [shape for shape in scene.shapes if isinstance(shape, Dot)]
                assert all(0 <= dot.at[0] <= scene.width and 0 <= dot.at[1] <= scene.height for dot in dots)
    app = run_page("cycles", AWKWARD[name])
    for view in VIEWS:
        checked(app.button_group(key="cycles-view").set_value(view).run())
        assert scenes(app)
        assert not any(odd in element.value for element in app.markdown for odd in NAMES)


def test_right_to_left_names_keep_their_order_in_a_walk():
    arena = Arena.of(Subject.of(Document.of(["א", "ב", "c"], [])), "g")
    assert prose.plain(arena.path([0, 1, 2])) == "א\u200e–ב\u200e–c"


def test_a_picture_can_be_exported():
    *_, view = all_views(arena_of("octahedron", "h"))
    assert b"ceiling 1" in export(view.figure.scenes[2], "tex")


@pytest.mark.parametrize("view", VIEWS)
def test_nonsense_in_a_link_is_ignored(view):
    junk = ["in", "length", "kind", "color", "brush", "cycle", "near", "vertex-h", "edge-h", "walk-h"]
    moves = "flip.0.99_red.3.3_red.6.7_x_flip.-1.2_flip.1_._red.².7"
    app = run_page("cycles", g=OCTAHEDRON, view=view, **dict.fromkeys(junk, "-99_²"), **{"paint-h": moves})
    assert figures(app) == figures(run_page("cycles", g=OCTAHEDRON, view=view))


@pytest.mark.parametrize("where", ["g", "h0"])
def test_a_large_graph_says_what_is_left_out(where):
    arena = Arena.of(Subject.of(Document.from_networkx(random_pi_graph(500))), where)
    for view in all_views(arena):
        assert any("of 500 vertices" in scene.note for scene in view.figure.scenes)
        assert all(len(scene.shapes) < 700 for scene in view.figure.scenes)
    painting = painting_after(arena, [])
    filters = Filters(node=arena.walk(find(arena, painting, Filters(), 0).cycles[0])[0])
    view = list_view(arena, painting, filters, find(arena, painting, filters, 205), 205)
    assert "more than 400 AC₆s" in view.findings[0][0]
    assert view.figure.scenes[0].title == "Cycles 201 to 210"


@pytest.mark.parametrize("view", VIEWS)
def test_a_large_graph_is_searched_in_a_worker(view, monkeypatch):
    def in_the_server(*_):
        raise AssertionError

    monkeypatch.setattr(Arena, "window", in_the_server)
    app = run_page("cycles", document=Document.from_networkx(random_pi_graph(101)), view=view)
    assert any("of 101 vertices" in scene["note"] for scene in scenes(app).values())


def test_a_painting_that_is_good_in_h_alone_does_not_pass_for_triangles():
    assert "but one in H − E₀" in words(run_page("cycles", g="GEjdm["))
    assert "but one in H − E₀" not in words(run_page("cycles", g="GEjenw", **{"paint-h": "solve"}))
