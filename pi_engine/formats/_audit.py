"""A last look at a table or at lists of neighbors: what a reader took for a vertex must look like one."""

import re
from collections import Counter
from collections.abc import Sequence

from pi_engine.formats._signs import is_short
from pi_engine.formats.text import is_count, number
from pi_engine.messages import refusal, shown

MISSING = ("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "nil")
_EDGE = re.compile(r"(\w+)[-– ](\w+)|([A-Z])([A-Z])|([a-z])([a-z])")

Pair = tuple[int, str, str]
"""A line, and the two names that it joins."""


def audit(pairs: Sequence[Pair], format: str) -> None:
    """Refuse pairs in which one side is no vertex. Choosing `format` takes them as they are."""
    sides = [Counter(first for _, first, _ in pairs), Counter(second for _, _, second in pairs)]
    for side, (names, others) in enumerate((sides, sides[::-1]), 1):
        if name := _an_edge(names, others):
            cause = "may be an edge beside its number or weight. Write each edge as a-b, with nothing else"
        elif name := _a_list(names, others):
            cause = "may be several vertices. Give each edge its own line, as a-b"
        elif side == 2 and (name := _a_gap(names, others)):
            cause = "may mean that there is no such vertex. Remove it"
        else:
            continue
        line = next(pair[0] for pair in pairs if pair[side] == name)
        raise refusal(line, f"{shown(name)} {cause}. If it is a vertex, choose the format {format}.")


def _an_edge(names: Counter[str], others: Counter[str]) -> str:
    """A name, if each comes up once and has two parts, which do recur, and the other side only counts."""
    if not all(number(other) is not None or re.fullmatch(r"e_?\d+", other) for other in others):
        return ""
    found = [[part for part in match.groups() if part] for match in map(_EDGE.fullmatch, names) if match]
    if not len(found) == len(names) == names.total() > 1:
        return ""
    tails, heads = (set(ends) for ends in zip(*found, strict=True))
    are_symbols = 4 < 2 * len(found) > len(tails | heads) and all(map(is_short, tails | heads))
    return next(iter(names)) if are_symbols or not tails.isdisjoint(heads) else ""


def _a_list(names: Counter[str], others: Counter[str]) -> str:
    """A name without quotes whose words are all vertices."""
    spaced = (name for name in names if " " in name and type(name) is str)
    return next(
        (name for name in spaced if all(word in names or word in others for word in name.split())), ""
    )


def _a_gap(names: Counter[str], firsts: Counter[str]) -> str:
    """A word for a missing value, unless it is quoted, opens a pair too, or is a code among codes."""
    everyone = names.keys() | firsts.keys()
    are_codes = sum(re.fullmatch("[A-Z]{2}", name) is not None for name in everyone) > 1
    # The root of a tree has the parent −1, and each other vertex has one parent.
    is_tree = (
        len(firsts) == firsts.total() > 2
        and all(map(is_count, firsts))
        and names.keys() - firsts.keys() == {"-1"}
    )
    gaps = {*MISSING, *["-1"] * is_tree} - firsts.keys() - ({"NA"} if are_codes else set())
    return next((name for name in names if name in gaps and type(name) is str), "")
