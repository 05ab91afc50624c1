"""JSON, and literals as Python, NumPy, Sage and their kin print them, parsed to plain values.

Nothing is executed. `ast.literal_eval` would not do: what these systems print is often not Python,
as with `array([[0, 1], [1, 0]])` or rows without commas.
"""

import json
import re
from typing import Any, NamedTuple

from pi_engine.formats.text import MAX_DEPTH, number, too_deep
from pi_engine.formats.tokens import Tokens
from pi_engine.messages import refusal, shown

_TOKEN = re.compile(
    r"(?P<skip>\s+|(?:#|%|//)[^\n]*|^(?:sage:|>>>))|(?P<dots>\.\.\.|…)|(?P<sign>[\[\](){},:;=])"
    r"""|(?P<string>[bru]?(?:"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')|‘[^’\n]*’|“[^”\n]*”)"""
    r"|(?P<word>[-+]?[\w.]+(?:(?<=[0-9.][eE])[-+][0-9]+)?)",
    re.MULTILINE,
)
_CLOSERS = {"[": "]", "(": ")", "{": "}"}
_CONSTANTS = {"None": None, "null": None, "True": True, "true": True, "False": False, "false": False}
_ESCAPE = re.compile(r"\\(x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|.)")
_ESCAPED = {"n": "\n", "t": "\t", "\\": "\\", "'": "'", '"': '"', "/": "/"}

GRAPH_CALLS = ("Graph", "MultiGraph", "DiGraph", "MultiDiGraph", "Poset")
MATRIX_CALLS = ("matrix", "Matrix")
_PLAIN_CALLS = re.compile(
    r"array|list|set|frozenset|tuple|dict|(?:int|float|str_)\d*|\w*(?:Edge|Edges)\w*View"
)
_HARMLESS_KEYWORDS = ("dtype", "name", "loops", "multiedges", "sparse", "immutable", "cover_relations", "pos")


class Call(NamedTuple):
    """A constructor that says what its argument is."""

    name: str
    argument: Any


class Values(NamedTuple):
    """The values at the top level, each with its line. `listed` says that commas part them,
    and `named` that one is assigned to a name."""

    values: list[tuple[int, Any]]
    listed: bool
    named: bool = False


def parse(text: str) -> Values:
    """The values of a text. Sets become lists, and words other than constants become strings."""
    try:
        return Values(_json_values(text), listed=False)
    except (ValueError, RecursionError):
        pass  # The slower parser reads more, and knows the line of a fault.
    tokens = Tokens(text, _TOKEN)
    values, listed, named = [], False, False
    while not tokens.skip("end"):
        line, value = tokens.next.line, _value(tokens, 0)
        if isinstance(value, str) and tokens.skip("="):
            value, named = _value(tokens, 0), True
        values.append((line, value))
        listed |= tokens.skip(",")
        tokens.skip(";")
    return Values(values, listed, named)


def _json_values(text: str) -> list[tuple[int, Any]]:
    decoder = json.JSONDecoder(object_pairs_hook=_json_object)
    values, line, start, end = [], 1, 0, 0
    while found := re.compile(r"\S").search(text, end):
        line += text.count("\n", start, found.start())
        start = found.start()
        value, end = decoder.raw_decode(text, start)
        _check_depth(value)
        values.append((line, value))
    return values


def _json_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        raise ValueError("repeated key")
    return mapping


def _check_depth(value: Any) -> None:
    level = [value]
    for _ in range(MAX_DEPTH + 1):
        nested = [item for item in level if isinstance(item, list | dict)]
        if not nested:
            return
        level = [inner for item in nested for inner in (item.values() if isinstance(item, dict) else item)]
    raise too_deep(None)


def _value(tokens: Tokens, depth: int) -> Any:
    kind, text, line = tokens.next
    if kind in _CLOSERS:
        return _container(tokens, depth + 1)
    if kind == "dots":
        raise refusal(line, "the dots show that part of the graph was left out when it was printed.")
    if kind not in ("word", "string"):
        raise tokens.unexpected("a value")
    tokens.take()
    if kind == "string":
        body = text.lstrip("bru")[1:-1]
        return body if text[0] == "r" else _ESCAPE.sub(_unescape, body)
    if tokens.next.kind == "(" and text[0].isalpha():
        return _call(tokens, text.rpartition(".")[2], depth + 1)
    if re.fullmatch(r"-?(?:0|[1-9][0-9]{0,17})", text):
        return int(text)
    if not text.isdigit() and (value := number(text)) is not None:
        return value
    return _CONSTANTS.get(text, text)


def _unescape(escape: re.Match[str]) -> str:
    return chr(int(escape[1][1:], 16)) if escape[1][1:] else _ESCAPED.get(escape[1], escape[0])


def _call(tokens: Tokens, name: str, depth: int) -> Any:
    line = tokens.take().line
    if depth > MAX_DEPTH:
        raise too_deep(line)
    if name not in GRAPH_CALLS + MATRIX_CALLS and not _PLAIN_CALLS.fullmatch(name):
        raise refusal(
            line, f"code such as {shown(name + '(…)')} is not run. Paste the list of edges instead."
        )
    arguments = []
    while not tokens.skip(")"):
        value = _value(tokens, depth)
        if not tokens.skip("="):
            arguments.append(value)
        elif value not in _HARMLESS_KEYWORDS:
            raise refusal(line, f"the option {shown(value)} is not read. Paste the list of edges instead.")
        else:
            _value(tokens, depth)
        tokens.skip(",")
    if name in MATRIX_CALLS and arguments[:1] in (["ZZ"], ["QQ"]):
        del arguments[0]
    if len(arguments) != 1:
        raise refusal(line, f"{shown(name + '(…)')} is read only with one argument.")
    return Call(name, arguments[0]) if name in GRAPH_CALLS + MATRIX_CALLS else arguments[0]


def _container(tokens: Tokens, depth: int) -> Any:
    opener = tokens.take()
    if depth > MAX_DEPTH:
        raise too_deep(opener.line)
    closer = _CLOSERS[opener.kind]
    rows: list[list[Any]] = []
    items: list[Any] = []
    mapping: dict[Any, Any] = {}
    while not tokens.skip(closer):
        line, value = tokens.next.line, _value(tokens, depth)
        if opener.kind == "{" and not items and (mapping or tokens.next.kind == ":"):
            tokens.expect(":")
            _put(mapping, value, _value(tokens, depth), line)
        else:
            items.append(value)
        # MATLAB ends each row of a matrix with a semicolon, and NumPy prints no commas.
        if items and tokens.skip(";"):
            rows.append(items)
            items = []
        elif not tokens.skip(",") and tokens.next.kind != closer:
            words = isinstance(value, str) and tokens.next.kind == "word"
            if mapping or words or tokens.next.kind == "end":
                raise tokens.unexpected(f"a comma or the {closer} that closes line {opener.line}")
    if rows:
        return [*rows, items] if items else rows
    if opener.kind == "{" and not items:
        return mapping
    return tuple(items) if opener.kind == "(" else items


def _put(mapping: dict[Any, Any], key: Any, value: Any, line: int) -> None:
    try:
        repeated = key in mapping
    except TypeError:
        raise refusal(line, "the key of a dictionary must be a number, a string or a tuple.") from None
    if repeated:
        raise refusal(line, f"the key {shown(key)} is given twice.")
    mapping[key] = value


def key_of(value: Any) -> str:
    """The name of the vertex that a value stands for."""
    if isinstance(value, str):
        return value
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        return str(int(value))
    if value is None or isinstance(value, bool | dict | Call):
        raise refusal(None, f"{shown(value)} cannot be a vertex. Use a number, a string or a tuple.")
    # JSON has no tuples, so NetworkX writes them as lists.
    return str(tuple(value) if isinstance(value, list) else value)
