"""Words on the page. Anything that may hold a user's text goes through `say`, never through Markdown."""

from contextlib import AbstractContextManager, nullcontext

import streamlit as st

from pi_explorer._model import prose
from pi_explorer._model.prose import Tone


def say(*sentences: str, tone: Tone = "") -> None:
    """One paragraph of prose."""
    st.html(prose.paragraph_html(*sentences, tone=tone))


def opening(question: str, why: str, answer: str, facts: str = "") -> None:
    """The top of a page, with its terms marked."""
    st.html(prose.opening_html(question, why, answer, facts))


def working(what: str, n: int) -> AbstractContextManager[None]:
    """A spinner for work on n vertices, unless that is so few that it would only flicker."""
    return st.spinner(what, show_time=True) if n > 100 else nullcontext()
