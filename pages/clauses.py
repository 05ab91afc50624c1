"""Stage 5: φ₁, φ₂′ and φ₂″."""

from dataclasses import replace

import streamlit as st

from pi_explorer._features.formulas.view.panel import formula_panel
from pi_explorer._features.stages.clauses import page_count
from pi_explorer._features.stages.lesson import Focus
from pi_explorer._features.stages.view.page import number_option, stage_page
from pi_explorer._model.subject import Subject
from pi_explorer._shell import state


def controls(subject: Subject, focus: Focus) -> Focus:
    """Which page of the lists to show."""
    return replace(focus, page=number_option("page", "Page", page_count(subject)))


if stage_page("clauses", controls):
    with st.expander("The whole formula: as a file, and in the formula lab"):
        formula_panel(state.current())
