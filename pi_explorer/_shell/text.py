"""Words on the page. Anything that may hold a user's text goes through `say`, never through Markdown."""

import re
from contextlib import AbstractContextManager, nullcontext

import streamlit as st

from pi_explorer._model import prose
from pi_explorer._model.prose import Tone


def say(*sentences: str, tone: Tone = "") -> None:
    """One paragraph of prose."""
    role = {"error": ' role="alert"', "yes": ' role="status"', "no": ' role="status"'}.get(tone, "")
    st.html(f'<p class="prose {tone}"{role}>{prose.to_html(" ".join(filter(None, sentences)))}</p>')


def opening(question: str, why: str, answer: str, facts: str = "") -> None:
    """The top of a page, with its terms marked. On a phone, `why` is folded under the question."""
    question, why, answer, facts = map(
        prose.to_html, prose.with_terms("\0".join((question, why, answer, facts))).split("\0")
    )
    st.html(
        f'<div class="opening"><p class="prose wide"><b>{question}</b> {why}</p>'
        f'<details class="prose narrow"><summary><b>{re.sub("</?dfn[^>]*>", "", question)}</b></summary>'
        f'{why}</details><p class="prose">{answer} <span class="facts">{facts}</span></p></div>'
    )


def working(what: str, n: int) -> AbstractContextManager[None]:
    """A spinner for work on n vertices, unless that is so few that it would only flicker."""
    return st.spinner(what, show_time=True) if n > 100 else nullcontext()
