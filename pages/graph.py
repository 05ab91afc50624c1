"""The first page: draw or open a graph, and see the verdict."""

import streamlit as st

from pi_explorer._features.graph.view.editor import editor
from pi_explorer._features.graph.view.page import toolbar, verdict, welcome
from pi_explorer._features.graph.view.text_view import text_view
from pi_explorer._shell import state

subject = state.current()
welcome(subject)
toolbar(subject)
left, right = st.container(key="sides").columns([10, 11], gap="medium")
with left:
    editor(subject)
with right:
    verdict(subject)
    text_view(subject)
