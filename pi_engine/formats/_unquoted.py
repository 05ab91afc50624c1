"""Changing a text everywhere but in its quoted names and its comments."""

import re
from collections.abc import Callable

from pi_engine.formats.names import QUOTED

# A prime, as in b', opens no string.
_SINGLE = r"(?<![\w'])(?:b(?!'[-\s,;:)\]}<>']))?'[^'\n]{0,2000}+'(?!\w)"
_KEPT = rf"^[ \t]*+(?:#|%|//).*|(?<![\w\"]){QUOTED}|{_SINGLE}|“[^“”\n]*+”"


def replace_unquoted(pattern: str, replacement: Callable[[re.Match[str]], str], text: str) -> str:
    """The text with the matches replaced. In the pattern, ^ and $ mean the ends of a line."""
    if not re.search(pattern, text, re.MULTILINE):
        return text
    return re.sub(f"(?m)(?P<kept>{_KEPT})|{pattern}", lambda found: found["kept"] or replacement(found), text)
