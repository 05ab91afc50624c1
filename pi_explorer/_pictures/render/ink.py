"""How a style is printed, in color or in black and white."""

from typing import NamedTuple

from pi_explorer._pictures.styles import PALETTE, Style

_DOT = 0.3
"""A dash of length 0 would be rounder, but PDF viewers lose it at small sizes."""
_DASHES = {"solid": (), "dashed": (3.4, 2.4), "dotted": (_DOT, 2.0)}


class _Gray(NamedTuple):
    tone: float
    """Of a stroke: 1 is black."""
    shade: float
    """Multiplies the opacity of a fill."""
    dashes: tuple[float, ...] = ()
    """Stands in for a solid stroke."""
    extra_width: float = 0.0


# Red and blue matter most, so they get the two ends of the scale: heavy and dark, broken and light.
_GRAYS = {
    "ink": _Gray(1, 1),
    "gray": _Gray(0.5, 0.6),
    "red": _Gray(1, 1.7, extra_width=0.5),
    "blue": _Gray(1, 0.35, _DASHES["dotted"], extra_width=0.3),
    "green": _Gray(0.6, 1, (4, 1.6, _DOT, 1.6)),
    "violet": _Gray(0.9, 0.8),
    "gold": _Gray(0.35, 0.9, extra_width=0.5),
    "sky": _Gray(0.6, 0.15, (1.6, 1.8)),
    "rose": _Gray(1, 1.3, (4, 1.6, _DOT, 1.6, _DOT, 1.6)),
    "olive": _Gray(0.85, 0.55, (7, 2.4)),
    "brown": _Gray(0.75, 1.1, extra_width=0.7),
    "teal": _Gray(0.7, 0.3, (2.6, 1.8)),
}


class Ink(NamedTuple):
    """What goes on the paper."""

    stroke: str
    """A color as #rrggbb, like `fill`."""
    width: float
    dashes: tuple[float, ...]
    """Lengths on and off, in stroke widths. The caps are round."""
    fill: str
    opacity: float


def ink(style: Style, monochrome: bool, *, dot: bool = False, area: bool = False) -> Ink:
    """Without color, weight, tone and dashes take over its job.

    A dot stays light enough for its label. Areas are shaded alike, so that darker means an overlap.
    """
    dashes: tuple[float, ...] = () if dot else _DASHES[style.dash]
    if not monochrome:
        return Ink(PALETTE[style.color], style.width, dashes, PALETTE[style.color], style.fill)
    gray = _GRAYS[style.color]
    return Ink(
        stroke="#" + f"{round(255 * (1 - gray.tone)):02x}" * 3,
        width=style.width and style.width + gray.extra_width,
        dashes=dashes or gray.dashes,
        fill="#000000",
        opacity=min(style.fill * (0.5 if area else gray.shade), 0.3 if dot else 1),
    )
