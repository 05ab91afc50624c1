"""A bound on the work of a search."""

from dataclasses import dataclass


@dataclass
class Budget:
    """Work that may still be done. It is counted and not timed, so that every run gives the same answer."""

    left: float

    def spend(self, work: float) -> bool:
        """Whether there was that much left."""
        self.left -= work
        return self.left >= 0
