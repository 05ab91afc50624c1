"""`pi_explorer.draw` and `pi-explorer draw`."""

import subprocess
import sys

import networkx as nx
import pytest

import pi_explorer
from pi_engine import InputError, recognize, recognize_order
from pi_explorer._features.export.drawing import choose, pictures, reached_stages
from pi_explorer._pictures.render.export import export
from pi_explorer.cli import main
from tests.explorer.pictures.scenes import CODES, subject_of


def texts(figure):
    return {text.get_text() for text in figure.axes[0].texts}


def test_a_notebook_shows_any_vertices_without_pyplot():
    figure = pi_explorer.draw(recognize(nx.path_graph([(0, 1), "$a^$", 2.5])))
    assert {"(0, 1)", "$a^$", "2.5", "L₁"} <= texts(figure)
    assert figure._repr_png_()[0].startswith(b"\x89PNG")
    assert figure.canvas.manager is None


def test_an_order_keeps_its_direction():
    figure = pi_explorer.draw(recognize_order(nx.DiGraph([("b", "a")])), "order", order=True)
    depth = {text.get_text(): text.get_position()[1] for text in figure.axes[0].texts}
    assert depth["b"] > depth["a"]


def test_a_graph_is_not_a_result():
    with pytest.raises(InputError, match="recognize"):
        pi_explorer.draw(nx.path_graph(2))


def test_the_import_loads_no_matplotlib():
    script = "import sys; from pi_explorer import draw; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize(
    ("verdict", "asked", "chosen"),
    [
        ("pi", (), ("triangles", "triangles")),
        ("pi", ("order",), ("order", "hasse")),
        ("pi", ("split",), ("split", "split")),
        ("pi", (None, "graph"), ("order", "graph")),
        ("trapezoid-not-pi", (), ("coloring", "walk")),
        ("trapezoid-not-pi", (None, "trapezoids"), ("coloring", "trapezoids")),
        ("not-trapezoid", (), ("conflict", "walk")),
        ("not-cocomparability", (), ("order", "walk")),
    ],
)
def test_the_default_picture(verdict, asked, chosen):
    stage, scene = choose(subject_of(CODES[verdict]), *asked)
    assert (stage.name, scene.name) == chosen


@pytest.mark.parametrize("code", [*CODES.values(), "?", "@"])
def test_every_picture_has_its_own_name_and_needs_only_pdflatex(code):
    subject = subject_of(code)
    for stage in reached_stages(subject):
        scenes = pictures(subject, stage)
        assert len({scene.name for scene in scenes}) == len(scenes)
        assert not any(b"nonlatin" in export(scene, "tex") for scene in scenes)


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "two.g6").write_text(f"{CODES['not-trapezoid']}\n{CODES['pi']}\n")
    return lambda line: main(["draw", "two.g6", *line.split()])


def test_the_command_writes_a_no_with_its_link(command, tmp_path, capsys):
    assert command("-o a.tex --monochrome") == 0
    tikz = (tmp_path / "a.tex").read_text(encoding="utf-8")
    assert "% http://localhost:8501/conflict?g=EUxo" in tikz
    assert "definecolor" not in tikz
    assert "graph6, 6 vertices, 9 edges" in capsys.readouterr().out


def test_the_command_chooses_graph_stage_and_picture(command, tmp_path):
    assert command("-o a.SVG --graph 2 --stage triangles --picture linear-order") == 0
    assert b"comes before" in (tmp_path / "a.SVG").read_bytes()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("-o a.jpg", "must end in .svg, .pdf, .png, .tex"),
        ("-o a.tex --stage nope", "Choose one of: order, domination"),
        ("-o a.tex --stage triangles", "the run ends at Conflict graph"),
        ("-o a.tex --stage order --picture nope", "order has graph, complement, hasse"),
        ("-o a.tex --graph 3", "fewer than 3 graphs"),
        ("-o a.tex --handout", "A handout is a .pdf"),
        ("-o nowhere/a.tex", "Cannot write"),
    ],
)
def test_the_command_says_what_is_wrong(command, tmp_path, capsys, line, words):
    assert command(line) == 2
    assert words in capsys.readouterr().err
    assert [file.name for file in tmp_path.iterdir()] == ["two.g6"]


def test_the_picture_of_a_no_has_the_graph_the_walk_and_the_verdict():
    found = texts(pi_explorer.draw(recognize(nx.cycle_graph("abcde"))))
    assert {*"abcde", "forces"} <= found
    assert any(text.startswith("No: this is not PI, and not even a cocomparability graph.") for text in found)
    assert "lies left of" not in found
