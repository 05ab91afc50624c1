"""The frame that all eight stage pages share."""

from collections.abc import Callable

import streamlit as st

from pi_explorer._features.stages import STAGE, STAGES, failing_stage
from pi_explorer._features.stages.lesson import Focus
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import headline
from pi_explorer._pictures.scenes.bipartite import ROWS
from pi_explorer._pictures.scenes.topics import vertices_of
from pi_explorer._shell import navigation, options, state
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.figures import show
from pi_explorer._shell.text import say, working


def stage_page(name: str, controls: Callable[[Subject, Focus], Focus] | None = None) -> bool:
    """Show a stage, and say whether it passed with something to draw. `controls` may change the focus."""
    stage, subject = STAGE[name], state.current()
    status, failing = stage.status(subject), failing_stage(subject)
    heading = st.container(horizontal=True, vertical_alignment="center")
    heading.title(f"{STAGES.index(stage) + 1}. {stage.title}", anchor=False, width="stretch")
    with heading:
        focus = _center(subject) if status == "passed" else Focus()
        with st.popover("Definition", icon=":material/menu_book:"):
            say(stage.definition)
    if failing and status == "not reached":
        say(f"This stage is not reached, because the run ends at the stage {failing.title}.", tone="info")
        say(headline(subject.result.verdict, subject.is_order), failing.lesson(subject).sentences[0])
        navigation.link(failing.name, f"Back to {failing.title}, where it fails", ":material/undo:")
        navigation.link(
            "why-not", "Why not? See where, why, and what would fix it", ":material/troubleshoot:"
        )
        return False
    if not subject.n:
        say("With no vertices there is nothing to draw, and every stage passes.", tone="info")
        navigation.link("", "Draw a graph, or pick a sample", ":material/edit:")
        return False
    words = st.container()
    if status == "passed" and controls:
        with st.container(horizontal=True, vertical_alignment="center"):
            focus = controls(subject, focus)
    with working("Drawing…", subject.n):
        lesson = stage.lesson(subject, focus)
    with words:
        if status == "fails here":
            with st.container(horizontal=True, vertical_alignment="center"):
                say(headline(subject.result.verdict, subject.is_order), tone="no")
                navigation.link(
                    "why-not", "Why not? See where, and what would fix it", ":material/troubleshoot:"
                )
        say(*lesson.sentences)
    show(lesson.figure, f"figure-{name}", subject)
    with heading:
        download_menu(lesson.figure, name, subject)
    return status == "passed"


def number_option(name: str, label: str, last: int) -> int:
    """A number from 1 to `last` that travels in the link. There is no widget if there is no choice."""
    value = state.number(name, last)
    if last > 1:
        key = f"number-{name}"
        st.markdown(f"{label}, 1 to {last:,}", width="content")
        st.number_input(
            label,
            1,
            last,
            value,
            key=key,
            on_change=lambda: state.set_numbers(name, [st.session_state[key]]),
            label_visibility="collapsed",
            width=150,
        )
    return value


def _center(subject: Subject) -> Focus:
    """A graph that is too large to draw whole is drawn around a vertex, or around what was pinned."""
    if subject.n <= ROWS:
        return Focus()
    chosen = options.near(subject, "near")
    return Focus(vertices=tuple(chosen or vertices_of(subject, state.session().carried_pin)))
