"""Chance that falls the same way on every machine, in every release.

Python promises that only of `random.random`, and NumPy of nothing. Stored links depend on every line here.
"""

from collections.abc import Iterable, Sequence
from hashlib import shake_256
from typing import TypeVar

T = TypeVar("T")
_BLOCK = 512


class Dice:
    """The bytes of SHAKE-256 of "<seed>:0", "<seed>:1", …, in blocks of 512.

    >>> Dice("x").shuffled(range(5))
    [4, 3, 0, 1, 2]
    """

    def __init__(self, seed: str) -> None:
        self._seed, self._used, self._block = seed, 0, b""

    def below(self, bound: int) -> int:
        """One of 0 … bound − 1, for a bound of at most 256. All are equally likely."""
        while True:
            number, place = divmod(self._used, _BLOCK)
            if not place:
                self._block = shake_256(f"{self._seed}:{number}".encode()).digest(_BLOCK)
            self._used += 1
            if self._block[place] < 256 - 256 % bound:
                return self._block[place] % bound

    def chance(self, percent: int) -> bool:
        """True that many times in a hundred."""
        return self.below(100) < percent

    def pick(self, items: Sequence[T]) -> T:
        """One of the items."""
        return items[self.below(len(items))]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        """The items in any order."""
        rest = list(items)
        return [rest.pop(self.below(len(rest))) for _ in range(len(rest))]
