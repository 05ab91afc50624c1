"""The lab's first screen: a small example with one thing to do, and the ways on from it."""

import streamlit as st

from pi_explorer._features.cycles import example as examples
from pi_explorer._features.cycles.example import FIRST, SECOND, Example
from pi_explorer._features.cycles.view.controls import VIEWS
from pi_explorer._model import prose
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import navigation, state
from pi_explorer._shell.figures import show
from pi_explorer._shell.text import opening, say


def wants_example() -> bool:
    """A link that brings a graph opens the whole lab on it, unless it was copied from the example.

    Either way the choice becomes an option, since the address always has a graph from then on.
    """
    if not (state.option("example") or state.option("view")):
        linked = any(name in st.query_params for name in ("g", "s", "in", "paint-g", "paint-h", "brush"))
        state.set_option(*(("view", "paint") if linked else ("example", FIRST)))
    return bool(state.option("example"))


def show_example() -> Figure:
    """It leaves the user's graph alone. Returns what it shows."""
    example = Example.of(state.option("example"))
    opening(examples.QUESTION, examples.WHY, examples.introduce(example))
    ((finding, tone),), figure, _ = examples.example_view(example)
    with st.container(key="cycles-finding"):
        say(prose.with_terms(finding), tone=tone)
    show(figure, "cycles-example", on_click=_paint, quiet=True)

    is_first, noun = len(example.word) == 2, "order" if state.current().is_order else "graph"
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button(
            "Next: a longer cycle" if is_first else "Back to the 4-cycle",
            key="cycles-other",
            type="primary" if is_first and not example.has_one_color else "secondary",
            on_click=state.set_option,
            args=("example", SECOND if is_first else FIRST),
        )
        st.button(
            f"Open the whole lab on my {noun}",
            key="cycles-lab",
            type="secondary" if is_first or example.has_one_color else "primary",
            on_click=_open_lab,
        )
        options = {"kind": "cycle", "level": "", "seed": "", "mine": ""}
        navigation.link("practice", "Practice: trace a cycle", ":material/edit:", options=options)
    return figure


def _paint(key: str) -> None:
    state.set_option("example", Example.of(state.option("example")).after_click(key).word)


def _open_lab() -> None:
    state.set_option("example", "")
    state.set_option("view", state.option("view") or next(iter(VIEWS)))
