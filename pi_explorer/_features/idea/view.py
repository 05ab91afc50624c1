"""The page in the app. It reads and changes nothing of the user's graph."""

from typing import Any

import streamlit as st

from pi_explorer._features.idea.page import ENDING, idea_data, screens
from pi_explorer._shell import state
from pi_explorer._shell.components import mount


def show_idea() -> None:
    """The story, at the screen that the link names."""
    data = idea_data(lambda address: address, state.option("screen"))
    # The verdict in the corner is about another graph than the ones here, and this key hides it.
    with st.container(key="challenge"):
        mount("idea", "idea", data, {"screen": _on_screen})


def _on_screen(sent: list[Any]) -> None:
    later = [*(screen.name for screen in screens()[1:]), ENDING]
    state.set_option("screen", sent[0] if sent[0] in later else "")
