"""The lab on Section 2 of the paper: gradually mixed formulas, and their solver."""

import streamlit as st

from pi_explorer._features.formulas.view import lab as formulas
from pi_explorer._model.prose import term
from pi_explorer._shell import navigation, state
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.text import say

heading = st.container(horizontal=True, vertical_alignment="center")
heading.title("Gradually mixed formulas", anchor=False, width="stretch")
say(
    "A clause such as (a ∨ ¬b) asks that one of its literals be true.",
    f"Clauses of two literals are easy ({term('2-SAT')}), and of three hard. Two conditions make a mix easy.",
)

row = st.container(horizontal=True, vertical_alignment="center")
subject, source = state.current(), formulas.choose_source(row)
lab = figure = None
if source == "lemma16":
    figure = formulas.show_counterexample()
elif lab := formulas.lab_of(source, subject):
    figure = lab.figure
    linked = source != "own" or bool(state.option("cnf")) or not lab.findings.formula.clauses
    formulas.show_lab(lab, linked, row)
else:
    formulas.show_no_formula(subject)

if figure:
    with heading:
        download_menu(figure, "formula")
    with st.container(horizontal=True, vertical_alignment="center", key="formula-files"):
        formulas.downloads(source, subject, lab)
        navigation.link("proof", "Why the repair always works", ":material/verified:")
