"""The page in the app. It reads and changes nothing of the user's graph."""

from typing import Any
from urllib.parse import parse_qsl

import streamlit as st

from pi_explorer._features.idea.page import ENDING, NAMES, ONWARD, idea_data, screens
from pi_explorer._shell import navigation, state
from pi_explorer._shell.components import mount


def show_idea() -> None:
    """The story, at the screen that the link names."""
    if (address := st.session_state.pop("idea-next-page", None)) in (*NAMES, *ONWARD):
        page, _, options = address.partition("?")
        for name, value in parse_qsl(options):
            state.set_option(name, value)
        navigation.go(page)
    data = idea_data(_address, state.option("screen"))
    # The verdict in the corner is about another graph than the ones here, and this key hides it.
    with st.container(key="challenge"):
        mount("idea", "idea", data, {"screen": _on_screen, "go": _on_go})


def _address(address: str) -> str | None:
    """For a new tab, which has no session and so needs the graph in its address."""
    page, _, options = address.partition("?")
    query = "&".join(filter(None, (state.query(), options)))
    return f"./{page}?{query}" if navigation.script(page).exists() else None


def _on_screen(sent: list[Any]) -> None:
    later = [*(screen.name for screen in screens()[1:]), ENDING]
    state.set_option("screen", sent[0] if sent[0] in later else "")


def _on_go(sent: list[Any]) -> None:
    st.session_state["idea-next-page"] = sent[0]
