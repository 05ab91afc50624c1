"""Where a graph can come from, beside the editor and files: samples, generators, and the current graph."""

from dataclasses import replace
from functools import partial

import streamlit as st

from pi_engine import bitsets
from pi_engine.errors import MAX_VERTICES
from pi_engine.families import NAMED_FAMILIES, RANDOM_FAMILIES
from pi_explorer._features.graph.generating import generated
from pi_explorer._features.graph.view import files
from pi_explorer._model.document import Document
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._shell import state
from pi_explorer._shell.progress import compute


def current_sample(subject: Subject) -> str | None:
    """The sample that the subject is, wherever its vertices stand."""
    unplaced = replace(subject.document, places=None)
    return next((name for name, sample in samples().items() if sample.document == unplaced), None)


def sample_picker(subject: Subject) -> None:
    """A list of the samples."""

    current = current_sample(subject)

    def pick() -> None:
        if (name := st.session_state[f"sample-{current}"]) not in (None, current):
            state.open_document(samples()[name].document)

    st.selectbox(
        "Sample",
        list(samples()),
        index=list(samples()).index(current) if current else None,
        format_func=lambda name: samples()[name].title,
        key=f"sample-{current}",
        placeholder="Pick a sample…",
        on_change=pick,
        label_visibility="collapsed",
        width=310,
    )


def generator() -> None:
    """Seeded random graphs, and the named families."""
    # A new key closes the menu for good. Setting it to False does not reach a browser that shows progress
    # in its place, and the next gesture would open it again.
    key = f"generator-{st.session_state.get('generated', 0)}"
    menu = st.popover("Generate", icon=":material/casino:", key=key, on_change="rerun")
    if menu.open:
        with menu, st.form("generate", border=False):
            st.selectbox("Family", [*RANDOM_FAMILIES, *NAMED_FAMILIES], key="family", persist_state="session")
            st.number_input("Vertices", 1, MAX_VERTICES, 10, key="size", persist_state="session")
            st.number_input("Seed, for a random graph", 0, 10**9, 1, key="seed", persist_state="session")
            st.form_submit_button("Make it", type="primary", on_click=_generate)


def _generate() -> None:
    family, n, seed = (st.session_state[key] for key in ("family", "size", "seed"))
    is_random = family in RANDOM_FAMILIES
    with state.reporting_errors():
        document = compute("Generating…", partial(generated, family, n, seed), n)
        state.open_document(document, f"{family}, n = {n:,}{f', seed {seed}' if is_random else ''}.")
    st.session_state["generated"] = st.session_state.get("generated", 0) + 1


def complement_button(subject: Subject) -> None:
    """Swap edges and non-edges, and leave the vertices where they are."""

    def swap() -> None:
        now = state.current()
        state.open_document(
            Document(now.names, tuple(bitsets.complement(now.document.rows)), places=now.places)
        )

    st.button("Complement", icon=":material/contrast:", on_click=swap, disabled=subject.is_order)


def mode_switch(subject: Subject) -> None:
    """Between a graph and an order. Each turns into the other."""
    mode = "Order" if subject.is_order else "Graph"
    st.segmented_control(
        "Mode",
        ["Graph", "Order"],
        default=mode,
        key=f"mode-{mode}",
        required=True,
        on_change=lambda: _switch(mode),
        label_visibility="collapsed",
    )


def _switch(shown: str) -> None:
    now = state.current()
    if st.session_state[f"mode-{shown}"] == shown or now.is_order != (shown == "Order"):
        return
    if now.is_order:
        state.open_document(
            Document(now.names, now.result.adjacency),
            "This graph joins the incomparable elements of the order.",
        )
    elif files.could_be_order():
        files.read_as_order()
    elif now.result.order is not None:
        document = Document(now.names, tuple(now.order.covers()), is_order=True)
        state.open_document(document, "This is an order whose incomparable pairs are the edges of the graph.")
    else:
        document = Document(now.names, (0,) * now.n, is_order=True, places=now.places)
        state.open_document(
            document, "That graph has no order, so here are its vertices alone. Undo brings it back."
        )
