"""Adjacency lists: `1: 2 3` as House of Graphs and nauty write them, or `1 2 3` as NetworkX does."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.matrix import SHOWG_TITLE
from pi_engine.formats.names import QUOTED, unquote
from pi_engine.formats.rows import Row, split_table
from pi_engine.formats.text import Source, content_lines, is_count
from pi_engine.messages import refusal, shown

# A colon inside a name, as in GO:0005575, has no space after it.
_ENTRY = re.compile(rf'({QUOTED}|[^":,;]++):(?=\s|$|[0-9\s,;]*$(?<=[0-9;]))(.*)')
_WORDS = re.compile(rf"{QUOTED}|[^\s,]+")
_BETWEEN_COMMAS = re.compile(rf"{QUOTED}|[^\s,][^,]*")


class Entry(NamedTuple):
    """A vertex and its neighbours. `line` is 0 where it is not known."""

    line: int
    head: str
    neighbours: Sequence[str]


def is_entry(line: str) -> bool:
    """Whether the line is a vertex, a colon and its neighbours."""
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
    for line, head, _ in entries:
        if head in draft.index:
            raise refusal(line, f"the neighbours of {shown(head)} are listed twice.")
        draft.vertex(head, line)
    rows = [[draft.vertex(other, line) for other in neighbours] for line, _, neighbours in entries]
    unlisted = list(draft.index)[len(entries) :]
    draft.link_rows(rows + [[] for _ in unlisted], Sense.AS_WRITTEN)
    if unlisted:
        more = f" and {len(unlisted) - 1:,} more" if unlisted[1:] else ""
        draft.note(f"no list of neighbours for {shown(unlisted[0])}{more}")
    return draft


def read(source: Source) -> Iterator[Draft]:
    """The graphs of the text. A new one starts where the first vertex is listed again."""
    text = SHOWG_TITLE.sub("", source.text)
    lines = list(content_lines(text))
    notes: list[str] = []
    if any(is_entry(content) for _, content in lines):
        while not is_entry(lines[0][1]):
            line, title = lines.pop(0)
            if len(notes) == 3 or not re.search(r"[^\W\d]{3}", title):
                raise _no_colon(line, title)
            notes.append(f"line {line} skipped as a title")
        entries = _colon_entries(lines, wrapped=text != source.text)
    else:
        rows = split_table(text).rows
        entries = [Entry(line, str(cells[0]), [str(c) for c in cells[1:] if c]) for line, cells, _ in rows]
        if source.chosen is None:
            notes.append("each line read as a vertex and its neighbours, not as an edge with weights")
    starts = [at for at, entry in enumerate(entries) if entry.head == entries[0].head]
    for start, end in zip(starts, [*starts[1:], len(entries)], strict=False):
        if start and entries[start].line == entries[start - 1].line + 1:
            raise refusal(
                entries[start].line,
                f"the neighbours of {shown(entries[0].head)} are listed twice. "
                "Put a blank line between two graphs.",
            )
        draft = Draft("adjlist", "adjacency list", source.max_vertices)
        draft.notes += notes
        yield list_draft(entries[start:end], draft)


def _no_colon(line: int, content: str) -> Exception:
    return refusal(line, f"expected a vertex, a colon and its neighbours, found {shown(content)}.")


def _colon_entries(lines: Sequence[tuple[int, str]], wrapped: bool) -> list[Entry]:
    parts: list[tuple[int, str, str]] = []
    for line, content in lines:
        if match := _ENTRY.fullmatch(re.sub(r"\s#\s.*", "", content)):
            parts.append((line, _name(match[1]), match[2].strip()))
        elif wrapped and not parts[-1][2].endswith(";"):
            # showg breaks long lists, and ends each with a semicolon.
            parts[-1] = (*parts[-1][:2], f"{parts[-1][2]} {content}")
        else:
            raise _no_colon(line, content)
    heads = {head for _, head, _ in parts}
    numbered = 2 * sum(is_count(head) for _, head, _ in parts) > len(parts) or is_count(parts[0][1])
    if {head.lower() for head in heads} in ({"v", "e"}, {"vertices", "edges"}, {"nodes", "edges"}):
        raise refusal(
            parts[0][0], "this seems to list vertices, then edges. Write only the edges, as a-b, b-c."
        )
    spaced = any(" " in head for head in heads)
    entries = []
    for line, head, rest in parts:
        rest = rest.rstrip(";,. ")
        if rest[:1] + rest[-1:] in ("[]", "{}", "()"):
            rest = rest[1:-1]
        words = (_BETWEEN_COMMAS if spaced or "," in rest else _WORDS).findall(rest)
        for word in words:
            unclear = re.search(r'[\s:;()\[\]{}"]|^[-–∅]$', word.strip()) and not re.fullmatch(QUOTED, word)
            if unclear and _name(word) not in heads:
                raise refusal(
                    line, f"{shown(word)} does not look like one vertex. If it is, put it in quotes."
                )
        if numbered and re.search(r"[^\W\d]{3}", head):
            raise refusal(line, f"{shown(head)} is not a vertex number. Start a remark with #.")
        entries.append(Entry(line, head, [_name(word) for word in words]))
    return entries


def _name(word: str) -> str:
    word = word.strip()
    return unquote(word) if re.fullmatch(QUOTED, word) else word
