"""The coding that graph6, sparse6 and digraph6 share: six bits to a character, from ? to ~.

Source: B. D. McKay's description of the formats, distributed with nauty as formats.txt.
"""

import base64
import re
import struct
from collections.abc import Callable
from functools import cache
from operator import getitem

from pi_engine.errors import MAX_VERTICES, InputError, check_size
from pi_engine.messages import counted, shown

_ALPHABET = bytes(range(63, 127))
_BASE64 = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
_TO_BASE64 = bytes.maketrans(_ALPHABET, _BASE64)
_FROM_BASE64 = bytes.maketrans(_BASE64, _ALPHABET)
_ILLEGAL = re.compile(rb"[^?-~]")
_LARGEST_TABLE = 32

_Tables = tuple[list[dict[int, int]], int, Callable[[bytes], tuple[int, ...]]]


def split_size(code: bytes, kind: str, max_vertices: int) -> tuple[int, bytes]:
    """The number of vertices with which the code starts, and the characters after it."""
    if illegal := _ILLEGAL.search(code):
        found = {32: "a space", 9: "a tab"}.get(illegal[0][0]) or shown(illegal[0].decode("latin-1"))
        hint = " It may be URL-encoded." if illegal[0] == b"%" else ""
        raise InputError(
            f"{kind} has only the characters from ? to ~, "
            f"but character {illegal.start() + 1} is {found}.{hint}"
        )
    start, end = (2, 8) if code.startswith(b"~~") else (1, 4) if code.startswith(b"~") else (0, 1)
    if len(code) < end:
        raise InputError(f"This {kind} code ends before it gives the number of vertices.")
    n = 0
    for character in code[start:end]:
        n = n * 64 + character - 63
    check_size(n, max_vertices)
    return n, code[end:]


def to_bits(body: bytes) -> str:
    """The bits of legal characters, as a string of 0 and 1."""
    # Base64 also has six bits to a character, and its decoder is written in C.
    raw = base64.b64decode(body.translate(_TO_BASE64) + b"A" * (-len(body) % 4))
    return f"{int.from_bytes(raw):0{8 * len(raw)}b}"[: 6 * len(body)]


def from_bits(bits: str) -> str:
    """The characters for a string of 0 and 1, padded with zeros."""
    padded = bits + "0" * (-len(bits) % 24)
    raw = int(padded or "0", 2).to_bytes(len(padded) // 8)
    return base64.b64encode(raw).translate(_FROM_BASE64).decode()[: (len(bits) + 5) // 6]


def exact_bits(body: bytes, count: int, kind: str, order: int) -> str:
    """The `count` bits of a body that must hold just so many."""
    needed = (count + 5) // 6
    if len(body) != needed:
        hint = "It may have been cut short." if len(body) < needed else "Put each graph on a line of its own."
        if len(body) > needed and b"\\\\" in body:
            hint = "A backslash may have been doubled, as Python does when it shows a string."
        raise InputError(
            f"{kind} for {counted(order, 'vertex')} needs {counted(needed, 'character')} "
            f"after the size, but this code has {len(body):,}. {hint}"
        )
    bits = to_bits(body)
    if "1" in bits[count:]:
        raise InputError(f"The unused bits at the end of this {kind} code are not zero, so it is damaged.")
    return bits[:count]


def graph6_triangle(code: bytes, max_vertices: int) -> list[str]:
    """For each vertex j, its adjacencies to 0, …, j − 1 as a string of 0 and 1."""
    n, body = split_size(code.removeprefix(b">>graph6<<"), "graph6", max_vertices)
    bits = exact_bits(body, n * (n - 1) // 2, "graph6", n)
    return [bits[j * (j - 1) // 2 : j * (j + 1) // 2] for j in range(n)]


def graph6_rows(line: bytes, max_vertices: int = MAX_VERTICES) -> list[int]:
    """One graph6 line, without its line end, as bitsets: bit j of row i is set iff i and j are adjacent.

    >>> graph6_rows(b"Bg")
    [2, 5, 2]
    """
    if line and 0 <= (n := line[0] - 63) <= _LARGEST_TABLE and n <= max_vertices:
        tables, size, unpack = _tables(n)
        if len(line) == len(tables):
            try:
                return list(unpack(sum(map(getitem, tables, line)).to_bytes(size, "little")))
            except KeyError:
                pass  # The general path names the fault.
    triangle = graph6_triangle(line, max_vertices)
    n = len(triangle)
    square = "".join(row.ljust(n, "0") for row in triangle)
    return [int((row + square[i * n + i :: n])[::-1], 2) for i, row in enumerate(triangle)]


@cache
def _tables(n: int) -> _Tables:
    """For each place in a line, what each legal character adds to the matrix, packed in one integer."""
    pairs = [1 << (32 * i + j) | 1 << (32 * j + i) for j in range(n) for i in range(j)]
    tables = [{n + 63: 0}]
    for start in range(0, len(pairs), 6):
        six = pairs[start : start + 6]
        legal = range(0, 64, 1 << (6 - len(six)))
        tables.append({63 + v: sum(pair for k, pair in enumerate(six) if v & 32 >> k) for v in legal})
    return tables, 4 * n, struct.Struct(f"<{n}I").unpack
