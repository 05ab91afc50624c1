"""Edge lists under a bare line of counts, `n`, `n m` or `n n m`, as textbooks and contests write them."""

import re
from collections.abc import Iterator, Sequence

from pi_engine.formats.dimacs import check_edge_count, numbered
from pi_engine.formats.draft import Draft
from pi_engine.formats.matrix import SHOWG_TITLE
from pi_engine.formats.rows import Row, split_table
from pi_engine.formats.text import Source, is_count, whole_number
from pi_engine.messages import refusal, shown


def has_counts(rows: Sequence[Row]) -> bool:
    """Whether the rows are one or more lists, each of which agrees with the counts above it."""
    return all(map(_agrees, _lists(rows)))


def refuse_metis(rows: Sequence[Row]) -> None:
    """METIS also starts with `n m`, but its line i holds the neighbors of vertex i."""
    line, head, _ = rows[0]
    if len(head) != 2 or not all(map(is_count, head)) or len(rows) > int(head[0]) + 1:
        return
    # A triangle is the same in both readings.
    if head != ("3", "3") and 0 < _mutual_arcs(rows[1:], line) == 2 * int(head[1]):
        raise refusal(
            line,
            "this looks like METIS, which is not read. Remove this line, and start each of the others "
            "with its vertex and a colon. If the lines are edges, choose the format counted.",
        )


def _refuse_unheaded_lists(rows: Sequence[Row]) -> None:
    """Rows of three or more numbers may be the neighbors of 0, 1, … or of 1, 2, …, without those."""
    line, head, _ = rows[0]
    if len(head) > 2 and 3 < len(rows) < 500 and any(_mutual_arcs(rows, line - k) for k in (0, 1)):
        cause = "each line may list the neighbors of one vertex. Start it with that vertex and a colon"
        raise refusal(line, f"{cause}. If the lines are edges, choose the format edgelist.")


def _mutual_arcs(rows: Sequence[Row], zero: int) -> int:
    """How many arcs there are if line `zero` + i lists the neighbors of i; 0 unless each has its reverse."""
    arcs = {(str(row.line - zero), cell) for row in rows for cell in row.cells}
    return len(arcs) * all(a != b and (b, a) in arcs for a, b in arcs)


def read(source: Source) -> Iterator[Draft]:
    """The graphs of the lists."""
    text = SHOWG_TITLE.sub("", source.text)
    # showg puts many edges on a line, with two spaces between them.
    for rows in _lists(
        split_table(text if text == source.text else re.sub(r"(?<=\d)  +(?=\d)", "\n", text)).rows
    ):
        draft = Draft("counted", "edge list", source.max_vertices)
        first = rows[0].line
        counts = [whole_number(cell, first) for cell in rows[0].cells]
        edges = []
        for line, cells, _ in rows[1:]:
            if len(cells) not in (2, 3):
                raise refusal(line, f"expected the two ends of an edge, found {shown(' '.join(cells))}.")
            edges.append((line, whole_number(cells[0], line), whole_number(cells[1], line)))
            draft.weighted |= len(cells) > 2
        if counts[1:]:
            check_edge_count(draft, counts[-1], edges, first)
        what, other = ("vertices and edges", "an edge") if counts[1:] else ("vertices", "a vertex")
        draft.note(f"line {first} read as the number of {what}: choose the format edgelist if it is {other}")
        # A number alone may count the edges instead.
        if text == source.text and (counts[1:] or counts[0] == len(edges)):
            draft.either = ("counted", "edgelist" if counts[1:] else "headed")
        yield numbered(draft, counts[0], edges, first)


def _lists(rows: Sequence[Row]) -> list[list[Row]]:
    """The rows, cut at blank lines if each part then has counts of its own."""
    parts: list[list[Row]] = []
    for row in rows:
        if row.gap or not parts:
            parts.append([])
        parts[-1].append(row)
    if len(parts) > 1 and all(_agrees(_join_counts(part)) for part in parts):
        return [_join_counts(part) for part in parts]
    return [_join_counts(list(rows))] if rows else []


def _join_counts(rows: list[Row]) -> list[Row]:
    """The two counts may each have a line."""
    if len(rows) > 2 and len(rows[0].cells) == len(rows[1].cells) == 1:
        return [rows[0]._replace(cells=rows[0].cells + rows[1].cells), *rows[2:]]
    return rows


def _agrees(rows: Sequence[Row]) -> bool:
    head = rows[0].cells
    if len(head) > 3 or (len(head) == 3 and head[0] != head[1]):
        return False
    if len(head) > 1 and head[-1] != str(len(rows) - 1):
        return False
    widths = {len(row.cells) for row in rows[1:]}
    if widths not in ({2}, {3}) or not all(is_count(cell) for row in rows for cell in row.cells[:2]):
        return False
    ends = [(int(row.cells[0]), int(row.cells[1])) for row in rows[1:]]
    if max(map(max, ends)) >= min(1, *map(min, ends)) + int(head[0]):
        return False
    # In a list that always puts the larger end first, such a row is just the first edge.
    return not (widths == {len(head)} and int(head[0]) > int(head[1]) and all(a > b for a, b in ends))
