"""The models and refutations of the class ladder, and their checker, which imports no stage."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from pi_engine import bitsets
from pi_engine.bitsets import Bitset, Relation
from pi_engine.certificates._argument_checker import check_proof
from pi_engine.certificates._arguments import Proof
from pi_engine.certificates._models import Alternation, Pieces, check_model
from pi_engine.certificates.checker import check
from pi_engine.certificates.proofs import ColorContradiction, ForcingChain, OddCycle, Trapezoid, Triangles
from pi_engine.errors import CertificateError
from pi_engine.vocabulary import Edge, Vertex


@dataclass(frozen=True)
class Weights:
    """Threshold: two vertices are adjacent exactly when their weights add up to more than `threshold`."""

    weights: Mapping[Vertex, int]
    threshold: int


@dataclass(frozen=True)
class Intervals:
    """Interval: the left and the right end of each vertex."""

    intervals: Mapping[Vertex, tuple[int, int]]


@dataclass(frozen=True)
class Segments:
    """Permutation: where the segment of each vertex meets the top line and the bottom line."""

    segments: Mapping[Vertex, tuple[int, int]]


@dataclass(frozen=True)
class Trapezoids:
    """Trapezoid: an interval on each of two lines."""

    trapezoids: Mapping[Vertex, Trapezoid]


@dataclass(frozen=True)
class Orientation:
    """Cocomparability: pointing each non-edge from its earlier end in `line` to its later is transitive."""

    line: tuple[Vertex, ...]


@dataclass(frozen=True)
class AlternatingSquare:
    """Not threshold: for the corners a, b, c, d, the pairs a b and c d are edges, and b c and d a are not."""

    corners: tuple[Vertex, ...]


@dataclass(frozen=True)
class ChordlessSquare:
    """Not interval: an induced 4-cycle, in cyclic order."""

    corners: tuple[Vertex, ...]


@dataclass(frozen=True)
class EdgeForcingChain:
    """Not permutation: a forcing chain on the edges of G itself, which has no transitive orientation."""

    walk: tuple[Edge, ...]


Model: TypeAlias = (
    Weights | Intervals | Segments | Triangles | Trapezoids | Orientation | Alternation | Pieces
)
Reason: TypeAlias = (
    AlternatingSquare
    | ChordlessSquare
    | EdgeForcingChain
    | ForcingChain
    | OddCycle
    | ColorContradiction
    | Proof
)
OwnWitness: TypeAlias = Model | AlternatingSquare | ChordlessSquare | EdgeForcingChain | Proof
"""All but the three refutations of the engine, which `Result` checks against its order."""


def check_witness(vertices: Sequence[Vertex], adjacency: Relation, witness: OwnWitness) -> None:
    """Raise `CertificateError` unless the witness says the truth about this graph."""
    match witness:
        case Proof():
            check_proof(vertices, adjacency, witness)
        case Alternation() | Pieces():
            check_model(vertices, adjacency, witness)
        case EdgeForcingChain(walk):
            check(vertices, bitsets.complement(adjacency), None, ForcingChain(walk))
        case AlternatingSquare(corners):
            _check_square(vertices, adjacency, corners, {(0, 1): 1, (2, 3): 1, (1, 2): 0, (3, 0): 0})
        case ChordlessSquare(corners):
            sides = {(k, (k + 1) % 4): 1 for k in range(4)}
            _check_square(vertices, adjacency, corners, {**sides, (0, 2): 0, (1, 3): 0})
        case Orientation(line):
            _check_orientation(vertices, adjacency, line)
        case Weights(weights, threshold):
            weight = _table(vertices, weights, 1)
            _check_edges(vertices, adjacency, weight + weight.T > threshold)
        case _:
            top_left, top_right, low_left, low_right = _table(vertices, corners_of(witness), 4).T
            if (top_left > top_right).any() or (low_left > low_right).any():
                raise CertificateError("A shape has a left end beyond its right end.")
            left_of = (top_right[:, None] < top_left) & (low_right[:, None] < low_left)
            _check_edges(vertices, adjacency, ~(left_of | left_of.T))


def corners_of(model: Intervals | Segments | Triangles | Trapezoids) -> Mapping[Vertex, Trapezoid]:
    """Each shape of a geometric model as a trapezoid, which may be degenerate."""
    match model:
        case Intervals(intervals):
            return {x: Trapezoid(*ends, *ends) for x, ends in intervals.items()}
        case Segments(segments):
            return {x: Trapezoid(top, top, low, low) for x, (top, low) in segments.items()}
        case Triangles(triangles):
            return {x: Trapezoid(t.apex, *t) for x, t in triangles.items()}
    return model.trapezoids


def _table(vertices: Sequence[Vertex], values: Mapping[Vertex, object], width: int) -> NDArray[np.int64]:
    if values.keys() != set(vertices):
        raise CertificateError("The model must have one entry for each vertex, and no other.")
    return np.array([values[x] for x in vertices], dtype=np.int64).reshape(len(vertices), width)


def _check_edges(vertices: Sequence[Vertex], adjacency: Relation, joined: NDArray[np.bool_]) -> None:
    np.fill_diagonal(joined, False)
    wrong = joined != bitsets.to_matrix(adjacency)
    if wrong.any():
        x, y = np.argwhere(wrong)[0]
        raise CertificateError(f"The model is wrong about the pair {vertices[x]}, {vertices[y]}.")


def _check_orientation(vertices: Sequence[Vertex], adjacency: Relation, line: Sequence[Vertex]) -> None:
    if len(line) != len(vertices):
        raise CertificateError("The line must list every vertex exactly once.")
    place = _table(vertices, {x: k for k, x in enumerate(line)}, 1)
    less = (place < place.T) & ~bitsets.to_matrix(adjacency)
    steps = less.astype(np.float32)
    if ((steps @ steps > 0) & ~less).any():
        raise CertificateError("The orientation is not transitive.")


def _check_square(
    vertices: Sequence[Vertex],
    adjacency: Sequence[Bitset],
    corners: Sequence[Vertex],
    pattern: Mapping[tuple[int, int], int],
) -> None:
    if len(corners) != 4 or len(set(corners).intersection(vertices)) != 4:
        raise CertificateError("A square needs four different vertices of the graph.")
    at = [vertices.index(x) for x in corners]
    for (a, b), edge in pattern.items():
        if adjacency[at[a]] >> at[b] & 1 != edge:
            raise CertificateError(f"The square is wrong about the pair {corners[a]}, {corners[b]}.")
