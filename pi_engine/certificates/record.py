"""The result record: a verdict with its graph and its proof, as JSON. See docs/formats.md."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from pi_engine.certificates.checker import check
from pi_engine.certificates.proofs import (
    Certificate,
    ColorContradiction,
    ForcingChain,
    OddCycle,
    Trapezoid,
    Triangle,
    Triangles,
)
from pi_engine.errors import CertificateError, InputError
from pi_engine.vocabulary import Edge, Verdict, Vertex

FORMAT = 1


def to_record(
    vertices: Sequence[Vertex], edges: Iterable[Edge], order: Sequence[int] | None, proof: Certificate
) -> dict[str, Any]:
    """The record of a result, with every vertex named by `str`."""
    name = {vertex: str(vertex) for vertex in vertices}
    for text, count in Counter(name.values()).items():
        if count > 1:
            raise InputError(f"{count} vertices are all written {text!r}. Rename them to get a record.")
    certificate: dict[str, Any] = {}
    if isinstance(proof, Triangles):
        certificate["triangles"] = {name[x]: list(corners) for x, corners in proof.triangles.items()}
    else:
        certificate["walk"] = [[name[x], name[y]] for x, y in proof.walk]
    if isinstance(proof, ColorContradiction):
        certificate["trapezoids"] = {name[x]: list(corners) for x, corners in proof.trapezoids.items()}
    return {
        "format": FORMAT,
        "verdict": proof.verdict.value,
        "vertices": list(name.values()),
        "edges": [[name[x], name[y]] for x, y in edges],
        "order": None if order is None else [name[vertices[k]] for k in order],
        "certificate": certificate,
    }


def verify(record: Mapping[str, Any]) -> None:
    """Raise `CertificateError`, saying which step fails, unless the record proves its verdict."""
    if not isinstance(record, Mapping):
        raise CertificateError("A record must be a JSON object.")
    if type(record.get("format")) is not int or record["format"] != FORMAT:
        raise CertificateError(f'The record\'s "format" must be {FORMAT}, not {record.get("format")!r}.')
    vertices = _names(record.get("vertices"), '"vertices"')
    position = {name: k for k, name in enumerate(vertices)}
    if len(position) < len(vertices):
        raise CertificateError('"vertices" lists a name twice.')
    adjacency = [0] * len(vertices)
    for x, y in _pairs(record.get("edges"), '"edges"'):
        if x == y or x not in position or y not in position:
            raise CertificateError(f"The edge ({x}, {y}) does not join two of the vertices.")
        adjacency[position[x]] |= 1 << position[y]
        adjacency[position[y]] |= 1 << position[x]
    listed = record.get("order")
    order = None if listed is None else [position.get(name, -1) for name in _names(listed, '"order"')]
    check(vertices, adjacency, order, _proof(record.get("verdict"), record.get("certificate")))


def _proof(verdict: object, fields: object) -> Certificate:
    if not isinstance(fields, Mapping):
        raise CertificateError('The record has no "certificate" object.')
    match verdict:
        case Verdict.PI:
            return Triangles({x: Triangle(*at) for x, at in _shapes(fields, "triangles", 3).items()})
        case Verdict.NOT_COCOMPARABILITY:
            return ForcingChain(_pairs(fields.get("walk"), '"walk"'))
        case Verdict.NOT_TRAPEZOID:
            return OddCycle(_pairs(fields.get("walk"), '"walk"'))
        case Verdict.TRAPEZOID_NOT_PI:
            trapezoids = {x: Trapezoid(*at) for x, at in _shapes(fields, "trapezoids", 4).items()}
            return ColorContradiction(_pairs(fields.get("walk"), '"walk"'), trapezoids)
    raise CertificateError(f"The verdict {verdict!r} is none of {', '.join(Verdict)}.")


def _is_list_of(kind: type, value: Any, length: int | None = None) -> bool:
    is_list = isinstance(value, list | tuple)
    return is_list and length in (None, len(value)) and all(type(item) is kind for item in value)


def _names(value: Any, field: str) -> list[str]:
    if not _is_list_of(str, value):
        raise CertificateError(f"{field} must be a list of names.")
    return list(value)


def _pairs(value: object, field: str) -> tuple[tuple[str, str], ...]:
    if not isinstance(value, list | tuple) or not all(_is_list_of(str, pair, 2) for pair in value):
        raise CertificateError(f"{field} must be a list of pairs of names.")
    return tuple((x, y) for x, y in value)


def _shapes(fields: Mapping[str, Any], field: str, corners: int) -> Mapping[Vertex, Sequence[int]]:
    shapes = fields.get(field)
    if not isinstance(shapes, Mapping) or not all(_is_list_of(int, at, corners) for at in shapes.values()):
        raise CertificateError(f'"{field}" must give {corners} integers for each vertex.')
    return shapes
