"""Waiting for long work on a page, with a bar and a button that stops it."""

from collections.abc import Callable
from typing import TypeAlias, TypeVar

import streamlit as st

from pi_explorer._shell.work.task import Task

T = TypeVar("T")
Describe: TypeAlias = str | Callable[[T], tuple[float, str]]
"""A label, or for a step how much is done, from 0 to 1, and a label. Labels are Markdown."""
BEAT_SECONDS = 0.3


def follow(task: Task[T], describe: Describe[T], key: str, stop: str = "Cancel") -> None:
    """Return when the task has finished, used up its time, or been canceled. Not for a fragment or a dialog.

    The button starts another run of the page, so that run must find the same task: keep it in `subject.memo`.
    """
    place = st.empty()
    if task.wait(BEAT_SECONDS):
        with place.container(horizontal=True, vertical_alignment="bottom"):
            bar = st.empty()
            st.button(stop, key=f"{key}-cancel", on_click=task.cancel)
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
