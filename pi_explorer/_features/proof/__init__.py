"""The proof that the algorithm is right, as HTML with figures and as Markdown."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pi_explorer._features.proof import text
from pi_explorer._features.proof.pictures import pictures
from pi_explorer._model import prose
from pi_explorer._pictures.figure import Figure

_BOLD, _END_BOLD, _STAR, _LESS = "\x10", "\x11", "\x12", "\x13"
"""Stand-ins that survive escaping. ≺ has one so that it is not marked as a term: underlined, it reads ⪯."""


class Part(NamedTuple):
    """One section of the proof."""

    name: str
    """For an anchor, and the start of the names of its scenes."""
    heading: str
    html: str
    """Paragraphs and lists of the class `prose`, with the terms of the glossary marked."""
    figure: Figure | None


class Proof(NamedTuple):
    """The whole page."""

    title: str
    introduction: str
    """HTML."""
    parts: tuple[Part, ...]


@cache
def proof() -> Proof:
    """All that the page shows."""
    drawn, parts = pictures(), []
    for name, (heading, words) in text.PARTS.items():
        scenes = tuple(
            picture.drawing.scene(f"{name}-{k}", picture.title)
            for k, picture in enumerate(drawn.get(name, ()), start=1)
        )
        parts.append(Part(name, heading, _html(words), Figure(scenes) if scenes else None))
    return Proof(text.TITLE, _html(text.INTRODUCTION), tuple(parts))


def markdown(folder: str) -> str:
    """The same as a document, which expects each scene as an SVG file in `folder`."""
    blocks = [f"# {text.TITLE}", text.INTRODUCTION.strip()]
    for name, heading, _, figure in proof().parts:
        blocks.append(f"## {heading}")
        if figure:
            blocks.append(
                "\n".join(f"![{scene.title}]({folder}/{scene.name}.svg)" for scene in figure.scenes)
            )
        blocks.append(text.PARTS[name][1].strip())
    return "\n\n".join(blocks) + "\n"


def _html(words: str) -> str:
    marked = re.sub(r"\*\*(?=\S)(.*?[^*])\*\*", rf"{_BOLD}\1{_END_BOLD}", words.strip(), flags=re.DOTALL)
    marked = re.sub(r"\*([^*]+)\*", _math, marked.replace(r"\*", _STAR)).replace(_STAR, "*")
    html = prose.to_html(prose.with_terms(marked.replace("≺", _LESS)))
    return "".join(_blocks(html.translate(str.maketrans({_BOLD: "<b>", _END_BOLD: "</b>", _LESS: "≺"}))))


def _math(found: re.Match[str]) -> str:
    """Its letters look like the names of vertices, and it stays on one line."""
    return re.sub(r"[A-Za-z]+", lambda letters: prose.name(letters[0]), found[1]).replace(" ", "\u00a0")


def _blocks(html: str) -> Iterator[str]:
    for block in html.split("\n\n"):
        if block.startswith("- "):
            items = re.split(r"^- ", block, flags=re.MULTILINE)[1:]
            yield f'<ul class="prose">{"".join(f"<li>{item}</li>" for item in items)}</ul>'
        else:
            yield f'<p class="prose">{block}</p>'
