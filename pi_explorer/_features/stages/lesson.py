"""What one stage teaches about one graph. The pages, the handout and `draw` all show these."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeAlias

from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.scene import Scene

More: TypeAlias = Callable[[Subject], Sequence[Scene]]


def _ready(scenes: Sequence[Scene], _: Subject) -> Sequence[Scene]:
    return scenes


_NO_MORE = partial(_ready, ())


@dataclass(frozen=True)
class Lesson:
    """A few sentences about this graph, and its pictures."""

    sentences: tuple[str, ...]
    """The answer to the stage's question. Prose, as in `pi_explorer._model.prose`."""
    figure: Figure
    proof: tuple[str, ...] = ()
    """At the stage that says no, the whole argument, in prose. On the screen these are the steps."""
    facts: tuple[str, ...] = ()
    """The counts, as short phrases for one small line."""
    invitation: str = ""
    """What to try with controls that need the engine. No other sentence speaks of those."""
    more: More = _NO_MORE
    """Makes the pictures that can be exported, but would crowd the page.

    It must pickle and must not hold the subject: workers make lessons, and users with one graph share them.
    """


@dataclass(frozen=True)
class Focus:
    """Which part of a large object to show, and what the user is trying."""

    vertices: tuple[int, ...] = ()
    """Keep these in view."""
    variable: int = 1
    """The first component of H* to show."""
    page: int = 1
    """Of the lists of clauses."""
    isolated: bool = False
    """Whether to draw the promises that have no conflict."""
    flipped: tuple[int, ...] = ()
    """Variables to which the user has given the other value."""
    turned: int = 0
    """The variable that the user flipped last, if the coloring has taken that up."""


MAX_STEPS = 300
ROW_WIDTH = 1210
"""How wide the pictures beside "In triangles" may be together, and still stand in one row on a laptop."""


def one_row(scenes: Sequence[Scene]) -> tuple[list[Scene], More]:
    """The first three scenes, or two if three would not fit in a row. And the rest, as `Lesson.more`."""
    shown = 3 if sum(scene.width for scene in scenes[:3]) <= ROW_WIDTH else 2
    return list(scenes[:shown]), partial(_ready, tuple(scenes[shown:]))


def capped(steps: Sequence[Highlight], last: Highlight) -> tuple[Highlight, ...]:
    """At most `MAX_STEPS` steps, and then `last`, which owns up to any that are skipped."""
    if len(steps) > MAX_STEPS:
        last = replace(last, sentence=f"{len(steps) - MAX_STEPS:,} more steps are skipped. {last.sentence}")
    return (*steps[:MAX_STEPS], last)
