"""The Python side of the editor, and the text view that stays in step with it."""

from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from pi_engine import InputError
from pi_engine.formats import read_data, write_typed
from pi_explorer.document import Document
from pi_explorer.scenes import layout
from pi_explorer.scenes.bipartite import Layer, matrix
from pi_explorer.scenes.styles import BELOW, EDGE
from pi_explorer.scenes.topics import linked
from pi_explorer.subject import Subject
from pi_explorer.ui import state
from pi_explorer.ui.components import mount
from pi_explorer.ui.figures import show
from pi_explorer.ui.text import say

MAX_TYPED = 5000
"""The most edges in the text view."""


@dataclass
class _Box:
    """The text view of one revision of the document."""

    key: str
    revision: int
    text: str
    error: str = ""


def editor(subject: Subject) -> None:
    """The canvas, or the matrix of a graph that is too large for it."""
    if subject.places is None or subject.n > layout.MAX_LAID_OUT:
        say(
            f"The canvas holds up to {layout.MAX_LAID_OUT} vertices, so this graph is shown as a matrix.",
            tone="small",
        )
        layer = (
            Layer(subject.order.up, BELOW, "below")
            if subject.is_order
            else Layer(subject.document.rows, EDGE, "edge")
        )
        line = subject.window(subject.n)
        scene = replace(
            matrix(subject, "matrix", "P" if subject.is_order else "G", [layer], line, line), note=""
        )
        show(linked(subject, [scene]), "matrix", subject)
        st.button(
            "Start an empty drawing",
            on_click=state.open_document,
            args=(Document(is_order=subject.is_order),),
        )
        return
    pairs = list(subject.document.pairs())
    drawing = {"names": subject.names, "places": subject.places, "pairs": pairs, "isOrder": subject.is_order}
    sizes = {"width": layout.WIDTH, "height": layout.HEIGHT, "limit": layout.MAX_LAID_OUT}
    mount(
        "editor",
        "editor",
        {"drawing": drawing, "epoch": state.session().epoch, "revision": state.session().revision, **sizes},
        {"edit": _on_edit},
    )


def _on_edit(edit: dict[str, Any]) -> None:
    if edit["epoch"] != state.session().epoch:
        return
    drawing = edit["drawing"]
    with state.reporting_errors():
        places = None if edit["tidy"] else drawing["places"]
        document = Document.of(drawing["names"], drawing["pairs"], drawing["isOrder"], places)
        state.open_document(document, from_editor=not edit["tidy"])


def text_view(subject: Subject) -> None:
    """The edges as text. Text with a mistake stays in the box until the graph changes."""
    document, revision = subject.document, state.session().revision
    if document.pair_count() > MAX_TYPED:
        say(f"The text view holds up to {MAX_TYPED:,} edges. Download the graph to edit it.", tone="small")
        return
    box: _Box | None = st.session_state.get("text-view")
    if box is None or box.revision != revision or box.key not in st.session_state:
        box = st.session_state["text-view"] = _Box(f"typed-{revision}", revision, _as_text(document))
    st.text_area(
        "As text: edit it, then press Ctrl+Enter",
        box.text,
        key=box.key,
        placeholder="a < b < c, a < d" if document.is_order else "a-b, b-c, d",
        on_change=_on_typed,
        args=(box,),
        height=116,
    )
    if box.error:
        say(f"{box.error}\nThe graph is unchanged.", tone="error")


def _as_text(document: Document) -> str:
    """The list of vertices, if their order needs one, and then twelve edges to a line."""
    typed = write_typed(document.to_networkx()) if document.names else ""
    if '"' in typed:
        return typed
    items = [line for line in typed.splitlines() if not line.startswith("#")]
    roll = [items.pop(0)] if items and ", " in items[0] else []
    return "\n".join([*roll, *(", ".join(items[k : k + 12]) for k in range(0, len(items), 12))])


def _on_typed(box: _Box) -> None:
    subject, text = state.current(), st.session_state[box.key]
    if text == box.text and not box.error:
        return
    try:
        document = Document(is_order=subject.is_order)
        if text.strip():
            (reading,) = read_data(text.encode(errors="replace"), format="typed")
            document = Document.from_reading(reading, as_order=subject.is_order)
        state.open_document(_keeping_places(document, subject))
        box.revision, box.text, box.error = state.session().revision, text, ""
    except InputError as error:
        box.error = str(error)


def _keeping_places(document: Document, before: Subject) -> Document:
    known = dict(zip(before.names, before.places or (), strict=False))
    kept = [known[name] for name in document.names if name in known]
    if 2 * len(kept) < len(document.names) or len(document.names) > layout.MAX_LAID_OUT:
        return document
    for name in document.names:
        if name not in known:
            known[name] = layout.emptiest_place(kept)
            kept.append(known[name])
    return replace(document, places=tuple(known[name] for name in document.names))
