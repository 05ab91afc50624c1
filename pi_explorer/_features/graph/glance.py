"""The sentence and the picture that stand beside the verdict on the first page."""

from dataclasses import replace

from pi_engine import bitsets
from pi_explorer._features.atlas.names import usual_name
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._features.why_not.culprit import quick_culprit
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scenes.arguments import proof_scenes
from pi_explorer._pictures.scenes.obstruction import inside_scene
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import triangles_scene


def at_a_glance(subject: Subject) -> Lesson:
    """The triangles. Or else the simplest proof, in one sentence and with all its arrows drawn."""
    if subject.result.is_pi:
        return Lesson((), linked(subject, [triangles_scene(subject, 620)]))
    culprit = quick_culprit(subject)
    scenes = [replace(scene, shapes=tuple(scene.still())) for scene in proof_scenes(subject, culprit.proof)]
    if len(scenes) == 1:
        if not subject.is_order and (
            name := usual_name(bitsets.restrict(subject.result.adjacency, culprit.vertices))
        ):
            scenes[0] = replace(scenes[0], title=f"{scenes[0].title}, on {name}")
        if not culprit.is_whole:
            scenes.append(inside_scene(subject, culprit.vertices, subject.is_order))
    return Lesson((culprit.argument.gist,), Figure(tuple(scenes)))
