"""The examples and the links of the README and the manual."""

import doctest
import json
import re
import shlex
import subprocess
import sys
import tomllib
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest

from pi_engine import verify
from pi_explorer._model.links import from_query
from tests.support.app import run_page, words

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(page):
    return page.read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text(page), re.DOTALL | re.MULTILINE)


def having(language):
    return pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, language)], ids=lambda p: p.name)


@having("pycon")
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert (failed, attempted > 0) == (0, True)


@having("console")
def test_command_line_examples(page, tmp_path):
    program = f"PYTHONPATH={shlex.quote(str(ROOT))} {shlex.quote(sys.executable)} -m pi_explorer"
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]:
        command, _, output = example.partition("\n")
        done = subprocess.run(
            command.replace("pi-explorer", program), shell=True, cwd=tmp_path, capture_output=True
        )
        assert (done.returncode, done.stdout.decode()) == (0, output)


@having("json")
def test_example_records(page):
    for block in blocks(page, "json"):
        verify(json.loads(block))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for link in map(urlsplit, re.findall(r"\]\(([^)]+)\)", text(page))):
        if link.hostname == "localhost":
            app = run_page(link.path.strip("/"), **dict(parse_qsl(link.query)))
            assert "sample graph instead" not in words(app)
        elif not link.scheme:
            target = page.parent / link.path if link.path else page
            assert target.exists()
            if link.fragment:
                headings = re.findall(r"^#+ (.*)", text(target), re.MULTILINE)
                assert link.fragment in [
                    re.sub(r"[^\w-]", "", line.lower().replace(" ", "-")) for line in headings
                ]


def test_ci_runs_the_test_line_of_the_readme():
    line = blocks(PAGES[0], "sh")[0].splitlines()[1].partition("#")[0].strip()
    assert "pytest" in line
    assert line in text(ROOT / ".ci" / "run")


def test_the_links_of_the_lesson_open_graphs_with_letters_for_names():
    queries = re.findall(r"localhost:8501/[\w-]*\?([gs]=[^)]+)\)", text(ROOT / "docs" / "using.md"))
    assert queries
    for query in queries:
        assert "".join(from_query(dict(parse_qsl(query))).names).isalpha()


def test_the_citation_has_the_version_of_the_package():
    version = tomllib.loads(text(ROOT / "pyproject.toml"))["project"]["version"]
    assert f"\nversion: {version}\n" in text(ROOT / "CITATION.cff")
