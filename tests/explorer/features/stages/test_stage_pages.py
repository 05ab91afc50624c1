from itertools import product

import pytest

from pi_engine import Verdict
from pi_engine.families import cocktail_party_graph
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.stages import STAGE
from pi_explorer._model.document import Document
from pi_explorer._model.samples import samples
from pi_explorer._model.words import headline
from tests.support import awkward
from tests.support.app import checked, components, figures, follow, run_page, scenes, subject, switch, words
from tests.support.reference import ONE_OF_EACH

PICTURES = {
    "order": {"graph", "complement", "hasse"},
    "domination": {"domination", "domination-matrix", "complement", "complement-matrix"},
    "split": {"split"},
    "conflict": {"conflicts", "split", "graph"},
    "clauses": {"phi1", "phi2-double-prime"},
    "coloring": {"implications", "coloring", "triangles"},
    "cover": {"red-staircase", "blue-staircase"},
    "triangles": {"triangles", "linear-order", "interval-order"},
}
FAILS_AT = {
    "pi": None,
    "trapezoid-not-pi": "coloring",
    "not-trapezoid": "conflict",
    "not-cocomparability": "order",
}


@pytest.mark.parametrize("verdict", ONE_OF_EACH)
def test_every_page_shows_its_stage_or_the_proof_or_why_it_is_not_reached(verdict):
    app, answer = run_page(g=ONE_OF_EACH[verdict]), headline(Verdict(verdict))
    assert answer in words(app)
    passed = list(STAGE).index(FAILS_AT[verdict]) if FAILS_AT[verdict] else 8
    for number, name in enumerate(STAGE):
        switch(app, name)
        assert app.title[0].value == f"{number + 1}. {STAGE[name].title}"
        statuses = [stage["status"] for stage in components(app, "strip")[0]["stages"]]
        assert statuses == (["passed"] * passed + ["fails here"] + ["not reached"] * 8)[:8]
        assert STAGE[name].question in words(app)
        assert ("insets" in figures(app)[0]) == (name != "triangles")
        if number < passed:
            assert PICTURES[name] <= scenes(app).keys()
        elif number == passed:
            assert answer in words(app)
            assert "walk" in scenes(app)
        else:
            assert f"the run ends at the stage {STAGE[FAILS_AT[verdict]].title}" in words(app)
            assert "In the example, " in words(app)
            assert all(scene["title"].endswith("(example)") for scene in scenes(app).values())


def test_the_first_sample_is_told_with_its_own_numbers():
    app = run_page()
    assert "8 vertices · 17 edges · 11 non-edges" in words(switch(app, "order"))
    assert "4 crossings · 4 variables" in words(switch(app, "conflict"))
    assert "4 clauses in φ₂″ · 2 clauses in φ₁" in words(switch(app, "clauses"))
    assert "4 red · 49 blue" in words(switch(app, "coloring"))


def test_an_empty_stage_is_explained():
    app = run_page("conflict", samples()["interval"].document)
    assert "So this is an interval graph" in words(app)
    assert "no variables" in words(switch(app, "coloring"))


def test_an_order_is_spoken_of_as_an_order():
    app = run_page("order", samples()["divisors"].document)
    assert "9 elements · 27 pairs x ≺ y" in words(app)
    assert "a trapezoid order" in words(switch(app, "conflict"))


def test_isolated_vertices_are_counted_and_shown_on_request():
    app = run_page("conflict", g="Cl")
    assert scenes(app)["conflicts"]["note"] == "Leaves out 18 edges of H with no conflict."
    assert (
        scenes(app.toggle(key="isolated").set_value(True).run())["conflicts"]["note"]
        == "Leaves out 6 edges of H with no conflict."
    )


def test_promises_with_no_conflict_are_left_out_of_the_coloring_until_asked_for():
    def lines(app):
        return {shape["key"] for shape in scenes(app)["coloring"]["shapes"] if shape["kind"] == "line"}

    app = run_page("coloring")
    assert len(lines(app)) == 8
    assert len(lines(app.toggle(key="isolated").set_value(True).run())) == 53


def test_clause_lists_are_paged():
    app = run_page("clauses", Document.from_networkx(cocktail_party_graph(10)))
    assert "1 to 10 of 20" in scenes(app)["phi1"]["note"]
    assert "11 to 20" in scenes(app.number_input(key="number-page").set_value(2).run())["phi1"]["note"]


def test_a_stage_leads_to_its_exercise_and_the_repair_to_its_proof():
    assert {dict(stage.exercise)["kind"] for stage in STAGE.values()} <= set(KINDS)
    app = follow(run_page("domination", seed="5"), "Practice this step")
    assert app.session_state["session"].options.items() >= {("kind", "crossing"), ("level", "2")}
    assert (
        follow(switch(app, "coloring"), "Why the repair cannot fail").session_state["session"].page == "proof"
    )


def test_a_pin_from_another_page_is_told_in_the_terms_of_this_one():
    app = run_page("cover", pin="e:4:0")
    assert "E₁" in figures(app)[0]["topics"]["e:4:0"]["html"]
    found = figures(switch(app, "order"))[0]["topics"]["e:4:0"]
    assert "does not lie" in found["html"]
    assert "inset" in found


def test_a_flip_breaks_a_clause_and_the_repair_gives_other_triangles():
    app = run_page("triangles", g="E]~o")
    before = scenes(app)["triangles"]
    checked(switch(app, "coloring").button(key="flip-2").click().run())
    assert "Flipping x₂ breaks 1 clause" in words(app)
    assert "run in a circle" in figures(app)[0]["steps"][0]["html"]
    assert "The repair then flipped" in words(checked(app.button(key="repair").click().run()))
    assert scenes(switch(app, "triangles"))["triangles"] != before
    switch(app, "coloring").button(key="reset-colors").click().run()
    assert scenes(switch(app, "triangles"))["triangles"] == before


def test_after_a_flip_the_page_names_the_values_that_must_follow():
    app = run_page("coloring")
    checked(app.button(key="flip-1").click().run())
    checked(app.button(key="repair").click().run())
    assert "x₁ = true forces x₂ = true and x₄ = false." in words(app)
    clauses = list(subject(app).result.clauses.phi2_double_prime())
    tried = product([True], *[(False, True)] * 3)
    solutions = [values for values in tried if all(clause.holds(values) for clause in clauses)]
    assert [set(column) for column in zip(*solutions, strict=True)] == [
        {True},
        {True},
        {False, True},
        {False},
    ]


def test_options_from_a_link_may_be_nonsense():
    app = run_page(pin="c:1:x", x="-7", page="999", colors="99_-1_1_z", flip="0_77", near="4000")
    for name in STAGE:
        assert PICTURES[name] <= scenes(switch(app, name)).keys()


@pytest.mark.parametrize("name", [*awkward.SMALL, "60 vertices"])
def test_awkward_graphs_reach_every_page(name):
    app = run_page(document=(awkward.SMALL | awkward.LARGE)[name])
    for stage in STAGE:
        excuse = "not reached" if subject(app).n else "nothing to draw"
        assert scenes(switch(app, stage)) or excuse in words(app)
