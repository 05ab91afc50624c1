"""The lines and numerals of a decoded text, as all readers see them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pi_engine.errors import InputError
from pi_engine.messages import refusal, shown

MAX_DEPTH = 50
COMMENT_MARKS = ("#", "%", "//")

_NUMBER = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")


@dataclass(frozen=True)
class Source:
    """Decoded input. `chosen` is the format that the user asked for, if any.

    `asides` are the numbered lines that were taken off the text. `headed` says that a rule marked its header.
    """

    text: str
    suffix: str
    max_vertices: int
    chosen: str | None = None
    asides: tuple[tuple[int, str], ...] = ()
    headed: bool = False

    def line_at(self, position: int) -> int:
        """The number of the line that holds this position of the text."""
        return self.text.count("\n", 0, position) + 1


def too_deep(line: int | None) -> InputError:
    """The error for input that is nested past the limit."""
    return refusal(line, f"the input is nested more than {MAX_DEPTH} levels deep, which is the limit.")


def number(text: str) -> float | None:
    """The value of a numeral with a decimal point or a decimal comma; None for other text."""
    return float(text.replace(",", ".").replace("−", "-")) if _NUMBER.fullmatch(text) else None


def is_count(text: str) -> bool:
    """Whether the text is a run of ASCII digits of a sensible length."""
    return text.isascii() and text.isdigit() and len(text) <= 18


def whole_number(text: str, line: int | None) -> int:
    """The value of a numeral that must be a count or a vertex number."""
    if not is_count(text):
        raise refusal(line, f"expected a whole number, found {shown(text)}.")
    return int(text)


def content_lines(text: str, comments: tuple[str, ...] = COMMENT_MARKS) -> Iterator[tuple[int, str]]:
    """The trimmed lines that are neither blank nor comments, with their numbers."""
    line, position = 1, 0
    for match in re.finditer(r"\S[^\n]*", text):
        line += text.count("\n", position, match.start())
        position = match.end()
        if not match[0].startswith(comments):
            yield line, match[0].rstrip()
