"""Many obstructions of one graph, and small ones first."""

from collections import deque
from dataclasses import dataclass, field

from pi_engine import bitsets
from pi_engine.analysis._budget import Budget
from pi_engine.analysis._connectivity import nearest
from pi_engine.analysis.obstruction import blamed, shrink
from pi_engine.analysis.subgraphs import induced
from pi_engine.bitsets import Bitset, members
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
