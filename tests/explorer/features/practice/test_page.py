"""What the page makes of its link."""

from pi_explorer._features.practice.setting import Setting, exercise_of
from pi_explorer._features.practice.wire import identity
from tests.support.app import checked, components, run_page, scenes


def shown(app):
    (data,) = components(app, "practice")
    return data


def test_a_seed_alone_names_an_exercise_and_the_teacher_gets_it_in_full():
    app = run_page("practice", seed="7")
    assert shown(app)["task"]["id"] == identity(exercise_of(Setting("read", 1, 7)))
    assert app.code[0].value.endswith("?kind=read&level=1&seed=7&v=1")


def test_a_link_that_cannot_be_followed_shows_no_other_exercise():
    app = run_page("practice", kind="<b>")
    assert "task" not in shown(app)
    assert "no exercise of the kind “&lt;b&gt;”" in shown(app)["problem"]
    assert not app.code


def test_the_cycles_lab_and_this_page_ignore_each_others_kind():
    assert scenes(run_page("cycles", g="E]~o", kind="direct")) == scenes(run_page("cycles", g="E]~o"))
    assert shown(run_page("practice", kind="AP6"))["choice"]["kind"] == "read"


def test_my_graph_and_back():
    app = run_page("practice", g="Dhc", kind="apexes", seed="3")
    made_up = shown(app)["task"]["id"]
    checked(app.button(key="practice-mine").click().run())
    assert "it is not a simple-triangle graph" in shown(app)["problem"]
    checked(app.button(key="practice-mine").click().run())
    assert shown(app)["task"]["id"] == made_up
    app = run_page("practice", g="Dhc", kind="prove", mine="1")
    assert shown(app)["task"]["ways"][1]["names"] == list("01234")
    assert "g=Dhc" in app.code[0].value
