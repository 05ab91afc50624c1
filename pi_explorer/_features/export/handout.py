"""The whole run as one PDF: each stage with its question, its answer and its pictures."""

from pi_engine import bitsets
from pi_explorer._features.stages import STAGES, Stage, pictures, reached_stages
from pi_explorer._features.stages.lesson import Lesson
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import definition, headline
from pi_explorer._pictures import in_triangles
from pi_explorer._pictures.figure import with_highlight
from pi_explorer._pictures.render.saving import save
from pi_explorer._pictures.render.typesetting import ASIDE, QUESTION, SMALL, TITLE, Pages
from pi_explorer._pictures.scene import Scene
from pi_explorer._pictures.scenes.triangles import drawing_width, triangles_scene

_LISTED = 80
"""The most vertices, and the most edges, that the first page spells out."""
_PRINTED_LINK = 400
"""A longer link is only in the PDF's metadata."""


def handout(subject: Subject, link: str = "", *, monochrome: bool = False) -> bytes:
    """A4 pages, in the same bytes on every run. A "no" ends with every step of its proof."""
    question = f"Is this a {'linear-interval order' if subject.is_order else 'simple-triangle graph'}?"
    pages, stages = Pages(monochrome), reached_stages(subject)
    pages.paragraph(question, TITLE)
    pages.paragraph(definition(subject.is_order), ASIDE)
    pages.paragraph(f"{headline(subject.result.verdict, subject.is_order)} {_route(len(stages), subject)}")
    pages.paragraph(_input(subject), ASIDE)
    if 0 < len(link) <= _PRINTED_LINK:
        pages.paragraph(link, SMALL)
    if subject.result.is_pi and subject.n:
        pages.pictures([triangles_scene(subject, drawing_width(subject))])
    printed: list[object] = []
    for number, stage in enumerate(stages, start=1):
        lesson = stage.lesson(subject)
        pages.heading(f"{number}. {stage.title}{': the answer is no' if lesson.proof else ''}", keep=420)
        pages.paragraph(stage.question, QUESTION)
        pages.paragraph(stage.why)
        pages.paragraph(" ".join(lesson.sentences))
        pages.paragraph(" · ".join(lesson.facts), SMALL)
        # The pages repeat G and P to point at. Here only the last stage does, so that the proof stands alone.
        scenes = [s for s in _pictures(subject, stage) if stage is stages[-1] or _content(s) not in printed]
        printed += map(_content, scenes)
        pages.pictures(scenes)
        pages.paragraph(f"In the paper. {stage.definition}", ASIDE, indent=18)
        if lesson.proof:
            _proof(pages, lesson)
    footer = "PI Explorer, after G. B. Mertzios’s recognition algorithm"
    return save(pages.finish(footer), "pdf", title=question, link=link)


def _pictures(subject: Subject, stage: Stage) -> list[Scene]:
    """Those of the page. A proof draws "In triangles" step by step instead."""
    lesson = stage.lesson(subject)
    if lesson.proof:
        return [scene for scene in pictures(subject, stage) if scene.name != in_triangles.NAME]
    figure = lesson.figure
    scenes = list(figure.pictures())
    if stage.name == "split" and figure.steps:
        scenes = [with_highlight(scene, figure.steps[figure.start]) for scene in scenes]
    # In a grid the pictures come in pairs, which must stay side by side.
    return scenes if figure.grid else sorted(scenes, key=lambda scene: scene.name != in_triangles.NAME)


def _content(scene: Scene) -> object:
    """G and P are the same pictures at any size."""
    return (scene.name, set(scene.anchors)) if scene.name in ("graph", "hasse") else scene.still()


def _route(reached: int, subject: Subject) -> str:
    if subject.result.is_pi:
        return f"The run passes all {len(STAGES)} stages, and the triangles of the last one are the proof."
    return f"The run stops at stage {reached} of {len(STAGES)}, {STAGES[reached - 1].title}, with a proof."


def _input(subject: Subject) -> str:
    if not subject.n:
        return "The input is empty."
    if subject.is_order:
        nouns, sign, pairs = ("Elements", "Covers"), " ≺ ", list(bitsets.pairs(subject.order.covers()))
    else:
        nouns, sign, pairs = ("Vertices", "Edges"), "–", list(subject.document.pairs())
    shown = [f"{subject.name(i)}{sign}{subject.name(j)}" for i, j in pairs[: _LISTED + 1]]
    edges = prose.listing(shown + [""] * (len(pairs) - len(shown)), _LISTED) or "none"
    return f"{nouns[0]}: {subject.listing(range(subject.n), _LISTED)}. {nouns[1]}: {edges}."


def _proof(pages: Pages, lesson: Lesson) -> None:
    pages.heading("The proof, step by step")
    # The screen skips the steps of a very long proof, and those have no drawing.
    insets = {prose.without_terms(step.sentence): step.inset for step in lesson.figure.steps}
    for number, sentence in enumerate(lesson.proof, start=1):
        inset = insets.get(sentence)
        pages.step(number, sentence, inset.scene() if inset else None)
