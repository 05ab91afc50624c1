"""Crossings, found and named. The promises (i, j) and (p, q) conflict on the chains i ≺ q and p ≺ j."""

from collections.abc import Sequence

from pi_engine import bitsets
from pi_engine.bitsets import Pair
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures import in_triangles
from pi_explorer._pictures.in_triangles import Inset


def rival(subject: Subject, promise: Pair) -> Pair | None:
    """A promise in conflict with this one, if there is any."""
    (i, j), order, literals = promise, subject.order, subject.result.literals
    if literals is None or literals.table[i][j]:
        for q in bitsets.members(order.up[i] & subject.result.adjacency[j]):
            if bottoms := order.down[j] & ~order.down[q]:
                return bitsets.first(bottoms), q
    return None


def chains(blue: Pair, red: Pair) -> tuple[Pair, Pair]:
    """The chains of a conflict that has these colors, the one with its apexes first before the other."""
    return (blue[0], red[1]), (red[0], blue[1])


def chains_of(subject: Subject, literal: int) -> tuple[Pair, Pair]:
    """The chains of one crossing of a variable, in the order in which a true `literal` puts them."""
    one, other = reached(subject.result.literals).sample_conflict(abs(literal))
    return chains(one, other) if literal > 0 else chains(other, one)


def is_true(literal: int, values: Sequence[bool]) -> bool:
    """Whether it is, when x_k has the value `values[k - 1]`."""
    return values[abs(literal) - 1] == (literal > 0)


def ascending(subject: Subject, vertices: Sequence[int]) -> str:
    """Vertices of which each is left of the next, in prose. No line breaks inside."""
    return "\N{NO-BREAK SPACE}≺\N{NO-BREAK SPACE}".join(map(subject.name, vertices))


def value(literal: int) -> str:
    """What a true literal says of its variable.

    >>> value(-2)
    'x₂ is false'
    """
    return f"{prose.literal(abs(literal))} is {'true' if literal > 0 else 'false'}"


def settled(subject: Subject, literal: int) -> Inset:
    """The X of a variable, as a true `literal` turns it."""
    first, second = chains_of(subject, literal)
    caption = (
        f"When {value(literal)}, the chain {ascending(subject, first)} comes before the chain "
        f"{ascending(subject, second)}."
    )
    return in_triangles.crossing(subject, first, second).saying(caption)


def unsettled(subject: Subject, one: Pair, other: Pair, *, with_variable: bool = True) -> Inset:
    """The X of a conflict, both ways. If it has a variable, that is true on the left."""
    literals = subject.result.literals
    if not (literals and with_variable):
        return in_triangles.both_ways(subject, *chains(one, other))
    literal = literals.table[one[0]][one[1]]
    first, second = chains(one, other) if literal > 0 else chains(other, one)
    caption = (
        f"Left: when {value(abs(literal))}, the chain {ascending(subject, first)} comes first. "
        f"Right: when {value(-abs(literal))}, the chain {ascending(subject, second)} comes first."
    )
    return in_triangles.both_ways(subject, first, second).saying(caption)
