"""Showing a figure on a page."""

import html
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.render.browser import figure_text
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.topics import topic
from pi_explorer._pictures.styles import PALETTE
from pi_explorer._shell import state
from pi_explorer._shell.components import mount
from pi_explorer._shell.text import say

_STEP = "step-to-export"


def show(
    figure: Figure,
    key: str,
    subject: Subject | None = None,
    *,
    on_click: Callable[[str], None] | None = None,
    quiet: bool = False,
) -> None:
    """Draw the scenes of a figure, linked and stepped.

    With `subject`, which must be the current one, a pin goes into the link and on to the next page.
    With `on_click`, a click pins nothing: the callback gets the key of each clicked shape, in order.
    `quiet` leaves out the caption.
    """
    pin = state.option("pin") if subject and not on_click else ""
    carried = state.session().carried_pin
    if subject and carried and carried not in figure.topics and (found := topic(subject, carried)):
        figure = replace(figure, topics={carried: found, **figure.topics})
    if zoomed_first := bool(figure.scenes and figure.scenes[0].zoom):
        _show_zoomed(figure, key, subject)
    if not all(scene.zoom for scene in figure.scenes) or figure.inset_at():
        data = {"figure": figure_text(figure), "pin": pin, "quiet": quiet, "wantsClicks": bool(on_click)}
        data["firstStep"] = state.session().first_step
        listeners: dict[str, Callable[[Any], None]] = {
            "pin": lambda sent: state.set_option("pin", str(sent[0] or "")) if subject else None,
            "clicks": lambda sent: _replay(sent, key, on_click),
            "step": lambda sent: st.session_state.update({_STEP: (_story(figure), int(sent[0]))}),
        }
        mount("figure", key, data, listeners)
    if not zoomed_first:
        _show_zoomed(figure, key, subject)


def printable(figure: Figure) -> tuple[Scene, ...]:
    """The pictures of a figure for a download, with "In triangles" as the user left it."""
    story, step = st.session_state.get(_STEP, (None, None))
    return figure.pictures(state.option("pin"), step if story == _story(figure) else None)


def _story(figure: Figure) -> int:
    """Tells the steps of one figure from those of another."""
    return hash(tuple(step.sentence for step in figure.steps))


def _show_zoomed(figure: Figure, key: str, subject: Subject | None) -> None:
    if zoomed := [scene for scene in figure.scenes if scene.zoom]:
        for number, (column, scene) in enumerate(zip(st.columns(len(zoomed)), zoomed, strict=True)):
            with column:
                _show_zoomable(scene, f"{key}-zoom-{number}", subject)


def _replay(clicks: list[tuple[int, str]], key: str, on_click: Callable[[str], None] | None) -> None:
    for time, clicked in clicks:
        if on_click and time > st.session_state.get(f"{key}-last-click", 0):
            st.session_state[f"{key}-last-click"] = time
            on_click(clicked)


def _show_zoomable(scene: Scene, key: str, subject: Subject | None) -> None:
    from pi_explorer._pictures.render.zoom import to_plotly  # Small graphs never need Plotly.

    tooltips = {keys.vertex(i): name for i, name in enumerate(subject.labels(40))} if subject else {}
    say(f"{scene.title}. Drag to zoom, and double-click to zoom out.")
    st.plotly_chart(to_plotly(scene, tooltips), key=key, config={"displaylogo": False})
    legend = "".join(
        f'<span><i style="background:{PALETTE[entry.style.color]}"></i>{html.escape(entry.text)}</span>'
        for entry in scene.legend
    )
    note, alt = html.escape(scene.note), html.escape(scene.alt)
    st.html(f'<p class="prose small legend">{legend}<em>{note}</em><span class="spoken">{alt}</span></p>')
