"""Widgets of the cycles lab. The link holds their values, so each is set from its option on every run."""

from collections.abc import Mapping

import streamlit as st

from pi_explorer.ui import state


def switch(name: str, label: str, choices: Mapping[str, str], default: str = "") -> str:
    """One of a few choices, the first unless `default` is among them. Their labels are Markdown."""
    value = next(x for x in (state.option(name), default, *choices) if x in choices)
    key = f"cycles-{name}"
    st.session_state[key] = value
    st.segmented_control(
        label,
        list(choices),
        format_func=choices.__getitem__,
        key=key,
        required=True,
        on_change=_changed,
        args=(name, key),
        label_visibility="collapsed",
    )
    return value


def pick(name: str, label: str, choices: Mapping[str, str], width: int = 170) -> str:
    """One of many choices, or "" for none. Their labels may hold a user's text."""
    value, key = state.option(name) * (state.option(name) in choices), f"cycles-{name}"
    st.session_state[key] = value or None
    st.selectbox(
        label,
        list(choices),
        index=None,
        format_func=choices.__getitem__,
        key=key,
        placeholder=label,
        on_change=_changed,
        args=(name, key),
        label_visibility="collapsed",
        width=width,
    )
    return value


def words(name: str) -> list[str]:
    """An option that holds a sequence."""
    return [word for word in state.option(name).split("_") if word]


def append(name: str, word: str) -> None:
    """Add to a sequence."""
    state.set_option(name, "_".join([*words(name), word]))


def undo_buttons(name: str) -> None:
    """Take back the last word of a sequence, or all of them."""
    sequence = words(name)
    for label, key, kept in (("Undo", "undo", sequence[:-1]), ("Start over", "restart", [])):
        st.button(
            label,
            key=f"cycles-{key}",
            on_click=state.set_option,
            args=(name, "_".join(kept)),
            disabled=not sequence,
        )


def _changed(name: str, key: str) -> None:
    state.set_option(name, st.session_state[key] or "")
    if name not in ("view", "brush", "near"):
        state.set_option("cycle", "")
