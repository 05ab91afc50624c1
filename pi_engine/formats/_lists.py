"""Lists of neighbors, from lines or from a dictionary, and the other things that have their shape."""

import re
from collections.abc import Sequence, Set
from functools import partial
from typing import NamedTuple

from pi_engine.formats._headers import named_ends
from pi_engine.formats._signs import is_short
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.matrix import _is_graph, matrix_draft
from pi_engine.formats.text import is_count, number
from pi_engine.messages import refusal, shown

_CHOOSE = "choose the format adjlist."
_PAIR = re.compile(r"\('?(\w+)'?, '?(\w+)'?\)|(\w)-(\w)")
_BITS = {"true": "1", "false": "0"}
_GRAPH_NAME = re.compile(r"\b(?i:(?:di)?graph|cycle|path|walk|clique|(?:anti)?chain|triangle|poset)\b")
_FIELD = re.compile(
    r"(?i)(?:name|title|note|comment|label|id|type|size|row|col|column|value|weight|colou?r|degree|parent)s?"
    r"|data|ind(?:ex|ices|ptr)|next|pos|g6|graph6"
)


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
    if not all(head in lists.get(other, ()) for head in lists for other in lists[head]):
        if chosen:
            return entries
        cause = f"every list ends in {min(marks)}. If that only marks the end, remove it."
        raise refusal(entries[0].line, f"{cause} If it is a vertex, {_CHOOSE}")
    draft.note(f"the {min(marks)} that ends each list read as no vertex")
    return [entry._replace(neighbours=entry.neighbours[:-1]) for entry in entries]


def check_fields(entries: Sequence[Entry]) -> None:
    """Refuse the fields of a record, such as name or weight. Among other words, they are vertices."""
    members = {name for entry in entries for name in entry.neighbours}
    heads = {entry.head for entry in entries}
    counts = {"n", "N"} if sum(map(is_count, heads)) == len(heads) - 1 > 1 else set()
    fields = {
        head: line
        for line, head, others in entries
        if others and head not in members and (_FIELD.fullmatch(head) or (head in counts and not others[1:]))
    }
    if not all(map(is_short, heads - fields.keys())):
        fields = {}
    if all(map(_FIELD.fullmatch, members)) and all(set(entry.neighbours) == members for entry in entries):
        fields |= dict.fromkeys(sorted(members), entries[0].line)
    if fields and len(heads) > 1:
        name, line = next(iter(fields.items()))
        raise refusal(line, f"{shown(name)} may name a field, not a vertex. Remove it, or {_CHOOSE}")


def check_heads(entries: Sequence[Entry]) -> None:
    """Refuse heads that are the edges of a simple graph, unless such pairs are among the neighbors too."""
    pairs = (_PAIR.fullmatch(entry.head) for entry in entries)
    edges = {ends for pair in pairs if pair and len(ends := frozenset(filter(None, pair.groups()))) == 2}
    members = {name for entry in entries for name in entry.neighbours}
    if len(edges) == len(entries) > 2 and not any(map(_PAIR.fullmatch, members)):
        cause = f"{shown(entries[0].head)} may be followed by the attributes of an edge, not by neighbors."
        raise refusal(entries[0].line, f"{cause} Write edges as a-b, b-c, or {_CHOOSE}")


def _joins_two(name: str, others: Set[str]) -> bool:
    """Whether the name is two of the others, side by side or with a sign between them."""
    cuts = ((name[:at], name[at:].lstrip("-–,~ ")) for at in range(1, min(len(name), 20)))
    return any(one != other and one in others and other in others for one, other in cuts)


def _may_be_edges(head: str, names: Sequence[str]) -> bool:
    """Whether each name may be two, as ab, a-b and v1v2 may, and 12 after a word."""
    if re.fullmatch("[a-z]{1,3}", head) and all(re.fullmatch("[a-z]{2}", name) for name in names):
        return False
    digits = "" if is_count(head) else r"|\d\d"
    pattern = rf"[a-z]{{2}}|[A-Z]{{2}}|.+-.+|(?:[^\W\d]_?\d+){{2}}{digits}"
    return all(re.fullmatch(pattern, name) for name in names)


def _is_lopsided(entries: Sequence[Entry]) -> bool:
    """Whether some vertex has a list, and is named by another that is not in it."""
    lists = {entry.head: set(entry.neighbours) for entry in entries}
    return any(head not in lists.get(other, [head]) for head in lists for other in lists[head])


def _stray(entries: Sequence[Entry], heads: Set[str]) -> Entry | None:
    """Among lists that name each other, one that holds only a word of another kind, or a range of them."""

    def kind(name: str) -> tuple[bool, ...]:
        return name.isdigit(), name.islower(), "-" in name

    strays = [entry for entry in entries if entry.neighbours and heads.isdisjoint(entry.neighbours)]
    others = {name for entry in entries for name in entry.neighbours} & heads
    kinds, is_symmetric = set(map(kind, heads)), bool(strays) and not _is_lopsided(entries)
    for entry in strays if others else ():
        is_range = all("-" in name and heads >= set(name.split("-")) for name in entry.neighbours)
        is_remark = is_symmetric and entry.head not in others and not any(map(is_count, entry.neighbours))
        if (is_range or is_remark) and kinds.isdisjoint(map(kind, entry.neighbours)):
            return entry
    return None


def _start_with_degrees(entries: Sequence[Entry]) -> bool:
    """Whether each list starts with the number of the others, and then names a vertex twice or itself."""
    counts = all(others and others[0] == str(len(others) - 1) for _, _, others in entries)
    return (
        counts and len(entries) > 2 and any(others[0] in (head, *others[1:]) for _, head, others in entries)
    )


def check_lists(entries: Sequence[Entry], titles: Sequence[str] = ()) -> None:
    """Refuse lists that more likely hold something other than the neighbors of their heads."""
    (line, first, others), last = entries[0], entries[-1].neighbours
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
    elif all(re.fullmatch(r"\w-\w", head) for head in heads) and numbers:
        other = "the weight of an edge"
    elif len(entries) == 1 < len(others) and _may_be_edges(first, others):
        other = "edges"
    elif len(entries) == 1 < len(others) and _GRAPH_NAME.search(first):
        other = "the vertices of a graph of that name"
    elif len(entries) == 2 and last[1:] and all(map(partial(_joins_two, others={*others} - heads), last)):
        line, first, other = entries[1].line, entries[1].head, "edges"
    elif members and all("," in name and heads.issuperset(re.split(", ?", name)) for name in members):
        other = "several names in one string"
    elif len(members) > 4 and all(map(is_count, members[1::2])) and members[1::2] == unlisted and not numbers:
        other = "names with weights"
    elif stray := _stray(entries, heads):
        line, first, other = stray.line, stray.head, "a remark or a range"
    elif _start_with_degrees(entries):
        other = "its degree"
    elif all(len(entry.head) == 1 >= len(entry.neighbours) for entry in entries) and any(
        name.isalpha() and heads.issuperset(name) for name in unlisted
    ):
        other = "letters that are each a vertex"
    else:
        return
    raise refusal(
        line,
        f"{shown(first)} may be followed by {other}, not by its neighbors. Write edges as a-b, b-c, "
        f"or {_CHOOSE}",
    )
