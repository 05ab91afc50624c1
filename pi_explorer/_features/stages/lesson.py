"""What one stage teaches about one graph. The pages, the handout and `draw` all show these."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pi_explorer._pictures.figure import Figure, Highlight


@dataclass(frozen=True)
class Lesson:
    """A few sentences about this graph, and its pictures."""

    sentences: tuple[str, ...]
    """Prose, as in `pi_explorer._model.prose`."""
    figure: Figure
    proof: tuple[str, ...] = ()
    """At the stage that says no, the whole argument, in prose. On the screen these are the steps."""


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


MAX_STEPS = 300


def capped(steps: Sequence[Highlight], last: Highlight) -> tuple[Highlight, ...]:
    """At most `MAX_STEPS` steps, and then `last`, which owns up to any that are skipped."""
    if len(steps) > MAX_STEPS:
        last = replace(last, sentence=f"{len(steps) - MAX_STEPS:,} more steps are skipped. {last.sentence}")
    return (*steps[:MAX_STEPS], last)
