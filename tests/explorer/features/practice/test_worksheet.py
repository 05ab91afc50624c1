"""`pi-explorer worksheet`."""

import re

import pytest

from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.practice.setting import Setting, exercise_of
from pi_explorer._features.practice.worksheet import settings_for
from pi_explorer._pictures.render.typesetting import Pages
from pi_explorer.cli import main


def test_latex_has_every_kind_and_keeps_the_solutions_apart(tmp_path):
    assert main(["worksheet", "--seed", "5", "--level", "2", "-o", str(tmp_path / "sheet.tex")]) == 0
    text = (tmp_path / "sheet.tex").read_text()
    tasks, solutions = text.split("\\clearpage")
    assert re.findall(r"kind=(\w+)\\&level=2\\&seed=5\\&v=1", solutions) == list(KINDS)
    assert all(f"{k}. {kind.title}" in tasks for k, kind in enumerate(KINDS.values(), start=1))
    assert "seed=" not in tasks
    assert "One answer" in solutions
    assert "One answer" not in tasks
    assert tasks.count("Room to draw") == 2
    assert sorted(re.findall(r"\\begin(\{\w+\})", text)) == sorted(re.findall(r"\\end(\{\w+\})", text))
    body = re.sub(r"(?m)^\s*%.*", "", text)
    assert re.fullmatch(r"[ -~\n]*", body), "pdflatex would stop at a character"
    exercise = exercise_of(Setting("read", 2, 5))
    listed = re.search(r"The edges are (.*?)\.", solutions, re.DOTALL)[1]
    assert re.findall(r"\$(\w)\$\{--\}\$(\w)\$", listed) == list(exercise.graph.document.to_networkx().edges)


def test_the_solutions_of_a_pdf_begin_on_a_leaf_of_their_own(tmp_path, monkeypatch):
    sheets, finish = [], Pages.finish
    monkeypatch.setattr(Pages, "finish", lambda *arguments: sheets.extend(finish(*arguments)) or sheets)
    assert main(["worksheet", "--kind", "apexes", "-o", str(tmp_path / "sheet.PDF")]) == 0
    assert (tmp_path / "sheet.PDF").read_bytes().startswith(b"%PDF")
    task, back, solution = (" ".join(text.get_text() for text in sheet.axes[0].texts) for sheet in sheets)
    assert "Line up the apexes" in task
    assert "One answer" not in task
    assert back == "PI Explorer 2 / 3"
    assert solution.startswith("Solutions")
    assert "One answer" in solution


def test_a_kind_that_comes_again_takes_the_next_seed():
    assert settings_for(4, ["color", "read", "color"], 3) == [
        Setting("color", 3, 4),
        Setting("read", 3, 4),
        Setting("color", 3, 5),
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "sheet.png"], "must end in .pdf or .tex"),
        (["-o", "sheet.tex", "--kind", "colour"], "The kinds are read, direct"),
        (["-o", "missing/sheet.tex", "--kind", "read"], "Cannot write missing/sheet.tex"),
    ],
)
def test_bad_arguments_get_a_message_and_no_file(arguments, message, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["worksheet", *arguments]) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
