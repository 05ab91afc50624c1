"""Whether a table is really a list of edges. Any two columns can be read as one, so every cell must fit."""

import re
from collections.abc import Sequence

from pi_engine.formats._audit import MISSING
from pi_engine.formats._headers import LETTERS, NO_ENDS, are_a_pair, named_ends, plain
from pi_engine.formats._mentions import style
from pi_engine.formats._signs import (
    ANSWERS,
    DOTS,
    OPERATOR,
    PLAINLY_A_NAME,
    fault_in,
    formulas_among,
    is_short,
    not_a_name,
)
from pi_engine.formats.columns import Columns, _counts_rows, _ends_in_weights
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import SHEET_ERROR, SPACE, Row
from pi_engine.formats.text import is_count, number
from pi_engine.messages import refusal, shown

ZEROS_NOTE = "a row with 0 or no value read as no edge"
_MOST_UNNAMED_COLUMNS = 5
_WEIGHTS = ("weight", "value", "w")
_ASKS = re.compile("adj|edge$|link|connect|rel|leq|less|cover")
_NO_VALUES = {*MISSING, "", "inf", "Inf", "∞"}
_CHOOSE = (
    "Add a header such as source,target, or choose the format edgelist to ignore further columns, "
    "or the format adjlist to read them as neighbors."
)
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
    alike = alike and not (all(map(is_count, second)) and all((number(cell) or 0) % 1 for cell in third))
    if _counts_rows(rows):
        doubtful = not _ends_in_weights(rows) if rows[1:] else alike and not to_numbers
    elif numbered:
        doubtful = alike and (not to_numbers or (len(words) == 2 and all(map(is_count, third))))
    else:
        # Three kinds of word, as in Alice,Acme,engineer, give no reason to prefer the last two.
        are_kinds = second.isdisjoint(third) and not any(map(is_short, first | third))
        are_kinds = are_kinds and not any(name[-1:].isdigit() for name in first)
        doubtful = alike and first.isdisjoint(second) and len(third) > 1 and not are_kinds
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


def weights_at(columns: Columns) -> int:
    """The column that the header calls weight or value, or else the one after the two ends."""
    ends = (columns.source, columns.target)
    named = (at for at, cell in enumerate(columns.header) if plain(cell) in _WEIGHTS and at not in ends)
    return next(named, max(ends) + 1)


def entries_at(columns: Columns) -> int:
    """The column in which 0 may mean no edge: one that asks about adjacency, or else the weights."""
    at = max(columns.source, columns.target) + 1
    return at if _ASKS.search(plain("".join(columns.header[at : at + 1]))) else weights_at(columns)


def are_zeros(rows: Sequence[Row], columns: Columns) -> list[bool]:
    """For each row, whether its entry may say that its ends are not adjacent."""
    at = entries_at(columns)
    has_column = at < len(columns.header)
    return [entry(row.cells[at]) == 0 if at < len(row.cells) else has_column for row in rows]


def entry(cell: str) -> float | None:
    """The cell as an entry of a matrix, where a missing or infinite value is no edge."""
    return 0 if cell in _NO_VALUES else ANSWERS.get(cell.lower(), number(cell))


def doubt_zeros(rows: Sequence[Row], columns: Columns) -> None:
    """Stop at a matrix in long form: a row for every pair, or a column that asks about adjacency."""
    at, last_end = entries_at(columns), max(columns.source, columns.target)
    word = plain("".join(columns.header[at : at + 1]))
    is_named = word in _WEIGHTS
    # A row leaves out its empty cells at the end.
    widths = range(last_end + 1, len(columns.header) + 1) if columns.header[at:] else [at + 1]
    if (columns.header[at + 1 :] and not is_named) or any(len(row.cells) not in widths for row in rows):
        return
    # Few numbers recur in many rows.
    firsts = {row.cells[at] if at < len(row.cells) else "": row.line for row in reversed(rows)}
    zeros = [(line, cell) for cell, line in firsts.items() if entry(cell) == 0]
    # A column without any value says nothing, and one of words has no weights.
    if not zeros or (_NO_VALUES.issuperset(cell for _, cell in zeros) and not any(map(entry, firsts))):
        return
    pairs = {frozenset((row.cells[columns.source], row.cells[columns.target])) for row in rows}
    n = len(frozenset[str]().union(*pairs))
    if _ASKS.search(word) or (n > 2 and 2 * sum(len(pair) == 2 for pair in pairs) == n * (n - 1)):
        line, cell = min(zeros)
        cause = f"{shown(cell) if cell else 'the empty cell'} may be a weight, or mean that there is no edge."
        raise AmbiguousInput(line, cause, ("nonzero", "edgelist"))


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
    is_alike = not {*map(style, names)}.isdisjoint(map(style, further))
    words_may_be_ends |= is_alike and all(map(is_short, names | further))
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
                doubtful = words_may_be_ends or cell in names or (cell not in "+-" and bool(fault_in(cell)))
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
    vouched = named_ends(columns.header) is not None
    lines: dict[str, int] = {}
    for line, cells, _ in rows:
        for name in columns._ends(cells):
            lines.setdefault(name, line)
    formulas: set[str] = set()
    if any(name.endswith(")") for name in lines):
        formulas = formulas_among(
            [row.cells[0] for row in rows], [end for row in rows for end in row.cells[1:2]]
        )
    for name, line in lines.items():
        if type(name) is str and name not in formulas and (fault := _fault(name, vouched, separator)):
            raise not_a_name(line, name, fault)
        # The writers mark their tables with a header in quotes or in a comment.
        if name.startswith("['") and not (
            vouched and (not columns.start or type(columns.header[0]) is not str)
        ):
            raise refusal(line, f"{shown(name)} may be several vertices. Give each edge its own row.")
    if rows and not vouched and all(len(row.cells) == 1 for row in rows):
        raise refusal(
            rows[0].line, f"{shown(rows[0].cells[0])} is not an edge. Write edges as a-b or as a b."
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
