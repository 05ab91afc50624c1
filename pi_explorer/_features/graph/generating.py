"""A graph of a family, as a document. Apart from the view, so that a worker process needs no Streamlit."""

from dataclasses import replace
from string import ascii_lowercase

from pi_engine.families import NAMED_FAMILIES, RANDOM_FAMILIES
from pi_explorer._model.document import Document


def generated(family: str, n: int, seed: int) -> Document:
    """The vertices are letters while those last. Only a random family uses the seed."""
    graph = RANDOM_FAMILIES[family](n, seed) if family in RANDOM_FAMILIES else NAMED_FAMILIES[family](n)
    document = Document.from_networkx(graph)
    return replace(document, names=tuple(ascii_lowercase[:n])) if n <= len(ascii_lowercase) else document
