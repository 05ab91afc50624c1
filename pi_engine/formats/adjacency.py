"""Adjacency lists: `1: 2 3` as House of Graphs and nauty write them, or `1 2 3` as NetworkX does."""

import re
from collections.abc import Iterator, Sequence

from pi_engine.formats._audit import audit
from pi_engine.formats._headers import NOT_ENDS, TITLE_WORD
from pi_engine.formats._lists import (
    Entry,
    check_lists,
    list_draft,
    mentions_in,
    without_end_marks,
)
from pi_engine.formats._signs import (
    ANSWERS,
    PLAINLY_A_NAME,
    fault_in,
    formulas_among,
    is_short,
    not_a_name,
)
from pi_engine.formats._unquoted import replace_unquoted
from pi_engine.formats.draft import Draft
from pi_engine.formats.matrix import SHOWG_TITLE
from pi_engine.formats.names import QUOTED, unquote
from pi_engine.formats.rows import SPACE, Quoted, Row, mask_quoted, split_table
from pi_engine.formats.text import Source, content_lines, is_count
from pi_engine.messages import refusal, shown

# A colon inside a name, as in GO:0005575, has no space after it.
_ENTRY = re.compile(rf'({QUOTED}|[^":,;]++):(?=\s|$|[0-9\s,;]*$(?<=[0-9;]))(.*)')
# Python prints a name in single quotes.
_SINGLE = r"'[^',]+'"
_WORDS = re.compile(rf"{QUOTED}|{_SINGLE}(?!\S)|[^\s,]+")
_LINK = r"(?<=\w)(?: ?(?:--?>|→) ?| - )(?=\w)"
_TWO_WORDS = r"[^\W\d]{3,}(?: [^\W\d]{3,})+"
_BETWEEN_COMMAS = re.compile(rf"{QUOTED}|[^\s,][^,]*")


def is_entry(line: str) -> bool:
    """Whether the line is a vertex, a colon and its neighbors."""
    match = _ENTRY.fullmatch(line)
    if match is None or "{'" in match[1]:  # NetworkX ends an edge with its attributes.
        return False
    return match[2][:1].strip() == "" or is_count(match[1].strip())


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


def _is_headed(rows: Sequence[Row]) -> bool:
    """Whether a header stands above a column of vertices and their neighbors."""
    if len(rows) < 2 or len(rows[0].cells) < 2 or any(rows[0].cells[0] == row.cells[0] for row in rows[1:]):
        return False
    words = rows[0].cells
    # Under u, v, adjacent, the last column says whether the other two are.
    are_answers = all(row.cells[-1].lower() in ("0", "1", *ANSWERS) for row in rows[1:])
    named = re.search(r"neighbou?rs|adjacen(?:t to|c)", words[1], re.I) or (
        re.search("neighb|adj", words[-1], re.I) and len(words) > 2 and not are_answers
    )
    return bool(named) or (
        not any(map(is_count, words)) and len(rows) > 4 and is_bare_list(rows[1:]) and not is_bare_list(rows)
    )


def _check_header(header: Row, spaced: bool) -> None:
    """Refuse a column, such as the degree, beside the neighbors. Spaces may part the words of one heading."""
    if re.search(r"(?i)\b(?:non?|not)[-_ ]?(?:neighb|adj)", text := " ".join(header.cells[1:])):
        raise refusal(header.line, f"{shown(text)} lists what is no edge. Give the neighbors instead.")
    others = [cell for cell in header.cells[1:] if cell and not re.search("neighb|adj", cell, re.I)]
    is_mixed = not spaced and len(others) < sum(map(bool, header.cells[1:]))
    for cell in others:
        if is_mixed or cell.lower() in (*NOT_ENDS, "deg", "count"):
            raise refusal(header.line, f"the column {shown(cell)} would be read as neighbors. Remove it.")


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
        # A linked list is printed as a chain.
        is_linked = source.chosen and not re.search(r"[,;|\t]", text)
        table = split_table(replace_unquoted(_LINK, lambda _: " ", text) if is_linked else text)
        rows = table.rows
        if headed := _is_headed(rows):
            _check_header(rows[0], spaced=table.separator == SPACE)
            titles.append((rows.pop(0).line, ""))
        heads = {cells[0] for _, cells, _ in rows}
        entries = []
        for line, (head, *cells), _ in rows:
            if headed:
                others = _in_table(cells, heads, line, spaced=table.separator == SPACE)
            else:
                others = [name for cell in cells for name in _names(cell, heads, line)]
            entries.append(Entry(line, str(head), others))
    starts = [at for at, entry in enumerate(entries) if entry.head == entries[0].head]
    for start in starts[1:]:
        if entries[start].line == entries[start - 1].line + 1:
            raise refusal(
                entries[start].line,
                f"the neighbors of {shown(entries[0].head)} are listed twice. "
                "Put a blank line between two graphs.",
            )
    for start, end in zip(starts, [*starts[1:], len(entries)], strict=False):
        draft = Draft("adjlist", "adjacency list", source.max_vertices)
        if source.chosen is None and any(entry.neighbours for entry in entries):
            check_lists(entries[start:end], [title for _, title in titles])
            audit(mentions_in(entries[start:end]), "adjlist", source)
        draft = list_draft(without_end_marks(entries[start:end], draft, source.chosen is not None), draft)
        for title in titles:
            draft.skip_title(*title)
        if source.chosen is None and not titles and not is_entry(lines[0][1]):
            draft.note("each line read as a vertex and its neighbors, not as an edge with weights")
            draft.either = ("adjlist", "edgelist")
        yield draft


def _is_title(lines: Sequence[tuple[int, str]]) -> bool:
    """Whether the words before the first colon are surely no vertex. Lesser doubts are left to the audit."""
    head, _, rest = lines[0][1].partition(":")
    if not lines[1:] or not re.search(r"[^\W\d]{3}", head) or any(head in text for _, text in lines[1:]):
        return False
    # Cy and Al are as short as symbols, but are names like the word above them.
    heads = [text.partition(":")[0].strip() for _, text in lines[1:50]]
    are_symbols = all(is_short(name) and not re.fullmatch("[A-Z][a-z]", name) for name in heads)
    if not rest and any(map(TITLE_WORD.fullmatch, head.lower().split())):
        return are_symbols or " " in head or head.islower() != heads[0].islower()
    words, known = re.findall(r"\w+", rest), {*re.findall(r"\w+", " ".join(text for _, text in lines[1:50]))}
    may_list = re.fullmatch(r"[][{}\w\s,'\"]*", rest) and any(
        is_short(word) or word in known for word in words
    )
    return are_symbols and not (may_list or is_short(head) or re.fullmatch(r"[a-z]+:", lines[0][1]))


def _no_colon(line: int, content: str) -> Exception:
    return refusal(line, f"expected a vertex, a colon and its neighbors, found {shown(content)}.")


def _colon_entries(lines: Sequence[tuple[int, str]], wrapped: bool) -> list[Entry]:
    parts: list[tuple[int, str, str]] = []
    for line, content in lines:
        if match := _ENTRY.fullmatch(re.sub(r"\s#\s.*", "", content)):
            parts.append((line, match[1].strip(), match[2].strip()))
        elif wrapped and not parts[-1][2].endswith(";"):
            # showg breaks long lists, and ends each with a semicolon.
            parts[-1] = (*parts[-1][:2], f"{parts[-1][2]} {content}")
        else:
            raise _no_colon(line, content)
    mentioned = [word for _, _, rest in parts for word in _WORDS.findall(rest)]
    formulas = formulas_among([head for _, head, _ in parts], mentioned)
    for line, head, _ in parts:
        # A number in brackets is more likely a degree than part of the name.
        is_name = head[0] == '"' or (PLAINLY_A_NAME.match(head) and not re.search(r"\d\)", head))
        if not is_name and head not in formulas and (fault := fault_in(head)):
            raise not_a_name(line, head, fault)
    parts = [(line, _name(head), rest) for line, head, rest in parts]
    # In "Vertex 1: 2, 3", the first word is no part of the name.
    cuts = [re.fullmatch(r"(?i)(.*\b(?:vertex|node|of) )(\S+)", head) for _, head, _ in parts]
    if all(cuts) and not any(parts[0][1].rpartition(" ")[0] in rest for _, _, rest in parts):
        parts = [(line, head.rpartition(" ")[2], rest) for line, head, rest in parts]
    heads = {head for _, head, _ in parts} | formulas
    neighbors = set(mentioned)
    numbered = 2 * sum(is_count(head) for _, head, _ in parts) > len(parts) or is_count(parts[0][1])
    spaced = any(" " in head for head in heads)
    has_commas = any("," in rest.rstrip(",") for _, _, rest in parts)
    entries = []
    for line, head, rest in parts:
        rest = re.sub(r",? and ", ", ", rest) if not spaced and "and" not in heads else rest
        rest = rest.rstrip(";, ")
        # Where other lines have commas, New York is not two neighbors. St. Louis never is.
        bare = rest.strip("[]{}()")
        one = re.match(r'[^\W\d]+\. [^"]+$', bare) or (has_commas and re.fullmatch(_TWO_WORDS, bare))
        is_name = bool(one) and heads.isdisjoint(bare.split())
        if numbered and re.search(r"[^\W\d]{3}", head) and head not in neighbors:
            raise refusal(line, f"{shown(head)} is not a vertex number. Start a remark with #.")
        entries.append(Entry(line, head, _listed(rest, heads, line, by_commas=spaced or is_name)))
    return entries


def _names(cell: str, heads: set[str], line: int) -> list[str]:
    """The neighbor that a word or a cell names, if any."""
    if cell in heads or isinstance(cell, Quoted):
        return [str(cell)]
    if cell.lower() in ("", "-", "–", "—", "∅", "ø", "none", "isolated", "empty", "{}", "set()"):
        return []
    if fault := fault_in(cell) or (re.search(r'[\s:;"]', cell) and "does not look like one vertex"):
        raise not_a_name(line, cell, fault)
    return [cell]


def _listed(text: str, heads: set[str], line: int, by_commas: bool = False) -> list[str]:
    """The neighbors in a list, which may stand in brackets. Spaces part them only if no commas do."""
    if text[:1] + text[-1:] in ("[]", "{}", "()"):
        text = text[1:-1]
    words = map(str.strip, (_BETWEEN_COMMAS if by_commas or "," in text else _WORDS).findall(text))
    cells = [word if (name := _name(word)) == word else Quoted(name) for word in words]
    if re.search(r"\w [-–—] \w", mask_quoted(text)) and "," not in text and text not in heads:
        cause = f"{shown(text)} may be an edge or a range."
        raise refusal(line, f"{cause} Write edges as a-b, or list each neighbor.")
    return [name for cell in cells for name in _names(cell, heads, line)]


def _in_table(cells: Sequence[str], heads: set[str], line: int, spaced: bool) -> list[str]:
    """The neighbors under a header that says so. A cell may hold several."""
    if spaced and any(cell[:1] in ("[", "{") for cell in cells):
        return _listed(" ".join(cells), heads, line)
    lists = ([str(cell)] if cell in heads else _listed(cell.replace(";", ","), heads, line) for cell in cells)
    return [name for names in lists for name in names]


def _name(word: str) -> str:
    word = word.strip()
    if not word.startswith(("'", '"')):
        return word
    if re.fullmatch(_SINGLE, word):
        return word[1:-1]
    return unquote(word) if re.fullmatch(QUOTED, word) else word
