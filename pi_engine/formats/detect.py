"""Which format a text is in."""

import re

from pi_engine.formats import graph6, typed
from pi_engine.formats.text import Source, content_lines


def is_graph6(first_line: str, suffix: str) -> bool:
    """Whether the first line of content settles that the input is graph6, sparse6 or digraph6."""
    return suffix in graph6.SUFFIXES or graph6.is_code(first_line)


def detect(source: Source) -> str:
    """The key of the format."""
    lines = [line for _, line in content_lines(source.text)]
    if lines and is_graph6(lines[0], source.suffix):
        return "graph6"
    return "typed" if any(re.search(typed.OPERATOR, line) for line in lines) else "edgelist"
