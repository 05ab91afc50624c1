"""The parts of the first page, from the top."""

from functools import partial

import streamlit as st

from pi_explorer._features.graph.glance import at_a_glance
from pi_explorer._features.graph.view import files, sources
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._model import prose
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import definition, headline
from pi_explorer._shell import chrome, navigation
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.figures import show
from pi_explorer._shell.progress import remember
from pi_explorer._shell.text import say


def welcome(subject: Subject) -> None:
    """What the question is, and where a newcomer should start."""
    with st.container(key="welcome", horizontal=True, vertical_alignment="center"):
        st.title("PI Explorer", anchor=False, width="content")
        say(definition(subject.is_order))
        navigation.link("idea", "The idea in ten minutes", ":material/lightbulb:")


def toolbar(subject: Subject) -> None:
    """The ways to get another graph, and to take this one away."""
    with st.container(key="toolbar", horizontal=True, vertical_alignment="center"):
        sources.sample_picker(subject)
        files.file_menu()
        sources.generator()
        sources.complement_button(subject)
        sources.mode_switch(subject)
        download_menu(_evidence(subject).figure, "graph", subject)
    with st.container():
        files.read_pending()
        files.verdict_table()


def verdict(subject: Subject) -> None:
    """The answer, and its evidence: the triangles, or the reason why there are none."""
    evidence, sample = _evidence(subject), sources.current_sample(subject)
    with st.container():
        chrome.show_notice()
        files.other_readings()
    with st.container(horizontal=True, vertical_alignment="center"):
        say(
            "Read as an undirected graph." if files.ignores_directions() else "",
            prose.with_terms(headline(subject.result.verdict, subject.is_order)),
            tone="yes" if subject.result.is_pi else "no",
        )
        if not subject.result.is_pi:
            navigation.link("why-not", "Why not?", ":material/troubleshoot:")
    if evidence.sentences:
        say(prose.with_terms(" ".join(evidence.sentences)))
    else:
        say(prose.with_terms(samples()[sample].teaches) if sample else "", tone="small")
    show(evidence.figure, "verdict", subject, quiet=True)


def _evidence(subject: Subject) -> Lesson:
    return remember(subject, "glance", "Drawing…", partial(at_a_glance, subject))
