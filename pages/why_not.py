"""Why a graph is not PI, where it fails, how close it comes, and what would fix it."""

import streamlit as st

from pi_explorer._features.why_not import view as debugger
from pi_explorer._model.prose import with_terms
from pi_explorer._model.words import headline
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import state
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.text import say

subject = state.current()
top = st.container(horizontal=True, vertical_alignment="center")
with top:
    st.title("Why not PI?", anchor=False, width="content")
    say(
        with_terms(headline(subject.result.verdict, subject.is_order)),
        tone="yes" if subject.result.is_pi else "no",
    )
    if not subject.result.is_pi:
        debugger.shortcuts()
    debugger.undo_button()

if subject.result.is_pi:
    figures = [debugger.nothing_to_debug(subject)]
else:
    culprit = debugger.chosen(subject)
    figures = [debugger.why(culprit)]
    debugger.where(subject)
    figures += [debugger.how_close(subject), debugger.what_would_fix_it(culprit)]

with top:
    download_menu(Figure(tuple(scene for figure in figures for scene in figure.scenes)), "why-not", subject)
