"""The first page: draw or open a graph, and see the verdict."""

import streamlit as st

from pi_explorer._features.graph.glance import at_a_glance
from pi_explorer._features.graph.view import files, sources
from pi_explorer._features.graph.view.editor import editor
from pi_explorer._features.graph.view.text_view import text_view
from pi_explorer._model.samples import samples
from pi_explorer._model.words import definition, headline
from pi_explorer._shell import chrome, navigation, state
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.figures import show
from pi_explorer._shell.text import say

subject = state.current()
evidence = subject.memo("glance", lambda: at_a_glance(subject))

with st.container(horizontal=True, vertical_alignment="center"):
    st.title("PI Explorer", anchor=False, width="content")
    say(definition(subject.is_order))
with st.container(horizontal=True, vertical_alignment="center"):
    sources.sample_picker(subject)
    files.file_menu()
    sources.generator()
    sources.complement_button(subject)
    sources.mode_switch(subject)
    download_menu(evidence.figure, "graph", subject)
with st.container():
    files.read_pending()
    files.verdict_table()

left, right = st.container(key="sides").columns([10, 11], gap="medium")
with left:
    editor(subject)
with right:
    with st.container():
        chrome.show_notice()
        files.other_readings()
    with st.container(horizontal=True, vertical_alignment="center"):
        say(
            "Read as an undirected graph." if files.ignores_directions() else "",
            headline(subject.result.verdict, subject.is_order),
            tone="yes" if subject.result.is_pi else "no",
        )
        if not subject.result.is_pi:
            navigation.link("why-not", "Why not?", ":material/troubleshoot:")
    sample = sources.current_sample(subject)
    say(samples()[sample].teaches if sample else "", *evidence.sentences, tone="small")
    show(evidence.figure, "verdict", subject, quiet=True)
    text_view(subject)
