"""The rules for vertex names, which readers and writers must agree on."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence

from pi_engine.formats._values import set_name
from pi_engine.formats.text import number
from pi_engine.messages import refusal, shown

# No text format, or not XML, could carry these back unchanged.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x85\u200b\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")

QUOTED = r'"(?:[^"]|"")*+"'


def check_name(name: str, line: int | None = None) -> None:
    """Refuse a name that could be neither shown nor written."""
    if not name:
        raise refusal(line, "a vertex has an empty name. Give it one.")
    if bad := _UNWRITABLE.search(name):
        raise refusal(line, f"the name {shown(name)} holds the invisible character U+{ord(bad[0]):04X}.")


def tidy_label(label: str) -> str:
    """A label that was meant for a drawing, on one line."""
    return " ".join(_UNWRITABLE.sub(" ", label).split())


def is_integer(name: str) -> bool:
    """Whether the name is an integer in its usual spelling, so that `int` loses nothing."""
    return _INTEGER.fullmatch(name) is not None


def distinct_names(keys: Sequence[str], labels: Mapping[str, str]) -> tuple[list[str], int]:
    """A name for each key, its label where it has one, and how many had to be told apart.

    >>> distinct_names(["1", "2", "3"], {"1": "x", "2": "x"})
    (['x (1)', 'x (2)', '3'], 2)
    """
    wanted = [labels.get(key, key) for key in keys]
    uses = Counter(wanted)
    taken = set(wanted)
    names = []
    for key, name in zip(keys, wanted, strict=True):
        if uses[name] > 1:
            name = f"{name} ({key})"
            while name in taken:
                name += "′"
            taken.add(name)
        names.append(name)
    return names, sum(count for count in uses.values() if count > 1)


def look_alikes(names: Sequence[str]) -> tuple[str, str] | None:
    """Two names that may be one vertex spelled in two ways, if there are any.

    >>> look_alikes(["a", "A", "7", "07"])
    ('7', '07')
    """
    first: dict[str | float, str] = {}
    for name in names:
        form = " ".join(unicodedata.normalize("NFKC", name).split()).removesuffix(".")
        form = set_name(re.sub(r"(?<=[^\W\d])_(?=\d)", "", form))
        value = number(form) if len(form) < 16 else None
        # Mathematicians do mean a and A to differ.
        key = value if value is not None else form.casefold() if sum(map(str.isalpha, form)) > 2 else form
        if first.setdefault(key, name) != name:
            return first[key], name
    return None


def quote(name: str) -> str:
    """The name in double quotes, with its own quotes doubled, as in CSV."""
    return '"' + name.replace('"', '""') + '"'


def unquote(text: str) -> str:
    """The inverse of `quote`."""
    return text[1:-1].replace('""', '"')
