"""Download buttons. Each file is made when its button is pressed."""

import json
import pkgutil
from collections.abc import Callable
from functools import partial

import streamlit as st

from pi_engine.formats import write_csv, write_dot, write_edge_list, write_graph6, write_graphml
from pi_engine.recognition import renamed
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.render.export import FILE_TYPES, export
from pi_explorer._shell import navigation

_WRITERS = {
    "graph6": (write_graph6, "g6"),
    "Edge list": (write_edge_list, "txt"),
    "CSV": (write_csv, "csv"),
    "GraphML": (write_graphml, "graphml"),
    "DOT": (write_dot, "gv"),
}
_PICTURES = {"svg": "SVG", "pdf": "PDF", "png": "PNG", "tex": "TikZ"}


def offer(
    label: str, make: Callable[[], str | bytes], file_name: str, key: str, mime: str = "text/plain"
) -> None:
    """`make` runs in another thread, where there is no session."""
    st.download_button(label, make, file_name, mime, key=f"{key}-{file_name}", on_click="ignore")


def graph_download(document: Document, label: str, key: str) -> None:
    """The graph in one format."""
    write, suffix = _WRITERS[label]
    name = "order" if document.is_order else "graph"
    offer(label, lambda: write(document.to_networkx()).rstrip("\n") + "\n", f"{name}.{suffix}", key)


def run_downloads(subject: Subject, key: str) -> None:
    """The handout, the result record, and the graph in every format."""
    link = navigation.permalink()
    with st.container(horizontal=True):
        offer("Handout (PDF)", partial(_handout, subject, link), "handout.pdf", key, "application/pdf")
        offer("Result record (JSON)", partial(_record, subject), "result.json", key, "application/json")
    with st.container(horizontal=True):
        for label in list(_WRITERS)[subject.is_order :]:
            graph_download(subject.document, label, key)


def download_menu(figure: Figure | None, key: str, subject: Subject | None = None) -> None:
    """A button that opens the downloads of a figure's pictures, and those of the whole run if given."""
    if st.button("Download", icon=":material/download:", key=f"{key}-downloads", shortcut="D"):
        _downloads(figure, key, subject)


# A dialog, unlike a popover, takes the keyboard's focus.
@st.dialog("Download", width="medium")
def _downloads(figure: Figure | None, key: str, subject: Subject | None) -> None:
    if figure and figure.scenes:
        titles = dict(enumerate(scene.title for scene in figure.scenes))
        scene = figure.scenes[
            st.selectbox("Picture", titles, format_func=titles.__getitem__, key=f"{key}-picture")
        ]
        plain = st.checkbox("Black and white", key=f"{key}-monochrome")
        link = navigation.permalink()
        with st.container(horizontal=True):
            for suffix, label in _PICTURES.items():
                make = partial(export, scene, suffix, monochrome=plain, link=link)
                offer(label, make, f"{scene.name}.{suffix}", key, FILE_TYPES[suffix])
    if subject:
        st.caption("The whole run, and the graph itself")
        run_downloads(subject, key)


def _handout(subject: Subject, link: str) -> bytes:
    # By name, as the menu names its pages: the shell imports no feature.
    made: bytes = pkgutil.resolve_name("pi_explorer._features.export.handout:handout")(subject, link)
    return made


def _record(subject: Subject) -> str:
    return json.dumps(renamed(subject.result, subject.names).to_dict(), ensure_ascii=False) + "\n"
