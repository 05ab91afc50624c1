"""The alternating cycles lab."""

import streamlit as st

from pi_explorer._features.cycles.sentences import DEFINITIONS
from pi_explorer._features.cycles.view import controls as cycles
from pi_explorer._shell import state
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.text import say, working

subject = state.current()
with (heading := st.container(horizontal=True, vertical_alignment="center")):
    st.title("Alternating cycles", anchor=False, width="stretch")
    cycles.example_buttons()
    with st.popover("Definitions", icon=":material/menu_book:"):
        for definition in DEFINITIONS:
            say(definition)
say(
    "An alternating cycle takes edges and non-edges in turn, and must not have one color.",
    "The painting here is yours, not the algorithm’s: where it can, it starts with such a cycle.",
)

modes, toolbar = (st.container(horizontal=True, vertical_alignment="center") for _ in range(2))
with working("Searching…", subject.n), modes:
    exhibit = cycles.choose_view(cycles.choose_arena(subject), toolbar)
    if subject.result.order is None:
        say("There is no H, because this is not a cocomparability graph.", tone="small")
cycles.present(exhibit)
with heading:
    download_menu(exhibit.view.figure, "cycles")
