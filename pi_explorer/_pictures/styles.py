"""How things look. Red and blue carry meaning: they differ in stroke too, and no vertex has them."""

from dataclasses import dataclass
from typing import Literal

PALETTE = {
    "ink": "#1f2430",
    "gray": "#7c8494",
    "red": "#d81b2a",
    "blue": "#0a6fd0",
    "green": "#008a64",
    "violet": "#9b51c4",
    "gold": "#b98200",
    "sky": "#2f9fd6",
    "rose": "#d262b8",
    "olive": "#6f9410",
    "brown": "#96603a",
    "teal": "#109ca6",
}
"""On white paper. On the screen, "ink" is the text color of the theme."""


@dataclass(frozen=True)
class Style:
    """The look of a shape."""

    color: str = "ink"
    """A key of `PALETTE`."""
    width: float = 1.3
    """Of the stroke or outline; 0 for none."""
    dash: Literal["solid", "dashed", "dotted"] = "solid"
    fill: float = 0.0
    """The opacity of the color inside a dot, a polygon or a cell. A dot hides what is behind it."""
    square: bool = False
    """Whether a dot or a cell has corners."""


PLAIN = Style()
VERTEX = Style(fill=0.06)
CLIQUE_VERTEX = Style(fill=0.22, square=True)
EDGE = Style("gray", fill=0.5, square=True)
FAINT = Style("gray", width=0.5, fill=0.12, square=True)
MUTED = Style("gray")
NON_EDGE = Style("ink", width=1.8, dash="dashed")
BELOW = Style("violet", width=1.5, fill=0.6, square=True)
DIAGONAL = Style("green", width=2.8, fill=0.9)
RED = Style("red", width=2.4, fill=0.4, square=True)
BLUE = Style("blue", width=2.4, dash="dotted", fill=0.4)
ADDED = Style("green", width=1.6, dash="dashed", fill=0.12, square=True)
POSITIVE = Style("violet", width=1.8, fill=0.2, square=True)
NEGATIVE = Style("green", width=1.8, fill=0.2)
ACCENT = Style("gold", width=3.4, fill=0.3)

HUES = ("green", "gold", "violet", "teal", "brown", "rose", "olive", "gray")


def hue(number: int, *, fill: float = 0.16, width: float = 1.3) -> Style:
    """One of eight colors, none of them red or blue. The vertex i has `hue(i)` in every picture."""
    return Style(HUES[number % len(HUES)], width=width, fill=fill)
