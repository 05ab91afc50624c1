"""One user's graph, its result, and the options that go into the link with it.

All of it lives in that user's session. The address is read once, when the session begins;
later only a link's own options are taken from it.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from urllib.parse import parse_qsl
from uuid import uuid4

import streamlit as st

from pi_engine import InputError
from pi_explorer._model import links
from pi_explorer._model.commons import COMMONS
from pi_explorer._model.document import Document
from pi_explorer._model.recoloring import recolored
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._shell.progress import compute
from pi_explorer._shell.work.task import SMALL

HISTORY = 20
MAX_OPTIONS = 20
_NOT_OPTIONS = ("g", "s", "set")


@dataclass
class Session:
    """What outlives a run of the script."""

    base: Subject
    """With the engine's own coloring."""
    token: str = field(default_factory=lambda: uuid4().hex)
    """Lets the browser notice that its session was lost."""
    options: dict[str, str] = field(default_factory=dict)
    history: list[Document] = field(default_factory=list)
    epoch: int = 0
    """Counts the documents that did not come from the editor."""
    revision: int = 0
    """Counts all documents."""
    notice: tuple[str, bool] | None = None
    """A message for the top of the page, and whether it is an error."""
    page: str | None = None
    carried_pin: str = ""
    """The pin with which this page was entered."""
    first_step: int = 0
    """The step, from 1, at which a link opens its figure. Another page or graph ends it."""
    followed: list[str] = field(default_factory=list)
    """The stamps of the links whose options have been taken."""


def session() -> Session:
    """This user's session, begun from the address if need be."""
    if "session" not in st.session_state:
        params = st.query_params.to_dict()
        try:
            if "too-large" in params:
                raise InputError("The graph of this page was too large for its address. Open its file again.")
            begun = Session(_analyze(links.from_query(params) or _first_sample()))
            begun.options = {k: v for k, v in list(params.items())[:MAX_OPTIONS] if k not in _NOT_OPTIONS}
        except InputError as error:
            begun = Session(
                _analyze(_first_sample()), notice=(f"{error}\nThis is a sample graph instead.", True)
            )
        _take_step(begun)
        st.session_state["session"] = begun
    found: Session = st.session_state["session"]
    return found


def current() -> Subject:
    """The current graph or order, with the coloring that the user chose."""
    base, wishes = session().base, numbers("colors")
    if base.result.literals is None or not base.result.is_pi:
        return base
    wishes = [x for x in wishes if 1 <= abs(x) <= base.result.literals.variables]
    return base.variant(("colors", *wishes), lambda: recolored(base, wishes)) if wishes else base


def open_document(document: Document, notice: str = "", *, from_editor: bool = False) -> None:
    """Make this the current document. If it raises `InputError`, nothing has changed."""
    now = session()
    old = now.base.document
    if (document.rows, document.is_order) == (old.rows, old.is_order):
        now.base = Subject.in_common(document, now.base.result)
    else:
        now.base, now.options, now.carried_pin = _analyze(document), {}, ""
    now.history = [] if from_editor else [*now.history[1 - HISTORY :], old]
    now.epoch += not from_editor
    now.revision += 1
    now.first_step = 0
    now.notice = (notice, False) if notice else None


def can_go_back() -> bool:
    """Whether `go_back` has somewhere to go."""
    return bool(session().history)


def go_back() -> None:
    """Return to the document before the last `open_document`."""
    if history := session().history:
        open_document(history[-1])
        session().history = history[:-1]


def option(name: str, default: str = "") -> str:
    """A value that travels in the link, and so may be any text. A new graph clears all options."""
    return session().options.get(name, default)


def numbers(name: str) -> list[int]:
    """An option that `set_numbers` wrote. Whatever is not a number is skipped."""
    parts = option(name).split("_")
    return list(dict.fromkeys(int(x) for x in parts if x.removeprefix("-").isdecimal() and len(x) < 12))


def number(name: str, last: int) -> int:
    """An option that counts from 1 to `last`. Any other number gives the nearest of these."""
    return max(1, min([*numbers(name), 1][0], last))


def set_option(name: str, value: str) -> None:
    """The empty string removes it."""
    if value:
        session().options[name] = value
    else:
        session().options.pop(name, None)


def set_option_if_room(name: str, value: str) -> None:
    """For a long value, which must not cost the graph its link."""
    set_option(name, value)
    if query() is None:
        set_option(name, "")


def set_numbers(name: str, values: list[int]) -> None:
    """Distinct integers, in order."""
    set_option(name, "_".join(map(str, values)))


def query() -> str | None:
    """The state as it stands in a link, or None if the graph is too large for one."""
    now = session()
    key = ("query", *now.options.items())
    return now.base.memo(key, lambda: links.to_query(now.base.document, now.options))


def link_params(options: Mapping[str, str]) -> dict[str, str]:
    """What follows the "?" in a link to this state with these options changed."""
    now = session()
    params = dict(parse_qsl(query() or "too-large=1")) | dict(options)
    if options:
        stamp = f"{now.token[:4]}{len(now.followed)}"
        params["set"] = ".".join([stamp, *options])
    return {name: value for name, value in params.items() if value}


def arrive(page: str) -> None:
    """Note which page is running. A notice lasts until the next graph or the next page.

    Streamlit repeats an old address with later runs. So a link names the options that it means to change,
    as `set=<stamp>.<name>.<name>`, and each stamp counts once.
    """
    now = session()
    moved = page != now.page
    if moved and now.page is not None:
        now.notice, now.first_step = None, 0
    stamp, *names = st.query_params.get("set", "").split(".")
    if names and stamp not in now.followed:
        now.followed.append(stamp)
        for name in names[:MAX_OPTIONS]:
            if name not in _NOT_OPTIONS:
                set_option(name, st.query_params.get(name, ""))
        _take_step(now)
        moved = True
    if moved:
        now.page, now.carried_pin = page, option("pin")


@contextmanager
def reporting_errors() -> Iterator[None]:
    """Turn bad input into a notice."""
    try:
        yield
    except InputError as error:
        session().notice = (f"{error}\nThe current graph is unchanged.", True)


def _take_step(now: Session) -> None:
    if step := now.options.pop("step", ""):
        now.first_step = int(step) if step.isdecimal() and len(step) < 6 else 0


def _first_sample() -> Document:
    return next(iter(samples().values())).document


def _analyze(document: Document) -> Subject:
    n = len(document.names)
    if n > SMALL:
        result = compute(f"Analyzing {n:,} vertices…", document.analyze, n)
    else:
        result = COMMONS.get(("result", document.rows, document.is_order), document.analyze)
    return Subject.in_common(document, result)
