"""The entry points: data, a stream or a path goes in, and readings come out one by one."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import Any, BinaryIO

import networkx as nx

from pi_engine.errors import MAX_VERTICES, InputError
from pi_engine.formats import graph6
from pi_engine.formats.decoding import decode
from pi_engine.formats.detect import detect, is_graph6
from pi_engine.formats.draft import Draft
from pi_engine.formats.reading import Reading
from pi_engine.formats.registry import FORMATS, READERS
from pi_engine.formats.streams import chunks_of, read_head, stream_lines
from pi_engine.formats.text import Source
from pi_engine.messages import shown

MAX_UPLOAD_BYTES = 25 * 2**20
MAX_FILE_BYTES = 250 * 2**20


def read_data(
    data: bytes | str, name: str = "", *, format: str | None = None, max_vertices: int = MAX_VERTICES
) -> Iterator[Reading]:
    """The graphs of an upload or a paste. The file's `name` helps where the content leaves doubt.

    >>> next(read_data("a b 0.5\\nb c 2\\nc c 1")).summary
    'edge list, 3 vertices, 2 edges; 1 loop dropped, weights ignored'
    """
    _check_format(format)
    if len(data) > MAX_UPLOAD_BYTES:
        raise InputError(
            f"The input is larger than {MAX_UPLOAD_BYTES >> 20} MB, which is the limit. "
            "Use pi-explorer check on the command line for larger files."
        )
    yield from _read_whole(data, name, format, max_vertices)


def read_stream(
    stream: BinaryIO, name: str = "", *, format: str | None = None, max_vertices: int = MAX_VERTICES
) -> Iterator[Reading]:
    """The graphs of a stream. graph6, sparse6 and digraph6 are read line by line, in constant memory."""
    _check_format(format)
    chunks = chunks_of(stream)
    head, first_line = read_head(chunks, max_vertices)
    if format in graph6.KEYS if format else is_graph6(first_line, _suffix(name)):
        lines = stream_lines(head, chunks, max_vertices)
        yield from _finish(graph6.read_lines(lines, max_vertices), [])
        return
    data = bytearray(head)
    for chunk in chunks:
        data += chunk
        if len(data) > MAX_FILE_BYTES:
            raise InputError(
                f"The input is larger than {MAX_FILE_BYTES >> 20} MB. "
                "Only graph6, sparse6 and digraph6 may be of any length."
            )
    yield from _read_whole(bytes(data), name, format, max_vertices)


def read_graphs(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    order: bool = False,
    max_vertices: int = MAX_VERTICES,
) -> Iterator[nx.Graph[Any]]:
    """The graphs of a file; with `order`, as DiGraphs that have a -> b for a < b."""
    name = os.fspath(path)
    if "\0" in name:
        raise InputError(f"{shown(name)} is not the name of a file.")
    try:
        with open(name, "rb") as stream:
            for reading in read_stream(stream, name, format=format, max_vertices=max_vertices):
                yield reading.as_order() if order else reading.graph
    except OSError as error:
        raise InputError(f"Cannot read {name}: {error.strerror or error}.") from None


def _check_format(format: str | None) -> None:
    if format is not None and format not in FORMATS:
        raise InputError(f"There is no format {shown(format)}. Choose one of: {', '.join(FORMATS)}.")


def _suffix(name: str) -> str:
    return os.path.splitext(name)[1].lower()


def _read_whole(data: bytes | str, name: str, format: str | None, max_vertices: int) -> Iterator[Reading]:
    text, notes = decode(data)
    if not text.strip() and format != "typed":
        raise InputError("The input is empty. Give a graph, such as a-b, b-c or a graph6 code.")
    source = Source(text, _suffix(name), max_vertices, format)
    return _finish(READERS[format or detect(source)](source), notes)


def _finish(drafts: Iterable[Draft], notes: list[str]) -> Iterator[Reading]:
    draft = None
    for draft in drafts:
        draft.notes += notes
        yield draft.finish()
    if draft is None:
        raise InputError("The input holds no graph.")
