"""Lists of neighbors, from lines or from a dictionary, and the other things that have their shape."""

import re
from collections.abc import Mapping, Sequence, Set
from typing import NamedTuple

from pi_engine.formats._headers import named_ends
from pi_engine.formats._mentions import Mention
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.matrix import _is_graph, matrix_draft
from pi_engine.formats.text import is_count, number
from pi_engine.messages import refusal, shown

_CHOOSE = "choose the format adjlist."
_BITS = {"true": "1", "false": "0"}
_GRAPH_NAME = re.compile(r"\b(?i:(?:di)?graph|cycle|path|walk|clique|(?:anti)?chain|triangle|poset)\b")


class Entry(NamedTuple):
    """A vertex and its neighbors. `line` is 0 where it is not known."""

    line: int
    head: str
    neighbours: Sequence[str]


def mentions_in(entries: Sequence[Entry]) -> list[Mention]:
    """The entries as the audit takes them."""
    return [Mention(line, (head, *names), ":") for line, head, names in entries]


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
    n = len(entries)
    lists = [[_BITS.get(name.lower(), name) for name in entry.neighbours] for entry in entries]
    repeats = any(list(others).count("0") > 1 for others in lists)
    cells = {cell for others in lists for cell in others}
    square = all(len(others) == n for others in lists) and None not in map(number, cells)
    values = [[number(cell) or 0 for cell in others] for others in lists] if square else []
    are_bits = cells == {"0", "1"} and (n > 2 or lists[0] != lists[-1])
    if square and (repeats or are_bits or (n > 2 and _is_graph(values))):
        return values
    if repeats and n > 2 and cells == {"0", "1"}:
        raise refusal(entries[0].line, "these look like the rows of a matrix, but it is not square.")
    return None


def without_end_marks(entries: Sequence[Entry], draft: Draft, chosen: bool) -> Sequence[Entry]:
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
    if chosen and marks == {"0"}:
        return entries
    if not are_mutual(lists):
        # Lists that end in 0 are numbered from 1, without gaps.
        is_numbered = lists.keys() == {str(k + 1) for k in range(len(lists))} >= set().union(*lists.values())
        if chosen or (marks == {"0"} and all(map(is_count, lists)) and not is_numbered):
            return entries
        cause = f"every list ends in {min(marks)}. If that only marks the end, remove it."
        raise refusal(entries[0].line, f"{cause} If it is a vertex, {_CHOOSE}")
    draft.note(
        f"the {min(marks)} that ends each list read as no vertex"
        + f": if it is one, {_CHOOSE[:-1]}" * (marks == {"0"})
    )
    return [entry._replace(neighbours=entry.neighbours[:-1]) for entry in entries]


def are_mutual(lists: Mapping[str, Set[str]]) -> bool:
    """Whether each vertex is in the list of every vertex that it lists."""
    return all(head in lists.get(other, ()) for head in lists for other in lists[head])


def _is_lopsided(entries: Sequence[Entry]) -> bool:
    """Whether some vertex has a list, and is named by another that is not in it."""
    lists = {entry.head: set(entry.neighbours) for entry in entries}
    return any(head not in lists.get(other, [head]) for head in lists for other in lists[head])


def _run_together(entries: Sequence[Entry], heads: Set[str]) -> bool:
    """Whether lists such as `a: bc` lack their spaces. Digits may be one number, so they must do so twice."""
    if not all(len(head) == 1 >= len(names) for _, head, names in entries):
        return False
    runs = [name for _, head, names in entries for name in names if name[1:] and heads - {head} >= {*name}]
    return len(runs) > 1 or any(map(str.isalpha, runs))


def _start_with_degrees(entries: Sequence[Entry]) -> bool:
    """Whether each list starts with the number of the others, and then names a vertex twice or itself."""
    counts = all(others and others[0] == str(len(others) - 1) for _, _, others in entries)
    return (
        counts and len(entries) > 2 and any(others[0] in (head, *others[1:]) for _, head, others in entries)
    )


def check_lists(entries: Sequence[Entry], titles: Sequence[str] = ()) -> None:
    """Refuse lists that more likely hold something other than the neighbors of their heads."""
    line, first, others = entries[0]
    if _as_matrix(entries):
        return
    heads = {entry.head for entry in entries}
    members = [name for entry in entries for name in entry.neighbours]
    unlisted = [name for name in members if name not in heads]
    pairs = len(unlisted) == 2 * len(entries) > 2 and all(len(entry.neighbours) == 2 for entry in entries)
    numbers = all(number(name) is not None for name in set(members))
    rows = all(re.fullmatch(r"e_?\d+|[Ee]dge ?\d+", head) for head in heads)
    # Nobody lists some loops by chance, but an edge may well have the number of one of its ends.
    loops = sum(entry.head in entry.neighbours for entry in entries)
    are_twos = 0 < loops < len(entries) > 2 and all(len(entry.neighbours) == 2 for entry in entries)
    numbered = all(map(is_count, heads)) and (
        (pairs and not numbers) or (are_twos and line and _is_lopsided(entries))
    )
    headed = any(named_ends(title.split()) for title in titles)
    if pairs and numbers and not any(map(is_count, heads)) and len(set(members)) == len(members) and not rows:
        other = "an interval"
    elif (rows and len(unlisted) == len(members) <= 2 * len(entries)) or numbered or headed:
        other = "an edge"
    elif len(entries) == 1 < len(others) and _GRAPH_NAME.search(first):
        other = "the vertices of a graph of that name"
    elif len(members) > 4 and all(map(is_count, members[1::2])) and members[1::2] == unlisted and not numbers:
        other = "names with weights"
    elif _run_together(entries, heads):
        other = "characters that are each a vertex"
    elif all(map(is_count, heads)) and any(re.fullmatch(r"\d+(?:[-–]|\.\.)\d+", name) for name in unlisted):
        other = "a range or an edge"
    elif set(unlisted) == {"0"} and any(entry.neighbours.count("0") > 1 for entry in entries):
        other = "zeros that only fill the row"
    elif len(heads) > 2 and {re.sub(r"^v_?", "", head) for head in heads} == set(members) == set(unlisted):
        other = "the numbers of vertices"
    elif _start_with_degrees(entries):
        other = "its degree"
    else:
        return
    raise refusal(
        line,
        f"{shown(first)} may be followed by {other}, not by its neighbors. Write edges as a-b, b-c, "
        f"or {_CHOOSE}",
    )
