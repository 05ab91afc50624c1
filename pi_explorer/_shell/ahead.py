"""Preparing the next stage while the user reads this one."""

import pkgutil
from contextlib import suppress
from threading import Timer

from pi_explorer._model import outline
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.render.browser import figure_text
from pi_explorer._shell import hall, turns
from pi_explorer._shell.work.task import SMALL

DELAY_SECONDS = 0.3
"""The browser, which may be on this very machine, draws the page first."""


def prepare_next(page: str, subject: Subject) -> None:
    """In the background, and only if the server has nothing else to do."""
    stages = list(outline.TITLES)
    following = dict(zip(["", *stages], stages, strict=False)).get(page)
    if not following or not 0 < subject.n <= SMALL or not hall.is_open.is_set():
        return
    timer = Timer(DELAY_SECONDS, _prepare, [following, subject])
    timer.daemon = True
    timer.start()


def _prepare(name: str, subject: Subject) -> None:
    if turns.PAGES.is_empty() and outline.status(name, subject.result.verdict) != "not reached":
        # The page will meet the same fault, and can show it.
        with turns.turn(), suppress(Exception):
            stage = pkgutil.resolve_name("pi_explorer._features.stages:STAGE")[name]
            figure_text(stage.lesson(subject).figure)
