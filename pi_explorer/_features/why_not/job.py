"""A long search that can be put down and taken up again, by any run of a page."""

from collections.abc import Callable, Iterator
from threading import Lock
from time import monotonic
from typing import Generic, TypeVar

T = TypeVar("T")


class Job(Generic[T]):
    """Follows `steps` for as many seconds as it has been granted, and keeps those that `keep` accepts."""

    def __init__(self, steps: Iterator[T], seconds: float, keep: Callable[[T], object] | None = None) -> None:
        self.last = next(steps)
        self.kept = [self.last] if keep and keep(self.last) else []
        self.finished = False
        self._steps, self._seconds, self._keep = steps, seconds, keep
        self._fault: Exception | None = None
        # With Streamlit's default settings, a new run can start while the old one is inside a step.
        self._lock = Lock()

    def grant(self, seconds: float) -> None:
        """Allow this much time from now on."""
        self._seconds = seconds

    def work(self, seconds: float) -> bool:
        """Go on for about this long, and say whether there are steps and time left."""
        with self._lock:
            # A generator that has raised looks finished, and a part of a list would pass for all of it.
            if self._fault:
                raise self._fault
            start = monotonic()
            try:
                while not self.finished and monotonic() - start < min(seconds, self._seconds):
                    self.last = next(self._steps)
                    if self._keep and self._keep(self.last):
                        self.kept.append(self.last)
            except StopIteration:
                self.finished = True
            except Exception as fault:
                self._fault = fault
                raise
            self._seconds -= monotonic() - start
            return not self.finished and self._seconds > 0
