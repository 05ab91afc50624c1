"""The checker refuses every kind of certificate once it is tampered with."""

import pytest

from pi_engine import CertificateError, recognize, verify
from tests.support.reference import ONE_OF_EACH, graph

WALKS = [verdict for verdict in ONE_OF_EACH if verdict != "pi"]


def record_of(verdict):
    return recognize(graph(ONE_OF_EACH[verdict])).to_dict()


def refuses(record, message=None, **certificate):
    with pytest.raises(CertificateError, match=message):
        verify(record | {"certificate": record["certificate"] | certificate})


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
        refuses(record, f"Step {k + 1} ", walk=[*walk[:k], [x, x], *walk[k + 1 :]])


def test_a_clause_leads_from_red_to_blue_only():
    record = record_of("trapezoid-not-pi")
    walk = record["certificate"]["walk"]
    refuses(record, "does not force", walk=walk[1:] + walk[:1])


def test_an_even_cycle_of_conflicts_proves_nothing():
    conflict = [list(map(str, edge)) for edge in next(recognize(graph("G?zUvK")).conflicts.edges())]
    refuses(record_of("trapezoid-not-pi"), "both an even and an odd", walk=conflict)


def test_an_intransitive_order():
    refuses(
        record_of("not-cocomparability") | {"verdict": "not-trapezoid", "order": list("01234")}, "transitive"
    )


@pytest.mark.parametrize("verdict", ONE_OF_EACH)
def test_malformed_records(verdict):
    record = record_of(verdict)
    for other in set(ONE_OF_EACH) - {verdict}:
        refuses(record | {"verdict": other})
    for field in record:
        for junk in (7, "x", [[]], {"a": 1}, True):
            with pytest.raises(CertificateError):
                verify(record | {field: junk})
