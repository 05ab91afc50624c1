"""The entry point. The shell lives elsewhere because Streamlit treats a `pages/` beside it specially."""

import streamlit as st

from pi_explorer._model.paths import SCRIPT
from pi_explorer._shell import chrome, hall

app = st.App(SCRIPT, lifespan=hall.lifespan, on_script_error=chrome.show_fault)
