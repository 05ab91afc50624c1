"""Drawings of what cannot be drawn in triangles: points, with ≺ and arrows between them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from pi_explorer._model.plane import Point
from pi_explorer._pictures.geometry import box, join
from pi_explorer._pictures.in_triangles.plan import ARROWS, WIDTH
from pi_explorer._pictures.scene import Dot, Entry, Polygon, Scene, Shape, Text
from pi_explorer._pictures.styles import VERTEX, Style, hue

Kind = Literal["≺", "arrow", "wrong", "new", "idle", "edge"]
_STYLES: dict[Kind, Style] = {
    "≺": ARROWS["order"],
    "arrow": ARROWS["red"],
    "wrong": replace(ARROWS["red"], dash="dashed"),
    "new": replace(ARROWS["red"], width=4),
    "idle": Style("gray", width=1),
    "edge": Style(width=1.8),
}
_HEIGHT = 200


class Link(NamedTuple):
    """An arrow between two points. A positive `bend` bows it to its own right."""

    start: str
    end: str
    kind: Kind
    bend: float = 0


@dataclass(frozen=True)
class Diagram:
    """Named points in up to three bands, from left to right. A capital letter is a whole chain."""

    points: Mapping[str, Point]
    links: Sequence[Link]
    caption: str
    bands: Sequence[str] = ()

    def scene(self, name: str, title: str) -> Scene:
        """With a legend for each kind of arrow that it has."""
        dots = {label: Dot(at, label, 13, style=VERTEX) for label, at in self.points.items()}
        lines = [
            join(dots[start], dots[end], bend=bend, arrow=True, style=_STYLES[kind])
            for start, end, kind, bend in self.links
        ]
        arrow = "is before" if any(label[0].isupper() for label in dots) else "arrow"
        words: dict[Kind, str] = {"≺": "≺", "arrow": arrow, "wrong": "wrong", "new": "new arrow"}
        kinds = {link.kind for link in self.links}
        legend = tuple(Entry("arrow", _STYLES[kind], word) for kind, word in words.items() if kind in kinds)
        shapes = (*self._bands(), *lines, *dots.values())
        return Scene(name, title, WIDTH, _HEIGHT, shapes, self.caption, legend, self.caption)

    def _bands(self) -> Iterator[Shape]:
        for k, word in enumerate(self.bands):
            left, width = k * WIDTH / 3 + 2, WIDTH / 3 - 4
            yield Polygon(box(left, 2, width, _HEIGHT - 4), style=hue(k, fill=0.1, width=0))
            yield Text((left + width / 2, 14), word, 13)
