"""The keys by which shapes in different pictures know that they show the same thing.

A key is a letter and some numbers, such as "e:0:3". The anchors of vertex 3 are "G3" in G, "P3" in the
Hasse diagram, and "U3" and "V3" in the bipartite graphs and in H.
"""

from collections.abc import Hashable, Iterable, Sequence
from itertools import chain
from typing import TypeAlias, cast

from pi_engine.bitsets import Pair

Ends: TypeAlias = Sequence[Hashable]


def vertex(i: Hashable) -> str:
    """A vertex, with all its copies."""
    return f"v:{i}"


def graph_edge(i: int, j: int) -> str:
    """An edge of G."""
    return f"g:{min(i, j)}:{max(i, j)}"


def pair(edge: Ends) -> str:
    """The pair u_i v_j: an edge of C(P) and a relation of P if i < j, and else an edge of G̃."""
    return f"e:{edge[0]}:{edge[1]}"


def conflict(one: Ends, other: Ends) -> str:
    """An edge of H*."""
    return "c:" + ":".join(map(str, chain(*sorted(positions([one, other])))))


def variable(literal: int) -> str:
    """A variable, with its component of H*."""
    return f"x:{abs(literal)}"


def literal(number: int) -> str:
    """The anchor of a literal in the implication graph."""
    return anchor("L", number)


def implication(premise: int, consequence: int) -> str:
    """An arrow of the implication graph."""
    return f"i:{premise}:{consequence}"


def clause(edges: Iterable[Ends]) -> str:
    """A clause, by the edges of its witness."""
    return "k:" + ":".join(map(str, chain(*edges)))


def anchor(picture: str, i: Hashable) -> str:
    """The dot of a vertex in one picture, which a letter names."""
    return f"{picture}{i}"


def in_g(i: Hashable) -> str:
    """The anchor of a vertex in G."""
    return anchor("G", i)


def in_p(i: Hashable) -> str:
    """The anchor of a vertex in the Hasse diagram."""
    return anchor("P", i)


def in_u(i: Hashable) -> str:
    """The anchor of u_i."""
    return anchor("U", i)


def in_v(i: Hashable) -> str:
    """The anchor of v_i."""
    return anchor("V", i)


def parse_anchor(name: str) -> tuple[str, int]:
    """The letter of the picture, and the vertex."""
    return name[0], int(name[1:])


def parse(key: str) -> tuple[str, list[int]]:
    """The letter and the numbers. Any other text gives no numbers."""
    kind, *parts = key.split(":")
    return kind, [int(x) for x in parts] if all(x.isdecimal() and len(x) < 9 for x in parts) else []


def positions(edges: Iterable[Ends]) -> list[Pair]:
    """The engine's edges, typed as what they are in a `Subject`: pairs of numbers."""
    return cast(list[Pair], list(edges))
