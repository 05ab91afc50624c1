"""The program of a worker process: orders come on standard input, and reports leave on standard output."""

import os
import pickle
import sys
from collections.abc import Callable, Iterator
from itertools import islice
from math import inf
from operator import length_hint
from queue import SimpleQueue
from threading import Thread
from time import monotonic
from typing import Any, Literal, NamedTuple, TypeAlias

from pi_explorer._model.faults import note_place

REPORT_SECONDS = 0.2
Keep: TypeAlias = Callable[[Any], object] | None


class Order(NamedTuple):
    """Go on with a call from a step, for so long."""

    call: bytes
    """Pickled: a function without arguments, and which of its steps to keep."""
    taken: int
    seconds: float


class Report(NamedTuple):
    """The steps since the report before."""

    state: Literal["running", "paused", "finished"]
    taken: int = 0
    last: Any = None
    kept: tuple[Any, ...] = ()


def steps_of(function: Callable[[], Any]) -> Iterator[Any]:
    """A function that returns no iterator takes one step."""
    value = function()
    return value if isinstance(value, Iterator) else iter([value])


def advance(steps: Iterator[Any], keep: Keep, seconds: float) -> Iterator[Report]:
    """Take steps, at least one, until they or the time run out."""
    deadline, reported = monotonic() + seconds, -inf
    taken, last, kept = 0, None, list[Any]()
    for last in steps:
        taken += 1
        if keep and keep(last):
            kept.append(last)
        if not length_hint(steps, 1):
            break
        if (now := monotonic()) >= deadline:
            yield Report("paused", taken, last, tuple(kept))
            return
        if now - reported >= REPORT_SECONDS:
            yield Report("running", taken, last, tuple(kept))
            reported, taken, kept = now, 0, []
    yield Report("finished", taken, last if taken else None, tuple(kept))


def _listen(orders: SimpleQueue[Order]) -> None:
    """However the server ends, its end of the pipe closes, and that ends this process in mid-step."""
    try:
        while True:
            orders.put(Order(*pickle.load(sys.stdin.buffer)))
    finally:
        os._exit(0)


def serve() -> None:
    """Carry out orders for as long as the server lives."""
    if sys.platform != "win32":
        os.nice(5)  # Pages come first, but a busy hall must not starve the work.
    pipe = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # A stray `print` must not get among the reports.
    orders = SimpleQueue[Order]()
    Thread(target=_listen, args=(orders,), daemon=True).start()
    place, steps = (b"", 0), iter(list[Any]())

    def send(message: Report | Exception) -> None:
        data = pickle.dumps(message)
        try:
            pipe.write(data)
            pipe.flush()
        except OSError:
            os._exit(0)

    while True:
        call, taken, seconds = orders.get()
        try:
            function, keep = pickle.loads(call)
            if not taken or place != (call, taken):
                steps = steps_of(function)
                next(islice(steps, taken, taken), None)
            for report in advance(steps, keep, seconds):
                taken += report.taken
                send(report)
            place = (call, taken)
        except Exception as fault:
            note_place(fault)
            place = (b"", 0)
            send(fault)
