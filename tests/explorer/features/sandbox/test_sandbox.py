"""The triangle board without its gestures: starts, presets, links and challenges."""

import networkx as nx
import pytest

from pi_engine import Verdict, families, recognize
from pi_engine.analysis.drawings import intersection_graph
from pi_explorer._features.sandbox.board import LIMIT
from pi_explorer._features.sandbox.challenges import CHALLENGES
from pi_explorer._model.document import Document
from tests.support.app import checked, components, run_page, subject, switch, words


def press(app, label):
    return checked(next(button for button in app.button if button.label == label).click().run())


def board(app):
    drawing = components(app, "sandbox")[0]["drawing"]
    return dict(zip(drawing["names"], map(tuple, drawing["places"]), strict=True))


def edges(graph):
    return set(map(frozenset, graph.edges))


@pytest.mark.parametrize(
    "graph",
    [
        nx.empty_graph(0),
        nx.empty_graph(1),
        nx.empty_graph(LIMIT),
        nx.complete_graph(6),
        nx.cycle_graph(["*a*", "<b>", "ж" * 300, "頂点"]),
        families.random_pi_graph(100),
    ],
)
def test_it_starts_from_the_current_graph(graph):
    app = run_page("sandbox", document := Document.from_networkx(graph))
    drawn = intersection_graph(board(app))
    assert len(drawn) == min(len(graph), LIMIT)
    assert edges(drawn) == edges(document.to_networkx().subgraph(drawn))
    assert ("are left out" in words(app)) == (len(graph) > LIMIT)


def test_a_graph_with_no_triangles_gets_an_example():
    app = run_page("sandbox", g="Dhc")
    assert "is not a PI graph" in words(app)
    assert "neither an interval graph nor a permutation graph" in words(app)


@pytest.mark.parametrize(
    ("label", "kind"), [("Collapse the bases", "a permutation"), ("Apexes in base order", "an interval")]
)
def test_presets_say_what_changed(label, kind):
    app = run_page("sandbox", g="GEjenw")
    before = edges(intersection_graph(board(app)))
    after = edges(intersection_graph(board(press(app, label))))
    assert f"Lost {len(before - after)} edge" in words(app)
    assert f"It is {kind} graph" in words(app) or "It is both" in words(app)
    names, compared = list(board(app)), components(app, "sandbox")[0]["compared"]
    assert {frozenset((names[i], names[j])) for i, j in compared} == before
    press(app, "Send to the explorer")
    assert edges(subject(app).document.to_networkx()) == after


def test_an_order_goes_back_as_the_same_order():
    order = nx.DiGraph([("b", "a"), ("a", "c"), ("d", "c"), ("e", "f")])
    app = press(run_page("sandbox", Document.from_networkx(order)), "Send to the explorer")
    assert set(subject(app).document.to_networkx().edges) == set(order.edges)
    assert len(app.session_state["session"].history) == 1


def test_a_drawing_travels_in_the_link_but_not_with_a_challenge():
    app = run_page("sandbox", triangles='[["p",3,1,9],["q",7,9,20]]')
    assert board(app) == {"p": (3, 1, 9), "q": (7, 9, 20)}
    checked(app.selectbox(key="sandbox-task").select("mine").run())
    assert app.session_state["session"].options == {"challenge": "mine"}
    checked(app.selectbox(key="sandbox-task").select("").run())
    assert list(board(switch(switch(app, "order"), "sandbox"))) == ["p", "q"]


@pytest.mark.parametrize(
    "text", ["[", "7", '[["p",3,9,1]]', '[["p",3,1,99]]', "[[5,3,1,9]]", '[["p",1,1,1],["p",2,2,2]]']
)
def test_a_damaged_drawing_is_reported(text):
    app = run_page("sandbox", g="Cl", triangles=text)
    assert "damaged" in words(app)
    assert len(board(app)) == 4


def test_the_challenges_have_every_verdict():
    assert {challenge.document.analyze().verdict for challenge in CHALLENGES.values()} == set(Verdict)


@pytest.mark.parametrize("key", CHALLENGES)
def test_each_challenge_is_solved_by_its_hints_or_cannot_be_done(key):
    target = CHALLENGES[key].document.to_networkx()
    app = press(run_page("sandbox", challenge=key), "This cannot be done")
    if not recognize(target).is_pi:
        assert "Right: it cannot be done" in words(app)
        assert edges(subject(press(app, "See the proof")).document.to_networkx()) == edges(target)
        return
    assert "It can be done" in words(app)
    for _ in target:
        if "Solved" not in words(app):
            press(press(app, "Hint"), "Move it for me")
    assert "Solved" in words(app)
    assert edges(intersection_graph(board(app))) == edges(target)
    assert components(press(app, "Next challenge"), "sandbox")[0]["task"] == str(int(key) + 1)


def test_my_graph_as_a_challenge():
    app = press(run_page("sandbox", Document.from_networkx(nx.wheel_graph(6)), challenge="mine"), "Hint")
    assert "Look only at 1, 2, 3, 4 and 5" in words(app)
    order = Document.from_networkx(nx.DiGraph([("a", "b"), ("a", "c")]))
    assert "Must meet, but do not: b–c." in words(run_page("sandbox", order, challenge="mine"))
    for n in (0, LIMIT + 1):
        app = run_page("sandbox", Document.from_networkx(nx.path_graph(n)), challenge="mine")
        assert f"yours has {n}" in words(app)


def test_a_right_claim_is_kept_apart_from_the_look_of_its_reply():
    app = press(run_page("sandbox", challenge="3"), "This cannot be done")
    sheet = app.session_state["sandbox-sheets"]["3"]
    sheet.message = sheet.message[0], "info"
    assert "See the proof" in [button.label for button in app.run().button]
    assert "See the proof" not in [button.label for button in press(app, "Hint").button]
