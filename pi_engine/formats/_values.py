"""What the grammar makes of a text, beside Python's own numbers, strings, lists, tuples and dictionaries."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeGuard

from pi_engine.messages import refusal, shown


class Bare(str):
    """A word that stood without quotes."""

    __slots__ = ()


class Braces(list[Any]):
    """A set. It keeps the order of writing, which Macaulay2's pairs and Mathematica's rows need."""

    def __repr__(self) -> str:
        members = sorted(map(str, self), key=lambda member: (len(member), member))
        return "{" + ",".join(members) + "}"


class Words(list[Any]):
    """Names that only spaces part."""


@dataclass(slots=True)
class Chain:
    """`parts` are a vertex, a sign, a vertex, and so on. `spaced` says that a space is beside a sign."""

    parts: tuple[Any, ...]
    line: int
    spaced: bool = False

    def __repr__(self) -> str:
        return " ".join(map(str, self.parts))


class Call(NamedTuple):
    """A constructor that says what its argument is. `added` are the vertices and edges of later calls."""

    name: str
    argument: Any
    added: Sequence[Sequence[Any]] = ()


@dataclass
class Parts:
    """A graph whose vertices and edges are given apart. `vertices` may also be their number, or None."""

    vertices: Any
    edges: Any
    size: int | None = None
    isolated: Sequence[Any] = ()
    is_order: bool = False
    line: int = 0


class Item(NamedTuple):
    """A value outside all brackets. `after` is the comma, semicolon or line end before it, or a space.

    `tight` says that no space follows that comma.
    """

    line: int
    value: Any
    after: str = "\n"
    tight: bool = False


class Statement(NamedTuple):
    """The items that follow `name =` or `name:`. Those that come before any name have the empty one."""

    name: str
    items: list[Item]


def is_sequence(value: Any) -> TypeGuard[Sequence[Any]]:
    """Whether the value is a list, a tuple or a set."""
    return isinstance(value, list | tuple) and not isinstance(value, Call)


def is_flat(value: Any) -> TypeGuard[Sequence[Any]]:
    """Whether the value is a sequence that starts with plain names or numbers."""
    return is_sequence(value) and not any(isinstance(item, list | tuple | dict | Chain) for item in value[:2])


def is_number(value: Any) -> bool:
    """Whether the value is a finite number or a truth value."""
    return isinstance(value, int | float) and value == value and abs(value) != float("inf")


def set_name(text: str) -> str:
    """One name for a set of words, in whichever order they are written. Other text stays as it is."""
    return repr(Braces(re.findall(r"\w+", text))) if re.fullmatch(r"\{[\w\s,]*\}", text) else text


def key_of(value: Any) -> str:
    """The name of the vertex that a value stands for. A set has one name, however it is written."""
    if type(value) is int:
        return str(value)
    if isinstance(value, str):
        return "{}" if isinstance(value, Bare) and value == "∅" else str(value)
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        return str(int(value))
    if value is None or isinstance(value, bool | Call | Chain | Parts) or (isinstance(value, dict) and value):
        raise refusal(None, f"{shown(value)} cannot be a vertex. Use a number, a string, a tuple or a set.")
    if isinstance(value, Braces) and len({*map(str, value)}) < len(value):
        raise refusal(None, f"the set {shown(value)} has a member twice. Write a tuple in round brackets.")
    # JSON has no tuples, so NetworkX writes them as lists.
    return str(tuple(value) if type(value) is list else value)
