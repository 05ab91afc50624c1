"""A picture, described once for the screen and for every export.

Units are screen pixels at natural size, x to the right and y downwards. Shapes are painted in order.
All text in a scene is plain: no renderer may read markup in it.
"""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from pi_explorer._model.plane import Point, text_width
from pi_explorer._pictures.styles import PLAIN, Style


@dataclass(frozen=True)
class Mark:
    """What all shapes have."""

    _: KW_ONLY
    style: Style = PLAIN
    key: str = ""
    """What the shape stands for. Pointing at it raises the topic of this key."""
    tags: tuple[str, ...] = ()
    """Other keys that light it up."""
    since: int = 0
    """The first step at which it is seen."""
    until: int | None = None
    """The first step at which it is gone. A still picture leaves out every shape that goes."""


@dataclass(frozen=True)
class Dot(Mark):
    """A vertex. Its outline is always solid, and it widens to hold its label."""

    at: Point
    label: str = ""
    radius: float = 13

    @property
    def font_size(self) -> float:
        """Of the label."""
        return min(14.0, self.radius * 1.2)

    @cached_property
    def half_width(self) -> float:
        """`radius` is half the height."""
        return max(self.radius, text_width(self.label, self.font_size) / 2 + 3) if self.label else self.radius


@dataclass(frozen=True)
class Line(Mark):
    """A path through the points, with an arrowhead on the last if asked."""

    points: tuple[Point, ...]
    arrow: bool = False


@dataclass(frozen=True)
class Polygon(Mark):
    """A closed shape. With no fill and no outline it is only a place to point at."""

    points: tuple[Point, ...]


@dataclass(frozen=True)
class Text(Mark):
    """One line, centered vertically on `at`."""

    at: Point
    text: str
    size: float = 13
    align: Literal["start", "middle", "end"] = "middle"
    math: bool = False
    """Whether to set it in a serif face."""


@dataclass(frozen=True)
class Grid(Mark):
    """A matrix with its top left corner at `at`. In a row, "0" is empty and "1" is a cell in `styles[0]`."""

    at: Point
    cell: float
    rows: tuple[str, ...]
    styles: tuple[Style, ...]
    row_names: tuple[str, ...] = ()
    """For tooltips only, like `column_names`. Printed labels are `Text` shapes."""
    column_names: tuple[str, ...] = ()


Shape: TypeAlias = Dot | Line | Polygon | Text | Grid


class Entry(NamedTuple):
    """One item of a legend."""

    sample: Literal["line", "arrow", "dot", "area"]
    style: Style
    text: str


@dataclass(frozen=True)
class Scene:
    """One picture."""

    name: str
    """Lower case, for a file name."""
    title: str
    width: float
    height: float
    shapes: tuple[Shape, ...]
    alt: str
    """What it shows, for those who cannot see it."""
    legend: tuple[Entry, ...] = ()
    note: str = ""
    """What is left out."""
    anchors: Mapping[str, Dot] = field(default_factory=dict)
    """The dots between which a highlight may draw strokes."""
    zoom: bool = False
    """Whether it is too fine to read without zooming."""

    def still(self) -> list[Shape]:
        """The shapes of the finished picture."""
        return [shape for shape in self.shapes if shape.until is None]
