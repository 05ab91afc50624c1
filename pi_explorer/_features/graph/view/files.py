"""Pasting and uploading, the choice between two readings, and the table of verdicts for many graphs."""

from dataclasses import dataclass, field
from functools import partial

import streamlit as st

from pi_engine.formats import FORMATS
from pi_explorer._features.graph.opening import MAX_GRAPHS, Choice, Doubt, Opened, open_graphs
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import state
from pi_explorer._shell.figures import show
from pi_explorer._shell.progress import LIMIT_SECONDS, follow
from pi_explorer._shell.text import say
from pi_explorer._shell.work.task import Task

_QUICK_BYTES = 100_000
_PACKED = (b"\x1f\x8b", b"PK")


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
    graphs: list[Opened] = field(default_factory=list)
    verdicts: list[str] = field(default_factory=list)
    remark: str = ""
    directed: bool = False
    """Whether it has arcs, which were read as plain edges."""
    choices: tuple[Choice, ...] = ()
    doubt: str = ""
    """Why none of the choices was opened."""
    task: Task[Opened | Doubt] | None = None


def file_menu() -> None:
    """The paste box and the upload box, which share one reader."""
    menu = st.popover("Paste or upload", icon=":material/upload:", key="files", on_change="rerun")
    if not menu.open:
        return
    with menu:
        with st.form("paste", border=False):
            hint = "a-b, b-c or a < b < c, graph6, a matrix, a table, Sage or LaTeX, …"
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
    """Read what has just arrived. This is not done in a callback, where progress could not be shown.

    If it has two readings, they stay on show until one is chosen or the graph changes.
    """
    source: Source | None = st.session_state.get("source")
    if source is None or not source.pending:
        if source and source.choices and _fresh_source():
            _readings_to_choose(source)
        return
    with state.reporting_errors():
        _read(source)
    source.pending, source.task, source.revision = False, None, state.session().revision
    st.rerun()


def _read(source: Source) -> None:
    if source.task is None:
        work = partial(
            open_graphs, source.data, source.name, source.format, source.as_order, state.current().is_order
        )
        quick = len(source.data) < _QUICK_BYTES and not source.data.startswith(_PACKED)
        source.task = Task(work, LIMIT_SECONDS, keep=bool, small=quick)
    task, lines = source.task, min(MAX_GRAPHS, source.data.count(b"\n") + 1)
    follow(task, lambda _: (len(task.kept) / lines, f"{len(task.kept):,} graphs so far"), "reading")
    first = task.kept[0] if task.kept else task.result()
    source.choices = first.choices
    if isinstance(first, Doubt):
        source.doubt, state.session().notice = first.cause, None
        return
    source.graphs = [step for step in task.kept[:MAX_GRAPHS] if isinstance(step, Opened)]
    source.verdicts = [graph.verdict for graph in source.graphs if graph.verdict]
    if len(task.kept) > MAX_GRAPHS or not task.finished:
        source.remark = f"Only the first {len(source.graphs):,} are listed. For all, use pi-explorer check."
    _open(source, 0)


def _open(source: Source, index: int) -> None:
    graph = source.graphs[index]
    name = f", {graph.title}" if graph.title else ""
    which = f"Graph {index + 1:,} of {len(source.graphs):,}{name}. " if source.verdicts else ""
    state.open_document(graph.document, f"{which}Understood as: {graph.summary}.")
    source.could_be_order, source.directed = graph.could_be_order, graph.directed
    source.revision = state.session().revision


def _readings_to_choose(source: Source) -> None:
    def choose(choice: Choice) -> None:
        if choice.format == source.choices[0].format and not source.doubt:
            source.choices = ()
        else:
            st.session_state["source"] = Source(source.data, source.name, choice.format, source.as_order)

    with st.container(border=True, key="readings"):
        if source.doubt:
            say(source.doubt, "Which do you mean? Until you choose, the current graph is unchanged.")
        else:
            say("This can be read in two ways, and the first is open. Which do you mean?")
        with st.container(horizontal=True):
            for choice in source.choices:
                with st.container(width=290):
                    show(Figure((choice.scene,)), f"reading-{choice.format}", quiet=True)
                    label = f"This one: {choice.size}"
                    st.button(
                        label, key=f"choose-{choice.format}", on_click=choose, args=(choice,), width="stretch"
                    )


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

    documents = [graph.document for graph in source.graphs]
    titles = [graph.title for graph in source.graphs]
    table = {
        "Graph": range(1, len(documents) + 1),
        **({"Name": titles} if any(titles) else {}),
        "Vertices": [len(document.names) for document in documents],
        "Edges or arcs": [document.pair_count() for document in documents],
        "Verdict": source.verdicts,
    }
    with st.expander(f"The {len(documents):,} graphs of the file: click one to open it", expanded=True):
        yes = source.verdicts.count("pi")
        say(f"{yes:,} of them {'is' if yes == 1 else 'are'} PI.", source.remark, tone="small")
        st.dataframe(
            table, key="verdicts", on_select=pick, selection_mode="single-cell", hide_index=True, height=180
        )
