"""The words around a typed graph: titles come off, and "the vertices are" becomes `V =`."""

import re

from pi_engine.formats._signs import OPERATOR, RELATIONS
from pi_engine.formats._unquoted import replace_unquoted
from pi_engine.formats._unwrap import ABBREVIATION
from pi_engine.formats.typed import GRAPH_HEADING, ORDER_HEADING

ROLES = {
    "V": r"V|vertices|vertex[ _]?(?:set|list)|nodes|node[ _]?(?:set|list)|elements|ground set",
    "E": r"E|edges|edge[ _]?(?:set|list)|arcs",
    "relations": r"(?:(?:cover|covering|order)[ _])?relations?|covers",
    "isolated": r"isolated(?: vertex| vertices| nodes| elements)?",
}
PART_WORDS = "|".join(
    words.removeprefix(f"{role}|") if role in "VE" else words for role, words in ROLES.items()
)
_FILLERS = r"(?:and|with|where|whose|its|the|has|on|following)"
_LABEL = (
    rf"(?<![^\s,;])(?<![-–{RELATIONS}] )(?!(?<=\n)\w+\s*\Z)"
    rf"(?i:(?:(?:^|(?:^[A-Z] (?=has))?(?:{_FILLERS} ){{1,4}})(?P<count>\d+ )?)?"
    rf"(?P<role>{PART_WORDS}))\b"
    r"(?: of [^:\n]{1,40}(?=:)| of [A-Z]\b)?(?: (?:are|is|given by|as follows)\b){0,3}"
    rf"(?: [A-Z](?:\([A-Z]\))? ?=| ?:?[:=]|(?=[ \t]*+(?:$|[,.] and|[.] |(?<=[ \t])(?![,;]|{OPERATOR}))))"
)
_INTRODUCTION = r"\b[A-Z] ?= ?\([A-Z], ?[^\s,()]\)(?=[^\n]{0,40}\s[^\n]{0,40}(?:=|[Vv]ert|[Ee]lem))[,:]?"
_LEAD = re.compile(
    r"(?:\w+ ){0,12}(?:[Ll]et|is|are|by|have|has|where|with|that|[Cc]onsider) (?=\w+ ?[^\w\s,.:]|[(\[{])"
)
_TITLE = re.compile(
    rf"(?:[^-\n:;,{RELATIONS}()\[\]{{}}\"|–—]|(?<=\w)-(?=[a-z]{{3}})|, (?=[^\W\d]{{3}})"
    r"|\([\w .]*\)){1,200}+(?:[:;]|,? *$)",
    re.MULTILINE,
)
_STOP = rf"(?P<word>(?<![\w.])\w++(?:\.\d+)?|[)\]}}])[.?](?= +\S)(?! +(?:{OPERATOR}) )"
_BLANK = re.compile(r"(?:[\s;,]|[#%].*)*+")
# Elsewhere, "V: a, b" gives the neighbors of a vertex called V.
_TWO_LISTS = re.compile(r"\s*V:[^:VE]++E:[^:VE]++")
# Inside an object of JavaScript, "edges:" is a key.
_OBJECT = re.compile(r"(?:\s|(?:#|//).*)*+(?:(?:\w++ )?\w++ ?= ?)?\[?\s*+\{\s*+\w++ ?:")
_MOST_TITLES = 4


def role_of(name: str) -> str:
    """Which part of a graph goes by this name, or nothing."""
    return next((role for role, words in ROLES.items() if re.fullmatch(words, name, re.I)), "")


def without_prose(text: str) -> tuple[str, list[tuple[int, str]]]:
    """The text with plain statements for sentences, and the titles that were taken off it."""
    if _TWO_LISTS.fullmatch(text):
        text = text.replace(":", " =")
    # Most large inputs are numbers and names such as node7, and need no look for words.
    has_words = re.search(r"[A-Za-z]{3}(?![A-Za-z]*+_?\d)", text) is not None
    # Under the heading that write_typed puts, a word such as "edges" is a vertex.
    has_words = has_words and not text.startswith((GRAPH_HEADING + "\n", ORDER_HEADING + "\n"))
    for is_needed, pattern, replacement in (
        ("=" in text, r"(?:^|(?<=[,;] ))[<≤≺⪯≼] ?(?==)", lambda _: "relations "),
        ("=" in text or has_words, _INTRODUCTION, lambda _: ";"),
        ("=" in text, r"\b(?P<name>[VE])(?:\(\w+\)|_\w|['′])(?= ?:?=)", lambda found: found["name"]),
        ("=" in text, r"^(?:const|let|var) (?=\w+ =)", lambda _: ""),
        (has_words and not _OBJECT.match(text), _LABEL, _label),
        (has_words, rf"(?<=[\s,;]){_FILLERS} (?=[A-Za-z] ?=)|(?<=[)\]}}]),? (?:with|where) ", lambda _: ";"),
        (". " in text or "? " in text, _STOP, _full_stop),
    ):
        text = replace_unquoted(pattern, replacement, text) if is_needed else text
    text, titles = _without_titles(text)
    if "and " in text or "& " in text:
        text = replace_unquoted(r"(?<=[\w,;)\]}\"'])\s(?:and|&) (?=[\w({\[\"'∅])", _comma, text)
    return text, titles


def _without_titles(text: str) -> tuple[str, list[tuple[int, str]]]:
    titles: list[tuple[int, str]] = []
    while len(titles) < _MOST_TITLES and (blank := _BLANK.match(text)):
        start = blank.end()
        title = _TITLE.match(text, start) or _LEAD.match(text, start)
        if not title or not _is_title(title[0], text[title.end() : title.end() + 10_000]):
            break
        titles.append((text.count("\n", 0, start) + 1, title[0].strip().replace(";", ":")))
        text = text[:start] + " " * len(title[0]) + text[title.end() :]
    return text, titles


def _comma(found: re.Match[str]) -> str:
    return "," + found[0][0]


def _label(found: re.Match[str]) -> str:
    role = role_of(found["role"])
    if re.fullmatch(r"\w+ ?:?=", found[0]):  # The name of a variable or an option stays.
        return found[0]
    size = f"; {'n' if role == 'V' else 'm'} = {found['count']};" if found["count"] else ""
    return size if size and found[0][-1] not in ":=" else f"{size}; {role} ="


def _full_stop(found: re.Match[str]) -> str:
    """NumPy ends a number with a dot. One that starts a line may count the lines, and is no sentence."""
    word, before = found["word"], found.string[max(0, found.start() - 9) : found.start()].rstrip(" \t")
    is_number = word.isdigit() and ("[" in found.string[:200] or before[-1:] in ("", "\n"))
    kept = ABBREVIATION.fullmatch(word) or is_number
    return found[0] if kept else f"{word};"


def _is_title(title: str, rest: str) -> bool:
    """A title has a word, and something that one vertex has not: a colon, or a space."""
    words = [word for word in re.findall(r"\w+", title) if re.search(r"[^\W\d]{3}", word)]
    if not rest.strip():
        return False
    if title.endswith(":"):
        # "G: a-b" has a title, but "G: a-b" above "H: c-d" has two graphs.
        is_name = re.fullmatch(r"[A-Z]\w?\d*:", title) and ":" not in rest
        return rest[0].isspace() and bool(words or is_name)
    is_sentence = re.search(r"[^\s,] +[^\s,]|\w $|^(?:Let|Consider|Take) ", title) or re.match(
        r"\s*;?\s*\w+ =", rest
    )
    used = (re.search(rf"\b{word} ?(?:{OPERATOR})|(?:{OPERATOR}) ?{word}\b", rest) for word in words)
    return bool(is_sentence and words) and not any(used)
