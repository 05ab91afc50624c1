"""The eight stages, as they are taught: one module for each, and one for the proofs of a "no"."""

from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType

from pi_engine import InputError, Verdict
from pi_engine.analysis.witnesses import Trapezoids
from pi_engine.certificates.proofs import ColorContradiction
from pi_explorer._features.stages import (
    clauses,
    coloring,
    conflict,
    cover,
    domination,
    order,
    split,
    triangles,
)
from pi_explorer._features.stages.examples import Example, example
from pi_explorer._features.stages.lesson import Focus, Lesson
from pi_explorer._features.stages.proofs_of_no import proof_of_no
from pi_explorer._model import outline
from pi_explorer._model.subject import Subject
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.triangles import drawing_width, model_scene

_WHOLE = Focus()


@dataclass(frozen=True)
class Stage:
    """One stage of the algorithm. `name` is also the address of its page."""

    name: str
    title: str
    definition: str
    teach: Callable[[Subject, Focus], Lesson]
    refuses_as: Verdict | None = None
    refuse: Callable[[Subject], Lesson] = proof_of_no
    question: str = ""
    why: str = ""
    """Why the question is asked. Like the question, it holds for every graph."""
    exercise: tuple[tuple[str, str], ...] = ()
    """The options of the link to its exercise."""

    def status(self, subject: Subject) -> outline.Status:
        """How the run fared at this stage."""
        return outline.status(self.name, subject.result.verdict)

    def lesson(self, subject: Subject, focus: Focus = _WHOLE) -> Lesson:
        """What this stage did, or why it said no. A stage that was not reached raises `InputError`."""
        if self.status(subject) == "passed":
            return subject.shared((self.name, focus), lambda: self.teach(subject, focus))
        failing = failing_stage(subject) or self
        if self is not failing:
            raise InputError(f"The stage {self.title} is not reached: the run ends at {failing.title}.")
        return subject.shared((self.name, "no"), lambda: self.refuse(subject))

    def example(self) -> Example:
        """The stage on a small fixed graph, for a run that does not reach it."""
        return example(self.name, self.teach)

    def excuse(self, subject: Subject) -> str:
        """Why a run that does not reach this stage is shown the example instead."""
        failing, yours = failing_stage(subject) or self, "order" if subject.is_order else "graph"
        return (
            f"This stage is not reached: the run ends at the stage {failing.title}, with a no. Below is a "
            f"fixed example, {self.example().title}, and not your {yours}."
        )


def _stage(name: str, module: ModuleType, exercise: str, level: int = 1) -> Stage:
    return Stage(
        name,
        outline.TITLES[name],
        module.DEFINITION,
        module.teach,
        next((verdict for verdict, stage in outline.FAILS_AT.items() if stage == name), None),
        getattr(module, "refuse", proof_of_no),
        module.QUESTION,
        module.WHY,
        (("kind", exercise), ("level", str(level))),
    )


STAGES = (
    _stage("order", order, "direct"),
    _stage("domination", domination, "crossing", 2),
    _stage("split", split, "crossing", 3),
    _stage("conflict", conflict, "color"),
    _stage("clauses", clauses, "cycle"),
    _stage("coloring", coloring, "apexes"),
    _stage("cover", cover, "cycle", 2),
    _stage("triangles", triangles, "read"),
)
STAGE = {stage.name: stage for stage in STAGES}


def failing_stage(subject: Subject) -> Stage | None:
    """The stage that says no, if one does."""
    return next((stage for stage in STAGES if stage.refuses_as is subject.result.verdict), None)


def reached_stages(subject: Subject) -> tuple[Stage, ...]:
    """Up to the one that gives the verdict."""
    return STAGES[: STAGES.index(failing_stage(subject) or STAGES[-1]) + 1]


def pictures(subject: Subject, stage: Stage) -> list[Scene]:
    """Those of the page, and those kept off it. A trapezoid graph's "no" brings its trapezoids too."""
    lesson = stage.lesson(subject)
    scenes = [*lesson.figure.pictures(), *lesson.more(subject)]
    proof = subject.result.certificate
    if isinstance(proof, ColorContradiction) and stage is failing_stage(subject):
        scenes.append(model_scene(subject, Trapezoids(proof.trapezoids), "trapezoid", drawing_width(subject)))
    return scenes
