"""Moving all corners at once: evenly apart, to a permutation graph, or to an interval graph."""

from collections.abc import Iterable

from pi_engine.analysis.drawings.judging import Drawing, V
from pi_engine.certificates.proofs import Triangle
from pi_engine.errors import InputError


def spread_out(drawing: Drawing[V], width: int) -> dict[V, Triangle]:
    """The same order of points on each line, evenly spaced within 0 … `width`.

    >>> spread_out({"a": (5, 0, 1), "b": (900, 1, 70)}, 12)
    {'a': Triangle(apex=3, left=2, right=6), 'b': Triangle(apex=9, left=6, right=10)}
    """
    top = _spaced((apex for apex, _, _ in drawing.values()), width)
    bottom = _spaced((end for _, *ends in drawing.values() for end in ends), width)
    return {x: Triangle(top[apex], bottom[left], bottom[right]) for x, (apex, left, right) in drawing.items()}


def _spaced(points: Iterable[int], width: int) -> dict[int, int]:
    line = sorted(set(points))
    _check_room(len(line), width)
    return {point: (2 * k + 1) * (width + 1) // (2 * len(line)) for k, point in enumerate(line)}


def collapse_bases(drawing: Drawing[V], width: int) -> dict[V, Triangle]:
    """Shrink each base to a point of its own, in the order of the midpoints: a permutation graph.

    No new pair meets. The points lie within 0 … `width`, as near the midpoints as they can.

    >>> collapse_bases({"a": (0, 0, 4), "b": (1, 3, 9)}, 10)
    {'a': Triangle(apex=0, left=2, right=2), 'b': Triangle(apex=1, left=6, right=6)}
    """
    middle = _midpoints(drawing, width)
    return {x: Triangle(apex, middle[x], middle[x]) for x, (apex, _, _) in drawing.items()}


def align_apexes(drawing: Drawing[V], width: int) -> dict[V, Triangle]:
    """Put the apexes in the order of the bases. Triangles then meet only if bases do: an interval graph.

    >>> align_apexes({"a": (9, 0, 4), "b": (1, 5, 9)}, 10)
    {'a': Triangle(apex=2, left=0, right=4), 'b': Triangle(apex=7, left=5, right=9)}
    """
    middle = _midpoints(drawing, width)
    return {x: Triangle(middle[x], left, right) for x, (_, left, right) in drawing.items()}


def _midpoints(drawing: Drawing[V], width: int) -> dict[V, int]:
    """Distinct points in the order of the midpoints of the bases. The apexes break ties."""
    _check_room(len(drawing), width)
    line = sorted(drawing, key=lambda x: (drawing[x][1] + drawing[x][2], drawing[x][0]))
    places, last = {}, -1
    for k, x in enumerate(line):
        _, left, right = drawing[x]
        places[x] = last = min(max((left + right) // 2, last + 1), width - (len(line) - 1 - k))
    return places


def _check_room(points: int, width: int) -> None:
    if points > width + 1:
        raise InputError(f"{points:,} different points do not fit on a line from 0 to {width:,}.")
