"""What users have stored with a release must open whole in every later one."""

import json
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from pi_engine import read_graphs, recognize, verify
from pi_explorer.document import Document
from tests.app.helpers import run_page, subject

RELEASED = Path(__file__).parent / "released"


def lines(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


@pytest.mark.parametrize("path", sorted(RELEASED.glob("records-*")), ids=lambda path: path.name)
def test_records_verify_and_open_as_graphs(path):
    for record, graph in zip(lines(path), read_graphs(path), strict=True):
        verify(record)
        assert list(graph) == record["vertices"]
        assert set(map(frozenset, graph.edges)) == set(map(frozenset, record["edges"]))
        assert recognize(graph).verdict == record["verdict"]


@pytest.mark.parametrize("link", [link for path in sorted(RELEASED.glob("links-*")) for link in lines(path)])
def test_links_open(link):
    app = run_page(**dict(parse_qsl(link["query"])))
    assert subject(app).document == Document.of(link["names"], link["pairs"], link["order"], link["places"])
    assert app.session_state["session"].options == link["options"]
