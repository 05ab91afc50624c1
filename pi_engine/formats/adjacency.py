"""Adjacency lists: `1: 2 3` as House of Graphs and nauty write them, or `1 2 3` as NetworkX does."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pi_engine.formats._signs import fault_in, is_short
from pi_engine.formats.columns import _TITLE_WORD
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.matrix import SHOWG_TITLE, matrix_draft
from pi_engine.formats.names import QUOTED, unquote
from pi_engine.formats.rows import Quoted, Row, split_table
from pi_engine.formats.text import Source, content_lines, is_count, number
from pi_engine.messages import refusal, shown

# A colon inside a name, as in GO:0005575, has no space after it.
_ENTRY = re.compile(rf'({QUOTED}|[^":,;]++):(?=\s|$|[0-9\s,;]*$(?<=[0-9;]))(.*)')
_WORDS = re.compile(rf"{QUOTED}|[^\s,]+")
_BETWEEN_COMMAS = re.compile(rf"{QUOTED}|[^\s,][^,]*")


class Entry(NamedTuple):
    """A vertex and its neighbors. `line` is 0 where it is not known."""

    line: int
    head: str
    neighbours: Sequence[str]


def is_entry(line: str) -> bool:
    """Whether the line is a vertex, a colon and its neighbors."""
    match = _ENTRY.fullmatch(line)
    return match is not None and (match[2][:1].strip() == "" or is_count(match[1].strip()))


def is_bare_list(rows: Sequence[Row]) -> bool:
    """Whether rows without colons give each vertex a row, in a way that edges with weights would not."""
    lists = {row.cells[0]: row.cells[1:] for row in rows}
    if len(lists) < len(rows) or all(len(others) < 2 for others in lists.values()):
        return False
    if not all(other in lists and other != head for head, others in lists.items() for other in others):
        return False
    if len({len(others) for others in lists.values()}) > 1:
        return True
    sets = {head: set(others) for head, others in lists.items()}
    return all(head in sets[other] for head, others in lists.items() for other in others)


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
    """The entries as numbers, if zeros show that they are rows of a matrix: no list names a neighbor twice."""
    n, lists = len(entries), [entry.neighbours for entry in entries]
    repeats = any(list(others).count("0") > 1 for others in lists)
    cells = {cell for others in lists for cell in others}
    if all(len(others) == n for others in lists) and None not in map(number, cells):
        if repeats or (cells == {"0", "1"} and (n > 2 or lists[0] != lists[1])):
            return [[number(cell) or 0 for cell in others] for others in lists]
    if repeats and n > 2 and cells == {"0", "1"}:
        raise refusal(entries[0].line, "these look like the rows of a matrix, but it is not square.")
    return None


def _is_headed(rows: Sequence[Row]) -> bool:
    """Whether a header stands above a column of vertices and their neighbors."""
    if len(rows) < 2 or len(rows[0].cells) < 2 or any(rows[0].cells[0] == row.cells[0] for row in rows[1:]):
        return False
    words = rows[0].cells
    named = (
        re.search(r"neighbou?rs|adjacen(?:t to|c)", words[1], re.I)
        or re.search("neighb|adj", words[-1], re.I)
        and len(words) > 2
    )
    return bool(named) or (
        not any(map(is_count, words)) and len(rows) > 4 and is_bare_list(rows[1:]) and not is_bare_list(rows)
    )


def read(source: Source) -> Iterator[Draft]:
    """The graphs of the text. A new one starts where the first vertex is listed again."""
    text = SHOWG_TITLE.sub("", source.text)
    lines = list(content_lines(text))
    titles: list[tuple[int, str]] = []
    if any(is_entry(content) for _, content in lines):
        while not is_entry(lines[0][1]) or _is_title(lines):
            titles.append(lines.pop(0))
            if len(titles) > 3 or not re.search(r"[^\W\d]{3}", titles[-1][1]):
                raise _no_colon(*titles[-1])
        entries = _colon_entries(lines, wrapped=text != source.text)
    else:
        rows = split_table(text).rows
        if headed := _is_headed(rows):
            titles.append((rows.pop(0).line, ""))
        heads = {cells[0] for _, cells, _ in rows}
        entries = [
            Entry(
                line,
                str(cells[0]),
                [name for cell in cells[1:] for name in _names(cell, heads, line, headed)],
            )
            for line, cells, _ in rows
        ]
    starts = [at for at, entry in enumerate(entries) if entry.head == entries[0].head]
    for start, end in zip(starts, [*starts[1:], len(entries)], strict=False):
        if start and entries[start].line == entries[start - 1].line + 1:
            raise refusal(
                entries[start].line,
                f"the neighbors of {shown(entries[0].head)} are listed twice. "
                "Put a blank line between two graphs.",
            )
        draft = Draft("adjlist", "adjacency list", source.max_vertices)
        draft = list_draft(_without_end_marks(entries[start:end], draft), draft)
        for title in titles:
            draft.skip_title(*title)
        if source.chosen is None and not titles and not is_entry(lines[0][1]):
            draft.note("each line read as a vertex and its neighbors, not as an edge with weights")
            draft.either = ("adjlist", "edgelist")
        yield draft


def _is_title(lines: Sequence[tuple[int, str]]) -> bool:
    """Words and a colon, above vertices that are numbers or letters and never mention them."""
    head, _, rest = lines[0][1].partition(":")
    if lines[1:] and not rest and any(map(_TITLE_WORD.fullmatch, head.lower().split())):
        return not any(head in text for _, text in lines[1:])
    if (
        len(lines) < 2
        or is_short(head.strip())
        or not re.search(r"[^\W\d]{3}", head)
        or re.fullmatch(r"[\w\s,]*", rest)
        and any(map(is_short, re.findall(r"\w+", rest)))
    ):
        return False
    return all(
        is_entry(text) and is_short(text.partition(":")[0].strip()) and head not in text
        for _, text in lines[1:50]
    )


def _without_end_marks(entries: Sequence[Entry], draft: Draft) -> Sequence[Entry]:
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


def _no_colon(line: int, content: str) -> Exception:
    return refusal(line, f"expected a vertex, a colon and its neighbors, found {shown(content)}.")


def _colon_entries(lines: Sequence[tuple[int, str]], wrapped: bool) -> list[Entry]:
    parts: list[tuple[int, str, str]] = []
    for line, content in lines:
        if match := _ENTRY.fullmatch(re.sub(r"\s#\s.*", "", content)):
            if match[1][0] != '"' and (fault := fault_in(match[1].strip())):
                raise refusal(line, f"{shown(match[1])} {fault}. If it is a name, put it in double quotes.")
            parts.append((line, _name(match[1]), match[2].strip()))
        elif wrapped and not parts[-1][2].endswith(";"):
            # showg breaks long lists, and ends each with a semicolon.
            parts[-1] = (*parts[-1][:2], f"{parts[-1][2]} {content}")
        else:
            raise _no_colon(line, content)
    # In "Vertex 1: 2, 3", the first word is no part of the name.
    cuts = [re.fullmatch(r"(?i)(.*\b(?:vertex|node|of) )(\S+)", head) for _, head, _ in parts]
    if all(cuts) and not any(parts[0][1].rpartition(" ")[0] in rest for _, _, rest in parts):
        parts = [(line, head.rpartition(" ")[2], rest) for line, head, rest in parts]
    heads = {head for _, head, _ in parts}
    numbered = 2 * sum(is_count(head) for _, head, _ in parts) > len(parts) or is_count(parts[0][1])
    spaced = any(" " in head for head in heads)
    if all(re.fullmatch(r"\w-\w", head) and number(rest) is not None for _, head, rest in parts):
        raise refusal(parts[0][0], f"{shown(parts[0][1])} may be an edge with a weight. Remove the weights.")
    entries = []
    for line, head, rest in parts:
        rest = re.sub(r",? and ", ", ", rest) if not spaced and "and" not in heads else rest
        rest = rest.rstrip(";, ")
        if rest[:1] + rest[-1:] in ("[]", "{}", "()"):
            rest = rest[1:-1]
        words = (_BETWEEN_COMMAS if spaced or "," in rest else _WORDS).findall(rest)
        if numbered and re.search(r"[^\W\d]{3}", head):
            raise refusal(line, f"{shown(head)} is not a vertex number. Start a remark with #.")
        if (
            len(parts) == 1
            and len(words) > 1
            and all(
                re.fullmatch(r"\w\w|.+-.+", word.strip()) and not word.strip().isdigit() for word in words
            )
        ):
            raise refusal(line, f"{shown(rest)} may be neighbors or edges. Write edges as a-b, b-c.")
        words = [
            Quoted(_name(word)) if re.fullmatch(QUOTED, word.strip()) else word.strip() for word in words
        ]
        entries.append(Entry(line, head, [name for word in words for name in _names(word, heads, line)]))
    return entries


def _names(cell: str, heads: set[str], line: int, listed: bool = False) -> list[str]:
    """The neighbors in a cell. Only under a header that says so may there be several."""
    if cell in heads or (isinstance(cell, Quoted) and not listed):
        return [str(cell)]
    words = re.findall(r"[^\s,;]+", cell.strip("[]{}")) if listed else [cell]
    if cell.lower() in ("", "-", "–", "—", "∅", "none", "{}"):
        return []
    for word in words:
        if fault := fault_in(word) or (re.search(r'[\s:;"]', word) and "does not look like one vertex"):
            raise refusal(line, f"{shown(word)} {fault}. If it is a name, put it in double quotes.")
    return words


def _name(word: str) -> str:
    word = word.strip()
    return unquote(word) if re.fullmatch(QUOTED, word) else word
