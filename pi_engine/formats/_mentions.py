"""Where each name of a text comes up, and what it looks like. This is the evidence that it is a vertex."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Literal, NamedTuple

from pi_engine.formats._signs import is_short
from pi_engine.formats.rows import Quoted


class Mention(NamedTuple):
    """The names in a row, a list or a chain, and what joins them.

    That is "-" for a sign, or a header such as source,target. It is ":" for a colon or any other header,
    which have other uses too.
    """

    line: int
    names: Sequence[str]
    joint: Literal["", ":", "-"]


class Names:
    """The names of some rows. One is `sure` if it is quoted, or if it both opens a row and follows in one."""

    def __init__(self, rows: Sequence[Mention]) -> None:
        self.rows = rows
        self.uses = Counter(chain.from_iterable(row.names for row in rows))
        self.firsts = {row.names[0] for row in rows}
        self.others = set(chain.from_iterable(row.names[1:] for row in rows))
        self.sure = self.firsts & self.others | {name for name in self.uses if isinstance(name, Quoted)}

    def are_symbols(self, but: Sequence[str]) -> bool:
        """Whether all other names are like 7, a and v12."""
        return all(map(is_short, self.uses.keys() - but))

    def is_apart(self, names: Sequence[str]) -> bool:
        """Whether these names of one row have no quotes, and are in no other row."""
        return all(self.uses[name] == names.count(name) and not isinstance(name, Quoted) for name in names)


def shape(name: str) -> str:
    """All symbols go together, and so do words that start in the same case."""
    return "symbol" if is_short(name) else "Word" if name[:1].isupper() else "word"


def shapes(names: Iterable[str]) -> set[str]:
    """The shapes that would not stand out among these names. Al and ab may be symbols or words."""
    return {"symbol", *(shape(name * 2 if name.isalpha() else name) for name in names)}


def style(name: str) -> tuple[object, ...]:
    """Finer than the shape: it tells 7, a, A and v12 apart."""
    return shape(name), name.isdigit(), name.isalpha(), name.islower()
