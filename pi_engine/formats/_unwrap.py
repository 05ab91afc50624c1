"""The step before the readers of typed text: Markdown, LaTeX and closing punctuation come off it."""

import re
from dataclasses import replace

from pi_engine.formats._latex import without_latex
from pi_engine.formats._signs import OPERATOR, is_short
from pi_engine.formats._unquoted import replace_unquoted
from pi_engine.formats.text import Source, content_lines

ABBREVIATION = re.compile(r"St|Jr|Sr|Dr|Mrs?|Ms|Mt|Inc|Ltd|Co|Corp|Univ|No|al|(?:[^\W\d]\.)+[^\W\d]")
_RULE = r"^(?=.*(?:---|\|:?-+:?\||===))[-+|:= \t]++$"
_BULLET = re.compile(rf"[-*+•](?= +[^-\s])|\(?\d+[.)](?= +(?:[(\[{{]|\w+ ?(?:{OPERATOR})))")
_IGRAPH = re.compile(
    r"^IGRAPH (?:\w+ )?[UD][-\w]{3} (\d+) \d+ --.*|^\+ (?:attr:|edges|\d+/\d+ edges).*", re.M
)


def unwrap(source: Source) -> Source:
    """The source as plain text."""
    text, asides = source.text, list(source.asides)
    for pattern, replacement in (
        (r"^[ \t]*```[\w-]*[ \t]*$", ""),
        (r"(?<![\w*`])(?:\*\*?|`)(?P<inside>[^*`\s][^*`\n]*+)(?:\*\*?|`)(?![\w*`])", r"\g<inside>"),
        (r"⟨(?P<inside>[^⟨⟩\n]*+)⟩", r"(\g<inside>)"),
        (
            r"^ *[⎡⎢⎣⎛⎜⎝]|[⎤⎥⎦⎞⎟⎠] *$|(?<=A)\(G\)(?= ?=)|(?<=\w) \|(?=(?: +[01]){3,} *$)|^ +\|(?=(?: +\w+){3,}\n-)",
            "",
        ),
        (
            r"\A\s*[nN] ?= ?(?P<n>\d+)(?:[,;]?\s*m ?= ?(?P<m>\d+))?[ \t]*(?=\n\s*\d+[ \t:]+\d)",
            r"Graph on \g<n> vertices",
        ),
        # R numbers the rows and the columns of a matrix, and the lines of a list of edges.
        (r"\[,(?P<column>\d+)\]", r"V\g<column>"),
        (r"^ *\[(?P<row>\d+),\]", r"\g<row>"),
        (r"^ *\[\d+\](?= +\w+ *-[->])", ""),
    ):
        text = _replace(pattern, replacement, text)
    asides += [
        (source.line_at(found.start()), f"{found[1]} vertices")
        for found in _IGRAPH.finditer(text)
        if found[1]
    ][:1]
    text = without_latex(_IGRAPH.sub("", text))
    text = _replace(r"^[ \t]*(?:N|Γ|[Aa]dj)(?:_G)?[(\[](?P<vertex>\w+)[)\]] *[=:]", r"\g<vertex>:", text)
    text = _replace(r"(?<=: )∅", "", text) if not re.search(OPERATOR, text) else text
    if re.fullmatch(r"(?:\w++(?:[ ,] ?\w++)++; *+)++\w++(?:[ ,] ?\w++)++[;.]?", text.strip()) and all(
        map(is_short, re.findall(r"\w+", text))
    ):
        text = text.replace(";", "\n")
    headed = re.search(rf"\|.*\n{_RULE[1:]}", text[:10_000], re.M) is not None
    # A rule becomes a comment, since a blank line would part the header from its table.
    text = _replace(_RULE, "#", text) if "|" in source.text else _replace(_RULE, "", text)
    text = _replace(r"^[ \t]*\|(?P<row>.*)\|[ \t]*(?P<stop>\.?)$", r"\g<row>", text)
    text = _without_stops(_without_bullets(text))
    return replace(source, text=text, asides=tuple(asides), headed=headed)


def _replace(pattern: str, template: str, text: str) -> str:
    return replace_unquoted(pattern, lambda found: found.expand(template), text)


def _without_bullets(text: str) -> str:
    """Only a whole list has bullets: one row of a matrix may start with a dash too."""
    pattern = rf"^[ \t]*(?:{_BULLET.pattern})"
    if not (first := re.search(pattern, text, re.MULTILINE)):
        return text
    lines = content_lines(text[first.start() :])
    is_list = all(_BULLET.match(line) or line.endswith(":") for _, line in lines)
    return _replace(pattern, "", text) if is_list else text


def _without_stops(text: str) -> str:
    """A full stop at the end of a line closes a sentence, unless the name has it elsewhere too."""
    text = re.sub(r"(?:(?<=[-<] \w|\w[-<]\w)|(?<=[)\]}]))[?!]\s*\Z", "", text) if " " in text[:1000] else text
    if not re.search(r"\.[ \t]*$", text, re.MULTILINE):
        return text
    inner = set(re.findall(r"(?<![\w.])(\w++)\.(?=[,;|\t<>-]| +[^\w\s]| +\w+\.?$)", text, re.MULTILINE))

    def stop(found: re.Match[str]) -> str:
        word = found["word"]
        return found[0] if word in inner or ABBREVIATION.fullmatch(word) else word

    text = replace_unquoted(r"(?<![\w.])(?P<word>\w++(?:\.\w++)*+)\.[ \t]*$", stop, text)
    text = _replace(r"""(?<=[)\]}"'′∅⊤⊥;,\u0302])[ ]?\.[ \t]*$""", "", text)
    # A matrix may have dots for its zeros.
    return text if re.search(r"(?<!\S)\.\s+\S", text) else re.sub(r"(?<=\s)\.\s*\Z", "", text)
