"""The Python side of the triangle board. Each challenge keeps its own drawing for the whole session."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import streamlit as st

from pi_engine import InputError
from pi_engine.analysis import drawings
from pi_engine.analysis.drawings import Obstacle, Placement
from pi_explorer._features.sandbox import board as boards
from pi_explorer._features.sandbox import challenges
from pi_explorer._features.sandbox.board import LIMIT, WIDTH, Board
from pi_explorer._features.sandbox.sheet import Sheet
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._shell import navigation, options, state
from pi_explorer._shell.components import mount
from pi_explorer._shell.text import say

STYLE = Path(__file__).parent / "web" / "lab.css"
TASKS = {"": "Free drawing"}
TASKS |= {key: f"Challenge {key}: {c.title.lower()}" for key, c in challenges.CHALLENGES.items()}
TASKS |= {"mine": "Challenge: use my graph"}
_PRESETS: dict[str, tuple[Callable[[Board, int], Board], str]] = {
    "Collapse the bases": (
        drawings.collapse_bases,
        "Each base is now a point, so the triangles are segments and this is a permutation graph.",
    ),
    "Apexes in base order": (
        drawings.align_apexes,
        "Triangles now meet only where their bases do, so this is an interval graph.",
    ),
}


def choose_task() -> str:
    """The key of the chosen challenge, or "" for free drawing."""
    return options.pick("challenge", "What to draw", TASKS, "sandbox-task", 300)


def _sheets() -> dict[str, Sheet]:
    sheets: dict[str, Sheet] = st.session_state.setdefault("sandbox-sheets", {})
    return sheets


def free_sheet(subject: Subject) -> Sheet:
    """The free drawing, after its buttons. Until it is changed, it follows the current graph."""
    if "" not in _sheets():
        _sheets()[""] = Sheet({})
        _begin(_sheets()[""], subject, state.option("triangles"))
    sheet = _sheets()[""]
    if sheet.about not in (None, subject.document):
        _begin(sheet, subject)
    noun = "order" if subject.is_order else "graph"
    if st.button(f"Start from the current {noun}", disabled=not subject.result.is_pi):
        _begin(sheet, subject)
    for label, (simplify, meaning) in _PRESETS.items():
        if st.button(label, disabled=not sheet.board):
            before, after = sheet.board, simplify(sheet.board, WIDTH)
            sheet.put(after, f"{meaning} {boards.changes(before, after)}")
            sheet.before, sheet.about = before, None
    if st.button("Send to the explorer", type="primary"):
        state.open_document(boards.document_of(sheet.board, subject.is_order))
        navigation.go("")
    state.set_option_if_room("triangles", "" if sheet.about else boards.to_option(sheet.board))
    return sheet


def _begin(sheet: Sheet, subject: Subject, linked: str = "") -> None:
    sheet.put(*boards.starting_board(subject))
    sheet.about = subject.document
    if linked:
        try:
            sheet.put(boards.from_option(linked))
            sheet.about = None
        except InputError as error:
            sheet.reply(str(error), "error")


def target_of(task: str, subject: Subject) -> Subject:
    """The graph to draw. For an order, that is its incomparability graph."""
    # A link that sets a challenge must not carry a drawing, which may be the solution.
    state.set_option("triangles", "")
    if task != "mine":
        return Subject.of(challenges.CHALLENGES[task].document)
    if not 1 <= subject.n <= LIMIT:
        raise InputError(f"A challenge needs from 1 to {LIMIT} vertices, and yours has {subject.n:,}.")
    return Subject.of(Document(subject.names, subject.result.adjacency)) if subject.is_order else subject


def challenge_sheet(task: str, target: Subject) -> Sheet:
    """The drawing for a challenge, after its buttons."""
    graph, sheet = target.document.to_networkx(), _sheets().setdefault(task, Sheet({}))
    restart = sheet.about is None or (sheet.about.names, sheet.about.rows) != (
        target.names,
        target.document.rows,
    )
    if st.button("Start again") or restart:
        sheet.put(boards.in_a_row(target.names))
        sheet.about = target.document
    if st.button("Hint", icon=":material/lightbulb:"):
        hint = drawings.give_hint(sheet.board, graph, WIDTH)
        sheet.reply(challenges.hint_text(hint, target.n) if hint else "", "info", hint=hint)
    if st.button("This cannot be done"):
        right = not target.result.is_pi
        sheet.reply(challenges.judge_claim(target), "yes" if right else "no", refuted=right)
    return sheet


def mount_board(
    key: str,
    board: Board,
    on_edit: Callable[[Board], None],
    *,
    task: str = "",
    epoch: int = 0,
    target: Subject | None = None,
    before: Board | None = None,
    hint: Placement | Obstacle | None = None,
) -> None:
    """Triangles to drag, beside their graph, or beside a `target` with the same names in the same order.

    The browser owns the drawing, and `on_edit` gets all of it after every move. It takes `board` only
    when `epoch` changes, which can be undone, or when `task` does, which cannot.
    """

    def receive(edit: dict[str, Any]) -> None:
        if (edit["task"], edit["epoch"]) == (task, epoch):
            with state.reporting_errors():
                on_edit(boards.board_of(edit["triangles"]))

    data = boards.board_data(board, target, before, hint) | {"task": task, "epoch": epoch}
    mount("sandbox", key, data, {"edit": receive})


def show_board(task: str, sheet: Sheet, target: Subject | None = None) -> Subject:
    """The triangles and their graph, which this returns."""

    def on_edit(board: Board) -> None:
        sheet.edit(board)
        sheet.about = sheet.about if task else None

    mount_board(
        "sandbox",
        sheet.board,
        on_edit,
        task=task,
        epoch=sheet.epoch,
        target=target,
        before=sheet.before,
        hint=sheet.hint,
    )
    return Subject.of(boards.document_of(sheet.board))


def say_message(sheet: Sheet) -> None:
    """The reply to the last button."""
    if sheet.message[0]:
        say(sheet.message[0], tone=sheet.message[1])


def show_judgment(task: str, sheet: Sheet, target: Subject) -> None:
    """What the engine makes of the drawing, and the way on from there."""
    graph = target.document.to_networkx()
    difference = drawings.judge_drawing(sheet.board, graph)
    with st.container(horizontal=True, vertical_alignment="center"):
        if difference.matches:
            say(challenges.progress(difference), tone="yes")
        elif sheet.message[0]:
            say_message(sheet)
        else:
            say(challenges.progress(difference))
        if isinstance(hint := sheet.hint, Placement) and not difference.matches:
            placed = sheet.board | {str(hint.vertex): hint.triangle}
            st.button("Move it for me", on_click=sheet.put, args=(placed,))
        if sheet.refuted and st.button("See the proof"):
            if task != "mine":
                state.open_document(target.document)
            navigation.go("why-not")
        following = str(int(task) + 1) if task.isdecimal() else ""
        if (difference.matches or sheet.refuted) and following in challenges.CHALLENGES:
            st.button(
                "Next challenge", type="primary", on_click=state.set_option, args=("challenge", following)
            )
