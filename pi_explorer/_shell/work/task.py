"""One piece of long work, with its progress, its time limit and a way to stop it."""

import pickle
from collections.abc import Callable, Iterator
from hashlib import sha256
from threading import Event, RLock, Thread
from time import monotonic
from typing import Any, Generic, TypeVar

from pi_engine import InputError
from pi_explorer._model.commons import COMMONS
from pi_explorer._shell import turns
from pi_explorer._shell.work import pool
from pi_explorer._shell.work.worker import Order, Report, advance, steps_of

T = TypeVar("T")
SMALL = 100
"""Up to this many vertices, a run of the engine is quicker than the way to a worker and back."""
HERE_SECONDS = 0.3
GRACE_SECONDS = 10.0
"""After the time limit, for the worker's start and for the step that is under way."""
ABANDONED_SECONDS = 5.0
_POLL_SECONDS = 0.05


class Stopped(InputError):
    """The work was canceled, or ran out of time."""


class Task(Generic[T]):
    """Calls `function` in a worker process. If that gives an iterator, each of its values is a step.

    `function` and `keep` must pickle: a `partial` of a module's function, an `attrgetter`. The steps must be
    frozen and the same on every call, for they are shared between users, and replayed if a worker is lost.
    `small` promises that each step is quick. The task then makes its start in the caller's thread.
    Nothing runs before `wait`, and a task for which nobody waits is put down until somebody does.
    """

    def __init__(
        self,
        function: Callable[[], Iterator[T]] | Callable[[], T],
        seconds: float,
        keep: Callable[[T], object] | None = None,
        *,
        small: bool = False,
    ) -> None:
        self.last: T | None = None
        self.kept: list[T] = []
        """The steps that `keep` accepts."""
        self.finished = self.canceled = self.queued = False
        self.spent = 0.0
        """Seconds in a worker so far."""
        self._function, self._keep, self._seconds, self._small = function, keep, seconds, small
        self._taken, self._watched = 0, 0.0
        self._fault: Exception | None = None
        self._lock, self._resting = RLock(), Event()
        self._resting.set()

    def wait(self, seconds: float) -> bool:
        """Wait for at most this long, and say whether it is still going. Raises what the work raised."""
        self._watched = monotonic()
        with self._lock:
            if self._small and self._may_go_on():
                self._begin_here()
            if self._resting.is_set() and self._may_go_on():
                self._resting.clear()
                Thread(target=self._supervise, daemon=True).start()
        if not self._resting.is_set():
            turns.step_aside()
            self._resting.wait(seconds)
        if self._fault:
            raise self._fault
        return not self._resting.is_set() or self._may_go_on()

    def result(self) -> T:
        """Wait for the last step. Raises `Stopped` if the work does not get there."""
        while self.wait(1):
            pass
        if self.finished:
            return self.last  # type: ignore[return-value]
        if self.canceled:
            raise Stopped("Canceled.")
        raise Stopped(f"This took too long, and was stopped after {self.spent:.0f} seconds.")

    def grant(self, seconds: float) -> None:
        """Allow this much time from now on, also after `cancel`."""
        self._seconds, self.canceled = seconds, False

    def cancel(self) -> None:
        """End its process. The steps so far remain."""
        self.canceled = True

    def _may_go_on(self) -> bool:
        return self._seconds > 0 and not (self.finished or self.canceled or self._fault)

    def _wanted(self) -> bool:
        if pool.closed.is_set():
            self.cancel()
        return not self.canceled and monotonic() - self._watched < ABANDONED_SECONDS

    def _note(self, report: Report) -> None:
        if report.taken:
            self.last, self.kept = report.last, [*self.kept, *report.kept]
        self._taken += report.taken
        self.finished = report.state == "finished"

    def _begin_here(self) -> None:
        self._small = False
        try:
            for report in advance(steps_of(self._function), self._keep, min(HERE_SECONDS, self._seconds)):
                self._note(report)
        except Exception as fault:
            self._fault = fault
        self._seconds -= HERE_SECONDS

    def _supervise(self) -> None:
        ticket = pool.line.join()
        try:
            call = pickle.dumps((self._function, self._keep))
            key = ("task", sha256(call).digest())
            while not ticket.wait(_POLL_SECONDS) and self._wanted() and COMMONS.find(key) is None:
                self.queued = True
            self.queued = False
            known: Any = COMMONS.find(key)
            if known:
                self.last, self.kept, self.finished = known[0], list(known[1]), True
            elif ticket.is_set() and self._wanted():
                self._lead(Order(call, self._taken, self._seconds))
                if self.finished:
                    COMMONS.put(key, (self.last, tuple(self.kept)))
        except Exception as fault:
            self._fault = fault
        finally:
            pool.line.leave(ticket)
            self._resting.set()

    def _lead(self, order: Order) -> None:
        """Follow a worker until it rests, or has to be ended."""
        worker, start, before, rested = pool.borrow(), monotonic(), self.spent, False
        # A replay of the earlier steps takes about as long as they did.
        deadline = start + order.seconds + GRACE_SECONDS + 2 * before
        try:
            worker.send(order)
            while not rested and self._wanted() and monotonic() < deadline:
                report = worker.receive(_POLL_SECONDS)
                self.spent = before + monotonic() - start
                if isinstance(report, Exception):
                    rested = isinstance(report, InputError)
                    raise report
                if report:
                    self._note(report)
                    rested = report.state != "running"
        finally:
            if rested or monotonic() >= deadline:
                self._seconds = 0
            (pool.give_back if rested else pool.Worker.end)(worker)
