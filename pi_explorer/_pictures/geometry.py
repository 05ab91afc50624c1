"""Lines between dots, and other small constructions."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from math import hypot
from typing import Any

from pi_explorer._model.plane import Point
from pi_explorer._pictures.scene import Dot, Line, Polygon, Scene, Shape


def join(start: Dot, end: Dot, *, around: Iterable[Dot] = (), bend: float = 0, **marks: Any) -> Line:
    """A line from rim to rim. It bows sideways by `bend`, or just enough to miss the dots in `around`."""
    (x0, y0), (x1, y1) = start.at, end.at
    length = hypot(x1 - x0, y1 - y0) or 1
    dx, dy = (x1 - x0) / length, (y1 - y0) / length
    obstacles = []
    for dot in around:
        along = ((dot.at[0] - x0) * dx + (dot.at[1] - y0) * dy) / length
        if 0.05 < along < 0.95:
            aside = (dot.at[1] - y0) * dx - (dot.at[0] - x0) * dy
            reach = dot.radius + (dot.half_width - dot.radius) * abs(dy)
            obstacles.append((4 * along * (1 - along), aside, reach))
    if any(abs(aside - share * bend) < reach + 3 for share, aside, reach in obstacles):
        bend = _clearest_bend(obstacles, length)
    if not bend:
        return Line((_rim(start, end.at), _rim(end, start.at)), **marks)
    control = (x0 + x1) / 2 - 2 * bend * dy, (y0 + y1) / 2 + 2 * bend * dx
    (ax, ay), (bx, by), (cx, cy) = _rim(start, control), control, _rim(end, control)
    weights = [((1 - k / 12) ** 2, 2 * k / 12 * (1 - k / 12), (k / 12) ** 2) for k in range(13)]
    return Line(tuple((a * ax + b * bx + c * cx, a * ay + b * by + c * cy) for a, b, c in weights), **marks)


def _clearest_bend(obstacles: Sequence[tuple[float, float, float]], length: float) -> float:
    """The bend that best keeps out of all dots, without a wide detour.

    Of each dot: the share of the bend that the line has there, its offset, and its radius across the line.
    """

    def cost(bend: float) -> float:
        intrusions = (max(0, reach + 6 - abs(aside - share * bend)) for share, aside, reach in obstacles)
        return sum(depth**2 for depth in intrusions) + bend**2 / 30

    sizes = range(0, int(min(length / 3, 48)) + 1, 3)
    return min((side * size for size in sizes for side in (1, -1)), key=cost)


def _rim(dot: Dot, toward: Point) -> Point:
    dx, dy = toward[0] - dot.at[0], toward[1] - dot.at[1]
    reach = hypot(dx / (dot.half_width + 1), dy / (dot.radius + 1)) or 1
    return dot.at[0] + dx / reach, dot.at[1] + dy / reach


def box(left: float, top: float, width: float, height: float) -> tuple[Point, ...]:
    """The corners of a rectangle."""
    return (left, top), (left + width, top), (left + width, top + height), (left, top + height)


def side_by_side(left: Scene, right: Scene) -> Scene:
    """One still picture of both, under the name and the title of the right one."""
    dx, dy = left.width + 30, (left.height - right.height) / 2

    def moved(shape: Shape) -> Shape:
        if isinstance(shape, Line | Polygon):
            return replace(shape, points=tuple((x + dx, y + dy) for x, y in shape.points))
        return replace(shape, at=(shape.at[0] + dx, shape.at[1] + dy))

    return Scene(
        right.name,
        right.title,
        dx + right.width,
        max(left.height, right.height),
        (*left.still(), *map(moved, right.still())),
        f"{left.alt} {right.alt}",
        (*left.legend, *right.legend),
        f"{left.note} {right.note}".strip(),
    )
