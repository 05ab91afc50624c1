"""Stage 4: the conflict graph H*."""

from dataclasses import replace

import streamlit as st

from pi_explorer.lessons.lesson import Focus
from pi_explorer.subject import Subject, reached
from pi_explorer.ui import state
from pi_explorer.ui.stage_page import number_option, stage_page


def controls(subject: Subject, focus: Focus) -> Focus:
    """Which components to show, and whether to show the isolated vertices."""
    st.session_state["isolated"] = bool(state.option("isolated"))
    isolated = st.toggle(
        "Show isolated vertices",
        key="isolated",
        on_change=lambda: state.set_option("isolated", "1" * st.session_state["isolated"]),
    )
    first = number_option("x", "Start at component", reached(subject.result.literals).variables)
    return replace(focus, variable=first, isolated=isolated)


stage_page("conflict", controls)
