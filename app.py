"""The entry point. The shell lives elsewhere because Streamlit treats a `pages/` beside it specially."""

import streamlit as st
from starlette.middleware import Middleware

from pi_explorer._model.paths import SCRIPT
from pi_explorer._shell import chrome, hall
from pi_explorer._shell.prelude import WithPrelude

app = st.App(
    SCRIPT, lifespan=hall.lifespan, middleware=[Middleware(WithPrelude)], on_script_error=chrome.show_fault
)
