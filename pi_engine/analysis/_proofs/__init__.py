"""The simplest proof that a graph is not PI: by paths, else by 4-cycles, else by apexes."""

from __future__ import annotations

from typing import Any

import networkx as nx

from pi_engine.analysis._proofs.apexes import apexes_proof
from pi_engine.analysis._proofs.four_cycles import four_cycles_proof
from pi_engine.analysis._proofs.paths import paths_proof
from pi_engine.certificates._argument_checker import check_proof
from pi_engine.certificates._arguments import Proof
from pi_engine.errors import MAX_VERTICES, CertificateError, InternalError
from pi_engine.recognition import recognize
from pi_engine.result import Result

EFFORT = 1_500_000
"""How many pairs the search for fewer steps may visit, once it has a proof."""


def simplest_proof(graph: nx.Graph[Any], *, max_vertices: int = MAX_VERTICES) -> Proof | None:
    """A checked proof that the graph is not PI, of the simplest kind that it has. None for a PI graph.

    It has the fewest steps of its kind, unless the graph is too large to tell: see `Proof.shortest`.

    >>> proof = simplest_proof(nx.cycle_graph(6))
    >>> print(proof.kind, [step.avoided for step in proof.steps])
    paths [0, 2, 4]
    """
    return proof_of(recognize(graph, max_vertices=max_vertices))


def proof_of(result: Result, effort: int = EFFORT) -> Proof | None:
    """`simplest_proof` for a graph or an order that has been recognized."""
    if result.is_pi:
        return None
    if result.order is None:
        proof = paths_proof(result.vertices, result.adjacency, effort)
    else:
        proof = four_cycles_proof(result.order, effort, result.literals is not None) or apexes_proof(
            result, effort
        )
    try:
        check_proof(result.vertices, result.adjacency, proof)
    except CertificateError as error:
        raise InternalError(f"The proof by {proof.kind} failed its check: {error}") from error
    return proof
