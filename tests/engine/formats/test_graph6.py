"""The six-bit codes, against NetworkX, and streams of them."""

import io
import itertools

import networkx as nx
import pytest

from pi_engine.errors import InputError
from pi_engine.formats import graph6_rows, read_stream, write_graph6
from tests.engine.formats.helpers import read_one, sketch


@pytest.mark.parametrize("order", [*range(18), 28, 31, 32, 33, 60, 62, 63, 64, 130])
def test_agrees_with_networkx(order):
    for density in (0, 0.1, 0.5, 1):
        graph = nx.gnp_random_graph(order, density, seed=order)
        code = nx.to_graph6_bytes(graph, header=False).strip()
        rows = [sum(1 << other for other in graph[vertex]) for vertex in graph]
        assert write_graph6(graph) == code.decode()
        assert graph6_rows(code) == graph6_rows(b">>graph6<<" + code) == rows
        assert sketch(read_one(code).graph) == sketch(graph)
        assert sketch(read_one(nx.to_sparse6_bytes(graph, header=False)).graph) == sketch(graph)


@pytest.mark.parametrize("line", [b"", b"B", b"Bgg", b"Bh", b"B!", b"B\xff", b"Bg\n", b":Bd", b"&BP?", b"~?"])
def test_rows_are_strict(line):
    with pytest.raises(InputError):
        graph6_rows(line)


def test_rows_obey_the_limit():
    with pytest.raises(InputError, match="the limit is 2"):
        graph6_rows(b"Bg", 2)


class Pieces:
    """A stream that hands out the given pieces, as a pipe would."""

    def __init__(self, pieces):
        self.pieces = iter(pieces)

    def read(self, size):
        return next(self.pieces, b"")


def test_an_endless_stream_is_read_lazily():
    readings = read_stream(Pieces(itertools.repeat(b"Bg\n")))
    assert [len(reading.graph) for reading in itertools.islice(readings, 5)] == [3] * 5


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_line_numbers_survive_any_chunking(encoding):
    data = "# two\r\nBg\r\n\r\nBw\r\nB!\r\n".encode(encoding)
    readings = read_stream(Pieces(data[i : i + 1] for i in range(len(data))))
    assert [next(readings).graph.number_of_edges() for _ in range(2)] == [2, 3]
    with pytest.raises(InputError, match="Line 5"):
        next(readings)


def test_an_endless_line_is_refused():
    stream = Pieces(itertools.chain([b"Bg\n"], itertools.repeat(b"?" * 1000)))
    with pytest.raises(InputError, match="Line 2: this line is too long"):
        list(read_stream(stream, max_vertices=10))


def test_the_stream_is_left_open():
    stream = io.BytesIO(b"Bg")
    list(read_stream(stream))
    assert not stream.closed


@pytest.mark.parametrize("header", [True, False])
@pytest.mark.parametrize("encode", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_codes_as_python_prints_them(encode, header):
    # The first character of a code depends on the size, and may be a bracket, a sign or a backtick.
    for order in (*range(1, 66), 170):
        graph = nx.gnp_random_graph(order, 0.3, seed=order)
        code = encode(graph, header=header)
        for text in (repr(code), repr([code]), f"Graph({code!r})"):
            assert nx.utils.graphs_equal(read_one(text).graph, graph), text
