"""The practice page. The link names the exercise, and the browser keeps the student's work and ticks."""

from dataclasses import asdict, replace
from functools import partial
from typing import Any

import streamlit as st

from pi_engine import InputError
from pi_engine.analysis import alternating
from pi_explorer._features.practice import wire
from pi_explorer._features.practice.exercise import Exercise, Reply
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.practice.own import exercise_from
from pi_explorer._features.practice.setting import NEWEST, OPTIONS, SEEDS, Setting, exercise_of
from pi_explorer._features.practice.worksheet import WRITERS, settings_for
from pi_explorer._model import prose
from pi_explorer._pictures.render.export import FILE_TYPES
from pi_explorer._shell import navigation, state
from pi_explorer._shell.components import mount
from pi_explorer._shell.downloads import offer
from pi_explorer._shell.text import say

_HEARD, _ANSWER = "practice-heard", "practice-answer"


def show() -> None:
    """The exercise of the link, or why there is none."""
    setting, data = None, dict[str, Any]()
    try:
        setting = Setting.of(_options())
        _keep(setting)
        exercise = _exercise(setting)
        data = {"task": _task(exercise), "reply": _reply(exercise, setting)}
    except InputError as error:
        data = {"problem": prose.to_html(str(error))}
    kinds = [(name, kind.title) for name, kind in KINDS.items()]
    data |= {
        "kinds": kinds,
        "seeds": len(SEEDS),
        "choice": asdict(setting or Setting()),
        "heard": st.session_state.get(_HEARD, 0),
    }
    mount(
        "practice",
        "practice",
        data,
        {"go": _go, "check": lambda sent: st.session_state.update({_ANSWER: sent})},
    )
    if setting:
        _extras(setting)


def _extras(setting: Setting) -> None:
    label = "Use a made-up graph" if setting.mine else "Use my graph"
    st.button(label, on_click=_keep, args=(replace(setting, mine=not setting.mine),), key="practice-mine")
    with st.expander("For teachers: set this exercise, or print a worksheet"):
        say("This link gives everyone the same exercise. The server keeps no grades.")
        own = navigation.permalink()
        st.code(own if setting.mine else f"{own.partition('?')[0]}?{setting.query()}", None, wrap_lines=True)
        say(f"A worksheet has one exercise of each kind, at level {setting.level}, and then the solutions.")
        sheet = settings_for(setting.seed, level=setting.level, version=setting.version)
        with st.container(horizontal=True):
            for suffix, title in (("pdf", "Worksheet (PDF)"), ("tex", "Worksheet (LaTeX)")):
                name = f"worksheet-{setting.seed}-level-{setting.level}.{suffix}"
                offer(
                    title, partial(WRITERS[suffix], sheet), name, "worksheet", FILE_TYPES[suffix], seconds=120
                )


def _options() -> dict[str, str]:
    """The lab of alternating cycles has an option "kind" too, which follows the user here."""
    options = {name: state.option(name) for name in OPTIONS}
    return options | {"kind": ""} if options["kind"] in alternating.Kind.__members__ else options


def _keep(setting: Setting) -> None:
    """All of it goes into the link, so that a copied one says in full which exercise it means."""
    for name, value in setting.options().items():
        state.set_option(name, value)


def _go(sent: Any) -> None:
    with state.reporting_errors():
        options = {name: str(sent[name]) for name in ("kind", "level", "seed")}
        _keep(replace(Setting.of(options), version=NEWEST, mine=bool(sent["mine"])))
        st.session_state[_HEARD] = sent["number"]


def _exercise(setting: Setting) -> Exercise:
    subject = state.session().base
    own = partial(exercise_from, subject, setting.kind, setting.level)
    return subject.memo(setting, own if setting.mine else partial(exercise_of, setting))


def _task(exercise: Exercise) -> dict[str, Any]:
    return exercise.graph.memo("task", lambda: wire.task_json(exercise))


def _reply(exercise: Exercise, setting: Setting) -> dict[str, Any] | None:
    """To the last Check, if it was about this exercise."""
    sent = st.session_state.get(_ANSWER)
    if not sent or sent["id"] != wire.identity(exercise):
        return None
    try:
        reply = KINDS[exercise.kind].judge(exercise, wire.read_answer(exercise, sent["way"], sent["marks"]))
    except InputError as error:
        reply = Reply("unfinished", str(error))
    tick = "" if setting.mine else f"{setting.kind}/{setting.level}"
    return wire.reply_json(reply) | {"number": sent["number"], "tick": tick}
