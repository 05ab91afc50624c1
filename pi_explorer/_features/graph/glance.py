"""The sentence and the picture that stand beside the verdict on the first page."""

from dataclasses import replace

from pi_engine import bitsets
from pi_explorer._features.atlas.names import usual_name
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._features.why_not.culprit import quick_culprit
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.render.plate import finished
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import triangles_scene


def at_a_glance(subject: Subject) -> Lesson:
    """The triangles. Or else the simplest proof, in one sentence and with all its arrows drawn."""
    if subject.result.is_pi:
        return Lesson((), linked(subject, [triangles_scene(subject, 620)]))
    culprit = quick_culprit(subject)
    scenes = [finished(scene) for scene in culprit.scenes[:2]]
    name = (
        "" if subject.is_order else usual_name(bitsets.restrict(subject.result.adjacency, culprit.vertices))
    )
    if name and scenes[0].title == "The proof":
        scenes[0] = replace(scenes[0], title=f"The proof, on {name}")
    return Lesson((culprit.argument.gist,), linked(subject, scenes))
