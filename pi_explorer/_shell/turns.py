"""First come, first served. Python's own locks, the interpreter's among them, promise no order."""

from collections import deque
from threading import Event, Lock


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

    def _call(self) -> None:
        while self._waiting and len(self._served) < self._places:
            self._served.add(ticket := self._waiting.popleft())
            ticket.set()
