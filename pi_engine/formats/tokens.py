"""A cursor over tokens, for the formats that nest: DOT, GML and bracketed values."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pi_engine.errors import InputError
from pi_engine.messages import refusal, shown


class Token(NamedTuple):
    """`kind` is the name of the group that matched; for the group `sign`, it is the sign itself.

    `gap` is what parts it from the token before: a line end, a space, or nothing.
    """

    kind: str
    text: str
    line: int
    gap: str = ""


class Tokens:
    """The tokens of a text, with one of lookahead. What the group `skip` matches is left out."""

    def __init__(self, text: str, pattern: re.Pattern[str]) -> None:
        self._rest = self._scan(text, pattern)
        self.next = next(self._rest)

    def take(self) -> Token:
        """The next token. After the last, that is one of the kind `end`, again and again."""
        token, self.next = self.next, next(self._rest, self.next)
        return token

    def skip(self, *kinds: str) -> bool:
        """Take the next token if it is of one of these kinds."""
        return self.next.kind in kinds and bool(self.take())

    def expect(self, kind: str) -> Token:
        """Take the next token, which must be of this kind."""
        if self.next.kind != kind:
            raise self.unexpected(kind)
        return self.take()

    def unexpected(self, wanted: str) -> InputError:
        """The error for finding the next token in place of `wanted`."""
        if self.next.kind == "end":
            return refusal(self.next.line, f"expected {wanted}, but the input ends. It may be cut short.")
        return refusal(self.next.line, f"expected {wanted}, found {shown(self.next.text)}.")

    @staticmethod
    def _scan(text: str, pattern: re.Pattern[str]) -> Iterator[Token]:
        line, position, gap = 1, 0, ""
        text = text.rstrip()
        while position < len(text) and (match := pattern.match(text, position)):
            kind, found, position = match.lastgroup, match[0], match.end()
            if kind == "skip":
                gap = "\n" if "\n" in found else gap or " "
            else:
                # Token(…) would cost a call in Python for each token.
                yield tuple.__new__(Token, (found if kind == "sign" else kind, found, line, gap))
                gap = ""
            if "\n" in found:
                line += found.count("\n")
        if position < len(text):
            unclosed = text[position] in "\"'“"
            raise refusal(
                line,
                "a quotation mark is not closed."
                if unclosed
                else f"{shown(text[position])} is out of place.",
            )
        yield Token("end", "", line)
