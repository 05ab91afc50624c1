"""Trivial Graph Format: `id label` for each vertex, a line with only #, then `id id label` for each edge."""

import re
from collections.abc import Iterator

from pi_engine.formats.draft import Draft, Sense
from pi_engine.formats.text import Source, content_lines, number
from pi_engine.messages import refusal, shown

_DIVIDER = re.compile(r"^[ \t]*#[ \t]*$", re.MULTILINE)


def is_tgf(text: str) -> bool:
    """Whether a lone # parts vertices from edges, rather than being an empty comment among edges."""
    if not _DIVIDER.search(text):
        return False
    lines = [line for _, line in content_lines(text, comments=())]
    marks = [at for at, line in enumerate(lines) if line.startswith("#")]
    at = lines.index("#")
    if at == 0 or at - 1 in marks or at + 1 in marks or lines.count("#") > 1:
        return False
    above = [line.split(maxsplit=1) for line in lines[:at] if not line.startswith("#")]
    below = [line.split()[:2] for line in lines[at + 1 :] if not line.startswith("#")]
    ids = {words[0] for words in above}
    if len(ids) < len(above) or any(re.search(r"[,;:]", key) for key in ids):
        return False
    if below and all(len(ends) == 2 and ids.issuperset(ends) for ends in below):
        return True
    return all(key.isdigit() for key in ids) and all(
        words[1:] == [] or words[1][0].isalpha() or number(words[1]) == number(words[0]) for words in above
    )


def read(source: Source) -> Iterator[Draft]:
    """The one graph of the file, whose edges are directed."""
    draft = Draft("tgf", "TGF", source.max_vertices, Sense.DIRECTED)
    in_edges = False
    for line, text in content_lines(source.text, comments=()):
        words = text.split(maxsplit=2 if in_edges else 1)
        if text.startswith("#"):
            in_edges |= text == "#" or (bool(draft.index) and not _DIVIDER.search(source.text))
        elif not in_edges:
            draft.declare(words[0], "".join(words[1:]), line)
        elif len(words) < 2:
            raise refusal(line, f"expected the two ends of an edge, found {shown(text)}.")
        else:
            draft.link(draft.declared(words[0], line), draft.declared(words[1], line))
    if not in_edges:
        raise refusal(None, "TGF needs a line with only # between the vertices and the edges.")
    yield draft
