"""The test of what a reader took for vertices, in a table, in lists of neighbors or in typed edges.

Almost any words can be read as a graph, so a name needs evidence. Quotes are evidence, and so is coming up
again. A name with neither must be like the others, and must not fall into pieces that do come up again.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

from pi_engine.formats._mentions import Mention, Names, shape, shapes
from pi_engine.formats._signs import is_short
from pi_engine.formats._titles import doubt_heading
from pi_engine.formats.text import Source, is_count, number
from pi_engine.messages import refusal, shown

MISSING = ("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "nil")
_FIELD = re.compile(
    r"(?i)(?:name|title|note|comment|label|id|type|size|row|col|column|value|weight|colou?r|degree|parent)s?"
    r"|data|ind(?:ex|ices|ptr)|next|pos|g6|graph6|total|sum|count|edges|arcs|vertices|nodes|isolated"
    r"|cycle|path|chain|chord"
)
_CAPTION = re.compile(r"(?i)graph|poset|figure|example|exercise|problem|table|page")
_LONE_VERTEX = re.compile(r"(?!(?:end|done|eof|qed|stop|thanks|none|undirected|directed)$)[a-z_]\w*")
# A prime, a star or a plus after a name makes a new one. These marks more likely belong to the text.
_STRAY = re.compile(r"^\d+[.)]?\s+(?=\D)|^(?:[.^/!¿¡*+\[“]|_[PQ]?)|[_^/!?\]”]$")
_TWO_SYMBOLS = re.compile(
    r"([^\W\d]_?\d+)_?([^\W\d]_?\d+)|([a-z])_?([a-z])|([A-Z])_?([A-Z])|(\d\d?)[_.]([1-9]\d?)"
)

_Doubts = Iterator[tuple[str, str]]
"""Names, each with the reason to doubt it."""


def audit(rows: Sequence[Mention], format: str, source: Source | None = None) -> None:
    """Stop at the first name that lacks evidence. Choosing `format` takes the rows as they are.

    With a `source`, its first line may be a heading.
    """
    if not rows:
        return
    names = Names(rows)
    doubt = next(chain(_lists(names), _edges(names), _gaps(names) if format != "typed" else ()), None)
    if source and not doubt:
        doubt_heading(names, format, source)
    if doubt := doubt or next(chain(_fields(names), _strangers(names, format == "typed")), None):
        line = next(row.line for row in rows if doubt[0] in row.names)
        raise refusal(line, f"{shown(doubt[0])} {doubt[1]}. If it is a vertex, choose the format {format}.")


def _lists(names: Names) -> _Doubts:
    """A name that is other vertices, with nothing but punctuation between them or around them."""
    cuts = {}
    for name in names.uses.keys() - names.sure:
        bare = re.sub("[’′]", "'", _STRAY.sub("", re.sub(r"^['‘](.+)['’]$", r"\1", name)))
        pieces = [bare] if bare != name and bare in names.uses else re.split(r"[\s,;–-]+", bare)
        if pieces != [name] and all(piece in names.uses for piece in pieces):
            cuts[name] = pieces
    for row in names.rows if cuts else ():
        for name in filter(cuts.__contains__, row.names):
            first, *more = cuts[name]
            # In a lattice, a stands beside "a,b". Under a header, red and wine leave "red wine" a vertex.
            is_whole = (
                not {first, *more}.isdisjoint(row.names)
                if "," in name
                else row.joint == "-" and ";" not in name and not is_short(first)
            )
            if more and not is_whole:
                yield name, "may be several vertices. Write each edge by itself, as a-b"
            elif not more and (names.uses[name] == 1 or name not in names.firsts):
                yield name, f"may be {shown(first)} in another spelling, or with a stray mark. Correct it"


def _edges(names: Names) -> _Doubts:
    """Names such as ab, bc or a+b, b+c: none comes up again, but their halves do."""
    # In "C5: 12, 23, …" the digits are vertices.
    digits = len(names.rows) == 1 and names.rows[0].names[0][:1].isalpha()
    halves = {name: ends for name in names.uses if (ends := _halves(name, digits))}
    are_letters = next(iter(halves), "").isalpha()
    halves = {name: ends for name, ends in halves.items() if name.isalpha() == are_letters}
    edges = {(tail, head) for tail, head in halves.values() if tail != head}
    if not 1 < len(edges) == sum(names.uses[name] for name in halves):
        return
    tails, heads = (set(ends) for ends in zip(*edges, strict=True))
    rest = names.uses.keys() - halves.keys() - tails - heads
    are_labels = len(rest) < 3 or all(re.fullmatch(r"e?_?[-\d.,]+", name) for name in rest)
    are_symbols = 2 * len(edges) > max(4, len(tails | heads)) and all(map(is_short, tails | heads))
    # A sign or a colon between two such names, or a half beside its whole, shows that they are vertices.
    are_vertices = any(
        joint == "-"
        or (joint and row[0] in halves and not halves.keys().isdisjoint(row[1:]))
        or any(half.isalpha() and half in row for name in row for half in halves.get(name, ()))
        for _, row, joint in names.rows
        if not halves.keys().isdisjoint(row)
    )
    # Codes such as UK, US and ES share some letters by chance.
    by_chance = are_letters and not rest and len(tails | heads) > len(edges) + 1
    if are_labels and not (are_vertices or by_chance) and (are_symbols or (tails & heads and names.others)):
        yield next(iter(halves)), "may be an edge. Write each edge as a-b, with nothing else"


def _halves(name: str, digits: bool) -> tuple[str, str] | None:
    if found := _TWO_SYMBOLS.fullmatch(name):
        parts = [part for part in found.groups() if part]
    elif number(name) is None:
        parts = re.findall(r"\w+", name)
    else:
        parts = list(name) if digits and len(name) == 2 else []
    return (parts[0], parts[-1]) if len(parts) == 2 or (parts[1:] and " " in name) else None


def _gaps(names: Names) -> _Doubts:
    """A word for a missing value that opens no row, or a last row such as 0 0."""
    rows, firsts = names.rows, names.firsts
    are_codes = sum(re.fullmatch("[A-Z]{2}", name) is not None for name in names.uses) > 1
    # The root of a tree has the parent −1, and each other vertex has one parent.
    is_tree = len(firsts) == len(rows) > 2 and names.others - firsts == {"-1"} and all(map(is_count, firsts))
    for name in (*MISSING[are_codes:], *["-1"] * is_tree):
        if name in names.others and name not in names.sure:
            yield name, "may mean that there is no such vertex. Remove it"
    _, last, joint = rows[-1]
    is_mark = tuple(last) in (("0", "0"), ("-1", "-1"), ("-1",)) and not joint and names.is_apart(last)
    if is_mark and rows[1:] and all(len({*row.names}) > 1 for row in rows[1:-1]):
        yield last[0], "may only mark the end. Remove its line"


def _fields(names: Names) -> _Doubts:
    """A word such as name or total among symbols. Among other words, it is a vertex."""
    # So is n among numbers, and V where it lists the others.
    first, are_counts = names.rows[0].names, all(map(is_count, names.uses.keys() - {"n", "N"}))
    lists_all = names.firsts <= {*first} and not any(map(str.isupper, first[1:]))
    keys = {*"nN" * are_counts, *"VPX" * lists_all}
    words = (name for name in names.uses if (_FIELD.fullmatch(name) and name != "ID") or name in keys)
    if not names.rows[1:] or not (fields := [name for name in words if name not in names.sure]):
        return
    values = [name for _, row, _ in names.rows if row[0] in fields for name in row if names.uses[name] == 1]
    for name in fields if names.are_symbols(but=fields + values) else ():
        rows = [row for row in names.rows if name in row.names and row.names[1:] and row.joint != "-"]
        is_key = len(rows) == len(names.rows) and rows[0].joint and name not in names.firsts
        is_once = names.uses[name] == 1 and rows and (name in names.firsts or rows[0] is names.rows[-1])
        if is_key or is_once:
            yield name, "may name a field or a total. Remove it"


def _strangers(names: Names, typed: bool) -> _Doubts:
    """A word in a row apart from all others, if the rows that hang together have none like it."""
    lists = [row for _, row, joint in names.rows if joint == ":" and row[1:]]
    apart = [*_in_rows_apart(names, typed), *_in_lists_apart(names, lists)]
    usual = shapes(names.uses.keys() - apart or names.rows[0].names) if apart else set()
    for name in apart if lists or usual == {"symbol"} else ():
        if shape(name) not in usual:
            yield name, "is not like the other vertices. Start a remark with #"


def _in_rows_apart(names: Names, typed: bool) -> Iterator[str]:
    are_lines = typed and len({row.line for row in names.rows}) == len(names.rows)
    for before, (line, row, joint) in pairwise([names.rows[0], *names.rows]):
        if joint or (row[0] in names.others and names.uses[row[0]] > 2):
            continue
        is_set_off = line > before.line + 1
        # In "Figure 2", the number is no vertex.
        if _CAPTION.fullmatch(row[0]) and is_count(row[-1]) and row[0] not in names.others:
            yield row[0]
        elif names.is_apart(own := row[:1] if is_set_off and is_count(row[-1]) else row):
            # write_typed may have put a lone vertex on the next line.
            is_written = are_lines and line == before.line + 1 and _LONE_VERTEX.fullmatch(row[0])
            yield from () if is_written else own


def _in_lists_apart(names: Names, lists: Sequence[Sequence[str]]) -> list[str]:
    """In "e: nobody", a word stands where all the other lists name each other."""
    strays = [row for row in lists if names.sure.isdisjoint(row)]
    mutual = sum(map(names.sure.issuperset, lists))
    are_apart = mutual and mutual + len(strays) == len(lists)
    return [name for row in strays for name in row[1:]] if are_apart else []
