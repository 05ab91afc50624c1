"""The controls of the cycles lab. Each view adds its widgets to a toolbar, and returns an `Exhibit`."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pi_engine import bitsets
from pi_engine.analysis.alternating import Kind
from pi_explorer._features.cycles.arena import SMALL, TITLES, Arena, View, cycle_name
from pi_explorer._features.cycles.conflict_view import conflict_view
from pi_explorer._features.cycles.example import FIRST
from pi_explorer._features.cycles.hand_view import extended, hand_view
from pi_explorer._features.cycles.list_view import LAST, Filters
from pi_explorer._features.cycles.painting import COLORS, can_solve
from pi_explorer._features.cycles.searches import listed, painted
from pi_explorer._features.cycles.sentences import DEFINITIONS, explained, opening_words
from pi_explorer._features.cycles.view.options import append, pick, switch, undo_buttons, words
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.figure import Figure
from pi_explorer._shell import options, state
from pi_explorer._shell.figures import show
from pi_explorer._shell.progress import compute
from pi_explorer._shell.text import say

T = TypeVar("T")
STYLE = Path(__file__).parent.parent / "web" / "lab.css"
VIEWS = {
    "paint": "Paint red and blue",
    "list": "List cycles",
    "conflicts": "Conflict graph",
    "hand": "Trace by hand",
}
EXAMPLES = {
    "octahedron": ("Octahedron", {"in": "h", "view": "paint"}),
    "five-cycle": ("5-cycle", {"in": "g", "view": "list"}),
}
MENU_EDGES = 600
"""The most edges in one menu. Past that, it has only those at the chosen vertex."""


class Exhibit(NamedTuple):
    """A view, and what a click on one of its shapes does."""

    view: View
    on_click: Callable[[str], None] | None = None


def show_lab(subject: Subject) -> Figure:
    """The whole lab, on the current graph. Returns what it shows."""
    words_above = st.container()
    with st.container(key="cycles-controls"):
        modes, toolbar = (st.container(horizontal=True, vertical_alignment="center") for _ in range(2))
    with modes:
        arena = choose_arena(subject)
        exhibit = choose_view(arena, toolbar)
        st.space("stretch")
        with st.popover("Examples"):
            example_buttons()
        with st.popover("Definitions"):
            for definition in DEFINITIONS:
                say(definition)
    with words_above:
        say(opening_words(arena))
    present(exhibit._replace(view=explained(arena, exhibit.view)))
    return exhibit.view.figure


def example_buttons() -> None:
    """Open the small example, or a sample in the view that suits it, or return to the graph before."""
    st.button("The smallest cycle", key="cycles-small", on_click=state.set_option, args=("example", FIRST))
    for name, (label, view) in EXAMPLES.items():
        st.button(label, key=f"cycles-{name}", on_click=_open, args=(name, view))
    if state.can_go_back():
        st.button("Previous graph", icon=":material/undo:", key="cycles-back", on_click=_go_back)


def choose_arena(subject: Subject) -> Arena:
    """H at first, if there is one."""
    st.markdown("Work in", width="content")
    has_h = subject.result.order is not None
    return Arena.of(subject, switch("in", "Work in", TITLES if has_h else {"g": "G"}, default="h"))


def choose_view(arena: Arena, toolbar: DeltaGenerator) -> Exhibit:
    """The view's own widgets go in a toolbar below."""
    view = switch("view", "View", VIEWS)
    near = tuple(options.near(arena.subject, "cycles-near") if arena.subject.n > arena.room else ())
    if view == "conflicts":
        return Exhibit(_search(conflict_view, arena, near))
    with toolbar:
        return {"paint": _paint, "list": _list, "hand": _hand}[view](arena, near)


def present(exhibit: Exhibit) -> None:
    """The findings side by side, the pictures, and the details."""
    findings, figure, details = exhibit.view
    for column, (sentence, tone) in zip(st.columns(len(findings)), findings, strict=True):
        with column:
            say(sentence, tone=tone)
    show(figure, "cycles-figure", on_click=exhibit.on_click, quiet=not (figure.hint or figure.steps))
    for sentence in details:
        say(sentence)


def _search(make: Callable[..., T], arena: Arena, *arguments: Hashable) -> T:
    subject, search = arena.subject, partial(make, arena, *arguments)
    return subject.memo((make, arena.where, *arguments), lambda: compute("Searching…", search, subject.n))


def _open(name: str, view: dict[str, str]) -> None:
    state.open_document(samples()[name].document)
    state.session().options = dict(view)


def _go_back() -> None:
    view = state.option("view")
    state.go_back()
    state.set_option("view", view)


def _moves(arena: Arena) -> str:
    return f"paint-{arena.whole.where}"


def _paint(arena: Arena, near: Sequence[int]) -> Exhibit:
    name, small = _moves(arena), arena.size <= SMALL
    brushes = {"flip": "Flip with its conflicts" if small else "Flip one edge", "red": "Red", "blue": "Blue"}
    st.markdown("Brush", width="content")
    brush = switch("brush", "Brush", brushes | {"erase": "Erase"})
    undo_buttons(name)
    st.button("Erase all", key="cycles-clear", on_click=append, args=(name, "clear"))
    if can_solve(arena):
        st.button("Use the algorithm’s coloring", key="cycles-solve", on_click=append, args=(name, "solve"))

    def click(key: str) -> None:
        match keys.parse(key):
            case "pair", [a, b] if arena.has_edge(a, b):
                append(name, f"{brush}.{a}.{b}")

    return Exhibit(_search(painted, arena, tuple(words(name)), near, brush == "flip"), click)


def _list(arena: Arena, near: Sequence[int]) -> Exhibit:
    filters, wanted = _filters(arena), state.number("cycle", LAST) - 1
    view, chosen, at_end = _search(listed, arena, tuple(words(_moves(arena))), near, filters, wanted)
    for label, number, off in (("Previous", chosen, not chosen), ("Next", chosen + 2, at_end)):
        st.button(
            label, key=f"cycles-{label}", on_click=state.set_numbers, args=("cycle", [number]), disabled=off
        )

    def click(key: str) -> None:
        match keys.parse(key):
            case "cycle", [number]:
                state.set_numbers("cycle", [number + 1])

    return Exhibit(view, click)


def _filters(arena: Arena) -> Filters:
    length = int(switch("length", "Length", {str(k): cycle_name(k) for k in (4, 6)}, default="6"))
    kind = pick("kind", "Any kind", {k.name: k.value for k in Kind if k.length == length}, 160)
    color = pick("color", "Any colors", {color: f"All {color}" for color in COLORS}, 150)
    node = pick(f"vertex-{arena.whole.where}", "Any vertex", _node_menu(arena))
    if bitsets.edge_count(arena.host.rows) - bitsets.edge_count(arena.clique) <= MENU_EDGES:
        label, edges = "Any edge", list(arena.edges(range(arena.size)))
    else:
        label = "Any edge at that vertex"
        pairs = [sorted((int(node), b)) for b in range(arena.size)] if node else []
        edges = [(a, b) for a, b in pairs if arena.has_edge(a, b)]
    ends = {f"{a}.{b}": (a, b) for a, b in edges}
    names = {word: " – ".join(arena.label(x, 16) for x in pair) for word, pair in ends.items()}
    edge = pick(f"edge-{arena.whole.where}", label, names, 220)
    return Filters(length, Kind[kind] if kind else None, color, int(node) if node else None, ends.get(edge))


def _hand(arena: Arena, near: Sequence[int]) -> Exhibit:
    name, nodes = f"walk-{arena.whole.where}", _node_menu(arena)

    def walk() -> list[int]:
        return [int(word) for word in words(name) if word in nodes]

    def step(word: str) -> None:
        if word in nodes:
            state.set_option(name, "_".join(map(str, extended(arena, walk(), int(word)))))

    st.session_state["cycles-step"] = None
    st.selectbox(
        "Next vertex",
        list(nodes),
        index=None,
        format_func=nodes.__getitem__,
        key="cycles-step",
        placeholder="Or choose the next vertex…",
        on_change=lambda: step(st.session_state["cycles-step"]),
        label_visibility="collapsed",
        width=250,
    )
    undo_buttons(name)
    return Exhibit(
        _search(hand_view, arena, tuple(walk()), near), lambda key: step(key.removeprefix("node:"))
    )


def _node_menu(arena: Arena) -> dict[str, str]:
    return {str(node): arena.label(node) for node in range(arena.size)}
