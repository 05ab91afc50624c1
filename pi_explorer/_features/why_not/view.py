"""The parts of the page "Why not?"."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

import streamlit as st

from pi_engine import Verdict
from pi_engine.analysis.fixes import Attempt, Fix, search_fixes
from pi_engine.analysis.obstruction import Shrinking, shrink_certificate
from pi_engine.analysis.witnesses import Trapezoids
from pi_engine.certificates.proofs import ColorContradiction
from pi_explorer._features.why_not import changes, pictures
from pi_explorer._features.why_not.culprit import Culprit
from pi_explorer._features.why_not.job import Job
from pi_explorer._model import prose
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scenes.obstruction import EXCERPT, obstruction_figure
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import model_scene
from pi_explorer._shell import navigation, state
from pi_explorer._shell.figures import show
from pi_explorer._shell.text import say

T = TypeVar("T")
SHRINK_SECONDS, SEARCH_SECONDS, MORE_SECONDS = 5, 15, 300
"""How long a search runs unasked, and how long after the user asks for more."""
_COLUMNS = (5, 13)


def undo_button() -> None:
    """Back from an opened obstruction, an applied fix or a sample."""
    if state.can_go_back():
        st.button(
            "Undo: back to the previous graph",
            icon=":material/undo:",
            key="undo",
            on_click=state.go_back,
        )


def shortcuts() -> None:
    """Down to the sections that may lie below the screen."""
    st.markdown("[Why ↓](#why) &nbsp; [What would fix it ↓](#fix)", width="content")


def ladder_link() -> None:
    """To the class ladder of the current graph."""
    navigation.link("atlas", "See its place on the class ladder", ":material/stairs:")


def nothing_to_debug(subject: Subject) -> Figure:
    """The graph with its triangles, and the samples that have none."""
    figure = subject.memo("why-not yes", lambda: pictures.success_figure(subject))
    say("These triangles are the proof, so there is nothing to debug.")
    show(figure, "triangles", subject, quiet=True)
    say("To see the debugger at work, open a sample that is not PI:")
    with st.container(horizontal=True):
        for name, sample in samples().items():
            if not sample.document.analyze().is_pi:
                label = sample.title.replace(" (not PI)", "").replace(", not PI", "")
                st.button(label, key=f"sample-{name}", on_click=partial(state.open_document, sample.document))
    ladder_link()
    return figure


def where(subject: Subject) -> tuple[Culprit, Figure]:
    """The obstruction, inside the graph and alone."""
    section = st.container()
    job = subject.memo("shrinking", lambda: Job(shrink_certificate(subject.result), SHRINK_SECONDS))
    _follow(job, _shrinking_progress)
    found = job.last
    culprit = subject.memo(("culprit", found), lambda: Culprit(subject, found))
    figure = subject.memo(
        ("where", found.suspects), lambda: obstruction_figure(subject, culprit.vertices, subject.is_order)
    )
    # The proof draws all of a small obstruction, and a second copy would push it off the screen.
    drawn_below = culprit.is_whole and subject.n <= EXCERPT
    words, picture = (section, section) if drawn_below else section.columns(_COLUMNS, gap="medium")
    with words:
        st.header("Where", anchor=False)
        say(*culprit.where())
        if not found.minimal:
            st.button("Keep shrinking it", key="shrink", on_click=job.grant, args=(MORE_SECONDS,))
        if not culprit.is_whole:
            st.button(
                "Open the obstruction",
                icon=":material/zoom_in:",
                key="open-obstruction",
                on_click=state.open_document,
                args=(culprit.alone.document, "This is the obstruction alone."),
            )
    if not drawn_below:
        with picture, st.container(key="where-pictures"):
            show(figure, "where", subject, quiet=True)
    return culprit, figure


def why(culprit: Culprit) -> Figure:
    """The obstruction's certificate, step by step."""
    st.header("Why", anchor="why")
    unordered = culprit.alone.result.order is None
    say(*culprit.why(), "With no order there is no P and no H to draw." if unordered else "")
    figure = culprit.lesson.figure
    show(figure if culprit.is_whole else pictures.set_apart(figure, "obstruction/"), "why")
    with st.expander("The whole proof as text"):
        steps = "".join(f"<li>{prose.to_html(sentence)}</li>" for sentence in culprit.lesson.proof)
        st.html(f'<ol class="prose">{steps}</ol>')
    return figure


def how_close(subject: Subject) -> Figure:
    """The trapezoids, if there are any."""
    proof, figure = subject.result.certificate, Figure(())
    words, picture = (
        st.columns(_COLUMNS, gap="medium") if isinstance(proof, ColorContradiction) else [st.container()] * 2
    )
    with words:
        st.header("How close", anchor=False)
        if isinstance(proof, ColorContradiction):
            model = Trapezoids(proof.trapezoids)
            figure = subject.memo(
                "trapezoids", lambda: linked(subject, [model_scene(subject, model, "trapezoid")])
            )
            say("One class away: trapezoids represent it, but their upper sides cannot all be points.")
        elif subject.result.verdict is Verdict.NOT_TRAPEZOID:
            say("Two classes away: the non-edges can be ordered, but not even trapezoids represent it.")
        else:
            say("Three classes away: its non-edges cannot even be ordered, so it has no trapezoids either.")
        ladder_link()
    with picture:
        show(figure, "trapezoids", subject, quiet=True)
    return figure


def what_would_fix_it(culprit: Culprit) -> Figure:
    """Every single change that is enough, with a preview of the chosen one."""
    subject, figure = culprit.whole, Figure(())
    words, picture = st.columns(_COLUMNS, gap="medium")
    with words:
        st.header("What would fix it", anchor="fix")
        job = subject.memo(
            "fixes",
            lambda: Job(
                search_fixes(subject.result, culprit.found.suspects), SEARCH_SECONDS, lambda a: a.fix
            ),
        )
        _follow(job, _search_progress)
        finished = job.finished
        fixes = changes.offered(subject, [attempt.fix for attempt in job.kept if attempt.fix])
        if not finished:
            say(
                f"The search is paused, so this list may lack some. {_search_progress(job.last)[1]}",
                tone="info",
            )
            st.button("Keep searching", key="search", on_click=job.grant, args=(MORE_SECONDS,))
        if finished and not fixes:
            say(
                "No single change is enough: deleting one element, or adding or dropping one relation while "
                "all others stay, leaves an obstruction."
                if subject.is_order
                else "No single change is enough: whichever vertex or edge is deleted or added, an "
                "obstruction remains."
            )
            return figure
        for sentence in changes.summary(subject, fixes, finished):
            say(sentence)
        if subject.is_order:
            say("A relation is listed only if adding or dropping it alone leaves an order.", tone="small")
    if fixes:
        with picture:
            fix = _choose(subject, fixes)
            figure = subject.memo(("fix", fix), lambda: pictures.fix_figure(subject, fix, culprit.vertices))
            show(figure, "fix", subject, quiet=True)
    return figure


def _choose(subject: Subject, fixes: list[Fix]) -> Fix:
    by_text = {prose.plain(changes.describe(subject, fix)): fix for fix in fixes}
    key = f"fix-{state.session().revision}"

    def apply() -> None:
        # The box may have changed since this run drew it. After a double click it is gone.
        if state.current().document is subject.document:
            fix = by_text[st.session_state[key]]
            notice = f"Applied: {changes.describe(subject, fix)}."
            state.open_document(changes.fixed(subject, fix).document, notice)

    with st.container(horizontal=True, vertical_alignment="bottom"):
        chosen = st.selectbox(f"Preview one of {len(fixes):,}", list(by_text), key=key, width=420)
        st.button("Apply", type="primary", icon=":material/build:", key="apply", on_click=apply)
    return by_text[chosen]


def _follow(job: Job[T], progress: Callable[[T], tuple[float, str]]) -> None:
    """Streamlit can stop a run only where it draws, so the bar also keeps the page responsive."""
    bar = st.empty()
    while job.work(0.25):
        bar.progress(*progress(job.last))
    bar.empty()


def _shrinking_progress(found: Shrinking) -> tuple[float, str]:
    needed, total = found.needed.bit_count(), found.suspects.bit_count()
    return needed / total, f"Shrinking: {needed:,} of {total:,} are needed."


def _search_progress(attempt: Attempt) -> tuple[float, str]:
    what = "pairs" if attempt.pairs else "deletions, which come before the pairs"
    return attempt.done / attempt.total, f"Tried {attempt.done:,} of {attempt.total:,} {what}."
