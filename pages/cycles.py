"""The alternating cycles lab."""

import streamlit as st

from pi_explorer._features.cycles.view import controls, start
from pi_explorer._shell import state
from pi_explorer._shell.downloads import download_menu

st.html(controls.STYLE)
with (heading := st.container(horizontal=True, vertical_alignment="center")):
    st.title("Alternating cycles", anchor=False, width="stretch")
figure = start.show_example() if start.wants_example() else controls.show_lab(state.current())
with heading:
    download_menu(figure, "cycles")
