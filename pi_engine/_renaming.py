"""A finished run under other names. The stages work on positions, so only what shows a name is rebuilt."""

from collections.abc import Mapping
from dataclasses import replace

from pi_engine.certificates.proofs import Certificate, ColorContradiction, Triangles
from pi_engine.result import Result
from pi_engine.stages.cover import Chain, Cover
from pi_engine.stages.domination import Bipartite
from pi_engine.stages.repair import Flip
from pi_engine.vocabulary import Vertex


def rename(result: Result, name: Mapping[Vertex, Vertex]) -> Result:
    """`result` with `name[x]` for each vertex x. Like every `Result`, it is checked as it is made."""
    vertices = tuple([name[x] for x in result.vertices])
    certificate = _certificate(result.certificate, name)
    if result.order is None:
        return Result(vertices, result.adjacency, certificate)
    order = replace(result.order, vertices=vertices)

    def chain(old: Chain) -> Chain:
        required, edges = Bipartite(order, old.required.rows), Bipartite(order, old.edges.rows)
        return replace(old, required=required, edges=edges)

    clauses, coloring, cover = result.clauses, result.coloring, result.cover
    if clauses is not None:
        clauses = replace(clauses, literals=replace(clauses.literals, order=order))
    if coloring is not None:
        flips = tuple([Flip((name[a], name[b]), variables) for (a, b), variables in coloring.flips])
        coloring = replace(coloring, flips=flips, red=Bipartite(order, coloring.red.rows))
    if cover is not None:
        cover = Cover(chain(cover.red), chain(cover.blue))
    return Result(vertices, result.adjacency, certificate, order, clauses, result.refutation, coloring, cover)


def _certificate(proof: Certificate, name: Mapping[Vertex, Vertex]) -> Certificate:
    if isinstance(proof, Triangles):
        return Triangles({name[x]: corners for x, corners in proof.triangles.items()})
    walk = tuple([(name[x], name[y]) for x, y in proof.walk])
    if isinstance(proof, ColorContradiction):
        return ColorContradiction(walk, {name[x]: corners for x, corners in proof.trapezoids.items()})
    return replace(proof, walk=walk)
