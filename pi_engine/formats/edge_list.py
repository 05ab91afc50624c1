"""Edge lists, CSV and TSV: the two ends of an edge on each row, perhaps among other columns."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal

from pi_engine.formats._audit import MISSING, audit
from pi_engine.formats._doubts import (
    ZEROS_NOTE,
    are_zeros,
    check_names,
    check_widths,
    doubt_columns,
    doubt_zeros,
    weights_at,
)
from pi_engine.formats._headers import named_ends, plain, starts_higher
from pi_engine.formats._mentions import Mention
from pi_engine.formats._signs import ABOVE
from pi_engine.formats._values import set_name
from pi_engine.formats.columns import Columns, _counts_rows, find_columns
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import SPACE, Quoted, Row, Table, split_table, unguard_formula
from pi_engine.formats.text import Source, is_count, number
from pi_engine.messages import counted, refusal, shown

_FLOAT = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20}|(?:\.[0-9]{0,20})?[eE]\+(?:0[0-9]|[0-9]))")
_OTHER_RELATIONS = {*ABOVE, "||", "∥"}
_SENSES = {"directed": Sense.DIRECTED, "undirected": Sense.UNDIRECTED}


def read(source: Source) -> Iterator[Draft]:
    """The one graph of the table."""
    table = _without_index_name(split_table(source.text))
    if source.chosen == "indexed":
        width = len(table.rows[-1].cells) if table.rows else 0
        if width < 3:
            raise refusal(None, "a numbered row needs three cells: its number, and the two ends of an edge.")
        rows = [row._replace(cells=row.cells[1:]) if len(row.cells) >= width else row for row in table.rows]
        table = table._replace(rows=rows)
    columns = Columns()
    if source.chosen != "headless":
        columns = find_columns(table, source.chosen not in (None, "indexed"), source.headed)
    rows = table.rows[columns.start :]
    if table.separator == SPACE:
        draft = Draft("edgelist", "edge list", source.max_vertices)
    else:
        kind = "TSV" if table.separator == "\t" else "CSV"
        draft = Draft("csv", f"{kind} edge list", source.max_vertices)
    draft.notes += ["the first column read as the names of the rows"] * (source.chosen == "indexed")
    draft.notes += columns.notes
    draft.either = columns.either
    if table.separator == "\t" and not columns.header:
        # Several tabs in a row may only be there to line the columns up.
        rows = [
            row._replace(cells=tuple(filter(None, row.cells)))
            if "" in row.cells and row.cells[:-1] != ("",)
            else row
            for row in rows
        ]
    if source.chosen is None:
        check_names(rows, columns, table.separator)
        draft.either = doubt_columns(rows, columns) or draft.either
        check_widths(rows, columns, table.separator)
        doubt_zeros(rows, columns)
        audit([*_mentions(rows, columns)], "edgelist", None if columns.header else source)
    elif source.chosen in ("indexed", "headless"):
        check_names(rows, columns, table.separator)
        check_widths(rows, columns, table.separator)
    if "{" in source.text:
        rows = _with_sets(rows, columns, source.chosen, table.separator)
    if source.chosen == "nonzero":
        draft.notes.append(ZEROS_NOTE)
        for row in rows:
            for end in filter(None, (_cell(row, columns.source), _cell(row, columns.target))):
                draft.vertex(str(end), row.line)
        rows = [row for row, is_zero in zip(rows, are_zeros(rows, columns), strict=True) if not is_zero]
    _read_comments(draft, table)
    _read_rows(draft, rows, columns, guarded=table.separator != SPACE)
    if (
        columns.header
        and not named_ends(columns.header)
        and starts_higher(*columns.header[columns.source :][:2])
    ):
        draft._turn()
    _read_other_columns(draft, rows, columns, source.chosen is not None)
    if source.chosen is None:
        for row in table.rows[: columns.start - bool(columns.header)] if columns.start else ():
            draft.check_title(row.line, " ".join(row.cells))
    _remark(draft, source, table, columns)
    yield draft


def _without_index_name(table: Table) -> Table:
    """pandas prints the name of its index on a line of its own, under a header that has no cell for it."""
    widths = [len(row.cells) for row in table.rows[:50]]
    is_printed = widths[2:] and widths[1] == 1 < widths[0] and {*widths[2:]} == {widths[0] + 1}
    if is_printed and not any(map(is_count, table.rows[1].cells)) and _counts_rows(table.rows[2:]):
        return table._replace(rows=[table.rows[0], *table.rows[2:]])
    return table


def _mentions(rows: Sequence[Row], columns: Columns) -> Iterator[Mention]:
    vouched = named_ends(columns.header) is not None
    for line, cells, _ in rows:
        names = columns._ends(cells)
        if names and vouched:
            yield Mention(line, names, "-")
        elif names:
            joint: Literal["", ":"] = ":" if columns.header and names[1:] else ""
            # CSV needs quotes around any comma, so they are no evidence there.
            yield Mention(line, [str(name) if "," in name else name for name in names], joint)


def _remark(draft: Draft, source: Source, table: Table, columns: Columns) -> None:
    """Point out what was taken at its word, but may not have been meant so."""
    if not columns.header and draft.index and all("-" in name[1:] for name in draft.index):
        draft.note("hyphens read as parts of names: choose the format typed if they are edges")
    words = [name for name in draft.index if number(name) is None]
    if len(words) == 1 and len(draft.index) > 3:
        draft.note(f"{shown(words[0])} read as a vertex, though all others are numbers")
    elif missing := next((name for name in words if name in MISSING), None):
        draft.note(f"{shown(missing)} read as a vertex, not as a missing value")
    for name in words:
        if any(part.strip() in draft.index for part in re.split("[,;]", name) if part != name):
            draft.note(f"{shown(name)} read as one vertex, not as a list")
            break
    if not columns.header and any(row.gap for row in table.rows[columns.start + 1 :]):
        draft.note("blank lines do not start a new graph")
    first = table.rows[0].cells if table.rows and not words and not columns.header else ()
    if first[1:] == (str(len(table.rows) - 1),) and first[0] == max(
        draft.index, key=lambda v: number(v) or 0
    ):
        draft.note("the first row read as an edge: choose the format counted if it gives the counts")
        draft.either = ("edgelist", "counted")
    # Hashtags and names such as #1 start with the mark of a comment.
    for comment in re.finditer(r"^[#%][^\s#%,;|]+[ \t,;|]+([^\n\t,;|]+)", source.text, re.MULTILINE):
        if comment[0].split(table.separator)[0] in draft.index:
            continue
        if comment[1].strip() in draft.index or comment[1].startswith("#"):
            line, name = source.line_at(comment.start()), re.split(r"[ \t,;|]", comment[0])[0]
            # An edge that was struck out would more likely join two vertices of the graph.
            if columns.header and draft.format == "csv" and name[1:] not in draft.index and not source.chosen:
                raise refusal(
                    line,
                    f"{shown(name)} may be a name, or start a remark. Quote it, or remove it.",
                )
            draft.note(f"line {line} skipped as a comment: put a name that starts with # or % in quotes")
            break
    stated = re.search(r"\bNodes: *([0-9]{1,18})\b", "\n".join(table.comments))
    if stated and int(stated[1]) != len(draft.index):
        draft.note(f"a comment speaks of {int(stated[1]):,} vertices, but only those listed are read")


def _read_comments(draft: Draft, table: Table) -> None:
    for comment in table.comments:
        if stated := re.match(r"\W*(directed|undirected) graph\b", comment, re.IGNORECASE):
            draft.sense = _SENSES[stated[1].lower()]


def _cell(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


def _with_sets(rows: Sequence[Row], columns: Columns, chosen: str | None, separator: str) -> list[Row]:
    """One name for each set. CSV needs quotes around a comma, so they count only if the header has some."""

    def named(cell: str) -> str:
        return set_name(cell) if chosen == "sets" or not isinstance(cell, Quoted) else cell

    if chosen is None and separator == "," and not any(isinstance(cell, Quoted) for cell in columns.header):
        first: dict[str, str] = {}
        for row in rows:
            for end in (named(_cell(row, columns.source)), named(_cell(row, columns.target))):
                if (other := first.setdefault(set_name(end), end)) != end:
                    cause = f"{shown(other)} and {shown(end)} may be one set, or two names."
                    raise AmbiguousInput(row.line, cause, ("sets", "csv"))
    return [row._replace(cells=tuple(map(named, row.cells))) for row in rows]


def _read_rows(draft: Draft, rows: Sequence[Row], columns: Columns, guarded: bool) -> None:
    words = [plain(cell) for cell in columns.header]
    type_column = words.index("type") if "type" in words else None
    floats = _holds_whole_floats(rows, columns)
    if floats:
        draft.note("numbers such as 2.0 read as whole numbers")
    lone = []
    for row in rows:
        tail, head = _cell(row, columns.source), _cell(row, columns.target)
        if row.cells == columns.header and type(tail) is type(columns.header[columns.source]):
            draft.note("repeats of the header skipped")
            continue
        if floats:
            tail, head = (end and str(int(float(end))) for end in (tail, head))
        if guarded and "'" in (tail[:1], head[:1]):
            tail, head = unguard_formula(tail), unguard_formula(head)
        if not tail:
            raise refusal(row.line, "the first end of this edge is missing.")
        if not head and any(
            number(cell) is not None for cell in row.cells[max(columns.source, columns.target) + 1 :]
        ):
            raise refusal(row.line, "the second end of this edge is missing. Remove a row of totals.")
        if head:
            sense = None if type_column is None else _SENSES.get(_cell(row, type_column).lower())
            draft.edge(str(tail), str(head), row.line, sense)
        else:
            draft.vertex(str(tail), row.line)
            lone.append(f"{shown(tail)} on line {row.line}")
    if lone:
        first = lone[0] if len(lone) == 1 else f"the first is {lone[0]}"
        draft.note(f"{counted(len(lone), 'name')} without a partner read as a vertex ({first})")


def _holds_whole_floats(rows: Sequence[Row], columns: Columns) -> bool:
    """NumPy writes vertex 2 as 2.000e+00, and pandas as 2.0 in a column that has gaps."""
    ends = [_cell(row, column) for row in rows for column in (columns.source, columns.target)]
    others = {
        cell
        for cell in set(ends)
        if cell and not (is_count(cell) and str(int(cell)) == cell and len(cell) <= 15)
    }
    whole = others and all(_FLOAT.fullmatch(cell) and float(cell).is_integer() for cell in others)
    return bool(whole) and not any(isinstance(cell, Quoted) and cell in others for cell in ends)


def _read_other_columns(draft: Draft, rows: Sequence[Row], columns: Columns, chosen: bool) -> None:
    ends = (columns.source, columns.target)
    words = [plain(cell) for cell in columns.header]
    weight = weights_at(columns)
    of_graphs = {i for i, word in enumerate(words) if word in ("graph", "graphid")}
    zeros = 0
    for row in rows:
        for column, cell in enumerate(row.cells):
            if column in ends or cell in ("", "{}"):
                continue
            if not chosen and column in of_graphs and cell != _cell(rows[0], column):
                raise _not_ignored(row.line, cell, "may start another graph. Give each its own file")
            if not chosen and cell in _OTHER_RELATIONS:
                raise _not_ignored(row.line, cell, "would be ignored. List only the pairs a < b")
            if column == weight and (value := number(cell)) is not None:
                draft.weighted = True
                zeros += value == 0
            elif "'weight'" in cell:
                draft.weighted = True
            elif cell.lower() not in _SENSES:
                draft.note("other columns ignored")
    if zeros:
        draft.note(f"{counted(zeros, 'edge')} of weight 0 kept")


def _not_ignored(line: int, cell: str, cause: str) -> Exception:
    return refusal(line, f"{shown(cell)} {cause}, or choose the format edgelist.")
