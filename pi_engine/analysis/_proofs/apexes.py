"""The proof by apexes: either way of settling one crossing ends in a circle.

Write a settled crossing as its apexes from left to right, a b c d. It settles a′ b′ c′ d′ too when
a′ ≼ b and c ≼ d′, for then the apex of a′ is left of that of d′. This one rule holds both the agreement of
crossings and the ban on short circles (docs/proof.md), so it refutes every order that has no triangles.
A crossing that leads to its own other way ends in a circle through two arrows.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import inf, isqrt
from typing import TypeAlias

from pi_engine import bitsets
from pi_engine.analysis._connectivity import layers, shortest_path
from pi_engine.bitsets import Bitset, members
from pi_engine.certificates._arguments import Circle, Crossing, Proof, ProofKind, Step
from pi_engine.certificates.proofs import ColorContradiction
from pi_engine.errors import InternalError
from pi_engine.result import Result
from pi_engine.stages.order import Order

Settled: TypeAlias = tuple[int, int, int, int]


def apexes_proof(result: Result, effort: int) -> Proof:
    """For a trapezoid graph that is not PI. With too many crossings, only those of its certificate count."""
    order, certificate = result.order, result.certificate
    if order is None or not isinstance(certificate, ColorContradiction):
        raise InternalError("Only a trapezoid graph that is not PI was expected to need a proof by apexes.")
    walk = [(order.position[x], order.position[y]) for x, y in certificate.walk]
    most = isqrt(effort) // 2
    crossings = list(islice(_crossings(order, bitsets.everything(len(order.up))), most + 1))
    complete = len(crossings) <= most
    if not complete:
        crossings = list(islice(_crossings(order, bitsets.bitset(x for e in walk for x in e)), most + 1))
    if len(crossings) > most:
        # Each blue edge of the walk is in conflict with the red one after it.
        conflicts = zip(walk[1::2], [*walk[2::2], walk[0]], strict=True)
        crossings = sorted({min((a, b, c, d), (c, d, a, b)) for (a, d), (c, b) in conflicts})
    # The ways number 2k and 2k + 1 settle the same crossing.
    ways = [way for a, b, c, d in crossings for way in ((a, b, c, d), (c, d, a, b))]
    steps: list[Step] = []
    for case, culprit in _cases(_implications(order, ways)):
        steps += [Crossing(tuple([order.vertices[x] for x in ways[k]])) for k in case]
        steps.append(Circle(tuple([order.vertices[x] for x in _circle(ways[culprit], ways[case[-1]])])))
    used = {x for step in steps for x in step.vertices}
    line = tuple([order.vertices[i] for i in order.extension if order.vertices[i] in used])
    return Proof(ProofKind.APEXES, tuple(steps), line, complete)


def _crossings(order: Order, mask: Bitset) -> Iterator[Settled]:
    """Each crossing within the mask, once."""
    down, beside = order.down, order.incomparable()
    for b in members(mask):
        for d in members(beside[b] & mask >> b << b):
            if cs := down[d] & ~down[b] & mask:
                yield from ((a, b, c, d) for a in members(down[b] & ~down[d] & mask) for c in members(cs))


def _implications(order: Order, ways: Sequence[Settled]) -> list[Bitset]:
    """For each way, the ways that it forces."""
    starts_by: dict[int, Bitset] = {}
    ends_by: dict[int, Bitset] = {}
    for x in {x for way in ways for x in way}:
        at_most, at_least = order.down[x] | 1 << x, order.up[x] | 1 << x
        starts_by[x] = bitsets.bitset(k for k, way in enumerate(ways) if at_most >> way[0] & 1)
        ends_by[x] = bitsets.bitset(k for k, way in enumerate(ways) if at_least >> way[3] & 1)
    return [starts_by[b] & ends_by[c] for _, b, c, _ in ways]


def _cases(implied: Sequence[Bitset]) -> list[tuple[list[int], int]]:
    """Two shortest cases: the ways of each, and the one among them that its last way contradicts."""
    everything = bitsets.everything(len(implied))

    def distances(way: int) -> dict[int, int]:
        return {k: d for d, layer in enumerate(layers(implied, 1 << way, everything)) for k in members(layer)}

    loops = {}
    for way in range(len(implied)):
        rings = enumerate(layers(implied, 1 << way, everything))
        if length := next((d for d, layer in rings if layer >> (way ^ 1) & 1), 0):
            loops[way] = length
    # A case may walk some way before it enters its loop. The two walks can be put end to end in one case.
    best, fewest = None, inf
    for way in sorted(loops, key=loops.__getitem__):
        if way ^ 1 in loops and loops[way] + min(loops.values()) < fewest:
            for other, distance in distances(way ^ 1).items():
                if (steps := loops[way] + distance + loops.get(other, inf)) < fewest:
                    best, fewest = (way, other), steps
    if best is None:
        raise InternalError("Both ways of settling some crossing were expected to fail.")
    way, other = best

    def loop(start: int) -> list[int]:
        return shortest_path(implied, start, start ^ 1, everything)[:-1]

    approach = shortest_path(implied, way ^ 1, other, everything)[:-1]
    return [(loop(way), way), (approach + loop(other), other)]


def _circle(one: Settled, other: Settled) -> list[int]:
    """The second crossing forces the other way of the first: b → c ≼ b′ → c′ ≼ b."""
    return list(dict.fromkeys([one[1], one[2], other[1], other[2]]))
