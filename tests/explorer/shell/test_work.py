import os
import subprocess
import sys
import time
from contextlib import suppress
from functools import partial

import psutil
import pytest

from pi_engine import InputError, InternalError
from pi_explorer._model.commons import COMMONS
from pi_explorer._shell.turns import Line
from pi_explorer._shell.work import pool, task
from pi_explorer._shell.work.task import Stopped, Task
from scripts.driving import ROOT
from tests.support import chores


@pytest.fixture(autouse=True)
def _nothing_known(monkeypatch):
    COMMONS.clear()
    monkeypatch.setenv("PYTHONPATH", str(ROOT))


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_gone(pid):
    with suppress(psutil.NoSuchProcess):
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    return True


def hung(seconds=600):
    work = Task(chores.hanging, seconds)
    until(lambda: not work.wait(0.02) or work.last)
    return work


def test_work_runs_in_another_process_and_is_then_shared(monkeypatch):
    first, second = (Task(partial(chores.counting, 5), 60, chores.is_even) for _ in range(2))
    number, pid = first.result()
    assert (number, [step[0] for step in first.kept]) == (4, [0, 2, 4])
    assert pid != os.getpid()
    monkeypatch.delattr(pool, "borrow")
    assert (second.result(), second.kept) == (first.last, first.kept)
    assert second.kept is not first.kept


def test_small_work_starts_no_process():
    assert Task(partial(chores.counting, 3), 60, small=True).result() == (2, os.getpid())


@pytest.mark.parametrize("small", [False, True])
def test_a_paused_search_goes_on_without_losing_or_repeating_a_step(small):
    work = Task(partial(chores.counting, 9, 0.01), 0.03, chores.is_even, small=small)
    with pytest.raises(Stopped, match="too long"):
        work.result()
    assert work.last[0] < 8
    work.grant(60)
    work.result()
    assert [step[0] for step in work.kept] == [0, 2, 4, 6, 8]


def test_an_error_comes_back_as_itself():
    with pytest.raises(InputError, match=r"No\."):
        Task(chores.refusing, 60).result()


def test_cancel_ends_the_process_and_lets_the_next_in_line_begin(monkeypatch):
    monkeypatch.setattr(pool, "line", Line(1))
    work, following = hung(), Task(partial(chores.counting, 1), 60)
    until(lambda: work.wait(0) and following.wait(0.02) and following.queued)
    work.cancel()
    with pytest.raises(Stopped, match="Canceled"):
        work.result()
    assert is_gone(work.last)
    assert following.result()[0] == 0


def test_a_step_that_outlasts_the_time_limit_is_ended(monkeypatch):
    pid = Task(os.getpid, 60).result()
    monkeypatch.setattr(task, "GRACE_SECONDS", 0)
    with pytest.raises(Stopped, match="too long"):
        Task(partial(time.sleep, 600), 0.1).result()
    assert is_gone(pid)


def test_work_for_which_nobody_waits_is_ended(monkeypatch):
    work = hung()
    monkeypatch.setattr(task, "ABANDONED_SECONDS", 0)
    until(lambda: is_gone(work.last))


def test_a_lost_worker_is_a_fault_and_no_result():
    work = hung()
    psutil.Process(work.last).kill()
    with pytest.raises(InternalError, match="ended early"):
        work.result()


def test_a_busy_worker_does_not_outlive_a_killed_server(tmp_path):
    program = """import functools, sys
from pi_explorer._shell.work.task import Task
from tests.support.chores import hanging
Task(functools.partial(hanging, sys.argv[1]), 60).result()"""
    note = tmp_path / "pid"
    with subprocess.Popen([sys.executable, "-c", program, note]) as server:
        try:
            until(lambda: note.exists() and note.read_text())
            assert not is_gone(int(note.read_text()))
        finally:
            server.kill()
    until(lambda: is_gone(int(note.read_text())))
