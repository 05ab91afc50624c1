"""The test of what a reader took for vertices, whether in a table, in lists of neighbors or in typed edges.

Almost any words can be read as a graph, so a name needs evidence. Quotes are evidence, and so is coming up
again. A name with neither must be like the others, and must not fall into pieces that do come up again.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import Literal, NamedTuple

from pi_engine.formats._headers import LETTERS, TITLE_WORD, is_header_of_pairs, plain
from pi_engine.formats._signs import is_short
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import Quoted
from pi_engine.formats.text import Source, content_lines, is_count, number
from pi_engine.messages import refusal, shown

MISSING = ("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "nil")
_FIELD = re.compile(
    r"(?i)(?:name|title|note|comment|label|id|type|size|row|col|column|value|weight|colou?r|degree|parent)s?"
    r"|data|ind(?:ex|ices|ptr)|next|pos|g6|graph6|total|sum|count|edges|arcs|vertices|nodes"
)
_LONE = re.compile(r"(?!(?:end|done|eof|qed|stop|thanks|none|undirected|directed)$)[a-z_]\w*")
_HYPHENATED_TITLE = re.compile(r"(?:\d{4}-\d\d-\d\d|\d+-[a-z]{3,}|(?:co|non)-\w+):?")
_TWO_SYMBOLS = re.compile(
    r"([^\W\d]_?\d+)_?([^\W\d]_?\d+)|([a-z])_?([a-z])|([A-Z])_?([A-Z])|(\d{1,2})[_.](\d{1,2})"
)


class Mention(NamedTuple):
    """The names in a row, a list or a chain, and what joins them.

    That is "-" for a sign or a header that says so, ":" for a colon, which has other uses too, or nothing.
    """

    line: int
    names: Sequence[str]
    joint: Literal["", ":", "-"]


def audit(rows: Sequence[Mention], format: str, source: Source | None = None) -> None:
    """Stop at the first name that lacks evidence. Choosing `format` takes the rows as they are.

    With a `source`, its first line may be a heading.
    """
    if not rows:
        return
    names = _Names(rows)
    for name, cause in chain(names.lists(), names.edges(), names.gaps() if format != "typed" else ()):
        raise _doubt(rows, name, cause, format)
    line, text = next(content_lines(source.text if source else ""), (0, ""))
    if rows[1:] and line == rows[0].line < rows[1].line and names.may_be_heading(text):
        first = rows[0].names
        one, other = (
            "a line of counts" if all(map(is_count, first)) else "a title",
            "an edge" if first[1:] else "a vertex",
        )
        formats: tuple[str, ...] = ("", "headed", "headless" if format == "edgelist" else format)
        if format == "typed" and re.fullmatch("[A-Z][a-z]{4,}", text) and names.are_symbols(but=first):
            formats = ("headed",)
        raise AmbiguousInput(line, f"{shown(text)} may be {one} or {other}.", formats)
    for name, cause in chain(names.fields(), names.strangers()):
        raise _doubt(rows, name, cause, format)


def _doubt(rows: Sequence[Mention], name: str, cause: str, format: str) -> Exception:
    line = next(row.line for row in rows if name in row.names)
    return refusal(line, f"{shown(name)} {cause}. If it is a vertex, choose the format {format}.")


def _shape(name: str) -> str:
    """Symbols such as 7, a and v12 go together, and so do words that start in the same case."""
    return "symbol" if is_short(name) else "Word" if name[0].isupper() else "word"


def _shapes(names: Iterable[str]) -> set[str]:
    """The shapes that would not stand out among these names. Al and ab may be symbols or words."""
    return {"symbol", *(_shape(name + "x" if name.isalpha() and name[1:] else name) for name in names)}


def _style(name: str) -> tuple[object, ...]:
    return _shape(name), name.isdigit(), name.isalpha(), name.islower()


class _Names:
    """Each kind of doubt gives the names that raise it, with the cause."""

    def __init__(self, rows: Sequence[Mention]) -> None:
        self.rows = rows
        self.uses = Counter(chain.from_iterable(row.names for row in rows))
        self.firsts = {row.names[0] for row in rows}
        self.others = set(chain.from_iterable(row.names[1:] for row in rows))
        self.sure = self.firsts & self.others | {name for name in self.uses if isinstance(name, Quoted)}

    def are_symbols(self, but: Sequence[str]) -> bool:
        return all(map(is_short, self.uses.keys() - but))

    def is_apart(self, names: Sequence[str]) -> bool:
        return all(self.uses[name] == names.count(name) and not isinstance(name, Quoted) for name in names)

    def may_be_heading(self, text: str) -> bool:
        """Whether the first row shares no vertex with the others, and is unlike them too."""
        (_, first, joint), *below = self.rows
        edges = [row.names for row in below if row.names[1:]]
        if all(map(is_count, first)) and not _HYPHENATED_TITLE.fullmatch(text):
            ends = set(chain.from_iterable(edges))
            return not joint and not any(map(is_count, ends)) and 2 * max(map(int, first)) >= len(ends) > 0
        # The number in "Homework 3" may well be a vertex too, but nobody writes a title as "Homework,3".
        own = first[:1] if re.fullmatch(r"\w+ +\d+", text) else first
        rest = self.uses.keys() - {name for name in first if self.is_apart([name])}
        if _HYPHENATED_TITLE.fullmatch(text) and edges[1:] and all(map(is_short, rest)):
            return not rest.issuperset(first)
        if not edges or not self.is_apart(own):
            return False
        lone = [row.names[0] for row in below if not row.names[1:]]
        is_title = not first[1:] and TITLE_WORD.fullmatch(plain(first[0]))
        if joint:
            if lone and not first[1:]:
                return bool(is_title) and _shape(first[0]) not in _shapes(lone)
            is_name = re.fullmatch(r"(?:[GHP]|[A-Z]_?\d+):", text) and not any(v[0].isupper() for v in rest)
            if is_title or is_name or is_header_of_pairs(first, edges[:1000]):
                return True
            # A sign is good evidence, unless its edge has a line to itself above a line of many.
            stands_out = joint == ":" or (" " not in text and below[1:] and below[0].line == below[1].line)
            return bool(stands_out) and not _shapes(first if joint == "-" else first[:1]) <= _shapes(rest)
        if not first[1:]:
            # Lists of neighbors without colons have a row for each vertex.
            is_listed = lone and rest <= self.firsts
            is_like = _style(first[0]) in map(
                _style, lone if first[0].isalnum() and not is_short(first[0]) else rest
            )
            return not is_listed and bool(is_title or first[0] in ("G", "H", "P") or not is_like)
        if not _shapes(own) <= _shapes(rest) and self.are_symbols(but=own):
            return True
        # Among edges that hang together, one apart from all, on the first line, is more likely a header.
        styles = {_style(name) for name in rest if is_short(name)}
        is_unlike = tuple(map(plain, first)) in LETTERS or styles.isdisjoint(map(_style, own))
        is_unlike = is_unlike and all(name.isalnum() or _style(name) not in map(_style, rest) for name in own)
        return is_unlike and any(self.uses[name] > 1 for name in rest)

    def lists(self) -> Iterator[tuple[str, str]]:
        """A name that is other vertices, with nothing but punctuation between them or around them."""
        cut = {}
        for name in self.uses.keys() - self.sure:
            bare = re.sub(r"^\d+[.)]?\s+(?=\D)|^(?:[.^/!¿¡*]|_[PQ]?)|[_^/!?]$|^\[|\]$", "", name)
            pieces = [bare] if bare != name and bare in self.uses else re.split(r"[\s,;–-]+", bare)
            if pieces != [name] and all(piece in self.uses for piece in pieces):
                cut[name] = pieces
        for _, names, _ in self.rows if cut else ():
            for name in filter(cut.__contains__, names):
                if not cut[name][1:] and (self.uses[name] == 1 or name not in self.firsts):
                    yield name, f"may be {shown(cut[name][0])} with a stray sign or number. Remove that"
                # In a lattice, a stands beside "a,b".
                elif cut[name][1:] and ("," not in name or {*cut[name]}.isdisjoint(names)):
                    yield name, "may be several vertices. Write each edge by itself, as a-b"

    def edges(self) -> Iterator[tuple[str, str]]:
        """Names such as ab, bc and a+b, b+c: none comes up again, but their halves do."""
        halves = {name: found for name in self.uses if (found := self._halves(name))}
        are_letters = next(iter(halves), "").isalpha()
        halves = {name: ends for name, ends in halves.items() if name.isalpha() == are_letters}
        edges = {ends for ends in halves.values() if ends[0] != ends[1]}
        if not 1 < len(edges) == sum(self.uses[name] for name in halves):
            return
        tails, heads = (set(ends) for ends in zip(*halves.values(), strict=True))
        rest = self.uses.keys() - halves.keys() - tails - heads
        are_labels = len(rest) < 3 or all(re.fullmatch(r"e?_?[-\d.,]+", name) for name in rest)
        are_symbols = 2 * len(halves) > max(4, len(tails | heads)) and all(map(is_short, tails | heads))
        rows = [row for row in self.rows if not halves.keys().isdisjoint(row.names)]
        # A sign or a colon between two such names, or a half beside its whole, shows that they are vertices.
        are_vertices = any(
            joint == "-"
            or (joint and names[0] in halves and not halves.keys().isdisjoint(names[1:]))
            or any(half.isalpha() and half in names for name in names for half in halves.get(name, ()))
            for _, names, joint in rows
        )
        if are_labels and not are_vertices and (are_symbols or (tails & heads and self.others)):
            yield next(iter(halves)), "may be an edge. Write each edge as a-b, with nothing else"

    def _halves(self, name: str) -> tuple[str, str] | None:
        if found := _TWO_SYMBOLS.fullmatch(name):
            parts = [part for part in found.groups() if part]
        elif number(name) is not None:
            # After a word, 12 may join 1 and 2.
            parts = (
                list(name)
                if len(name) == 2 and len(self.rows) == 1 and self.rows[0].names[0][0].isalpha()
                else []
            )
        else:
            parts = re.findall(r"\w+", name)
        return (parts[0], parts[-1]) if parts[1:] else None

    def gaps(self) -> Iterator[tuple[str, str]]:
        """A word for a missing value that opens no row, or a last row such as 0 0."""
        are_codes = sum(re.fullmatch("[A-Z]{2}", name) is not None for name in self.uses) > 1
        # The root of a tree has the parent −1, and each other vertex has one parent.
        is_tree = len(self.firsts) == len(self.rows) > 2 and self.others - self.firsts == {"-1"}
        for name in (*MISSING[are_codes:], *["-1"] * (is_tree and all(map(is_count, self.firsts)))):
            if name in self.others and name not in self.sure:
                yield name, "may mean that there is no such vertex. Remove it"
        _, last, joint = self.rows[-1]
        is_mark = tuple(last) in (("0", "0"), ("-1", "-1"), ("-1",)) and not joint and self.is_apart(last)
        if is_mark and self.rows[1:] and all(len({*row.names}) > 1 for row in self.rows[1:-1]):
            yield last[0], "may only mark the end. Remove its line"

    def fields(self) -> Iterator[tuple[str, str]]:
        """A word such as name or total among symbols. Among other words, it is a vertex."""
        are_counts = all(map(is_count, self.uses.keys() - {"n", "N"}))
        fields = [name for name in self.uses if _FIELD.fullmatch(name) or (are_counts and name in "nN")]
        fields = [name for name in fields if name not in self.sure]
        rows = [row for row in self.rows if row.names[0] in fields] if fields and self.rows[1:] else []
        values = [name for row in rows for name in row.names if self.uses[name] == 1]
        for name in fields if self.rows[1:] and self.are_symbols(but=fields + values) else ():
            mentions = [row for row in self.rows if name in row.names and row.names[1:] and row.joint != "-"]
            is_key = len(mentions) == len(self.rows) and mentions[0].joint and name not in self.firsts
            is_once = self.uses[name] == 1 and any(row in rows or row is self.rows[-1] for row in mentions)
            if is_key or is_once:
                yield name, "may name a field or a total. Remove it"

    def strangers(self) -> Iterator[tuple[str, str]]:
        """A word in a row apart from all others, if the rows that hang together have none like it."""
        apart: list[Sequence[str]] = []
        for before, (line, names, joint) in pairwise([self.rows[0], *self.rows]):
            is_set_off = line > before.line + 1
            # After a blank line, "Figure 2" has no vertex 2. The writers put a lone vertex under the edges.
            own = names[:1] if is_set_off and is_count(names[-1]) else names
            if (
                not joint
                and self.is_apart(own)
                and (is_set_off or names[1:] or not _LONE.fullmatch(names[0]))
            ):
                apart.append(own)
        # In "e: isolated", a word stands where all the other lists name each other.
        lists = [row.names for row in self.rows if row.joint == ":" and row.names[1:]]
        strays = [names for names in lists if self.sure.isdisjoint(names)]
        if lists != strays and all(
            self.sure.issuperset(names) or self.sure.isdisjoint(names) for names in lists
        ):
            apart += [names[1:] for names in strays]
        words = dict.fromkeys(chain.from_iterable(apart))
        shapes = _shapes(self.uses.keys() - words or self.rows[0].names) if words else set()
        for name in words if lists or len(shapes) == 1 else ():
            if _shape(name) not in shapes:
                yield name, "is not like the other vertices. Start a remark with #"
