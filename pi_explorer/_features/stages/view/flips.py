"""Flipping variables. A valid coloring is adopted at once, and a broken one when it is repaired."""

from dataclasses import replace

import streamlit as st

from pi_explorer._features.stages.coloring import VARIABLES, shown_variables
from pi_explorer._features.stages.lesson import Focus
from pi_explorer._features.stages.view.page import isolated_option, number_option
from pi_explorer._model.prose import literal
from pi_explorer._model.recoloring import flipped_values, is_valid, wishes_for
from pi_explorer._model.subject import Subject, reached
from pi_explorer._shell import state


def flip_controls(subject: Subject, focus: Focus) -> Focus:
    """One button for each variable in the picture."""
    total = reached(subject.result.literals).variables
    first = number_option("x", "Variable", total if total > VARIABLES else 1)
    flipped = _pending(subject)
    if flipped and is_valid(subject, flipped_values(subject, flipped)):
        # Only a link can hold flips that break nothing.
        _adopt(subject, flipped)
        st.rerun()
    values = flipped_values(subject, flipped)
    for x in shown_variables(subject, first):
        label = f"{literal(x)} = {'true' if values[x - 1] else 'false'}"
        st.button(label, key=f"flip-{x}", on_click=_flip, args=(x,))
    if flipped:
        st.button("Repair it", type="primary", key="repair", on_click=_adopt, args=(subject, flipped))
    if flipped or state.option("colors"):
        st.button("Reset", key="reset-colors", on_click=_reset)
    # The wishes of the link have the latest flip first.
    turned = next((abs(x) for x in state.numbers("colors") if 1 <= abs(x) <= total), 0)
    return replace(focus, variable=first, flipped=tuple(flipped), turned=turned, isolated=isolated_option())


def _pending(subject: Subject) -> list[int]:
    return [x for x in state.numbers("flip") if 1 <= x <= reached(subject.result.literals).variables]


def _flip(variable: int) -> None:
    subject = state.current()
    pending = _pending(subject)
    flipped = [x for x in pending if x != variable] if variable in pending else [*pending, variable]
    state.set_numbers("flip", flipped)
    if flipped and is_valid(subject, flipped_values(subject, flipped)):
        _adopt(subject, flipped)


def _adopt(subject: Subject, flipped: list[int]) -> None:
    state.set_numbers("colors", wishes_for(state.session().base, subject, flipped))
    state.set_option("flip", "")


def _reset() -> None:
    state.set_option("colors", "")
    state.set_option("flip", "")
