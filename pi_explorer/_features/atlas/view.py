"""The parts of the atlas page."""

from functools import partial

import streamlit as st

from pi_engine import ProofKind, UpsideDown, Verdict
from pi_engine.analysis._rungs import RUNGS
from pi_engine.analysis._upside_down import upside_down_of
from pi_engine.analysis.ladder import classify_result
from pi_explorer._features.atlas.chart import counts_chart
from pi_explorer._features.atlas.data import ALL, TEN_VERTICES, load
from pi_explorer._features.atlas.diagram import gallery_figure, ladder_figure
from pi_explorer._features.atlas.names import TRIANGLE, class_name
from pi_explorer._features.atlas.tiles import GROUPS, proof_of_code
from pi_explorer._features.atlas.witness import DEFINITIONS, triangle_lesson, triangle_status, witness_lesson
from pi_explorer._model import prose
from pi_explorer._model.commons import COMMONS
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import navigation, options, state
from pi_explorer._shell.figures import show
from pi_explorer._shell.progress import follow
from pi_explorer._shell.text import say
from pi_explorer._shell.work.task import SMALL, Task

_SECONDS = 120
_DRAWINGS = {"clearest": "Clearest", "graph": "Graph", "complement": "Complement", "hasse": "Hasse"}
_DESTINATIONS = {"open": "", "debug": "why-not"}


def follow_click() -> None:
    """Leave for the graph that was clicked. A callback cannot switch pages itself."""
    if (address := st.session_state.pop("atlas-destination", None)) is not None:
        navigation.go(address)


def upside_down(subject: Subject) -> UpsideDown | None:
    """A drawing with one triangle upside down, if the search finds one before it ends or is stopped."""
    if subject.result.verdict is not Verdict.TRAPEZOID_NOT_PI:
        return None
    search = partial(upside_down_of, subject.result)
    task = subject.memo("upside-down", lambda: Task(search, _SECONDS, small=subject.n <= 16))
    follow(task, "Trying one triangle upside down…", "upside-down")
    return task.last


def ladder(subject: Subject) -> Figure:
    """The inclusion diagram, and the witness of the chosen class."""
    search = partial(classify_result, subject.result, extended=True)
    task = subject.memo("ladder", lambda: Task(search, _SECONDS, small=subject.n <= SMALL))
    follow(task, "Deciding the classes…", "ladder")
    if (answers := task.last) is None:
        say("The classes of this graph are not decided yet.", tone="info")
        st.button("Decide them", key="decide", on_click=task.grant, args=(5 * _SECONDS,))
        return Figure(())
    drawing = upside_down(subject)
    members: dict[str, bool | None] = {name: answer.member for name, answer in answers.items()}
    members[TRIANGLE] = triangle_status(subject, drawing)
    name = state.option("class") if state.option("class") in members else "simple-triangle"
    diagram = ladder_figure(members, name)
    lesson = subject.shared(
        ("witness", name, drawing is None),
        lambda: (
            triangle_lesson(subject, drawing, answers)
            if name == TRIANGLE
            else witness_lesson(subject, name, answers[name])
        ),
    )
    left, right = st.columns((4, 9), gap="medium")
    with left, st.container(key="ladder-picture"):
        show(diagram, "ladder", on_click=_clicked, quiet=True)
    with right:
        it = "The incomparability graph of the order" if subject.is_order else "The current graph"
        kind = f"{'an' if name[0] in 'ai' else 'a'} {class_name(name)} graph"
        if members[name] is None:
            say(f"{it} may or may not be {kind}.", tone="info")
        else:
            say(f"{it} is {'' if members[name] else 'not '}{kind}.", tone="yes" if members[name] else "no")
        say(DEFINITIONS[name], tone="small")
        say(prose.with_terms(" ".join(lesson.sentences)))
        show(lesson.figure, "witness", subject, quiet=True)
        with st.container(horizontal=True):
            if not subject.result.is_pi:
                navigation.link("why-not", "Why is it not PI?", ":material/troubleshoot:")
            exercise = {"kind": "ladder", **dict.fromkeys(("level", "seed", "mine"), "")}
            navigation.link("practice", "Place a graph yourself", ":material/edit:", options=exercise)
    return Figure((*lesson.figure.scenes, *diagram.scenes))


def counts() -> None:
    """How many graphs each class has."""
    atlas, names = load(), (ALL, *reversed(RUNGS))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.header("How many graphs each class has", anchor=False)
        shares = st.toggle("As a share of all graphs", key="atlas-shares")
    left, right = st.columns((9, 11), gap="medium", vertical_alignment="center")
    left.plotly_chart(counts_chart(atlas, shares), key="atlas-counts", config={"displayModeBar": False})
    table = {"class": ["all graphs" if name == ALL else class_name(name, short=True) for name in names]}
    for n in range(5, atlas.largest + 1):
        table[f"n = {n}"] = [f"{atlas.counts[name][n - 1]:,}" for name in names]
    table["n = 10"] = [f"{TEN_VERTICES[name]:,}" if name in TEN_VERTICES else "" for name in names]
    aligned = {column: st.column_config.TextColumn(alignment="right") for column in list(table)[1:]}
    with right:
        st.dataframe(table, hide_index=True, column_config=aligned)
        say(
            "Graphs with n vertices, up to isomorphism. “Alternately orientable” counts cocomparability "
            "graphs only. An empty cell has not been counted.",
            tone="small",
        )


def gallery() -> None:
    """The minimal non-PI graphs, by the kind of their simplest proof."""
    atlas = load()
    st.header(
        f"The {len(atlas.entries)} minimal non-PI graphs with up to {atlas.largest} vertices",
        anchor="gallery",
    )
    say(
        "Each is not PI, and becomes PI when any one vertex goes. Click one to see its proof. Entry 8.3 is "
        "the third with 8 vertices. Names such as X₃₀ are those of graphclasses.org, and “co-” means the "
        "complement. A dense graph is often simple as an order: its Hasse diagram joins x to a higher y when "
        "x is left of y with nothing between. Those refuted by paths have no such order."
    )
    drawn_as = options.switch("drawn", "Draw each as", _DRAWINGS, "atlas-drawn")
    for kind in ProofKind:
        entries = [entry for entry in atlas.entries if proof_of_code(entry.graph6).kind == kind]
        heading, meaning = GROUPS[kind]
        st.header(f"{heading}: {len(entries)} graphs", anchor=False)
        say(meaning, tone="small")
        figure = COMMONS.get(("gallery", kind, drawn_as), partial(gallery_figure, entries, drawn_as))
        show(figure, f"gallery-{kind}", on_click=_clicked, quiet=True)


def _clicked(key: str) -> None:
    kind, _, value = key.partition(":")
    if kind == "class":
        state.set_option("class", value)
    elif kind in _DESTINATIONS:
        with state.reporting_errors():
            state.open_document(Document.from_graph6(value))
            st.session_state["atlas-destination"] = _DESTINATIONS[kind]
