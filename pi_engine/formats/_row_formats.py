"""Which format a text is in, among those that are only rows of words."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import islice

from pi_engine.errors import InputError
from pi_engine.formats import adjacency, counted, graph6, matrix, tgf
from pi_engine.formats._calls import not_run
from pi_engine.formats._signs import OPERATOR
from pi_engine.formats._unread import refuse_dreadnaut, refuse_lgl
from pi_engine.formats.columns import named_columns
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import SPACE, Row, Table, mask_quoted, split_table
from pi_engine.formats.text import Source, content_lines, is_count, number
from pi_engine.messages import refusal, shown

SAMPLE = 200
SHEETS = (".csv", ".tsv")
_OPERATOR = re.compile(OPERATOR)


def by_rows(source: Source, lines: Sequence[str]) -> str:
    """The formats that are only rows of words."""
    refuse_dreadnaut(source)
    try:
        sample = split_table(source.text, SAMPLE)
    except InputError:
        if is_typed(source):
            return "typed"
        raise
    if named_columns(sample):
        return "edgelist"
    if not lines:
        raise InputError("The input holds only comments, and no graph.")
    if tgf.is_tgf(source.text):
        return "tgf"
    if sample.separator == SPACE and not _OPERATOR.search(lines[0]):
        refuse_lgl(source)
    if _has_entries(sample) and not _are_neighbors(sample.rows):
        table = matrix.matrix_table(source.text)
        if matrix.looks_like_matrix(table, source.max_vertices):
            return "matrix"
    if is_typed(source):
        return "typed"
    table = split_table(source.text) if len(sample.rows) == SAMPLE else sample
    if all(len(row.cells) == 1 for row in table.rows):
        return _without_edges(table)
    counted._refuse_unheaded_lists(table.rows)
    counted.refuse_metis(table.rows)
    _doubt_count(table.rows)
    if counted.has_counts(table.rows):
        return "counted"
    return "adjlist" if adjacency.is_bare_list(table.rows) or adjacency._is_headed(table.rows) else "edgelist"


def _are_neighbors(rows: Sequence[Row]) -> bool:
    """The lists of a complete graph are a square too, but a matrix would have some entry twice in a row."""
    rows = rows[adjacency._is_headed(rows) :]
    are_sets = all(len(set(row.cells)) == len(row.cells) for row in rows)
    return len(rows) > 3 and are_sets and adjacency.is_bare_list(rows)


def _doubt_count(rows: Sequence[Row]) -> None:
    """A number alone on the first line may count the lists of neighbors, or the graphs of a contest."""
    (line, (count, *more), _), *below = rows
    if more or not is_count(count) or len(below) < 3:
        return
    are_lists = int(count) == len(below) and all(count not in row.cells for row in below)
    if (are_lists and adjacency.is_bare_list(below)) or (
        count == "1" and below[0].cells[1:] and counted.has_counts(below)
    ):
        other = "adjlist" if are_lists else "edgelist"
        raise AmbiguousInput(line, f"{shown(count)} may be a count or a vertex.", ("", "headed", other))


def _has_entries(sample: Table) -> bool:
    """A cheap test that spares a long list of edges the search for matrices."""
    cells = {cell for row in sample.rows[-20:] for cell in row.cells}
    narrow = all(len(row.cells) in (2, 3) or _has_operator(row.cells[0], alone=False) for row in sample.rows)
    return not (narrow and len(sample.rows) == SAMPLE and len(cells) > 10)


def _without_edges(table: Table) -> str:
    if not table.rows:
        raise InputError("The input holds only empty cells, and no graph.")
    line, (word,), _ = table.rows[0]
    if "(" in word:
        raise not_run(word.partition("(")[0], line)
    are_pairs = all(re.fullmatch("[A-Z]{2}", row.cells[0]) for row in table.rows) and not graph6.is_code(word)
    if not are_pairs and re.fullmatch(r"[?-Z].*[^a-z].*|[?-Z].{1,3}|[:&].*|.*[\\^@{}|].*", word):
        return "graph6"
    raise refusal(
        line,
        f"{shown(word)} is not an edge, nor a valid graph6 code. Write edges as a-b or as a b. "
        "For a graph without edges, choose the format typed.",
    )


def is_typed(source: Source) -> bool:
    """Whether the signs in the text join vertices, rather than belonging to names such as Jean-Luc."""
    masked = mask_quoted(source.text)
    lines = (re.sub(r"\s(?:#|//).*|\{'.*", "", line) for _, line in content_lines(masked))
    # Lone vertices look the same in either format.
    telling = (line for line in lines if re.search(r"\S[\s,;|]+\S", line) or _OPERATOR.search(line))
    rows = [re.split(r"[\s,;|]+", line.strip(",; \t")) for line in islice(telling, SAMPLE)]
    joined = [[word for word in row if _has_operator(word, alone=len(row) == 1)] for row in rows]
    if not any(joined) or 2 * sum(map(bool, joined)) < len(rows):
        return False
    if any(len(row) == 1 for row in rows):
        return True
    if source.suffix in SHEETS and split_table(masked, SAMPLE).separator != SPACE:
        return False
    if any(_is_sign(word) for row in rows for word in row[:2]):
        return True
    return not _are_hyphenated_names(split_table(masked, SAMPLE))


def _is_sign(word: str) -> bool:
    """Whether the word has a sign other than a hyphen between two characters, which a name may have."""
    inner = all(sign == "-" for sign in _OPERATOR.findall(word)) and word == word.strip("-")
    return not inner and number(word) is None


def _has_operator(word: str, alone: bool) -> bool:
    return _OPERATOR.search(word) is not None and (alone or number(word) is None)


def _are_hyphenated_names(table: Table) -> bool:
    """A vertex of an edge list tends to come up again whole; of typed edges, only the parts do."""
    rows = [row.cells for row in table.rows if len(row.cells) > 1]
    ends = [cell for row in rows for cell in row[:2]]
    joined = Counter(cell for cell in ends if _has_operator(cell, alone=False))
    plain = [cell for cell in ends if cell not in joined]
    parts = {part for cell in joined for part in cell.split("-")}
    weights = all(row[0] in joined and number(row[1]) is not None for row in rows)
    if len(rows) < 2 or weights or (plain and parts.issuperset(plain)):
        return False
    if 2 * len(plain) > len(ends):
        return True
    if len({len(row) for row in rows}) > 1:
        return False
    further = [cell for row in rows for cell in row[2:]]
    if further:
        return not any(_has_operator(cell, alone=False) for cell in further)
    return max(joined.values()) > 1 or 2 * len(plain) == len(ends)
