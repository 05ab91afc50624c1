"""graph6, sparse6 and digraph6: one graph to a line, told apart by the first character."""

import re
import sys
from collections.abc import Iterable, Iterator

from pi_engine.errors import InputError
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.sixbit import exact_bits, graph6_triangle, split_size, to_bits
from pi_engine.formats.text import Source, content_lines
from pi_engine.messages import refusal

KEYS = ("graph6", "sparse6", "digraph6")
SUFFIXES = (".g6", ".s6", ".d6", ".graph6", ".sparse6", ".digraph6")

_HEADER = re.compile(r">>(?:graph|sparse|digraph)6<<")
_SHAPE = re.compile(r"[:&]?[?-~]+")
# nauty's programs report on standard error in such lines, which end up in files and pastes.
_REPORTS = (">A ", ">Z ")


def has_shape(line: str) -> bool:
    """Whether the line has only characters that a code could have."""
    return _SHAPE.fullmatch(line) is not None


def is_code(line: str) -> bool:
    """Whether a file that starts with this line belongs to the family, whatever its name."""
    if _HEADER.match(line) or line.startswith(_REPORTS):
        return True
    if not has_shape(line):
        return False
    if line[0] in ":&":
        return True
    try:
        n, body = split_size(line.encode(), "graph6", sys.maxsize)
        exact_bits(body, n * (n - 1) // 2, "graph6", n)
    except InputError:
        return False
    return True


def read(source: Source) -> Iterator[Draft]:
    """The graphs of a text."""
    return read_lines(content_lines(source.text), source.max_vertices)


def read_lines(lines: Iterable[tuple[int, str]], max_vertices: int) -> Iterator[Draft]:
    """The graphs of numbered, trimmed lines."""
    for line, text in lines:
        code = text[header.end() :] if (header := _HEADER.match(text)) else text
        if code and not code.startswith(_REPORTS):
            try:
                draft = read_code(code, max_vertices)
            except InputError as error:
                raise refusal(line, str(error)) from None
            yield draft


def read_code(text: str, max_vertices: int) -> Draft:
    """The graph of one code."""
    code = _HEADER.sub("", text, count=1).encode("latin-1", "backslashreplace")
    if not text.isascii():
        raise InputError("graph6 has only the characters from ? to ~, but this line has others.")
    if code.startswith(b";"):
        raise InputError("Incremental sparse6 is not read. Convert the file with nauty's copyg -s.")
    if code.startswith(b"+"):
        raise InputError(
            "digraph6 starts with &. A code that starts with + comes from an old version of GAP's "
            "Digraphs package and means something else. Write it again with a current version."
        )
    if code.startswith(b":"):
        return _sparse6(code[1:], max_vertices)
    if code.startswith(b"&"):
        return _digraph6(code[1:], max_vertices)
    triangle = graph6_triangle(code, max_vertices)
    draft = Draft("graph6", "graph6", max_vertices, Sense.UNDIRECTED)
    draft.declare_range(len(triangle))
    for j, row in enumerate(triangle):
        for one in re.finditer("1", row):
            draft.link(one.start(), j)
    return draft


def _digraph6(code: bytes, max_vertices: int) -> Draft:
    n, body = split_size(code, "digraph6", max_vertices)
    draft = Draft("digraph6", "digraph6", max_vertices, Sense.DIRECTED)
    draft.declare_range(n)
    for one in re.finditer("1", exact_bits(body, n * n, "digraph6", n)):
        draft.link(*divmod(one.start(), n))
    return draft


def _sparse6(code: bytes, max_vertices: int) -> Draft:
    n, body = split_size(code, "sparse6", max_vertices)
    draft = Draft("sparse6", "sparse6", max_vertices, Sense.UNDIRECTED)
    draft.declare_range(n)
    bits = to_bits(body)
    step = 1 + max(1, (n - 1).bit_length())
    current = 0
    for start in range(0, len(bits) - step + 1, step):
        current += bits[start] == "1"
        other = int(bits[start + 1 : start + step], 2)
        if max(current, other) >= n:
            # Only the padding, which is all ones, may run past the last vertex.
            if "0" in bits[start + 1 :] and n > 1:
                raise InputError(f"This sparse6 code goes past its {n:,} vertices, so it is damaged.")
            break
        if other > current:
            current = other
        else:
            draft.link(other, current)
    return draft
