"""Notations that are known but not read. Naming one says more than the sign at which a reader stopped."""

import re

from pi_engine.errors import InputError
from pi_engine.formats.text import Source, content_lines
from pi_engine.messages import refusal, shown

_AS_CSV = "Save the table as CSV"
_DREADNAUT = r"\A\s*+n ?= ?\d++(?:\s++\$=\d)?\s++g(?=\s[\d\s:]*+;)"
_NOTATIONS = (
    (_DREADNAUT, "input for dreadnaut", "Write each list of neighbors as 0: 1 2"),
    (r"(?i)\A\s*+<(?:!doctype html|html|table|tr|p|ul|div)\b", "HTML", "Copy the text from the page itself"),
    (r"^(?:INSERT INTO|CREATE TABLE) ", "SQL", _AS_CSV),
    (r"^\{\| class=", "a table of MediaWiki", _AS_CSV),
    (r"^Name: .*, dtype: ", "a printed Series of pandas", _AS_CSV),
    (r"^(?:\$\S+|\[\[\d+\]\])\n(?:\[1\]|\+) ", "a printed list of R", "Write each entry as a: b c"),
    (r"^LEDA\.GRAPH$", "a file of LEDA", "Save the graph as GraphML"),
    (
        r"^ *- - \w|^ *- \w+: \S.*\n +\w+: |^[\w ]+:\n(?: *- [\w ]+$| +[\w ]+: [\d.{])",
        "YAML",
        "Save it as JSON",
    ),
)


def unread_notation(source: Source) -> InputError | None:
    """The error for a text in one of these notations, if no reader took it and no format was chosen."""
    if source.chosen:
        return None
    for pattern, name, advice in _NOTATIONS:
        if found := re.search(pattern, source.text[:5000], re.MULTILINE):
            cause = f"{shown(found[0].strip())} looks like {name}, which is not read. {advice}."
            return refusal(source.line_at(found.start()), cause)
    return None


def refuse_dreadnaut(source: Source) -> None:
    """Its lists of neighbors do not name their vertex, so they would pass for edges."""
    if re.match(_DREADNAUT, source.text) and (error := unread_notation(source)):
        raise error


def refuse_lgl(source: Source) -> None:
    """LGL lists the neighbors of a vertex, with their weights, under a line that looks like a comment."""
    blocks: dict[str, list[list[str]]] = {}
    for _, text in content_lines(source.text[:5000], comments=()):
        if head := re.fullmatch(r"# (\S+)", text):
            rows = blocks.setdefault(head[1], [])
        elif not blocks or len(words := text.split()) > 2:
            return
        else:
            rows.append(words)
    neighbors = {row[0] for rows in blocks.values() for row in rows}
    is_apart = all(row[0] != head for head, rows in blocks.items() for row in rows)
    is_linked = len(blocks) > 1 and is_apart and neighbors & blocks.keys()
    are_alone = len(neighbors) > 1 and all(len(row) == 1 for rows in blocks.values() for row in rows)
    if blocks and (source.suffix == ".lgl" or is_linked or (are_alone and all(map(str.isalnum, neighbors)))):
        cause = (
            f"{shown(f'# {next(iter(blocks))}')} may head a list of neighbors, as in LGL, which is not read."
        )
        raise refusal(source.line_at(source.text.index("#")), f"{cause} Write edges as a-b.")
