"""The pieces of a message for a person, which graph files, formulas and results share."""

from pi_engine.errors import InputError

_PLURALS = {"vertex": "vertices", "entry": "entries"}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def refusal(line: int | None, cause: str) -> InputError:
    """An error for `cause`, with its line where that is known."""
    return InputError(f"Line {line}: {cause}" if line else cause[0].upper() + cause[1:])


def shown(value: object) -> str:
    """A piece of the input, cut short and quoted for a message."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[:41])
    return f"“{text[:40]}…”" if len(text) > 40 else f"“{text}”"


def counted(count: int, one: str, many: str = "") -> str:
    """A number with its noun.

    >>> counted(1, "edge"), counted(1200, "vertex")
    ('1 edge', '1,200 vertices')
    """
    return f"{count:,} {one if count == 1 else many or plural(one)}"


def plural(noun: str) -> str:
    """The plural of a noun, which may follow other words.

    >>> plural("isolated vertex"), plural("edge")
    ('isolated vertices', 'edges')
    """
    adjectives, space, last = noun.rpartition(" ")
    return adjectives + space + _PLURALS.get(last, last + "s")


def subscript(number: int) -> str:
    """A number in subscript digits."""
    return str(number).translate(_SUBSCRIPTS)
