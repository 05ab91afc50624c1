"""The proof that the algorithm is right. It is the same for every graph."""

import streamlit as st

from pi_explorer._features.proof import proof, view

title, introduction, parts = proof()
st.title(title, anchor=False)
view.show_introduction(introduction)
for part in parts:
    view.show_part(part)
