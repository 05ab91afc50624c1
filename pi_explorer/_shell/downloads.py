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
from pi_explorer._shell.assumptions import hold_download, in_fragment_run
from pi_explorer._shell.figures import printable
from pi_explorer._shell.progress import BEAT_SECONDS, LIMIT_SECONDS, status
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


class _Errand:
    """One press of a download button. The thread that makes the file leaves word here for the page."""

    def __init__(self, make: Callable[[], str | bytes], seconds: float, file_name: str, mime: str) -> None:
        self.task = Task(make, seconds) if seconds else None
        self.file_name, self.mime, self._make = file_name, mime, make
        self.pressed = self.begun = False
        self.ended, self.fault = Event(), ""

    def run(self) -> bytes:
        self.begun = True
        try:
            made = self.task.result() if self.task else self._make()
            data = made.encode() if isinstance(made, str) else made
            hold_download(data, self.mime, self.file_name)
            return data
        except Exception as fault:
            self.fault = str(fault) if isinstance(fault, InputError) else report_for_link(fault)
            raise
        finally:
            self.ended.set()

    def is_under_way(self) -> bool:
        """A click asks for the file and for a run of the page, and either may start first."""
        return self.pressed and not self.ended.wait(0 if self.begun else BEAT_SECONDS) and self.begun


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
    with st.container(width="content"):
        _offer(label, partial(_Errand, make, seconds, file_name, mime), f"{key}-{file_name}")


@st.fragment
def _offer(label: str, new_errand: Callable[[], _Errand], key: str) -> None:
    last: _Errand = st.session_state.get(f"{key}-errand") or new_errand()
    busy = in_fragment_run() and last.is_under_way()
    errand = st.session_state[f"{key}-errand"] = last if busy else new_errand()
    press = partial(setattr, errand, "pressed", True)
    st.download_button(label, errand.run, errand.file_name, errand.mime, key=key, on_click=press)
    if busy:
        if errand.task:
            st.progress(*status(errand.task, "Making it…"), width=150)
            st.button("Cancel", key=f"{key}-cancel", on_click=errand.task.cancel)
        # A fragment cannot be interrupted, so it hears Cancel only between two runs.
        errand.ended.wait(BEAT_SECONDS)
        st.rerun(scope="fragment")
    if last.fault:
        say(f"There is no {last.file_name}. {last.fault}", tone="error")


def graph_download(document: Document, label: str, key: str) -> None:
    """The graph in one format."""
    name = f"{'order' if document.is_order else 'graph'}.{_WRITERS[label][1]}"
    offer(label, partial(_written, document, label), name, key, seconds=_limit(len(document.names)))


def run_downloads(subject: Subject, key: str) -> None:
    """The web page, the handout, the result record, and the graph in every format."""
    link = navigation.permalink()
    page, handout = (partial(_export, name, subject, link) for name in ("page:run_page", "handout:handout"))
    with st.container(horizontal=True):
        offer("Web page (HTML)", page, "run.html", key, "text/html", LIMIT_SECONDS)
        offer("Handout (PDF)", handout, "handout.pdf", key, "application/pdf", LIMIT_SECONDS)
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
                seconds = 0 if suffix == "tex" else LIMIT_SECONDS  # Matplotlib stays out of the server.
                offer(label, make, f"{scene.name}.{suffix}", key, FILE_TYPES[suffix], seconds)
    if subject:
        st.caption("The whole run, and the graph itself")
        run_downloads(subject, key)


def _limit(n: int) -> float:
    return LIMIT_SECONDS if n > SMALL else 0


def _export(name: str, subject: Subject, link: str) -> str | bytes:
    # By name, as the menu names its pages: the shell imports no feature.
    made: str | bytes = pkgutil.resolve_name(f"pi_explorer._features.export.{name}")(subject, link)
    return made


def _written(document: Document, label: str) -> str:
    return _WRITERS[label][0](document.to_networkx()).rstrip("\n") + "\n"


def _record(subject: Subject) -> str:
    return json.dumps(renamed(subject.result, subject.names).to_dict(), ensure_ascii=False) + "\n"
