"""What would fix it: every single change that is enough, or else the fewest deletions."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from operator import attrgetter

import streamlit as st

from pi_engine.analysis._deletions import Progress, search_deletions
from pi_engine.analysis.fixes import Attempt, Fix, search_fixes
from pi_explorer._features.why_not import changes, pictures
from pi_explorer._features.why_not.culprit import Culprit
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import state
from pi_explorer._shell.figures import show
from pi_explorer._shell.progress import follow, remember
from pi_explorer._shell.text import say
from pi_explorer._shell.work.task import SMALL, Task

SEARCH_SECONDS, DELETION_SECONDS, MORE_SECONDS = 15, 30, 300
"""How long each search runs unasked, and how long after the user asks for more."""


def what_would_fix_it(culprit: Culprit) -> Figure:
    """A change that is enough, with a preview of the triangles after it."""
    subject = culprit.whole
    st.header("What would fix it", anchor="fix")
    search = partial(search_fixes, subject.result, culprit.found.suspects)
    task = subject.memo(
        "fixes", lambda: Task(search, SEARCH_SECONDS, attrgetter("fix"), small=subject.n <= SMALL)
    )
    follow(task, _search_progress, "fixes")
    fixes = changes.offered(subject, [attempt.fix for attempt in task.kept if attempt.fix])
    if not task.finished:
        done = _search_progress(task.last)[1] if task.last else ""
        say(f"The search for single changes is paused, so some may be missing. {done}", tone="info")
        st.button("Keep searching", key="search", on_click=task.grant, args=(MORE_SECONDS,))
    fix = _single(subject, fixes, task.finished) if fixes else _several(subject, task.finished)
    if fix is None:
        return Figure(())
    draw = partial(pictures.fix_figure, subject, fix, culprit.vertices)
    figure = remember(subject, ("fix", fix, culprit.found.suspects), "Drawing the triangles…", draw)
    show(figure, "fix", subject, quiet=True)
    return figure


def _single(subject: Subject, fixes: list[Fix], finished: bool) -> Fix:
    say("One change is enough.", *changes.summary(subject, fixes, finished))
    if subject.is_order:
        say("A relation is listed only if adding or dropping it alone leaves an order.", tone="small")
    by_text = {prose.plain(changes.describe(subject, fix)): fix for fix in fixes}
    key = f"fix-{state.session().revision}"
    with st.container(horizontal=True, vertical_alignment="bottom"):
        text = st.selectbox(f"Preview one of {len(fixes):,}", list(by_text), key=key, width=420)
        # The box may have changed since this run drew it.
        _apply_button(subject, lambda: by_text[st.session_state[key]])
    return by_text[text]


def _several(subject: Subject, no_single: bool) -> Fix | None:
    search = partial(search_deletions, subject.result)
    task = subject.memo("deletions", lambda: Task[Progress](search, DELETION_SECONDS, small=subject.n <= 16))
    follow(task, _deletion_progress, "deletions", stop="Take the best so far")
    opening = "No single change is enough." if no_single else ""
    if not task.finished:
        say("The search for the fewest deletions is paused.", tone="info")
        st.button("Search for fewer deletions", key="delete", on_click=task.grant, args=(MORE_SECONDS,))
    if task.last is None:
        say(opening)
        return None
    found = task.last.best
    if no_single:
        found = replace(found, lower_bound=max(2, found.lower_bound))
    fix = changes.as_fix(found)
    say(opening, changes.deletions_in_words(subject, found))
    _apply_button(subject, lambda: fix)
    return fix


def _apply_button(subject: Subject, chosen: Callable[[], Fix]) -> None:
    def apply() -> None:
        # After a double click the graph has changed already.
        if state.current().document is subject.document:
            notice = f"Applied: {changes.describe(subject, chosen())}."
            state.open_document(changes.fixed(subject, chosen()).document, notice)

    st.button("Apply", type="primary", icon=":material/build:", key="apply", on_click=apply)


def _search_progress(attempt: Attempt) -> tuple[float, str]:
    what = "pairs" if attempt.pairs else "deletions, which come before the pairs"
    return attempt.done / attempt.total, f"Tried {attempt.done:,} of {attempt.total:,} {what}."


def _deletion_progress(step: Progress) -> tuple[float, str]:
    best = step.best
    return step.spent, f"{len(best.vertices):,} deletions are enough, and {best.lower_bound:,} are needed…"
