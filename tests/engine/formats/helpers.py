"""A short notation for small graphs, and the two ways in which reading can end."""

import io
from pathlib import Path

import pytest

from pi_engine.errors import InputError
from pi_engine.formats import read_data, read_stream

SMALL = Path(__file__).parent / "small"


def sketch(graph):
    """Sorted edges and isolated vertices, as in "a~b b~c d". An arc is written a>b."""
    if graph.is_directed():
        parts = [f"{a}>{b}" for a, b in graph.edges]
    else:
        parts = ["~".join(sorted(map(str, edge))) for edge in graph.edges]
    return " ".join(sorted(parts) + sorted(str(v) for v in graph if not graph.degree(v)))


def read_one(data, name="", **options):
    """The only reading of the data, which must be the same from a stream."""
    (reading,) = read_data(data, name, **options)
    raw = data.encode() if isinstance(data, str) else data
    (streamed,) = read_stream(io.BytesIO(raw), name, **options)
    assert (sketch(streamed.graph), streamed.summary) == (sketch(reading.graph), reading.summary)
    return reading


def refusal(data, name="", **options):
    """The message with which the data is refused."""
    with pytest.raises(InputError) as caught:
        list(read_data(data, name, **options))
    return str(caught.value)
