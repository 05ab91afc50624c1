"""A stage that goes wrong ends in `InternalError`, never in a verdict."""

from dataclasses import replace

import networkx as nx
import pytest

from pi_engine import InternalError, recognition, recognize, recognize_order, recolor
from pi_engine.recognition import renamed
from pi_engine.stages.triangles import Representation
from tests.support.reference import ONE_OF_EACH, graph


def mixed_up(shapes):
    return dict(zip(shapes, reversed(shapes.values()), strict=True))


def without_a_step(walk):
    return [walk[0], *walk[3:]]


FAULTS = [
    ("pi", "place_triangles", lambda drawing: Representation(mixed_up(drawing.triangles))),
    ("pi", "orient_complement", lambda order: replace(order, extension=order.extension[::-1])),
    ("not-cocomparability", "forcing_walk", without_a_step),
    ("not-trapezoid", "odd_cycle", without_a_step),
    ("trapezoid-not-pi", "color_contradiction", without_a_step),
    ("trapezoid-not-pi", "place_trapezoids", mixed_up),
]


def plant(monkeypatch, stage, spoil):
    honest = getattr(recognition, stage)
    monkeypatch.setattr(recognition, stage, lambda *arguments: spoil(honest(*arguments)))


@pytest.mark.parametrize(("verdict", "stage", "spoil"), FAULTS)
def test_the_checker_catches_a_spoiled_proof(verdict, stage, spoil, monkeypatch):
    g = graph(ONE_OF_EACH[verdict])
    honest = recognize(g)
    calls = [lambda: recognize(g)]
    if honest.order is not None and stage != "orient_complement":
        calls += [lambda: recognize_order(honest.order.hasse()), lambda: recolor(honest, [])]
    plant(monkeypatch, stage, spoil)
    for call in calls:
        with pytest.raises(InternalError, match=f"The proof of '{verdict}' failed its check"):
            call()


@pytest.mark.parametrize(("stage", "complaint"), [("orient_complement", (0, 2)), ("assign_literals", (0, 3))])
def test_a_false_alarm_is_never_a_no(stage, complaint, monkeypatch):
    plant(monkeypatch, stage, lambda _: complaint)
    with pytest.raises(InternalError, match="was expected to force"):
        recognize(nx.cycle_graph(4))


def test_forgotten_clauses_are_never_a_yes(monkeypatch):
    plant(monkeypatch, "build_clauses", lambda clauses: replace(clauses, binary={}))
    with pytest.raises(InternalError, match="alternating cycle"):
        recognize(graph(ONE_OF_EACH["trapezoid-not-pi"]))


@pytest.mark.parametrize("verdict", ONE_OF_EACH)
def test_a_renamed_result_is_checked_again(verdict, monkeypatch):
    result = recognize(graph(ONE_OF_EACH[verdict]))
    monkeypatch.setattr("pi_engine._renaming._certificate", lambda proof, _: proof)
    with pytest.raises(InternalError, match="failed its check"):
        renamed(result, map(str, result.vertices))
