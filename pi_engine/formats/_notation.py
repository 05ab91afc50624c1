"""A text of typed edges, bracketed values and calls. Every statement in it must be part of a graph."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import Any

from pi_engine.errors import InputError
from pi_engine.formats._audit import MISSING, audit
from pi_engine.formats._calls import value_of
from pi_engine.formats._grammar import statements
from pi_engine.formats._lists import are_mutual
from pi_engine.formats._mentions import Mention
from pi_engine.formats._prose import role_of, without_prose
from pi_engine.formats._signs import is_short
from pi_engine.formats._values import (
    Bare,
    Call,
    Chain,
    Item,
    Parts,
    Statement,
    Words,
    is_flat,
    is_number,
    is_sequence,
    key_of,
)
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.literals import _json_values
from pi_engine.formats.node_link import is_element
from pi_engine.formats.pasted import _NOT_PARTS, _graphs, _is_entry, _is_vertices_and_edges
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.rows import Quoted, mask_quoted
from pi_engine.formats.text import Source, content_lines, is_count
from pi_engine.formats.typed import ORDER_HEADING, _read_chains
from pi_engine.messages import refusal, shown

_ASSIGNED = r"\w+\s*(?::?=|<-(?= *[\w.]+\())\s*"
# A call, as opposed to a name in a table, such as f(x).
_CALLED = r"""[A-Za-z][\w.]*+[(\[] ?(?:[\[({)]|[bru]?['"]|[\w.]+ ?[-,=(\[<]|\w+[)\]] *(?:[=;.]|$))"""
_OPENING = re.compile(
    rf"(?:{_ASSIGNED})?(?:[\[({{]|{_CALLED}|graphs\.|nx\.|(?:(?:di)?graph|poset|matrix) ?\{{\{{)"
)
_LABELLED = re.compile(r"(?: <?-++|--(?=[0-9.]++-++>))([\w.]++)-++(?:>|(?= ))")
_QUOTED_CODE = re.compile(r"""(?:\w+ ?= ?)?b?(['"])[:&>?-~<6]{2,}?(?:\\n)?\1,?""")


def is_literal(text: str) -> bool:
    """Whether the text starts as JSON, as a list or dictionary, or as a call."""
    start = " ".join(line for _, line in islice(content_lines(text), 2))
    start = start.lstrip("; ").removeprefix("sage:").removeprefix(">>>").lstrip()
    return _OPENING.match(start) is not None and not start.startswith("[,1]")


def is_quoted_code(text: str) -> bool:
    """Whether the text is one string that may hold a graph6 code."""
    return _QUOTED_CODE.fullmatch(text.strip()) is not None


def read(source: Source, typed: bool = False) -> Iterator[Draft]:
    """The graphs of the text: one for each value, unless the values are the parts of one graph."""
    items = [] if typed else [Item(*value) for value in _json_values(source.text)]
    found, titles = [Statement("", items)], list[tuple[int, str]]()
    if not items:
        text, titles = without_prose(source.text)
        found = statements(text, code=not typed or is_literal(text))
    for draft in _drafts(found, source, typed):
        for name, items in found[:20]:
            if name and not role_of(name):
                draft.check_title(items[0].line, name.replace("_", "-") + ":")
        for line, title in titles:
            draft.skip_title(line, title)
        if "∅" in source.text and "{}" in draft.index and '"{}"' not in source.text:
            draft.label("{}", "∅")
        yield draft


def read_typed(source: Source) -> Iterator[Draft]:
    """The same, but names alone are vertices, and empty text is the empty graph."""
    return read(source, typed=True)


def _drafts(found: Sequence[Statement], source: Source, typed: bool) -> Iterator[Draft]:
    items = [item for statement in found for item in statement.items]
    values = [item.value for item in items]
    has_chains = not {Chain, Words}.isdisjoint(map(type, values))
    for name, (first, *_) in found:
        if (
            name
            and has_chains
            and isinstance(first.value, str)
            and not (role_of(name) or is_count(first.value))
        ):
            raise refusal(
                first.line, f"{shown(f'{name} = {first.value}')} is neither an edge nor a relation."
            )
    if [name for name, _ in found] in (["s", "t"], ["source", "target"]) and len(values) == 2:
        values = [value_of("graph", values, items[0].line)]
        items = [Item(items[0].line, values[0])]
    if values[1:] and all(map(_is_row, values)):
        yield from _graphs(values, source)
    elif len(values) == 1 and _is_whole(values[0]) and role_of(found[0].name) != "relations":
        yield from _graphs(values[0], source)
    elif any(role_of(name) or name in ("n", "N") for name, _ in found) or (
        has_chains
        and (found[1:] or (found[0].name and is_sequence(values[0])) or all(map(_is_entry, values)))
    ):
        yield from _graphs(_parts(found), source)
    elif has_chains or (typed and all(isinstance(value, str) for value in values)):
        yield _typed(items, source)
    elif len(values) > 1 and (any(item.after == "," for item in items) or any(map(is_flat, values))):
        if isinstance(values[0], Bare) and items[1].after == "\n":
            raise AmbiguousInput(items[0].line, f"{shown(values[0])} is no edge.", ("headed",))
        if stray := next((item for item in items if not is_sequence(item.value) and item.value != {}), None):
            raise refusal(stray.line, f"{shown(stray.value)} stands among the pairs, but is not a pair.")
        yield from _graphs(_by_shape(items) if len(found) > 1 else values, source)
    else:
        for line, value, *_ in items:
            try:
                yield from _graphs(value, source)
            except InputError as error:
                if len(items) > 1 and isinstance(values[0], Bare):
                    raise AmbiguousInput(
                        items[0].line, f"{shown(values[0])} is no graph.", ("headed",)
                    ) from None
                raise (refusal(line, str(error)) if len(items) > 1 else error) from None


def _is_whole(value: Any) -> bool:
    """Whether the value says what it holds, whatever the name of its variable."""
    rows = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return bool(rows) and all(map(is_sequence if isinstance(value, dict) else is_element, rows))


def _is_row(value: Any) -> bool:
    """Whether the value is one row of a table that has a JSON object on each line."""
    return (
        isinstance(value, dict)
        and len(value) > 1
        and (all(map(is_number, value.values())) or (is_element(value) and "data" not in value))
    )


def _typed(items: Sequence[Item], source: Source) -> Draft:
    draft = Draft("typed", "typed edges", source.max_vertices)
    _read_chains(items, draft, source.chosen)
    chains = [item.value.parts for item in items if isinstance(item.value, Chain)]
    if not chains and source.text.startswith(ORDER_HEADING):
        draft.kind, draft.is_order, draft.sense = "typed order", True, Sense.DIRECTED
    if items and source.chosen is None and not source.text.startswith("# "):
        if not chains:
            raise refusal(
                items[0].line, f"{shown(items[0].value)} is one name, and no edge. Write edges as a-b."
            )
        _doubt_chains(items, chains, source)
        audit([*map(_mention, items)], "typed", source)
        words = [name for name in draft.index if not is_short(name)]
        if isinstance(items[-1].value, Bare) and words == [items[-1].value]:
            draft.note(f"{shown(words[0])} read as a vertex: start it with # if it is a remark")
    return draft


def _mention(item: Item) -> Mention:
    ends = item.value.parts[::2] if isinstance(item.value, Chain) else [item.value]
    names = [end if isinstance(end, Bare) else Quoted(key_of(end)) for end in ends]
    return Mention(item.line, names, "-" if names[1:] else "")


def _doubt_chains(items: Sequence[Item], chains: Sequence[Sequence[Any]], source: Source) -> None:
    """Stop at a chain that may be no path: a vertex before its neighbors, or an edge around its weight."""
    ends = [parts[-1] for parts in chains if parts[-2] in ("->", "→") and isinstance(parts[-1], Bare)]
    if "NULL" in ends or sum(end in MISSING for end in ends) == len(chains) > 2:
        raise refusal(items[0].line, "these look like linked lists. Write each as 1: 2 3.")
    if all(len(parts) == 3 for parts in chains):
        return
    if label := _LABELLED.search(mask_quoted(source.text)):
        cause = f"{shown(label[1])} may be a vertex or a weight. Write each edge as a-b or a -> b."
        raise refusal(source.line_at(label.start()), cause)
    if len(chains) < 3 or any(item.after != "\n" for item in items):
        return
    line, lists = items[0].line, {str(parts[0]): {*map(str, parts[2::2])} for parts in chains}
    if len(lists) < len(chains) or not are_mutual(lists):
        return
    steps = {frozenset(map(str, pair)) for parts in chains for pair in pairwise(parts[::2])}
    if steps != {frozenset((a, b)) for a in lists for b in lists[a]}:
        cause = "each line may be a path, or a vertex and its neighbors, which you can write as 1: 2 3."
        raise AmbiguousInput(line, cause, ("", "typed", "adjlist"))


def _by_shape(items: Sequence[Item]) -> list[Any]:
    """Two named lists, in either order. Taken as a list of rows, they would be two edges."""
    values = [item.value for item in items]
    for parts in (values, values[::-1]):
        if _is_vertices_and_edges(parts):
            return parts
    raise refusal(items[-1].line, _NOT_PARTS)


def _parts(found: Sequence[Statement]) -> Parts:
    """One graph from statements that give its size, its vertices and its edges."""
    given: dict[str, list[Item]] = {}
    others: list[list[Item]] = []
    parts = Parts(None, [])
    for name, items in found:
        role, first = role_of(name), items[0].value
        cut = next((at for at, item in enumerate(items) if isinstance(item.value, Chain)), len(items))
        if is_count(str(first)) and (name in ("n", "N", "m") or (role == "V" and cut == 1)):
            parts.size = parts.size if name == "m" else int(first)
            others += [items[1:]] if items[1:] else []
        elif role in given or (role in ("E", "relations") and given.keys() & {"E", "relations"}):
            raise refusal(items[0].line, "this list was given before. Give one graph, and each list once.")
        elif role in ("V", "isolated"):
            if cut == 0:
                raise refusal(
                    items[0].line, f"{shown(first)} is no list of vertices. Write a range as {{1..5}}."
                )
            cut = (
                1
                if is_sequence(first) and not isinstance(first, Words) and items[1:] and items[1].after != ","
                else cut
            )
            given[role] = items[:cut]
            others += [items[cut:]] if items[cut:] else []
        elif role:
            given[role] = items
        else:
            others += [items[:1], items[1:]] if name and cut == 1 < len(items) else [items]
    if not given.keys() & {"E", "relations"} and others:
        given["E"] = others.pop()
    if "V" not in given and len(others) == 1 and len(others[0]) == 1 and is_sequence(others[0][0].value):
        given["V"] = others.pop()
    edges = given.get("E") or given.get("relations")
    if others:
        raise refusal(
            others[-1][0].line, "this is one list too many. Give the vertices once, and the edges once."
        )
    if edges is None:
        raise refusal(found[-1].items[0].line, "the edges are missing. Write E = {} if there are none.")
    parts.is_order, parts.line = "relations" in given, edges[0].line
    parts.vertices = _names(given["V"]) if "V" in given else None
    parts.isolated = _names(given["isolated"]) if "isolated" in given else []
    whole = edges[0].value
    enclosed = isinstance(whole, list | tuple | dict | Call) and not isinstance(whole, Words)
    is_pair = isinstance(whole, tuple) and is_flat(whole) and len(whole) == 2
    parts.edges = whole if len(edges) == 1 and enclosed and not is_pair else [] if whole == "∅" else edges
    return parts


def _names(items: Sequence[Item]) -> list[Any]:
    if len(items) == 1 and is_sequence(items[0].value) and not isinstance(items[0].value, Words):
        return list(items[0].value)
    names = []
    for line, value, *_ in items:
        if isinstance(value, Words) and len(items) > 1 and not all(map(is_short, value)):
            raise refusal(
                line, f"{shown(' '.join(value))} may be one vertex or several. Put a name in quotes."
            )
        names += value if isinstance(value, Words) else [value]
    return names
