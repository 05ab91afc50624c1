"""Pasting and uploading, and the table of verdicts for a file of many graphs."""

from dataclasses import dataclass, field
from itertools import islice

import streamlit as st

from pi_engine.formats import FORMATS, Reading, read_data
from pi_explorer._model.document import Document
from pi_explorer._shell import state
from pi_explorer._shell.text import say

MAX_GRAPHS = 20_000


@dataclass
class Source:
    """The last input, kept so that it can be read another way."""

    data: bytes
    name: str
    format: str | None = None
    as_order: bool = False
    pending: bool = True
    could_be_order: bool = False
    revision: int = -1
    """That of the document that came from it."""
    graphs: list[tuple[Document, str]] = field(default_factory=list)
    verdicts: list[str] = field(default_factory=list)
    remark: str = ""
    directed: bool = False
    """Whether it has arcs, which were read as plain edges."""


def file_menu() -> None:
    """The paste box and the upload box, which share one reader."""
    menu = st.popover("Paste or upload", icon=":material/upload:", key="files", on_change="rerun")
    if not menu.open:
        return
    with menu:
        with st.form("paste", border=False):
            hint = "graph6, an edge list, a matrix, a-b, b-c, a < b < c, DOT, …"
            st.text_area("Paste a graph", key="pasted", placeholder=hint, persist_state="session", width=420)
            st.form_submit_button("Open it", type="primary", on_click=_on_paste)
        st.file_uploader("Or upload a file", key="upload", on_change=_on_upload)


def _on_paste() -> None:
    _receive(st.session_state["pasted"].encode(errors="replace"), "")


def _on_upload() -> None:
    if file := st.session_state["upload"]:
        _receive(file.getvalue(), file.name)


def _receive(data: bytes, name: str) -> None:
    st.session_state.update(source=Source(data, name), files=False)


def _fresh_source() -> Source | None:
    """The last input, for as long as the graph has not changed since, so that no edit can be lost."""
    source: Source | None = st.session_state.get("source")
    return source if source and source.revision == state.session().revision else None


def could_be_order() -> bool:
    """Whether the graph is that of an input which has directions."""
    source = _fresh_source()
    return source is not None and source.could_be_order


def ignores_directions() -> bool:
    """Whether the graph is that of a directed input, so that its verdict may not be the one wanted."""
    source = _fresh_source()
    return source is not None and source.directed


def read_as_order() -> None:
    """Read that input again, as an order."""
    if source := _fresh_source():
        st.session_state["source"] = Source(source.data, source.name, source.format, as_order=True)


def read_pending() -> None:
    """Read what has just arrived. This is not done in a callback, where progress could not be shown."""
    source: Source | None = st.session_state.get("source")
    if source is None or not source.pending:
        return
    with state.reporting_errors(), st.spinner("Reading…", show_time=True):
        _read(source)
    source.pending, source.revision = False, state.session().revision
    st.rerun()


def _read(source: Source) -> None:
    readings = iter(read_data(source.data, source.name, format=source.format))
    graphs, progress = [], st.empty()
    verdicts: list[str] = []
    for number, reading in enumerate(islice(readings, MAX_GRAPHS)):
        graphs.append(_document(reading, source))
        if number:
            verdicts += [str(document.analyze().verdict) for document, _ in graphs[len(verdicts) :]]
            if number % 100 == 1 or len(reading.graph) > 100:
                total = min(MAX_GRAPHS, source.data.count(b"\n") + 1)
                progress.progress(min(1.0, number / total), f"{number + 1:,} graphs so far")
    if next(readings, None) is not None:
        source.remark = (
            f"Only the first {MAX_GRAPHS:,} are listed. For all of them, use pi-explorer filter or check."
        )
    source.graphs, source.verdicts = graphs, verdicts
    _open(source, 0)


def _document(reading: Reading, source: Source) -> tuple[Document, str]:
    as_order = source.as_order or reading.is_order or (state.current().is_order and not reading.not_an_order)
    source.could_be_order = not as_order and not reading.not_an_order
    source.directed = reading.directed and not as_order
    return Document.from_reading(reading, as_order), reading.order_summary if as_order else reading.summary


def _open(source: Source, index: int) -> None:
    document, summary = source.graphs[index]
    which = f"Graph {index + 1:,} of {len(source.graphs):,}. " if len(source.graphs) > 1 else ""
    state.open_document(document, f"{which}Understood as: {summary}.")
    source.revision = state.session().revision


def other_readings() -> None:
    """The format selector, which applies to the last input alone, and the way to read it as an order."""
    if (source := _fresh_source()) is None:
        return
    key, choices = f"format-{source.revision}-{source.format}", ["", *FORMATS]

    def choose() -> None:
        chosen = st.session_state[key] or None
        if _fresh_source() is source and chosen != source.format:
            st.session_state["source"] = Source(source.data, source.name, chosen, source.as_order)

    with st.container(horizontal=True, vertical_alignment="center"):
        st.selectbox(
            "Format",
            choices,
            choices.index(source.format or ""),
            format_func=lambda name: (
                f"Format {name}: {FORMATS[name]}" if name else "Format: told from the content"
            ),
            key=key,
            on_change=choose,
            label_visibility="collapsed",
        )
        if source.could_be_order:
            st.button(
                "Open it as an order instead",
                type="primary" if source.directed else "secondary",
                icon=":material/account_tree:",
                on_click=read_as_order,
            )


def verdict_table() -> None:
    """For a file of many graphs, one row for each."""
    source: Source | None = st.session_state.get("source")
    if source is None or not source.verdicts:
        return

    def pick() -> None:
        for row, _ in st.session_state["verdicts"].selection.cells:
            _open(source, row)

    documents = [document for document, _ in source.graphs]
    table = {
        "Graph": range(1, len(documents) + 1),
        "Vertices": [len(document.names) for document in documents],
        "Edges or arcs": [document.pair_count() for document in documents],
        "Verdict": source.verdicts,
    }
    with st.expander(f"The {len(documents):,} graphs of the file: click one to open it", expanded=True):
        say(f"{source.verdicts.count('pi'):,} of them are PI.", source.remark, tone="small")
        st.dataframe(
            table, key="verdicts", on_select=pick, selection_mode="single-cell", hide_index=True, height=180
        )
