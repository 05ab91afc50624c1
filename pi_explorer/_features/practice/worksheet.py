"""Exercises on paper, as a PDF or as LaTeX: the tasks with room to draw, then the solutions on new pages."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from string import Template
from typing import NamedTuple

from pi_explorer._features.practice.exercise import Exercise
from pi_explorer._features.practice.kinds import KINDS
from pi_explorer._features.practice.setting import NEWEST, SEEDS, Setting, exercise_of
from pi_explorer._model import prose
from pi_explorer._model.glossary import GLOSSARY
from pi_explorer._pictures.figure import with_highlight
from pi_explorer._pictures.render.latex import to_latex
from pi_explorer._pictures.render.tikz import tikz_picture
from pi_explorer._pictures.scene import Line, Scene

TITLE = "Exercises on simple-triangle graphs"
_OPENING = (
    "Each triangle has its apex on the upper of two parallel lines, and its base on the lower. The graph G "
    "joins two vertices when their triangles meet. The other terms are explained after the last exercise."
)
_NAME = "Name: " + "_" * 40
_ROOM = Scene(
    "room",
    "Room to draw",
    360,
    220,
    tuple(Line(((0, y), (360, y))) for y in (20, 210)),
    "Two parallel lines.",
)
_DOCUMENT = Template(r"""% Written by PI Explorer. It compiles with pdflatex.
\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{tikz,amssymb}
\usetikzlibrary{arrows.meta,backgrounds}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\raggedbottom
% An exercise or a solution, kept on one page: its heading, and a remark to the right of that.
\newenvironment{entry}[2]
  {\par\addvspace{7mm}\begin{minipage}{\linewidth}\setlength{\parskip}{4pt}\subsection*{#1\hfill\normalfont\scriptsize\ttfamily#2}}
  {\end{minipage}\par}
% A picture under its title, small enough for two to share a row.
\newcommand{\titled}[2]{\begin{tabular}[t]{c}\small\textbf{#1}\\[6pt]\scalebox{0.84}{#2}\end{tabular}}

\begin{document}
\section*{$title}
Name: \rule{7cm}{0.4pt}

$opening

$tasks

\subsection*{Terms}
{\small\setlength{\parskip}{2pt}
$terms\par}

\clearpage
% Printed on both sides, no solution is on the back of an exercise.
\ifodd\value{page}\else\null\newpage\fi
\section*{Solutions}
Most exercises have other right answers too. The app checks any answer, at the address beside the heading.

$solutions
\end{document}
""")


class Entry(NamedTuple):
    """An exercise, or its solution. The words are prose."""

    heading: str
    address: str
    """Only a solution has one, since the app would give the answer away."""
    words: str
    aside: str
    scenes: tuple[Scene, ...]


def settings_for(
    seed: int, kinds: Iterable[str] | None = None, level: int | None = None, version: int = NEWEST
) -> list[Setting]:
    """By default one of each kind, at level 1. A kind that comes again takes the next seed."""
    first, seen = Setting(level=level or 1, seed=seed, version=version), Counter[str]()
    settings = []
    for kind in kinds or KINDS:
        settings.append(replace(first, kind=kind, seed=(seed + seen[kind]) % len(SEEDS)))
        seen[kind] += 1
    return settings


def as_pdf(settings: Sequence[Setting]) -> bytes:
    """A4 pages, in the same bytes on every run."""
    # Matplotlib is slow to load, and the page that offers this must not wait for it.
    from pi_explorer._pictures.render import typesetting
    from pi_explorer._pictures.render.saving import save

    tasks, solutions = _entries(settings)
    pages = typesetting.Pages(monochrome=False)

    def put(entry: Entry, keep: float) -> None:
        pages.heading(entry.heading, keep)
        pages.paragraph(entry.words)
        if entry.aside:
            pages.paragraph(entry.aside, typesetting.ASIDE)
        pages.pictures(entry.scenes, numbered=False)
        if entry.address:
            pages.paragraph(f"In the app: {entry.address}", typesetting.SMALL)

    pages.paragraph(TITLE, typesetting.TITLE)
    pages.paragraph(_NAME)
    pages.paragraph(_OPENING, typesetting.ASIDE)
    for entry in tasks:
        put(entry, 400)
    pages.heading("Terms")
    for name, meaning in _terms(tasks):
        pages.paragraph(f"{prose.name(name)}: {meaning}", typesetting.ASIDE)
    pages.new_leaf()
    pages.paragraph("Solutions", typesetting.TITLE)
    pages.paragraph(
        "Most exercises have other right answers too. The app checks any answer.", typesetting.ASIDE
    )
    for entry in solutions:
        put(entry, 440)
    return save(pages.finish("PI Explorer"), "pdf", title=TITLE, link="")


def as_latex(settings: Sequence[Setting]) -> bytes:
    """One document with TikZ pictures, for a teacher to edit."""
    tasks, solutions = _entries(settings)
    terms = (rf"\emph{{{_latex(name)}}}: {_latex(meaning)}" for name, meaning in _terms(tasks))
    return _DOCUMENT.substitute(
        title=TITLE,
        opening=_wrapped(_latex(_OPENING)),
        tasks="\n\n".join(map(_latex_entry, tasks)),
        terms="\n\n".join(map(_wrapped, terms)),
        solutions="\n\n".join(map(_latex_entry, solutions)),
    ).encode()


WRITERS = {"pdf": as_pdf, "tex": as_latex}
"""By the suffix of the file."""


def _entries(settings: Sequence[Setting]) -> tuple[list[Entry], list[Entry]]:
    tasks, solutions = [], []
    for number, setting in enumerate(settings, start=1):
        exercise, heading = exercise_of(setting), f"{number}. {KINDS[setting.kind].title}"
        address = f"/practice?{setting.query()}"
        tasks.append(Entry(heading, "", *_task(exercise)))
        solutions.append(Entry(heading, address, *_solution(exercise)))
    return tasks, solutions


def _task(exercise: Exercise) -> tuple[str, str, tuple[Scene, ...]]:
    """Where the screen has things to move, paper has two bare lines."""
    task = KINDS[exercise.kind].pose(exercise)
    still = [way.scene for way in task.ways if way.gesture not in ("line", "board")][:1]
    room = [_ROOM for way in task.ways if way.gesture in ("line", "board")]
    return task.question, task.terms, (*task.given, *still, *room)


def _solution(exercise: Exercise) -> tuple[str, str, tuple[Scene, ...]]:
    figure = KINDS[exercise.kind].explain(exercise)
    *working, last = figure.steps
    scenes = [with_highlight(scene, last) for scene in figure.scenes]
    if last.inset and len(scenes) < 2:
        scenes.append(last.inset.scene())
    return last.sentence, " ".join(step.sentence for step in working), tuple(scenes)


def _terms(tasks: Iterable[Entry]) -> Iterator[tuple[str, str]]:
    used = {name for entry in tasks for name in prose.terms(entry.words + entry.aside)}
    meanings = " ".join(GLOSSARY[name] for name in used)
    used |= {name for name in GLOSSARY if " " in name and f" {name}" in meanings}
    return ((name, GLOSSARY[name]) for name in sorted(used, key=str.casefold))


def _latex(words: str) -> str:
    """Vertex names are in italics."""
    parts = prose.without_terms(words).replace(prose.CLOSE, prose.OPEN).split(prose.OPEN)
    return "".join(to_latex(part, [], math=bool(k % 2)) for k, part in enumerate(parts))


def _wrapped(text: str) -> str:
    return textwrap.fill(text, 100, break_long_words=False, break_on_hyphens=False)


def _latex_entry(entry: Entry) -> str:
    pictures = (
        f"\\titled{{{_latex(scene.title)}}}{{%\n{tikz_picture(scene).rstrip()}}}" for scene in entry.scenes
    )
    lines = (
        rf"\begin{{entry}}{{{_latex(entry.heading)}}}{{{_latex(entry.address)}}}",
        _wrapped(_latex(entry.words)),
        *(["", _wrapped(rf"{{\small {_latex(entry.aside)}\par}}")] if entry.aside else []),
        r"\begin{center}",
        *pictures,
        r"\end{center}",
        r"\end{entry}",
    )
    return "\n".join(lines)
