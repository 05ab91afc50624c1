"""Whether a table is really a list of edges. Any two columns can be read as one, so every cell must fit."""

import re
from collections.abc import Sequence

from pi_engine.formats._signs import DOTS, OPERATOR, fault_in, is_short
from pi_engine.formats.columns import Columns, _counts_rows, _ends_in_weights, _named_ends, plain
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import SHEET_ERROR, SPACE, Quoted, Row
from pi_engine.formats.text import is_count, number
from pi_engine.messages import refusal, shown

_MOST_UNNAMED_COLUMNS = 5
_CHOOSE = (
    "Add a header such as source,target, or choose the format edgelist to ignore further columns, "
    "or the format adjlist to read them as neighbors."
)
# What real names have in them: a remark in brackets, or the signs of an address.
_PLAINLY_A_NAME = re.compile(r"[^\W\d]{2}[\w .'’&-]* \([\w .'’&-]+\)|\w+://\S+|[A-Z]:\\.*")


def doubt_columns(rows: Sequence[Row], columns: Columns) -> tuple[str, ...]:
    """Stop if the first column may only name the rows. Returns the formats of a lesser doubt."""
    words = [plain(cell) for cell in columns.header]
    if not rows or columns.source or any(len(row.cells) < 3 for row in rows):
        return ()
    if words[2:] and (_named_ends(words) or re.search(r"weight|^w$|value|cost|length|label|type", words[2])):
        return ()
    first, second, third = ({row.cells[column] for row in rows} for column in range(3))
    if len(first) < len(rows):
        return ()
    alike = len({number(cell) is None for cell in second | third}) == 1 and not min(third).startswith("{")
    if _counts_rows(rows):
        doubtful = (
            len(rows) > 1 and not _ends_in_weights(rows) or (len(rows) == 1 and not is_count(min(second)))
        )
    elif all(map(is_count, first)):
        doubtful = (
            alike
            and (len(words) == 2 or not is_count(min(second)))
            and all(map(is_count, third)) == is_count(min(second))
        )
    else:
        doubtful = alike and first.isdisjoint(second) and len(third) > 1
    if doubtful:
        _check_cells(rows)
        cause = "the first column may hold vertices, or only number or name the rows."
        usual = all(map(is_count, first)) and not any(map(is_count, second)) and second & third
        raise AmbiguousInput(rows[0].line, cause, ("indexed",) if usual else ("edgelist", "indexed"))
    if _counts_rows(rows) and alike and len(rows) > 1 and all(map(is_count, third)):
        return ("edgelist", "indexed")
    return ("edgelist", "adjlist") if third <= first | second and not words else ()


def check_widths(rows: Sequence[Row], columns: Columns, separator: str) -> None:
    """Refuse rows whose further cells may be vertices, or parts of names."""
    width = max(2, len(columns.header))
    wide = [row for row in rows if len(row.cells) > width]
    if not wide:
        return
    even = len({len(row.cells) for row in rows if len(row.cells) > 1}) == 1
    # A single long line is more likely many edges than one edge with many attributes.
    most = _MOST_UNNAMED_COLUMNS if len(rows) > 1 else 3
    names = {cell for row in rows for cell in row.cells[:2]}
    # In Cytoscape's SIF, the middle column is the kind of edge.
    relation = len({row.cells[1] for row in wide}) == 1 and not columns.header
    further = {cell for row in wide for cell in row.cells[2:]}
    symbols = all(map(is_short, names | further))
    # Rows of several small numbers may be several edges, and 12 23 31 is a triangle.
    run_on = (
        all(map(is_count, names | further))
        and not columns.header
        and (
            (
                len(wide[0].cells) > 3
                and len(further) > 1
                and max(map(int, further)) <= 2 * max(map(int, names)) + 2
            )
            or (len(rows) == 1 and {*map(len, names | further)} == {2})
        )
    )
    for row in wide:
        for cell in row.cells[width:]:
            if not cell or cell.startswith("{"):
                continue
            if number(cell) is not None:
                doubtful = run_on or (not even and (is_count(cell) or bool(columns.header)))
            else:
                doubtful = (
                    separator == SPACE
                    or relation
                    or symbols
                    or cell in names
                    or bool(columns.header or fault_in(cell))
                )
            if doubtful or (len(row.cells) > most and not columns.header):
                _check_cells(rows)
                if len(rows) == 1 and {*map(len, row.cells)} == {2}:
                    raise refusal(
                        row.line, f"{shown(' '.join(row.cells))} may be several edges. Write each as a-b."
                    )
                raise refusal(
                    row.line,
                    f"this row has {len(row.cells)} cells, and it is not clear what {shown(cell)} is. "
                    f"Put a name that holds a space or a comma in double quotes. {_CHOOSE}",
                )


def _check_cells(rows: Sequence[Row]) -> None:
    """Dots, a bracket or a sign are a truer cause than the number of cells."""
    for line, cells, _ in rows[:200]:
        for cell in cells:
            if type(cell) is str and not re.fullmatch(r"\{(?:'.*)?\}", cell) and (fault := fault_in(cell)):
                raise refusal(line, f"{shown(cell)} {fault}. If it is a name, put it in double quotes.")


def check_names(rows: Sequence[Row], columns: Columns, separator: str) -> None:
    """Refuse a name that is more than a name. Under source and target, a cell may hold almost anything."""
    vouched = _named_ends(columns.header) is not None
    seen, names = (
        set(),
        {cell for row in rows for cell in row.cells[: max(columns.source, columns.target) + 1]},
    )
    for line, cells, _ in rows:
        ends = [
            cells[column]
            for column in (columns.source, columns.target)
            if column < len(cells) and cells[column]
        ]
        for name in ends:
            if isinstance(name, Quoted) or (ends[1:] and name in seen):
                continue
            seen.add(name)
            if fault := _fault(name, vouched) or _is_not_split(name, ends, names, separator, vouched):
                raise refusal(line, f"{shown(name)} {fault}. If it is a name, put it in double quotes.")
    if rows and not vouched and all(len(row.cells) == 1 for row in rows):
        raise refusal(
            rows[0].line, f"{shown(rows[0].cells[0])} is not an edge. Write edges as a-b or as a b."
        )
    if len(rows) == 1 and not columns.header and len(rows[0].cells) == 2:
        one, other = rows[0].cells
        in_a_row = (
            re.fullmatch(r"[a-z](\w) \1[a-z]|(\w)[a-z] \2[a-z]", f"{one} {other}") and (one + other).isalpha()
        )
        if type(one) is str and (in_a_row or min(len(one.split()), len(other.split())) > 2):
            raise refusal(rows[0].line, f"{shown(one)} may be a vertex or an edge. Write an edge as a-b.")


def _fault(name: str, vouched: bool) -> str:
    if not vouched:
        return "" if _PLAINLY_A_NAME.fullmatch(name) else fault_in(name)
    unpaired = sum(map(name.count, "([{")) != sum(map(name.count, ")]}"))
    return fault_in(name) if unpaired or re.fullmatch(rf"{DOTS}|{OPERATOR}|[:=]|\$+", name) else ""


def _is_not_split(name: str, ends: Sequence[str], names: set[str], separator: str, vouched: bool) -> str:
    """Why the name looks like a row which was not split as its author meant, or nothing."""
    parts = re.split(rf"(?:{OPERATOR}|[,;|\s])+", name)
    words = name.split()
    unsplit = (
        (len(ends) == 1 and len(parts) > 1 and any(part in names for part in parts) and number(name) is None)
        or SHEET_ERROR.fullmatch(name)
        or re.fullmatch(r"[0-9]+(?:[ ,;]+[0-9]+)+", name)
        or ((separator == SPACE or len(ends) == 1) and re.search(r"[,;]", name))
        or (
            not vouched
            and len(words) > 1
            and all(len(word) == 1 or word.isdigit() for word in (words[0], words[-1]))
        )
        or (not vouched and len(ends) == 1 and name.lower() in ("vertices", "nodes", "edges", "arcs"))
    )
    return "does not look like one vertex. Write every edge in the same way, one to a line" if unsplit else ""
