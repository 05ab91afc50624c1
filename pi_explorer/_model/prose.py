"""Sentences that hold a user's vertex names.

Prose is plain text in which each name stands between two control characters, which no name may
contain. It is never read as Markdown, so no name can turn into markup.
"""

import html
from collections.abc import Iterable
from typing import Literal, TypeAlias
from unicodedata import bidirectional

from pi_engine import messages
from pi_engine.messages import subscript as subscript

OPEN, CLOSE = "\x02", "\x03"


Tone: TypeAlias = Literal["", "small", "yes", "no", "info", "error"]
"""The look of a paragraph."""


def name(text: str) -> str:
    """A vertex name, to be set apart from the words around it."""
    return f"{OPEN}{text}{CLOSE}"


def plain(prose: str) -> str:
    """For a terminal, a scene or a file."""
    return prose.replace(OPEN, "").replace(CLOSE, "")


def to_html(prose: str) -> str:
    """For the browser.

    >>> to_html(f"{name('<b>')} < 2")
    '<var>&lt;b&gt;</var> &lt; 2'
    """
    return html.escape(prose).replace(OPEN, "<var>").replace(CLOSE, "</var>")


def in_order(label: str) -> str:
    """A label that keeps its place in a left-to-right list, even in a right-to-left script."""
    return label + ("\u200e" if any(bidirectional(letter) in ("R", "AL") for letter in label) else "")


def count(number: int, noun: str, plural: str = "") -> str:
    """A number with its noun.

    >>> count(1, "edge"), count(1200, "vertex"), count(0, "clause")
    ('1 edge', '1,200 vertices', 'no clauses')
    """
    return messages.counted(number, noun, plural) if number else f"no {plural or messages.plural(noun)}"


def listing(items: Iterable[str], most: int = 8) -> str:
    """Items joined with commas and "and".

    >>> listing("abc"), listing("abcde", most=2)
    ('a, b and c', 'a, b and 3 more')
    """
    words = list(items)
    if len(words) > most + 1:
        words[most:] = [f"{len(words) - most:,} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def shows(shown: int, total: int, plural: str = "") -> str:
    """A note for a picture that shows only some, and else nothing.

    >>> shows(16, 2000, "vertices"), shows(3, 3)
    ('Shows 16 of 2,000 vertices.', '')
    """
    return f"Shows {shown} of {total:,} {plural}".strip() + "." if shown < total else ""


def numbered(noun: str, numbers: Iterable[object]) -> str:
    """Things by their numbers.

    >>> numbered("clause", [4]), numbered("clause", [1, 2])
    ('clause 4', 'clauses 1 and 2')
    """
    words = [str(number) for number in numbers]
    return f"{messages.plural(noun) if len(words) > 1 else noun} {listing(words)}"


def literal(number: int) -> str:
    """A literal as mathematicians write it.

    >>> literal(-12)
    '¬x₁₂'
    """
    return f"{'¬' if number < 0 else ''}x{subscript(abs(number))}"


def clause(literals: Iterable[int]) -> str:
    """A disjunction."""
    return f"({' ∨ '.join(map(literal, literals))})"
