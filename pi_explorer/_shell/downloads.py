"""Download buttons. Each file is made when its button is pressed."""

import json
import pkgutil
from collections.abc import Callable, Sequence
from functools import partial
from threading import Event

import streamlit as st

from pi_engine import InputError
from pi_engine.formats import write_csv, write_dot, write_edge_list, write_graph6, write_graphml
from pi_engine.recognition import renamed
from pi_explorer._model.document import Document
from pi_explorer._model.faults import report_for_link
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.render.export import FILE_TYPES, export
from pi_explorer._pictures.scene import Scene
from pi_explorer._shell import navigation
from pi_explorer._shell.assumptions import in_fragment_run
from pi_explorer._shell.figures import printable
from pi_explorer._shell.progress import BEAT_SECONDS, status
from pi_explorer._shell.text import say
from pi_explorer._shell.work.task import SMALL, Task

_WRITERS = {
    "graph6": (write_graph6, "g6"),
    "Edge list": (write_edge_list, "txt"),
    "CSV": (write_csv, "csv"),
    "GraphML": (write_graphml, "graphml"),
    "DOT": (write_dot, "gv"),
}
_PICTURES = {"svg": "SVG", "pdf": "PDF", "png": "PNG", "tex": "TikZ"}
SECONDS = 120
"""The time limit of a download."""


class _Errand:
    """One press of a download button. The thread that makes the file leaves word here for the page."""

    def __init__(self, make: Callable[[], str | bytes], seconds: float) -> None:
        self.task = Task(make, seconds) if seconds else None
        self.pressed, self.ended, self.fault = False, Event(), ""
        self._make = make

    def run(self) -> str | bytes:
        try:
            return self.task.result() if self.task else self._make()
        except Exception as fault:
            self.fault = str(fault) if isinstance(fault, InputError) else report_for_link(fault)
            raise
        finally:
            self.ended.set()


def offer(
    label: str,
    make: Callable[[], str | bytes],
    file_name: str,
    key: str,
    mime: str = "text/plain",
    seconds: float = 0,
) -> None:
    """`make` runs in another thread, where there is no session.

    With `seconds`, its time limit, it runs in a worker process and can be canceled. Then it must pickle.
    """
    _offer(label, partial(_Errand, make, seconds), file_name, f"{key}-{file_name}", mime)


@st.fragment
def _offer(label: str, new_errand: Callable[[], _Errand], file_name: str, key: str, mime: str) -> None:
    before: _Errand | None = st.session_state.get(f"{key}-errand")
    pressed = before if before and before.pressed else None
    busy = pressed if pressed and not pressed.ended.wait(BEAT_SECONDS) and in_fragment_run() else None
    errand = st.session_state[f"{key}-errand"] = busy or new_errand()
    st.download_button(
        label, errand.run, file_name, mime, key=key, on_click=setattr, args=(errand, "pressed", True)
    )
    if busy:
        if busy.task:
            st.progress(*status(busy.task, "Making it…"), width=160)
            st.button("Cancel", key=f"{key}-cancel", on_click=busy.task.cancel)
        # A fragment cannot be interrupted, so it hears Cancel only between two runs.
        st.rerun(scope="fragment")
    if pressed and pressed.fault:
        say(f"There is no {file_name}. {pressed.fault}", tone="error")


def graph_download(document: Document, label: str, key: str) -> None:
    """The graph in one format."""
    name = f"{'order' if document.is_order else 'graph'}.{_WRITERS[label][1]}"
    offer(label, partial(_written, document, label), name, key, seconds=_limit(len(document.names)))


def run_downloads(subject: Subject, key: str) -> None:
    """The web page, the handout, the result record, and the graph in every format."""
    link = navigation.permalink()
    page, handout = (partial(_export, name, subject, link) for name in ("page:run_page", "handout:handout"))
    with st.container(horizontal=True):
        offer("Web page (HTML)", page, "run.html", key, "text/html", SECONDS)
        offer("Handout (PDF)", handout, "handout.pdf", key, "application/pdf", SECONDS)
        record = partial(_record, subject)
        offer("Result record (JSON)", record, "result.json", key, "application/json", _limit(subject.n))
    with st.container(horizontal=True):
        for label in list(_WRITERS)[subject.is_order :]:
            graph_download(subject.document, label, key)


def download_menu(
    figure: Figure | None,
    key: str,
    subject: Subject | None = None,
    more: Callable[[], Sequence[Scene]] = tuple,
) -> None:
    """A button that opens the downloads of a figure's pictures, and those of the whole run if given.

    `more` gives pictures that are not on the page.
    """
    if st.button("Download", icon=":material/download:", key=f"{key}-downloads", shortcut="D"):
        _downloads(figure, key, subject, more)


# A dialog, unlike a popover, takes the keyboard's focus.
@st.dialog("Download", width="medium")
def _downloads(
    figure: Figure | None, key: str, subject: Subject | None, more: Callable[[], Sequence[Scene]]
) -> None:
    if scenes := [*(printable(figure) if figure else ()), *more()]:
        titles = dict(enumerate(scene.title for scene in scenes))
        scene = scenes[st.selectbox("Picture", titles, format_func=titles.__getitem__, key=f"{key}-picture")]
        plain = st.checkbox("Black and white", key=f"{key}-monochrome")
        link = navigation.permalink()
        with st.container(horizontal=True):
            for suffix, label in _PICTURES.items():
                make = partial(export, scene, suffix, monochrome=plain, link=link)
                seconds = 0 if suffix == "tex" else SECONDS  # The server itself never loads Matplotlib.
                offer(label, make, f"{scene.name}.{suffix}", key, FILE_TYPES[suffix], seconds)
    if subject:
        st.caption("The whole run, and the graph itself")
        run_downloads(subject, key)


def _limit(n: int) -> float:
    return SECONDS if n > SMALL else 0


def _export(name: str, subject: Subject, link: str) -> str | bytes:
    # By name, as the menu names its pages: the shell imports no feature.
    made: str | bytes = pkgutil.resolve_name(f"pi_explorer._features.export.{name}")(subject, link)
    return made


def _written(document: Document, label: str) -> str:
    return _WRITERS[label][0](document.to_networkx()).rstrip("\n") + "\n"


def _record(subject: Subject) -> str:
    return json.dumps(renamed(subject.result, subject.names).to_dict(), ensure_ascii=False) + "\n"
