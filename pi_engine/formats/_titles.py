"""Whether a first line that reads as part of the graph may be a heading instead."""

import re
from collections.abc import Sequence, Set

from pi_engine.formats._headers import LETTERS, TITLE_WORD, is_header_of_pairs, plain
from pi_engine.formats._mentions import Names, shape, shapes, style
from pi_engine.formats._named_codes import NAME_OF_A_GRAPH
from pi_engine.formats._signs import is_short
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.text import Source, content_lines, is_count
from pi_engine.messages import shown

HYPHENATED_TITLE = re.compile(r"(?:\d{4}-\d\d-\d\d|(?![01]-)\d+-[a-z]{3,}|(?:co|non)-\w+):?")


def doubt_heading(names: Names, format: str, source: Source) -> None:
    """Offer both readings of a first line that shares no vertex with the others, and is unlike them too."""
    rows, (line, text) = names.rows, next(content_lines(source.text), (0, ""))
    if not (rows[1:] and line == rows[0].line < rows[1].line and _may_be_heading(names, text)):
        return
    first = rows[0].names
    heading = "a line of counts" if all(map(is_count, first)) else "a title"
    cause = f"{shown(text)} may be {heading} or {'an edge' if first[1:] else 'a vertex'}."
    if (
        format == "typed"
        and (NAME_OF_A_GRAPH.fullmatch(text) or TITLE_WORD.fullmatch(text.lower()))
        and text[1:].isalpha()
        and text.istitle()
        and names.are_symbols(but=first)
    ):
        raise AmbiguousInput(line, cause, ("headed",))
    raise AmbiguousInput(line, cause, ("", "headed", "headless" if format == "edgelist" else format))


def _may_be_heading(names: Names, text: str) -> bool:
    _, first, joint = names.rows[0]
    rest = names.uses.keys() - {name for name in first if names.is_apart([name])}
    if HYPHENATED_TITLE.fullmatch(text):
        return len(names.rows) > 2 and all(map(is_short, rest)) and not rest.issuperset(first)
    words = [name for name in first if not is_count(name)]
    if words in ([], ["n"], ["N"]) and len(words) < len(first) and names.is_apart(words):
        ends = {name for row in names.rows[1:] if row.names[1:] for name in row.names}
        count = max(int(name) for name in first if is_count(name))
        return not joint and not any(map(is_count, ends)) and 2 * count >= len(ends) > 0
    # The number in "Homework 3" may well be a vertex too, but nobody writes a title as "Homework,3".
    own = words if re.fullmatch(r"\w+ +\w+", text) else first
    if not names.is_apart(own) or names.others <= {*first}:
        return False
    if not first[1:]:
        return _is_odd_vertex(names, rest)
    return _is_odd_edge(names, rest, text) if joint else _is_odd_row(names, rest, own)


def _hang_together(names: Names, rest: Set[str]) -> bool:
    return any(names.uses[name] > 1 for name in rest)


def _is_odd_vertex(names: Names, rest: Set[str]) -> bool:
    """A name alone is a vertex if others like it stand alone too."""
    _, (name,), joint = names.rows[0]
    lone = [row.names[0] for row in names.rows[1:] if not row.names[1:]]
    is_title = TITLE_WORD.fullmatch(plain(name)) is not None
    if joint and lone:
        return is_title and shape(name) not in shapes(lone)
    if joint:
        is_name = re.fullmatch(r"[GHP]|[A-Z]_?\d+", name) and not any(other[:1].isupper() for other in rest)
        return is_title or bool(is_name) or shape(name) not in shapes(rest)
    # Lists of neighbors without colons have a row for each vertex.
    if lone and rest <= names.firsts:
        return False
    peers = lone if name.isalnum() and not is_short(name) else rest
    return is_title or name in ("G", "H", "P") or style(name) not in map(style, peers)


def _is_odd_edge(names: Names, rest: Set[str], text: str) -> bool:
    """A sign is good evidence, unless it joins the words of a header, or is a hyphen in a title."""
    (_, first, joint), *below = names.rows[:1000]
    if is_header_of_pairs(first, [row.names for row in below]):
        return True
    if joint == ":":
        return shape(first[0]) not in shapes(rest)
    return (
        " " not in text
        and _hang_together(names, rest)
        and names.are_symbols(but=first)
        and not all(map(is_short, first))
    )


def _is_odd_row(names: Names, rest: Set[str], own: Sequence[str]) -> bool:
    """Words above symbols are odd. Above edges that hang together, so is any row but one of like symbols."""
    if not shapes(own) <= shapes(rest) and names.are_symbols(but=own):
        return True
    peers = {style(name) for name in rest if is_short(name) or not name.isalpha()}
    is_unlike = tuple(map(plain, own)) in LETTERS or peers.isdisjoint(map(style, own))
    return is_unlike and _hang_together(names, rest)
