"""A stream of graph6 codes, line by line and in constant memory, in any Unicode encoding."""

import codecs
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import BinaryIO

from pi_engine.errors import MAX_VERTICES
from pi_engine.formats._packed import GZIP, ZIP, gunzip
from pi_engine.formats.decoding import marked_encoding
from pi_engine.formats.text import COMMENT_MARKS, content_lines
from pi_engine.messages import refusal

_CHUNK = 2**16


def code_lines(stream: BinaryIO, max_vertices: int = MAX_VERTICES) -> Iterator[tuple[int, str]]:
    """The numbered lines of a stream of graph6 codes, without blank lines and comments."""
    chunks = chunks_of(stream)
    head, _ = read_head(chunks, max_vertices)
    return stream_lines(head, chunks, max_vertices)


def chunks_of(stream: BinaryIO) -> Iterator[bytes]:
    """What a pipe has now, each time, so that a slow producer's graphs are not held back.

    A gzip stream is unpacked on the way.
    """
    read = getattr(stream, "read1", stream.read)
    chunks, head = iter(lambda: read(_CHUNK), b""), b""
    while len(head) < len(GZIP) and (chunk := next(chunks, b"")):
        head += chunk
    whole = chain([head] if head else [], chunks)
    return gunzip(whole) if head.startswith(GZIP) else whole


def _longest_line(max_vertices: int) -> int:
    """Enough for a complete graph in sparse6, the longest of the three codes."""
    return _CHUNK + max_vertices**2 * (max_vertices.bit_length() + 1) // 12


def read_head(chunks: Iterator[bytes], max_vertices: int) -> tuple[bytes, str]:
    """Bytes that reach past the first line of content, and that line."""
    head, examined, line = b"", 0, ""
    for chunk in chain(chunks, [b""]):
        head += chunk
        if chunk and (len(head) < 3 or (b"\n" not in chunk and len(head) < 2 * examined)):
            continue
        if head.startswith(ZIP):
            break
        examined = len(head)
        text = head.decode(marked_encoding(head) or "utf-8", "replace").replace("\r", "\n")
        number, line = next(content_lines(text), (0, ""))
        if 0 < number <= text.count("\n") or len(head) > _longest_line(max_vertices):
            break
    return head, line


def stream_lines(head: bytes, chunks: Iterable[bytes], max_vertices: int) -> Iterator[tuple[int, str]]:
    """`code_lines` for a stream whose head has been read."""
    decoder = codecs.getincrementaldecoder(marked_encoding(head) or "utf-8")("replace")
    rest, number, after_return = "", 0, False
    for chunk in chain([head], chunks, [b""]):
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
