"""Where the edges of a table are: its title, its header, and the two columns of ends."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from pi_engine.formats.rows import SPACE, Quoted, Row, Table
from pi_engine.formats.text import number
from pi_engine.formats.typed import OPERATOR
from pi_engine.messages import counted, refusal, shown

_TITLE_ROWS = 20
_FILLER = r"(?:node|vertex|name|label|id|index)*"
_ALWAYS_HEADERS = [
    re.compile(rf"{_FILLER}(?:{words}){_FILLER}")
    for words in ("sources?|from|src", "targets?|to|dst|dest|destination|tgt|trg")
]
# These could be vertices too, so they count as a header only if no other row has them.
_LIKELY_HEADERS = {
    *(("u", "v"), ("i", "j"), ("tail", "head"), ("start", "end"), ("parent", "child"), ("child", "parent")),
    *(("lower", "upper"), ("smaller", "larger"), ("origin", "destination"), ("sender", "receiver")),
    *(("quelle", "ziel"), ("von", "nach"), ("source", "cible"), ("origen", "destino"), ("row", "col")),
}
_COUNTERS = ("", "id", "edge", "edgeid", "index", "no", "nr", "n", "unnamed0")
_LIFT = "If it is a title, start it with #. If it is an edge, choose the format edgelist."


@dataclass(frozen=True)
class Columns:
    """The rows from `start` on hold edges, from column `source` to column `target`."""

    start: int = 0
    source: int = 0
    target: int = 1
    header: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


def plain(word: str) -> str:
    """A header cell without case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", word).lower()


def named_columns(table: Table) -> Columns | None:
    """The columns, if a header calls them source and target, or the like."""
    if table.comments:
        comment = table.comments[-1].lstrip("#%/ \t")
        words = tuple(re.split(r"[\s,;|]+", comment))
        # "# edges from a to b" is prose, not a header.
        if (ends := _named_ends(words)) and sorted(ends) == [0, 1] and not _starts_with_header(table, words):
            return Columns(0, *ends, header=words)
    for at, (_, cells, _) in enumerate(table.rows[:_TITLE_ROWS]):
        if not (ends := _named_ends(cells)):
            continue
        below = table.rows[at + 1 :]
        if _is_prose(table, cells, below) or any(re.fullmatch(OPERATOR, cell) for cell in cells):
            continue
        # Rows above that share a vertex with those below are edges, and then this row is one too.
        above = [row.cells for row in table.rows[:at] if 1 < len(row.cells) <= len(cells)]
        if _recurs([name for row in above if _is_like_edge(row) for name in row[:2]], table.rows[at:]):
            return None
        notes = (f"{counted(at, 'line')} above the header skipped",) if at else ()
        if _has_row_names(cells, below):
            return Columns(at + 1, ends[0] + 1, ends[1] + 1, ("", *cells), notes)
        return Columns(at + 1, *ends, cells, notes)
    return None


def find_columns(table: Table, chosen: bool) -> Columns:
    """The columns of any table of edges. With `chosen`, the user has said that it is one."""
    if named := named_columns(table):
        return named
    rows = table.rows
    start = 0
    while start < min(_TITLE_ROWS, len(rows) - 1) and _is_title(table, start, chosen):
        start += 1
    notes = [f"line {row.line} ({_text(row)}) skipped as a title" for row in rows[:start]]
    if len(rows) < start + 2:
        return Columns(start, notes=tuple(notes))
    first, below = rows[start], rows[start + 1 :]
    if _is_header(first.cells, below):
        header = ("", *first.cells) if _has_row_names(first.cells, below) else first.cells
        if [plain(cell) for cell in header[:2]] in (["id", "label"], ["id", "name"]) and not chosen:
            raise refusal(first.line, "this is a table of vertices. Open the table of edges instead.")
        if plain(header[1]) in ("weight", "value", "degree") and not chosen:
            raise refusal(
                first.line, f"an edge needs two columns of vertices, but the second is {shown(header[1])}."
            )
        skip = int(len(header) > 2 and plain(header[0]) in _COUNTERS)
        ends = f"{shown(header[skip])} and {shown(header[skip + 1])}"
        notes.append(f"line {first.line} read as a header, with the ends of each edge under {ends}")
        return Columns(start + 1, skip, skip + 1, header, tuple(notes))
    ends_of_first = first.cells[:2]
    if len(ends_of_first) == 2 and all(map(_is_word, ends_of_first)) and not _recurs(ends_of_first, below):
        notes.append(
            f"line {first.line} ({_text(first)}) read as an edge: start it with # if it is a heading"
        )
    return Columns(start, notes=tuple(notes))


def _named_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    words = [plain(cell) for cell in cells]
    # "Source" wins over "Source label", and "source id" over "source name", which two vertices may share.
    found = [
        sorted((len(word), i) for i, word in enumerate(words) if pattern.fullmatch(word))
        for pattern in _ALWAYS_HEADERS
    ]
    return (found[0][0][1], found[1][0][1]) if all(found) else None


def _starts_with_header(table: Table, words: tuple[str, ...]) -> bool:
    cells = table.rows[0].cells if table.rows else ()
    return _named_ends(cells) is not None and cells == words and not isinstance(cells[0], Quoted)


def _is_prose(table: Table, cells: Sequence[str], below: Sequence[Row]) -> bool:
    """A title such as "Flights from A to B" has more words than the table has columns."""
    widest = max((len(row.cells) for row in below), default=len(cells))
    return table.separator == SPACE and len(cells) > widest and _named_ends(cells) not in ((0, 1), (1, 0))


def _has_row_names(header: Sequence[str], below: Sequence[Row]) -> bool:
    """R writes a quoted row number before each row, and no heading for it."""
    return bool(below) and all(
        len(cells) == len(header) + 1 and isinstance(cells[0], Quoted) and cells[0] == str(position)
        for position, (_, cells, _) in enumerate(below, 1)
    )


def _is_title(table: Table, at: int, chosen: bool) -> bool:
    row, below = table.rows[at], table.rows[at + 1 :]
    words = [cell for cell in row.cells if _is_word(cell)]
    if not words or _recurs(words, below):
        return False
    if len(row.cells) == 1:
        return below[0].gap or SPACE in row.cells[0] or _numeric_ends(below[1:])
    if table.separator != SPACE:
        return False
    # The words of a title look like cells.
    if below[0].gap and not all(other.gap for other in below[1:]):
        return True
    if len(row.cells) > max(len(other.cells) for other in below) and _numeric_ends(below[1:]):
        return True
    if not chosen and _is_word(row.cells[0]) and number(row.cells[1]) is not None and _numeric_ends(below):
        raise refusal(row.line, f"{_text(row)} may be a title or an edge. {_LIFT}")
    return False


def _is_header(cells: Sequence[str], below: Sequence[Row]) -> bool:
    if len(cells) < 2:
        return False
    if len(cells) > 2 and not cells[0]:
        return all(row.cells[0].isdigit() for row in below)
    if any(number(cell) is not None for cell in cells[:2]) or _recurs(cells[:2], below):
        return False
    if (
        plain(cells[1]) == "weight"
        or _numeric_ends(below)
        or (len(cells) > 2 and plain(cells[0]) in ("id", "edge", "index"))
    ):
        return True
    for column in range(2, len(cells)):
        entries = [row.cells[column] for row in below if len(row.cells) > column and row.cells[column]]
        if entries and _is_word(cells[column]) and all(number(entry) is not None for entry in entries):
            return True
    one, other = plain(cells[0]), plain(cells[1])
    if (one, other) in _LIKELY_HEADERS or (one, other) == ("id", "label"):
        # Among vertices with one-letter names, u v is an edge.
        return len(one) > 1 or any(len(cell) > 1 for row in below for cell in row.cells[:2])
    stem = one[:-1]
    twins = bool(stem) and (one, other) in ((stem + "1", stem + "2"), (stem + "a", stem + "b"))
    return twins and not any(plain(cell).startswith(stem) for row in below for cell in row.cells[:2])


def _is_like_edge(cells: Sequence[str]) -> bool:
    """A word and a number, as in "Homework 3", are more likely a title."""
    return not (_is_word(cells[0]) and number(cells[1]) is not None)


def _is_word(cell: str) -> bool:
    return sum(map(str.isalpha, cell)) >= 3


def _numeric_ends(rows: Sequence[Row]) -> bool:
    return bool(rows) and all(number(cell) is not None for row in rows for cell in row.cells[:2])


def _recurs(names: Sequence[str], rows: Sequence[Row]) -> bool:
    return any(cell in names for row in rows for cell in row.cells[:2])


def _text(row: Row) -> str:
    return shown(" ".join(row.cells))
