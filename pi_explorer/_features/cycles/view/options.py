"""The options of the cycles lab: its choices, and its sequences of moves."""

from collections.abc import Mapping

import streamlit as st

from pi_explorer._shell import options, state


def switch(name: str, label: str, choices: Mapping[str, str], default: str = "") -> str:
    """One of a few choices. All but the view and the brush send the list back to its first cycle."""
    clears = "" if name in ("view", "brush") else "cycle"
    return options.switch(name, label, choices, f"cycles-{name}", default, clears)


def pick(name: str, label: str, choices: Mapping[str, str], width: int = 170) -> str:
    """A filter of the list, or "" for none."""
    return options.pick(name, label, choices, f"cycles-{name}", width, clears="cycle")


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
