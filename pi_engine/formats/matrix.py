"""Adjacency matrices, with or without labels, one or many to a file."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pi_engine.errors import InputError, check_size
from pi_engine.formats._headers import NO_ENDS
from pi_engine.formats._signs import ABOVE, ANSWERS
from pi_engine.formats.columns import _counts_rows
from pi_engine.formats.draft import _ROW_TO_COLUMN, Draft, Sense
from pi_engine.formats.rows import SPACE, Row, Table, split_table, unguard_formula
from pi_engine.formats.text import Source, is_count, number
from pi_engine.messages import counted, refusal, shown

SHOWG_TITLE = re.compile(r"^Graph \d+, order \d+\.?$", re.MULTILINE)

EDGES_NOTE = "the rows could also be edges: choose the format edgelist to read them so"
_TITLE_ROWS = 5
_MARKS = ANSWERS | dict.fromkeys(("0", "", "-", ".", "·", "na", "inf", "∞"), 0.0) | dict.fromkeys("1x×✓", 1.0)

Values = Sequence[Sequence[float]]


class _Block(NamedTuple):
    """One matrix, and the position of the row after it."""

    labels: Sequence[str] | None
    values: Values
    end: int


def is_adjacency(values: Values) -> bool:
    """Whether a square of numbers is more likely a matrix than a list of edges with weights."""
    n = len(values)
    if n > 4 or all(value in (0, 1) for row in values for value in row):
        return True
    # The rows of a Laplacian sum to zero.
    return (n > 2 and _is_graph(values, arcs=True)) or (
        _is_symmetric(values) and (n == 4 or not any(map(sum, values)))
    )


def _is_graph(values: Values, arcs: bool = False) -> bool:
    """Whether a square has the diagonal of a simple graph and, unless it may have arcs, is symmetric."""
    return not any(row[i] for i, row in enumerate(values)) and (arcs or _is_symmetric(values))


def _is_symmetric(values: Values) -> bool:
    return [*map(tuple, values)] == [*zip(*values, strict=True)]


def matrix_draft(values: Values, labels: Sequence[str] | None, max_vertices: int, line: int | None) -> Draft:
    """The graph that has an edge for each entry other than zero."""
    draft = Draft("matrix", "adjacency matrix", max_vertices)
    if labels is None:
        draft.declare_range(len(values), line=line)
    for label in labels or ():
        draft.declare(str(unguard_formula(label)), line=line)
    draft.link_rows([[j for j, value in enumerate(row) if value] for row in values], Sense.DIRECTED)
    draft.weighted = any(value not in (0, 1) for row in values for value in row)
    if draft.weighted and (mark := _mark_of_no_edge(values)):
        cause = f"this matrix has no 0 outside its diagonal, so {mark:.0f} may mean that there is no edge."
        draft._doubt = refusal(line, f"{cause} Write 0 there. If it is a weight, choose the format matrix.")
    # pandas and R number the rows and the columns of any table.
    is_numbered = labels is not None and all(map(is_count, labels)) and len(values) < 4
    if is_numbered and draft.weighted and draft.loops > 1 and not _is_symmetric(values):
        cause = "these rows may be edges, since as a matrix they have loops and are not symmetric."
        draft._doubt = refusal(line, f"{cause} {NO_ENDS} If they are a matrix, choose the format matrix.")
    if any(value < 0 for row in values for value in row):
        draft.note("negative entries count as edges")
    if draft.sense is Sense.DIRECTED:
        draft.note(_ROW_TO_COLUMN)
    return draft


def _mark_of_no_edge(values: Values) -> float:
    """Where 0 is a length, programs write −1 or a huge number for a pair that is not adjacent."""
    entries = {value for i, row in enumerate(values) for j, value in enumerate(row) if i != j}
    is_skew = all(value == -values[j][i] for i, row in enumerate(values) for j, value in enumerate(row))
    if 0 in entries or len(entries) < 2 or is_skew:
        return 0
    least, *_, most = ordered = sorted(entries)
    return least if least == -1 < 0 < ordered[1] else most if most >= max(999, 50 * ordered[-2]) else 0


def matrix_table(text: str) -> Table:
    """The rows of the text, with runs of digits such as 0110 taken apart."""
    # R heads its columns with [,1] [,2], whose commas separate nothing.
    table = split_table(re.sub(r"\[,(\d+)\]|\[(\d+),\]", r"\1\2", SHOWG_TITLE.sub("", text)))
    rows = [
        row._replace(cells=tuple(row.cells[0]))
        if len(row.cells) == 1 and re.fullmatch(r"[01]{2,}", row.cells[0]) and not _is_size(table.rows, at)
        else row
        for at, row in enumerate(table.rows)
    ]
    return table._replace(rows=rows)


def looks_like_matrix(table: Table, max_vertices: int) -> bool:
    """Whether the table is one or more matrices, or is a damaged one rather than a list of edges."""
    rows = table.rows
    binary = [
        cells
        for _, cells, _ in rows[:50]
        if len(cells) > 2 and set(cells[1:]) <= {"0", "1"} and (len(cells) > 3 or cells[0] in ("0", "1"))
    ]
    if len(binary) > 1 and 2 * len(binary) > len(rows[:50]):
        return True
    try:
        return bool([block.end for block, _ in _blocks(table, max_vertices, chosen=False)])
    except InputError:
        # An empty corner above labels, unless those are the row numbers that pandas and R put before edges.
        return len(rows) > 1 and not rows[0].cells[0] and not rows[1].cells[0].isdigit()


def read(source: Source) -> Iterator[Draft]:
    """The graphs of the matrices in the text."""
    table = matrix_table(source.text)
    for block, skipped in _blocks(table, source.max_vertices, chosen=source.chosen is not None):
        line = table.rows[block.end - len(block.values)].line
        draft = matrix_draft(block.values, block.labels, source.max_vertices, line)
        if block.labels and table.rows[max(0, block.end - len(block.values) - 1)].cells[0] in ABOVE:
            draft._turn()
        for row in skipped:
            draft.skip_title(row.line, " ".join(row.cells))
        if block.labels is None and len(block.values) in (2, 3) and source.chosen is None:
            draft.note(EDGES_NOTE)
            draft.either = ("matrix", "edgelist")
        yield draft


def _blocks(table: Table, max_vertices: int, chosen: bool) -> Iterator[tuple[_Block, list[Row]]]:
    rows, at = table.rows, 0
    while at < len(rows):
        start, titles = at, []
        while not (block := _block_at(table, at, max_vertices, chosen)):
            if not _is_size(rows, at):
                titles.append(rows[at])
            at += 1
            if at == len(rows) or at - start > _TITLE_ROWS or (titles and not _is_title(titles[-1])):
                raise _fault(rows[start:])
        # A row as wide as a matrix that has only row labels is a header that does not fit, not a title.
        n = len(block.values)
        headless = block.labels and at + n == block.end and not rows[at].gap
        # A lone 0 under other lines is more likely a vertex under edges.
        if titles and ((headless and len(titles[-1].cells) >= n) or (n == 1 and not chosen)):
            raise _fault(rows[start:])
        yield block, titles
        at = block.end


def _block_at(table: Table, at: int, max_vertices: int, chosen: bool) -> _Block | None:
    """The matrix that starts at this row, in the first layout that fits."""
    rows = table.rows
    first = rows[at].cells
    n = len(first)
    # Empty cells cost nothing, so a small file can describe a huge matrix.
    if n > max_vertices + 1:
        check_size(n - (not first[0]), max_vertices)
    for labels in (first[1:], first):
        if block := _labelled_twice(table, at, labels):
            return block
    words = [number(cell) is None and cell.lower() not in _MARKS for cell in first]
    counting = n > 2 and list(first) in ([str(i + base) for i in range(n)] for base in (0, 1))
    heads = [row.cells[0] for row in rows[at : at + n - 1]]
    # The labels, the first row, the size and the margin of each layout, and whether the labels vouch for it.
    is_header = counting or (any(words) and all(number(cell) is None for cell in first) and all(first))
    layouts: list[tuple[Sequence[str] | None, int, int, int, bool]] = [
        *[(first, at + 1, n, 0, True)] * is_header,
        (None, at, n, 0, True),
        (heads, at, n - 1, 1, n > 2 and number(first[0]) is None and not any(words[1:])),
        (first, at + 1, n, 0, False),
        (first, at + 1, n, 1, False),
    ]
    for names, start, size, margin, vouched in layouts:
        body = rows[start : start + size]
        if len(body) < size or not _ends_block(rows, start + size) or (size == 1 and first != ("0",)):
            continue
        if names is not None and not (all(names) and (vouched or (all(first) and len({*names}) == size > 2))):
            continue
        if size and all(len(row.cells) == size + margin for row in body):
            values = _values([row.cells[margin:] for row in body], size)
            # Numbers in the place of labels may be ends of edges.
            is_numbered = bool(margin) and size > 3 and _counts_rows(body)
            if not values:
                continue
            if (chosen or is_adjacency(values)) if vouched else _is_graph(values, arcs=is_numbered):
                return _Block(names, values, start + size)
    return None


def _labelled_twice(table: Table, at: int, labels: Sequence[str]) -> _Block | None:
    first, n = table.rows[at].cells, len(labels)
    body = table.rows[at + 1 : at + 1 + n]
    if not n or len(body) < n or not _ends_block(table.rows, at + 1 + n):
        return None
    heads = [row.cells[0] for row in body]
    if set(heads) != set(labels):
        # R calls the columns V1, V2, … or X1, X2, … and the rows 1, 2, …; a header may be in capitals.
        by_case = {head.casefold(): head for head in heads}
        labels = [by_case.get(label.casefold()) or re.sub(r"^[VX](?=\d+$)", "", label) for label in labels]
    if set(heads) != set(labels) or len(set(labels)) < n:
        return None
    full = all(len(row.cells) == n + 1 for row in body)
    if first[0] and n < 3 and not (full and n == 2 and number(first[0]) is None):
        return None
    if first[0] and not full and (table.separator == SPACE or number(first[-1]) is not None):
        return None
    values = _values([row.cells[1:] for row in body], n)
    # R prints a list of two edges in the same way.
    if not values or (
        n == 2 and is_count(heads[0]) and first[0] and not (is_adjacency(values) or _is_graph(values))
    ):
        return None
    # The first row and column of a symmetric matrix are alike too, and its corner is 0.
    if number(first[0]) is not None and len(labels) < len(first):
        entries = {entry for row in values for entry in row}
        counts_up = heads == [str(k + 1) for k in range(n)] and _is_graph(values, arcs=True)
        if first[0] in labels or entries == {0} or not (counts_up or entries <= {0, 1}):
            return None
    column = {label: j for j, label in enumerate(labels)}
    return _Block(heads, [[row[column[head]] for head in heads] for row in values], at + 1 + n)


def _entry(cell: str) -> float | None:
    mark = _MARKS.get(cell.lower())
    return number(cell) if mark is None else mark


def _values(rows: Sequence[Sequence[str]], n: int) -> Values | None:
    if n > 2 and all(set(row[1::2]) == {"-"} and "-" not in row[::2] for row in rows):
        return None  # These are chains, such as 1 - 2 - 4.
    known = {cell: _entry(cell) for cell in set().union(*rows)}
    entries = {cell: value for cell, value in known.items() if value is not None}
    if len(entries) < len(known) or any(len(row) > n for row in rows):
        return None
    return [[*map(entries.__getitem__, row), *[0.0] * (n - len(row))] for row in rows]


def _is_entries(row: Row) -> bool:
    return all(_entry(cell) is not None for cell in row.cells)


def _is_title(row: Row) -> bool:
    return not _is_entries(row) and any(character.isalpha() for cell in row.cells for character in cell)


def _is_size(rows: Sequence[Row], at: int) -> bool:
    """Whether the row is "n" or "n n" above a matrix of n columns."""
    cells = rows[at].cells
    if len(cells) > 2 or len(set(cells)) > 1 or not is_count(cells[0]) or at + 1 == len(rows):
        return False
    below = rows[at + 1].cells
    return cells[0] == str(len(below) if len(below) > 1 else len(below[0])) and cells[0] != "1"


def _ends_block(rows: Sequence[Row], at: int) -> bool:
    return at == len(rows) or rows[at].gap or _is_size(rows, at) or not _is_entries(rows[at])


def _fault(rows: Sequence[Row]) -> InputError:
    """Why no matrix starts at these rows."""
    start = next((i for i, row in enumerate(rows) if any(number(c) is not None for c in row.cells[1:])), 0)
    end = next((i for i in range(start + 1, len(rows)) if rows[i].gap), len(rows))
    body = rows[start:end]
    margin = int(_entry(body[-1].cells[0]) is None)
    width = len(body[0].cells) - margin
    for row in body:
        if bad := next((cell for cell in row.cells[margin:] if _entry(cell) is None), None):
            return refusal(row.line, f"{shown(bad)} is not a number, so it cannot be an entry of a matrix.")
        if len(row.cells) - margin != width:
            entries = counted(len(row.cells) - margin, "entry")
            return refusal(row.line, f"this row of the matrix has {entries}, but the first has {width}.")
    if len(body) != width:
        return refusal(
            body[0].line,
            f"this matrix has {counted(len(body), 'row')} and {counted(width, 'column')}, but an adjacency "
            "matrix is square. If the rows are edges, choose the format edgelist.",
        )
    return refusal(rows[0].line, "the rows and the columns of a matrix need the same labels, each used once.")
