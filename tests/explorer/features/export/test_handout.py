"""The handout is read from its pages before they are saved, so that the tests need no PDF reader."""

import networkx as nx
import pytest
from pi_explorer.render.sketches import sketch

from pi_engine import recognize
from pi_explorer._features.export import handout as module
from pi_explorer._features.export.drawing import reached_stages
from pi_explorer._features.export.handout import handout
from pi_explorer._features.stages import failing_stage
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.render.fonts import lettering
from pi_explorer._pictures.render.plate import POINTS_PER_PIXEL
from pi_explorer._pictures.render.typesetting import HEIGHT, MARGIN, WIDTH
from pi_explorer._pictures.scene import Dot, Line
from pi_explorer._pictures.styles import BLUE, RED
from tests.explorer.pictures.scenes import CODES, LABELS, subject_of

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def texts_of(monkeypatch):
    monkeypatch.setattr(module, "save", lambda pages, *_, **__: pages)
    return lambda *arguments: [text for page in handout(*arguments) for text in page.axes[0].texts]


def squeezed(text):
    return "".join(prose.plain(text).split())


@pytest.mark.parametrize("code", [*CODES.values(), "?"])
def test_every_sentence_and_step_is_printed_in_order(texts_of, code):
    subject = subject_of(code)
    texts = [text for text in texts_of(subject) if text.get_fontfamily()[-1] == "serif"]
    printed, position = squeezed("".join(text.get_text() for text in texts)), 0
    for stage in reached_stages(subject):
        lesson = stage.lesson(subject)
        for sentence in (stage.question, stage.why, *lesson.sentences, stage.definition, *lesson.proof):
            position = printed.index(squeezed(sentence), position)


def test_long_names_stay_on_the_page(texts_of):
    names = ["W" * 300, "a long name " * 9, *LABELS]
    graph = nx.relabel_nodes(nx.from_graph6_bytes(CODES["not-trapezoid"].encode()), dict(enumerate(names)))
    for text in texts_of(Subject.of_result(recognize(graph)), "http://localhost/?s=" + "M" * 300):
        (x, y), size = text.get_position(), text.get_fontsize() / POINTS_PER_PIXEL
        width = size * lettering(text.get_text(), text.get_fontfamily()[0]).width
        assert 0 < y < HEIGHT
        assert x + width * (text.get_horizontalalignment() == "left") < WIDTH - MARGIN + 12


def test_each_stage_and_each_step_of_a_proof_is_drawn_in_triangles(monkeypatch):
    drawn = []
    monkeypatch.setattr(module.Pages, "pictures", lambda _, scenes: drawn.extend(s.name for s in scenes))
    monkeypatch.setattr(module.Pages, "step", lambda *arguments: drawn.append(arguments[-1].name))
    subject = subject_of(CODES["not-trapezoid"])
    handout(subject)
    steps = len(failing_stage(subject).lesson(subject).proof)
    assert drawn[: drawn.index("walk")].count("in-triangles") == 3
    assert drawn[-steps - 1 :] == ["split", *["in-triangles"] * steps]


def test_the_sketch_of_a_consequence_is_red_and_blue():
    subject = subject_of(CODES["trapezoid-not-pi"])
    steps = failing_stage(subject).lesson(subject).figure.steps[2:-1]
    assert len(steps) == len(subject.result.certificate.walk)
    for step in steps:
        shapes = sketch(subject, step).shapes
        assert {RED, BLUE} <= {shape.style for shape in shapes if isinstance(shape, Line)}
        assert all(prose.name(shape.label) in step.sentence for shape in shapes if isinstance(shape, Dot))


def test_the_same_pdf_on_every_run():
    first, second = (
        handout(subject_of(CODES["not-cocomparability"]), "http://localhost/?g=DUW") for _ in "12"
    )
    assert first == second
    assert first.startswith(b"%PDF")
    assert b"?g=DUW" in first
