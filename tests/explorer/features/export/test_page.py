"""The web page of a run, the site and the notebook cell, as files."""

import base64
import json
import re
import zlib
from html import unescape
from html.parser import HTMLParser
from pathlib import Path

import nbclient
import nbformat
import networkx as nx
import pytest

import pi_explorer
from pi_engine import InputError, recognize, recognize_order
from pi_engine.families import cocktail_party_graph
from pi_explorer._features.export.page import run_page
from pi_explorer._features.stages import STAGE, reached_stages
from pi_explorer._model import prose
from pi_explorer._model.document import Document
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import headline
from pi_explorer._pictures.render.browser import figure_json
from pi_explorer.cli import main
from tests.support import awkward

EXAMPLE = Path(__file__).parents[4] / "docs" / "example.ipynb"


class Parsed(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def values(self, tag, attribute):
        return [found[attribute] for name, found in self.tags if name == tag and attribute in found]


def sections(page):
    return Parsed(page).values("section", "data-name")


def components(page):
    packed = re.search(r'id="content">(.*?)</script>', page)[1]
    return json.loads(zlib.decompress(base64.b64decode(packed)))["components"]


@pytest.mark.parametrize("name", ["first-example", "five-cycle", "prism", "trapezoid-1", "divisors"])
def test_a_page_has_the_words_and_the_figures_of_the_app(name):
    subject = Subject.of(samples()[name].document)
    page = run_page(subject)
    text, figures = Parsed(page).text, [data["figure"] for _, data in components(page)]
    opening = ["verdict"] if subject.result.is_pi else ["verdict", "why-not"]
    assert sections(page) == opening + [stage.name for stage in reached_stages(subject)]
    assert headline(subject.result.verdict, subject.is_order) in text
    for stage in reached_stages(subject):
        lesson = stage.lesson(subject)
        assert prose.plain(" ".join(lesson.sentences)) in text
        assert json.loads(json.dumps(figure_json(lesson.figure))) in figures
        assert not lesson.invitation or prose.plain(lesson.invitation) not in text


@pytest.mark.parametrize(
    "graph",
    [cocktail_party_graph(10), nx.complete_bipartite_graph(5, 5), nx.petersen_graph()],
    ids=["many clauses", "many conflicts", "a no"],
)
def test_ten_vertices_take_under_a_megabyte(graph):
    assert len(graph) == 10
    graph = nx.relabel_nodes(graph, lambda vertex: f"{vertex} {awkward.LONG[0]}")
    assert len(pi_explorer.explore(graph).html.encode()) < 1_000_000


@pytest.mark.parametrize("name", ["no vertices", "an empty order", "one vertex"])
def test_a_tiny_graph_has_a_page(name):
    assert "Yes: this is a" in run_page(Subject.of(awkward.SMALL[name]))


def test_a_large_graph_says_what_its_page_leaves_out():
    page = run_page(Subject.of(Document.from_networkx(nx.path_graph(100))), stage="triangles")
    assert "this is a still picture" in page
    assert [source[:22] for source in Parsed(page).values("img", "src")] == ["data:image/png;base64,"]


def test_explore_takes_a_graph_an_order_or_a_result(tmp_path):
    arcs = nx.DiGraph(["ab", "cd"])
    result = recognize_order(arcs)
    for found in map(pi_explorer.explore, (arcs, result.order)):
        assert headline("pi", is_order=True) in found.html
    assert pi_explorer.explore(result, order=True).html == pi_explorer.explore(arcs).html
    found = pi_explorer.explore(nx.cycle_graph(4), "conflict")
    found.save(tmp_path / "a.html")
    assert sections(found.html) == ["conflict"]
    assert Parsed(found._repr_html_()).values("iframe", "srcdoc") == [
        (tmp_path / "a.html").read_text("utf-8")
    ]


@pytest.mark.parametrize("show", [pi_explorer.draw, pi_explorer.explore])
def test_a_result_with_no_order_cannot_be_shown_as_one(show):
    with pytest.raises(InputError, match="has no order"):
        show(recognize(nx.cycle_graph(5)), order=True)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((["a", "b"],), "needs a NetworkX graph"),
        ((nx.cycle_graph(4), "nope"), "Choose one of: order"),
        ((nx.cycle_graph(5), "cover"), "not reached"),
    ],
)
def test_explore_says_what_is_wrong(arguments, words):
    with pytest.raises(InputError, match=words):
        pi_explorer.explore(*arguments)


def test_the_command_writes_a_run_or_one_stage(tmp_path, capsys):
    (tmp_path / "g.txt").write_text("a-b, b-c, c-d, d-a")
    command = ["draw", str(tmp_path / "g.txt"), "-o", str(out := tmp_path / "run.html")]
    assert main(command) == 0
    assert sections(out.read_text("utf-8")) == ["verdict", *STAGE]
    assert main([*command, "--stage", "cover"]) == 0
    assert sections(out.read_text("utf-8")) == ["cover"]
    assert main([*command, "--picture", "graph"]) == 2
    assert "takes no --picture" in capsys.readouterr().err


def test_the_site_has_every_sample_and_no_broken_link(tmp_path):
    folder = tmp_path / "course" / "pi"
    assert main(["site", "-o", str(folder)]) == 0
    pages = {path.name: path.read_text("utf-8") for path in folder.iterdir()}
    assert set(pages) == {f"{name}.html" for name in ("index", "idea", "proof", *samples())}
    assert set(Parsed(pages["index.html"]).values("a", "href")) == set(pages) - {"index.html"}
    addresses = {
        found for page in pages.values() for found in re.findall(r'"([\w-]+\.html)(?:#([\w-]+))?"', page)
    }
    for file, section in addresses:
        assert file in pages
        assert not section or section in sections(pages[file])
    assert main(["site", "-o", str(folder / "index.html")]) == 2


def test_a_link_stays_an_attribute():
    link = 'http://localhost:8501/?g="><script>'
    assert link in Parsed(run_page(Subject.of(Document()), link)).values("a", "href")


def test_the_example_notebook_runs(tmp_path):
    notebook = nbformat.read(EXAMPLE, 4)
    nbclient.execute(notebook, cwd=str(tmp_path), timeout=120)
    shown = [
        out.data["text/html"] for cell in notebook.cells for out in cell.get("outputs", ()) if "data" in out
    ]
    assert ["why-not" in sections(unescape(cell.split('"')[3])) for cell in shown] == [False, True, False]
    assert "No: this is" in (tmp_path / "petersen.html").read_text("utf-8")
