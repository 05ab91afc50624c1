"""What surrounds every page: the style sheet, the strip, the notice, and the corner with the link."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from pi_engine import InputError
from pi_explorer._model import outline
from pi_explorer._model.faults import report_for_link
from pi_explorer._model.paths import PACKAGE
from pi_explorer._model.prose import count
from pi_explorer._shell import state
from pi_explorer._shell.components import WEB, mount
from pi_explorer._shell.downloads import graph_download
from pi_explorer._shell.text import say

ICON = WEB / "icon.svg"


def apply_style() -> None:
    """Load the style sheets of prose and of the page."""
    st.html(PACKAGE / "_pictures" / "web" / "prose.css")
    st.html(WEB / "page.css")


def show_strip(page: str) -> None:
    """On the first page and the stage pages, all stages: passed, failing, or not reached."""
    if page in outline.TITLES or not page:
        verdict = state.session().base.result.verdict
        stages = [
            {"name": name, "title": title, "status": outline.status(name, verdict)}
            for name, title in outline.TITLES.items()
        ]
        mount("strip", "strip", {"stages": stages, "page": page})


def show_notice() -> None:
    """What was understood of the last input, or what was wrong with it."""
    if notice := state.session().notice:
        say(notice[0], tone="error" if notice[1] else "info")


@contextmanager
def guard() -> Iterator[None]:
    """A fault becomes a message, and the link to the graph survives it."""
    try:
        yield
    except Exception as fault:
        if not isinstance(fault, InputError):
            logging.getLogger(__name__).exception("A page failed.")
        show_fault(fault)


def show_fault(fault: Exception) -> bool:
    """Also for `st.App`, which passes on what a callback or a dialog raises. True keeps its own box away."""
    say(str(fault) if isinstance(fault, InputError) else report_for_link(fault), tone="error")
    return True


def share(page: str) -> None:
    """The verdict in brief, and the link, which this also writes to the address."""
    subject, query = state.current(), state.query()
    size = count(subject.n, "element") if subject.is_order else count(subject.n, "vertex")
    verdict = ("" if subject.result.is_pi else "not ") + ("linear-interval" if subject.is_order else "PI")
    with st.container(width="content"):
        say(f"{size}, {verdict}", tone="small")
    with st.container(width="content"):
        mount("address", "address", {"query": query, "page": page, "session": state.session().token})
    if query is None:
        with st.popover("Too large for a link"):
            say("This graph does not fit in an address, so a reload would lose it. Share it as a file.")
            graph_download(subject.document, "GraphML", "corner")
