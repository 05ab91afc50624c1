"""Widgets whose values travel in the link. Each is set from its option on every run."""

from collections.abc import Callable, Mapping

import streamlit as st

from pi_explorer._model.subject import Subject
from pi_explorer._shell import state


def switch(
    name: str, label: str, choices: Mapping[str, str], key: str, default: str = "", clears: str = ""
) -> str:
    """One of a few choices, the first unless `default` is among them. Their labels are Markdown.

    A change removes the option `clears`.
    """
    value = st.session_state[key] = next(x for x in (state.option(name), default, *choices) if x in choices)
    st.segmented_control(
        label,
        list(choices),
        format_func=choices.__getitem__,
        key=key,
        required=True,
        on_change=_storing(name, key, clears),
        label_visibility="collapsed",
    )
    return value


def pick(name: str, label: str, choices: Mapping[str, str], key: str, width: int, clears: str = "") -> str:
    """One of many choices, whose labels may hold a user's text. "" is none, unless it is a choice itself."""
    value = state.option(name) if state.option(name) in choices else ""
    st.session_state[key] = value if value in choices else None
    st.selectbox(
        label,
        list(choices),
        index=0 if "" in choices else None,
        format_func=choices.__getitem__,
        key=key,
        placeholder=label,
        on_change=_storing(name, key, clears),
        label_visibility="collapsed",
        width=width,
    )
    return value


def near(subject: Subject, key: str) -> list[int]:
    """The vertex around which large pictures are drawn, if one is chosen."""
    names = {str(i): label for i, label in enumerate(subject.labels(40))}
    chosen = pick("near", "Show the part near a vertex…", names, key, 250)
    return [int(chosen)] if chosen else []


def _storing(name: str, key: str, clears: str) -> Callable[[], None]:
    def store() -> None:
        state.set_option(name, st.session_state[key] or "")
        if clears:
            state.set_option(clears, "")

    return store
