"""The one picture that stands beside the verdict on the first page."""

from dataclasses import replace

from pi_engine.analysis.obstruction import shrink_certificate, within_effort
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._features.why_not.culprit import Culprit
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.scenes.obstruction import obstruction_figure
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import triangles_scene

EFFORT = 20_000
"""Enough to prove an obstruction of 25 vertices minimal, and little enough to follow every edit."""


def at_a_glance(subject: Subject) -> Lesson:
    """The triangles, or an obstruction."""
    if subject.result.is_pi:
        return Lesson((), linked(subject, [triangles_scene(subject, 620)]))
    culprit = Culprit(subject, within_effort(shrink_certificate(subject.result), EFFORT), laid_out=False)
    figure = obstruction_figure(subject, culprit.vertices, subject.is_order)
    return Lesson(culprit.where(), replace(figure, scenes=figure.scenes[:2]))
