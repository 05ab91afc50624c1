"""Stage 4: the conflict graph H*."""

from dataclasses import replace

import streamlit as st

from pi_explorer._features.stages.conflict import fits_at_once
from pi_explorer._features.stages.lesson import Focus
from pi_explorer._features.stages.view.page import number_option, stage_page
from pi_explorer._model.subject import Subject, reached
from pi_explorer._shell import state


def controls(subject: Subject, focus: Focus) -> Focus:
    """Which components to show, and whether to show the isolated vertices."""
    isolated = st.toggle(
        "Show isolated vertices",
        bool(state.option("isolated")),
        key="isolated",
        on_change=lambda: state.set_option("isolated", "1" if st.session_state["isolated"] else ""),
    )
    last = 1 if fits_at_once(subject) else reached(subject.result.literals).variables
    first = number_option("x", "Start at component", last)
    return replace(focus, variable=first, isolated=isolated)


stage_page("conflict", controls)
