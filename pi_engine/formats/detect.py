"""Which format a text is in. Content decides; the file's suffix only settles what content leaves open."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from pi_engine.errors import InputError
from pi_engine.formats import _named_codes, adjacency, dimacs, dot, graph6, matrix, tgf, typed
from pi_engine.formats._notation import is_literal, is_quoted_code
from pi_engine.formats._prose import without_prose
from pi_engine.formats._row_formats import SAMPLE, SHEETS, by_rows, is_typed
from pi_engine.formats._sessions import without_prompts
from pi_engine.formats._signs import OPERATOR
from pi_engine.formats._unwrap import unwrap
from pi_engine.formats.columns import named_columns
from pi_engine.formats.literals import _is_json
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import mask_quoted, split_table
from pi_engine.formats.text import Source, content_lines
from pi_engine.messages import shown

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
    r'(?:\s+|#[^\n]*|(?!graph\b)[a-z]\w*[ \t]+(?:"[^"]*"|[\w.]+))*+'
    r'graph\s*\[\s*(?:[a-z]\w*\s+[^\s@<]|[#\]]|\w+"|node\[)',
    re.I,
)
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
_BY_HAND = ("typed", "levels", "python", "titled", *_TABLES)


def is_graph6(first_line: str, suffix: str) -> bool:
    """Whether the first line of content settles that the input is graph6, sparse6 or digraph6."""
    if suffix in graph6.SUFFIXES and graph6.has_shape(first_line) and first_line not in ("{", "[", "graph"):
        return True
    # Some words are valid codes, and a sheet may have one for its title.
    return graph6.is_code(first_line) and not (suffix in SHEETS and first_line.isalpha())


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
            source = unwrap(source, is_file=_has_header(text) or tgf.is_tgf(text))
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
    lines = [line for _, line in islice(content_lines(text), SAMPLE)]
    first = lines[0] if lines else "."
    if is_graph6(first, source.suffix):
        return "graph6"
    if re.match(r"<(?:[?!]|[\w:]+(?:\s+[\w:]+\s*=|\s*/?>|\s*$))", first):
        return "graphml"
    if re.match(r"(?i)\*\s*(?:(?:vertices|arcs|edges)\b(?![:*])|network\b(?!:?\*))", first):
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
    text, has_header = source.text, _has_header(source.text)
    lines = [line for _, line in islice(content_lines(text), SAMPLE)]
    word = lines[0].split()[0] if lines else ""
    is_name = len(lines) == 1 and _named_codes.NAME_OF_A_GRAPH.fullmatch(lines[0])
    if is_name and not _named_codes.evidence(text) and not has_header:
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
    if is_quoted_code(text) or (is_literal(text) and not has_header):
        return "python"
    if (
        _named_codes.evidence(text)
        and not has_header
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
    plain = without_prose(head)[0] if not has_header else head
    if plain != head and _PLAINLY_TYPED.search(plain) and is_typed(replace(source, text=plain)):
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
    return "adjlist" if is_list else by_rows(source, lines)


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
        return named_columns(split_table(text, SAMPLE)) is not None
    except InputError:
        return False


def _has_late_problem_line(text: str) -> bool:
    return re.search(r"p(?<!.p)\s+(?:edges?|col|tw|sp)\s+[0-9]+\s+[0-9]+\s*$", text, re.MULTILINE) is not None
