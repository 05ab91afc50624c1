"""Scenes that are seen together: linked by their keys, and stepped by one clock."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple

from pi_explorer._pictures.geometry import join
from pi_explorer._pictures.in_triangles import Inset
from pi_explorer._pictures.scene import Dot, Scene
from pi_explorer._pictures.styles import Style


class Stroke(NamedTuple):
    """A line that a highlight draws, in every scene that has both anchors."""

    start: str
    end: str
    style: Style
    arrow: bool = False


@dataclass(frozen=True)
class Highlight:
    """A sentence, and what it speaks of: the answer to pointing at a shape, or one step of a run."""

    sentence: str
    """Prose, as in `pi_explorer._model.prose`."""
    lit: tuple[str, ...] = ()
    """Keys, tags and anchors. In a scene that has any of them, all else fades."""
    strokes: tuple[Stroke, ...] = ()
    line: int | None = None
    """For a step, its line of the pseudocode, from 0."""
    scenes: tuple[str, ...] = ()
    """The names of the scenes that it speaks of, if not of all."""
    inset: Inset | None = None
    """What "In triangles" shows meanwhile. With none, it shows that of the step, or else of the figure."""


@dataclass(frozen=True)
class Figure:
    """What one page shows."""

    scenes: tuple[Scene, ...]
    topics: Mapping[str, Highlight] = field(default_factory=dict)
    """By the key of a shape."""
    steps: tuple[Highlight, ...] = ()
    pseudocode: tuple[str, ...] = ()
    start: int = -1
    """The step on which it opens."""
    hint: str = ""
    """What to try, shown while nothing is pointed at."""
    grid: tuple[tuple[str, ...], ...] = ()
    """Rows for a wide screen: names of all scenes, perhaps "caption". With none, scenes fill rows in turn."""
    inset: Inset | None = None
    """What "In triangles" shows at rest. It stands to the right, unless `grid` names "in-triangles"."""

    def inset_at(self, pin: str = "", step: int | None = None) -> Inset | None:
        """What "In triangles" shows at a pin and a step, by default the opening one."""
        current = self.steps[(self.start if step is None else step) % len(self.steps)] if self.steps else None
        chosen = (highlight.inset for highlight in (self.topics.get(pin), current) if highlight)
        others = (highlight.inset for highlight in chain(self.steps, self.topics.values()))
        return next(filter(None, chain(chosen, [self.inset], others)), None)

    def pictures(self, pin: str = "", step: int | None = None) -> tuple[Scene, ...]:
        """All that can be exported: the scenes, and then "In triangles"."""
        inset = self.inset_at(pin, step)
        return (*self.scenes, inset.scene()) if inset else self.scenes


def with_highlight(scene: Scene, highlight: Highlight) -> Scene:
    """The scene with the strokes of a highlight drawn in for good, as print needs them."""
    strokes = [
        join(scene.anchors[start], scene.anchors[end], style=style, arrow=arrow)
        for start, end, style, arrow in highlight.strokes
        if start in scene.anchors and end in scene.anchors
    ]
    dots = [shape for shape in scene.shapes if isinstance(shape, Dot)]
    rest = [shape for shape in scene.shapes if not isinstance(shape, Dot)]
    return replace(scene, shapes=(*rest, *strokes, *dots))
