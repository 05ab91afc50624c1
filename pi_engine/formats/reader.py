"""The entry points: data, a stream or a path goes in, and readings come out one by one."""

from __future__ import annotations

import codecs
import os
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, BinaryIO

import networkx as nx

from pi_engine.errors import MAX_VERTICES, InputError
from pi_engine.formats import graph6
from pi_engine.formats.detect import detect, is_graph6
from pi_engine.formats.draft import Draft
from pi_engine.formats.reading import Reading
from pi_engine.formats.registry import FORMATS, READERS
from pi_engine.formats.text import (
    COMMENT_MARKS,
    Source,
    content_lines,
    decode,
    marked_encoding,
    refusal,
    shown,
)

MAX_UPLOAD_BYTES = 25 * 2**20
MAX_FILE_BYTES = 250 * 2**20
_CHUNK = 2**16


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
    chunks = _chunks(stream)
    head, first_line = _read_head(chunks, max_vertices)
    if format in graph6.KEYS if format else is_graph6(first_line, _suffix(name)):
        lines = _stream_lines(chain([head], chunks), marked_encoding(head), max_vertices)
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


def code_lines(stream: BinaryIO, max_vertices: int = MAX_VERTICES) -> Iterator[tuple[int, str]]:
    """The numbered lines of a stream of graph6 codes, without blank lines and comments."""
    chunks = _chunks(stream)
    head, _ = _read_head(chunks, max_vertices)
    return _stream_lines(chain([head], chunks), marked_encoding(head), max_vertices)


def _chunks(stream: BinaryIO) -> Iterator[bytes]:
    # read1 returns what a pipe has now, so that a slow producer's graphs are not held back.
    read = getattr(stream, "read1", stream.read)
    return iter(lambda: read(_CHUNK), b"")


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


def _longest_line(max_vertices: int) -> int:
    """Enough for a complete graph in sparse6, the longest of the three codes."""
    return _CHUNK + max_vertices**2 * (max_vertices.bit_length() + 1) // 12


def _read_head(chunks: Iterator[bytes], max_vertices: int) -> tuple[bytes, str]:
    """Bytes that reach past the first line of content, and that line."""
    head, examined, line = b"", 0, ""
    for chunk in chain(chunks, [b""]):
        head += chunk
        if chunk and (len(head) < 3 or (b"\n" not in chunk and len(head) < 2 * examined)):
            continue
        examined = len(head)
        text = head.decode(marked_encoding(head) or "utf-8", "replace").replace("\r", "\n")
        number, line = next(content_lines(text), (0, ""))
        if 0 < number <= text.count("\n") or len(head) > _longest_line(max_vertices):
            break
    return head, line


def _stream_lines(
    chunks: Iterable[bytes], encoding: str | None, max_vertices: int
) -> Iterator[tuple[int, str]]:
    decoder = codecs.getincrementaldecoder(encoding or "utf-8")("replace")
    rest, number, after_return = "", 0, False
    for chunk in chain(chunks, [b""]):
        text = decoder.decode(chunk, final=not chunk) + ("" if chunk else "\n")
        if not text:
            continue
        # A chunk may end between the two halves of a Windows line end.
        text, after_return = text.removeprefix("\n" if after_return else ""), text.endswith("\r")
        *lines, rest = (rest + text.replace("\r\n", "\n").replace("\r", "\n")).split("\n")
        for line in lines:
            number += 1
            if (code := line.strip().strip("\ufeff\u200b\x1a")) and not code.startswith(COMMENT_MARKS):
                yield number, code
        if len(rest) > _longest_line(max_vertices):
            raise refusal(number + 1, f"this line is too long for a graph of {max_vertices:,} vertices.")
