"""One test for each class of the ladder. Each builds on the stages that a `Result` has already run."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from itertools import pairwise
from typing import TypeAlias

from pi_engine.analysis._connectivity import components
from pi_engine.analysis._proofs.forcing import direct
from pi_engine.analysis._proofs.four_cycles import Squares, four_cycles_proof
from pi_engine.analysis._proofs.paths import Knots, triple_proof
from pi_engine.analysis._rungs import ALTERNATING, AT_FREE
from pi_engine.analysis.subgraphs import named
from pi_engine.analysis.witnesses import (
    AlternatingSquare,
    ChordlessSquare,
    EdgeForcingChain,
    Intervals,
    Model,
    Orientation,
    Reason,
    Segments,
    Trapezoids,
    Weights,
    check_witness,
)
from pi_engine.bitsets import complement, first
from pi_engine.certificates._models import Alternation, Pieces
from pi_engine.certificates.proofs import ColorContradiction, ForcingChain, OddCycle
from pi_engine.errors import CertificateError, InternalError
from pi_engine.result import Result
from pi_engine.stages.conflict import ConflictGraph
from pi_engine.stages.cover import complete
from pi_engine.stages.domination import Domination
from pi_engine.stages.order import Order
from pi_engine.stages.orientation import forcing_walk, orient_complement
from pi_engine.stages.triangles import place_trapezoids

Evidence: TypeAlias = Model | Reason

_EFFORT = 5_000
"""For a short proof. The ladder then shrinks it to a minimal obstruction anyway."""


def decide(result: Result, name: str) -> Evidence:
    """A checked model of the graph in the named class, or a checked reason why there is none."""
    evidence = (TESTS.get(name) or _MORE_TESTS[name])(result)
    if evidence is not result.certificate:
        assert not isinstance(evidence, ForcingChain | OddCycle | ColorContradiction)
        try:
            check_witness(result.vertices, result.adjacency, evidence)
        except CertificateError as error:
            raise InternalError(f"The witness for the class '{name}' failed its check: {error}") from error
    return evidence


def _threshold(result: Result) -> Evidence:
    """The neighborhoods must be nested, so it is enough to compare neighbors in the order of degrees."""
    adjacency, names = result.adjacency, result.vertices
    degrees = [row.bit_count() for row in adjacency]
    for a, c in pairwise(sorted(range(len(names)), key=degrees.__getitem__)):
        if only_a := adjacency[a] & ~(adjacency[c] | 1 << c):
            only_c = adjacency[c] & ~(adjacency[a] | 1 << a)
            return AlternatingSquare((names[a], names[first(only_a)], names[c], names[first(only_c)]))
    # Number the distinct positive degrees 1 … m. Then x y is an edge iff the two numbers exceed m
    # together (Chvátal and Hammer).
    rank = {degree: k for k, degree in enumerate(sorted({0, *degrees}))}
    return Weights({x: rank[degree] for x, degree in zip(names, degrees, strict=True)}, len(rank) - 1)


def _interval(result: Result) -> Evidence:
    """A conflict is an induced 4-cycle. With none, G̃ is a chain graph, whose line holds the intervals."""
    order = result.order
    if order is None:
        return result.certificate
    for (i, j), (p, q) in ConflictGraph(order).edges():
        return ChordlessSquare((i, j, q, p))
    line = complete(Domination(order).complement, order.down)
    return Intervals(dict(zip(order.vertices, zip(line.v_places, line.u_places, strict=True), strict=True)))


def _permutation(result: Result) -> Evidence:
    """With a transitive orientation Q of G itself, P + Q and P + Q reversed are the two lines."""
    order, names = result.order, result.vertices
    if order is None:
        return result.certificate
    non_edges = complement(result.adjacency)
    across = orient_complement(names, non_edges)
    if not isinstance(across, Order):
        return EdgeForcingChain(tuple([(names[a], names[b]) for a, b in forcing_walk(non_edges, across)]))
    rows = zip(names, order.down, across.down, across.up, strict=True)
    return Segments({x: ((left | down).bit_count(), (left | up).bit_count()) for x, left, down, up in rows})


def _trapezoid(result: Result) -> Evidence:
    proof, literals = result.certificate, result.literals
    if isinstance(proof, ColorContradiction):
        return Trapezoids(proof.trapezoids)
    return proof if literals is None else Trapezoids(place_trapezoids(literals))


def _cocomparability(result: Result) -> Evidence:
    if result.order is None:
        return result.certificate
    return Orientation(tuple([result.vertices[i] for i in result.order.extension]))


def _alternately_orientable(result: Result) -> Evidence:
    order = result.order
    if order is None:
        return result.certificate
    squares = Squares(order)
    heads, twisted = direct(squares.adjacency, squares.opposite)
    if any(twisted) and (proof := four_cycles_proof(order, _EFFORT)):
        return proof
    return Alternation(tuple([result.vertices[i] for i in order.extension]), tuple(order.named(heads)))


def _at_free(result: Result) -> Evidence:
    """An order is witness enough: of three elements in a chain, the middle one parts the other two."""
    if result.order is not None:
        return _cocomparability(result)
    adjacency, names = result.adjacency, result.vertices
    if triple := triple_proof(names, Knots(adjacency), _EFFORT):
        return triple
    as_vertices = cache(partial(named, result))
    pieces = (tuple(map(as_vertices, components(adjacency, far))) for far in complement(adjacency))
    return Pieces(dict(zip(names, pieces, strict=True)))


TESTS: Mapping[str, Callable[[Result], Evidence]] = {
    "threshold": _threshold,
    "interval": _interval,
    "permutation": _permutation,
    "simple-triangle": lambda result: result.certificate,
    "trapezoid": _trapezoid,
    "cocomparability": _cocomparability,
}
_MORE_TESTS: Mapping[str, Callable[[Result], Evidence]] = {
    ALTERNATING: _alternately_orientable,
    AT_FREE: _at_free,
}
