"""The files in `sample_graphs/`. Each opens with two comment lines: its title, and what it teaches."""

from functools import cache
from typing import NamedTuple

from pi_engine.formats import read_data
from pi_explorer._model.document import Document
from pi_explorer._model.paths import SITE


class Sample(NamedTuple):
    """A graph, or an order if its file is directed."""

    title: str
    teaches: str
    document: Document


@cache
def samples() -> dict[str, Sample]:
    """By file name, without its number and suffix: "octahedron", "prism", … The first is the default."""
    found = {}
    for path in sorted((SITE / "sample_graphs").glob("[0-9]*")):
        data = path.read_bytes()
        title, teaches = (line.lstrip("#/ ") for line in data.decode().splitlines()[:2])
        (reading,) = read_data(data, path.name)
        document = Document.from_reading(reading, as_order=reading.directed)
        found[path.stem.partition("-")[2]] = Sample(title, teaches, document)
    return found
