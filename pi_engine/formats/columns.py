"""Where the edges of a table are: its title, its header, and the two columns of ends."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from pi_engine.formats._headers import (
    COUNTERS,
    LETTERS,
    NOT_ENDS,
    NUMBERED,
    TITLE_WORD,
    are_a_pair,
    are_twins,
    is_header_word,
    named_ends,
    plain,
)
from pi_engine.formats._signs import OPERATOR, is_short
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import SPACE, Quoted, Row, Table
from pi_engine.formats.text import is_count, number
from pi_engine.messages import counted, refusal, shown

_TITLE_ROWS = 20
_SPAN = re.compile(r"(?:start|begin|left|low?|min|l) (?:end|finish|stop|right|hi(?:gh)?|max|r)")


@dataclass(frozen=True)
class Columns:
    """The rows from `start` on hold edges, from column `source` to column `target`.

    `either` names this reading of the first row and the other, if both are likely.
    """

    start: int = 0
    source: int = 0
    target: int = 1
    header: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    either: tuple[str, ...] = ()

    def _ends(self, cells: Sequence[str]) -> list[str]:
        """The one or two names in a row, or none."""
        return [cells[at] for at in (self.source, self.target) if at < len(cells) and cells[at]]


def named_columns(table: Table) -> Columns | None:
    """The columns, if a header calls them source and target, or the like."""
    if table.comments:
        comment = table.comments[-1].lstrip("#%/ \t")
        words = tuple(re.split(r"[\s,;|]+", comment))
        # "# edges from a to b" is prose, not a header.
        if (ends := named_ends(words)) and sorted(ends) == [0, 1] and not _starts_with_header(table, words):
            return Columns(0, *ends, header=words)
    for at, (_, cells, _) in enumerate(table.rows[:_TITLE_ROWS]):
        if not (ends := named_ends(cells)):
            continue
        below = table.rows[at + 1 :]
        if _is_prose(table, cells, below) or any(
            re.fullmatch(rf"{OPERATOR}|[][{{}}]", cell) for cell in cells
        ):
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


def find_columns(table: Table, chosen: bool, headed: bool = False) -> Columns:
    """The columns of any table of edges. With `chosen`, the user has said that it is one.

    With `headed`, a rule stood under its first row.
    """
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
    cells, either = first.cells, ("headless", "headed") if start == 0 else ()
    if (
        headed
        and not chosen
        and cells in NUMBERED
        and _recurs(cells[:2], below)
        and not _has_row_names(cells, below)
    ):
        raise AmbiguousInput(
            first.line, f"{_text(first)} may number the columns, or be an edge.", ("", *either)
        )
    if _is_header(cells, below) or (headed and len(cells) > 1 and not _recurs(cells, below)):
        header = ("", *cells) if _has_row_names(cells, below) else cells
        if not chosen:
            _check_header(first.line, header, below)
        skip = int(len(header) > 2 and plain(header[0]) in (*COUNTERS, "weight"))
        ends = f"{shown(header[skip])} and {shown(header[skip + 1])}"
        notes.append(f"line {first.line} read as a header, with the ends of each edge under {ends}")
        sure = headed or len(header) > 2 or _numeric_ends(below) or all(map(is_header_word, cells))
        return Columns(start + 1, skip, skip + 1, header, tuple(notes), () if sure else either[::-1])
    if len(cells) > 1 and all(map(_is_word, cells[:2])) and not _recurs(cells[:2], below):
        notes.append(
            f"line {first.line} ({_text(first)}) read as an edge: start it with # if it is a heading"
        )
    elif tuple(map(plain, cells[:2])) not in LETTERS and (_recurs(cells[:2], below) or is_count(cells[0])):
        either = ()
    return Columns(start, notes=tuple(notes), either=either)


def _check_header(line: int, header: Sequence[str], below: Sequence[Row]) -> None:
    words = [plain(cell) for cell in header]
    if words[:2] in (["id", "label"], ["id", "name"]):
        raise refusal(line, "this is a table of vertices. Open the table of edges instead.")
    if words[1] in NOT_ENDS or (len(header) == 2 and not is_header_word(header[1]) and _are_facts(below)):
        raise refusal(line, f"an edge needs two columns of vertices, but the second is {shown(header[1])}.")
    at = int(len(words) > 2)
    spans = [[number(cell) for cell in row.cells[at : at + 2]] for row in below]
    if _SPAN.fullmatch(" ".join(words[at : at + 2])) and words[0] != "edge":
        rising = all(
            len(span) == 2 and None not in span and sorted(span, key=lambda x: x or 0) == span
            for span in spans
        )
        if rising and (at or len({end for span in spans for end in span}) == 2 * len(spans) > 2):
            raise refusal(
                line,
                "this looks like a table of intervals, which is not read. List the pairs that overlap. "
                f"If they are the ends of edges, choose the format {'indexed' if at else 'edgelist'}.",
            )


def _are_facts(rows: Sequence[Row]) -> bool:
    """If no name comes up twice, the numbers beside the names are more likely facts about them."""
    cells = [cell for row in rows for cell in row.cells]
    if len(rows) < 3 or not len(set(cells)) == len(cells) == 2 * len(rows):
        return False
    return None not in map(number, cells[1::2]) and all(map(_is_word, cells[::2]))


def _starts_with_header(table: Table, words: tuple[str, ...]) -> bool:
    cells = table.rows[0].cells if table.rows else ()
    return named_ends(cells) is not None and cells == words and not isinstance(cells[0], Quoted)


def _is_prose(table: Table, cells: Sequence[str], below: Sequence[Row]) -> bool:
    """A title such as "Flights from A to B" has more words than the table has columns."""
    widest = max((len(row.cells) for row in below), default=len(cells))
    return table.separator == SPACE and len(cells) > widest and named_ends(cells) not in ((0, 1), (1, 0))


def _has_row_names(header: Sequence[str], below: Sequence[Row]) -> bool:
    """R and pandas print a number before each row, and no heading for it."""
    if not below or any(len(row.cells) != len(header) + 1 for row in below) or not _counts_rows(below):
        return False
    return isinstance(below[0].cells[0], Quoted) or not _ends_in_weights(below, headed=True)


def _counts_rows(rows: Sequence[Row]) -> bool:
    """Whether the first column runs 0, 1, 2, … or 1, 2, 3, …"""
    first = int(rows[0].cells[0] == "1")
    return all(row.cells[0] == str(position) for position, row in enumerate(rows, first))


def _ends_in_weights(rows: Sequence[Row], headed: bool = False) -> bool:
    """Whether the third cells of rows that may be numbered are plainly no vertices."""
    second, third = ([row.cells[column] for row in rows] for column in (1, 2))
    if not all(map(is_count, second)):
        return False
    if not all(is_count(cell.removeprefix("-") if headed else cell) for cell in third):
        return True
    # Along a path, the ends count up just as the numbers of rows do.
    is_path = (
        all(one.cells[1] == other.cells[0] for one, other in pairwise(rows))
        and rows[-1].cells[0] != second[-1]
    )
    rising = sum(int(a) < int(b) for a, b in zip(second, third, strict=True))
    like_ends = 3 * rising >= 2 * len(rows) and max(map(int, third)) <= max(map(int, second)) + 2
    is_far = min(map(int, third)) > 100 * (max(map(int, second)) + len(rows))
    return len(rows) > 1 and (set(third) == {"1"} or is_far or (is_path and not like_ends))


def _is_title(table: Table, at: int, chosen: bool) -> bool:
    row, below = table.rows[at], table.rows[at + 1 :]
    words = [cell for cell in row.cells if _is_word(cell) and cell[0] != "{"]
    if not words or _recurs(words, below):
        return False
    if below[1:] and _is_header(below[0].cells, below[1:]) and all(map(_is_word, below[0].cells)):
        return not (len(row.cells) == 2 and are_a_pair(*row.cells))
    if len(row.cells) == 1:
        named = TITLE_WORD.fullmatch(plain(words[0])) and (len(below[0].cells) > 1)
        return bool(named) or below[0].gap or SPACE in row.cells[0] or _numeric_ends(below[1:])
    if table.separator != SPACE:
        return False
    # The words of a title look like cells.
    if below[0].gap and not all(other.gap for other in below[1:]):
        return True
    if len(row.cells) > max(len(other.cells) for other in below) and _short_ends(below[1:]):
        return True
    if len(row.cells) == 2 < min(len(other.cells) for other in below):
        return row.cells[1].endswith(":") or not (
            _has_row_names(row.cells, below) or _is_header(row.cells, below)
        )
    named = any(TITLE_WORD.fullmatch(plain(word)) for word in words) or row.cells[-1].endswith(":")
    return named and (_short_ends(below) or not chosen) and len(below[0].cells) > 1


def _is_header(cells: Sequence[str], below: Sequence[Row]) -> bool:
    if len(cells) < 2:
        return False
    if len(cells) > 2 and not cells[0]:
        return all(row.cells[0].isdigit() for row in below)
    ends = {cell for row in below for cell in row.cells[:2]}
    # pandas numbers the columns that have no names.
    above_words = len(ends) < 2 * len(below) and all(number(end) is None for end in ends)
    if cells in NUMBERED and (above_words or _has_row_names(cells, below)):
        return True
    if any(number(cell) is not None for cell in cells[:2]) or _recurs(cells[:2], below):
        return False
    one, other = plain(cells[0]), plain(cells[1])
    if other == "weight" or _numeric_ends(below) or (len(cells) > 2 and one in ("id", "edge", "index", "nr")):
        return True
    # Words above numbers are a header. In the second column, a few numbers may be vertices.
    for column in range(1 if len(below) > 2 and all(map(_is_word, cells)) else 2, len(cells)):
        entries = [row.cells[column] for row in below if len(row.cells) > column and row.cells[column]]
        if entries and number(cells[column]) is None and all(number(entry) is not None for entry in entries):
            return True
    if all(map(is_header_word, cells[:2])) or (all(map(_is_word, cells[:2])) and _short_ends(below)):
        return True
    if (one, other) in LETTERS:
        # Beside t, w or x, the letters u and v are an edge.
        return not any(len(end) == 1 and abs(ord(end) - ord(cells[0][0])) <= 3 for end in ends)
    return are_twins(cells[0], cells[1], ends) or _has_row_names(cells, below)


def _short_ends(rows: Sequence[Row]) -> bool:
    """Whether the ends are symbols. Al and Cy are as short, but are names."""
    ends = {cell for row in rows for cell in row.cells[:2]}
    return all(map(is_short, ends)) and not all(re.fullmatch("[A-Z][a-z]", end) for end in ends)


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
