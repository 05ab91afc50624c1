"""Points on the screen, and the room that text takes there."""

from math import cos, pi, sin
from typing import TypeAlias
from unicodedata import east_asian_width

Point: TypeAlias = tuple[float, float]


def text_width(text: str, size: float = 1.0) -> float:
    """A generous guess at the width of a line of text."""
    return size * sum(1.05 if east_asian_width(letter) in "WF" or letter == "…" else 0.6 for letter in text)


def on_ellipse(count: int, center: Point, radius_x: float, radius_y: float) -> list[Point]:
    """Points on an ellipse, clockwise from the top."""
    angles = [2 * pi * k / count for k in range(count)]
    return [(center[0] + radius_x * sin(a), center[1] - radius_y * cos(a)) for a in angles]


def spread(count: int, low: float, high: float, widest_gap: float = float("inf")) -> list[float]:
    """Evenly spaced numbers, centered between `low` and `high`.

    >>> spread(3, 0, 100, widest_gap=10)
    [40.0, 50.0, 60.0]
    """
    gap = min((high - low) / max(count - 1, 1), widest_gap)
    return [(low + high) / 2 + gap * (k - (count - 1) / 2) for k in range(count)]
