"""The graph as text, which stays in step with the editor."""

from dataclasses import dataclass, replace
from itertools import islice

import streamlit as st

from pi_engine import InputError
from pi_engine.formats import read_data, write_typed
from pi_explorer._model import layout
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._shell import state
from pi_explorer._shell.text import say

MAX_TYPED = 5000
"""The most edges in the text view."""


@dataclass
class _Box:
    """The text view of one revision of the document."""

    key: str
    revision: int
    text: str
    error: str = ""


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
        document, notice = Document(is_order=subject.is_order), ""
        if text.strip():
            reading, *more = islice(read_data(text.encode(errors="replace"), format="typed"), 2)
            if more:
                raise InputError("This box holds one graph. For several, use Paste or upload.")
            notice = f"Understood as: {reading.summary}." if "title" in reading.summary else ""
            document = Document.from_reading(reading, as_order=subject.is_order)
        state.open_document(_keeping_places(document, subject), notice)
        box.revision, box.text, box.error = state.session().revision, text, ""
    except InputError as error:
        box.error = str(error)


def _keeping_places(document: Document, before: Subject) -> Document:
    known = dict(zip(before.names, before.places or (), strict=False))
    kept = [known[name] for name in document.names if name in known]
    if 2 * len(kept) < len(document.names) or len(document.names) > layout.MAX_LAID_OUT:
        return document
    old, new = _named_pairs(before.document), _named_pairs(document)
    if len(new - old) > max(6, len(old & new) // 2):  # The old places leave no room for so many new edges.
        return document
    for name in document.names:
        if name not in known:
            known[name] = layout.emptiest_place(kept)
            kept.append(known[name])
    return replace(document, places=tuple(known[name] for name in document.names))


def _named_pairs(document: Document) -> set[frozenset[str]]:
    return {frozenset((document.names[i], document.names[j])) for i, j in document.pairs()}
