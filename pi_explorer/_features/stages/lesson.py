"""What one stage teaches about one graph. The pages, the handout and `draw` all show these."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure, Highlight
from pi_explorer._pictures.scene import Scene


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
    more: Callable[[Subject], Sequence[Scene]] = lambda _: ()
    """Makes the pictures that can be exported, but would crowd the page.

    It is given the subject and must not hold it, because all users with one graph share its lessons.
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
ROW_WIDTH = 1120
"""How wide the pictures beside "In triangles" may be together, and still stand in one row on a laptop."""


def one_row(scenes: Sequence[Scene], needed: int) -> tuple[list[Scene], list[Scene]]:
    """The first `needed` scenes with as many more as fit in a row, and the rest."""
    shown = list(scenes)
    while len(shown) > needed and sum(scene.width for scene in shown) > ROW_WIDTH:
        shown.pop()
    return shown, list(scenes[len(shown) :])


def capped(steps: Sequence[Highlight], last: Highlight) -> tuple[Highlight, ...]:
    """At most `MAX_STEPS` steps, and then `last`, which owns up to any that are skipped."""
    if len(steps) > MAX_STEPS:
        last = replace(last, sentence=f"{len(steps) - MAX_STEPS:,} more steps are skipped. {last.sentence}")
    return (*steps[:MAX_STEPS], last)
