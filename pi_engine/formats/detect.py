"""Which format a text is in. Content decides; the file's suffix only settles what content leaves open."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from pi_engine.errors import InputError
from pi_engine.formats import _named_codes, adjacency, counted, dimacs, dot, graph6, matrix, tgf, typed
from pi_engine.formats._calls import not_run
from pi_engine.formats._notation import is_literal, is_quoted_code
from pi_engine.formats._prose import without_prose
from pi_engine.formats._sessions import without_prompts
from pi_engine.formats._signs import OPERATOR
from pi_engine.formats._unread import refuse_lgl
from pi_engine.formats._unwrap import unwrap
from pi_engine.formats.columns import named_columns
from pi_engine.formats.literals import _is_json
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import SPACE, Row, Table, mask_quoted, split_table
from pi_engine.formats.text import Source, content_lines, is_count, number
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
_GML = re.compile(
    r'(?:\s+|#[^\n]*|(?!graph\b)[a-z]\w*[ \t]+(?:"[^"]*"|[\w.]+))*+graph\s*\[\s*(?:[a-z]\w*\s+[^\s@<]|[#\]])',
    re.I,
)
_NAME_OF_A_GRAPH = re.compile(
    r"(?:co-|\d)?[KCPWSQ]_?\{?\d+(?:[,_] ?\d+)*\}?(?: ?[-−] ?e)?"
    r"|(?:[\w']+ |\d+-|co-){0,3}(?i:graph|poset|lattice"
    r"|claw|cycle|path|hole|wheel|star|tree|prism|cube|net|sun|house|crown|bull|gem|spider"
    r"|triangle|\w+hedron|petersen)(?: \w+){0,3}"
)
_OPERATOR = re.compile(OPERATOR)
_TUPLE = r"[({][^(){}]*+[)}]"
_SYMBOL = r"(?:\w\d*['′]*|[∅⊥⊤{}])"
_PLAINLY_TYPED = re.compile(
    rf"(?<![\w.-]){_SYMBOL} ?(?:{OPERATOR}) ?{_SYMBOL}(?!\w)|\w ?(?![-–])(?:{OPERATOR})"
)
_STATEMENT = re.compile(
    r"; (?:V = *+(?![0-9]+\s*(?:;|$))\S|V =\s++(?:.*\n)*?.*; (?:E|relations) ="
    r"|(?:E|relations) = *+\w+[, ]+\w)"
    r"|(?:^|;|^n ?= ?\d+,) *\w+ ?:?=\s*[\w.]*[(\[{]|^ *(?:[VE]|[Vv]ertices|[Ee]dges) ?= *\w+[, ]",
    re.MULTILINE,
)
# The formats that people write by hand, or copy from a page.
_TABLES = ("matrix", "adjlist", "counted", "edgelist", "csv", "indexed", "nonzero", "sets", "headless")
_BY_HAND = ("typed", "levels", "python", *_TABLES)


def is_graph6(first_line: str, suffix: str) -> bool:
    """Whether the first line of content settles that the input is graph6, sparse6 or digraph6."""
    if suffix in graph6.SUFFIXES and graph6.has_shape(first_line) and first_line not in ("{", "[", "graph"):
        return True
    # Some words are valid codes, and a sheet may have one for its title.
    return graph6.is_code(first_line) and not (suffix in _SHEETS and first_line.isalpha())


def detect(source: Source) -> str:
    """The key of the format."""
    return _prepared(replace(source, chosen=None))[0]


def _prepared(source: Source) -> tuple[str, Source]:
    """The key of the format, and the source as its reader needs it.

    A file that announces its format is left as it is. Any other text first loses what is wrapped around it.
    """
    key = source.chosen or _announced(source)
    if key and key not in (*_BY_HAND, *graph6.KEYS, "headed"):
        return key, source
    if _is_json(source.text):
        return key if key in _BY_HAND else "python", source
    if not (key in graph6.KEYS and _announced(source)):
        text, asides = without_prompts(source.text)
        source = replace(source, text=text, asides=tuple(asides))
        if not (key in (None, *graph6.KEYS) and (_announced(source) or is_quoted_code(text))):
            source = unwrap(source)
    if key == "headed":
        line, title = next(content_lines(source.text), (1, ""))
        lines = source.text.split("\n", line)
        text = "\n".join([*lines[: line - 1], "", *lines[line:]])
        source, key = replace(source, text=text, chosen=None, asides=(*source.asides, (line, title))), None
    return key or _announced(source) or _by_content(source), source


def _announced(source: Source) -> str | None:
    """The formats that say at their start what they are."""
    text = source.text
    if re.match(r"\s*%+\s*MatrixMarket", text, re.IGNORECASE):
        return "mtx"
    if text.startswith((typed.GRAPH_HEADING + "\n", typed.ORDER_HEADING + "\n")):
        return "typed"
    lines = [line for _, line in islice(content_lines(text), _SAMPLE)]
    first = lines[0] if lines else "."
    if is_graph6(first, source.suffix):
        return "graph6"
    if re.match(r"<(?:[?!]|[\w:]+(?:\s+[\w:]+=|\s*/?>|\s*$))", first):
        return "graphml"
    if re.match(r"\*\s*(?:vertices|network|arcs|edges)\b(?![:*])", first, re.IGNORECASE):
        return "pajek"
    if dot.is_dot(text) and not re.match(
        r"\s*(?:(?:di)?graph ?\{\{[\w, ]*\}[,}]|(?:Dig|G)raph\{\w+ =>)", text
    ):
        return "dot"
    if _GML.match(text):
        return "gml"
    if dimacs.is_dimacs(lines) or _has_late_problem_line(text):
        return "dimacs"
    return (
        "graph6"
        if not is_quoted_code(text) and _named_codes.evidence(text) == 2 and not _has_header(text)
        else None
    )


def _by_content(source: Source) -> str:
    text = source.text
    lines = [line for _, line in islice(content_lines(text), _SAMPLE)]
    word = lines[0].split()[0] if lines else ""
    is_name = len(lines) == 1 and _NAME_OF_A_GRAPH.fullmatch(lines[0])
    if is_name and not _named_codes.evidence(text) and not _has_header(text):
        raise InputError(
            f"{shown(lines[0])} names a graph, but does not list its edges. Write those, as in a-b, b-c."
        )
    odd_signs = re.search(r"[?`]|~.*~|^~", word) or source.suffix in graph6.SUFFIXES
    if graph6.has_shape(word.lstrip("+")) and odd_signs and (word[0] not in "[{" or "?" in word):
        return "graph6"
    if _may_join_tuples(lines):
        raise InputError(
            "Each line may be two edges, or one edge between two tuples or sets. Put all the edges in one "
            "list with commas, or a dash between the ends of each."
        )
    if is_quoted_code(text) or (is_literal(text) and not _has_header(text)):
        return "python"
    if (
        _named_codes.evidence(text)
        and not _has_header(text)
        and not re.search(rf" (?:{OPERATOR}) |\w[-<]\w+,", text)
    ):
        other = "adjlist" if all(map(adjacency.is_entry, lines)) else "edgelist"
        # After a name and a colon, a code would stand alone.
        if other == "edgelist" or all(graph6.is_code(line.partition(":")[2].strip(" ,;.")) for line in lines):
            raise AmbiguousInput(None, "this may be graph6 codes, or names of vertices.", ("graph6", other))
    if source.suffix in _BY_SUFFIX:
        return _BY_SUFFIX[source.suffix]
    if matrix.SHOWG_TITLE.match(lines[0] if lines else "") and lines[1:] and not lines[1].isdigit():
        return (
            "adjlist"
            if adjacency.is_entry(lines[1])
            else "counted"
            if len(lines[1].split()) == 2
            else "matrix"
        )
    # Names in a table may be any words, so sentences are looked for only where there is no header.
    head = text[:20_000]
    plain = without_prose(head)[0] if not _has_header(text) else head
    if plain != head and _PLAINLY_TYPED.search(plain) and _is_typed(replace(source, text=plain)):
        return "typed"
    if plain != head and len(lines) == 1 and re.search(r"\w-\w+, +\w+-\w", plain):
        return "typed"
    second = lines[1] if len(lines) > 1 and lines[0].isalnum() else ""
    is_list = 2 * sum(map(adjacency.is_entry, lines)) > len(lines)
    if (
        _STATEMENT.search(mask_quoted(plain))
        or is_literal(second)
        or (is_literal(plain) and not re.match(r"\W*\w+ ?=\s+\w", plain) and not (is_list and lines[1:]))
    ):
        return "python"
    return "adjlist" if is_list else _by_rows(source, lines)


def _may_join_tuples(lines: Sequence[str]) -> bool:
    """Whether the tuples on each line may be vertices: no comma parts them, or they come up again."""
    if len(lines) < 2 or not all(re.fullmatch(rf"(?:{_TUPLE}[,\s]*+)++", line) for line in lines):
        return False
    rows = [re.findall(_TUPLE, line) for line in lines]
    repeats = sum(uses > 1 for uses in Counter(name for row in rows for name in row).values())
    are_spaced = all(re.fullmatch(rf"{_TUPLE}\s+{_TUPLE}", line) for line in lines)
    return are_spaced or (
        repeats > 1 and any(row[1:] for row in rows) and not any(line.endswith(",") for line in lines)
    )


def _has_header(text: str) -> bool:
    try:
        return named_columns(split_table(text, _SAMPLE)) is not None
    except InputError:
        return False


def _has_late_problem_line(text: str) -> bool:
    return re.search(r"p(?<!.p)\s+(?:edges?|col|tw|sp)\s+[0-9]+\s+[0-9]+\s*$", text, re.MULTILINE) is not None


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
    if sample.separator == SPACE and not _OPERATOR.search(lines[0]):
        refuse_lgl(source)
    if _has_entries(sample) and not _are_neighbors(sample.rows):
        table = matrix.matrix_table(source.text)
        if matrix.looks_like_matrix(table, source.max_vertices):
            return "matrix"
    if _is_typed(source):
        return "typed"
    table = split_table(source.text) if len(sample.rows) == _SAMPLE else sample
    if all(len(row.cells) == 1 for row in table.rows):
        return _without_edges(table)
    counted.refuse_metis(table.rows)
    _doubt_count(table.rows)
    if counted.has_counts(table.rows):
        return "counted"
    return "adjlist" if adjacency.is_bare_list(table.rows) or adjacency._is_headed(table.rows) else "edgelist"


def _are_neighbors(rows: Sequence[Row]) -> bool:
    """The lists of a complete graph are a square too, but a matrix would have some entry twice in a row."""
    rows = rows[adjacency._is_headed(rows) :]
    are_sets = all(len(set(row.cells)) == len(row.cells) for row in rows)
    return len(rows) > 3 and are_sets and adjacency.is_bare_list(rows)


def _doubt_count(rows: Sequence[Row]) -> None:
    """A number alone on the first line may count the lists of neighbors, or the graphs of a contest."""
    (line, (count, *more), _), *below = rows
    if more or not is_count(count) or len(below) < 3:
        return
    are_lists = int(count) == len(below) and all(count not in row.cells for row in below)
    if (are_lists and adjacency.is_bare_list(below)) or (
        count == "1" and below[0].cells[1:] and counted.has_counts(below)
    ):
        other = "adjlist" if are_lists else "edgelist"
        raise AmbiguousInput(line, f"{shown(count)} may be a count or a vertex.", ("", "headed", other))


def _has_entries(sample: Table) -> bool:
    """A cheap test that spares a long list of edges the search for matrices."""
    cells = {cell for row in sample.rows[-20:] for cell in row.cells}
    narrow = all(len(row.cells) in (2, 3) or _has_operator(row.cells[0], alone=False) for row in sample.rows)
    return not (narrow and len(sample.rows) == _SAMPLE and len(cells) > 10)


def _without_edges(table: Table) -> str:
    if not table.rows:
        raise InputError("The input holds only empty cells, and no graph.")
    line, (word,), _ = table.rows[0]
    if (
        table.comments
        and len(table.comments[-1].split()) == 2
        and len(table.rows) > 1
        and not graph6.is_code(word)
    ):
        raise refusal(line, f"{shown(word)} stands alone, as in LGL, which is not read. Write edges as a-b.")
    if "(" in word:
        raise not_run(word.partition("(")[0], line)
    are_pairs = all(re.fullmatch("[A-Z]{2}", row.cells[0]) for row in table.rows) and not graph6.is_code(word)
    if not are_pairs and re.fullmatch(r"[?-Z].*[^a-z].*|[?-Z].{1,3}|[:&].*|.*[\\^@{}|].*", word):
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
