"""What one stage teaches about one graph. The pages, the handout and `draw` all show these."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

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
    more: Callable[[], Sequence[Scene]] = tuple
    """Makes the pictures that can be exported, but would crowd the page."""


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
    """Whether to draw the isolated vertices of H*."""
    flipped: tuple[int, ...] = ()
    """Variables to which the user has given the other value."""
    turned: int = 0
    """The variable that the user flipped last, if the coloring has taken that up."""


MAX_STEPS = 300


def capped(steps: Sequence[Highlight], last: Highlight) -> tuple[Highlight, ...]:
    """At most `MAX_STEPS` steps, and then `last`, which owns up to any that are skipped."""
    if len(steps) > MAX_STEPS:
        last = replace(last, sentence=f"{len(steps) - MAX_STEPS:,} more steps are skipped. {last.sentence}")
    return (*steps[:MAX_STEPS], last)
