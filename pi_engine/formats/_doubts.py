"""Whether a table is really a list of edges. Any two columns can be read as one, so every cell must fit."""

import re
from collections.abc import Sequence, Set

from pi_engine.formats._headers import LETTERS, NO_ENDS, are_a_pair, named_ends, plain
from pi_engine.formats._signs import (
    ANSWERS,
    DOTS,
    OPERATOR,
    PLAINLY_A_NAME,
    fault_in,
    formulas_among,
    is_short,
    not_a_name,
    only_a_counter,
)
from pi_engine.formats.columns import Columns, _counts_rows, _ends_in_weights
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import SHEET_ERROR, SPACE, Row
from pi_engine.formats.text import is_count, number
from pi_engine.messages import refusal, shown

_MOST_UNNAMED_COLUMNS = 5
_CHOOSE = (
    "Add a header such as source,target, or choose the format edgelist to ignore further columns, "
    "or the format adjlist to read them as neighbors."
)
_JOINED = re.compile(r"(\w{1,2})([^\w\s]|_)(\w{1,2})|(\w+)( \w+ )(\w+)")
_TOTAL = re.compile(r"(?i)total|sum|count|edges|arcs|vertices|nodes|rows")
_UNSPLIT = "does not look like one vertex. Write every edge in the same way, one to a line"


def doubt_columns(rows: Sequence[Row], columns: Columns) -> tuple[str, ...]:
    """Stop if the first column may only name the rows. Returns the formats of a lesser doubt."""
    words = [plain(cell) for cell in columns.header]
    if not rows or columns.source or any(len(row.cells) < 3 for row in rows):
        return ()
    if named_ends([row.cells[0] for row in rows[:2]]):
        raise refusal(rows[0].line, "this table has an edge in each column. Give each edge a row.")
    is_weight = words[2:] and re.search(r"weight|^w$|value|cost|length|label|type", words[2])
    if words[2:] and (named_ends(words) or is_weight or are_a_pair(*words[:2])):
        return ()
    first, second, third = ({row.cells[column] for row in rows} for column in range(3))
    # Among other words, one between them may be the center of a star with weights.
    is_sign = re.fullmatch(r"[^\W\d]{1,2}|adj|leq|divides" if is_count(min(third)) else r"\D+", min(second))
    joins_numbers = min(second).isalpha() and all(map(is_count, first | third)) and not _counts_rows(rows)
    if (
        len(second) == 1
        and second.isdisjoint(first | third)
        and ((is_sign and first & third) or (rows[1:] and joins_numbers))
    ):
        _check_cells(rows)
        raise refusal(
            rows[0].line, f"{shown(min(second))} may be a sign, which is not read. Write a-b or a < b."
        )
    shares_words = any(number(name) is None for name in first & third) and None not in map(number, second)
    if words[2:] and (shares_words or are_a_pair(words[0], words[2])):
        raise refusal(rows[0].line, f"this table seems not to start with the ends of its edges. {NO_ENDS}")
    cause = "the first column may hold vertices, or only number or name the rows."
    are_labels = all(re.fullmatch(r"(?i)edge|arc|link|e_?\d+", name) for name in first)
    ends_last = len(words) == 3 and are_a_pair(*words[1:]) and words[0][:-1] != words[1][:-1]
    groups_rows = len(first) < len(rows) and first.isdisjoint(second | third)
    if ((are_labels or ends_last) and all(map(is_count, second | third))) or (
        groups_rows and _has_later_ends(rows, words, second & third)
    ):
        raise AmbiguousInput(rows[0].line, cause, ("", "edgelist", "indexed"))
    widths = {len(row.cells) for row in rows}
    if not words and (max(widths) > _MOST_UNNAMED_COLUMNS + 1 or max(widths) - min(widths) > 1):
        return ()
    # Two long rows may be the first ends and the second ends.
    if len(first) < len(rows) or (len(rows) == 2 and len(rows[0].cells) > 4 and not words):
        return ()
    numbered, to_numbers = all(map(is_count, first)), any(map(is_count, second))
    alike = len({number(cell) is None for cell in second | third}) == 1 and not min(third).startswith("{")
    if _counts_rows(rows):
        doubtful = not _ends_in_weights(rows) if rows[1:] else alike and not to_numbers
    elif numbered:
        doubtful = alike and (not to_numbers or (len(words) == 2 and all(map(is_count, third))))
    else:
        doubtful = alike and first.isdisjoint(second) and len(third) > 1
    if doubtful:
        _check_cells(rows)
        if numbered and not to_numbers and second & third:
            raise AmbiguousInput(rows[0].line, cause, ("indexed",))
        # Only numbers in all three columns are usual enough to be taken if the other reading fails.
        usual = numbered and to_numbers
        raise AmbiguousInput(
            rows[0].line, cause, ("edgelist", "indexed") if usual else ("", "edgelist", "indexed")
        )
    if _counts_rows(rows) and rows[1:] and all(map(is_count, second | third)):
        return ("edgelist", "indexed")
    return ("edgelist", "adjlist") if third <= first | second and not words else ()


def _has_later_ends(rows: Sequence[Row], header: Sequence[str], shared: set[str]) -> bool:
    """Whether the second and third columns, which share these names, look more like ends than weights."""
    is_keyword = all(re.fullmatch("(?i)edge|arc|link", row.cells[0]) for row in rows)
    are_words = any(number(name) is None for name in shared)
    return bool(shared) and (is_keyword or are_words or tuple(header[1:3]) in LETTERS)


def is_zero(row: Row, columns: Columns) -> bool:
    """Whether the cell after the two ends may say that they are not adjacent."""
    cell = "".join(row.cells[max(columns.source, columns.target) + 1 :][:1])
    return ANSWERS.get(cell.lower(), number(cell)) == 0


def doubt_zeros(rows: Sequence[Row], columns: Columns) -> None:
    """Stop at a matrix in long form: a row for every pair, or a column that asks about adjacency."""
    at = max(columns.source, columns.target) + 1
    if any(len(row.cells) != at + 1 for row in rows):
        return
    # Few numbers recur in many rows.
    firsts = {row.cells[at]: row for row in reversed(rows)}
    if not (zero := min((row for row in firsts.values() if is_zero(row, columns)), default=None)):
        return
    pairs = {frozenset((row.cells[columns.source], row.cells[columns.target])) for row in rows}
    n = len(frozenset[str]().union(*pairs))
    is_flag = re.search("adj|edge$|link|connect|rel|leq|less|cover", plain("".join(columns.header[at:])))
    if is_flag or (n > 2 and 2 * sum(len(pair) == 2 for pair in pairs) == n * (n - 1)):
        cause = f"{shown(zero.cells[at])} may be a weight, or mean that there is no edge."
        raise AmbiguousInput(zero.line, cause, ("nonzero", "edgelist"))


def check_widths(rows: Sequence[Row], columns: Columns, separator: str) -> None:
    """Refuse rows whose further cells may be vertices, or parts of names."""
    width, header = max(2, len(columns.header)), bool(columns.header)
    entries = {cell for row in rows[:50] for cell in row.cells[columns.source :]}
    if len(entries) == 2 < len(rows) <= min(len(row.cells) - columns.source for row in rows):
        cause = f"{' and '.join(map(shown, sorted(entries)))} may be the entries of a matrix."
        raise refusal(rows[0].line, f"{cause} Write them as 0 and 1, in a square.")
    wide = [row for row in rows if len(row.cells) > width]
    if not wide:
        return
    even = len({len(row.cells) for row in rows if len(row.cells) > 1}) == 1
    # A single long line is more likely many edges than one edge with many attributes.
    most = _MOST_UNNAMED_COLUMNS if len(rows) > 1 else 3
    names = {cell for row in rows for cell in row.cells[:2]}
    further = {cell for row in wide for cell in row.cells[2:]}
    # In Cytoscape's SIF, the middle column is the kind of edge.
    words_may_be_ends = separator == SPACE or header or len({row.cells[1] for row in wide}) == 1
    words_may_be_ends |= all(map(is_short, names | further))
    # 12 23 31 is a triangle, and a row of many small numbers may be many edges.
    run_on = (
        (len(rows) == 1 or len(names | further) == sum(len(row.cells) for row in rows))
        and len({*map(len, names | further)}) == 1
        and len(min(names)) > 1
        and all(map(is_count, names | further))
    )
    values = {cell: number(cell) for cell in names | further}
    whole = {cell: value for cell, value in values.items() if value is not None and value % 1 == 0 <= value}
    # NumPy writes 2 as 2.000e+00. Elsewhere, 2.0 is a weight.
    are_alike = len({*map(is_count, whole)}) == 1
    if len(whole) == len(values) and are_alike and len(wide[0].cells) > 3 and len(further) > 1:
        run_on |= max(whole[cell] for cell in further) <= 2 * max(whole[cell] for cell in names) + 2
    for line, cells, _ in wide:
        for cell in (cell for cell in cells[width:] if cell and not cell.startswith("{")):
            if number(cell) is not None:
                doubtful = (run_on and not header) or (not even and (is_count(cell) or header))
            else:
                doubtful = words_may_be_ends or cell in names or bool(fault_in(cell))
            if doubtful or (len(cells) > most and not header):
                _check_cells(rows)
                if len(rows) == 1 and not header:
                    raise refusal(
                        line,
                        f"{shown(' '.join(cells))} may be several edges, or a vertex and its neighbors. "
                        "Write each edge as a-b, or choose the format adjlist.",
                    )
                raise refusal(
                    line,
                    f"this row has {len(cells)} cells, and it is not clear what {shown(cell)} is. "
                    f"Put a name that holds a space or a comma in double quotes. {_CHOOSE}",
                )


def _check_cells(rows: Sequence[Row]) -> None:
    """Dots, a bracket or a sign are a truer cause than the number of cells."""
    for line, cells, _ in rows[:200]:
        for cell in cells:
            if type(cell) is str and not re.fullmatch(r"\{(?:'.*)?\}", cell) and (fault := fault_in(cell)):
                raise not_a_name(line, cell, fault)


def check_names(rows: Sequence[Row], columns: Columns, separator: str) -> None:
    """Refuse a name that is more than a name. Under source and target, a cell may hold almost anything."""
    vouched, ends = named_ends(columns.header) is not None, (columns.source, columns.target)
    lines: dict[str, int] = {}
    lone = []
    for line, cells, _ in rows:
        names = [cells[column] for column in ends if column < len(cells) and cells[column]]
        lone += [(line, names[0])] if len(names) == 1 and type(names[0]) is str else []
        for name in names:
            lines.setdefault(name, line)
    formulas: set[str] = set()
    if any(name.endswith(")") for name in lines):
        formulas = formulas_among(
            [row.cells[0] for row in rows], [end for row in rows for end in row.cells[1:2]]
        )
    for name, line in lines.items():
        if type(name) is str and name not in formulas and (fault := _fault(name, vouched, separator)):
            raise not_a_name(line, name, fault)
    if any("," in name or ";" in name for name in lines):
        _check_lists(rows, columns, lines.keys(), vouched)
    words = sum(not is_short(name) for name in lines)
    for line, name in lone:
        parts = re.split(rf"(?:{OPERATOR}|\s)+", name) if number(name) is None else []
        is_remark = (
            not vouched
            and not is_short(name)
            and (words == 1 or len(lone) == len(rows))
            and lines[name] == line
        )
        if is_remark or re.search(r"[,;!]|: ", name) or (parts[1:] and any(part in lines for part in parts)):
            raise not_a_name(line, name, _UNSPLIT)
    if rows and not vouched:
        _check_rows(rows, list(lines), bool(columns.header))


def _check_lists(rows: Sequence[Row], columns: Columns, names: Set[str], vouched: bool) -> None:
    """Refuse a second end that lists other vertices. In a lattice, `a` below `"a,b"` is no such list."""
    firsts = {cell for row in rows for cell in row.cells[columns.source :][:1]}
    for line, cells, _ in rows:
        for cell in cells[columns.target :][:1]:
            parts = {part.strip(" []'") for part in re.split("[,;]", cell)}
            is_list = len(parts) > 1 and parts <= names and cell not in firsts and parts.isdisjoint(cells)
            if cell.startswith("['") or (is_list and not (vouched and type(cell) is not str)):
                raise refusal(
                    line, f"{shown(cell)} may be one vertex or several. Give each edge its own row."
                )


def _fault(name: str, vouched: bool, separator: str) -> str:
    words = name.split()
    if vouched:
        unpaired = sum(map(name.count, "([{")) != sum(map(name.count, ")]}"))
        fault = fault_in(name) if unpaired or re.fullmatch(rf"{DOTS}|{OPERATOR}|[:=]|\$+", name) else ""
    else:
        fault = "" if PLAINLY_A_NAME.fullmatch(name) else fault_in(name)
    unsplit = (
        SHEET_ERROR.fullmatch(name)
        or re.fullmatch(r"[0-9]+(?:[ ,;]+[0-9]+)+", name)
        or (separator == SPACE and re.search(r"[,;]", name))
        or (
            not vouched
            and words[1:]
            and all(len(word) == 1 or word.rstrip(".").isdigit() for word in (words[0], words[-1]))
        )
    )
    return fault or (_UNSPLIT if unsplit else "")


def _check_rows(rows: Sequence[Row], names: Sequence[str], headed: bool) -> None:
    """Refuse a table whose names are all edges, as in `a+b, b+c`, or that ends in a mark such as `0 0`."""
    first, last = rows[0], rows[-1]
    if all(len(row.cells) == 1 for row in rows):
        raise refusal(first.line, f"{shown(first.cells[0])} is not an edge. Write edges as a-b or as a b.")
    known = set(names)
    for line, cells, _ in rows[:200]:
        for cell in cells[:2]:
            if type(cell) is str and (item := re.fullmatch(r"\d+[.)]\s+(.+)", cell)) and item[1] in known:
                raise only_a_counter(line, cell)
    if len(names) == 2 * len(rows) and len(first.cells) == 2:
        cuts = [[part for part in found.groups() if part] for found in map(_JOINED.fullmatch, names) if found]
        if len(rows) == 1 and not headed and re.fullmatch("[a-z]{2} [a-z]{2}", " ".join(names)):
            cuts = [[name[0], "", name[1]] for name in names]
        is_path = {cut[0] for cut in cuts} & {cut[2] for cut in cuts} and all(
            cut[0] != cut[2] for cut in cuts
        )
        if len(cuts) == len(names) and is_path and len({cut[1] for cut in cuts}) == 1:
            raise refusal(first.line, f"{shown(names[0])} may be a vertex or an edge. Write an edge as a-b.")
        if len(rows) == 1 and all(type(name) is str and len(name.split()) > 2 for name in names):
            raise not_a_name(first.line, names[0], _UNSPLIT)
    edges = rows[1:-1] if first.cells == (str(len(rows) - 2),) * 2 else rows[:-1]
    is_mark = last.cells in (("0", "0"), ("-1", "-1")) and len(rows) > 1
    if is_mark and not any(last.cells[0] in row.cells or len(set(row.cells)) == 1 for row in edges):
        raise refusal(last.line, f"{shown(' '.join(last.cells))} may only mark the end. Remove it.")
    words = [name for name in names if not is_short(name)]
    if foot := next((at for at in (-1, -2, -3) if rows[2 - at :] and rows[at].gap), 0):
        above = {cell for row in rows[:foot] for cell in row.cells[:2]}
        is_unlike = [
            cell for cell in rows[foot].cells[:1] if type(cell) is str and (cell in words or cell == "-1")
        ]
        if is_unlike and all(is_short(name) and name[0] != "-" for name in above if name):
            raise refusal(
                rows[foot].line,
                f"{shown(' '.join(rows[foot].cells))} is not like the edges above. Start a remark with #.",
            )
    if (
        len(words) == 1
        and _TOTAL.fullmatch(words[0])
        and [row for row in rows if words[0] in row.cells] == [last] != rows
    ):
        raise refusal(last.line, f"{shown(' '.join(last.cells))} may be a total, and no edge. Remove it.")
