"""The parts of the page "Why not?"."""

from functools import partial

import streamlit as st

from pi_engine import Verdict
from pi_explorer._features.atlas.view import upside_down
from pi_explorer._features.why_not import pictures
from pi_explorer._features.why_not.closeness import closeness
from pi_explorer._features.why_not.view.fixes import what_would_fix_it
from pi_explorer._features.why_not.view.proof import chosen, where, why
from pi_explorer._model import prose
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import navigation, state
from pi_explorer._shell.figures import show
from pi_explorer._shell.text import say

__all__ = [
    "chosen",
    "how_close",
    "ladder_link",
    "nothing_to_debug",
    "shortcuts",
    "undo_button",
    "what_would_fix_it",
    "where",
    "why",
]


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
    st.markdown("[How close ↓](#close) &nbsp; [What would fix it ↓](#fix)", width="content")


def ladder_link() -> None:
    """To the class ladder of the current graph."""
    navigation.link("atlas", "See its place on the class ladder", ":material/stairs:")


def nothing_to_debug(subject: Subject) -> Figure:
    """The graph with its triangles, and the samples that have none."""
    figure = subject.shared("why-not yes", lambda: pictures.success_figure(subject))
    say("These triangles are the proof, so there is nothing to debug.")
    show(figure, "triangles", subject, quiet=True)
    say("To see a proof of “no”, open a sample that is not PI:")
    with st.container(horizontal=True):
        for name, sample in samples().items():
            if not sample.document.analyze().is_pi:
                label = sample.title.replace(" (not PI)", "").replace(", not PI", "")
                st.button(label, key=f"sample-{name}", on_click=partial(state.open_document, sample.document))
    ladder_link()
    return figure


def how_close(subject: Subject) -> Figure:
    """One triangle upside down, or else the trapezoids, if there are any."""
    has_picture = subject.result.verdict is Verdict.TRAPEZOID_NOT_PI
    words, picture = st.columns((5, 11), gap="medium") if has_picture else [st.container()] * 2
    with words:
        st.header("How close", anchor="close")
        drawing = upside_down(subject)
        lesson = subject.shared(("closeness", drawing is None), lambda: closeness(subject, drawing))
        say(prose.with_terms(" ".join(lesson.sentences)))
        ladder_link()
    with picture:
        show(lesson.figure, "closeness", subject, quiet=True)
    return lesson.figure
