"""Witnesses for three classes above PI, and their checker, which shares no code with the searches."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from pi_engine.certificates.proofs import Trapezoid
from pi_engine.errors import CertificateError
from pi_engine.vocabulary import Edge, Vertex

Matrix: TypeAlias = NDArray[np.bool_]


@dataclass(frozen=True)
class UpsideDown:
    """Triangles, as trapezoids with a point for one side: the bottom for `vertex`, the top for all others."""

    vertex: Vertex
    trapezoids: Mapping[Vertex, Trapezoid]


@dataclass(frozen=True)
class Alternation:
    """Alternately orientable cocomparability: a direction for each edge, alternating round induced 4-cycles.

    Pointing each non-edge from its earlier end in `line` to its later is transitive.
    """

    line: tuple[Vertex, ...]
    arrows: tuple[Edge, ...]


@dataclass(frozen=True)
class Pieces:
    """AT-free: the pieces into which the graph falls without each vertex and its neighbors.

    Among any three pairwise non-adjacent vertices, one has the other two in different pieces.
    """

    pieces: Mapping[Vertex, tuple[tuple[Vertex, ...], ...]]


def check_model(
    vertices: Sequence[Vertex], adjacency: Sequence[int], model: UpsideDown | Alternation | Pieces
) -> None:
    """Raise `CertificateError` unless the model says the truth about this graph."""
    n = len(vertices)
    digits = "".join(format(row, f"0{n}b")[::-1] for row in adjacency)
    edges = np.frombuffer(digits.encode(), np.uint8).reshape(n, n) == ord("1")
    position = {vertex: k for k, vertex in enumerate(vertices)}
    if isinstance(model, UpsideDown):
        _upside_down(model, position, edges)
    elif isinstance(model, Alternation):
        _alternation(model, position, edges)
    else:
        _pieces(model, position, edges)


def _require(condition: object, complaint: str) -> None:
    if not condition:
        raise CertificateError(complaint)


def _places(named: Iterable[Vertex], position: Mapping[Vertex, int]) -> NDArray[np.intp]:
    places = np.array([position.get(x, -1) for x in named], np.intp)
    _require((places >= 0).all(), "The model names an unknown vertex.")
    return places


def _then(one: Matrix, other: Matrix) -> Matrix:
    """The pairs (x, z) with some y such that `one` holds of x, y and `other` of y, z."""
    return one.astype(np.float32) @ other.astype(np.float32) > 0


def _upside_down(model: UpsideDown, position: Mapping[Vertex, int], edges: Matrix) -> None:
    _require(model.trapezoids.keys() == position.keys(), "There must be one shape for each vertex.")
    turned = np.arange(len(position)) == _places([model.vertex], position)
    top_left, top_right, low_left, low_right = np.array([model.trapezoids[x] for x in position]).T
    _require((top_left <= top_right).all() and (low_left <= low_right).all(), "A side runs backwards.")
    _require((top_left == top_right)[~turned].all(), "A shape has no apex on the upper line.")
    _require((low_left == low_right)[turned].all(), "The upside-down shape has no apex on the lower line.")
    left_of = (top_right[:, None] < top_left) & (low_right[:, None] < low_left)
    meet = ~(left_of | left_of.T | np.eye(len(position), dtype=bool))
    _require((meet == edges).all(), "The shapes that meet are not the edges.")


def _alternation(model: Alternation, position: Mapping[Vertex, int], edges: Matrix) -> None:
    line = _places(model.line, position)
    _require(sorted(line) == list(range(len(position))), "The line must list every vertex once.")
    rank = np.argsort(line)
    less = (rank[:, None] < rank) & ~edges
    _require(not (_then(less, less) & ~less).any(), "The order is not transitive.")
    ends = _places((x for arrow in model.arrows for x in arrow), position)
    arrows = np.zeros_like(edges)
    arrows[ends[0::2], ends[1::2]] = True
    _require(((arrows | arrows.T) == edges).all(), "The arrows must be the edges.")
    # Arrows a → b → c must not lie on an induced 4-cycle a, b, c, d; an edge with two directions fails
    # this too, if it lies on one. Up to reversing the order or the arrows, a ≺ c and b ≺ d, and these
    # chains form a 4-cycle as soon as d is not above a.
    for up in (less, less.T):
        has_d = _then(~up, up.T)
        for forward in (arrows, arrows.T):
            has_c = _then(up, forward.T)
            _require(not (forward & has_c & has_d).any(), "The arrows do not alternate round a 4-cycle.")


def _pieces(model: Pieces, position: Mapping[Vertex, int], edges: Matrix) -> None:
    _require(model.pieces.keys() == position.keys(), "There must be pieces for each vertex.")
    n = len(position)
    piece = np.zeros((n, n), np.int32)
    for vertex, x in position.items():
        parts = model.pieces[vertex]
        places = _places((y for part in parts for y in part), position)
        far = np.flatnonzero(~edges[x] & (np.arange(n) != x))
        _require(np.array_equal(np.sort(places), far), f"The pieces of {vertex} must hold its non-neighbors.")
        piece[x, places] = np.repeat(np.arange(1, len(parts) + 1), [len(part) for part in parts])
        if len(parts) > 1:
            apart = piece[x, far, None] != piece[x, far]
            _require(not (apart & edges[far][:, far]).any(), f"An edge joins two pieces of {vertex}.")
    for x in range(n):
        later = x + np.flatnonzero(piece[x, x:])
        with_x = piece[later][:, later] == piece[later, x, None]
        together = piece[x, later, None] == piece[x, later]
        _require(not (with_x & with_x.T & together).any(), "No vertex of some triple parts the other two.")
