"""The lab on Section 2 of the paper: gradually mixed formulas, and their solver."""

import streamlit as st

from pi_explorer._features.formulas.view import lab as formulas
from pi_explorer._shell import state
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.text import say

heading = st.container(horizontal=True, vertical_alignment="center")
heading.title("Gradually mixed formulas", anchor=False, width="stretch")
with heading, st.popover("Definition", icon=":material/menu_book:"):
    say(
        "φ₁ holds the clauses with three literals, and φ₂ those with two. The dual of a clause negates "
        "each of its literals. φ₁ ∧ φ₂ is gradually mixed if both of these hold."
    )
    say("Condition 1. No clause of φ₁ shares exactly one literal with another, or with the dual of another.")
    say("Condition 2. If φ₁ has (a ∨ b ∨ c) and φ₂ has (d ∨ ¬a), then φ₂ has (d ∨ b) or (d ∨ c).")
    say(
        "As in the proof of Theorem 1, the formula is cleaned first. So a tautology breaks no condition, and "
        "neither does a unit clause, for which the solver builds φ₀. A clause such as (d ∨ d ∨ ¬a) may meet "
        "either condition.",
        tone="small",
    )
say(
    "Two conditions make a mix of long and short clauses as easy as 2-SAT: step through the solver.",
    "Then delete or change a clause, and see which condition breaks.",
)

subject, source = state.current(), formulas.choose_source()
if source == "lemma16":
    figure = formulas.show_counterexample()
    with heading:
        formulas.downloads(source, subject, None)
        download_menu(figure, "formula")
elif lab := formulas.lab_of(source, subject):
    formulas.show_lab(
        lab, linked=source != "own" or bool(state.option("cnf")) or not lab.findings.formula.clauses
    )
    with heading:
        formulas.downloads(source, subject, lab)
        download_menu(lab.figure, "formula")
else:
    formulas.show_no_formula(subject)
