"""Alternating cycles (Definition 3): what they are, what they are called, and their check.

An AC₂ₖ is a closed walk v₁ … v₂ₖ whose steps are non-edges and edges in turn, v₁v₂ being a non-edge.
Consecutive vertices differ, but others may coincide. Two walks are the same cycle when one is a
rotation or a reflection of the other.

In H the non-edges of such a cycle are chains. So an AC₄ is a crossing, and an AC₆ on three chains that
cross each other is, in one color, a circle of three. Its bases are the pivots of the repair.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from pi_engine.analysis.host import Host as Host
from pi_engine.errors import InternalError
from pi_engine.vocabulary import Edge, Vertex


class Kind(StrEnum):
    """The names of the short cycles. An AC₄ is named after the subgraph that it induces."""

    TWO_K2 = "2K₂"
    P4 = "P₄"
    C4 = "C₄"
    AP5 = "AP₅"
    AP6 = "AP₆"
    DOUBLE_AP6 = "double AP₆"

    @property
    def length(self) -> int:
        """4 or 6."""
        return 6 if "AP" in self else 4


class Base(NamedTuple):
    """A non-edge v₁v₂ of an AP₆, with its ceiling v₄v₅ (Definition 4) and its front v₃v₆."""

    base: Edge
    ceiling: Edge
    front: Edge
    has_front: bool
    """Whether v₃v₆ is an edge. If not, v₂v₃ and v₆v₁ conflict."""


@dataclass(frozen=True)
class Cycle:
    """An alternating cycle that has passed its check."""

    vertices: tuple[Vertex, ...]
    kind: Kind | None
    """None for a cycle longer than 6."""

    @property
    def non_edges(self) -> tuple[Edge, ...]:
        """v₁v₂, v₃v₄, …"""
        return tuple(zip(self.vertices[::2], self.vertices[1::2], strict=True))

    @property
    def edges(self) -> tuple[Edge, ...]:
        """v₂v₃, v₄v₅, …, v₂ₖv₁."""
        return tuple(zip(self.vertices[1::2], (*self.vertices[2::2], self.vertices[0]), strict=True))

    def __len__(self) -> int:
        return len(self.vertices)


def checked_cycle(host: Host, walk: Sequence[int]) -> Cycle:
    """The cycle on these positions, after a check against the definition."""
    if len(walk) < 4 or len(walk) % 2:
        raise InternalError(f"An alternating cycle cannot have the length {len(walk)}.")
    for number, (a, b) in enumerate(pairwise([*walk, walk[0]]), start=1):
        if _step(host, a, b) is not (Step.NON_EDGE if number % 2 else Step.EDGE):
            raise InternalError(f"A cycle that was found does not alternate at step {number}.")
    return Cycle(tuple([host.vertices[a] for a in walk]), kind_of(host, walk))


def kind_of(host: Host, walk: Sequence[int]) -> Kind | None:
    """The name of the alternating cycle on these positions."""
    if len(walk) > 6:
        return None
    if len(set(walk)) == 5:
        return Kind.AP5
    # chords[k] says whether the k-th vertex is joined to the one two steps back.
    chords = [_joined(host, walk[k - 2], a) for k, a in enumerate(walk)]
    if len(walk) == 4:
        return (Kind.TWO_K2, Kind.P4, Kind.C4)[chords[0] + chords[1]]
    # The two short chords that leave the ends of one base, crossing each other.
    return Kind.DOUBLE_AP6 if any(chords[k] and chords[k - 1] for k in (0, 2, 4)) else Kind.AP6


def bases(host: Host, cycle: Cycle) -> tuple[Base, ...]:
    """The three bases of an AP₆ or a double AP₆. Other cycles have none.

    >>> import networkx as nx
    >>> host = Host.of(nx.Graph([(2, 3), (4, 5), (6, 1), (3, 6)]))
    >>> bases(host, follow(host, [1, 2, 3, 4, 5, 6, 1]).cycle)[0]
    Base(base=(1, 2), ceiling=(4, 5), front=(3, 6), has_front=True)
    """
    if cycle.kind not in (Kind.AP6, Kind.DOUBLE_AP6):
        return ()
    turns = [cycle.vertices[k:] + cycle.vertices[:k] for k in (0, 2, 4)]
    return tuple(Base((a, b), (d, e), (c, f), host.adjacent(c, f)) for a, b, c, d, e, f in turns)


class Step(StrEnum):
    """What one step of a walk runs along."""

    EDGE = "edge"
    NON_EDGE = "non-edge"
    UNUSABLE = "unusable edge"
    STAY = "stay"


def _step(host: Host, a: int, b: int) -> Step:
    """What a step between these positions runs along."""
    if _joined(host, a, b):
        return Step.EDGE if host.usable[a] >> b & 1 else Step.UNUSABLE
    return Step.STAY if a == b else Step.NON_EDGE


def _joined(host: Host, a: int, b: int) -> bool:
    return bool(host.rows[a] >> b & 1)


class Trace(NamedTuple):
    """A walk, judged up to its first fault."""

    steps: tuple[Step, ...]
    fault: int | None
    """The number, from 1, of the step that does not alternate. It is the last of `steps`."""
    cycle: Cycle | None
    """The cycle, if the walk alternates and is back at its start after an even number of steps."""


def follow(host: Host, walk: Sequence[Vertex]) -> Trace:
    """Say where a walk stops alternating. It may begin with an edge or with a non-edge.

    >>> import networkx as nx
    >>> host = Host.of(nx.path_graph("abcd"))
    >>> follow(host, "abcd").fault
    2
    >>> print(follow(host, "abdca").cycle.kind)
    P₄
    """
    places = [host.position(vertex) for vertex in walk]
    steps: list[Step] = []
    for a, b in pairwise(places):
        steps.append(_step(host, a, b))
        if steps[-1] in (Step.STAY, Step.UNUSABLE, *steps[-2:-1]):
            return Trace(tuple(steps), len(steps), None)
    if not steps or len(steps) % 2 or places[0] != places[-1]:
        return Trace(tuple(steps), None, None)
    cycle = checked_cycle(host, places[1:] if steps[0] is Step.EDGE else places[:-1])
    return Trace(tuple(steps), None, cycle)
