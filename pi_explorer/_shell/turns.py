"""First come, first served. Python's own locks, the interpreter's among them, promise no order."""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from math import inf
from threading import Event, Lock, local
from time import monotonic


class Line:
    """A queue for a number of places. One that has been held for `patience` seconds counts as free."""

    def __init__(self, places: int, patience: float = inf) -> None:
        self._places, self._patience = places, patience
        self._waiting: deque[Event] = deque()
        self._served: dict[Event, float] = {}
        self._lock = Lock()

    def join(self) -> Event:
        """A ticket, which is set when its turn has come."""
        ticket = Event()
        with self._lock:
            self._waiting.append(ticket)
            self._call()
        return ticket

    def wait(self, ticket: Event) -> None:
        """Until its turn has come."""
        while not ticket.wait(min(self._patience, 1)):
            with self._lock:
                self._call()

    def leave(self, ticket: Event) -> None:
        """Served or not. Leaving twice does no harm."""
        with self._lock:
            self._served.pop(ticket, None)
            if not ticket.is_set() and ticket in self._waiting:
                self._waiting.remove(ticket)
            self._call()

    def _call(self) -> None:
        now = monotonic()
        self._served = {
            ticket: since for ticket, since in self._served.items() if now - since < self._patience
        }
        while self._waiting and len(self._served) < self._places:
            ticket = self._waiting.popleft()
            self._served[ticket] = now
            ticket.set()


PAGES = Line(1, patience=0.5)
"""The interpreter runs one thread at a time anyway, so pages that run together only all finish late."""
_mine = local()


@contextmanager
def turn() -> Iterator[None]:
    """Wait for the pages that were asked for earlier."""
    _mine.ticket = PAGES.join()
    try:
        PAGES.wait(_mine.ticket)
        yield
    finally:
        step_aside()


def step_aside() -> None:
    """Let the next page begin, because this one has to wait."""
    if ticket := vars(_mine).pop("ticket", None):
        PAGES.leave(ticket)
