"""First come, first served. Python's own locks, the interpreter's among them, promise no order."""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Lock, Timer, local


class Line:
    """A queue for a number of places."""

    def __init__(self, places: int) -> None:
        self._places = places
        self._waiting: deque[Event] = deque()
        self._served: set[Event] = set()
        self._lock = Lock()

    def join(self) -> Event:
        """A ticket, which is set when its turn has come."""
        ticket = Event()
        with self._lock:
            self._waiting.append(ticket)
            self._call()
        return ticket

    def leave(self, ticket: Event) -> None:
        """Served or not. Leaving twice does no harm."""
        with self._lock:
            self._served.discard(ticket)
            if not ticket.is_set() and ticket in self._waiting:
                self._waiting.remove(ticket)
            self._call()

    def is_empty(self) -> bool:
        """Whether nobody is being served."""
        return not self._served

    def _call(self) -> None:
        while self._waiting and len(self._served) < self._places:
            self._served.add(ticket := self._waiting.popleft())
            ticket.set()


PATIENCE = 1.0
"""After so many seconds a page no longer holds up the next."""
PAGES = Line(1)
"""The interpreter runs one thread at a time anyway, so pages that run together only all finish late."""
_mine = local()


@contextmanager
def turn() -> Iterator[None]:
    """Wait for the pages that were asked for earlier."""
    ticket = _mine.ticket = PAGES.join()
    overdue = Timer(PATIENCE, PAGES.leave, [ticket])
    try:
        ticket.wait()
        overdue.start()
        yield
    finally:
        overdue.cancel()
        step_aside()


def step_aside() -> None:
    """Let the next page begin, because this one has to wait."""
    if ticket := vars(_mine).pop("ticket", None):
        PAGES.leave(ticket)
