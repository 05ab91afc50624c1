"""What a vertex, an edge of G or a pair means at each stage. No stage speaks of what a later one explains."""

from collections.abc import Sequence
from functools import cache
from typing import cast

from pi_engine.bitsets import Bitset, Pair, first, members
from pi_explorer._model import outline, prose
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles
from pi_explorer._pictures.in_triangles import Example, Inset
from pi_explorer._pictures.in_triangles.plan import Plan
from pi_explorer._pictures.scenes.crossings import ascending, is_true, rival, unsettled, value

_LISTED = 5
_NUMBERS = {name: number for number, name in enumerate(outline.TITLES)}


def knows(stage: str, other: str) -> bool:
    """Whether a reader of `stage` has met the stage `other`. Off the stage pages, that is only the first."""
    return _NUMBERS.get(stage, 0) >= _NUMBERS[other]


def about_vertex(subject: Subject, i: int) -> str:
    """What it meets, and on which side the others lie."""
    order, beside = subject.result.order, _some(subject, subject.result.adjacency[i])
    sentence = f"{subject.name(i)} meets {beside or 'no other'}."
    for side, row in (("left", order.up[i]), ("right", order.down[i])) if order else ():
        if row:
            sentence += f" It lies {side} of {_some(subject, row)}."
    return sentence


def around_vertex(subject: Subject, i: int) -> Inset:
    """Its triangle, with one that it meets and one on each side, as far as there are any."""
    order, beside = subject.result.order, subject.result.adjacency[i]
    rows = {"meets": beside} | (
        {"lies left of": order.up[i], "lies right of": order.down[i]} if order else {}
    )
    others = {verb: first(row) for verb, row in rows.items() if row}
    if not others:
        return in_triangles.single(subject, i)
    caption = f"{subject.name(i)} {prose.listing(f'{verb} {subject.name(j)}' for verb, j in others.items())}."
    # Every order on four elements has triangles.
    return reached(in_triangles.among(subject, [i, *others.values()], caption, lit=[i]))


def about_pair(subject: Subject, pair: Pair, stage: str, values: Sequence[bool]) -> tuple[str, Inset]:
    """The sentence and the drawing for any (x, y). `values` are the variables', from Coloring on."""
    (i, j), named = pair, subject.pair(pair)
    x, y = subject.name(i), subject.name(j)
    if subject.order.less(i, j):
        then = f"So {named} is an edge of C(P), and no promise." if knows(stage, "domination") else ""
        sentence = f"{ascending(subject, pair)}: the two do not meet, and {x} lies left of {y}. {then}"
        return sentence.strip(), in_triangles.left_of(subject, i, j)
    if not knows(stage, "domination"):
        return f"{x} does not lie left of {y}.", red_or_blue(subject, pair)
    if i == j:
        return (
            f"{named} is in E₀. Only the lower line can keep it: a base starts before it ends.",
            red_or_blue(subject, pair),
        )
    if stage == "cover":
        return _in_cover(subject, pair)
    if subject.order.less(j, i):
        return (
            f"{named} is a promise that both lines keep anyway, since {ascending(subject, (j, i))}.",
            red_or_blue(subject, pair),
        )
    literals = subject.result.literals
    if not knows(stage, "conflict") or literals is None:
        return f"{x} meets {y}, so {named} is a promise. {_either(subject, pair)}", red_or_blue(subject, pair)
    if (other := rival(subject, pair)) is None:
        return f"{named} has no conflict, so it can be left to the lower line.", in_triangles.blue(
            subject, i, j
        )
    literal = literals.table[i][j]
    if not values:
        sentence = (
            f"{named} and {subject.pair(other)} conflict. When {value(literal)}, {named} is blue. When "
            f"{value(-literal)}, {named} is red."
        )
        return sentence, unsettled(subject, pair, other)
    if is_true(literal, values):
        sentence = f"As {value(literal)}, {named} is blue: the base of {y} starts before that of {x} ends."
        return sentence, in_triangles.blue(subject, i, j)
    sentence = f"As {value(-literal)}, {named} is red: the apex of {y} comes before that of {x}."
    return sentence, in_triangles.red(subject, i, j)


def red_or_blue(subject: Subject, promise: Pair) -> Inset:
    """The two ways to keep a promise, side by side if its triangles meet."""
    reasons = in_triangles.reasons(subject, *promise)
    if not subject.result.adjacency[promise[0]] >> promise[1] & 1:
        return reasons
    return reasons.saying(
        f"The promise {subject.pair(promise)}, kept by the upper line (red) or by the lower line (blue)."
    )


def any_promise(subject: Subject, only: Sequence[int]) -> Pair:
    """One among these vertices. The most telling kind is that of two triangles that meet."""
    pairs = [(i, j) for i in only for j in only if not subject.order.less(i, j)]
    return max(pairs, key=lambda pair: (subject.result.adjacency[pair[0]] >> pair[1] & 1, pair[0] != pair[1]))


def corners(subject: Subject, vertices: Sequence[int]) -> dict[int, Sequence[float]]:
    """Of these vertices' triangles in the drawing of a "yes"."""
    triangles = reached(subject.result.representation).triangles
    return {i: cast(Sequence[float], triangles[i]) for i in vertices}


def _some(subject: Subject, row: Bitset) -> str:
    """A set of vertices in prose, naming only those that are listed."""
    names = [subject.name(i) for i in members(row)[: _LISTED + 1]]
    return prose.listing(names + [""] * (row.bit_count() - len(names)), _LISTED)


def _either(subject: Subject, pair: Pair) -> str:
    x, y = map(subject.name, pair)
    return (
        f"If it is red, the apex of {y} comes before that of {x}. "
        f"If it is blue, the base of {y} starts before that of {x} ends."
    )


def _in_cover(subject: Subject, pair: Pair) -> tuple[str, Inset]:
    cover, (x, y) = reached(subject.result.cover), map(subject.name, pair)
    upper, lower = pair in cover.red.edges, pair in cover.blue.edges
    kept = [f"in E₁, so the apex of {y} comes before that of {x}"] * upper
    kept += [f"in E₂, so the base of {y} starts before that of {x} ends"] * lower
    caption = f"{x} and {y}, as they will stand in the drawing."
    drawn = corners(subject, pair)
    plan, cast_order = _kept_promise(_ranks(drawn[pair[0]], drawn[pair[1]]), pair[0] == pair[1], upper, lower)
    inset = Inset.of(subject, plan, (pair[k] for k in cast_order), caption)
    return f"{subject.pair(pair)} is {'; and '.join(kept)}.", inset


def _ranks(one: Sequence[float], other: Sequence[float]) -> tuple[tuple[int, ...], ...]:
    """Two triangles with their corners numbered along each line."""
    apexes, ends = sorted((one[0], other[0])), sorted((*one[1:], *other[1:]))
    return tuple((apexes.index(apex), *map(ends.index, base)) for apex, *base in (one, other))


@cache
def _kept_promise(
    ranks: tuple[tuple[int, ...], ...], is_diagonal: bool, red: bool, blue: bool
) -> tuple[Plan, tuple[int, ...]]:
    """The plan for a pair (0, 1), and who stands where. Hundreds of pairs share a few of them."""
    pair = (0, 0) if is_diagonal else (0, 1)
    drawn = {k: ranks[k] for k in pair}
    inset = in_triangles.from_coordinates(Example("xy"), drawn, "", red=[pair] * red, blue=[pair] * blue)
    return inset.plan, inset.vertices
