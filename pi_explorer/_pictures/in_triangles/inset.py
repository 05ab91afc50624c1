"""A small drawing of some vertices: a plan, the user's names, and a caption."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations, permutations
from typing import TypeAlias, cast

from pi_explorer._model import prose
from pi_explorer._model.labels import shorten
from pi_explorer._model.subject import Subject
from pi_explorer._pictures import keys
from pi_explorer._pictures.in_triangles.plan import HEIGHT, NAME, TITLE, WIDTH, Plan, outline
from pi_explorer._pictures.scene import Scene, Shape, Text
from pi_explorer._pictures.styles import hue

_LONGEST_NAME = 14


@dataclass(frozen=True)
class Example:
    """A graph with no run and no order, such as `Example("abc", [(0, 1)])`."""

    names: Sequence[str]
    edges: Sequence[tuple[int, int]] = ()

    def name(self, vertex: Hashable) -> str:
        """A vertex, in prose."""
        return prose.name(self.names[cast(int, vertex)])

    def labels(self, room: int) -> tuple[str, ...]:
        """All names, cut to about `room` letters."""
        return shorten(self.names, room)


Cast: TypeAlias = Subject | Example
"""Whose vertices are drawn."""


def meet(who: Cast, x: int, y: int) -> bool:
    """Whether two different vertices are adjacent."""
    if isinstance(who, Example):
        return (x, y) in who.edges or (y, x) in who.edges
    return bool(who.result.adjacency[x] >> y & 1)


def less(who: Cast, x: int, y: int) -> bool:
    """Whether x ≺ y. It never is where there is no order."""
    return isinstance(who, Subject) and who.result.order is not None and bool(who.order.less(x, y))


@lru_cache(maxsize=1024)
def _shared(plan: Plan) -> Plan:
    """One object for all equal plans, so that it works out the places of its names once."""
    return plan


@dataclass(frozen=True)
class Inset:
    """What the panel "In triangles" shows. The piece k of the plan stands for `vertices[k]`."""

    plan: Plan
    vertices: tuple[int, ...]
    labels: tuple[str, ...]
    caption: str
    """Prose. About 90 letters fit."""
    hues: tuple[int, ...]
    """For each piece, the argument of `styles.hue`."""
    names: tuple[str, ...]
    """For each piece, its name in prose."""

    @classmethod
    def of(cls, who: Cast, plan: Plan, vertices: Iterable[int], caption: str) -> Inset:
        """With names as long as the plan has room for."""
        plan = _shared(plan)
        labels, vertices = who.labels(plan.name_places[1]), tuple(vertices)
        return cls(
            plan,
            vertices,
            tuple(labels[i] for i in vertices),
            caption,
            vertices,
            tuple(map(who.name, vertices)),
        )

    @property
    def words(self) -> str:
        """The caption as it is shown. There is no room in it for a long name, so that gets its label."""
        words = self.caption
        for name, label in zip(self.names, self.labels, strict=True):
            if len(name) > _LONGEST_NAME:
                words = words.replace(name, prose.name(label))
        return words

    def saying(self, caption: str) -> Inset:
        """The same drawing with another caption."""
        return replace(self, caption=caption)

    def grouped(self, *groups: Collection[int]) -> Inset:
        """With one hue for each group of vertices, in place of their own."""
        hues = {vertex: k for k, group in enumerate(groups) for vertex in group}
        return replace(self, hues=tuple(hues.get(vertex, len(groups)) for vertex in self.vertices))

    def left_of(self, part: int = 0) -> set[tuple[int, int]]:
        """The pairs of vertices of which the first is drawn wholly left of the second."""
        return {
            (x, y)
            for (x, (_, x_top, _, x_base)), (y, (y_top, _, y_base, _)) in permutations(
                self.corners(part).items(), 2
            )
            if x_top < y_top and x_base < y_base
        }

    def meeting(self, part: int = 0) -> set[tuple[int, int]]:
        """The pairs of vertices, smaller first, whose triangles meet in the drawing."""
        apart = self.left_of(part)
        return {
            (x, y) for x, y in combinations(sorted(self.corners(part)), 2) if not {(x, y), (y, x)} & apart
        }

    def corners(self, part: int = 0) -> dict[int, tuple[float, float, float, float]]:
        """For each vertex that is drawn whole: its two ends on the upper line, and then on the lower one."""
        return {
            vertex: (*piece.upper, *piece.lower)
            for vertex, piece in zip(self.vertices, self.plan.pieces, strict=True)
            if piece.upper and piece.lower and piece.part == part
        }

    def scene(self, name: str = NAME, title: str = TITLE) -> Scene:
        """As a picture of its own, with the caption as its note. Shapes have the keys of their vertices."""
        words = prose.plain(self.words)
        shapes = tuple(self._filled(shape, k) for shape, k in outline(self.plan))
        return Scene(name, title, WIDTH, HEIGHT, shapes, words or title, note=words)

    def _filled(self, shape: Shape, k: int | None) -> Shape:
        if k is None:
            return shape
        key = keys.vertex(self.vertices[k])
        if isinstance(shape, Text):
            return replace(shape, text=self.labels[k], key=key)
        return replace(shape, style=replace(shape.style, color=hue(self.hues[k]).color), key=key)
