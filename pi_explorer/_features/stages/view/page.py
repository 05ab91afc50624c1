"""The frame that all eight stage pages share."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeAlias

import streamlit as st

from pi_explorer._features.stages import STAGE, STAGES, Stage, failing_stage
from pi_explorer._features.stages.lesson import Focus, Lesson
from pi_explorer._model import prose
from pi_explorer._model.recoloring import flipped_values
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import headline
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scenes.bipartite import ROWS
from pi_explorer._pictures.scenes.topics import topic, vertices_of, with_terms
from pi_explorer._shell import navigation, options, state
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.figures import show
from pi_explorer._shell.progress import remember
from pi_explorer._shell.text import opening, say

Controls: TypeAlias = Callable[[Subject, Focus], Focus]
_STYLE = Path(__file__).parent.parent / "web" / "stage.css"


def stage_page(name: str, controls: Controls | None = None) -> bool:
    """Show a stage, and say whether it passed with something to draw. `controls` may change the focus."""
    stage, subject = STAGE[name], state.current()
    status = stage.status(subject)
    st.html(_STYLE)
    heading = st.container(horizontal=True, vertical_alignment="center", key="stage-heading")
    heading.title(f"{STAGES.index(stage) + 1}. {stage.title}", anchor=False, width="stretch")
    tools = heading.container(
        horizontal=True, vertical_alignment="center", width="content", key="stage-tools"
    )
    if status == "not reached":
        say(stage.excuse(subject), tone="info")
        example = stage.example().lesson
        _opening(stage, example)
        show(example.figure, f"example-{name}")
    elif not subject.n:
        opening(
            stage.question, stage.why, "With no vertices there is nothing to draw, and every stage passes."
        )
        navigation.link("", "Draw a graph, or pick a sample", ":material/edit:")
    else:
        with tools:
            focus = _center(subject) if status == "passed" else Focus()
        lesson = _teach(stage, subject, focus, controls if status == "passed" else None)
    # The browser draws what it gets first, so the tools come after the pictures.
    with tools:
        _links(stage, subject)
        with st.popover("In the paper", icon=":material/menu_book:"):
            say(prose.with_terms(stage.definition))
        if status != "not reached" and subject.n:
            download_menu(lesson.figure, name, subject, partial(lesson.more, subject))
    return status == "passed" and subject.n > 0


def _teach(stage: Stage, subject: Subject, focus: Focus, controls: Controls | None) -> Lesson:
    # An empty placeholder would collapse on each run, and move the buttons from under the pointer.
    words = invitation = st.container()
    if controls:
        with st.container(horizontal=True, vertical_alignment="center", key="stage-controls"):
            if stage.name == "coloring":
                invitation = st.container(width="content")
            focus = controls(subject, focus)
    lesson = remember(subject, ("page", stage.name, focus), "Drawing…", partial(stage.lesson, subject, focus))
    with words:
        _opening(stage, lesson)
    if lesson.proof:
        say(prose.with_terms(headline(subject.result.verdict, subject.is_order)), tone="no")
    if lesson.invitation:
        invitation.markdown(lesson.invitation, width="content")
    show(_with_carried_pin(lesson.figure, stage.name, subject, focus), f"figure-{stage.name}", subject)
    return lesson


def _opening(stage: Stage, lesson: Lesson) -> None:
    opening(stage.question, stage.why, " ".join(lesson.sentences), " · ".join(lesson.facts))


def _links(stage: Stage, subject: Subject) -> None:
    if (failing := failing_stage(subject)) and stage.status(subject) != "passed":
        if failing is not stage:
            navigation.link(failing.name, f"Back to {failing.title}", ":material/undo:")
        navigation.link("why-not", "Why not?", ":material/troubleshoot:")
    if stage.name == "coloring":
        navigation.link("proof", "Why the repair cannot fail", ":material/verified:")
    exercise = {"seed": "", "mine": "", "v": "", **dict(stage.exercise)}
    navigation.link("practice", "Practice this step", ":material/fitness_center:", options=exercise)


def _with_carried_pin(figure: Figure, stage: str, subject: Subject, focus: Focus) -> Figure:
    """What was pinned on another page is told in this stage's terms, even if no shape has its key."""
    key = state.session().carried_pin
    if not key or key in figure.topics:
        return figure
    values = flipped_values(subject, focus.flipped) if stage == "coloring" and subject.result.is_pi else ()
    found = topic(subject, key, stage, values)
    return replace(figure, topics={**figure.topics, key: with_terms(found)}) if found else figure


def isolated_option() -> bool:
    """Whether to draw the promises that have no conflict."""
    return st.toggle(
        "Show what has no conflict",
        bool(state.option("isolated")),
        key="isolated",
        on_change=lambda: state.set_option("isolated", "1" if st.session_state["isolated"] else ""),
    )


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
