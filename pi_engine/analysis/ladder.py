"""The classes around the simple-triangle graphs, each decided with a witness either way.

threshold ⊂ interval, permutation ⊂ simple-triangle ⊂ trapezoid ⊂ cocomparability

The extended ladder has the alternately orientable cocomparability graphs below the trapezoid graphs, and
the graphs without an asteroidal triple on top.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import networkx as nx

from pi_engine.analysis._rungs import RUNGS, STEPS
from pi_engine.analysis.classes import TESTS, Evidence, decide
from pi_engine.analysis.obstruction import shrink, within_effort
from pi_engine.analysis.subgraphs import induced, mask_of, named
from pi_engine.analysis.witnesses import AlternatingSquare, ChordlessSquare, Model, Reason
from pi_engine.bitsets import Bitset
from pi_engine.certificates._arguments import Proof
from pi_engine.errors import MAX_VERTICES, InternalError
from pi_engine.recognition import recognize
from pi_engine.result import Result
from pi_engine.vocabulary import Vertex

CLASSES = tuple(TESTS)
INCLUSIONS = (
    ("threshold", "interval"),
    ("threshold", "permutation"),
    ("interval", "simple-triangle"),
    ("permutation", "simple-triangle"),
    ("simple-triangle", "trapezoid"),
    ("trapezoid", "cocomparability"),
)
"""Each class, with one directly above it."""

EFFORT = 500_000
"""Enough to prove an obstruction of some 75 vertices minimal, or a cycle or its complement of any size."""


@dataclass(frozen=True)
class Obstruction:
    """Vertices that induce a graph outside a class, with the reason, which speaks of that graph alone."""

    vertices: tuple[Vertex, ...]
    reason: Reason
    minimal: bool
    """Whether each vertex is proved to be needed. Only a very large obstruction is left unproved."""


@dataclass(frozen=True)
class Membership:
    """The answer for one class."""

    witness: Model | Obstruction

    @property
    def member(self) -> bool:
        """Whether the graph is in the class."""
        return not isinstance(self.witness, Obstruction)


def classify(
    graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES, extended: bool = False
) -> dict[str, Membership]:
    """Decide each of the six classes, with a checked model or a checked obstruction.

    `extended` adds "alternately-orientable-cocomparability" and "at-free", each in its place.

    >>> [name for name, answer in classify(nx.cycle_graph(4)).items() if not answer.member]
    ['threshold', 'interval']
    >>> classify(nx.path_graph(3))["threshold"].witness
    Weights(weights={0: 1, 1: 2, 2: 1}, threshold=2)
    """
    return classify_result(recognize(graph, max_vertices=max_vertices), extended)


def classify_result(result: Result, extended: bool = False) -> dict[str, Membership]:
    """`classify` for a graph or an order that has been recognized."""
    part = cache(partial(induced, result))
    ladder = {name: Membership(_witness(result, name, part)) for name in (RUNGS if extended else CLASSES)}
    for lower, upper in STEPS if extended else INCLUSIONS:
        if ladder[lower].member and not ladder[upper].member:
            raise InternalError(f"The graph was found to be in the class '{lower}' but not in '{upper}'.")
    return ladder


def _witness(result: Result, name: str, part: Callable[[Bitset], Result]) -> Model | Obstruction:
    evidence = decide(result, name)
    if isinstance(evidence, Model):
        return evidence

    def blame(mask: Bitset) -> Bitset:
        return _mentioned(result, decide(part(mask), name))

    state = within_effort(shrink(result.adjacency, _mentioned(result, evidence), blame), EFFORT)
    reason = decide(part(state.suspects), name)
    assert not isinstance(reason, Model)
    return Obstruction(named(result, state.suspects), reason, state.minimal)


def _mentioned(result: Result, evidence: Evidence) -> Bitset:
    if isinstance(evidence, Model):
        return 0
    if isinstance(evidence, Proof):
        return mask_of(result, evidence.vertices)
    if isinstance(evidence, AlternatingSquare | ChordlessSquare):
        return mask_of(result, evidence.corners)
    return mask_of(result, (x for edge in evidence.walk for x in edge))
