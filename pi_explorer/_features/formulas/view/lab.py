"""The widgets of the formula lab. The user's own formula lives in the session, and in the link if it fits."""

from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pi_engine import InputError
from pi_engine.sat.cnf import write_dimacs
from pi_engine.sat.formula import Formula
from pi_explorer._features.formulas import findings as found
from pi_explorer._features.formulas.counterexample import STATEMENTS, counterexample
from pi_explorer._features.formulas.examples import EXAMPLES
from pi_explorer._features.formulas.findings import Findings
from pi_explorer._features.formulas.solving import formula_figure
from pi_explorer._features.formulas.view.panel import graph_dimacs_button
from pi_explorer._features.stages import failing_stage
from pi_explorer._model.prose import with_terms
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import navigation, options, state
from pi_explorer._shell.downloads import offer
from pi_explorer._shell.figures import show
from pi_explorer._shell.text import say

SOURCES = {name: example.title for name, example in EXAMPLES.items()}
SOURCES |= {"lemma16": "K₂,₂,₂,₂ and Lemma 16", "graph": "The current graph", "own": "Your own"}
MAX_TYPED, MAX_LINKED = 20_000, 1500
_STYLE = Path(__file__).parent.parent / "web" / "lab.css"


@dataclass(frozen=True)
class Lab:
    """A formula that has been read, with its text if that fits in the box."""

    findings: Findings
    figure: Figure
    text: str

    @classmethod
    def of(cls, findings: Findings, text: str | None = None) -> "Lab":
        """With no text given, the formula is spelled out."""
        text = str(findings.formula) if text is None else text
        return cls(
            findings, formula_figure(findings), text if findings.whole and len(text) <= MAX_TYPED else ""
        )


def choose_source(row: DeltaGenerator | None = None) -> str:
    """The sources, in a row. Returns the key of the chosen one."""
    if "formula-error" not in st.session_state:
        st.session_state["formula-error"] = ""
        if (linked := state.option("cnf")) and state.option("formula", "own") == "own":
            st.session_state["formula-text"] = linked
            _on_typed()
    if st.session_state.get("formula-error-at") != state.option("formula"):
        st.session_state["formula-error"] = ""
    own: Lab | None = st.session_state.get("formula-own")
    choices = {name: title for name, title in SOURCES.items() if own or name != "own"}
    with row or st.container(horizontal=True):
        source = options.switch("formula", "Formula", choices, "formula-source")
        with st.popover("Upload", icon=":material/upload:", key="formula-menu", on_change="rerun"):
            st.file_uploader(
                "A DIMACS CNF file",
                key="formula-file",
                on_change=_on_upload,
                max_upload_size=found.MAX_BYTES // 10**6,
            )
    text = own.text if own and source == "own" else ""
    state.set_option_if_room("cnf", text if len(text) <= MAX_LINKED else "")
    return source


def _on_typed() -> None:
    _adopt(st.session_state["formula-text"])


def _on_upload() -> None:
    if file := st.session_state["formula-file"]:
        _adopt(file.getvalue())
        st.session_state["formula-menu"] = False


def _adopt(data: bytes | str) -> None:
    try:
        own = Lab.of(found.examine_input(data), data if isinstance(data, str) else None)
    except InputError as error:
        st.session_state.update({"formula-error": str(error), "formula-error-at": state.option("formula")})
        return
    st.session_state.update({"formula-own": own, "formula-error": ""})
    state.set_option("formula", "own")


@cache
def _example(name: str) -> Lab:
    return Lab.of(found.examine_input(EXAMPLES[name].text), EXAMPLES[name].text)


def lab_of(source: str, subject: Subject) -> Lab | None:
    """The chosen formula; None for a graph that has none."""
    if source == "own":
        own: Lab = st.session_state["formula-own"]
        return own
    if source != "graph":
        return _example(source)
    if subject.result.clauses is None:
        return None
    return subject.shared("formula lab", partial(_graph_lab, subject))


def _graph_lab(subject: Subject) -> Lab:
    listed, _ = found.listed_formula(subject)
    note = (
        "these are the graph’s φ₁ and φ₂″. If they have other solutions, Coloring may take one of those"
        if listed.formula.clauses
        else "both φ₁ and φ₂″ of the current graph are empty"
    )
    return Lab.of(found.examine(replace(listed.formula, notes=(note,)), listed.whole))


def show_error() -> None:
    """What was wrong with the last text or file."""
    if error := st.session_state["formula-error"]:
        say(f"{error}\nThis page still shows the answer for the previous formula.", tone="error")


def show_lab(lab: Lab, linked: bool, row: DeltaGenerator | None = None) -> None:
    """The answer in `row`, the text beside the two conditions, and the steps."""
    findings = lab.findings
    failed = findings.run.refutation if findings.run else findings.breaches
    with row or st.container():
        say(found.headline(findings), tone="no" if failed else "yes" if findings.run else "info")
    with _words():
        left, right = st.columns(2, gap="medium")
        with left:
            _text_box(lab)
        with right:
            if findings.run:
                say(found.outcome(findings.run, findings.brief, 12))
            else:
                say(*found.condition_sentences(findings))
            say(*found.CONDITIONS, tone="small")
            say(*found.remarks(findings), "It is too long for the link." if not linked else "", tone="small")
        show_error()
    if findings.formula.clauses:
        show(lab.figure, "formula-figure")


def _words() -> DeltaGenerator:
    """For what stands above the pictures, but on a phone below them."""
    st.html(_STYLE)
    return st.container(key="formula-words")


def _text_box(lab: Lab) -> None:
    """Text with a mistake stays in it."""
    if not st.session_state["formula-error"] or "formula-text" not in st.session_state:
        st.session_state["formula-text"] = lab.text
    too_long = (
        "This formula is too long for the box. " if lab.findings.formula.clauses and not lab.text else ""
    )
    st.text_area(
        "Change a clause, then leave the box. Write ∨ ∧ ¬, or `|` `&` `~`, or the words or, and, not.",
        key="formula-text",
        placeholder=f"{too_long}Type one here, such as (a | b | ~c) & (c | d) & (a | d)",
        on_change=_on_typed,
        height=100,
        persist_state="session",
    )


def show_no_formula(subject: Subject) -> None:
    """For a graph that is refused before the Clauses stage."""
    show_error()
    if stage := failing_stage(subject):
        say(
            f"The current graph has no formula, because its run ends at the stage {stage.title}.", tone="info"
        )
        navigation.link(stage.name, f"See why, at {stage.title}", ":material/troubleshoot:")


def show_counterexample() -> Figure:
    """What is wrong with Lemma 16, and the demonstration."""
    show_error()
    columns = _words().columns(3, gap="medium")
    for column, (title, statement) in zip(columns, STATEMENTS.items(), strict=True):
        with column:
            st.markdown(f"**{title}**")
            say(with_terms(statement), tone="small")
    _, figure = counterexample()
    show(figure, "formula-figure")
    return figure


def downloads(source: str, subject: Subject, lab: Lab | None) -> None:
    """The formula, and its answer in full."""
    formula: Formula = lab.findings.formula if lab else counterexample()[0].formula
    if source == "graph":
        graph_dimacs_button(subject)
    else:
        offer("DIMACS CNF", partial(write_dimacs, formula), "formula.cnf", source)
    if lab and (run := lab.findings.run):
        most = 6 * len(formula.clauses)
        offer("Answer as text", lambda: found.outcome(run, formula, most) + "\n", "answer.txt", source)
