"""The whole page as the data of one browser component, `web/idea.js`, which needs no server."""

from collections.abc import Callable
from functools import cache
from typing import Any

from pi_explorer._features.idea import pivot, rules, shapes
from pi_explorer._features.idea.story import CHAIN_HUES, WIDTH, Moment, Screen, to_html
from pi_explorer._model import outline
from pi_explorer._pictures.styles import PALETTE

ENDING = "names"
"""The name of the last screen."""
NAMES = {
    "order": ("P", "the order ≺"),
    "domination": ("C(P)", "that order, as a graph"),
    "split": ("H", "the pairs outside ≺, as a graph"),
    "conflict": ("H*", "the X’s, or crossings, and their ties"),
    "clauses": ("φ₁, φ₂", "the rules against circles"),
    "coloring": ("Red, blue", "each X, on the upper and lower line"),
    "cover": ("E₁, E₂", "apexes and bases, lined up"),
    "triangles": ("P₁ ∩ P₂", "both lines together"),
}
"""For each stage, the paper's object and what the story called it."""
ONWARD = {"proof": "Why it always works", "practice?kind=crossing": "Practice: find an X"}


@cache
def screens() -> tuple[Screen, ...]:
    """The story, without its ending."""
    makers = (shapes.intervals, shapes.triangles, shapes.left_of, shapes.the_x)
    return tuple(make() for make in (*makers, rules.ties, rules.circles, rules.clash, pivot.pivot))


def idea_data(link: Callable[[str], str | None] | None = None, screen: str | None = None) -> dict[str, Any]:
    """What the component `idea` takes.

    `link` gets the address of a page of the app (a stage's name, or a key of `ONWARD`), and gives where that
    link leads, or None for no link. With a `screen` to open on, the component is in the app: it sends each
    change of screen, and its links keep the session. Without one, it keeps the screen after the "#" of its
    own address, and its links are plain.
    """
    lead = link or (lambda _: None)
    names = [
        {"href": lead(stage), "title": outline.TITLES[stage], "name": name, "meaning": meaning}
        for stage, (name, meaning) in NAMES.items()
    ]
    ending = {
        "name": ENDING,
        "title": "That is the whole algorithm",
        "text": "Order the non-edges, choose a way for each X, and repair the circles. Mertzios’s "
        "paper has these names for it all.",
        "names": names,
        "onward": [{"href": href, "title": ONWARD[to]} for to in ONWARD if (href := lead(to))],
    }
    colors = {"order": PALETTE["violet"], "x": PALETTE["red"]}
    hues = {name: PALETTE[hue] for name, hue in CHAIN_HUES.items()}
    return {"screens": [*_story(), ending], "screen": screen, "width": WIDTH, "hues": hues, "colors": colors}


@cache
def _story() -> list[dict[str, Any]]:
    return [
        {
            "name": screen.name,
            "title": screen.title,
            "text": to_html(screen.text),
            "task": to_html(screen.task),
            "moments": {name: _moment(moment) for name, moment in screen.moments.items()},
            "graph": screen.graph,
            "reads": screen.reads,
        }
        for screen in screens()
    ]


def _moment(moment: Moment) -> dict[str, Any]:
    fields = vars(moment) | {
        "hues": {name: PALETTE[hue] for name, hue in moment.hues.items()},
        "reply": to_html(moment.reply),
        "task": to_html(moment.task),
        "buttons": [(to_html(label), leads_to) for label, leads_to in moment.buttons],
    }
    return {name: value for name, value in fields.items() if value}
