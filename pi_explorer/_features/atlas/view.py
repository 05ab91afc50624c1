"""The parts of the atlas page."""

import streamlit as st

from pi_engine.analysis.ladder import CLASSES, classify_result
from pi_explorer._features.atlas.chart import counts_chart
from pi_explorer._features.atlas.data import load
from pi_explorer._features.atlas.diagram import STAGE_OF, gallery_figure, ladder_figure
from pi_explorer._features.atlas.witness import DEFINITIONS, witness_lesson
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import navigation, state
from pi_explorer._shell.figures import show
from pi_explorer._shell.text import say, working

_DESTINATIONS = {"open": "", "debug": "why-not"}


def follow_click() -> None:
    """Leave for the graph that was clicked. A callback cannot switch pages itself."""
    if (address := st.session_state.pop("atlas-destination", None)) is not None:
        navigation.go(address)


def ladder(subject: Subject) -> Figure:
    """The inclusion diagram, and the witness of the chosen class."""
    with working("Deciding the classes…", subject.n):
        answers = subject.memo("ladder", lambda: classify_result(subject.result))
    members = {name: answer.member for name, answer in answers.items()}
    name = state.option("class") if state.option("class") in CLASSES else "simple-triangle"
    diagram = ladder_figure(members, name)
    show(diagram, "ladder", on_click=_clicked, quiet=True)
    lesson = subject.memo(("witness", name), lambda: witness_lesson(subject, name, answers[name]))
    # Pictures grow to fill their column, and would then run off a small screen.
    share = min(0.72, 0.03 + sum(scene.width for scene in lesson.figure.scenes) / 1300)
    words, picture = st.columns((1 - share, share), gap="medium")
    with words:
        it = "The incomparability graph of the order" if subject.is_order else "The current graph"
        kind = f"{'an' if name == 'interval' else 'a'} {name} graph"
        say(f"{it} is {'' if members[name] else 'not '}{kind}.", tone="yes" if members[name] else "no")
        say(*lesson.sentences)
        say(DEFINITIONS[name], tone="small")
        if not subject.result.is_pi:
            navigation.link("why-not", "Why is it not PI?", ":material/troubleshoot:")
    with picture:
        show(lesson.figure, "witness", subject, quiet=True)
    return Figure((*lesson.figure.scenes, *diagram.scenes))


def counts() -> None:
    """How many graphs each class has."""
    atlas = load()
    sizes = list(range(1, atlas.largest + 1))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.header("How many graphs each class has", anchor=False)
        shares = st.toggle("As a share of all graphs", key="atlas-shares")
    left, right = st.columns((11, 10), gap="medium", vertical_alignment="center")
    left.plotly_chart(counts_chart(atlas, shares), key="atlas-counts", config={"displayModeBar": False})
    table = {f"n = {n}": [numbers[n - 1] for numbers in reversed(atlas.counts.values())] for n in sizes[3:]}
    formats = {column: st.column_config.NumberColumn(format="%,d") for column in table}
    right.dataframe({"class": list(reversed(atlas.counts)), **table}, hide_index=True, column_config=formats)


def gallery() -> None:
    """The minimal non-PI graphs, by size and by the stage that refuses them."""
    atlas = load()
    st.header(
        f"The {len(atlas.entries)} minimal non-PI graphs with up to {atlas.largest} vertices", anchor=False
    )
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        all_sizes = sorted({entry.vertices for entry in atlas.entries})
        sizes = st.pills(
            "Vertices", all_sizes, selection_mode="multi", key="atlas-sizes", persist_state="session"
        )
        stages = st.pills(
            "Refused at the stage",
            list(STAGE_OF.values()),
            selection_mode="multi",
            key="atlas-stages",
            persist_state="session",
        )
        entries = [
            entry
            for entry in atlas.entries
            if entry.vertices in (sizes or all_sizes) and (not stages or STAGE_OF[entry.verdict] in stages)
        ]
        say(f"Showing {len(entries)} of {len(atlas.entries)}.", "Click one to debug it." if entries else "")
    say(
        "Each is not PI, and becomes PI when any one vertex goes. Order refuses those that are not "
        "cocomparability graphs, Conflict graph those that are not trapezoid graphs, and Coloring the rest.",
        tone="small",
    )
    show(gallery_figure(entries), "gallery", on_click=_clicked, quiet=True)


def _clicked(key: str) -> None:
    kind, _, value = key.partition(":")
    if kind == "class":
        state.set_option("class", value)
    elif kind in _DESTINATIONS:
        with state.reporting_errors():
            state.open_document(Document.from_graph6(value))
            st.session_state["atlas-destination"] = _DESTINATIONS[kind]
