"""The Python side of the editor."""

from dataclasses import replace
from typing import Any

import streamlit as st

from pi_explorer._model import layout
from pi_explorer._model.document import Document
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.scenes.bipartite import Layer, matrix
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.styles import BELOW, EDGE, HUES, PALETTE, hue
from pi_explorer._shell import state
from pi_explorer._shell.components import mount
from pi_explorer._shell.figures import show
from pi_explorer._shell.text import say


def editor(subject: Subject) -> None:
    """The canvas, or the matrix of a graph that is too large for it."""
    if subject.places is None or subject.n > layout.MAX_LAID_OUT:
        say(
            f"The canvas holds up to {layout.MAX_LAID_OUT} vertices, so this graph is shown as a matrix.",
            tone="small",
        )
        layer = (
            Layer(subject.order.up, BELOW, "below")
            if subject.is_order
            else Layer(subject.document.rows, EDGE, "edge")
        )
        line = subject.window(subject.n)
        title = "The matrix of P" if subject.is_order else "The adjacency matrix of G"
        scene = replace(matrix(subject, "matrix", title, [layer], line, line), note="", alt=f"{title}.")
        show(linked(subject, [scene]), "matrix", subject)
        st.button(
            "Start an empty drawing",
            on_click=state.open_document,
            args=(Document(is_order=subject.is_order),),
        )
        return
    pairs = list(subject.document.pairs())
    drawing = {"names": subject.names, "places": subject.places, "pairs": pairs, "isOrder": subject.is_order}
    sizes = {"width": layout.WIDTH, "height": layout.HEIGHT, "limit": layout.MAX_LAID_OUT}
    # The hues are those of the triangles beside the canvas, so a "no" has none.
    hues = [PALETTE[hue(i).color] for i in range(len(HUES))] if subject.result.is_pi else []
    clock = {"epoch": state.session().epoch, "revision": state.session().revision}
    data = {"drawing": drawing, "labels": _cuts(subject), "hues": hues, **clock, **sizes}
    mount("editor", "editor", data, {"edit": _on_edit})


def _cuts(subject: Subject) -> list[list[tuple[str, str]]]:
    """For less and less room, the names that must be cut, each with its label."""
    rooms = (10, 7, 5) if subject.n <= 12 else (7, 5, 4) if subject.n <= 24 else (5, 4, 3)
    labeled = (zip(subject.names, subject.labels(room), strict=True) for room in rooms)
    return [[(name, label) for name, label in pairs if name != label] for pairs in labeled]


def _on_edit(edit: dict[str, Any]) -> None:
    if edit["epoch"] != state.session().epoch:
        return
    drawing = edit["drawing"]
    with state.reporting_errors():
        places = None if edit["tidy"] else drawing["places"]
        document = Document.of(drawing["names"], drawing["pairs"], drawing["isOrder"], places)
        state.open_document(document, from_editor=not edit["tidy"])
