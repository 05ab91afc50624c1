"""Words and figures as one HTML file that needs no server, and fetches nothing."""

import base64
import json
import zlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from pi_explorer._model import prose
from pi_explorer._model.paths import PACKAGE
from pi_explorer._pictures.bundle import bundle
from pi_explorer._pictures.figure import Figure
from pi_explorer._pictures.render.browser import figure_json
from pi_explorer._pictures.render.export import export
from pi_explorer._pictures.scene import Scene

_WEB = Path(__file__).with_name("web")
_SHEETS = (PACKAGE / "_pictures" / "web" / "prose.css", _WEB / "reader.css")
_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:"


class Component(NamedTuple):
    """One of the app's browser components, with the data that Python would send it."""

    name: str
    data: Mapping[str, Any]


Part: TypeAlias = str | Component
"""A string is markup, in which all text is escaped already."""


@dataclass(frozen=True)
class Section:
    """One screen of a document. `#name` in the address opens it."""

    name: str
    title: str
    parts: Sequence[Part]
    status: str = ""
    """Of a stage: "passed", "fails here" or "not reached"."""


def link(address: str, label: str) -> str:
    """A link, as markup."""
    return f'<a href="{escape(address)}">{escape(label)}</a>'


def heading(text: str, level: int = 1) -> str:
    """A heading, as markup."""
    return f"<h{level}>{escape(text)}</h{level}>"


def folded(summary: str, *markup: str) -> str:
    """Markup that is hidden until it is asked for."""
    return f"<details><summary>{escape(summary)}</summary>{''.join(markup)}</details>"


def shown(figure: Figure, *, quiet: bool = False, alone: bool = False) -> list[Part]:
    """A figure. One that is `alone` shares no pin and no pointer with the others."""
    content = figure_json(figure)
    data = {"figure": content, "quiet": quiet, "alone": alone}
    linked: list[Part] = [Component("figure", data)] if content["scenes"] or "insets" in content else []
    stills: list[Part] = [_still(scene) for scene in figure.scenes if scene.zoom]
    return stills + linked if figure.scenes and figure.scenes[0].zoom else linked + stills


def web_page(title: str, sections: Sequence[Section], footer: Iterable[str] = ()) -> str:
    """The whole file. `footer` is markup. A lone section gets no row of tabs."""
    components: list[Component] = []
    body = "\n".join(
        f'<section data-name="{escape(section.name)}"{" hidden" if number else ""}>'
        f"{''.join(_markup(part, components) for part in section.parts)}</section>"
        for number, section in enumerate(sections)
    )
    sources = {name: bundle(name) for name in dict.fromkeys(name for name, _ in components)}
    content = {"components": components, "sheets": {name: sheet for name, (_, sheet) in sources.items()}}
    # No script can import an inline module, so each leaves its entry point where `reader.js` finds it.
    scripts = [
        script.replace("\nexport default ", f'\n(window.piEntries ??= {{}})["{name}"] = ')
        for name, (script, _) in sources.items()
    ]
    scripts.append((_WEB / "reader.js").read_text(encoding="utf-8"))
    return "\n".join(
        [
            '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
            f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f'<title>{escape(title)}</title>\n<link rel="icon" href="data:,">',
            f"<style>\n{''.join(sheet.read_text(encoding='utf-8') for sheet in _SHEETS)}</style>",
            f"</head>\n<body>\n{_tabs(sections)}\n<main>\n{body}",
            "<noscript>The pictures of this page need JavaScript.</noscript>\n</main>",
            f"<footer>{' · '.join(footer)}</footer>",
            f'<script type="text/plain" id="content">{_packed(content)}</script>',
            *(f'<script type="module">\n{script}</script>' for script in scripts),
            "</body>\n</html>\n",
        ]
    )


def _packed(value: object) -> str:
    """Compressed JSON, since figures repeat much. In base64 no name can end the script element."""
    return base64.b64encode(zlib.compress(json.dumps(value, separators=(",", ":")).encode())).decode()


def _tabs(sections: Sequence[Section]) -> str:
    if len(sections) < 2:
        return ""
    tabs = "".join(
        f'<button data-name="{escape(section.name)}" data-status="{section.status}" '
        f'aria-label="{escape(section.title)}{section.status and ": "}{section.status}">'
        f"{escape(section.title)}</button>"
        for section in sections
    )
    return (
        '<nav aria-label="Parts"><button id="back" aria-label="Back" title="Back: press ←">←</button>'
        f'<div id="tabs">{tabs}</div>'
        '<button id="next" aria-label="Next" title="Next: press →">Next →</button></nav>'
    )


def _markup(part: Part, components: list[Component]) -> str:
    """A component leaves only its place, and joins `components`."""
    if isinstance(part, str):
        return part
    components.append(part)
    return f'<div data-component="{len(components) - 1}"></div>'


def _still(scene: Scene) -> str:
    """In the app such a scene is zoomed by Plotly, whose script alone is larger than this whole file."""
    image = base64.b64encode(export(scene, "png")).decode()
    note = prose.paragraph_html(
        f"{scene.title}: too large to point at, so this is a still picture. In the app it can be zoomed.",
        tone="small",
    )
    return (
        f'<div class="still">{note}<img alt="{escape(scene.alt)}" src="data:image/png;base64,{image}"></div>'
    )
