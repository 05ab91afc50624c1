"""Edges and orders as people type them: `a-b, b-c` and `a < b < c`."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

from pi_engine.formats._grammar import only_a_space
from pi_engine.formats._signs import ABOVE, BELOW, QUOTE_IT, direction
from pi_engine.formats._values import Bare, Chain, Item, Words, key_of
from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.reading import AmbiguousInput
from pi_engine.formats.text import number
from pi_engine.messages import refusal, shown

# A list of vertices has nothing else to be recognized by.
GRAPH_HEADING = "# vertices and edges"
ORDER_HEADING = "# elements and relations"


def _read_chains(items: Sequence[Item], draft: Draft, chosen: str | None) -> None:
    """Fill the draft from chains and lone vertices. If it has vertices already, no others may occur."""
    draft.format, draft.kind, draft.keep_text_names = "typed", "typed edges", True
    position = draft.declared if draft.index else draft.vertex
    chains = [item.value for item in items if isinstance(item.value, Chain)]
    plain = {type(end) for chain in chains for end in chain.parts} <= {Bare, str, int}
    _check_kinds([] if plain else [pair for chain in chains for pair in pairwise(chain.parts[::2])])
    signs = {sign: chain.line for chain in reversed(chains) for sign in chain.parts[1::2]}
    of_order = [line for sign, line in signs.items() if sign in BELOW + ABOVE]
    if 0 < len(of_order) < len(signs):
        line = max(min(of_order), min(line for sign, line in signs.items() if sign not in BELOW + ABOVE))
        raise refusal(line, f"an order (a < b) and edges (a-b) are mixed. Use one of them. {QUOTE_IT}")
    if of_order:
        draft.kind, draft.is_order, draft.sense = "typed order", True, Sense.DIRECTED
    ways = {sign: (direction(sign), Sense.of(direction(sign) != 0)) for sign in signs}

    def place(value: Any, line: int) -> int:
        known = draft.index.get(value) if isinstance(value, str) and value != "∅" else None
        return position(key_of(value), line) if known is None else known

    for clause in _clauses(items):
        for line, value, *_ in clause:
            if isinstance(value, Words):
                raise only_a_space(line, *value[:2])
            if plain and isinstance(value, (list, tuple, dict)):
                raise refusal(line, f"{shown(value)} is not written as the other edges are. Use one way.")
        if chosen == "levels" and _may_share_signs(clause):
            line, groups, joins = _levels(clause)
            levels = [[position(key, line) for key in group] for group in groups]
            for (left, right), (way, sense) in zip(
                pairwise(levels), map(ways.__getitem__, joins), strict=True
            ):
                draft._link_groups(right if way < 0 else left, left if way < 0 else right, line, sense)
            continue
        for line, value, *_ in clause:
            parts = value.parts if isinstance(value, Chain) else (value,)
            before = place(parts[0], line)
            for at in range(1, len(parts), 2):
                after, (way, sense) = place(parts[at + 1], line), ways[parts[at]]
                draft.link(after if way < 0 else before, before if way < 0 else after, sense)
                before = after
    if chosen != "levels" and (len(chains) < len(items) or any(item.tight for item in items)):
        _doubt_lone_vertices(items, draft, chosen)


def _check_kinds(pairs: Sequence[Sequence[Any]]) -> None:
    """Refuse pairs in which one side is a list: its members may be the vertices meant."""
    mixed = [pair for pair in pairs if _is_filled(pair[0]) != _is_filled(pair[1])]
    for pair in mixed:
        one, many = sorted(pair[:2], key=_is_filled)
        empty = not isinstance(one, str | int | float) or one == "∅"
        if not empty and (len(mixed) == len(pairs) or not isinstance(many, tuple)):
            raise refusal(
                None,
                f"{shown(many)} beside {shown(one)} may be one vertex or several. Write each pair "
                "by itself, or put the name in double quotes.",
            )


def _is_filled(value: Any) -> bool:
    return isinstance(value, list | tuple) and bool(value)


def _clauses(items: Iterable[Item]) -> Iterator[list[Item]]:
    """The runs of items that commas hold together."""
    clause: list[Item] = []
    for item in items:
        if clause and item.after != ",":
            yield clause
            clause = []
        clause.append(item)
    yield clause


def _may_share_signs(clause: Sequence[Item]) -> bool:
    """Whether a vertex stands alone among chains, or a comma is closer than the signs: `0 < a,b < 1`."""
    chains = [item.value for item in clause if isinstance(item.value, Chain)]
    if clause[1:] and len(chains) == len(clause) and clause[1].tight and direction(chains[0].parts[1]):
        names = [key_of(end) for chain in chains for end in chain.parts[::2]]
        return chains[0].spaced and len({*names}) == len(names)
    return 0 < len(chains) < len(clause)


def _levels(clause: Sequence[Item]) -> tuple[int, list[list[str]], list[str]]:
    """The clause as one chain whose links are groups, as in `0 < a, b < 1`, with its line and signs."""
    groups: list[list[str]] = [[]]
    signs: list[str] = []
    for _, value, *_ in clause:
        parts = value.parts if isinstance(value, Chain) else (value,)
        groups[-1].append(key_of(parts[0]))
        groups += [[key_of(part)] for part in parts[2::2]]
        signs += parts[1::2]
    return clause[0].line, groups, signs


def _doubt_lone_vertices(items: Sequence[Item], draft: Draft, chosen: str | None) -> None:
    """In print, `a < b, c` often means that a is below both."""
    joined = {key_of(end) for _, value, *_ in items if isinstance(value, Chain) for end in value.parts[::2]}
    clauses = [clause for clause in _clauses(items) if any(isinstance(item.value, Chain) for item in clause)]
    numbers = [
        str(clause[0].value) for clause in clauses if clause[1:] and isinstance(clause[1].value, Chain)
    ]
    counts_up = numbers in ([str(k + first) for k in range(len(clauses))] for first in (0, 1))
    if chosen is None and clauses and counts_up and (clauses[1:] or not all(map(str.isdigit, joined))):
        raise refusal(
            clauses[0][0].line, f"{shown(numbers[0])} may be a vertex, or number the line. Put a vertex last."
        )
    lasts = [
        key_of(clause[1].value) for clause in clauses if len(clause) == 2 and isinstance(clause[1].value, str)
    ]
    if (
        chosen is None
        and len(lasts) == len(clauses) > 1
        and (joined.isdisjoint(lasts) or (draft.is_undirected() and len(lasts) > 2))
        and None not in map(number, lasts)
    ):
        raise refusal(
            clauses[0][0].line,
            f"{shown(lasts[0])} may be a vertex or a weight. Put a lone vertex on its own line.",
        )
    for clause in filter(_may_share_signs, clauses):
        line, groups, signs = _levels(clause)
        lone = [key_of(item.value) for item in clause if not isinstance(item.value, Chain)]
        chains = [item.value for item in clause if isinstance(item.value, Chain)]
        if not lone:
            if chosen is None:
                cause = f"the comma before {shown(chains[1].parts[0])} may end a chain, or stand inside it."
                raise AmbiguousInput(line, cause, ("typed", "levels"))
            continue
        needless = next((name for name in lone if name in joined), None)
        if not (needless or direction(signs[0]) or chains[0].spaced):
            continue
        names = [name for group in groups for name in group]
        cause = f"{shown(needless or lone[0])} may stand alone, or share a sign with the vertex beside it."
        at_end = all(item.value is chain for item, chain in zip(clause, chains, strict=False))
        if chosen is None and len(set(names)) == len(names):
            if needless or draft.either or not at_end or len(lone) > len(chains):
                raise AmbiguousInput(line, cause, ("typed", "levels"))
            draft.either = ("typed", "levels")
        elif chosen is None and needless and isinstance(clause[0].value, Chain):
            raise refusal(line, f"{cause} Write each pair by itself.")
        if direction(signs[0]) and not draft.notes:
            draft.note(f"on line {line}, {shown(lone[0])} stands alone: a comma ends a chain")
