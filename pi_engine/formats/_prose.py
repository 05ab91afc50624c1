"""The words around a typed graph: titles come off, and "the vertices are" becomes `V =`."""

import re

from pi_engine.formats._signs import OPERATOR, RELATIONS
from pi_engine.formats._unquoted import replace_unquoted
from pi_engine.formats._unwrap import ABBREVIATION

ROLES = {
    "V": r"V|vertices|vertex[ _]?(?:set|list)|nodes|node[ _]?(?:set|list)|elements|ground set",
    "E": r"E|edges|edge[ _]?(?:set|list)|arcs",
    "relations": r"(?:(?:cover|covering|order)[ _])?relations?|covers",
    "isolated": r"isolated(?: vertex| vertices| nodes| elements)?",
}
_WORDS = "|".join(words.removeprefix(f"{role}|") if role in "VE" else words for role, words in ROLES.items())
_FILLERS = r"(?:and|with|where|whose|its|the|has|on|following)"
_LABEL = (
    rf"(?<![^\s,;])(?i:(?:(?:^|(?:{_FILLERS} ){{1,4}})(?P<count>\d+ )?)?(?P<role>{_WORDS}))\b"
    r"(?: of [^:\n]{1,40}(?=:)| of [A-Z]\b)?(?: (?:are|is|given by|as follows)\b){0,3}"
    rf"(?: [A-Z](?:\([A-Z]\))? ?=| ?:?[:=]|(?=[ \t]*+(?:$|[,.] and|[.] |(?<=[ \t])(?![,;]|{OPERATOR}))))"
)
_INTRODUCTION = r"\b[A-Z] ?= ?\([A-Z], ?[^\s,()]\)(?=[^\n]{0,40}\s[^\n]{0,40}(?:=|[Vv]ert|[Ee]lem))[,:]?"
_LEAD = re.compile(
    r"\A(?:\w+ ){0,12}(?:[Ll]et|is|are|by|have|has|where|with|that|[Cc]onsider) (?=\w+ ?[^\w\s,.:]|[(\[{])"
)
_TITLE = re.compile(
    rf"(?:[^-\n:;,{RELATIONS}()\[\]{{}}\"|–—]|(?<=\w)-(?=[a-z]{{3}})|, (?=[^\W\d]{{3}})|\([\w .]*\)){{1,200}}+"
    r"(?:[:;]|,? *$)",
    re.MULTILINE,
)
_MOST_TITLES = 4


def role_of(name: str) -> str:
    """Which part of a graph goes by this name, or nothing."""
    return next((role for role, words in ROLES.items() if re.fullmatch(words, name, re.I)), "")


def without_prose(text: str) -> tuple[str, list[tuple[int, str]]]:
    """The text with plain statements for sentences, and the titles that were taken off it."""
    text = replace_unquoted(r"(?:^|(?<=[,;] ))[<≤≺⪯≼] ?(?==)", lambda _: "relations ", text)
    text = (
        replace_unquoted(r"^[ \t]*(?P<name>[VE]):", lambda found: f"{found['name']} =", text)
        if re.match(r"(?s)\s*V:.*\nE:[^\n]*\s*$", text) and not re.search(r"[ ,][VE]\b", text)
        else text
    )
    text = replace_unquoted(_INTRODUCTION, lambda _: ";", text)
    text = replace_unquoted(r"\b(?P<name>[VE])(?:\(\w+\)|_\w)(?= ?:?=)", lambda found: found["name"], text)
    text = replace_unquoted(_LABEL, _label, text)
    text = replace_unquoted(
        rf"(?<=[\s,;]){_FILLERS} (?=[A-Za-z] ?=)|(?<=[)\]}}]),? (?:with|where) ", lambda _: ";", text
    )
    text = replace_unquoted(r"(?P<word>(?<![\w.])\w++(?:\.\d+)?|[)\]}])[.?](?= +\S)", _full_stop, text)
    titles: list[tuple[int, str]] = []
    start = 0
    while len(titles) < _MOST_TITLES and (
        found := re.compile(r"(?m)^[ \t]*[#%].*|[^\s;,]").search(text, start)
    ):
        start = found.end()
        if found[0].lstrip()[0] not in "#%":
            title = _TITLE.match(text, found.start()) or _LEAD.match(text[found.start() : start + 200])
            if not title or not _is_title(title[0], text[found.start() + len(title[0]) :]):
                break
            titles.append((text.count("\n", 0, start) + 1, title[0].strip().replace(";", ":")))
            text = text[: found.start()] + text[found.start() :].replace(title[0], " " * len(title[0]), 1)
    return replace_unquoted(r"(?<=[\w,)\]}\"'])\s(?:and|&) (?=[\w({\[\"'∅])", _comma, text), titles


def _comma(found: re.Match[str]) -> str:
    return "," + found[0][0]


def _label(found: re.Match[str]) -> str:
    role = role_of(found["role"])
    if re.fullmatch(r"\w+ ?:?=", found[0]):  # The name of a variable or an option stays.
        return found[0]
    size = f"; {'n' if role == 'V' else 'm'} = {found['count']};" if found["count"] else ""
    return size if size and found[0][-1] not in ":=" else f"{size}; {role} ="


def _full_stop(found: re.Match[str]) -> str:
    """NumPy ends a number with a dot."""
    word = found["word"]
    kept = ABBREVIATION.fullmatch(word) or (word.isdigit() and "[" in found.string[:200])
    return found[0] if kept else f"{word};"


def _is_title(title: str, rest: str) -> bool:
    """A title has a word, and something that one vertex has not: a colon, or a space."""
    words = re.findall(r"[^\W\d]{3,}", title)
    if not rest.strip() or not (words or " " in title.strip() or re.fullmatch(r"[A-Z]\w?\d*:", title)):
        return False
    if title.endswith(":"):
        # "G: a-b" has a title, but "G: a-b" above "H: c-d" has two graphs.
        return not re.match(r"\S", rest) and (bool(words) or ":" not in rest)
    is_sentence = (
        title.endswith(";")
        and len(words) == 1
        and words[0] in ("Let", "Consider", "Take")
        or " " in title.rstrip(",; ")
        or title.endswith(" ")
        or re.match(r"\s*;?\s*\w+ =", rest)
    )
    return bool(is_sentence and words) and not any(
        re.search(rf"\b{word} ?(?:{OPERATOR})|[-<>~] ?{word}\b", rest[:10_000]) for word in words
    )
