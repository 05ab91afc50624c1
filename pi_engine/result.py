"""What a run returns: a checked certificate, and the value of every stage that was reached."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import networkx as nx

from pi_engine import bitsets
from pi_engine.bitsets import Bitset
from pi_engine.certificates.checker import check
from pi_engine.certificates.proofs import Certificate, Triangles
from pi_engine.certificates.record import to_record
from pi_engine.errors import CertificateError, InternalError
from pi_engine.messages import counted
from pi_engine.sat.two_sat import Refutation
from pi_engine.stages.clauses import Clauses
from pi_engine.stages.coloring import Coloring
from pi_engine.stages.conflict import ConflictGraph, Literals
from pi_engine.stages.cover import Cover
from pi_engine.stages.domination import Domination
from pi_engine.stages.order import Order
from pi_engine.stages.split import SplitGraph
from pi_engine.stages.triangles import Representation
from pi_engine.vocabulary import Edge, Verdict, Vertex


@dataclass(frozen=True, repr=False)
class Result:
    """A verdict that has passed the checker. A stage that was not reached is None."""

    vertices: tuple[Vertex, ...]
    adjacency: tuple[Bitset, ...]
    certificate: Certificate
    order: Order | None = None
    clauses: Clauses | None = None
    refutation: Refutation | None = None
    """Why φ₂″ has no solution, for the verdict `trapezoid-not-pi`."""
    coloring: Coloring | None = None
    cover: Cover | None = None

    def __post_init__(self) -> None:
        try:
            check(self.vertices, self.adjacency, self._extension, self.certificate)
        except CertificateError as error:
            raise InternalError(f"The proof of '{self.verdict}' failed its check: {error}") from error

    @property
    def verdict(self) -> Verdict:
        """Which of the four answers the certificate proves."""
        return self.certificate.verdict

    @property
    def is_pi(self) -> bool:
        """Whether the graph is a simple-triangle graph, or the order a linear-interval order."""
        return self.verdict is Verdict.PI

    @property
    def domination(self) -> Domination | None:
        """C(P), G̃ and E₀."""
        return None if self.order is None else Domination(self.order)

    @property
    def split(self) -> SplitGraph | None:
        """H."""
        return None if self.order is None else SplitGraph(Domination(self.order))

    @property
    def conflicts(self) -> ConflictGraph | None:
        """H*."""
        return None if self.order is None else ConflictGraph(self.order)

    @property
    def literals(self) -> Literals | None:
        """The literal of every edge, if H* is bipartite."""
        return None if self.clauses is None else self.clauses.literals

    @property
    def representation(self) -> Representation | None:
        """The triangles, with P₁ and P₂."""
        proof = self.certificate
        return Representation(proof.triangles) if isinstance(proof, Triangles) else None

    @property
    def _extension(self) -> tuple[int, ...] | None:
        return None if self.order is None else self.order.extension

    def edges(self) -> Iterator[Edge]:
        """The edges of G. For an order, its incomparable pairs."""
        return ((self.vertices[i], self.vertices[j]) for i, j in bitsets.edges(self.adjacency))

    def to_networkx(self) -> nx.Graph[Vertex]:
        """G."""
        graph: nx.Graph[Vertex] = nx.Graph()
        graph.add_nodes_from(self.vertices)
        graph.add_edges_from(self.edges())
        return graph

    def to_dict(self) -> dict[str, Any]:
        """The result record, ready for `json.dumps` and for `verify`."""
        return to_record(self.vertices, self.edges(), self._extension, self.certificate)

    def __repr__(self) -> str:
        proof = self.certificate
        detail = (
            counted(len(proof.triangles), "triangle")
            if isinstance(proof, Triangles)
            else f"{type(proof).__name__} of length {len(proof.walk)}"
        )
        edges = counted(bitsets.edge_count(self.adjacency), "edge")
        sizes = f"{counted(len(self.vertices), 'vertex')}, {edges}"
        return f"<Result {self.verdict}: {sizes}; checked certificate: {detail}>"
