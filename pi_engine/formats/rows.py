"""Text to rows of cells, for edge lists, CSV, matrices and adjacency lists.

The `csv` module does not tell whether a cell was quoted, which decides here whether `#` starts
a comment and whether spaces belong to a name. Nor does it split at runs of white space.
"""

import re
import sys
from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from pi_engine.formats._signs import is_short
from pi_engine.formats.names import QUOTED, unquote
from pi_engine.formats.text import COMMENT_MARKS, content_lines, number
from pi_engine.messages import refusal

SPACE = " "
SHEET_ERROR = re.compile(r"#(?:N/A|NAME\?|(?:DIV/0|REF|VALUE|NUM|NULL)!)")
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'\s*"?sep=([^\n])"?[,;\t]*\n', re.IGNORECASE)
_COMMENT_OR_QUOTED = re.compile(rf"^[ \t]*(?:#|%|//).*|[ \t]#[ \t].*|(?<![\w\"])({QUOTED})", re.MULTILINE)
# NetworkX ends each line of an edge list with a dictionary of attributes.
_ATTRIBUTES = re.compile(r"\{(?<=[\s,;|].)(?:\}|'[^\n]{0,2000}\})\s*$")
_REMARK = re.compile(r"\s(?:#|//)(?:\s.*)?$")
_DECIMAL_COMMAS = re.compile(r"[^\s,]+ +[^\s,]+(?: +-?\d+(?:,\d+)?)+|-?\d+,\d+(?: +-?\d+,\d+)+")
_FORMULA_STARTS = "=+-@'\t\n "


class Quoted(str):
    """A cell that stood in quotes, and so is meant letter for letter."""

    __slots__ = ()


class Row(NamedTuple):
    """The cells of a line. `gap` says that a blank line comes before it."""

    line: int
    cells: tuple[str, ...]
    gap: bool


class Table(NamedTuple):
    """Rows without trailing empty cells, and the comments above the first of them."""

    rows: list[Row]
    separator: str
    comments: list[str]


def guard_formula(name: str) -> str:
    """The name behind an apostrophe, if a spreadsheet could take it for a formula."""
    return "'" + name if name.lstrip()[:1] in _FORMULA_STARTS or name[0] in _FORMULA_STARTS else name


def unguard_formula(cell: str) -> str:
    """The inverse of `guard_formula`."""
    return Quoted(cell[1:]) if cell[:1] == "'" and cell[1:] and guard_formula(cell[1:]) == cell else cell


def mask_quoted(text: str) -> str:
    """The text with a plain alias for each quoted name, so that the signs inside it mislead no guess."""
    if '"' not in text:
        return text
    aliases: dict[str, str] = {}
    return _COMMENT_OR_QUOTED.sub(
        lambda found: aliases.setdefault(found[1], f"q{len(aliases)}") if found[1] else found[0], text
    )


def split_table(text: str, limit: int | None = None) -> Table:
    """The table in the text, or its first `limit` rows."""
    if declared := _DECLARED.match(text):
        separator, text = declared[1], "\n" * declared[0].count("\n") + text[declared.end() :]
    else:
        separator = _find_separator(text)
    comments = []
    for _, line in content_lines(text, comments=()):
        if not _is_comment(line):
            break
        comments.append(line)
    rows = list(islice(_rows(text, separator), limit))
    # A sheet may have empty columns to the left of its table.
    margin = min((next(i for i, cell in enumerate(row.cells) if cell) for row in rows), default=0)
    if margin:
        rows = [row._replace(cells=row.cells[margin:]) for row in rows]
    return Table(rows, separator, comments)


def _is_comment(line: str) -> bool:
    return line.startswith(COMMENT_MARKS) and not SHEET_ERROR.match(line)


def _find_separator(text: str) -> str:
    """The sign that parts most of the first lines; failing that, white space."""
    sample = islice(content_lines(mask_quoted(text)), 200)
    lines = [_ATTRIBUTES.sub("", _REMARK.sub("", line)).strip() for _, line in sample]
    inner = [line.rstrip(",; \t") for line in lines]
    inner = [line for line in inner if re.search(r"[\s,;|]", line)]
    if not inner:
        return next((sign for sign in ",;" if any(line.endswith(sign) for line in lines)), SPACE)
    sign = max(_SEPARATORS, key=lambda sign: sum(sign in line for line in inner))
    parted = [line for line in inner if sign in line]
    # The lines without the sign may all be titles above a short table.
    if 2 * len(parted) < len(inner) and not (parted[1:] and parted == inner[-len(parted) :]):
        return SPACE
    if sign == "," and all(_DECIMAL_COMMAS.fullmatch(line) for line in parted):
        return SPACE
    if sign == "\t" and any(SPACE in line for line in inner):
        # Tabs and spaces look alike, so typed lists mix them.
        pairs = len(parted) < len(inner) and all(len(line.split()) == 2 for line in inner)
        if pairs or all(number(word) is not None for line in inner for word in line.split()):
            return SPACE
    return sign


def _rows(text: str, separator: str) -> Iterator[Row]:
    names = cache(lambda: {cell.strip() for cell in text.replace(separator, "\n").split("\n")})
    # Where a second cell is a name such as #1, a first cell may be one too.
    sign = re.escape(separator)
    has_tags = separator != SPACE and re.search(rf"(?m)\n(?!# )[^\n{sign}]++{sign} ?#\w+(?:{sign}|$)", text)
    line, position, gap = 1, 0, False
    while position < len(text):
        end = text.find("\n", position)
        end = len(text) if end < 0 else end
        content = text[position:end]
        if not _is_comment(content.lstrip()) or (has_tags and re.match(rf"#\w+{sign}", content)):
            if '"' in content:
                cells, end = _split_quoted(text, position, separator, line)
            else:
                cells = _split_plain(content, separator, names)
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield Row(line, tuple(cells), gap)
            gap = not cells
        line += 1 + text.count("\n", position, end)
        position = end + 1


def _split_plain(content: str, separator: str, names: Callable[[], set[str]]) -> list[str]:
    if ("#" in content or "//" in content) and (remark := _REMARK.search(content)):
        # CSV has no remarks, so one is believed only after a whole name or before words.
        # "Room # 1" is a name.
        name = content[: remark.start()].rpartition(separator)[2].strip()
        whole = not name or is_short(name) or number(name) is not None or name[-1] == "}"
        is_prose = re.match(r"\W*[a-z]{3}", remark[0]) or (
            name in names() and not re.match(r"\W*\d", remark[0])
        )
        if separator == SPACE or whole or is_prose:
            content = content[: remark.start()]
    if "{" in content:
        content = _ATTRIBUTES.sub(lambda found: "{'weight'}" if "'weight'" in found[0] else "{}", content)
    content = content.rstrip().rstrip(",;")
    cells = content.split() if separator == SPACE else content.split(separator)
    # Large tables repeat few names many times.
    return [sys.intern(cell.strip()) for cell in cells]


@cache
def _cell_pattern(separator: str) -> re.Pattern[str]:
    remark = r"(?:(?:#|//)(?:[^\S\n][^\n]*)?)?(?:\n|\Z)"
    if separator == SPACE:
        blank = r"[^\S\n]"
        bare = r"\{'[^\n]*\}|[^\s\"]\S*+"
        return re.compile(rf"{blank}*+(?:({QUOTED})|({bare}))(?:({blank}*+{remark})|{blank})")
    sign = re.escape(separator)
    blank = rf"[^\S\n{sign}]"
    bare = rf"(?!\")[^\n{sign}]*+"
    return re.compile(rf"{blank}*+(?:({QUOTED})|({bare})){blank}*+(?:({remark})|{sign})")


def _split_quoted(text: str, position: int, separator: str, line: int) -> tuple[list[str], int]:
    """The cells of a row that may span lines, and the position of its line end."""
    cells: list[str] = []
    while match := _cell_pattern(separator).match(text, position):
        cells.append(Quoted(unquote(match[1])) if match[1] else match[2].strip())
        position = match.end()
        if match[3] is not None:
            return cells, position - match[3].endswith("\n")
    raise refusal(
        line, 'a quotation mark is not closed, or text follows it. Inside quotes, write "" for the mark.'
    )
