"""Matrix Market, as coordinates or as a dense array.

SciPy's reader is slow to import, and sets memory aside for whatever size the header claims.
"""

from collections.abc import Iterator

from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.text import Source, content_lines, number, whole_number
from pi_engine.messages import refusal, shown

_VALUES = {"pattern": 0, "integer": 1, "real": 1, "double": 1, "complex": 2}


def read(source: Source) -> Iterator[Draft]:
    """The graph that has an edge for each entry other than zero."""
    line, banner = next(content_lines(source.text, comments=()))
    words = banner.lower().lstrip("%").split()
    if len(words) < 5 or words[0] != "matrixmarket" or words[3] not in _VALUES:
        raise refusal(line, "expected a first line like %%MatrixMarket matrix coordinate pattern symmetric.")
    dense, general = words[2] == "array", words[4] == "general"
    lines = content_lines(source.text)
    line, text = next(lines, (line, ""))
    size = [whole_number(word, line) for word in text.split()]
    if len(size) != (2 if dense else 3):
        raise refusal(line, "expected the numbers of rows, of columns and, for coordinates, of entries.")
    n = size[0]
    if n != size[1]:
        raise refusal(line, f"the matrix is {n:,} by {size[1]:,}, but an adjacency matrix is square.")
    draft = Draft("mtx", "Matrix Market", source.max_vertices)
    draft.declare_range(n, 1, line)
    below = int(words[4] == "skew-symmetric")
    places = ((i, j) for j in range(n) for i in range(0 if general else j + below, n))
    stated = size[2] if not dense else n * n if general else n * (n + 1 - 2 * below) // 2
    rows: list[list[int]] = [[] for _ in range(n)]
    found = 0
    for found, (at, text) in enumerate(lines, 1):
        cells = text.split()
        if found > stated:
            raise refusal(at, f"the header promises {stated:,} entries, but there are more.")
        values = [number(cell) for cell in (cells if dense else cells[2:])]
        if None in values or len(cells) < (0 if dense else 2) + _VALUES[words[3]] or len(values) > 2:
            raise refusal(at, f"{shown(text)} is not an entry of a {words[3]} matrix.")
        i, j = next(places) if dense else (draft.declared(str(whole_number(c, at)), at) for c in cells[:2])
        if any(values) or not values:
            rows[i].append(j)
            draft.weighted |= values not in ([], [1])
        elif not dense:
            draft.note("entries stored as 0 are not edges")
    if found < stated:
        raise refusal(line, f"the header promises {stated:,} entries, but the file ends after {found:,}.")
    if not general:
        draft.sense = Sense.UNDIRECTED
    draft.link_rows(rows, Sense.DIRECTED)
    yield draft
