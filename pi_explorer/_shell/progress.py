"""Waiting for long work on a page, with a bar and a button that stops it."""

from collections.abc import Callable, Hashable
from typing import TypeAlias, TypeVar
from uuid import uuid4

import streamlit as st

from pi_explorer._model.subject import Subject
from pi_explorer._shell.assumptions import in_fragment_run
from pi_explorer._shell.work.task import SMALL, Stopped, Task

T = TypeVar("T")
Describe: TypeAlias = str | Callable[[T], tuple[float, str]]
"""A label, or for a step how much is done, from 0 to 1, and a label. Labels are Markdown."""
BEAT_SECONDS = 0.3
LIMIT_SECONDS = 120
"""For work that has no limit of its own."""
_CANCELED = "canceled-work"


def follow(task: Task[T], describe: Describe[T], key: str, stop: str = "Cancel") -> None:
    """Return when the task has finished, used up its time, or been canceled. Not for a fragment or a dialog.

    The button starts another run of the page, so that run must find the same task: keep it in `subject.memo`.
    """
    _watch(task, describe, key, stop, task.cancel)


def compute(label: str, function: Callable[[], T], n: int) -> T:
    """`function()`, which works on n vertices. If those are many, it runs in a worker and must pickle.

    Any gesture ends the work. After Cancel, or at the time limit, this raises `Stopped`.
    """
    if n <= SMALL:
        return function()
    if st.session_state.get(_CANCELED) == label:
        raise Stopped("Canceled.")
    task: Task[T] = Task(function, LIMIT_SECONDS)
    try:
        stop = "" if in_fragment_run() else "Cancel"
        _watch(task, label, uuid4().hex, stop, lambda: st.session_state.update({_CANCELED: label}))
        return task.result()
    finally:
        task.cancel()


def remember(subject: Subject, key: Hashable, label: str, function: Callable[[], T]) -> T:
    """`subject.shared`, by way of `compute`."""
    if subject.n <= SMALL:
        return subject.shared(key, function)
    return subject.memo(key, lambda: compute(label, function, subject.n))


def forget_cancel() -> None:
    """At the end of a run, so that the same work can be asked for again."""
    st.session_state.pop(_CANCELED, None)


def _watch(task: Task[T], describe: Describe[T], key: str, stop: str, on_stop: Callable[[], None]) -> None:
    place = st.empty()
    if task.wait(BEAT_SECONDS):
        with place.container(horizontal=True, vertical_alignment="bottom"):
            bar = st.empty()
            if stop:
                st.button(stop, key=f"{key}-cancel", on_click=on_stop)
        # Streamlit can stop a run only where it draws, so the bar also keeps the page responsive.
        bar.progress(*status(task, describe))
        while task.wait(BEAT_SECONDS):
            bar.progress(*status(task, describe))
        place.empty()


def status(task: Task[T], describe: Describe[T]) -> tuple[float, str]:
    """For `st.progress`. Work that cannot say how far it is shows its seconds, and a bar that never fills."""
    if task.queued:
        return 0.0, "Waiting for the work of others to finish…"
    if isinstance(describe, str) or task.last is None:
        label = describe if isinstance(describe, str) else "Working…"
        return task.spent / (task.spent + 10), f"{label} {task.spent:.0f} s"
    done, label = describe(task.last)
    return min(1.0, max(0.0, done)), label
