"""Each forgery meets every condition of its checker but one."""

from contextlib import suppress

import networkx as nx
import pytest

from pi_engine import CertificateError, Proof, ProofKind, UpsideDown
from pi_engine.certificates import _argument_checker, _models
from pi_engine.certificates._arguments import AvoidingPath, Circle, Crossing, FourCycle
from pi_engine.certificates._models import Alternation, Pieces
from pi_engine.certificates.proofs import Trapezoid
from pi_engine.inputs import graph_rows
from tests.support.reference import graph


def edges(text):
    return nx.from_edgelist(map(tuple, text.split()))


def flipped(g, pair):
    changed = g.copy()
    (changed.remove_edge if g.has_edge(*pair) else changed.add_edge)(*pair)
    return changed


def paths(text):
    return Proof(ProofKind.PATHS, tuple(AvoidingPath(step[0], tuple(step[2:])) for step in text.split()))


def cycles(text):
    return Proof(ProofKind.FOUR_CYCLES, tuple(FourCycle(tuple(step)) for step in text.split()))


def apexes(text, order="372580641"):
    """A step in brackets is a circle."""
    steps = [Circle(tuple(s[1:-1])) if s[0] == "(" else Crossing(tuple(s)) for s in text.split()]
    return Proof(ProofKind.APEXES, tuple(steps), tuple(order))


def retyped(proof, k, kind):
    steps = list(proof.steps)
    steps[k] = kind(steps[k].vertices)
    return Proof(proof.kind, tuple(steps), proof.order)


def turned(vertex="b", **shapes):
    corners = {"a": (0, 0, 0, 1), "b": (1, 3, 2, 2), "c": (2, 2, 3, 4)} | shapes
    return UpsideDown(vertex, {x: Trapezoid(*c) for x, c in corners.items()})


def directed(line, arrows):
    return Alternation(tuple(line), tuple(map(tuple, arrows.split())))


def pieces(text):
    return Pieces({part[0]: tuple(map(tuple, part[2:].split("|"))) for part in text.split()})


HEXAGON, TRIPLE = edges("ab bc cd de ef fa"), "a:edc c:afe e:cba"
PRISM, PRISM_CYCLES = nx.relabel_nodes(graph("EUxo"), str), "0314 1425 2530"
NINE, ONE, OTHER = nx.relabel_nodes(graph("H?qdPju"), str), "2056 7835 8401 (054)", "5620 7832 8461 (624)"
SQUARE, PENTAGON, PATH = edges("ab bc cd da"), edges("ab bc cd de ea"), edges("ab bc cd")
LONE_AND_EDGE = nx.compose(nx.empty_graph("a"), edges("bc"))

TRUE = [
    (HEXAGON, paths(TRIPLE)),
    (PRISM, cycles(PRISM_CYCLES)),
    (NINE, apexes(f"{ONE} {OTHER}")),
    (LONE_AND_EDGE, turned()),
    (SQUARE, directed("acbd", "ab cb cd ad")),
    (PENTAGON, pieces("a:cd b:de c:ea d:ab e:bc")),
]
FORGED = [
    (HEXAGON, paths("a:ezc c:afe e:cba"), "unknown vertex"),
    (HEXAGON, Proof("hunch", paths(TRIPLE).steps), "no known kind"),
    (HEXAGON, Proof(ProofKind.PATHS, (*paths(TRIPLE).steps, Circle(("a",)))), "must be a path"),
    (SQUARE, paths("a:c c:a"), "must be odd"),
    (HEXAGON, paths("a:dc c:afe e:cba"), "starts at the wrong"),
    (HEXAGON, paths("a:ed c:afe e:cba"), "ends at the wrong"),
    (flipped(HEXAGON, "cd"), paths(TRIPLE), "uses a non-edge"),
    (SQUARE, paths("a:a"), "holds the vertex"),
    (flipped(HEXAGON, "ad"), paths(TRIPLE), "holds a neighbor"),
    (PRISM, retyped(cycles(PRISM_CYCLES), 1, Crossing), "must be a 4-cycle"),
    (PRISM, cycles(""), "no step"),
    (PRISM, cycles(f"0303 {PRISM_CYCLES}"), "needs four"),
    (flipped(PRISM, "13"), cycles(PRISM_CYCLES), "lacks a side"),
    (flipped(PRISM, "01"), cycles(PRISM_CYCLES), "has a chord"),
    (flipped(PRISM, "34"), cycles(PRISM_CYCLES), "has a chord"),
    (SQUARE, cycles("abcd badc"), "did not give"),
    (PRISM, cycles("0314 1425"), "does not reverse"),
    (NINE, apexes(f"{ONE} {OTHER}", "3725806411"), "each vertex of the proof once"),
    (flipped(NINE, "34"), apexes(f"{ONE} {OTHER}"), "not transitive"),
    (NINE, apexes(f"{ONE} {OTHER} 2056"), "two cases"),
    (NINE, retyped(apexes(f"{ONE} {OTHER}"), 1, FourCycle), "two cases"),
    (NINE, apexes(f"2056 7835 8401 () {OTHER}"), "circle is empty"),
    (NINE, apexes(f"2056 7835 8401 (05) {OTHER}"), "Nothing puts"),
    (NINE, apexes(f"{ONE} {ONE}"), "its two ways"),
    (NINE, apexes(f"2056 78351 8401 (054) {OTHER}"), "needs four"),
    (flipped(NINE, "78"), apexes(f"{ONE} {OTHER}"), "not two chains"),
    (NINE, apexes(f"2056 7835 8401 3201 (054) {OTHER}"), "do not cross"),
    (NINE, apexes(f"2056 7835 {ONE} {OTHER}"), "at or left"),
    (NINE, apexes(f"2056 7832 8401 (054) {OTHER}"), "at or right"),
    (LONE_AND_EDGE, turned(z=(9, 9, 9, 9)), "one shape for each"),
    (LONE_AND_EDGE, turned("z", b=(3, 3, 2, 2)), "unknown vertex"),
    (LONE_AND_EDGE, turned(a=(0, 0, 1, 0)), "runs backwards"),
    (LONE_AND_EDGE, turned(b=(4, 3, 2, 2)), "runs backwards"),
    (LONE_AND_EDGE, turned(c=(2, 3, 3, 4)), "upper line"),
    (LONE_AND_EDGE, turned(b=(1, 3, 2, 3)), "lower line"),
    (LONE_AND_EDGE, turned(c=(4, 4, 3, 4)), "not the edges"),
    (edges("ab"), directed("aa", "ab"), "every vertex once"),
    (PATH, directed("cadb", "ab cb cd"), "not transitive"),
    (SQUARE, directed("acbd", "ab cb cd"), "must be the edges"),
    *(
        (SQUARE, directed("acbd", arrows), "do not alternate")
        for arrows in ("ab bc cd da", "ab bc cd ad", "ba bc cd ad", "ab cb dc da", "ab cb cd ad ba")
    ),
    (PENTAGON, pieces("a:cd b:de c:ea d:ab e:bc z:"), "pieces for each"),
    (HEXAGON, pieces("a: b: c: d:fab e:abc f:bcd"), "hold its non-neighbors"),
    (HEXAGON, pieces("a:c|de b:d|ef c:efa d:fab e:abc f:bcd"), "joins two pieces"),
    (HEXAGON, pieces("a:cde b:def c:efa d:fab e:abc f:bcd"), "some triple"),
]


def check(g, witness):
    checker = _argument_checker.check_proof if isinstance(witness, Proof) else _models.check_model
    checker(*graph_rows(g, 99), witness)


@pytest.mark.parametrize(("g", "witness"), TRUE)
def test_true_witnesses_pass(g, witness):
    assert check(g, witness) is None


@pytest.mark.parametrize(("g", "forgery", "complaint"), FORGED, ids=[row[2] for row in FORGED])
def test_each_forgery_is_rejected_by_its_condition_alone(g, forgery, complaint, monkeypatch):
    with pytest.raises(CertificateError, match=complaint):
        check(g, forgery)
    heard = []
    for module in (_argument_checker, _models):
        monkeypatch.setattr(module, "_require", lambda holds, words: holds or heard.append(words))
    # Past a failed condition on its shape, the checker cannot go on.
    with suppress(LookupError, ValueError):
        check(g, forgery)
    assert all(complaint in words for words in heard), heard
