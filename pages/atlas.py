"""The class ladder of the current graph, the census of small graphs, and the minimal non-PI graphs."""

import streamlit as st

from pi_explorer._features.atlas import view as atlas
from pi_explorer._shell import state
from pi_explorer._shell.downloads import download_menu

atlas.follow_click()
top = st.container(horizontal=True, vertical_alignment="center")
top.title("Atlas: the class ladder", anchor=False, width="stretch")
figure = atlas.ladder(state.current())
with top:
    download_menu(figure, "atlas")
atlas.gallery()
atlas.counts()
