from pi_explorer._features.stages import Stage
from pi_explorer._model.document import Document
from pi_explorer._shell import ahead
from pi_explorer._shell.navigation import script
from tests.support.app import checked, follow, links, run_page, subject, words


def test_a_link_carries_the_graph_and_sets_its_options_once():
    app = run_page("conflict", g="Cl", seed="7", pin="v:1")
    page, params = links(app)["Practice this step"]
    assert (page, params["g"], params["kind"], "seed" in params) == ("practice", "Cl", "color", False)
    options = follow(app, "Practice this step").session_state["session"].options
    assert (options["kind"], options["pin"], options.get("seed") == "7") == ("color", "v:1", False)
    options["kind"] = "read"
    app.query_params.update(params)  # Streamlit repeats an old address.
    assert checked(app.run()).session_state["session"].options["kind"] == "read"


def test_a_link_cannot_smuggle_another_graph_into_the_options():
    app = run_page(g="Cl", set="1.g.s.set.x", s="x", x="y")
    assert app.session_state["session"].options == {"x": "y"}


def test_a_fault_says_what_to_attach_and_keeps_the_graph(monkeypatch):
    app = run_page(g="Cl")
    monkeypatch.setattr(Stage, "lesson", lambda *_: 1 // 0)
    told = words(app.switch_page(str(script("order"))).run())
    for part in (
        "not a verdict",
        "attach",
        "address of this page",
        "ZeroDivisionError",
        "At ",
        "streamlit 1.",
    ):
        assert part in told
    assert not app.exception
    assert subject(app).document == Document.from_graph6("Cl")


def test_the_next_stage_is_ready_before_it_is_asked_for(monkeypatch):
    app = run_page()
    ahead._prepare("order", subject(app))
    monkeypatch.setattr("pi_explorer._features.stages.lesson.Lesson.__init__", None)
    checked(app.switch_page(str(script("order"))).run())
