"""Lists of neighbors, from lines or from a dictionary, and the other things that have their shape."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from pi_engine.formats.columns import _named_ends
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.matrix import matrix_draft
from pi_engine.formats.text import is_count, number
from pi_engine.messages import refusal, shown


class Entry(NamedTuple):
    """A vertex and its neighbors. `line` is 0 where it is not known."""

    line: int
    head: str
    neighbours: Sequence[str]


def list_draft(entries: Sequence[Entry], draft: Draft) -> Draft:
    """Fill the draft from the entries, which need not list an edge at both of its ends."""
    if rows_of_a_matrix := _as_matrix(entries):
        return matrix_draft(
            rows_of_a_matrix, [entry.head for entry in entries], draft.max_vertices, entries[0].line
        )
    for line, head, _ in entries:
        if head in draft.index:
            raise refusal(line, f"the neighbors of {shown(head)} are listed twice.")
        draft.vertex(head, line)
    rows = [[draft.vertex(other, line) for other in neighbors] for line, _, neighbors in entries]
    unlisted = list(draft.index)[len(entries) :]
    draft.link_rows(rows + [[] for _ in unlisted], Sense.AS_WRITTEN)
    if unlisted:
        more = f" and {len(unlisted) - 1:,} more" if unlisted[1:] else ""
        draft.note(f"no list of neighbors for {shown(unlisted[0])}{more}")
    return draft


def _as_matrix(entries: Sequence[Entry]) -> list[list[float]] | None:
    """The entries as numbers, if they are rows of a matrix: no list names a neighbor twice."""
    n, lists = len(entries), [entry.neighbours for entry in entries]
    repeats = any(list(others).count("0") > 1 for others in lists)
    cells = {cell for others in lists for cell in others}
    square = all(len(others) == n for others in lists) and None not in map(number, cells)
    if square and (repeats or (cells == {"0", "1"} and (n > 2 or lists[0] != lists[1]))):
        return [[number(cell) or 0 for cell in others] for others in lists]
    if repeats and n > 2 and cells == {"0", "1"}:
        raise refusal(entries[0].line, "these look like the rows of a matrix, but it is not square.")
    return None


def without_end_marks(entries: Sequence[Entry], draft: Draft) -> Sequence[Entry]:
    """Some programs end every list with a 0 or a −1, which is no vertex."""
    marks = {entry.neighbours[-1] if entry.neighbours else "" for entry in entries}
    lists = {head: set(others[:-1]) for _, head, others in entries}
    if (
        marks not in ({"0"}, {"-1"})
        or marks <= lists.keys()
        or not any(lists.values())
        or _as_matrix(entries)
    ):
        return entries
    if not all(head in lists.get(other, ()) for head in lists for other in lists[head]):
        raise refusal(
            entries[0].line, f"every list ends in {min(marks)}. Remove it, or give it a list of its own."
        )
    draft.note(f"the {min(marks)} that ends each list read as no vertex")
    return [entry._replace(neighbours=entry.neighbours[:-1]) for entry in entries]


def check_lists(entries: Sequence[Entry], titles: Sequence[str] = ()) -> None:
    """Refuse lists that more likely hold something other than the neighbors of their heads."""
    (line, first, others), last = entries[0], entries[-1].neighbours
    heads = {entry.head for entry in entries}
    members = [name for entry in entries for name in entry.neighbours]
    unlisted = [name for name in members if name not in heads]
    pairs = len(unlisted) == 2 * len(entries) > 2 and all(len(entry.neighbours) == 2 for entry in entries)
    numbers = all(number(name) is not None for name in set(members))
    rows = all(re.fullmatch(r"e_?\d+|[Ee]dge ?\d+", head) for head in heads)
    numbered = pairs and all(map(is_count, heads)) and not numbers
    headed = any(_named_ends(title.split()) for title in titles)
    if pairs and numbers and not any(map(is_count, heads)) and len(set(members)) == len(members) and not rows:
        other = "an interval"
    elif (rows and len(unlisted) == len(members) <= 2 * len(entries)) or numbered or headed:
        other = "an edge"
    elif all(re.fullmatch(r"\w-\w", head) for head in heads) and numbers:
        other = "the weight of an edge"
    elif len(entries) == 1 < len(others) and all(
        re.fullmatch(r"[a-z]{2}|[A-Z]{2}|.+-.+", name) for name in others
    ):
        other = "edges"
    elif (
        len(entries) == 2
        and len(last) > 1
        and all(len(name) == 2 and {*name} <= {*others} - heads for name in last)
    ):
        line, first, other = entries[1].line, entries[1].head, "edges"
    elif all(len(entry.head) == 1 >= len(entry.neighbours) for entry in entries) and any(
        name.isalpha() and heads.issuperset(name) for name in unlisted
    ):
        other = "letters that are each a vertex"
    else:
        return
    raise refusal(
        line,
        f"{shown(first)} may be followed by {other}, not by its neighbors. Write edges as a-b, b-c, "
        "or choose the format adjlist.",
    )
