"""Which format a text is in. Content decides; the file's suffix only settles what content leaves open."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import islice

from pi_engine.errors import InputError
from pi_engine.formats import adjacency, counted, dimacs, dot, graph6, matrix, tgf, typed
from pi_engine.formats.columns import named_columns
from pi_engine.formats.rows import SPACE, Table, mask_quoted, split_table
from pi_engine.formats.text import Source, content_lines, number
from pi_engine.messages import refusal, shown

_SAMPLE = 200
_SHEETS = (".csv", ".tsv")
# A damaged file of these kinds must get its own reader's message, not be taken for an edge list.
_BY_SUFFIX = {
    **dict.fromkeys((".dot", ".gv"), "dot"),
    **dict.fromkeys((".json", ".cyjs"), "json"),
    **dict.fromkeys((".graphml", ".gexf", ".xml"), "graphml"),
    ".gml": "gml",
    ".tgf": "tgf",
    ".adjlist": "adjlist",
}
_GML = re.compile(r'(?:\s+|#[^\n]*|(?!graph\b)[a-z]\w*[ \t]+(?:"[^"]*"|[\w.]+))*+graph\s*\[\s*[a-z#\]]', re.I)
_LITERAL = re.compile(
    r"""(?:(?:sage:|>>>)\s*)?(?:\w+\s*=\s*)?(?:[\[({]|[A-Za-z][\w.]*\((?:[\[({'"]|ZZ|QQ)|graphs\.|nx\.)"""
)
_QUOTED_CODE = re.compile(r"""b?(['"])([:&>?-~<6]+?)(?:\\n)?\1,?""")
_OPERATOR = re.compile(typed.OPERATOR)


def is_graph6(first_line: str, suffix: str) -> bool:
    """Whether the first line of content settles that the input is graph6, sparse6 or digraph6."""
    if suffix in graph6.SUFFIXES and graph6.has_shape(first_line) and first_line not in ("{", "[", "graph"):
        return True
    # Some words are valid codes, and a sheet may have one for its title.
    return graph6.is_code(first_line) and not (suffix in _SHEETS and first_line.isalpha())


def detect(source: Source) -> str:
    """The key of the format."""
    text = source.text
    if re.match(r"\s*%+\s*MatrixMarket", text, re.IGNORECASE):
        return "mtx"
    if text.startswith((typed.GRAPH_HEADING + "\n", typed.ORDER_HEADING + "\n")):
        return "typed"
    lines = [line for _, line in islice(content_lines(text), _SAMPLE)]
    if lines and is_graph6(lines[0], source.suffix):
        return "graph6"
    return (lines and _by_opening(source, lines)) or _BY_SUFFIX.get(source.suffix) or _by_rows(source, lines)


def is_literal(text: str) -> bool:
    """Whether the text starts as JSON, or as a list or dictionary."""
    _, first = next(content_lines(text), (0, ""))
    return _LITERAL.match(first) is not None and not first.startswith("[,1]")


def _by_opening(source: Source, lines: Sequence[str]) -> str | None:
    """The formats that announce themselves."""
    text, first = source.text, lines[0]
    word = first.split()[0]
    if re.match(r"<[?!\w]", first):
        return "graphml"
    if re.match(r"\*\s*(?:vertices|network|arcs|edges)", first, re.IGNORECASE):
        return "pajek"
    if dot.is_dot(text):
        return "dot"
    if _GML.match(text):
        return "gml"
    if graph6.has_shape(word.lstrip("+")) and re.search(r"[?~`]", word):
        return "graph6"
    if is_literal(text):
        enclosed = re.fullmatch(r"""[\[{][^\[\]{}()'":]*[\]}]""", "".join(lines))
        if enclosed and re.search(rf"\w\s*[<>→]|\w(?:{typed.OPERATOR})\w|\w [-–]+ ", enclosed[0]):
            return "typed"
        if len(lines) > 1 and all(re.fullmatch(r"\([^()]*\)\s+\([^()]*\)", line) for line in lines):
            raise InputError(
                "Each line may be two edges, or one edge between two tuples. Put commas between edges, "
                "or double quotes around names."
            )
        return "python"
    if (quoted := _QUOTED_CODE.fullmatch(first)) and text.strip() == first and len(quoted[2]) > 1:
        return "python"
    if dimacs.is_dimacs(lines) or _has_late_problem_line(text):
        return "dimacs"
    if source.suffix in graph6.SUFFIXES and graph6.has_shape(word):
        return "graph6"
    if 2 * sum(map(adjacency.is_entry, lines)) > len(lines) or (
        matrix.SHOWG_TITLE.match(first) and any(map(adjacency.is_entry, lines))
    ):
        return "adjlist"
    return None


def _has_late_problem_line(text: str) -> bool:
    return re.search(r"^p\s+(?:edges?|col|tw|sp)\s+[0-9]+\s+[0-9]+\s*$", text, re.MULTILINE) is not None


def _by_rows(source: Source, lines: Sequence[str]) -> str:
    """The formats that are only rows of words."""
    try:
        sample = split_table(source.text, _SAMPLE)
    except InputError:
        if _is_typed(source):
            return "typed"
        raise
    if named_columns(sample):
        return "edgelist"
    if not lines:
        raise InputError("The input holds only comments, and no graph.")
    if tgf.is_tgf(source.text):
        return "tgf"
    if _has_entries(sample):
        table = matrix.matrix_table(source.text)
        if matrix.looks_like_matrix(table, source.max_vertices):
            return "matrix"
    if _is_typed(source):
        return "typed"
    table = split_table(source.text) if len(sample.rows) == _SAMPLE else sample
    if all(len(row.cells) == 1 for row in table.rows):
        return _without_edges(table)
    counted.refuse_metis(table.rows)
    if counted.has_counts(table.rows):
        return "counted"
    return "adjlist" if adjacency.is_bare_list(table.rows) else "edgelist"


def _has_entries(sample: Table) -> bool:
    """A cheap test that spares a long list of edges the search for matrices."""
    cells = {cell for row in sample.rows[-20:] for cell in row.cells}
    narrow = all(len(row.cells) in (2, 3) for row in sample.rows)
    return not (narrow and len(sample.rows) == _SAMPLE and len(cells) > 10)


def _without_edges(table: Table) -> str:
    if not table.rows:
        raise InputError("The input holds only empty cells, and no graph.")
    line, (word,), _ = table.rows[0]
    if re.fullmatch(r"[?-Z].*[^a-z].*|[?-Z].{1,3}|[:&].*|.*[\\^@{}|].*", word):
        return "graph6"
    raise refusal(
        line,
        f"{shown(word)} is not an edge, nor a valid graph6 code. Write edges as a-b or as a b. "
        "For a graph without edges, choose the format typed.",
    )


def _is_typed(source: Source) -> bool:
    """Whether the signs in the text join vertices, rather than belonging to names such as Jean-Luc."""
    masked = mask_quoted(source.text)
    lines = (re.sub(r"\s(?:#|//).*|\{'.*", "", line) for _, line in content_lines(masked))
    # Lone vertices look the same in either format.
    telling = (line for line in lines if re.search(r"\S[\s,;|]+\S", line) or _OPERATOR.search(line))
    rows = [re.split(r"[\s,;|]+", line.strip(",; \t")) for line in islice(telling, _SAMPLE)]
    joined = [[word for word in row if _has_operator(word, alone=len(row) == 1)] for row in rows]
    if not any(joined) or 2 * sum(map(bool, joined)) < len(rows):
        return False
    if any(len(row) == 1 for row in rows):
        return True
    if source.suffix in _SHEETS and split_table(masked, _SAMPLE).separator != SPACE:
        return False
    if any(_is_sign(word) for row in rows for word in row[:2]):
        return True
    return not _are_hyphenated_names(split_table(masked, _SAMPLE))


def _is_sign(word: str) -> bool:
    """Whether the word has a sign other than a hyphen between two characters, which a name may have."""
    inner = all(sign == "-" for sign in _OPERATOR.findall(word)) and word == word.strip("-")
    return not inner and number(word) is None


def _has_operator(word: str, alone: bool) -> bool:
    return _OPERATOR.search(word) is not None and (alone or number(word) is None)


def _are_hyphenated_names(table: Table) -> bool:
    """A vertex of an edge list tends to come up again whole; of typed edges, only the parts do."""
    rows = [row.cells for row in table.rows if len(row.cells) > 1]
    ends = [cell for row in rows for cell in row[:2]]
    joined = Counter(cell for cell in ends if _has_operator(cell, alone=False))
    plain = [cell for cell in ends if cell not in joined]
    parts = {part for cell in joined for part in cell.split("-")}
    weights = all(row[0] in joined and number(row[1]) is not None for row in rows)
    if len(rows) < 2 or weights or (plain and parts.issuperset(plain)):
        return False
    if 2 * len(plain) > len(ends):
        return True
    if len({len(row) for row in rows}) > 1:
        return False
    further = [cell for row in rows for cell in row[2:]]
    if further:
        return not any(_has_operator(cell, alone=False) for cell in further)
    return max(joined.values()) > 1 or 2 * len(plain) == len(ends)
