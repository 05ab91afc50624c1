"""What users have stored with a release, or written against it, must work in every later one."""

import json
import pkgutil
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from pi_engine import read_graphs, recognize, verify
from pi_explorer._model.document import Document
from scripts.interface import parameters
from tests.support.app import run_page, subject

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


def accepts(now, released):
    """Whether every call that fitted the released parameters fits these."""
    places = [[word.rstrip("=") for word in words if word[0] != "*"] for words in (now, released)]
    return (
        places[0][: len(places[1])] == places[1]
        and {word.strip("*=") for word in released} <= {word.strip("*=") for word in now}
        and {word.strip("*") for word in now if word[-1] != "="} <= {word.strip("*") for word in released}
    )


@pytest.mark.parametrize("now", ["b a= *c=", "a *c=", "a b *c=", "a b= *c= *d", "a *b= *c=", "a b="])
def test_a_change_that_breaks_a_call_is_noticed(now):
    assert accepts(["a", "b=", "c=", "*d="], ["a", "b=", "*c="])
    assert not accepts(now.split(), ["a", "b=", "*c="])


@pytest.mark.parametrize("path", sorted(RELEASED.glob("interface-*")), ids=lambda path: path.name)
def test_every_released_name_takes_its_released_arguments(path):
    for name, *released in map(str.split, path.read_text().splitlines()):
        value = pkgutil.resolve_name(name)
        assert not released or accepts(parameters(value), released), name
