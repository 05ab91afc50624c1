"""Sentences that hold a user's vertex names.

Prose is plain text in which each name stands between two control characters, which no name may
contain. It is never read as Markdown, so no name can turn into markup. Other control characters mark
the terms of the glossary.
"""

import html
import re
from collections.abc import Iterable
from itertools import groupby
from operator import itemgetter
from typing import Literal, TypeAlias
from unicodedata import bidirectional

from pi_engine import messages
from pi_engine.messages import subscript as subscript
from pi_explorer._model.glossary import EVERYDAY, GLOSSARY, OTHER_WORDINGS

OPEN, CLOSE = "\x02", "\x03"
_TERM = re.compile("\x04([^\x05]*)\x05([^\x06]*)\x06")
_WORDINGS = {
    wording: entry
    for word, entry in ({entry: entry for entry in GLOSSARY.keys() - EVERYDAY} | OTHER_WORDINGS).items()
    for stem in (word, word[0].upper() + word[1:] if word[0].isascii() else word)
    for wording in (stem, f"{stem}s")
}
# Grouped by their first letter, so that each word of a sentence is tried against only a few.
_LONGEST_FIRST = "|".join(
    f"{re.escape(first)}(?:{'|'.join(re.escape(wording[1:]) for wording in wordings)})"
    for first, wordings in groupby(sorted(_WORDINGS, key=lambda it: (it[0], -len(it))), itemgetter(0))
)
_MARKED_OR_WORDING = re.compile(
    rf"{OPEN}[^{CLOSE}]*{CLOSE}|\x04[^\x06]*\x06|(?<![\w-])({_LONGEST_FIRST})(?![\w*′″\u0303-])"
)


Tone: TypeAlias = Literal["", "small", "yes", "no", "info", "error"]
"""The look of a paragraph."""


def name(text: str) -> str:
    """A vertex name, to be set apart from the words around it."""
    return f"{OPEN}{text}{CLOSE}"


def term(entry: str, wording: str = "") -> str:
    """A term of the glossary, which shows its definition when pointed at. `wording` is how it reads here.

    >>> plain(f"Two {term('apex', 'apexes')} and a {term('base')}")
    'Two apexes and a base'
    """
    if entry not in GLOSSARY:
        raise KeyError(f"The glossary has no entry {entry!r}.")
    return f"\x04{entry}\x05{wording or entry}\x06"


def with_terms(prose: str) -> str:
    """With the first use of each term marked, but not of the everyday ones, and never inside a name.

    >>> terms(with_terms(f"In H*, {name('H')} is red, and red apexes meet."))
    ['H*', 'red', 'apex']
    """
    seen = set(terms(prose))

    def marked(found: re.Match[str]) -> str:
        entry = _WORDINGS.get(found[1])
        if entry is None or entry in seen:
            return found[0]
        seen.add(entry)
        return term(entry, found[1])

    return _MARKED_OR_WORDING.sub(marked, prose)


def terms(prose: str) -> list[str]:
    """The entries of the glossary that it uses."""
    return [entry for entry, _ in _TERM.findall(prose)]


def without_terms(prose: str) -> str:
    """For print: terms are plain words, and names keep their marks."""
    return _TERM.sub(r"\2", prose)


def plain(prose: str) -> str:
    """For a terminal, a scene or a file."""
    return without_terms(prose).replace(OPEN, "").replace(CLOSE, "")


def to_html(prose: str, *, definitions: bool = True) -> str:
    """For the browser. A figure, which has hundreds of sentences, sends the definitions apart.

    >>> to_html(f"{name('<b>')} < 2")
    '<var>&lt;b&gt;</var> &lt; 2'
    """

    def marked(found: re.Match[str]) -> str:
        if not definitions:
            return f'<dfn data-term="{found[1]}">{found[2]}</dfn>'
        meaning = html.escape(GLOSSARY[html.unescape(found[1])])
        return f'<dfn tabindex="0" data-term="{found[1]}" aria-description="{meaning}">{found[2]}</dfn>'

    return _TERM.sub(marked, html.escape(prose)).replace(OPEN, "<var>").replace(CLOSE, "</var>")


def paragraph_html(*sentences: str, tone: Tone = "") -> str:
    """One paragraph, for `web/prose.css`."""
    role = {"error": ' role="alert"', "yes": ' role="status"', "no": ' role="status"'}.get(tone, "")
    return f'<p class="prose {tone}"{role}>{to_html(" ".join(filter(None, sentences)))}</p>'


def opening_html(question: str, why: str, answer: str, facts: str = "") -> str:
    """The top of a page, with its terms marked. On a phone, `why` is folded under the question."""
    summary = to_html(without_terms(question))
    # The answer has its own marks, because `why` may be folded away.
    paragraphs = with_terms(f"{question}\0{why}"), with_terms(f"{answer}\0{facts}")
    question, why, answer, facts = (to_html(part) for both in paragraphs for part in both.split("\0"))
    return (
        f'<div class="opening"><p class="prose wide"><b>{question}</b> {why}</p>'
        f'<details class="prose narrow"><summary><b>{summary}</b></summary>{why}</details>'
        f'<p class="prose">{answer} <span class="facts">{facts}</span></p></div>'
    )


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
