import re
import subprocess
import sys
from itertools import count

import networkx as nx
import pytest

from pi_engine import InternalError
from pi_engine.analysis._deletions import deletions_of
from pi_engine.analysis.fixes import single_fixes
from pi_engine.analysis.obstruction import Shrinking
from pi_engine.families import random_pi_graph
from pi_explorer._features.why_not import changes
from pi_explorer._features.why_not.culprit import Culprit, why_not_lesson
from pi_explorer._features.why_not.job import Job
from pi_explorer._features.why_not.view import fixes as fixes_view
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.scene import Dot
from pi_explorer.cli import main
from tests.support.app import checked, figures, links, run_page, scenes, subject, words
from tests.support.reference import graph

NAMES = ["*a*", "$x^$", "<b>", "顶点", "Ελληνικά " * 6 + "ω", ":red[x]", "tail", "end"]


def net_with_a_tail():
    g = nx.Graph([(0, 1), (1, 2), (2, 0), (0, 3), (1, 4), (2, 5), (5, 6), (6, 7)])
    return Document.of(NAMES, g.edges)


def press(app, key):
    return checked(app.button(key=key).click().run())


def test_the_obstruction_is_named_lit_opened_and_left_again():
    app = run_page("why-not", net_with_a_tail())
    assert "It is the net (atlas entry 6.1)" in words(app)
    figure = figures(app)[0]
    dots = [shape for shape in figure["scenes"][1]["shapes"] if shape["kind"] == "dot"]
    lit = {dot["key"] for dot in dots if figure["styles"][dot["style"]]["fill"]}
    assert (len(dots), lit) == (8, {f"v:{i}" for i in range(6)})
    assert not any(name in element.value for name in NAMES[:6] for element in app.markdown)
    assert subject(press(app, "open-obstruction")).names == tuple(NAMES[:6])
    assert "The whole graph is a minimal obstruction" in words(app)
    assert subject(press(app, "undo")).document == net_with_a_tail()


@pytest.mark.parametrize(
    ("code", "steps", "pictures", "upside_down"),
    [("FCO_w", 3, 1, False), ("EUxo", 3, 1, False), ("GEjdm[", 4, 1, True), ("H?qdPju", 8, 2, True)],
)
def test_each_kind_of_no_is_explained_fixed_and_undone(code, steps, pictures, upside_down):
    app = run_page("why-not", g=code)
    proof = figures(app)[0]
    assert (len(proof["steps"]), len(proof["scenes"])) == (steps, pictures)
    assert ("upside-down" in scenes(app)) == upside_down
    (box,) = app.selectbox
    assert len(box.options) == len(single_fixes(graph(code)))
    checked(box.select(box.options[-1]).run())
    assert {"change", "triangles"} <= scenes(app).keys()
    assert subject(press(app, "apply")).result.is_pi
    assert len(list(subject(app).document.pairs())) == graph(code).size() + 1
    assert subject(press(app, "undo")).document == Document.from_graph6(code)


@pytest.mark.parametrize("sample", ["subsets", "trapezoid-1"])
def test_each_offered_fix_makes_just_the_change_that_it_names(sample):
    before = Subject.of(samples()[sample].document)

    def relations(s):
        pairs = s.order.named(s.order.up) if s.is_order else s.document.pairs()
        return {(s.names[i], s.names[j]) for i, j in pairs}

    fixes = changes.offered(before, single_fixes(before.result.to_networkx()))
    assert len({fix.change for fix in fixes}) == 3
    for fix in fixes:
        after, named = changes.fixed(before, fix), tuple(before.names[i] for i in fix.vertices)
        if len(named) == 1:
            assert relations(after) == {pair for pair in relations(before) if named[0] not in pair}
        else:
            assert relations(after) ^ relations(before) == {named}
            assert changes.describe(before, fix).startswith("Add") == (named in relations(after))


def test_an_order_is_debugged_as_an_order():
    app = run_page("why-not", samples()["subsets"].document)
    assert "Its incomparability graph is the prism" in words(app)
    checked(app.selectbox[0].select(app.selectbox[0].options[-1]).run())
    after = subject(press(app, "apply"))
    assert after.is_order
    assert after.result.is_pi


def test_it_says_when_no_single_change_is_enough_even_at_160_vertices():
    g = nx.disjoint_union_all([random_pi_graph(149, width=0.01, lean=0.01), graph("Dhc"), graph("EUxo")])
    app = run_page("why-not", Document.from_networkx(g))
    assert "the cycle C₅" in words(app)
    assert "No single change is enough. Delete the 2 vertices" in words(app)
    assert not app.selectbox


@pytest.mark.parametrize("g", [nx.Graph(), nx.empty_graph(1), nx.empty_graph(5), nx.complete_graph(5)])
def test_a_pi_graph_has_nothing_to_debug_and_is_offered_samples(g):
    app = run_page("why-not", Document.from_networkx(g))
    assert "nothing to debug" in words(app)
    assert "It is the prism" in words(press(app, "sample-prism"))


def test_where_no_single_change_helps_the_fewest_deletions_do():
    petersen = Document.from_networkx(nx.petersen_graph())
    app = run_page("why-not", petersen)
    assert "the cycle C₆" in words(app)
    assert links(app)["Try such a proof"][1]["kind"] == "prove"
    assert "the cycle C₅" in words(press(app, "another-obstruction"))
    named = re.search(r"Delete the 4 vertices (.*), and the rest is PI. No fewer will do", words(app))[1]
    after = subject(press(app, "apply"))
    assert after.result.is_pi
    assert set(petersen.names) - set(after.names) == set(re.findall(r"\d", named))
    assert subject(press(app, "undo")).document == petersen


def test_a_set_past_the_bound_is_never_called_smallest():
    whole = Subject.of(Document.from_networkx(nx.dodecahedral_graph()))
    found = deletions_of(whole.result, effort=0)
    sentence = changes.deletions_in_words(whole, found)
    assert f"fewer may do, but at least {found.lower_bound} must go" in sentence
    assert changes.fixed(whole, changes.as_fix(found)).n == 20 - len(found.vertices)


def test_the_whole_karate_club_is_drawn():
    inside = why_not_lesson(Subject.of(Document.from_networkx(nx.karate_club_graph()))).figure.scenes[-1]
    assert sum(isinstance(shape, Dot) for shape in inside.shapes) == 34


def test_with_no_drawing_upside_down_it_claims_nothing():
    twice = Document.from_networkx(nx.disjoint_union(graph("GEjdm["), graph("GEjdm[")))
    app = run_page("why-not", twice)
    assert "none found" in words(app)
    assert "trapezoids" in scenes(app)


def test_a_paused_search_claims_nothing_and_can_be_taken_up_again(monkeypatch):
    monkeypatch.setattr(fixes_view, "SEARCH_SECONDS", 0)
    monkeypatch.setattr(fixes_view, "DELETION_SECONDS", 0)
    app = run_page("why-not", g="G?zUvK")
    assert words(app).count("is paused") == 2
    assert "enough" not in words(app)
    assert "Delete the vertex" in words(press(app, "delete"))
    assert "paused" not in words(press(app, "search"))
    assert len(app.selectbox[0].options) == len(single_fixes(graph("G?zUvK")))


def test_a_search_that_failed_never_passes_for_finished():
    def steps():
        yield 1
        raise InternalError("broken")

    job = Job(steps(), 60)
    for _ in range(2):
        with pytest.raises(InternalError):
            job.work(60)
    assert not job.finished


def test_an_endless_search_stops_when_its_time_is_spent():
    job = Job(count(), 0.01)
    assert not job.work(60)
    assert not job.finished


def test_check_names_the_obstruction_and_gives_the_proof_of_the_page(tmp_path, capsys):
    (tmp_path / "prism.g6").write_text("EUxo\n")
    assert main(["check", str(tmp_path / "prism.g6")]) == 1
    text = capsys.readouterr().out
    assert "It is the prism (atlas entry 6.5)" in text
    steps = Culprit(Subject.of(Document.from_graph6("EUxo")), Shrinking(63, 63)).lesson.proof
    assert all(prose.plain(step) in text for step in steps)


def test_check_loads_no_library_that_draws():
    program = (
        "import sys; from pi_explorer.cli import main; main(['check', '-']); "
        "print({'streamlit', 'plotly', 'matplotlib'} & sys.modules.keys())"
    )
    run = subprocess.run([sys.executable, "-c", program], input=b"G?zUvK\n", capture_output=True, check=True)
    assert b"atlas entry 8.5" in run.stdout
    assert run.stdout.splitlines()[-1] == b"set()"
