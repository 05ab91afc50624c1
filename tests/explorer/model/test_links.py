import base64
import json
import zlib
from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pi_engine import InputError
from pi_engine.families import random_pi_graph
from pi_explorer._model.document import Document
from pi_explorer._model.links import from_query, to_query

NAMES = st.lists(st.text(st.characters(exclude_categories=["Cc", "Cs"]), min_size=1), unique=True, max_size=8)
GOOD = {"names": ["a", "b"], "rows": ["0", "1"], "order": False, "places": None}


@st.composite
def documents(draw):
    names = draw(NAMES)
    pairs = [(i, j) for i in range(len(names)) for j in range(i) if draw(st.booleans())]
    point = st.tuples(st.integers(0, 560), st.integers(0, 400))
    places = draw(st.none() | st.lists(point, min_size=len(names), max_size=len(names)))
    return Document.of(names, pairs, draw(st.booleans()), places)


def packed(data):
    return {"s": "1." + base64.urlsafe_b64encode(zlib.compress(data)).decode()}


@given(documents())
def test_a_link_gives_back_the_document(document):
    assert from_query(dict(parse_qsl(to_query(document)))) == document


@given(documents(), st.data())
def test_a_damaged_link_is_refused_or_unharmed(document, data):
    ((key, value),) = parse_qsl(to_query(document))
    at = data.draw(st.integers(0, len(value) - 1))
    damaged = value[:at] + data.draw(st.sampled_from(["", "A" + value[at + 1 :], value[at + 1 :]]))
    try:
        opened = from_query({key: damaged})
    except InputError:
        return
    assert opened == document or key == "g"


@pytest.mark.parametrize(
    "change",
    [
        {"names": ["a", "a"]},
        {"names": "ab"},
        {"names": ["a", 1]},
        {"names": ["a", "\x02"]},
        {"rows": ["1", "0"]},
        {"rows": ["0", "ff"]},
        {"rows": ["0", "-1"]},
        {"order": "yes"},
        {"places": [[0, 0]]},
        {"places": [[0, 0], [float("nan"), 0]]},
        {"places": [[0, 0], [1, 2, 3]]},
    ],
)
def test_a_link_with_a_wrong_field_is_refused(change):
    assert from_query(packed(json.dumps(GOOD).encode())).rows == (2, 1)
    with pytest.raises(InputError, match="link"):
        from_query(packed(json.dumps(GOOD | change).encode()))


@pytest.mark.parametrize(
    ("params", "message"),
    [
        (packed(b" " * 30_000_000), "unpacks to more than"),
        (packed(b"[" * 100_000), "damaged"),
        ({"s": "1." + "A" * 70_000}, "longer than"),
        ({"s": "7.abc"}, "format 7"),
        ({"g": "~~~~~~~~"}, "limit is 2,000"),
        ({"g": "not graph6"}, "cannot be read"),
    ],
)
def test_bad_links_get_their_own_message(params, message):
    with pytest.raises(InputError, match=message):
        from_query(params)


def test_a_large_graph_has_no_link():
    assert to_query(Document.from_networkx(random_pi_graph(500))) is None
