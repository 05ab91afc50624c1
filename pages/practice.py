"""Exercises that the engine judges."""

import streamlit as st

from pi_explorer._features.practice import view

st.title("Practice", anchor=False)
view.show()
