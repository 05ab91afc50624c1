"""The class ladder of the exercises, and where a graph stands on it."""

from collections.abc import Sequence
from itertools import pairwise

from pi_engine.analysis._rungs import ALTERNATING
from pi_engine.analysis.classes import decide
from pi_engine.analysis.witnesses import Model
from pi_engine.bitsets import Bitset
from pi_engine.recognition import recognize_rows

_TRUNK = ("simple-triangle", ALTERNATING, "trapezoid", "cocomparability", "at-free")
CLASSES = ("threshold", "interval", "permutation", *_TRUNK)
"""From the bottom up. Stored links depend on it, so it must not grow when the engine's ladder does."""


def inclusions(classes: Sequence[str]) -> list[tuple[str, str]]:
    """Each of some classes, with one of them directly above it. They must include the three that fork.

    >>> inclusions(["interval", "permutation", "simple-triangle"])
    [('interval', 'simple-triangle'), ('permutation', 'simple-triangle')]
    """
    sides = [[name for name in classes if name != other] for other in ("permutation", "interval")]
    return list(dict.fromkeys(pair for side in sides for pair in pairwise(side)))


def lowest_classes(adjacency: Sequence[Bitset]) -> tuple[str, ...]:
    """The smallest classes that hold the graph: none, one, or both interval and permutation."""
    result = recognize_rows(tuple(range(len(adjacency))), tuple(adjacency))
    for rung in (("threshold",), ("interval", "permutation"), *zip(_TRUNK)):
        if held := tuple(name for name in rung if isinstance(decide(result, name), Model)):
            return held
    return ()
