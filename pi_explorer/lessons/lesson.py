"""What one stage teaches about one graph. The pages, the handout and `draw` all show these."""

from dataclasses import dataclass

from pi_explorer.scenes.figure import Figure


@dataclass(frozen=True)
class Lesson:
    """A few sentences about this graph, and its pictures."""

    sentences: tuple[str, ...]
    """Prose, as in `pi_explorer.prose`."""
    figure: Figure
    proof: tuple[str, ...] = ()
    """At the stage that says no, the whole argument, in prose. On the screen these are the steps."""
