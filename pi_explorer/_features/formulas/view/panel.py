"""One row on the current graph's φ₁ ∧ φ₂″: whether it is gradually mixed, and its file."""

from functools import partial

import streamlit as st

from pi_engine.analysis.graph_formula import graph_formula
from pi_explorer._features.formulas.findings import SECOND_LOOK, graph_dimacs, listed_formula
from pi_explorer._model.subject import Subject, reached
from pi_explorer._shell import navigation, state
from pi_explorer._shell.downloads import offer
from pi_explorer._shell.text import say

MAX_WRITTEN = 400_000
"""The most clauses of φ₁ in a download."""


def formula_panel(subject: Subject) -> None:
    """For the Clauses page. It shows nothing for a graph that has no formula."""
    if subject.result.clauses is None:
        return
    listed, breach = listed_formula(subject)
    if breach:
        words = f"φ₁ ∧ φ₂″ is not gradually mixed. {breach.explain(listed.formula, numbered=False)}"
    elif listed.whole:
        words = f"φ₁ ∧ φ₂″ is gradually mixed{'' if listed.formula.clauses else ', having no clauses'}."
        words += " Such a mix of long and short clauses is as easy to solve as 2-SAT."
    else:
        words = (
            f"Whether φ₁ ∧ φ₂″ is gradually mixed is open: only {SECOND_LOOK:,} clauses of φ₁ were checked."
        )
    with st.container(horizontal=True, vertical_alignment="center"):
        say(words)
        graph_dimacs_button(subject)
        if st.button("Open in the formula lab", icon=":material/science:", key="to-formulas"):
            state.set_option("formula", "graph")
            navigation.go("formulas")


def graph_dimacs_button(subject: Subject) -> None:
    """The whole formula or none of it. A long φ₁ is listed only after a first click."""
    listed, _ = listed_formula(subject)
    if not listed.whole:
        asked = subject.memo("long formula", list[bool])
        if not asked and not st.button("Prepare DIMACS CNF", key="prepare-dimacs"):
            return
        asked[:] = [True]
        with st.spinner("Listing φ₁…", show_time=True):
            clauses = reached(subject.result.clauses)
            listed = subject.memo("whole formula", partial(graph_formula, clauses, MAX_WRITTEN))
    if listed.whole:
        offer("DIMACS CNF", partial(graph_dimacs, subject, listed.formula), "formula.cnf", "graph")
    else:
        say(
            f"φ₁ has more than {MAX_WRITTEN:,} clauses, too many for a download. In Python, "
            "pi_engine.analysis.graph_formula lists them all.",
            tone="small",
        )
