"""Graphviz's DOT. Subgraphs belong to the graph, and an edge to a subgraph goes to all its vertices."""

import html
import re
from collections.abc import Iterator
from itertools import pairwise

from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.gml import _ENTITY
from pi_engine.formats.names import tidy_label
from pi_engine.formats.text import MAX_DEPTH, Source, too_deep
from pi_engine.formats.tokens import Tokens

_SKIP = r"\s+|(?:#|//)[^\n]*|/\*(?s:.*?)\*/"
_STRING = r'"(?:[^"\\]|\\(?s:.))*+"'
_LETTER = r"A-Za-z_\x80-\U0010ffff"
_TOKEN = re.compile(
    rf"(?P<skip>{_SKIP})|(?P<sign>--|->|[{{}}\[\];,=:+])|(?P<string>{_STRING})"
    r"|(?P<html><(?:[^<>]|<!--(?s:.*?)-->|<[^<>]*>)*+>)"
    rf"|(?P<word>[{_LETTER}](?:(?!\s)[{_LETTER}0-9])*|-?(?:\.[0-9]+|[0-9]+\.?[0-9]*+)(?![A-Za-z_.]))"
    r"|(?P<number_then_letters>[0-9][\w.]*)"
)
_START = re.compile(
    rf"(?:{_SKIP})*+(?:strict\s+)?(?:di)?graph\b(?:{_SKIP})*+(?:{_STRING}|[\w.]+)?(?:{_SKIP})*+\{{",
    re.IGNORECASE,
)
_IDS = ("word", "string", "html")


def is_dot(text: str) -> bool:
    """Whether the text starts as a DOT graph."""
    return _START.match(text) is not None


def read(source: Source) -> Iterator[Draft]:
    """The graphs of the file."""
    tokens = Tokens(source.text, _TOKEN)
    while tokens.next.kind != "end":
        yield _Parser(tokens, source.max_vertices).graph()
        tokens.skip(";")


def _unescape(text: str) -> str:
    """Graphviz keeps a doubled backslash in an id, but draws it as one."""
    return text.replace("\\\\", "\\")


class _Parser:
    def __init__(self, tokens: Tokens, max_vertices: int) -> None:
        self.tokens = tokens
        self.draft = Draft("dot", "DOT", max_vertices)
        # The name of a subgraph holds only within its parent.
        self.scope: tuple[object, ...] = ()
        self.subgraphs: dict[tuple[object, ...], set[int]] = {}

    def graph(self) -> Draft:
        self._keyword("strict")
        keyword = self._keyword("graph", "digraph")
        if not keyword:
            raise self.tokens.unexpected("graph or digraph")
        self.draft.sense = Sense.of(keyword == "digraph")
        if self.tokens.next.kind in _IDS:
            self.draft.title = _unescape(self._id())
        self._body(1, {})
        return self.draft

    def _keyword(self, *keywords: str) -> str:
        if self.tokens.next.kind == "word" and self.tokens.next.text.lower() in keywords:
            return self.tokens.take().text.lower()
        return ""

    def _id(self) -> str:
        if self.tokens.next.kind == "number_then_letters":
            raise self.tokens.unexpected("double quotes around a name that starts with a digit")
        if self.tokens.next.kind not in _IDS:
            raise self.tokens.unexpected("a name or }")
        token = self.tokens.take()
        if token.kind != "string":
            return token.text
        text = token.text[1:-1]
        while self.tokens.skip("+"):
            text += self.tokens.expect("string").text[1:-1]
        return re.sub(r"(?s)\\(.)", lambda pair: {'"': '"', "\n": ""}.get(pair[1], pair[0]), text)

    def _attributes(self) -> dict[str, str]:
        attributes = {}
        while self.tokens.skip("["):
            while not self.tokens.skip("]"):
                key = self._id()
                attributes[key] = self._value() if self.tokens.skip("=") else "true"
                self.tokens.skip(",", ";")
        return attributes

    def _value(self) -> str:
        return self.tokens.take().text if self.tokens.next.kind == "number_then_letters" else self._id()

    def _body(self, depth: int, inherited: dict[str, str]) -> set[int]:
        """Read the statements between braces. Returns the vertices that they mention."""
        if depth > MAX_DEPTH:
            raise too_deep(self.tokens.next.line)
        self.tokens.expect("{")
        members: set[int] = set()
        edge_defaults = dict(inherited)
        while not self.tokens.skip("}"):
            if keyword := self._keyword("graph", "node", "edge"):
                if self.tokens.next.kind != "[":
                    raise self.tokens.unexpected(
                        f"[ after the keyword {keyword} (quote it to use it as a name)"
                    )
                attributes = self._attributes()
                edge_defaults |= attributes if keyword == "edge" else {}
            elif not self.tokens.skip(";"):
                members |= self._statement(depth, edge_defaults)
        return members

    def _statement(self, depth: int, edge_defaults: dict[str, str]) -> set[int]:
        line = self.tokens.next.line
        keys, first = self._end(depth, edge_defaults)
        ends = [first]
        sign = "->" if self.draft.sense is Sense.DIRECTED else "--"
        while self.tokens.next.kind in ("--", "->"):
            if not self.tokens.skip(sign):
                raise self.tokens.unexpected(f"{sign} in a {'digraph' if sign == '->' else 'graph'}")
            ends.append(self._end(depth, edge_defaults)[1])
        attributes = self._attributes()
        if len(ends) > 1:
            self._join(ends, edge_defaults | attributes, line)
        elif (label := attributes.get("label")) and not re.search(r"^<|\\[NG]|\|", label):
            # HTML, records and labels made from the id say less than the id itself.
            text = re.sub(r"\\(.)", lambda pair: " " if pair[1] in "nlr" else _unescape(pair[0]), label)
            for key in keys:
                if label != key.replace("&", "&amp;"):
                    self.draft.label(
                        key, tidy_label(_ENTITY.sub(lambda found: html.unescape(found[0]), text))
                    )
        return set().union(*ends)

    def _end(self, depth: int, edge_defaults: dict[str, str]) -> tuple[list[str], set[int]]:
        """A subgraph or a list of nodes: the keys written there, and the vertices meant."""
        if self._keyword("subgraph") or self.tokens.next.kind == "{":
            named = self.tokens.next.kind in _IDS
            outer, self.scope = self.scope, (*self.scope, self._id() if named else object())
            members = self.subgraphs.setdefault(self.scope, set())
            if self.tokens.next.kind == "{" or not named:
                members |= self._body(depth + 1, edge_defaults)
            self.scope = outer
            return [], set(members)
        keys: list[str] = []
        while not keys or self.tokens.skip(","):
            line, kind, key = self.tokens.next.line, self.tokens.next.kind, self._id()
            key = key[1:-1] if kind == "html" else key  # To Graphviz, <b> and b are one node.
            if not keys and self.tokens.skip("="):
                self._value()
                break
            while self.tokens.skip(":"):
                self._id()
            if key not in self.draft.index:
                self.draft.vertex(key, line)
                self.draft.label(key, _unescape(key))
            keys.append(key)
        return keys, {self.draft.index[key] for key in keys}

    def _join(self, ends: list[set[int]], attributes: dict[str, str], line: int) -> None:
        self.draft.weighted |= "weight" in attributes
        if "invis" in attributes.get("style", ""):
            self.draft.note("invisible edges count as edges")
        if attributes.get("dir") == "back" and self.draft.sense is Sense.DIRECTED:
            self.draft.note("dir=back ignored: a -> b is read as written")
        for tails, heads in pairwise(ends):
            self.draft._link_groups(sorted(tails), sorted(heads), line)
