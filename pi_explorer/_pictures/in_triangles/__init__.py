"""Small drawings that say in triangles what a topic or a step is about.

Each function returns an `Inset`, which a `Highlight` or a `Figure` can carry. Vertices are numbers, a chain
is a pair (a, b) with a left of b, and `inset.saying(prose)` gives another caption.
"""

from pi_explorer._pictures.in_triangles.circles import apex_circle, base_circle, circle_of_three, short_circle
from pi_explorer._pictures.in_triangles.drawings import (
    among,
    from_coordinates,
    line_up,
    path_beside,
    path_through,
    with_apexes,
)
from pi_explorer._pictures.in_triangles.inset import Cast, Example, Inset
from pi_explorer._pictures.in_triangles.pairs import (
    blue,
    both_ways,
    crossing,
    either,
    forcing,
    left_of,
    meeting,
    pivot,
    reasons,
    red,
    single,
)
from pi_explorer._pictures.in_triangles.plan import NAME

__all__ = [
    "NAME",
    "Cast",
    "Example",
    "Inset",
    "among",
    "apex_circle",
    "base_circle",
    "blue",
    "both_ways",
    "circle_of_three",
    "crossing",
    "either",
    "forcing",
    "from_coordinates",
    "left_of",
    "line_up",
    "meeting",
    "path_beside",
    "path_through",
    "pivot",
    "reasons",
    "red",
    "short_circle",
    "single",
    "with_apexes",
]
