"""The entry point. The shell lives elsewhere because Streamlit treats a `pages/` beside it specially."""

import streamlit as st

from pi_explorer._model.paths import SCRIPT

app = st.App(SCRIPT)
