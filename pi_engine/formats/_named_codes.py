"""graph6 codes in a table, beside their names or other facts."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from pi_engine.formats.draft import Draft
from pi_engine.formats.graph6 import is_code, read_lines
from pi_engine.formats.text import Source, content_lines

_HEADING = re.compile(
    r"(?:(?:di)?graph|sparse|[gsd])[ _]?6(?:[ _]?(?:code|string))?s?|codes?|canonical[ _]form", re.I
)
_NAME = re.compile(r"(?:graph[ _]?)?(?:name|title|label)", re.I)
# Some codes are also names, such as Bo, DFW and Doc.
LIKE_A_NAME = re.compile(r"[A-Z]+|[A-Z][a-z]|(?=.*[aeiouyAEIOUY])[A-Z][a-z]+|[:&?@].?")
NAME_OF_A_GRAPH = re.compile(
    r"(?:co-|\d)?[KCPWSQ]_?\{?\d+(?:[,_] ?\d+)*\}?(?: ?[-−] ?e)?"
    r"|(?:[\w']+ |\d+-|co-){0,3}(?i:graph|poset|lattice"
    r"|claw|cycle|path|hole|wheel|star|tree|prism|cube|net|sun|house|crown|bull|gem|spider|diamond|paw"
    r"|triangle|\w+hedron|petersen)(?: \w+){0,3}"
)
_SAMPLE, _MOST_CELLS = 50, 200


def evidence(text: str) -> int:
    """2 if the text is a table of codes, 1 if its codes could as well be names, and otherwise 0."""
    rows = [cells for _, cells in islice(_rows(text, _MOST_CELLS), _SAMPLE)]
    header, column = _layout(rows)
    body = rows[bool(header) :]
    codes = [cell for cells in body for cell in (cells if column is None else [cells[column]])]
    # Typed edges and orders may have a vertex whose name is a code.
    typed = any("<" in cells for cells in rows) or re.match(r"""\s*(?:"(?:[^"]|"")*"|[\w.'′]+)-\S+\n""", text)
    if typed or not any(map(is_code, codes)) or _is_by_chance(rows):
        return 0
    strong = sum(is_code(code) and not LIKE_A_NAME.fullmatch(code) for code in codes)
    if any(_HEADING.fullmatch(cell) and "6" in cell for cell in header) or (
        4 * strong >= len(codes) and 3 * sum(map(is_code, codes)) >= 2 * len(codes)
    ):
        return 2
    uses = Counter(cell for cells in body for cell in cells)
    distinct = (
        all(uses[code] == 1 for code in codes) and all(map(is_code, codes)) and min(map(len, codes)) > 1
    )
    # Two names above two names are two edges, and so is each row under Node1 and Node2.
    is_edge = sum(cell.lower().startswith(("node", "vertex")) for cell in header) == 2 or (
        len(body) == 1
        and len(header) == len(body[0])
        and re.fullmatch(r"(?!.*graph)[^\W\d]+", "".join(header))
    )
    return int(distinct and not is_edge and (column is not None or len(body[0]) == 1))


def _is_by_chance(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the codes are only pieces of another notation, as C} is of {A,C}, and D~G of D~G, A~C."""
    others = [cell for cells in rows for cell in cells if not is_code(cell)]
    is_cut = any(re.search(r"""(?:^|[\s=(\[{])[\[{]["']?\w+["']?(?:$|:)""", cell) for cell in others)
    are_edges = all(re.fullmatch(r"\w~\w", cell) for cells in rows for cell in cells)
    is_list = len(rows) == 1 and len(rows[0]) > 3 and all(map(LIKE_A_NAME.fullmatch, rows[0]))
    # A vertex comes up again in other columns.
    places = {(cell, at) for cells in rows for at, cell in enumerate(cells) if is_code(cell) and cell[1:]}
    recurs = len({cell for cell, _ in places}) < len(places) and not any(map(_HEADING.fullmatch, rows[0]))
    return bool(others) and (is_cut or are_edges or is_list or recurs)


def read(source: Source) -> Iterator[Draft]:
    """The graphs of a text of codes, each with its name if it has one."""
    _, first = next(content_lines(source.text), (0, ""))
    if is_code(first) or not evidence(source.text):
        yield from read_lines(content_lines(source.text), source.max_vertices)
        return
    rows = _rows(source.text)
    sample = list(islice(rows, _SAMPLE))
    header, column = _layout([cells for _, cells in sample])
    named = next((at for at, cell in enumerate(header) if _NAME.fullmatch(cell)), None)
    for line, cells in chain(sample[bool(header) :], rows):
        places = list(range(len(cells))) if column is None else [column % len(cells)]
        others = [cell for at, cell in enumerate(cells) if at not in places]
        if len(cells) == len(header):
            others = others[:1] if named is None else [cells[named]]
        for draft in read_lines(((line, cells[at] or " ") for at in places), source.max_vertices):
            draft.title = " ".join(others)
            draft.notes += (
                [f"line {sample[0][0]} read as a header"] if header and line == sample[1][0] else []
            )
            yield draft


def _rows(text: str, most_commas: int | None = None) -> Iterator[tuple[int, list[str]]]:
    # Titles may stand above a header.
    start = re.search(r"(?im)^(?:.*[\t,;])?\"?graph6\"?(?:[\t,;].*)?$", text[:2000])
    above = text.count("\n", 0, start.start()) if start else 0
    for line, content in content_lines(text):
        if line <= above and not any(map(is_code, re.split(r"[\s,;]", content))):
            continue
        content = ",".join(content.split(",", most_commas)[:most_commas]) if most_commas else content
        content = re.sub(r"\s#\s.*", "", content).strip(",;.$ ")
        if content.startswith("sep=") or not content.strip("\t,;"):
            continue
        # In K1,3 the comma is part of the name.
        signs = re.sub(r"(?<=\d),(?=\d)", "", content) if " " in content else content
        sign = next((sign for sign in "\t;," if sign in signs), "")
        try:
            cells = next(csv.reader([content], delimiter=sign, skipinitialspace=True)) if sign else []
        except csv.Error:
            cells = [content]
        cells = cells or re.split(r"(?<!\s)(?::?\s++(?:[|=:]\s++)?)|(?<=\w)[=:](?=[?-~]++$)", content)
        yield line, [_unquoted(cell.strip()) for cell in cells]


def _unquoted(cell: str) -> str:
    found = re.fullmatch(r"""b?(['"])(.*?)(?:\\n)?\1""", cell)
    return cell if not found else found[2] if is_code(found[2]) else found[2].replace("\\\\", "\\")


def _layout(rows: Sequence[Sequence[str]]) -> tuple[Sequence[str], int | None]:
    """The header, if any, and the column of codes, or None if every cell is one.

    A name with spaces shifts the columns, so they are counted from the right too.
    """
    if all(is_code(cell) for cells in rows for cell in cells):
        return (), None
    header = rows[0] if rows[1:] and not any(map(is_code, rows[0])) else ()
    body = rows[bool(header) :]
    headed = [at for at, cell in enumerate(header) if _HEADING.fullmatch(cell) and "6" in cell]
    if headed and {len(cells) for cells in body} == {len(header)}:
        return header, headed[0]
    width = min(_SAMPLE, *map(len, body))

    def score(at: int) -> tuple[int, int]:
        codes = [cells[at] for cells in body if is_code(cells[at])]
        return len(codes), sum(not LIKE_A_NAME.fullmatch(code) for code in codes)

    return header, max([*range(width), *range(-width, 0)], key=score)
