"""GraphML and GEXF, in any version of their namespaces. Nested vertices belong to the graph."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.parsers.expat import ErrorString

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser, ParseError

from pi_engine.formats.draft import GROUP_NOTE, Draft, Sense
from pi_engine.formats.text import MAX_DEPTH, Source, too_deep
from pi_engine.messages import refusal, shown


@dataclass(slots=True)
class _Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list["_Element"] = field(default_factory=list)
    text: list[str] = field(default_factory=list)

    def need(self, attribute: str) -> str:
        if attribute not in self.attributes:
            raise refusal(self.line, f"this {self.tag} has no {attribute}.")
        return self.attributes[attribute]

    def all(self, tag: str) -> list["_Element"]:
        return [child for child in self.children if child.tag == tag]

    def within(self, tag: str, avoiding: str = "data") -> Iterator["_Element"]:
        """The descendants with this tag, in file order."""
        for child in self.children:
            if child.tag == tag:
                yield child
            if child.tag != avoiding:
                yield from child.within(tag, avoiding)


class _TreeBuilder:
    """ElementTree's own builder keeps no line numbers, and sets no limit on depth."""

    def __init__(self) -> None:
        self.parser: Any = DefusedXMLParser(target=self)
        self.open = [_Element("", {}, 0)]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        element = _Element(tag.rpartition("}")[2].lower(), attributes, self.parser.parser.CurrentLineNumber)
        if len(self.open) > MAX_DEPTH:
            raise too_deep(element.line)
        self.open[-1].children.append(element)
        self.open.append(element)

    def end(self, tag: str) -> None:
        self.open.pop()

    def data(self, text: str) -> None:
        self.open[-1].text.append(text)


def read(source: Source) -> Iterator[Draft]:
    """The graphs of a GraphML or GEXF document, whichever its root says that it is."""
    root = _parse(source.text)
    if root.tag not in ("graphml", "gexf"):
        raise refusal(root.line, f"this XML is neither GraphML nor GEXF: its root is {shown(root.tag)}.")
    for graph in root.all("graph"):
        if root.tag == "gexf":
            yield _gexf(graph, source.max_vertices)
        else:
            yield _graphml(graph, root.all("key"), source.max_vertices)


def _parse(text: str) -> _Element:
    builder = _TreeBuilder()
    # The declaration must come first, so blank lines above it move to just after it.
    body = text.lstrip()
    blank = "\n" * text.count("\n", 0, len(text) - len(body))
    try:
        builder.parser.feed(body.replace("?>", "?>" + blank, 1) if body.startswith("<?xml") else text)
        builder.parser.close()
    except ParseError as error:
        raise refusal(error.position[0], f"this is not well-formed XML: {ErrorString(error.code)}.") from None
    except DefusedXmlException:
        line = text.count("\n", 0, max(text.find("<!ENTITY"), 0)) + 1
        raise refusal(line, "this XML declares entities, which are not read. Remove its DOCTYPE.") from None
    return builder.open[0].children[0]


def _graphml(graph: _Element, keys: list[_Element], max_vertices: int) -> Draft:
    meanings = {key.need("id"): key.attributes.get("attr.name", key.need("id")).lower() for key in keys}

    def data(element: _Element) -> dict[str, str]:
        return {
            meanings.get(d.need("key"), d.need("key")): "".join(d.text).strip() for d in element.all("data")
        }

    directed = graph.attributes.get("edgedefault", "").lower() == "directed"
    draft = Draft("graphml", "GraphML", max_vertices, Sense.of(directed))
    draft.title = data(graph).get("name", "")
    misnamed = [
        child
        for child in graph.children
        if child.tag not in ("edge", "node") and "source" in child.attributes
    ]
    for unread in (*graph.within("hyperedge"), *graph.within("locator"), *misnamed):
        raise refusal(unread.line, f"a {unread.tag} is not read. Use only nodes and edges.")
    for node in graph.within("node"):
        values = data(node)
        drawn = ["".join(label.text).strip() for d in node.all("data") for label in d.within("nodelabel")]
        label = next(filter(None, [values.get("label"), values.get("name"), *drawn]), "")
        draft.declare(node.need("id"), label, node.line)
        if node.all("graph"):
            draft.note(GROUP_NOTE)
    for inner in (graph, *graph.within("graph")):
        default = inner.attributes.get("edgedefault", "directed" if directed else "").lower() == "directed"
        for edge in inner.within("edge", avoiding="graph"):
            stated = edge.attributes.get("directed")
            _link(draft, edge, default if stated is None else stated.lower() in ("true", "1"))
            draft.weighted |= not data(edge).keys().isdisjoint(("weight", "value"))
    return draft


def _gexf(graph: _Element, max_vertices: int) -> Draft:
    default = graph.attributes.get("defaultedgetype", "undirected")
    draft = Draft("gexf", "GEXF", max_vertices, Sense.of(default.lower() == "directed"))
    draft.title = graph.attributes.get("name", "")
    if graph.attributes.get("mode") == "dynamic":
        draft.note("times ignored")
    for node in graph.within("node"):
        draft.declare(node.need("id"), node.attributes.get("label", ""), node.line)
        if node.all("nodes") or "pid" in node.attributes:
            draft.note(GROUP_NOTE)
    for edge in graph.within("edge"):
        _link(draft, edge, edge.attributes.get("type", default).lower() == "directed")
        draft.weighted |= "weight" in edge.attributes
    return draft


def _link(draft: Draft, edge: _Element, directed: bool) -> None:
    tail, head = (draft.declared(edge.need(end), edge.line) for end in ("source", "target"))
    # yEd draws an arrow at either end, whichever is the source.
    arrows = [found.attributes for data in edge.all("data") for found in data.within("arrows")]
    at_tail, at_head = (
        any(ends.get(end, "none") != "none" for ends in arrows) for end in ("source", "target")
    )
    draft.link(*((head, tail) if at_tail else (tail, head)), Sense.of(directed and not (at_tail and at_head)))
