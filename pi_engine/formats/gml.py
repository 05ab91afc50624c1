"""GML: nested lists of keys and values. Labels are optional, and edges may repeat."""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.text import MAX_DEPTH, Source, too_deep
from pi_engine.formats.tokens import Tokens
from pi_engine.messages import refusal

_TOKEN = re.compile(r'(?P<skip>\s+|#[^\n]*)|(?P<sign>[\[\]])|(?P<string>"[^"]*")|(?P<word>[^\s\[\]"]+)')
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|\w{1,32});")


class _Item(NamedTuple):
    key: str
    line: int
    text: str | None
    items: list["_Item"]

    def get(self, key: str) -> str | None:
        return next((item.text for item in self.items if item.key == key), None)

    def need(self, key: str) -> str:
        if (text := self.get(key)) is None:
            raise refusal(self.line, f"this {self.key} has no {key}.")
        return text

    def all(self, key: str) -> list["_Item"]:
        return [item for item in self.items if item.key == key]


def read(source: Source) -> Iterator[Draft]:
    """The graphs of the file."""
    for graph in _items(Tokens(source.text, _TOKEN), "end", 0):
        if graph.key != "graph" or graph.text is not None:
            if graph.key in ("node", "edge"):
                raise refusal(graph.line, f"this {graph.key} is outside the graph. Check the brackets.")
            continue
        directed = (graph.get("directed") or "").lower() in ("1", "true")
        draft = Draft("gml", "GML", source.max_vertices, Sense.of(directed))
        draft.title = graph.get("name") or graph.get("label") or ""
        for node in graph.all("node"):
            drawn = [item.get("text") for item in node.all("labelgraphics")]
            label = next(filter(None, [node.get("label"), node.get("name"), *drawn]), "")
            draft.declare(node.need("id"), label, node.line)
        for edge in graph.all("edge"):
            tail, head = (draft.declared(edge.need(end), edge.line) for end in ("source", "target"))
            # yEd draws an arrow at either end, whichever is the source.
            at_tail, at_head = (
                any(look.get(end) not in (None, "none") for look in edge.all("graphics"))
                for end in ("sourcearrow", "targetarrow")
            )
            ends = (head, tail) if at_tail else (tail, head)
            draft.link(*ends, Sense.UNDIRECTED if at_tail and at_head else None)
            draft.weighted |= bool(edge.get("weight") or edge.get("value"))
        for item in graph.items:
            if item.key not in ("node", "edge") and item.get("source") and item.get("target"):
                raise refusal(item.line, f"a {item.key[:40]} is not read. Use only nodes and edges.")
        for item in graph.all("node") + graph.all("edge"):
            for inner in item.all("node") + item.all("edge") + item.all("graph"):
                if inner.text is None:
                    raise refusal(inner.line, f"this {inner.key} is inside a {item.key}. Check the brackets.")
        yield draft


def _items(tokens: Tokens, closer: str, depth: int) -> list[_Item]:
    if depth > MAX_DEPTH:
        raise too_deep(tokens.next.line)
    items = []
    while not tokens.skip(closer):
        if tokens.next.kind != "word" or not re.match(r"[^\W\d]", tokens.next.text):
            raise tokens.unexpected("a key or ]" if depth else "a key")
        key = tokens.take()
        if tokens.skip("["):
            items.append(_Item(key.text.lower(), key.line, None, _items(tokens, "]", depth + 1)))
        elif tokens.next.kind in ("word", "string"):
            text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), tokens.take().text.strip('"'))
            items.append(_Item(key.text.lower(), key.line, text, []))
        else:
            raise tokens.unexpected(f"a value for {key.text[:40]}")
    return items
