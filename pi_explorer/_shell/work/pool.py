"""The worker processes: started when needed, lent in turn, and ended when they have been idle."""

import atexit
import os
import pickle
import subprocess
import sys
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Event, Lock, Thread, Timer
from time import monotonic, sleep

from pi_engine import InternalError
from pi_explorer._model.paths import PACKAGE
from pi_explorer._shell.turns import Line
from pi_explorer._shell.work.worker import Order, Report

SIZE = min(8, (os.cpu_count() or 1) + 1)
"""One more than the cores, so that a short job seldom waits for long ones."""
IDLE_SECONDS = 60.0
# Not `multiprocessing`: it runs `__main__` again in the child, and Streamlit puts each page there.
_PROGRAM = (
    "import sys; sys.path.insert(0, sys.argv[1]); from pi_explorer._shell.work import worker; worker.serve()"
)

line = Line(SIZE)
closed = Event()
"""Set when the server stops. All tasks then end."""
_idle: dict["Worker", Timer] = {}
_lock = Lock()


class Worker:
    """One process, with a thread that reads its reports."""

    def __init__(self) -> None:
        command = [sys.executable, "-P", "-c", _PROGRAM, str(PACKAGE.parent)]
        # In a group of its own it does not hear Ctrl-C, which is the server's to answer.
        if sys.platform == "win32":
            group, flags = None, subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.BELOW_NORMAL_PRIORITY_CLASS
        else:
            group, flags = 0, 0
        self.process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"},
            process_group=group,
            creationflags=flags,
        )
        self._reports = SimpleQueue[Report | Exception]()
        Thread(target=self._read, daemon=True).start()

    def send(self, order: Order) -> None:
        """If the process has died, `receive` says so."""
        assert self.process.stdin
        with suppress(OSError):
            pickle.dump(tuple(order), self.process.stdin)
            self.process.stdin.flush()

    def receive(self, seconds: float) -> Report | Exception | None:
        """The next report or fault, if one comes in time."""
        try:
            return self._reports.get(timeout=seconds)
        except Empty:
            return None

    def end(self) -> None:
        """At once, whatever it is doing."""
        assert self.process.stdin
        self.process.kill()
        self.process.wait()
        with suppress(OSError):
            self.process.stdin.close()

    def _read(self) -> None:
        assert self.process.stdout
        with self.process.stdout as pipe:
            try:
                while True:
                    self._reports.put(pickle.load(pipe))
            except Exception as fault:
                self.process.kill()
                lost = f"A worker process ended early, perhaps for lack of memory ({fault!r})."
                self._reports.put(InternalError(lost))


def borrow() -> Worker:
    """The worker that was busy last, which may still hold a paused search. Get a place in `line` first."""
    while True:
        with _lock:
            if not _idle:
                break
            worker, timer = _idle.popitem()
        timer.cancel()
        if worker.process.poll() is None:
            return worker
        worker.end()
    return Worker()


def give_back(worker: Worker) -> None:
    """It must have sent its last report."""
    timer = Timer(IDLE_SECONDS, _retire, [worker])
    timer.daemon = True
    with _lock:
        _idle[worker] = timer
    timer.start()


def _retire(worker: Worker) -> None:
    with _lock:
        timer = _idle.pop(worker, None)
    if timer:
        timer.cancel()
        worker.end()


def close() -> None:
    """For good. A busy worker is ended by its task, which is given a moment for that."""
    closed.set()
    deadline = monotonic() + 2
    while not line.is_empty() and monotonic() < deadline:
        sleep(0.02)
    retire_idle()


@atexit.register
def retire_idle() -> None:
    """End the workers that have nothing to do."""
    for worker in list(_idle):
        _retire(worker)
