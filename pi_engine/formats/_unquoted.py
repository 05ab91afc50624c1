"""Changing a text everywhere but in its quoted names and its comments."""

import re
from collections.abc import Callable

from pi_engine.formats._signs import OPERATOR
from pi_engine.formats.names import QUOTED

# The letter before a string. In b'-c, the mark is a prime; but NetworkX prints codes such as b':Bd'.
PREFIX = (
    rf"[bru](?!'(?:[\s,;:)\]}}']|{OPERATOR}))|u(?='-\d+')"
    r"|[bru](?='(?![~:][a-z]\d*')(?:>>\w+<<)?[:&]?[?-~]++')"
)
_KEPT = (
    rf"^[ \t]*+(?:#|%|//).*|(?<![\w\"])[bru]?{QUOTED}|(?<![\w'])(?:{PREFIX})?'[^'\n]*+'(?!\w)"
    r"|“[^“”\n]*+”|‘[^‘’\n]*+’"
)


def replace_unquoted(pattern: str, replacement: Callable[[re.Match[str]], str], text: str) -> str:
    """The text with the matches replaced. In the pattern, ^ and $ mean the ends of a line."""
    if not re.search(pattern, text, re.MULTILINE):
        return text
    return re.sub(f"(?m)(?P<kept>{_KEPT})|{pattern}", lambda found: found["kept"] or replacement(found), text)
