"""The checker refuses every kind of certificate once it is tampered with."""

import re
from itertools import combinations, product

import pytest

from pi_engine import CertificateError, recognize, verify
from tests.engine.certificates.forgeries import FORGED, HONEST, record
from tests.support.reference import ONE_OF_EACH, graph

WALKS = [verdict for verdict in ONE_OF_EACH if verdict != "pi"]


def record_of(verdict):
    return recognize(graph(ONE_OF_EACH[verdict])).to_dict()


def refuses(record, message=None, **certificate):
    with pytest.raises(CertificateError, match=message):
        verify(record | {"certificate": record["certificate"] | certificate})


@pytest.mark.parametrize("name", HONEST)
def test_an_honest_record_passes(name):
    assert verify(HONEST[name]) is None


@pytest.mark.parametrize("name", FORGED)
def test_a_forgery_is_refused_for_its_own_fault(name):
    forged, message = FORGED[name]
    with pytest.raises(CertificateError, match=re.escape(message)):
        verify(forged)


def test_transitivity_is_judged_as_by_its_definition():
    pairs = list(map("".join, combinations("abcde", 2)))
    for joined in product((False, True), repeat=len(pairs)):
        less = {pair for pair, edge in zip(pairs, joined, strict=True) if not edge}
        transitive = all(x + z in less for x, y, z in combinations("abcde", 3) if {x + y, y + z} <= less)
        no_triangles = record("pi", "abcde", " ".join(set(pairs) - less), "abcde", triangles={})
        refuses(no_triangles, "one triangle for each" if transitive else "not transitive")


def test_the_documented_record_passes():
    record = {
        "format": 1,
        "verdict": "pi",
        "vertices": list("abcd"),
        "edges": [list(edge) for edge in ("ab", "ac", "bd", "cd")],
        "order": list("bacd"),
        "certificate": {"triangles": {"a": [2, 0, 2], "b": [0, 1, 4], "c": [1, 5, 6], "d": [3, 3, 7]}},
    }
    verify(record)
    touching = record["certificate"]["triangles"] | {"a": [2, 0, 3]}
    refuses(record, "a must lie wholly left of that of d", triangles=touching)


@pytest.mark.parametrize(("verdict", "field"), [("pi", "triangles"), ("trapezoid-not-pi", "trapezoids")])
def test_tampered_shapes(verdict, field):
    record = record_of(verdict)
    shapes = record["certificate"][field]
    for x, at in shapes.items():
        refuses(record, "wholly left", **{field: shapes | {x: [k + 100 for k in at]}})
        refuses(record, "beyond", **{field: shapes | {x: [*at[:-2], at[-1], at[-2]]}})
        refuses(record, "integers", **{field: shapes | {x: [*at[:-1], float("nan")]}})
        refuses(record, "for each vertex", **{field: {y: shapes[y] for y in shapes if y != x}})
    for k in range(len(record["edges"])):
        refuses(record | {"edges": record["edges"][:k] + record["edges"][k + 1 :]})


@pytest.mark.parametrize("verdict", WALKS)
def test_tampered_walks(verdict):
    record = record_of(verdict)
    walk = record["certificate"]["walk"]
    refuses(record, walk=[])
    refuses(record, "unknown vertex", walk=[["nobody", "0"], *walk[1:]])
    for k, (x, y) in enumerate(walk):
        refuses(record, walk=walk[:k] + walk[k + 1 :])
        refuses(record, "Step", walk=[*walk[:k], [y, x], *walk[k + 1 :]])
        refuses(record, "Step", walk=[*walk[:k], [x, x], *walk[k + 1 :]])


@pytest.mark.parametrize("verdict", ONE_OF_EACH)
def test_malformed_records(verdict):
    record = record_of(verdict)
    for other in set(ONE_OF_EACH) - {verdict}:
        refuses(record | {"verdict": other})
    for field in record:
        for junk in (7, "x", [[]], {"a": 1}, True):
            with pytest.raises(CertificateError):
                verify(record | {field: junk})
