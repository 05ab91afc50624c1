"""How close a graph comes to having triangles."""

from pi_engine import UpsideDown, Verdict
from pi_engine.analysis.witnesses import Trapezoids
from pi_engine.certificates.proofs import ColorContradiction
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import model_scene
from pi_explorer._pictures.scenes.upside_down import upside_down_scene


def closeness(subject: Subject, drawing: UpsideDown | None) -> Lesson:
    """For a subject that is not PI, given what the search for one triangle upside down has found."""
    proof, noun = subject.result.certificate, "order" if subject.is_order else "graph"
    if drawing:
        sentences = (
            f"Very close: it can be drawn if just one triangle, that of {subject.name(drawing.vertex)}, "
            f"stands upside down. That makes it a triangle (PI*) {noun}.",
            "With any number upside down, recognition is NP-complete.",
        )
        return Lesson(sentences, linked(subject, [upside_down_scene(subject, drawing)]))
    if isinstance(proof, ColorContradiction):
        sentences = (
            "Close: trapezoids represent it, but their upper sides cannot all be points.",
            "A drawing with just one triangle upside down: none found. It may still be a triangle (PI*) "
            f"{noun}, in which any triangle may be upside down; recognizing PI* graphs is NP-complete.",
        )
        return Lesson(
            sentences, linked(subject, [model_scene(subject, Trapezoids(proof.trapezoids), "trapezoid")])
        )
    if subject.result.verdict is Verdict.NOT_TRAPEZOID:
        far = "Not even trapezoids represent it, so turning triangles upside down cannot help."
        return Lesson(
            (far if subject.is_order else f"Its non-edges can be ordered from left to right. {far}",),
            Figure(()),
        )
    far = (
        "Other shapes would not help, since its non-edges cannot even be ordered from left to right. Neither "
        "trapezoids nor triangles upside down will do, nor any shapes that reach from line to line."
    )
    return Lesson((far,), Figure(()))
