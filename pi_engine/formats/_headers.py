"""What the words of a header say about its columns, in a table, a data frame or a list of pairs."""

import re
from collections.abc import Collection, Iterable, Sequence

from pi_engine.formats.text import is_count

_FILLER = r"(?:node|vertex|name|label|id|index)*"
_ALWAYS_HEADERS = [
    re.compile(rf"{_FILLER}(?:{words}){_FILLER}")
    for words in ("sources?|from|src", "targets?|to|dst|dest|destination|tgt|trg")
]
# These could be vertices too, so they count as a header only if no other row has them.
_HEADER_WORD = re.compile(
    r"tail|head|start|end|parent|child|lower|upper|smaller|larger|origin|destination|sender|receiver|quelle|ziel"
    r"|von|nach|source|cible|origen|destino|row|col|id|label|name|person|friend|first|second|left|right|below"
    r"|above|less|greater|element|cover(?:s|edby)?|course|task|prerequisite|vertex|node|neighbou?r|before|after"
    r"|predecessor|successor|lesser|higher|su(?:b|per)set"
)
TITLE_WORD = re.compile(
    r"graph|digraph|poset|order|network|edges|arcs|list|relations|example|figure|exercise"
    r"|data|input|test"
)
LETTERS = tuple(map(tuple, ("uv", "vu", "vw", "wv", "st", "ts", "ij", "ji", "xy", "yx")))
NUMBERED = (("0", "1"), ("0", "1", "2"))
COUNTERS = ("", "id", "edge", "edgeid", "index", "no", "nr", "n", "unnamed0")
NOT_ENDS = ("weight", "value", "degree", "color", "colour", "age", "rank", "height", "duration")
NO_ENDS = "Call two of its columns source and target."
_HIGHER = re.compile("upper|higher|greater|larger|bigger|superset|above|after|successor")
_PAIRS = (("tail", "head"), ("home", "away"), ("winner", "loser"), ("lower", "upper"), ("parent", "child"))


def plain(word: str) -> str:
    """A header cell without case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", word).lower()


def named_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The positions of the cells that say source and target, or the like."""
    words = [plain(cell) for cell in cells]
    # "Source" wins over "Source label", and "source id" over "source name", which two vertices may share.
    found = [
        sorted((len(word), i) for i, word in enumerate(words) if pattern.fullmatch(word))
        for pattern in _ALWAYS_HEADERS
    ]
    return (found[0][0][1], found[1][0][1]) if all(found) else None


def are_twins(one: str, other: str, ends: Iterable[str]) -> bool:
    """Whether two words are like node1 and node2, above names that are not."""
    stem, words = plain(one)[:-1], (plain(one), plain(other))
    twins = stem.isalpha() and words in ((stem + "1", stem + "2"), (stem + "a", stem + "b"))
    # R calls its columns V1 and V2, above vertices that may be v1 and v2.
    return twins and not any(end[:1] == one[:1] and plain(end).startswith(stem) for end in ends)


def are_a_pair(one: str, other: str) -> bool:
    """Whether two cells of a header belong together, as the two ends of an edge do."""
    return (plain(one), plain(other)) in _PAIRS or are_twins(one, other, ())


def starts_higher(one: str, other: str) -> bool:
    """Whether a header such as upper,lower or element,covers has the higher element first."""
    return bool(_HIGHER.fullmatch(plain(one))) or plain(other) in ("covers", "lowercover")


def may_head_pairs(first: Sequence[object], pairs: Sequence[Sequence[object]]) -> bool:
    """Whether the first of some pairs or typed edges has the words of a header, and no other has them."""
    names = [str(end) for end in first[:2]]
    words = tuple(map(plain, names))
    if not (named_ends(words) or words in LETTERS or (words[1:] and all(map(is_header_word, words)))):
        return False
    return len(pairs) > 1 and {str(end) for pair in pairs for end in pair}.isdisjoint(names)


def is_header_of_pairs(first: Sequence[object], pairs: Sequence[Sequence[object]]) -> bool:
    """Whether it more likely is a header. Letters such as u and v are one only above numbers."""
    return may_head_pairs(first, pairs) and (
        tuple(plain(str(end)) for end in first[:2]) not in LETTERS
        or all(is_count(str(end)) for pair in pairs for end in pair)
    )


def is_header_word(cell: str) -> bool:
    """Whether the word often heads a column of vertices."""
    return _HEADER_WORD.fullmatch(plain(cell)) is not None


def are_unnamed(header: Sequence[str], cells: Collection[str]) -> bool:
    """Whether the first two columns are only numbered, as in 0 and 1, or node1 and node2."""
    one, other = header[:2]
    return (one, other) in (("0", "1"), ("column_0", "column_1")) or are_twins(one, other, cells)
