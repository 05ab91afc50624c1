"""Edge lists: two names on each line."""

from collections.abc import Iterator

from pi_engine.formats.draft import Draft
from pi_engine.formats.rows import split_table
from pi_engine.formats.text import Source


def read(source: Source) -> Iterator[Draft]:
    """The one graph of the list."""
    draft = Draft("edgelist", "edge list", source.max_vertices)
    for line, cells, _ in split_table(source.text).rows:
        draft.weighted |= len(cells) > 2
        if len(cells) == 1:
            draft.vertex(cells[0], line)
        else:
            draft.edge(cells[0], cells[1], line)
    yield draft
