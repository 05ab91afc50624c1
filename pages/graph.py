"""The first page: draw or open a graph, and see the verdict."""

import streamlit as st

from pi_explorer.lessons import failing_stage
from pi_explorer.samples import samples
from pi_explorer.scenes.figure import Figure
from pi_explorer.scenes.topics import linked
from pi_explorer.scenes.triangles import triangles_scene
from pi_explorer.ui import files, navigation, sources, state
from pi_explorer.ui.downloads import download_menu
from pi_explorer.ui.editor import editor, text_view
from pi_explorer.ui.figures import show
from pi_explorer.ui.text import say
from pi_explorer.words import headline

subject = state.current()
failing = failing_stage(subject)
if failing:
    lesson = failing.lesson(subject)
    figure = Figure(lesson.figure.scenes[:1], lesson.figure.topics)
else:
    figure = subject.memo("first page", lambda: linked(subject, [triangles_scene(subject, 620)]))

with st.container(horizontal=True, vertical_alignment="center"):
    st.title("PI Explorer", anchor=False, width="content")
    say(
        "A linear-interval order is the left-to-right order of triangles that have their apex on one line "
        "and their base on a parallel line."
        if subject.is_order
        else "A simple-triangle (PI) graph records which triangles meet, where each has its apex on one "
        "line and its base on a parallel line."
    )
with st.container(horizontal=True, vertical_alignment="center"):
    sources.sample_picker(subject)
    files.file_menu()
    sources.generator()
    sources.complement_button(subject)
    sources.mode_switch(subject)
    download_menu(figure, "graph", subject)
    files.order_offer()
with st.container():
    files.read_pending()
    files.verdict_table()

left, right = st.columns([10, 11], gap="medium")
with left:
    editor(subject)
with right:
    with st.container(horizontal=True, vertical_alignment="center"):
        say(headline(subject.result.verdict, subject.is_order), tone="no" if failing else "yes")
        if st.button("Start the stages", shortcut="Right", type="primary", key="next"):
            navigation.go("order")
    sample = sources.current_sample(subject)
    say(samples()[sample].teaches if sample else "", *(lesson.sentences[:1] if failing else ()), tone="small")
    show(figure, "verdict", subject, quiet=True)
    if failing:
        navigation.link(
            "why-not", "Why not? See where, why, and what would fix it", ":material/troubleshoot:"
        )
    text_view(subject)
