"""The samples, the idea and the proof as a folder of web pages, for people who install nothing."""

from collections.abc import Iterator
from html import escape

from pi_explorer._features.export.document import Component, Part, Section, heading, link, shown, web_page
from pi_explorer._features.export.page import CREDIT, run_page
from pi_explorer._features.idea.page import idea_data
from pi_explorer._features.proof import proof
from pi_explorer._model import outline, prose
from pi_explorer._model.paths import PACKAGE
from pi_explorer._model.samples import samples
from pi_explorer._model.subject import Subject
from pi_explorer._model.words import definition
from pi_explorer._pictures.scenes.topics import linked
from pi_explorer._pictures.scenes.triangles import triangles_scene

_HOME = link("index.html", "All pages")


def site_files() -> Iterator[tuple[str, str]]:
    """The name and the text of each file. Their links are relative, so the folder may stand anywhere."""
    subjects = {name: Subject.of(sample.document) for name, sample in samples().items()}
    yield "index.html", _index(subjects)
    yield "idea.html", _idea(next(iter(subjects)))
    yield "proof.html", _proof()
    for name, subject in subjects.items():
        yield f"{name}.html", run_page(subject, footer=[_HOME])


def _index(subjects: dict[str, Subject]) -> str:
    def listed(title: str, is_pi: bool) -> str:
        items = "".join(
            f"<li>{link(f'{name}.html', sample.title)}. {escape(sample.teaches)}</li>"
            for name, sample in samples().items()
            if subjects[name].result.is_pi == is_pi
        )
        return f"<div>{heading(title, 2)}<ul>{items}</ul></div>"

    first = next(iter(subjects.values()))
    parts: list[Part] = [
        heading("PI Explorer"),
        prose.paragraph_html(definition()),
        f'<p class="prose">New to them? Start with {link("idea.html", "the whole idea in ten minutes")}. '
        f"Then follow a sample through the stages, or read {link('proof.html', 'why it always works')}.</p>",
        *shown(linked(first, [triangles_scene(first, 620)]), quiet=True),
        f'<div class="columns">{listed("With triangles", True)}{listed("With none", False)}</div>',
    ]
    return web_page("PI Explorer", [Section("index", "PI Explorer", parts)], [CREDIT])


def _idea(sample: str) -> str:
    """Its links to the stages open them on this sample. Practice needs the engine, so it gets no link."""
    addresses = {"proof": "proof.html"} | {stage: f"{sample}.html#{stage}" for stage in outline.TITLES}
    title, story = "The whole idea in ten minutes", Component("idea", idea_data(addresses.get))
    return web_page(title, [Section("idea", title, [story])], [_HOME, CREDIT])


def _proof() -> str:
    title, introduction, steps = proof()
    style = (PACKAGE / "_features" / "proof" / "web" / "proof.css").read_text(encoding="utf-8")
    parts: list[Part] = [
        f"<style>{style}</style>",
        heading(title),
        f'<div class="proof">{introduction}</div>',
    ]
    for step in steps:
        parts += [heading(step.heading, 2), f'<div class="columns"><div class="proof">{step.html}</div>']
        parts += [*(shown(step.figure, quiet=True, alone=True) if step.figure else []), "</div>"]
    return web_page(title, [Section("proof", title, parts)], [_HOME, CREDIT])
