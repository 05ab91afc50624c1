"""A whole run, or one stage of it, as a web page."""

from collections.abc import Sequence
from dataclasses import replace

from pi_explorer._features.export import document
from pi_explorer._features.export.document import Part, Section, folded, heading, shown
from pi_explorer._features.export.drawing import stage_named
from pi_explorer._features.graph.glance import at_a_glance
from pi_explorer._features.stages import STAGES, Stage, reached_stages
from pi_explorer._features.why_not.culprit import why_not_lesson
from pi_explorer._model import prose
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import definition, headline
from pi_explorer._pictures.scenes.graphs import graph_scene, hasse_scene, in_colors

CREDIT = "Made with PI Explorer, after G. B. Mertzios’s recognition algorithm"


def run_page(
    subject: Subject, link: str = "", *, stage: str | None = None, footer: Sequence[str] = ()
) -> str:
    """The verdict, the proof of a "no", and the stages that the run reached. `link` leads back to the app."""
    noun = "linear-interval order" if subject.is_order else "simple-triangle graph"
    question = f"Is this a {noun}?"
    if stage is not None:
        sections = [_stage(subject, stage_named(stage))]
    else:
        sections = [_verdict(subject, question)]
        sections += [] if subject.result.is_pi else [_why_not(subject)]
        sections += [_stage(subject, reached) for reached in reached_stages(subject) if subject.n]
    back = [document.link(link, "Open it in the app")] if link else []
    return document.web_page(question, sections, [*footer, *back, CREDIT])


def _headline(subject: Subject) -> str:
    tone: prose.Tone = "yes" if subject.result.is_pi else "no"
    return prose.paragraph_html(headline(subject.result.verdict, subject.is_order), tone=tone)


def _words(*sentences: str, tone: prose.Tone = "") -> str:
    return prose.paragraph_html(prose.with_terms(" ".join(sentences)), tone=tone)


def _verdict(subject: Subject, question: str) -> Section:
    parts: list[Part] = [heading(question), _words(definition(subject.is_order)), _headline(subject)]
    if subject.n:
        lesson = at_a_glance(subject)
        figure = lesson.figure
        if subject.result.is_pi:
            # In the app the editor shows what was asked about.
            given = hasse_scene(subject) if subject.is_order else graph_scene(subject)
            figure = replace(figure, scenes=(in_colors(given), *figure.scenes), grid=())
        parts += [_words(*lesson.sentences), *shown(figure)]
    return Section("verdict", "Verdict", parts)


def _why_not(subject: Subject) -> Section:
    lesson = why_not_lesson(subject)
    return Section(
        "why-not", "Why not?", [heading("Why not?"), _words(*lesson.sentences), *shown(lesson.figure)]
    )


def _stage(subject: Subject, stage: Stage) -> Section:
    lesson, status = stage.lesson(subject), stage.status(subject)
    opening = prose.opening_html(
        stage.question, stage.why, " ".join(lesson.sentences), " · ".join(lesson.facts)
    )
    parts = [
        heading(f"{STAGES.index(stage) + 1}. {stage.title}"),
        _headline(subject) if status == "fails here" else "",
        opening,
        *shown(lesson.figure),
        folded("In the paper", _words(stage.definition)),
    ]
    return Section(stage.name, stage.title, parts, status)
