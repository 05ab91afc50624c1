import pytest

from pi_engine import Verdict
from pi_explorer._features.stages import STAGE
from pi_explorer._model.samples import samples
from pi_explorer._model.words import headline
from tests.support import awkward
from tests.support.app import checked, components, figures, run_page, scenes, subject, switch, words
from tests.support.reference import ONE_OF_EACH

PICTURES = {
    "order": {"graph", "complement", "hasse"},
    "domination": {"domination", "domination-matrix", "complement", "complement-matrix"},
    "split": {"split"},
    "conflict": {"conflicts", "split", "hasse", "graph"},
    "clauses": {"phi1", "phi2-prime", "phi2-double-prime"},
    "coloring": {"implications", "coloring"},
    "cover": {"red", "red-staircase", "blue", "blue-staircase"},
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
        if number < passed:
            assert PICTURES[name] <= scenes(app).keys()
        elif number == passed:
            assert answer in words(app)
            assert "walk" in scenes(app)
        else:
            assert f"the run ends at the stage {STAGE[FAILS_AT[verdict]].title}" in words(app)
            assert not scenes(app)


def test_the_first_sample_is_told_with_its_own_numbers():
    app = run_page()
    assert scenes(app).keys() == {"triangles"}
    assert "8 vertices, 17 edges and 11 non-edges" in words(switch(app, "order"))
    assert "in 4 components" in words(switch(app, "conflict"))
    assert "φ₁ has 2 clauses" in words(switch(app, "clauses"))
    assert "φ₂″, with 4 clauses" in words(app)


def test_an_empty_stage_is_explained():
    app = run_page("conflict", samples()["interval"].document)
    assert "no conflicts, so this is an interval graph" in words(app)
    assert "no variables" in words(switch(app, "coloring"))


def test_an_order_is_spoken_of_as_an_order():
    app = run_page("order", samples()["divisors"].document)
    assert "Your order P has 9 elements and 27 comparable pairs" in words(app)
    assert "P is a trapezoid order" in words(switch(app, "conflict"))


def test_isolated_vertices_are_counted_and_shown_on_request():
    app = run_page("conflict", g="Cl")
    assert scenes(app)["conflicts"]["note"] == "Leaves out 18 isolated vertices."
    assert (
        scenes(app.toggle(key="isolated").set_value(True).run())["conflicts"]["note"]
        == "Leaves out 6 isolated vertices."
    )


def test_clause_lists_are_paged():
    app = run_page("clauses")
    assert scenes(app)["phi2-prime"]["note"].startswith("1 to 10 of 39")
    assert scenes(app.number_input(key="number-page").set_value(4).run())["phi2-prime"]["note"].startswith(
        "31 to 39"
    )


def test_a_flip_breaks_a_clause_and_the_repair_gives_other_triangles():
    app = run_page("triangles", g="E]~o")
    before = scenes(app)["triangles"]
    checked(switch(app, "coloring").button(key="flip-2").click().run())
    assert "Flipping x₂ breaks 1 clause" in words(app)
    assert "AC₆" in figures(app)[0]["steps"][0]["html"]
    assert "The repair of φ₁ then flipped" in words(checked(app.button(key="repair").click().run()))
    assert scenes(switch(app, "triangles"))["triangles"] != before
    switch(app, "coloring").button(key="reset-colors").click().run()
    assert scenes(switch(app, "triangles"))["triangles"] == before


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
