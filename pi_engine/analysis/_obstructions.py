"""Obstructions worth showing: the one under the simplest proof, and many small ones."""

from collections import deque
from dataclasses import dataclass, field

import networkx as nx

from pi_engine import bitsets
from pi_engine.analysis._budget import Budget
from pi_engine.analysis._connectivity import nearest
from pi_engine.analysis._proofs import proof_of
from pi_engine.analysis.obstruction import Shrinking, blamed, shrink
from pi_engine.analysis.subgraphs import induced, mask_of, named, ring
from pi_engine.bitsets import Bitset, members
from pi_engine.certificates._arguments import Proof
from pi_engine.errors import InternalError
from pi_engine.recognition import recognize_order
from pi_engine.result import Result

_SHRUNK = 40
"""A larger obstruction is left as its certificate gave it."""


@dataclass
class Finder:
    """Runs the recognizer on induced subgraphs, once on each, and charges the runs to a budget."""

    result: Result
    budget: Budget
    _blamed: dict[Bitset, Bitset] = field(default_factory=dict)

    def blame(self, mask: Bitset) -> Bitset:
        """A subset that is not PI, or none if the mask is PI."""
        if mask not in self._blamed and mask.bit_count() >= 5:
            part = induced(self.result, mask)
            self._blamed[mask] = blamed(self.result, part)
            # A run that ends at the first stage is much shorter.
            self.budget.spend(
                150 + len(self.result.vertices) + mask.bit_count() ** 2 / (1 if part.order else 8)
            )
        return self._blamed.get(mask, 0)

    def within(self, mask: Bitset) -> Bitset:
        """An obstruction within the mask, minimal unless it is very large, or none if the mask is PI."""
        suspects = self.blame(mask)
        if not 0 < suspects.bit_count() <= _SHRUNK:
            return suspects
        *_, last = shrink(self.result.adjacency, suspects, self.blame)
        return last.suspects


def argued_obstruction(result: Result, within: Bitset, effort: int) -> tuple[Shrinking, Proof]:
    """The simplest proof on these positions, and its vertices, with as few of them as such a proof allows.

    They need not be a minimal obstruction, since a smaller one may take more steps.
    """
    proof = proof_of(_part(result, within), effort)
    if proof is None:
        raise InternalError("An obstruction turned out to be PI.")
    mask, needed, budget = mask_of(result, proof.vertices), 0, Budget(effort)
    for x in members(mask):
        # A path and its complement are PI, so a ring needs every vertex.
        if ring(result.adjacency, mask):
            return Shrinking(mask, mask), proof
        if mask >> x & 1 and budget.spend(4 * mask.bit_count() ** 2):
            other = proof_of(_part(result, mask ^ 1 << x), effort // 20)
            if other is None:
                needed |= 1 << x
            elif other.kind == proof.kind and len(other.steps) <= len(proof.steps):
                mask, proof = mask_of(result, other.vertices), other
    return Shrinking(mask, needed), proof


def _part(result: Result, mask: Bitset) -> Result:
    """An induced subgraph that keeps the order P of the whole, since a proof by apexes speaks of it."""
    if result.order is None or mask.bit_count() == len(result.vertices):
        return induced(result, mask)
    names, up = named(result, mask), bitsets.restrict(result.order.up, members(mask))
    arcs: nx.DiGraph[object] = nx.DiGraph()
    arcs.add_nodes_from(names)
    arcs.add_edges_from((names[i], names[j]) for i, j in bitsets.pairs(bitsets.covers(up)))
    return recognize_order(arcs, max_vertices=len(names))


def small_obstructions(result: Result, most: int, effort: int) -> list[Bitset]:
    """Up to `most` different obstructions, the smallest found first. None for a PI graph.

    It looks in ever larger neighborhoods of the vertices, and then at the graph without a vertex of each
    obstruction that it knows. Every other minimal obstruction lacks one of these.
    """
    n, finder = len(result.vertices), Finder(result, Budget(effort))
    whole = bitsets.everything(n)
    if not finder.blame(whole):
        return []
    found = dict.fromkeys([finder.within(whole)])
    for size in (size for size in (7, 10, 16, 32) if size < n):
        for x in range(n):
            if finder.budget.left > effort / 2:
                found.setdefault(finder.within(nearest(result.adjacency, x, whole, size)))
    waiting, seen = deque([whole]), {whole}
    while waiting and len(found) < 8 * most and finder.budget.left > n * n:
        mask = waiting.popleft()
        found.setdefault(obstruction := finder.within(mask))
        smaller = [mask ^ 1 << x for x in members(obstruction) if mask ^ 1 << x not in seen]
        seen.update(smaller)
        waiting += smaller
    return sorted(filter(None, found), key=int.bit_count)[:most]
