"""The formula lab, and its row on the Clauses page."""

from random import Random

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from pi_engine import families
from pi_engine.sat.cnf import read_formula
from pi_engine.sat.formula import Formula, holds
from pi_explorer._features.formulas.counterexample import counterexample
from pi_explorer._features.formulas.findings import (
    examine,
    examine_input,
    graph_dimacs,
    listed_formula,
    outcome,
)
from pi_explorer._features.formulas.solving import formula_figure
from pi_explorer._features.formulas.view import lab
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.scene import Polygon, Text
from tests.engine.sat.test_mixed import random_mixed
from tests.support.app import checked, figures, run_page, scenes, switch, words


def typed(app, text):
    return checked(app.text_area(key="formula-text").set_value(text).run())


def told(app):
    return " ".join(step["html"] for step in figures(app)[0]["steps"])


def seen(scene, step, kind):
    shapes = [shape for shape in scene.shapes if isinstance(shape, kind)]
    return [s for s in shapes if s.since <= step and (s.until is None or step < s.until)]


def false_rows(scene, step):
    return {text.tags[0] for text in seen(scene, step, Text) if text.text == "false"}


def test_the_examples():
    app = run_page("formulas")
    assert "gradually mixed, and satisfiable" in words(app)
    assert "Clause 1 is false" in told(app)
    for name, step, sentence in [
        ("units", "What is left, (a ∨ b), goes into φ₀", "and satisfiable"),
        ("unsatisfiable", "Suppose ¬s. By clause 3, ¬s implies q", "s ⇒ t ⇒ ¬s, and ¬s ⇒ q ⇒ ¬q ⇒ s"),
        ("lemma16", "which an earlier flip had mended", "no mathematician has refereed it"),
    ]:
        checked(app.button_group(key="formula-source").set_value(name).run())
        assert step in told(app)
        assert sentence in words(app)


def test_typing_names_the_breach_and_a_mistake_loses_nothing():
    app = typed(run_page("formulas"), "(a | b | c) & (~a | d)")
    assert "Condition 1 holds. Condition 2 fails" in words(app)
    typed(app, "(a | b")
    app = switch(switch(app, "order"), "formulas")
    assert "is never closed" in words(app)
    assert "neither (d ∨ b) nor (d ∨ c)" in words(app)
    assert app.text_area(key="formula-text").value == "(a | b"
    assert app.session_state["session"].options == {"formula": "own", "cnf": "(a | b | c) & (~a | d)"}


def test_links():
    app = run_page("formulas", cnf="(очень_длинное_имя | 雨) & ~雨")
    assert "Make x₁ true, and the rest false" in words(app)
    assert "x₁ is очень_длинное_имя" in words(app)
    assert {shape.get("text") for shape in scenes(app)["implications"]["shapes"]} == {
        None,
        "x₁",
        "¬x₁",
        "雨",
        "¬雨",
    }
    assert "expected a variable" in words(run_page("formulas", formula="own", cnf="a | <b>"))
    assert "and satisfiable" in words(run_page("formulas", formula="nonsense"))


@pytest.mark.parametrize(
    ("graph", "sentence"),
    [
        (nx.empty_graph(0), "There are no clauses"),
        (nx.complete_graph(5), "There are no clauses"),
        (nx.DiGraph([("甲", "乙"), ("丙", "丁"), ("戊", "己")]), "2 clauses on 3 variables"),
        (nx.from_graph6_bytes(b"G?zUvK"), "unsatisfiable"),
        (nx.cycle_graph(5), "ends at the stage Order"),
        (families.cocktail_party_graph(8), "Condition 1 fails"),
        (families.cocktail_party_graph(60), "The rest of φ₁ is left out"),
    ],
)
def test_the_formula_of_the_current_graph(graph, sentence):
    assert sentence in words(run_page("formulas", Document.from_networkx(graph), formula="graph"))


def test_the_formula_of_a_graph_is_made_once(monkeypatch):
    subject = Subject.of(Document.from_graph6("GEjenw"))
    first = lab.lab_of("graph", subject)
    monkeypatch.delattr(lab, "replace")
    assert lab.lab_of("graph", subject) is first


def panel(n):
    from pi_engine.families import cocktail_party_graph
    from pi_explorer._features.formulas.view.panel import formula_panel
    from pi_explorer._model.document import Document
    from pi_explorer._model.subject import Subject

    formula_panel(Subject.of(Document.from_networkx(cocktail_party_graph(n))))


def test_the_panel_offers_the_whole_formula_or_none(monkeypatch):
    def shown(n):
        return checked(AppTest.from_function(panel, args=(n,), default_timeout=60).run())

    small, large = shown(6), shown(44)
    assert "φ₁ ∧ φ₂″ is gradually mixed." in words(small)
    assert "not gradually mixed. Condition 1 fails" in words(large)
    assert (len(small.get("download_button")), len(large.get("download_button"))) == (1, 0)
    monkeypatch.setattr("pi_explorer._shell.navigation.go", (visited := []).append)
    checked(small.button(key="to-formulas").click().run())
    assert (visited, small.session_state["session"].options) == (["formulas"], {"formula": "graph"})
    assert checked(large.button(key="prepare-dimacs").click().run()).get("download_button")
    monkeypatch.setattr("pi_explorer._features.formulas.view.panel.MAX_WRITTEN", 2500)
    refused = checked(shown(44).button(key="prepare-dimacs").click().run())
    assert "more than 2,500 clauses" in words(refused)
    assert not refused.get("download_button")


def test_the_file_of_a_graph_holds_its_clauses_and_their_meaning():
    subject = Subject.of(Document.from_graph6("GEjenw"))
    clauses, text = subject.result.clauses, graph_dimacs(subject, listed_formula(subject)[0].formula)
    expected = {frozenset(c.literals) for c in (*clauses.phi1(), *clauses.phi2_double_prime())}
    assert set(map(frozenset, read_formula(text).clauses)) == expected
    for x in range(1, clauses.literals.variables + 1):
        edges = [edge for edge in clauses.literals.component(x) if clauses.literals.of(edge) == x]
        assert any(f"variable {x} is true when the pair {edge} is blue" in text for edge in edges)


def test_the_pictures_follow_the_run():
    for seed in range(120):
        findings = examine(Formula.of(random_mixed(seed)))
        run, figure = findings.run, formula_figure(findings)
        tags = {tag for scene in figure.scenes for shape in scene.shapes for tag in shape.tags}
        assert all(tags.intersection(step.lit) for step in figure.steps if step.lit)
        if run.assignment is None:
            continue
        solved = next(k for k, step in enumerate(figure.steps) if step.line == 2)
        false = {f"r:{k + 1}" for k, clause in run.cleaned.items() if not holds(clause, run.start)}
        assert false_rows(figure.scenes[0], solved) == false & tags
        for scene in figure.scenes:
            for cell in seen(scene, len(figure.steps) - 1, Polygon):
                assert (cell.style.color == "blue") == holds(
                    [int(cell.tags[1].split(":")[2])], run.assignment
                )


def test_the_counterexample_shows_false_clauses_until_the_repair():
    shown, figure = counterexample()
    false = [false_rows(figure.scenes[0], step) for step in range(len(figure.steps))]
    mended = f"r:{shown.moves[0].flip.position + 1}"
    assert [mended in rows for rows in false[1 : len(shown.moves) + 2]] == [True, False, False, True]
    assert not false[-1]
    colors = [{shape.style.color for shape in scene.still()} for scene in figure.scenes[1:]]
    assert ["red" in used for used in colors] == [True, False]


def test_large_formulas_say_what_is_left_out():
    chain = examine_input(" & ".join(["x1", *(f"(~x{k} | x{k + 1})" for k in range(1, 3000)), "~x3000"]))
    figure = formula_figure(chain)
    assert len(figure.steps) < 50
    assert "of 3,001" in figure.scenes[1].note
    assert "more" in outcome(chain.run, chain.formula)
    assert "more" not in outcome(chain.run, chain.formula, 6 * 3001)
    random = Random(0)
    tangle = examine(Formula.of(random.sample(range(1, 200), 3) for _ in range(6000)))
    assert list(tangle.conditions) == [1]
    assert "of 6,000" in formula_figure(tangle).scenes[0].note
