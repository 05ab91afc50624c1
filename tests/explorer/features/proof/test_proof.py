"""The page and the document say the same, and the pictures are true."""

import html
import re

import networkx as nx
import pytest

from pi_engine import recognize_order
from pi_explorer._features.proof import proof, text
from pi_explorer._features.proof.diagrams import Diagram
from pi_explorer._features.proof.pictures import pictures
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from scripts.make_figures import DOCS, algorithm_scenes, example_insets, proof_document, proof_scenes
from tests.support.app import run_page, scenes, words
from tests.support.insets import check_inset

PICTURES = {f"{name}: {picture.title}": picture for name, some in pictures().items() for picture in some}
DIAGRAMS = {name: p.drawing for name, p in PICTURES.items() if isinstance(p.drawing, Diagram)}


def bare(words):
    return " ".join(re.sub(r"[*\\]|^- ", "", words, flags=re.MULTILINE).split())


def test_the_document_is_up_to_date():
    assert (DOCS / "proof.md").read_text(encoding="utf-8") == proof_document()
    files = {path.stem for path in (DOCS / "pictures" / "proof").iterdir()}
    assert files == {scene.name for scene in proof_scenes()}


def test_the_figures_of_the_algorithm_are_those_of_the_script_and_are_true():
    used = re.findall(r"pictures/algorithm/(.*?)\.svg", (DOCS / "algorithm.md").read_text(encoding="utf-8"))
    assert set(used) == {scene.name for scene in algorithm_scenes()}
    subject = Subject.of(samples()["first-example"].document)
    for inset in example_insets(subject).values():
        check_inset(subject, inset, follows_order=True)


def test_the_page_has_every_word_and_a_picture_for_each_step():
    app = run_page("proof", g="Dhc")
    shown = "".join(bare(words(app)).split())
    for name, (_, source) in text.PARTS.items():
        assert "".join(bare(source).split()) in shown, name
        assert f"{name}-1" in scenes(app) or name == "checked"


def test_no_markup_is_left_on_the_page():
    for part in proof().parts:
        visible = html.unescape(re.sub("<[^>]*>", "", part.html)).replace("H*", "")
        assert not re.search(r"[*\\<\x00-\x09\x0b-\x1f]", visible), part.name
        assert part.html.count("<b>") == part.html.count("</b>")


@pytest.mark.parametrize("name", [name for name in PICTURES if name not in DIAGRAMS])
def test_triangles_meet_as_the_text_says(name):
    check_inset(PICTURES[name].cast, PICTURES[name].drawing)


def band(diagram, point):
    return diagram.bands[int(diagram.points[point][0] * 3 // 320)]


@pytest.mark.parametrize("name", [n for n, d in DIAGRAMS.items() if any(k.kind == "≺" for k in d.links)])
def test_each_arrow_between_elements_comes_from_a_crossing(name):
    links = DIAGRAMS[name].links
    result = recognize_order(nx.DiGraph([(k.start, k.end) for k in links if k.kind == "≺"]))
    assert all((k.end, k.start) in result.conflicts.committed for k in links if k.kind != "≺")


@pytest.mark.parametrize("name", [name for name, diagram in DIAGRAMS.items() if "pivot" in diagram.bands])
def test_just_the_arrows_from_late_to_early_are_drawn_as_wrong(name):
    diagram = DIAGRAMS[name]
    for start, end, kind, _ in diagram.links:
        sides = band(diagram, start), band(diagram, end)
        assert (kind == "wrong") == (sides == ("late", "early"))
        assert sides not in [("pivot", "early"), ("late", "pivot")]
        assert kind != "≺" or sides[0] == sides[1]
