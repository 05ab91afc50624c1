from itertools import combinations

import pytest

from pi_engine import recognition
from pi_explorer._features.stages import STAGE
from tests.support import awkward
from tests.support.app import checked, components, run_page, subject, switch, words


def opened(app, menu):
    app.session_state[menu] = True
    return app.run()


def submit(app, label):
    return checked(next(button for button in app.button if button.label == label).click().run())


def paste(app, text):
    opened(app, "files").text_area(key="pasted").set_value(text)
    app.session_state["files"] = True
    return submit(app, "Open it")


def edges(app):
    return {"".join(edge) for edge in subject(app).document.to_networkx().edges}


def test_picking_a_sample():
    app = checked(run_page().selectbox[0].set_value("prism").run())
    assert "not even a trapezoid graph" in words(app)
    assert len(components(app, "editor")[0]["drawing"]["pairs"]) == 9


def test_a_paste_says_what_was_understood():
    app = paste(run_page(), "a b 2\nb c 1\nc c 4\n")
    assert "edge list, 3 vertices, 2 edges; 1 loop dropped" in words(app)
    assert edges(app) == {"ab", "bc"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p edge 1000000000 1", "limit is 2,000"),
        ("a < b < c < a", "cycle"),
        ("graph { a -- }", "ine 1"),
        ("", "The input is empty"),
        ("a ∥ b, b < c", "the sign “∥” is not read"),
    ],
)
def test_a_bad_paste_leaves_the_graph(text, message):
    app = paste(run_page(g="Cl"), text)
    assert message in words(app)
    assert "The current graph is unchanged" in words(app)
    assert subject(app).n == 4


def test_a_directed_file_opens_as_a_graph_or_as_an_order():
    app = paste(run_page(), "digraph { a -> b -> c }")
    assert not subject(app).is_order
    assert "linear-interval order" in words(submit(app, "Open it as an order instead"))
    assert subject(app).order.less(0, 2)


def test_the_mode_switch_reads_a_directed_file_as_its_order():
    app = paste(run_page(), "digraph { a -> b -> c -> d -> e; a -> e }")
    checked(app.button_group[0].set_value("Order").run())
    assert subject(app).order.less(0, 3)


def test_a_chosen_format_applies_to_one_input_only():
    app = paste(run_page(), "4 2\n1 2\n2 3")
    assert edges(app) == {"12", "23"}
    checked(app.selectbox[1].set_value("edgelist").run())
    assert len(edges(app)) == 3
    assert edges(paste(app, "graph { a -- b }")) == {"ab"}


def pictured(app):
    """The edges of each reading on show, by its title."""
    scenes = [scene for shown in components(app, "figure") for scene in shown["figure"]["scenes"]]
    return {scene["title"]: scene["alt"] for scene in scenes if scene["name"].startswith("reading-")}


def test_two_readings_are_pictured_and_neither_is_taken():
    app = paste(run_page(g="Cl"), "0 1 2\n1 2 3\n2 3 1")
    assert "the current graph is unchanged" in words(app)
    assert subject(app).n == 4
    assert pictured(app) == {
        "Each row is an edge": "A graph on 4 vertices, with the edges 0–1, 1–2 and 2–3.",
        "The first column only numbers the rows": "A graph on 3 vertices, with the edges 1–2, 1–3 and 2–3.",
    }
    assert edges(submit(app, "This one: 3 vertices, 3 edges")) == {"12", "13", "23"}
    assert not pictured(app)


@pytest.mark.parametrize(("label", "size"), [("4 vertices, 2 edges", 2), ("4 vertices, 3 edges", 3)])
def test_the_likelier_reading_is_opened_beside_the_other(label, size):
    app = paste(run_page(), "4 2\n1 2\n2 3")
    assert len(pictured(app)) == 2
    assert len(edges(submit(app, f"This one: {label}"))) == size
    assert not pictured(app)


def test_the_readings_of_an_order_are_hasse_diagrams():
    app = paste(run_page(), "0 < a, b, c < 1")
    assert all("Hasse" in alt for alt in pictured(app).values())
    assert subject(submit(app, "This one: 5 elements, 6 relations")).document.pair_count() == 6


def test_named_codes_keep_their_names():
    app = paste(run_page(), "C5 Dhc\n*claw* Cs\nprism E{Sw")
    assert list(app.dataframe[0].value["Name"]) == ["C5", "*claw*", "prism"]
    assert "Graph 1 of 3, C5." in words(app)


def test_the_text_view_says_when_it_skips_words():
    app = run_page()
    checked(app.text_area[0].set_value("Ann Bob\na-b").run())
    assert "line 1 skipped as a title" in words(app)


def test_a_reload_says_when_the_graph_was_too_large_for_the_address():
    assert "too large for its address" in words(run_page(**{"too-large": "1"}))


def test_many_graphs_get_a_table_of_verdicts():
    app = paste(run_page(), "Cl\nDhc\nEUxo\n")
    assert list(app.dataframe[0].value["Verdict"]) == ["pi", "not-cocomparability", "not-trapezoid"]
    assert "Graph 1 of 3" in words(app)


@pytest.mark.parametrize("name", [*awkward.SMALL, "60 vertices"])
def test_the_text_view_reads_back_as_the_same_graph(name):
    document = (awkward.SMALL | awkward.LARGE)[name]
    app = run_page(document=document)
    checked(app.text_area[0].set_value(app.text_area[0].value + "\n").run())
    assert "unchanged" not in words(app)
    assert (subject(app).names, subject(app).document.rows) == (document.names, document.rows)


def test_typing_keeps_positions_and_a_mistake_keeps_the_graph():
    app = run_page()
    places = subject(app).places
    checked(app.text_area[0].set_value("a-b, b-c\nc-z").run())
    assert edges(app) == {"ab", "bc", "cz"}
    assert subject(app).places[:3] == places[:3]
    checked(app.text_area[0].set_value("a-b\nb-").run())
    assert "line 2" in words(app).lower()
    assert app.text_area[0].value == "a-b\nb-"
    assert edges(app) == {"ab", "bc", "cz"}


def test_complement_and_mode():
    app = submit(run_page(g="Cl"), "Complement")
    assert edges(app) == {"02", "13"}
    adjacency = subject(app).result.adjacency
    checked(app.button_group[0].set_value("Order").run())
    assert subject(app).is_order
    assert subject(app).result.adjacency == adjacency


def test_generating_is_seeded():
    def generate(seed):
        app = opened(run_page(), "generator-0")
        app.number_input(key="seed").set_value(seed)
        app.session_state["generator-0"] = True
        return subject(submit(app, "Make it")).document

    assert generate(5) == generate(5) != generate(6)


def test_a_damaged_link_says_so():
    assert "The link is damaged" in words(run_page(s="1.eJzz"))


def test_a_graph_is_analyzed_once(monkeypatch):
    runs, decide = [], recognition._decide
    monkeypatch.setattr(recognition, "_decide", lambda *args: runs.append(args) or decide(*args))
    app = run_page(g="GEjenw")
    for name in [*STAGE, ""]:
        switch(app, name)
    assert len(runs) == 1


def test_a_verdict_says_when_it_ignores_directions():
    app = paste(run_page(), "digraph { a -> b -> c }")
    assert "Read as an undirected graph. Yes" in words(app)
    assert "undirected graph" not in words(submit(app, "Open it as an order instead"))
    assert "undirected graph" not in words(paste(run_page(), "a b\nb c"))


def test_typing_a_much_denser_graph_lays_it_out_again():
    app = run_page()
    checked(app.text_area[0].set_value(", ".join(map("-".join, combinations("abcdefg", 2)))).run())
    assert len(edges(app)) == 21
    assert subject(app).document.places is None
