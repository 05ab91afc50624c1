"""The proof, and the obstruction on which it rests."""

from functools import partial

import streamlit as st

from pi_engine import bitsets
from pi_engine.analysis._obstructions import argued_obstruction, small_obstructions
from pi_engine.bitsets import Bitset
from pi_explorer._features.stages import STAGES
from pi_explorer._features.why_not.culprit import EFFORT, SEARCHED_WHOLE, Culprit, quick_culprit
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import navigation, state
from pi_explorer._shell.figures import show
from pi_explorer._shell.progress import follow
from pi_explorer._shell.text import opening, say
from pi_explorer._shell.work.task import SMALL, Task

_SECONDS = 60
_MOST_OBSTRUCTIONS = 12


def chosen(subject: Subject) -> Culprit:
    """The obstruction under the simplest proof, unless the link asks for another."""
    first = _first(subject)
    if state.number("obstruction", _MOST_OBSTRUCTIONS) == 1 or not (others := _others(first)):
        return first
    mask = others[state.number("obstruction", len(others) + 1) - 2]
    return subject.memo(("culprit", mask), lambda: Culprit.simplest(subject, mask))


def why(culprit: Culprit) -> Figure:
    """The proof in a few sentences, and then step by step."""
    opening("Why can no triangles represent it?", culprit.argument.reason, culprit.argument.verdict)
    show(culprit.lesson.figure, "why")
    return Figure(culprit.lesson.figure.pictures())


def where(subject: Subject) -> tuple[Culprit, Figure]:
    """What the obstruction is, and the ways on from it."""
    culprit = chosen(subject)
    say(prose.with_terms(" ".join(culprit.where())))
    with st.container(horizontal=True, vertical_alignment="center"):
        if total := len(_others(_first(subject))):
            number = state.number("obstruction", total + 1)
            st.button(
                f"Another obstruction ({number} of {total + 1} found)",
                icon=":material/cached:",
                key="another-obstruction",
                on_click=state.set_option,
                args=("obstruction", str(number + 1) if number <= total else ""),
            )
        if not culprit.is_whole:
            st.button(
                "Open the obstruction",
                icon=":material/zoom_in:",
                key="open-obstruction",
                on_click=lambda: state.open_document(
                    culprit.alone.document, "This is the obstruction alone."
                ),
            )
        stage = next(stage for stage in STAGES if stage.refuses_as is subject.result.verdict)
        navigation.link(stage.name, f"The algorithm’s own proof: {stage.title}", ":material/memory:")
        fresh = dict.fromkeys(("level", "seed", "mine"), "")
        navigation.link("practice", "Try such a proof", ":material/edit:", options={"kind": "prove", **fresh})
    with st.expander("The whole proof as text"):
        steps = "".join(f"<li>{prose.to_html(sentence)}</li>" for sentence in culprit.lesson.proof)
        st.html(f'<ol class="prose">{steps}</ol>')
    return culprit, culprit.lesson.figure


def _first(subject: Subject) -> Culprit:
    if subject.n > SEARCHED_WHOLE:
        search = partial(argued_obstruction, subject.result, bitsets.everything(subject.n), EFFORT)
        task = subject.memo("simplest-task", lambda: Task(search, _SECONDS))
        follow(task, "Looking for the simplest proof…", "simplest", stop="Take any proof")
        if answer := task.last:
            return subject.memo("simplest-found", lambda: Culprit(subject, answer[0], given=answer[1]))
    return quick_culprit(subject)


def _others(first: Culprit) -> list[Bitset]:
    """Smallest first."""
    subject = first.whole
    if first.is_whole and first.found.minimal:
        return []
    search = partial(small_obstructions, subject.result, _MOST_OBSTRUCTIONS, 150_000 + 4 * subject.n**2)
    task = subject.memo("obstructions", lambda: Task(search, _SECONDS, small=subject.n <= SMALL))
    follow(task, "Looking for other obstructions…", "obstructions")
    return [mask for mask in task.last or () if mask != first.found.suspects][: _MOST_OBSTRUCTIONS - 1]
