"""JSON and bracketed values, parsed to plain Python values."""

import json
import re
from typing import Any, NamedTuple

from pi_engine.formats._grammar import statements
from pi_engine.formats._sessions import without_prompts
from pi_engine.formats.text import MAX_DEPTH, too_deep


class Values(NamedTuple):
    """The values at the top level, each with its line. `listed` says that commas part them,
    and `named` that one is assigned to a name."""

    values: list[tuple[int, Any]]
    listed: bool
    named: bool = False


def parse(text: str) -> Values:
    """The values of a text. Sets become lists, and words other than constants become strings."""
    if values := _json_values(text):
        return Values(values, listed=False)
    found = statements(without_prompts(text)[0], code=True)
    items = [item for statement in found for item in statement.items]
    listed, named = any(item.after == "," for item in items), any(name for name, _ in found)
    return Values([(item.line, item.value) for item in items], listed, named)


def _is_json(text: str) -> bool:
    """Whether the text is lists and objects of JSON with strings in them, which no unwrapping may touch."""
    return text.lstrip()[:1] in ("[", "{") and '"' in text and bool(_json_values(text))


def _json_values(text: str) -> list[tuple[int, Any]]:
    """Nothing, unless all is JSON. The grammar is slower, but reads more and knows the line of a fault."""
    decoder = json.JSONDecoder(object_pairs_hook=_json_object)
    values, line, start, end = [], 1, 0, 0
    while found := re.compile(r"\S").search(text, end):
        line += text.count("\n", start, found.start())
        start = found.start()
        try:
            value, end = decoder.raw_decode(text, start)
        except (ValueError, RecursionError):
            return []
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
