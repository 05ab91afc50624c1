"""The small fixed graphs on which a stage is shown when the user's own does not reach it."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from pi_explorer._features.stages.lesson import Focus, Lesson
from pi_explorer._model.recoloring import recolored, wishes_for
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject

_SQUARE = "four-cycle", "the 4-cycle"
_SAMPLES = {
    "clauses": ("first-example", "the first sample"),
    "coloring": ("octahedron", "the octahedron"),
}
_CLOSES_A_CIRCLE = 2
"""The variable of the octahedron whose flip gives the repair something to do."""


class Example(NamedTuple):
    """A lesson that is not about the user's graph."""

    title: str
    subject: Subject
    lesson: Lesson


@cache
def example(stage: str, teach: Callable[[Subject, Focus], Lesson]) -> Example:
    """Each of its pictures says in its title that it is an example."""
    sample, title = _SAMPLES.get(stage, _SQUARE)
    subject, focus = Subject.of(samples()[sample].document), Focus()
    if stage == "coloring":
        subject = recolored(subject, wishes_for(subject, subject, [_CLOSES_A_CIRCLE]))
        focus = Focus(turned=_CLOSES_A_CIRCLE)
    lesson = teach(subject, focus)
    scenes = tuple(replace(scene, title=f"{scene.title} (example)") for scene in lesson.figure.scenes)
    figure = replace(lesson.figure, scenes=scenes)
    sentences = re.sub("^(Here,?|Yes:) ", "In the example, ", lesson.sentences[0]), *lesson.sentences[1:]
    return Example(title, subject, replace(lesson, sentences=sentences, figure=figure, invitation=""))
