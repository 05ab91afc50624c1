"""Changing a text everywhere but in its quoted names and its comments."""

import re
from collections.abc import Callable

from pi_engine.formats.names import QUOTED

_KEPT = rf"""^[ \t]*+(?:#|%|//).*|(?<!\w){QUOTED}|(?<![\w'])b?'[^'\n]{{0,2000}}+'(?!\w)|“[^“”\n]*+”"""


def replace_unquoted(pattern: str, replacement: Callable[[re.Match[str]], str], text: str) -> str:
    """The text with the matches replaced. In the pattern, ^ and $ mean the ends of a line."""
    if not re.search(pattern, text, re.MULTILINE):
        return text
    return re.sub(f"(?m)(?P<kept>{_KEPT})|{pattern}", lambda found: found["kept"] or replacement(found), text)
