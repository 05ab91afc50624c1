import subprocess
import sys
from itertools import count

import networkx as nx
import pytest

from pi_engine import InternalError
from pi_engine.analysis.fixes import single_fixes
from pi_engine.analysis.obstruction import Shrinking
from pi_engine.families import random_pi_graph
from pi_explorer._features.why_not import changes
from pi_explorer._features.why_not import view as debugger
from pi_explorer._features.why_not.culprit import Culprit
from pi_explorer._features.why_not.job import Job
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer.cli import main
from tests.support.app import checked, figures, run_page, scenes, subject, words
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
    dots = [shape for shape in figure["scenes"][0]["shapes"] if shape["kind"] == "dot"]
    lit = {dot["key"] for dot in dots if figure["styles"][dot["style"]]["fill"]}
    assert (len(dots), lit) == (8, {f"v:{i}" for i in range(6)})
    assert not any(name in element.value for name in NAMES[:6] for element in app.markdown)
    assert subject(press(app, "open-obstruction")).names == tuple(NAMES[:6])
    assert "The whole graph is a minimal obstruction" in words(app)
    assert subject(press(app, "undo")).document == net_with_a_tail()


def test_the_proof_and_the_other_pictures_share_no_key_when_their_numbers_differ():
    where, why, *_ = figures(run_page("why-not", net_with_a_tail()))
    assert why["topics"]
    assert not why["topics"].keys() & where["topics"].keys()


@pytest.mark.parametrize(
    ("code", "pictures", "has_trapezoids"),
    [("Dhc", 2, False), ("EUxo", 4, False), ("G?zUvK", 4, True)],
)
def test_each_kind_of_no_is_explained_fixed_and_undone(code, pictures, has_trapezoids):
    app = run_page("why-not", g=code)
    (proof,) = [figure for figure in figures(app) if figure["steps"]]
    assert len(proof["scenes"]) == pictures
    assert ("trapezoids" in scenes(app)) == has_trapezoids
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


def test_it_says_when_no_single_change_is_enough_even_at_500_vertices():
    g = nx.disjoint_union_all([random_pi_graph(489, width=0.01, lean=0.01), graph("Dhc"), graph("EUxo")])
    app = run_page("why-not", Document.from_networkx(g))
    assert "the cycle C₅" in words(app)
    assert "No single change is enough" in words(app)
    assert not app.selectbox


@pytest.mark.parametrize("g", [nx.Graph(), nx.empty_graph(1), nx.empty_graph(5), nx.complete_graph(5)])
def test_a_pi_graph_has_nothing_to_debug_and_is_offered_samples(g):
    app = run_page("why-not", Document.from_networkx(g))
    assert "nothing to debug" in words(app)
    assert "It is the prism" in words(press(app, "sample-prism"))


def test_a_paused_search_claims_nothing_and_can_be_taken_up_again(monkeypatch):
    monkeypatch.setattr(debugger, "SHRINK_SECONDS", 0)
    monkeypatch.setattr(debugger, "SEARCH_SECONDS", 0)
    app = run_page("why-not", g="G?zUvK")
    assert "The search is paused" in words(app)
    assert "minimal" not in words(app)
    assert "never enough" not in words(app)
    assert "is a minimal obstruction" in words(press(app, "shrink"))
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
