"""The graph and the order of a result record. Its verdict and its proof are the checker's business."""

from typing import Any

from pi_engine.formats._values import key_of
from pi_engine.formats.draft import Draft, Sense
from pi_engine.messages import refusal, shown


def is_record(value: Any) -> bool:
    """Whether the value claims to be a result record."""
    return isinstance(value, dict) and {"format", "verdict"} <= value.keys()


def read_record(record: dict[Any, Any], max_vertices: int) -> Draft:
    """The record's graph. Its order has x < y iff x comes first in `order` and they are not adjacent."""
    if record["format"] != 1:
        raise refusal(None, f"this result record has format {shown(record['format'])}, but only 1 is read.")
    vertices, edges, order = (record.get(key) for key in ("vertices", "edges", "order"))
    if not isinstance(vertices, list) or not isinstance(edges, list):
        raise refusal(None, "a result record needs the lists “vertices” and “edges”.")
    draft = Draft("record", "result record", max_vertices, Sense.UNDIRECTED)
    for vertex in vertices:
        draft.declare(key_of(vertex))
    neighbors: list[set[int]] = [set() for _ in vertices]
    for edge in edges:
        if not isinstance(edge, list) or len(edge) != 2:
            raise refusal(None, f"the edge {shown(edge)} of the record is not a pair.")
        a, b = (draft.declared(key_of(end)) for end in edge)
        draft.link(a, b)
        neighbors[a].add(b)
        neighbors[b].add(a)
    if order is None:
        draft.not_an_order = "This result record has no order. Open it as a graph."
        return draft
    line = [draft.declared(key_of(vertex)) for vertex in order] if isinstance(order, list) else []
    if sorted(line) != list(range(len(vertices))):
        raise refusal(None, "the “order” of a result record must list each vertex once.")
    draft.own_order = ((x, y) for at, x in enumerate(line) for y in line[at + 1 :] if y not in neighbors[x])
    return draft
