"""The entry points: data, a stream or a path goes in, and readings come out one by one."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Any, BinaryIO

import networkx as nx

from pi_engine.errors import MAX_VERTICES, InputError
from pi_engine.formats import _packed, graph6
from pi_engine.formats._choices import readings_of
from pi_engine.formats.decoding import decode
from pi_engine.formats.detect import is_graph6
from pi_engine.formats.reading import Reading
from pi_engine.formats.registry import FORMATS
from pi_engine.formats.streams import chunks_of, read_head, stream_lines
from pi_engine.formats.text import Source
from pi_engine.messages import shown

MAX_UPLOAD_BYTES = 25 * 2**20
MAX_FILE_BYTES = 250 * 2**20
_ABOUT = re.compile(r"(?:read[ _]?me|licen[cs]e|notes|about|info)(?:\.\w+)?", re.IGNORECASE)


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
    if isinstance(data, bytes) and data.startswith(_packed.GZIP):
        data = _joined(_packed.gunzip(iter([data])), MAX_UPLOAD_BYTES, _packed.too_large(MAX_UPLOAD_BYTES))
    yield from _some(_read_files(data, name, format, max_vertices, MAX_UPLOAD_BYTES))


def read_stream(
    stream: BinaryIO, name: str = "", *, format: str | None = None, max_vertices: int = MAX_VERTICES
) -> Iterator[Reading]:
    """The graphs of a stream. graph6, sparse6 and digraph6 are read line by line, in constant memory."""
    _check_format(format)
    chunks = chunks_of(stream)
    head, first_line = read_head(chunks, max_vertices)
    alone = graph6.is_code(first_line) and not head.startswith(_packed.ZIP)
    if alone if format in graph6.KEYS else not format and is_graph6(first_line, _suffix(name)):
        drafts = graph6.read_lines(stream_lines(head, chunks, max_vertices), max_vertices)
        yield from _some(draft.finish() for draft in drafts)
        return
    error = InputError(
        f"The input is larger than {MAX_FILE_BYTES >> 20} MB. "
        "Only graph6, sparse6 and digraph6 may be of any length."
    )
    data = _joined(chain([head], chunks), MAX_FILE_BYTES, error)
    yield from _some(_read_files(data, name, format, max_vertices, MAX_FILE_BYTES))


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
    return os.path.splitext(name.lower().removesuffix(".gz"))[1]


def _joined(chunks: Iterable[bytes], limit: int, error: InputError) -> bytes:
    data = bytearray()
    for chunk in chunks:
        data += chunk
        if len(data) > limit:
            raise error
    return bytes(data)


def _read_files(data: bytes | str, name: str, format: str | None, most: int, limit: int) -> Iterator[Reading]:
    """The graphs of a text, or of each file of an archive. Among several files, each names its graphs."""
    packed = isinstance(data, bytes) and data.startswith(_packed.ZIP)
    files = _packed.members(data, limit) if packed and isinstance(data, bytes) else [(name, data)]
    files = [file for file in files if not _ABOUT.fullmatch(os.path.basename(file[0]))] or files
    for name, content in files:
        title = os.path.splitext(os.path.basename(name))[0]
        try:
            text, notes = decode(content)
            if not text.strip() and format != "typed":
                raise InputError("The input is empty. Give a graph, such as a-b, b-c or a graph6 code.")
            for reading in readings_of(Source(text, _suffix(name), most, format), notes):
                yield replace(reading, title=title) if len(files) > 1 and not reading.title else reading
        except InputError as error:
            if len(files) > 1:
                raise InputError(
                    f"In {shown(title)}, one of {len(files):,} parts of the file: {error}"
                ) from None
            raise


def _some(readings: Iterable[Reading]) -> Iterator[Reading]:
    reading = None
    for reading in readings:
        yield reading
    if reading is None:
        raise InputError("The input holds no graph.")
